// Checks that rectangles cut a shape up, and that no fewer can. docs/proofs/rectangles.md proves the bound.
import type { Flaw } from './claim';
import { widthOf, type Bitmap, type Rectangles } from './shape';

/** Points of the grid. The point (x, y) is the top left corner of the cell (x, y). */
export type Points = Readonly<Record<'x' | 'y', Int32Array>>;

export function checkPartition(bitmap: Bitmap, rectangles: Rectangles, points: Points): Flaw {
  const outline = new Outline(bitmap);
  const { inward, outward, chords } = outline.census();
  const flaw = outline.checkPoints(points) ?? outline.takeAway(rectangles);
  const needed = inward - (chords - points.x.length) + (outward - inward) / 4;
  return flaw ?? (rectangles.left.length === needed ? undefined : `the points prove ${needed} rectangles to be needed`);
}

/** The picture with a gap all round. A point has the index of the cell above it and to its left. */
class Outline {
  private readonly cells: Uint8Array;
  private readonly stride: number;
  private readonly height: number;

  constructor(bitmap: Bitmap) {
    this.height = bitmap.height;
    this.stride = widthOf(bitmap) + 2;
    this.cells = new Uint8Array(this.stride * (this.height + 2));
    for (let y = 0; y < this.height; y++) bitmap.copyRow(y, this.cells, (y + 1) * this.stride + 1);
  }

  census() {
    const { cells, stride } = this;
    let [inward, outward, chords] = [0, 0, 0];
    // The pair of cells to the left of a point, and that to its right, each as two bits. Only where they differ is there a corner.
    for (let point = 0, left = 0, last = cells.length - stride - 1; point < last; point++) {
      const right = cells[point + 1] + 2 * cells[point + stride + 1];
      if (right === left) continue;
      const around = this.around(point);
      if (around === 1) outward++;
      else if (around === 2 && left * right === 2) outward += 2;
      else if (around === 3) {
        inward++;
        if (right === 3 && this.around(this.endFrom(point, 1)) === 3) chords++;
        if (left >= 2 && right >= 2 && this.around(this.endFrom(point, stride)) === 3) chords++;
      }
      left = right;
    }
    return { inward, outward, chords };
  }

  /** Each point must lie on a horizontal and on a vertical chord, and no chord may have two. */
  checkPoints({ x, y }: Points): Flaw {
    const { stride, height } = this;
    const taken = new Uint8Array(this.cells.length);
    for (let i = 0; i < x.length; i++) {
      if (!(x[i] >= 0 && x[i] < stride - 1 && y[i] >= 0 && y[i] <= height))
        return `point ${i + 1} is outside the picture`;
      for (let direction = 1; direction <= 2; direction++) {
        const step = direction === 1 ? 1 : stride;
        const first = this.endFrom(y[i] * stride + x[i], -step);
        const last = this.endFrom(y[i] * stride + x[i], step);
        if (first === last || this.around(first) !== 3 || this.around(last) !== 3)
          return `point ${i + 1} is not on two chords`;
        if (taken[first] & direction) return `point ${i + 1} shares a chord with another`;
        taken[first] |= direction;
      }
    }
    return undefined;
  }

  /** Clears the cells of each rectangle. They must all still be there, and none may be left. */
  takeAway({ left, right, top, bottom }: Rectangles): Flaw {
    const { cells, stride, height } = this;
    for (let i = 0; i < left.length; i++) {
      const fits = left[i] >= 0 && left[i] < right[i] && right[i] < stride - 1 && top[i] >= 0 && top[i] < bottom[i];
      if (!fits || bottom[i] > height) return `rectangle ${i + 1} is not inside the picture`;
      for (let y = top[i]; y < bottom[i]; y++)
        for (let at = (y + 1) * stride + 1 + left[i], end = at + right[i] - left[i]; at < end; at++)
          if (cells[at]-- === 0) return `rectangle ${i + 1} holds a gap, or a cell of another`;
    }
    return cells.includes(1) ? 'a cell is in no rectangle' : undefined;
  }

  private around(point: number): number {
    const { cells, stride } = this;
    return cells[point] + cells[point + 1] + cells[point + stride] + cells[point + stride + 1];
  }

  /** Goes from a point in one direction, for as long as there are cells on both sides. */
  private endFrom(point: number, step: number): number {
    const { cells } = this;
    const side = step === 1 || step === -1 ? this.stride : 1;
    const ahead = Math.max(step, 0);
    while (cells[point + ahead] + cells[point + ahead + side] === 2) point += step;
    return point;
  }
}
