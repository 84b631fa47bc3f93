import { Shortest } from '../shortest';
import type { SweepOrder } from '../sort';
import type { Multiset, Subfamily } from '../types';
import type { Amount, Arithmetic } from './arithmetic';

interface Term<T> {
  readonly left: number;
  /** Positive for an interval of F, negative for one of S. */
  readonly count: T;
  /** The index in the family, or -1. */
  readonly member: number;
}

/**
 * As without weights, but a node of the tree is a covered point whose signed coverage equals its weight.
 * Nodes of weight 0 shape the tree and are not reported.
 */
export function chooseWeightedWitnesses<T extends Amount>(
  family: SweepOrder & Multiset,
  reductions: Multiset,
  points: { readonly coordinates: Float64Array; readonly weights: readonly bigint[] },
  math: Arithmetic<T>,
): Subfamily {
  const weights = points.weights.map((weight) => math.of(weight));
  // The coverage of x is the sum of `change` over the ends after x.
  const change = math.zeros(family.ends);
  const endingAt = Array.from({ length: family.ends }, (): Term<T>[] => []);
  const enter = ({ left, right, copies }: Multiset, sign: bigint, index?: Int32Array) =>
    copies?.forEach((amount, i) => {
      if (amount === 0n) return;
      const count = math.of(sign * amount);
      endingAt[right[i]].push({ left: left[i], count, member: index?.[i] ?? -1 });
      change[right[i]] = math.add(change[right[i]], count);
      change[left[i]] = math.subtract(change[left[i]], count);
    });
  enter(family, 1n, family.index);
  enter(reductions, -1n);
  for (const terms of endingAt) terms.sort((a, b) => b.left - a.left);

  const [members, witnesses]: number[][] = [[], []];
  const shortest = new Shortest(points.coordinates);
  for (let frontier = family.ends - 1; frontier > 0;) {
    if (endingAt[frontier].length === 0) {
      frontier--;
      continue;
    }
    let x = frontier - 1;
    for (let coverage = change[frontier]; coverage > weights[x]; x--) coverage = math.add(coverage, change[x]);
    for (let right = x + 1; right <= frontier; right++) {
      const terms = endingAt[right];
      for (; terms.length > 0 && terms[terms.length - 1].left <= x; terms.pop()) {
        const { left, count, member } = terms[terms.length - 1];
        if (member >= 0) shortest.offer(member, left, right);
        change[right] = math.subtract(change[right], count);
        change[left] = math.add(change[left], count);
      }
    }
    const member = shortest.take();
    if (member < 0) throw new Error('a covered range has no point whose signed coverage is its weight');
    if (weights[x] > math.zero) {
      members.push(member);
      witnesses.push(x);
    }
  }
  return { members: Int32Array.from(members).reverse(), witnesses: Int32Array.from(witnesses).reverse() };
}
