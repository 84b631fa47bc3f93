/** Half-open intervals in columns: interval i is `[left[i]..right[i])`. */
export interface Intervals {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/**
 * A family on the ranks of its distinct endpoints. Point x is the gap between ends x and x + 1, so memory follows
 * the number of intervals and never the size of the coordinates.
 */
export interface RankedFamily extends Intervals {
  /** The user's coordinate of each end. The solver uses it only to tell which of two intervals is shorter. */
  readonly coordinates: Float64Array;
  /** The weight of each point, in whole units. Absent when the problem has no weights. */
  readonly weights?: readonly bigint[];
}

/** Whether deleting an interval is known to change nothing, and why. */
export const Redundancy = { None: 0, Duplicate: 1, Union: 2 } as const;

/** Intervals that may each stand for several copies. Without `copies`, each stands for one. */
export interface Multiset extends Intervals {
  readonly copies?: readonly bigint[];
}

/** The irredundant subfamily, in irredundant order. */
export interface Subfamily {
  /** Indexes into the family. */
  readonly members: Int32Array;
  readonly witnesses: Int32Array;
}

export interface RankedSolution extends Subfamily {
  /** G, by right end and then left. */
  readonly generators: Multiset;
  /** A `Redundancy` for each interval of the family. */
  readonly redundancy: Uint8Array;
}

export interface LineSolution extends RankedSolution {
  /** S, less the duplicates and unions, each of which is a reduction of itself. */
  readonly reductions: Multiset;
}

/** One reduction, seen just before it is made. */
export interface Reduction {
  readonly left: number;
  readonly right: number;
  /** How many copies are reduced at once. */
  readonly times: bigint;
  /** The intervals inside the bad interval at this moment, by left end. */
  inside(): Multiset;
}

/** Optional windows into a sweep. */
export interface Watcher {
  /** Called now and then with the part done, from 0 to 1. */
  readonly progress?: (fraction: number) => void;
  readonly reduction?: (reduction: Reduction) => void;
}

/** Generators that are numbered so that each interval is a run of them, from its `first` to its `last`. */
export interface RankedRuns {
  readonly generators: Intervals;
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** On a circle, the generators `[start..end)` that a run can go round. Its `last` then comes before its `first`. */
  readonly ring: readonly [start: number, end: number];
}
