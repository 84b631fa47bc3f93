import { grouping, type CountedSpans, type Flaw, type Spans } from './claim';
import { nonUnions } from './generates';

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
  return firstUnmet(family, generators, weights) && 'a point of an interval lies in too few generators';
}

/** Some interval that has a point in too few of the generators inside it. */
export function firstUnmet(
  family: Spans,
  generators: CountedSpans,
  weights: readonly bigint[],
): [left: number, right: number] | undefined {
  const copies = generators.copies ?? Array.from(generators.left, () => 1n);
  const toCount = inDoubt(family, { ...generators, copies }, weights);
  // Equivalent mutant `() => undefined`: big integers give the same verdict, more slowly.
  const total = copies.reduce((sum, count) => sum + count, 0n);
  // No count exceeds the total, and a weight that a double rounds is larger than any count all the same.
  // Equivalent mutant `false`, `total < Number.MAX_SAFE_INTEGER`: likewise.
  return total <= Number.MAX_SAFE_INTEGER
    ? count(toCount, { ...generators, copies }, weights, IN_DOUBLES)
    : count(toCount, { ...generators, copies }, weights, IN_BIGINTS);
}

/**
 * Most points often have one usual weight. An interval with no heavier point needs no counting if it is a union of
 * generators that each have that many copies. This gives the others. It holds whichever weight is taken as usual.
 */
function inDoubt(family: Spans, generators: Required<CountedSpans>, weights: readonly bigint[]): [number, number][] {
  const usual = commonest(weights);
  // Equivalent mutant `() => undefined`, `false`, `generators.copies[g] > usual`: they only have more intervals counted.
  const isStrong = (_: number, g: number) => generators.copies[g] >= usual;
  const strong = { left: generators.left.filter(isStrong), right: generators.right.filter(isStrong) };

  const heavierBefore = new Int32Array(weights.length + 1);
  // Equivalent mutant `true`, `weight >= usual`: likewise.
  weights.forEach((weight, x) => (heavierBefore[x + 1] = heavierBefore[x] + Number(weight > usual)));
  // Equivalent mutant `true`, `heavierBefore[b] >= heavierBefore[a]`: likewise.
  const hasHeavier = (a: number, b: number) => heavierBefore[b] > heavierBefore[a];

  // Equivalent mutant `nonUnions(family, strong, weights.length)`: likewise.
  const doubtful = nonUnions(family, strong, weights.length).filter(([a, b]) => !hasHeavier(a, b));
  family.left.forEach((a, f) => {
    // Equivalent mutant `true`: likewise.
    if (hasHeavier(a, family.right[f])) doubtful.push([a, family.right[f]]);
  });
  return doubtful;
}

// Stryker disable all: any weight gives the same verdict, and this one gives it soonest.
/** The weight that more than half of the points have, if one does. Boyer and Moore's vote. */
function commonest(weights: readonly bigint[]): bigint {
  let leader = 1n;
  let lead = 0;
  for (const weight of weights) {
    if (lead === 0) leader = weight;
    lead += weight === leader ? 1 : -1;
  }
  return leader;
}
// Stryker restore all

function count<T extends number | bigint>(
  intervals: readonly [number, number][],
  generators: Required<CountedSpans>,
  weights: readonly bigint[],
  sums: Sums<T>,
): [number, number] | undefined {
  const byLeft = grouping(generators.left, weights.length);
  const left = byLeft.values.map((g) => generators.left[g]);
  const right = byLeft.values.map((g) => generators.right[g]);
  const copies = Array.from(byLeft.values, (g) => sums.of(generators.copies[g]));
  const needed = weights.map((weight) => sums.of(weight));
  const zero = sums.of(0n);
  // By how much the number of generators changes at each end.
  const change = needed.map(() => zero);

  for (const [a, b] of intervals) {
    change.fill(zero, a, b);
    // Equivalent mutant `g <= byLeft.start[b]`: a generator that starts at b is skipped.
    for (let g = byLeft.start[a]; g < byLeft.start[b]; g++) {
      if (right[g] > b) continue;
      change[left[g]] = sums.plus(change[left[g]], copies[g]);
      change[right[g]] = sums.minus(change[right[g]], copies[g]);
    }
    let covering = zero;
    for (let x = a; x < b; x++) {
      covering = sums.plus(covering, change[x]);
      if (covering < needed[x]) return [a, b];
    }
  }
  return undefined;
}
