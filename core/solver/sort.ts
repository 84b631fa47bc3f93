import type { Intervals } from './types';

/** For each key k below `limit`, how many keys are smaller; one more entry holds the total. */
export function startsOf(keys: Int32Array, limit: number): Int32Array {
  const starts = new Int32Array(limit + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
  return runningSums(starts);
}

/** Replaces each value by the sum of those up to it. */
export function runningSums<Values extends Int32Array | Float64Array>(values: Values): Values {
  for (let i = 1; i < values.length; i++) values[i] += values[i - 1];
  return values;
}

/** A stable counting sort: the indexes of `keys` by key, with ties in the order of `within`, or by index. */
export function orderBy(keys: Int32Array, limit: number, within?: Int32Array): Int32Array {
  const next = startsOf(keys, limit);
  const order = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const index = within ? within[i] : i;
    order[next[keys[index]]++] = index;
  }
  return order;
}

export function gather(values: Int32Array, indexes: Int32Array): Int32Array {
  const picked = new Int32Array(indexes.length);
  for (let i = 0; i < indexes.length; i++) picked[i] = values[indexes[i]];
  return picked;
}

/** Intervals by right end, shortest first, then in their original order: every interval follows those inside it. */
export interface SweepOrder extends Intervals {
  /** Each interval's index in the family. */
  readonly index: Int32Array;
  /** The number of ends. */
  readonly ends: number;
}

export function sweepOrder(family: Intervals, ends: number): SweepOrder {
  const count = family.left.length;
  // Two counting sorts. The first carries whole intervals along, which spares the second its random reads.
  const byLeft = new Int32Array(3 * count);
  const nextByLeft = startsOf(family.left, ends);
  for (let i = count - 1; i >= 0; i--) {
    const at = 3 * nextByLeft[family.left[i]]++;
    byLeft[at] = family.left[i];
    byLeft[at + 1] = family.right[i];
    byLeft[at + 2] = i;
  }
  const [left, right, index] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  const next = startsOf(family.right, ends);
  for (let from = byLeft.length - 3; from >= 0; from -= 3) {
    const at = next[byLeft[from + 1]]++;
    left[at] = byLeft[from];
    right[at] = byLeft[from + 1];
    index[at] = byLeft[from + 2];
  }
  return { left, right, index, ends };
}

/** The first index of an ascending array whose value is at least `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first index of an ascending array whose value is more than `value`. */
export function upperBound(sorted: ArrayLike<number>, value: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
