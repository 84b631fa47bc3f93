import { weightText } from '../../analysis/cover/summary';
import { placeAt, spanOfCells } from '../../formats/picture/places';
import type { Span } from '../../text';
import type { CoverFigure } from '../figure';
import { sameRef, type Frame, type Ref, type Subjects } from '../picture';

/** A cover's witness cells, in the lane of the family, and then its rectangles. */
export class CoverSubjects implements Subjects {
  readonly count: number;
  private readonly size: number;

  constructor(private readonly figure: CoverFigure) {
    this.size = figure.cells.x.length;
    this.count = this.size + figure.rectangles.left.length;
  }

  at(position: number): Ref {
    return position < this.size
      ? { lane: 'family', index: position }
      : { lane: 'generator', index: position - this.size };
  }

  positionOf({ lane, index }: Ref): number {
    return lane === 'family' ? index : this.size + index;
  }

  describe({ lane, index }: Ref): string {
    const { cells, rectangles } = this.figure;
    if (lane === 'family' && this.figure.isPartition)
      return `Two chords between inward corners meet at (${cells.x[index]},${cells.y[index]}), so only one of them can be a cut.`;
    if (lane === 'family') {
      const weight = cells.weight?.[index] ?? 1;
      const why =
        weight === 1
          ? 'it shares no rectangle with another'
          : `it weighs ${weightText(weight)}, and no rectangle holds more than 1`;
      return `Witness cell (${cells.x[index]},${cells.y[index]}): ${why}.`;
    }
    const { left, right, top, bottom } = rectangles;
    return `Rectangle ${right[index] - left[index]} wide and ${bottom[index] - top[index]} high, from (${left[index]},${top[index]}).`;
  }

  key(ref: Ref): string {
    return this.describe(ref);
  }

  find(key: string): Ref | undefined {
    for (let position = 0; position < this.count; position++)
      if (this.key(this.at(position)) === key) return this.at(position);
    return undefined;
  }

  source({ lane, index }: Ref): Span {
    const { cells, rectangles, rows } = this.figure;
    if (lane === 'generator')
      return spanOfCells(rows, rectangles.left[index], rectangles.right[index], rectangles.top[index]);
    return spanOfCells(rows, cells.x[index], cells.x[index] + 1, cells.y[index]);
  }

  atCursor(_line: number, offset: number): Ref | undefined {
    const { x, y } = placeAt(this.figure.rows, offset);
    const index = this.figure.rectangles.left.findIndex((_, i) => this.holds(i, x, y));
    return index < 0 ? undefined : { lane: 'generator', index };
  }

  /** A rectangle lights the witnesses in it, and a witness the rectangles over it. */
  lighting({ pointed, selected }: Frame): (ref: Ref) => boolean {
    const focus = pointed ?? selected;
    const { x, y } = this.figure.cells;
    return (ref) => {
      if (!focus || ref.lane === focus.lane || this.figure.isPartition) return sameRef(ref, focus);
      const [cell, rectangle] = ref.lane === 'family' ? [ref.index, focus.index] : [focus.index, ref.index];
      return this.holds(rectangle, x[cell], y[cell]);
    };
  }

  private holds(rectangle: number, x: number, y: number): boolean {
    const { left, right, top, bottom } = this.figure.rectangles;
    return left[rectangle] <= x && x < right[rectangle] && top[rectangle] <= y && y < bottom[rectangle];
  }
}
