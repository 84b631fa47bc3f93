import { Terms } from '../line/terms';
import { ShortestHolder } from '../shortest-holder';
import type { Intervals, Subfamily } from '../types';
import type { Amount, Arithmetic } from './arithmetic';
import type { CountedSweep } from './level-stretches';
import { Surplus } from './surplus';

/**
 * As without weights, but a node of the tree is a covered point whose signed coverage equals its weight.
 * Nodes of weight 0 shape the tree and are not reported.
 */
export function chooseWeightedWitnesses<T extends Amount>(
  family: CountedSweep,
  reductions: CountedSweep,
  { coordinates, weights }: { readonly coordinates: Float64Array; readonly weights: readonly T[] },
  math: Arithmetic<T>,
): Subfamily {
  const surplus = new Surplus(weights, math);
  const endingAt = new Int32Array(family.ends);
  const signed = (term: number) =>
    term < 0 ? math.subtract(math.zero, math.of(reductions.copies[~term])) : math.of(family.copies[term]);
  const enter = ({ left, right }: Intervals, i: number, term: number) => {
    surplus.add(left[i], right[i], signed(term));
    endingAt[right[i]]++;
  };
  for (let i = 0; i < family.left.length; i++) enter(family, i, i);
  for (let i = 0; i < reductions.left.length; i++) enter(reductions, i, ~i);

  const shortest = new ShortestHolder(coordinates);
  const terms = new Terms({ ...family, index: family.index.map((_, i) => i) }, reductions, (left, right, term) => {
    surplus.add(left, right, math.subtract(math.zero, signed(term)));
    endingAt[right]--;
    if (term >= 0) shortest.offer(family.index[term], left, right);
  });

  const [members, witnesses]: number[][] = [[], []];
  const lows = [0];
  for (let high = family.ends - 1; high > 0;) {
    if (endingAt[high] === 0) {
      high--;
      continue;
    }
    while (lows[lows.length - 1] >= high) lows.pop();
    const x = surplus.lastThinPoint(high);
    terms.deleteHolders(x, lows[lows.length - 1], high);
    lows.push(x + 1);
    const member = shortest.take();
    if (member < 0) throw new Error('a covered range has no point whose signed coverage is its weight');
    if (weights[x] > math.zero) {
      members.push(member);
      witnesses.push(x);
    }
  }
  return { members: new Int32Array(members).reverse(), witnesses: new Int32Array(witnesses).reverse() };
}
