import { grouping, type Flaw } from './claim';

export interface Bitmap {
  readonly height: number;
  /** The number of columns written in row y. There is no cell beyond them. */
  width(y: number): number;
  has(x: number, y: number): boolean;
  /** Writes 1 for each cell of a row, and 0 for each gap. */
  copyRow(y: number, target: Uint8Array, at: number): void;
}

export interface Rectangles {
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly top: Int32Array;
  readonly bottom: Int32Array;
}

/** Checks against the picture itself that the rectangles cover every cell and nothing else. */
export function checkRectangles(bitmap: Bitmap, { left, right, top, bottom }: Rectangles): Flaw {
  for (let i = 0; i < left.length; i++) {
    const fits = left[i] >= 0 && left[i] < right[i] && top[i] >= 0 && top[i] < bottom[i] && bottom[i] <= bitmap.height;
    if (!fits || right[i] > bitmap.width(top[i])) return `rectangle ${i + 1} is not inside the picture`;
  }
  const opening = grouping(top, bitmap.height + 1);
  const closing = grouping(bottom, bitmap.height + 1);

  // For the rectangles that meet the current row: how their number changes at each column, and their total width.
  const change = new Int32Array(widthOf(bitmap) + 1);
  let breadth = 0;
  const count = (i: number, sign: number) => {
    change[left[i]] += sign;
    change[right[i]] -= sign;
    breadth += sign * (right[i] - left[i]);
  };
  for (let y = 0; y < bitmap.height; y++) {
    for (let k = opening.start[y]; k < opening.start[y + 1]; k++) count(opening.values[k], 1);
    for (let k = closing.start[y]; k < closing.start[y + 1]; k++) count(closing.values[k], -1);
    const seen = scanRow(bitmap, y, change);
    if (seen !== breadth) return `the rectangles do not match row ${y + 1}`;
  }
  return undefined;
}

/** The sum of the depths of cover along a row, or -1 if a cell is bare or a gap is covered. */
function scanRow(bitmap: Bitmap, y: number, change: Int32Array): number {
  let seen = 0;
  for (let x = 0, depth = 0, width = bitmap.width(y); x < width; x++) {
    depth += change[x];
    const isCovered = depth > 0;
    if (isCovered !== bitmap.has(x, y)) return -1;
    seen += depth;
  }
  return seen;
}

/** A witness cell, and the run of cells that it was chosen from: `[from..to)` across its row, or down its column. */
export interface WitnessCell {
  readonly x: number;
  readonly y: number;
  readonly from: number;
  readonly to: number;
  readonly upright: boolean;
}

/**
 * Checks that a witness is a cell, and that its run cannot be extended. The line certificate puts each later witness
 * of the piece beyond the ends of that run, so a rectangle that held both would cross a gap.
 */
export function checkWitnessCell(bitmap: Bitmap, { x, y, from, to, upright }: WitnessCell): Flaw {
  const has = (x: number, y: number) => isCell(bitmap, x, y);
  const along = (at: number) => (upright ? has(x, at) : has(at, y));
  return has(x, y) && !along(from - 1) && !along(to) ? undefined : `the witness in row ${y + 1} is not in a whole run`;
}

export function isCell(bitmap: Bitmap, x: number, y: number): boolean {
  return y >= 0 && y < bitmap.height && x >= 0 && x < bitmap.width(y) && bitmap.has(x, y);
}

/** That of its longest row. */
export function widthOf(bitmap: Bitmap): number {
  let widest = 0;
  for (let y = 0; y < bitmap.height; y++) widest = Math.max(widest, bitmap.width(y));
  return widest;
}
