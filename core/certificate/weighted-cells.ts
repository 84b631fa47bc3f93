import type { Flaw } from './claim';
import { isCell, widthOf, type Bitmap } from './shape';

/** Doubles hold multiples of this exactly, and so any sum of them that a picture has room for. */
const GRAIN = 2 ** -20;

export interface WeightedCells {
  readonly x: Int32Array;
  readonly y: Int32Array;
  /** 1 each when absent. */
  readonly weight?: Float64Array;
}

/**
 * Checks that no fewer than `bound` rectangles can cover the shape: none that is inside it holds more than 1 of the
 * weight, and the total is more than `bound` - 1.
 */
export function checkLowerBound(bitmap: Bitmap, cells: WeightedCells, bound: number): Flaw {
  const width = widthOf(bitmap);
  const table = new WeightTable(width, bitmap.height);
  for (let i = 0; i < cells.x.length; i++) {
    const weight = cells.weight ? cells.weight[i] : 1;
    if (!isCell(bitmap, cells.x[i], cells.y[i])) return `witness ${i + 1} is not a cell`;
    if (!(weight > 0 && Number.isInteger(weight / GRAIN))) return `witness ${i + 1} has no exact, positive weight`;
    table.add(cells.x[i], cells.y[i], weight);
  }
  table.accumulate();
  if (!(table.within(0, width, 0, bitmap.height) > bound - 1)) return 'the witnesses weigh too little';
  return checkEveryRectangle(bitmap, width, table);
}

/**
 * From each cell, goes up as far as the shape does, and then as far left and right as that whole column can. A
 * rectangle that cannot grow is met so, from the cell of its bottom row under a gap that stops it at the top.
 */
function checkEveryRectangle(bitmap: Bitmap, width: number, table: WeightTable): Flaw {
  const top = new Int32Array(width);
  const left = new Int32Array(width);
  const right = new Int32Array(width).fill(width);
  // Equivalent mutant `y <= bitmap.height`: there is no cell outside the picture.
  for (let y = 0; y < bitmap.height; y++) {
    let runStart = 0;
    let runEnd = 0;
    // Equivalent mutant `x <= width`: likewise.
    for (let x = 0; x < width; x++) {
      if (!isCell(bitmap, x, y)) {
        top[x] = y + 1;
        left[x] = 0;
        right[x] = width;
        runStart = x + 1;
        continue;
      }
      runEnd = Math.max(runEnd, x);
      while (isCell(bitmap, runEnd, y)) runEnd++;
      left[x] = Math.max(left[x], runStart);
      right[x] = Math.min(right[x], runEnd);
      if (table.within(left[x], right[x], top[x], y + 1) > 1) return 'a rectangle holds more than 1 of the weight';
    }
  }
  return undefined;
}

/** Once accumulated, the weight that lies left of and above each corner of the grid. */
class WeightTable {
  private readonly rows: Float64Array[];

  constructor(width: number, height: number) {
    this.rows = Array.from({ length: height + 1 }, () => new Float64Array(width + 1));
  }

  add(x: number, y: number, weight: number): void {
    this.rows[y + 1][x + 1] += weight;
  }

  accumulate(): void {
    for (let y = 1; y < this.rows.length; y++) {
      const [above, row] = [this.rows[y - 1], this.rows[y]];
      // Equivalent mutant `x <= row.length`: a typed array ignores a write past its end.
      for (let x = 1; x < row.length; x++) row[x] += row[x - 1] + above[x] - above[x - 1];
    }
  }

  within(left: number, right: number, top: number, bottom: number): number {
    const { rows } = this;
    return rows[bottom][right] - rows[bottom][left] - rows[top][right] + rows[top][left];
  }
}
