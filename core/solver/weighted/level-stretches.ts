import { reduce } from '../line/reduce';
import { gather, sweepOrder, type SweepOrder } from '../sort';
import type { Intervals, Multiset } from '../types';

/** Intervals in sweep order, each with a positive number of copies. */
export interface CountedSweep extends SweepOrder {
  readonly copies: readonly bigint[];
}

export function onlyWhere(sweep: CountedSweep, holds: (i: number) => boolean): CountedSweep {
  const kept = new Int32Array(sweep.left.length);
  let count = 0;
  for (let i = 0; i < kept.length; i++) if (holds(i)) kept[count++] = i;
  if (count === kept.length) return sweep;
  const places = kept.subarray(0, count);
  const [left, right, index] = [sweep.left, sweep.right, sweep.index].map((column) => gather(column, places));
  return { left, right, index, ends: sweep.ends, copies: picked(sweep.copies, places) };
}

export function picked<T>(values: readonly T[], places: Int32Array): T[] {
  const found = new Array<T>(places.length);
  for (let i = 0; i < places.length; i++) found[i] = values[places[i]];
  return found;
}

/** Two lists as one, in sweep order. */
export function merged(a: Required<Multiset>, b: Required<Multiset>, ends: number): CountedSweep {
  const joined = (side: 'left' | 'right') => {
    const both = new Int32Array(a[side].length + b[side].length);
    both.set(a[side]);
    both.set(b[side], a[side].length);
    return both;
  };
  const sweep = sweepOrder({ left: joined('left'), right: joined('right') }, ends);
  return { ...sweep, copies: picked(a.copies.concat(b.copies), sweep.index) };
}

/**
 * Where all points have one weight, the problem is the unweighted one with that many copies of everything. So the fast
 * solver first makes all the reductions within such stretches, which leaves only those that span a change of weight.
 */
export function reduceLevelStretches(
  sweep: CountedSweep,
  weights: readonly bigint[],
): { family: CountedSweep; reductions: Required<Multiset> } {
  const stretch = new Int32Array(weights.length);
  for (let x = 1; x < weights.length; x++) stretch[x] = stretch[x - 1] + Number(weights[x] !== weights[x - 1]);
  const isLevel = (i: number) => stretch[sweep.left[i]] === stretch[sweep.right[i] - 1];
  const { generators, reductions } = reduce(onlyWhere(sweep, isLevel), {});
  const counted = (list: Intervals) => ({ ...list, copies: picked(weights, list.left) });
  const family = merged(
    counted(generators),
    onlyWhere(sweep, (i) => !isLevel(i)),
    sweep.ends,
  );
  return { family, reductions: counted(reductions) };
}
