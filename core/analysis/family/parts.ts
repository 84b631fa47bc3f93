import type { Stretch } from '../../axis/notation';
import { rank } from '../../solver/ranks';
import { gather, lowerBound, sweepOrder, upperBound } from '../../solver/sort';
import { fewOf } from '../explainer';
import type { IntervalList } from '../types';

/** Intervals by track and right end, shortest first, for finding those that lie inside another. Plain data. */
export interface PartIndex extends IntervalList {
  /** Each one's index in the list that was indexed. */
  readonly id: Int32Array;
}

/** On a circle each arc is entered twice, a turn apart, so that the parts of a wrapping arc are found too. */
export function indexParts(list: IntervalList, circle?: number): PartIndex {
  const count = list.from.length;
  const turns = circle ? 2 : 1;
  const [from, to] = [new Float64Array(turns * count), new Float64Array(turns * count)];
  const track = list.track && new Int32Array(turns * count);
  for (let turn = 0; turn < turns; turn++) {
    const shift = (end: number) => end + turn * (circle ?? 0);
    from.set(turn === 0 ? list.from : list.from.map(shift), turn * count);
    to.set(turn === 0 ? list.to : list.to.map(shift), turn * count);
    if (list.track) track?.set(list.track, turn * count);
  }
  const ranking = rank(from, to, track);
  const { index } = sweepOrder(ranking, ranking.coordinates.length);
  const sorted = { from: new Float64Array(index.length), to: new Float64Array(index.length) };
  for (let i = 0; i < index.length; i++) {
    sorted.from[i] = from[index[i]];
    sorted.to[i] = to[index[i]];
  }
  return { ...sorted, track: track && gather(track, index), id: circle ? index.map((i) => i % count) : index };
}

export interface Interval extends Stretch {
  readonly track?: number;
}

export function intervalAt({ from, to, track }: IntervalList, index: number): Interval {
  return { from: from[index], to: to[index], track: track?.[index] };
}

/** Finds the indexed intervals that make up another. A part costs O(√m log m) at most, and mostly a few steps. */
export class Parts {
  private readonly blockSize: number;
  /** The left ends of each block in ascending order. A block is sorted when it is first needed. */
  private readonly sorted = new Map<number, Float64Array>();

  constructor(private readonly index: PartIndex) {
    this.blockSize = Math.max(4, Math.ceil(Math.sqrt(index.id.length)));
  }

  /**
   * The fewest intervals whose union is `whole`, from right to left, or as many as there are of such a union.
   * With `proper`, none may equal it.
   */
  *fewest(whole: Interval, proper = false): Generator<number> {
    const { from, to, id } = this.index;
    const [first, last] = this.endingIn(whole);
    let end = proper ? this.firstAsLongAs(whole, first, last) : last;
    for (let reached = whole.to; reached > whole.from;) {
      let start = end;
      while (start > first && end - start < 8 && to[start - 1] >= reached) start--;
      if (end - start === 8) start = lowerBound(to, reached, first, start);
      const best = this.farthestBack(start, end, whole.from);
      if (best < 0 || from[best] >= reached) return;
      yield id[best];
      reached = from[best];
      end = start;
    }
  }

  /** All the intervals inside `whole`, from right to left. */
  *all(whole: Interval): Generator<number> {
    const [first, end] = this.endingIn(whole);
    for (let at = end - 1; at >= first; at--) if (this.index.from[at] >= whole.from) yield this.index.id[at];
  }

  /** The first interval that equals `whole`, or -1. */
  firstEqual(whole: Interval): number {
    const [first, end] = this.endingIn(whole);
    const at = this.firstAsLongAs(whole, first, end);
    return at < end && this.index.from[at] === whole.from ? this.index.id[at] : -1;
  }

  /** The positions of the intervals that end inside `whole` or where it does. */
  private endingIn({ from, to, track = 0 }: Interval): [first: number, end: number] {
    const { index } = this;
    const low = index.track ? lowerBound(index.track, track) : 0;
    const high = index.track ? upperBound(index.track, track) : index.id.length;
    return [upperBound(index.to, from, low, high), upperBound(index.to, to, low, high)];
  }

  /** Among those that end where `whole` does, the left ends descend. */
  private firstAsLongAs(whole: Interval, first: number, end: number): number {
    let low = lowerBound(this.index.to, whole.to, first, end);
    let high = end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.index.from[middle] > whole.from) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The first of the positions `[start..end)` whose left end is the least that is not less than `floor`, or -1. */
  private farthestBack(start: number, end: number, floor: number): number {
    const { from } = this.index;
    let least = Infinity;
    let stretch = -1;
    const { blockSize } = this;
    for (let at = start; at < end && least > floor;) {
      const stop = Math.min(end, at - (at % blockSize) + blockSize);
      let candidate = Infinity;
      if (stop - at === blockSize) {
        const block = this.block(at);
        candidate = block[lowerBound(block, floor)] ?? Infinity;
      } else for (let i = at; i < stop; i++) if (from[i] >= floor && from[i] < candidate) candidate = from[i];
      if (candidate < least) {
        least = candidate;
        stretch = at;
      }
      at = stop;
    }
    return stretch < 0 ? -1 : from.indexOf(least, stretch);
  }

  private block(start: number): Float64Array {
    let block = this.sorted.get(start);
    if (!block) {
      block = this.index.from.slice(start, start + this.blockSize).sort();
      this.sorted.set(start, block);
    }
    return block;
  }
}

/** Some parts from left to right. If there are too many to count, these are the last. */
export interface SomeParts {
  readonly parts: readonly number[];
  readonly isCut: boolean;
}

/** More than any hint or hover lists. */
const COUNTED_PARTS = 32;

export function someOf(rightToLeft: Iterable<number>, most = COUNTED_PARTS): SomeParts {
  const parts: number[] = [];
  for (const part of rightToLeft) {
    if (parts.length === most) return { parts: parts.reverse(), isCut: true };
    parts.push(part);
  }
  return { parts: parts.reverse(), isCut: false };
}

export function partsText(
  { parts, isCut }: SomeParts,
  limit: number,
  text: (part: number) => string,
  joiner: string,
): string {
  return isCut ? ['…', ...parts.slice(-limit).map(text)].join(joiner) : fewOf(parts, limit, text, joiner);
}
