import { grouping, type CountedSpans, type Flaw, type Spans } from './claim';

/** Exact sums of whole numbers. */
interface Sums<T> {
  of(value: bigint): T;
  plus(a: T, b: T): T;
  minus(a: T, b: T): T;
}

const IN_DOUBLES: Sums<number> = { of: Number, plus: (a, b) => a + b, minus: (a, b) => a - b };
const IN_BIGINTS: Sums<bigint> = { of: BigInt, plus: (a, b) => a + b, minus: (a, b) => a - b };

/** Checks, by counting, that each point x of each interval lies in at least w(x) generators inside that interval. */
export function checkGeneratesWeighted(family: Spans, generators: CountedSpans, weights: readonly bigint[]): Flaw {
  const copies = Array.from(generators.left, (_, g) => generators.copies?.[g] ?? 1n);
  const total = copies.reduce((sum, count) => sum + count, 0n);
  // No count exceeds the total, and a weight that a double rounds is larger than any count all the same.
  return total <= Number.MAX_SAFE_INTEGER
    ? count(family, { ...generators, copies }, weights, IN_DOUBLES)
    : count(family, { ...generators, copies }, weights, IN_BIGINTS);
}

function count<T extends number | bigint>(
  family: Spans,
  generators: Required<CountedSpans>,
  weights: readonly bigint[],
  sums: Sums<T>,
): Flaw {
  const byLeft = grouping(generators.left, weights.length);
  const left = byLeft.values.map((g) => generators.left[g]);
  const right = byLeft.values.map((g) => generators.right[g]);
  const copies = Array.from(byLeft.values, (g) => sums.of(generators.copies[g]));
  const needed = weights.map((weight) => sums.of(weight));
  const zero = sums.of(0n);
  // By how much the number of generators changes at each end.
  const change = needed.map(() => zero);

  for (let f = 0; f < family.left.length; f++) {
    const a = family.left[f];
    const b = family.right[f];
    change.fill(zero, a, b);
    for (let g = byLeft.start[a]; g < byLeft.start[b]; g++) {
      if (right[g] > b) continue;
      change[left[g]] = sums.plus(change[left[g]], copies[g]);
      change[right[g]] = sums.minus(change[right[g]], copies[g]);
    }
    let covering = zero;
    for (let x = a; x < b; x++) {
      covering = sums.plus(covering, change[x]);
      if (covering < needed[x]) return `a point of interval ${f + 1} lies in too few generators`;
    }
  }
  return undefined;
}
