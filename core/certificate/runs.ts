import type { Flaw, Instance, Spans } from './claim';

/** Each interval is said to be the generators from its `first` to its `last`, laid end to end. */
export interface RunClaim {
  readonly generators: Spans;
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** A run whose `last` comes before its `first` goes on from the end of these generators to their start. */
  readonly ring: readonly [start: number, end: number];
}

/** Checks that the generators are intervals, and that each interval of the family is its run, with no gap or overlap. */
export function checkRuns(instance: Instance, { generators, first, last, ring }: RunClaim, isCircle: boolean): Flaw {
  const ends = instance.coordinates.length;
  const row = new GeneratorRow(generators, ends);
  const faulty = row.measure(isCircle);
  if (faulty !== undefined) return `generator ${faulty + 1} is not an interval`;
  const closing = row.meet(ring[1] - 1, ring[0]) ? 0 : NaN;
  for (let i = 0; i < instance.left.length; i++) {
    const a = first[i];
    const b = last[i];
    const length = a <= b ? row.lengthOf(a, b) : row.lengthOf(a, ring[1] - 1) + closing + row.lengthOf(ring[0], b);
    if (generators.left[a] !== instance.left[i] || length !== instance.right[i] - instance.left[i])
      return `interval ${i + 1} is not its run of generators`;
  }
  return undefined;
}

/** The generators in their order, with what is needed to measure any run of them at once. */
class GeneratorRow {
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  /** Before each generator: how often two neighbours have failed to meet, and how many points all of them hold. */
  private readonly breaks: Int32Array;
  private readonly points: Float64Array;

  constructor(
    { left, right }: Spans,
    private readonly ends: number,
  ) {
    [this.left, this.right] = [left, right];
    this.breaks = new Int32Array(left.length + 1);
    this.points = new Float64Array(left.length + 1);
  }

  /** Stops at the first generator that is not an interval, and gives it. */
  measure(isCircle: boolean): number | undefined {
    const { left, right, ends, breaks, points } = this;
    for (let g = 0; g < left.length; g++) {
      const limit = isCircle ? left[g] + ends : ends;
      if (!(left[g] >= 0 && left[g] < ends && left[g] < right[g] && right[g] < limit)) return g;
      breaks[g + 1] = breaks[g] + (g + 1 < left.length && this.meet(g, g + 1) ? 0 : 1);
      points[g + 1] = points[g] + right[g] - left[g];
    }
    return undefined;
  }

  meet(g: number, next: number): boolean {
    const end = this.right[g];
    return (end < this.ends ? end : end - this.ends) === this.left[next];
  }

  /** The points of the generators from a to b, or NaN if those are not laid end to end. */
  lengthOf(a: number, b: number): number {
    return a <= b && this.breaks[a] === this.breaks[b] ? this.points[b + 1] - this.points[a] : NaN;
  }
}

/** Checks that each generator's count is the number of runs that hold it. */
export function checkCounts(claim: RunClaim, counts: Int32Array): Flaw {
  return areSums(claim, counts) ? undefined : 'a generator has the wrong count';
}

/** Checks that each generator's sum is that of the amounts of the runs that hold it. All of them must be whole numbers. */
export function checkSums(claim: RunClaim, sums: Float64Array, amounts: Float64Array): Flaw {
  const isExact = amounts.reduce((all, amount) => all + Math.abs(amount), 0) <= Number.MAX_SAFE_INTEGER / 4;
  if (!isExact) return 'the amounts are too large to add exactly';
  return areSums(claim, sums, amounts) ? undefined : 'a generator has the wrong sum';
}

/** Without amounts, each run adds 1. */
function areSums({ first, last, ring }: RunClaim, sums: ArrayLike<number>, amounts?: Float64Array): boolean {
  // Each run is taken off the steps of the sums, after which none may be left.
  const steps = new Float64Array(sums.length + 1);
  steps.set(sums);
  for (let g = sums.length; g > 0; g--) steps[g] -= steps[g - 1];
  for (let i = 0; i < first.length; i++) {
    const amount = amounts ? amounts[i] : 1;
    steps[first[i]] -= amount;
    steps[last[i] + 1] += amount;
    if (first[i] <= last[i]) continue;
    steps[ring[0]] -= amount;
    steps[ring[1]] += amount;
  }
  for (let g = 0; g < steps.length; g++) if (steps[g] !== 0) return false;
  return true;
}
