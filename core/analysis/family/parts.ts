import { rank } from '../../solver/ranks';
import { lowerBound, sweepOrder, upperBound } from '../../solver/sort';
import type { Columns } from '../types';

/** Intervals by track and right end, shortest first, for finding those that lie inside another. */
export interface PartIndex extends Columns {
  /** Each one's index in the list that was indexed. */
  readonly id: Int32Array;
}

/** On a circle each arc is entered twice, a turn apart, so that the parts of a wrapping arc are found too. */
export function indexParts(list: Columns, circle?: number): PartIndex {
  const count = list.from.length;
  const twice = (ends: Float64Array) =>
    circle
      ? Float64Array.from({ length: 2 * count }, (_, i) => (i < count ? ends[i] : ends[i - count] + circle))
      : ends;
  const [from, to] = [twice(list.from), twice(list.to)];
  const ranking = rank(from, to, list.track);
  const { index } = sweepOrder(ranking, ranking.coordinates.length);
  const sorted = { from: new Float64Array(index.length), to: new Float64Array(index.length) };
  for (let i = 0; i < index.length; i++) {
    sorted.from[i] = from[index[i]];
    sorted.to[i] = to[index[i]];
  }
  const { track } = list;
  return { ...sorted, track: track && index.map((i) => track[i]), id: circle ? index.map((i) => i % count) : index };
}

export interface Whole {
  readonly from: number;
  readonly to: number;
  readonly track?: number;
}

export function wholeAt({ from, to, track }: Columns, index: number): Whole {
  return { from: from[index], to: to[index], track: track?.[index] };
}

/** The positions in the index of the intervals that end inside `whole` or where it does. */
export function endingIn(index: PartIndex, whole: Whole): [first: number, end: number] {
  const track = whole.track ?? 0;
  const low = index.track ? lowerBound(index.track, track) : 0;
  const high = index.track ? lowerBound(index.track, track + 1) : index.id.length;
  return [lowerBound(index.to, whole.from, low, high), upperBound(index.to, whole.to, low, high)];
}

/** The fewest indexed intervals whose union is `whole`, from left to right. With `proper`, none may equal it. */
export function fewestParts(index: PartIndex, whole: Whole, proper = false): number[] {
  const { from, to } = index;
  const [first, end] = endingIn(index, whole);
  const parts: number[] = [];
  for (let at = end - 1, reached = whole.to; reached > whole.from;) {
    let best = -1;
    let farthest = reached;
    for (; at >= first && to[at] >= reached; at--) {
      if (from[at] < whole.from || from[at] > farthest || (proper && from[at] === whole.from && to[at] === whole.to))
        continue;
      // Of two that reach as far, the later one seen is the shorter, or the first of equals.
      best = at;
      farthest = from[at];
    }
    if (farthest === reached) return [];
    parts.push(index.id[best]);
    reached = farthest;
  }
  return parts.reverse();
}

export function allParts(index: PartIndex, whole: Whole): number[] {
  const [first, end] = endingIn(index, whole);
  const parts: number[] = [];
  for (let at = first; at < end; at++) if (index.from[at] >= whole.from) parts.push(index.id[at]);
  return parts;
}

/** The first indexed interval that equals `whole`, or -1. */
export function firstEqual(index: PartIndex, whole: Whole): number {
  const [first, end] = endingIn(index, whole);
  // Among those that end where it does, the left ends descend.
  let low = lowerBound(index.to, whole.to, first, end);
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (index.from[middle] > whole.from) low = middle + 1;
    else high = middle;
  }
  return low < end && index.from[low] === whole.from ? index.id[low] : -1;
}
