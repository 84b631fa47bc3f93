import { lowerBound, startsOf } from '../sort';
import type { Boxes, Places } from './outline';

/** Lists in one array: list i is `items[start[i]..end[i])`. */
export class Lists {
  private readonly end: Int32Array;

  constructor(
    private readonly start: Int32Array,
    private readonly items: Int32Array,
  ) {
    this.end = start.slice(1);
  }

  size(list: number): number {
    return this.end[list] - this.start[list];
  }

  /** The members of a list that have not been removed. The list is compacted to hold only those. */
  living(list: number, isAlive: Uint8Array): Int32Array {
    const { items } = this;
    let kept = this.start[list];
    for (let at = kept; at < this.end[list]; at++) if (isAlive[items[at]] === 1) items[kept++] = items[at];
    this.end[list] = kept;
    return items.subarray(this.start[list], kept);
  }
}

/** Which rectangles hold which cells. */
export interface Incidence {
  readonly boxes: Boxes;
  readonly places: Places;
  readonly cellsIn: Lists;
  readonly boxesOver: Lists;
}

/** Undefined if there are more than `limit` pairs of a rectangle and a cell or a row of it. */
export function incidenceOf(boxes: Boxes, places: Places, height: number, limit: number): Incidence | undefined {
  const { left, right, top, bottom } = boxes;
  const rowStart = startsOf(Int32Array.from(places.y), height);
  const xs = Int32Array.from(places.x);
  const firstAt = (x: number, y: number) => lowerBound(xs, x, rowStart[y], rowStart[y + 1]);
  if (top.reduce((rows, y, box) => rows + bottom[box] - y, 0) > limit) return undefined;

  const boxStart = new Int32Array(left.length + 1);
  for (let box = 0, pairs = 0; box < left.length; box++) {
    for (let y = top[box]; y < bottom[box]; y++) pairs += firstAt(right[box], y) - firstAt(left[box], y);
    if (pairs > limit) return undefined;
    boxStart[box + 1] = pairs;
  }

  const held = new Int32Array(boxStart[left.length]);
  for (let box = 0, next = 0; box < left.length; box++) {
    for (let y = top[box]; y < bottom[box]; y++) {
      for (let cell = firstAt(left[box], y); cell < rowStart[y + 1] && xs[cell] < right[box]; cell++)
        held[next++] = cell;
    }
  }

  const cellStart = startsOf(held, xs.length);
  const next = cellStart.slice();
  const holders = new Int32Array(held.length);
  for (let box = 0; box < left.length; box++) {
    for (let at = boxStart[box]; at < boxStart[box + 1]; at++) holders[next[held[at]]++] = box;
  }
  return { boxes, places, cellsIn: new Lists(boxStart, held), boxesOver: new Lists(cellStart, holders) };
}
