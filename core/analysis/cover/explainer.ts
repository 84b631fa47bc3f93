import { groups, range, sort } from 'd3-array';
import { placeAt, spanOfCells } from '../../formats/picture/places';
import type { Rows } from '../../formats/types';
import type { Span } from '../../text';
import { fewOf, type Explanation, type Explainer, type LineHint, type Phrase } from '../explainer';
import type { Cover, Partition } from '../types';
import { coverProof, rectangleText, weightText } from './summary';

const MAX_HIGHLIGHTS = 500;

export class CoverExplainer implements Explainer {
  /** Every run of a shape is needed. */
  readonly remarkCount = 0;

  constructor(
    private readonly rows: Rows,
    private readonly cover: Cover | Partition,
  ) {}

  remarks() {
    return [];
  }

  hints(first: number, last: number): LineHint[] {
    if ('points' in this.cover) return [];
    const { x, y } = this.cover.cells;
    const lineOf = (cell: number) => this.rows.line[y[cell]];
    const inView = range(y.length).filter((cell) => first <= lineOf(cell) && lineOf(cell) <= last);
    return groups(inView, lineOf).map(([line, cells]) => {
      const columns = sort(cells.map((cell) => x[cell]));
      const listed = fewOf(columns, 6, String, ', ');
      return { line, label: `${columns.length > 1 ? 'witnesses' : 'witness'} at x = ${listed}` };
    });
  }

  explain(offset: number): Explanation | undefined {
    const { x, y, holders } = this.cellAt(offset);
    if (holders.length === 0) return undefined;
    return {
      start: offset,
      end: offset + 1,
      paragraphs: [
        ['The cell ', { code: `(${x},${y})` }, ', counting columns and rows from 0.'],
        ['Covered by ', { code: fewOf(holders, 8, (i) => rectangleText(this.cover, i), ', ') }],
        ...('points' in this.cover ? [] : onProof(this.cover, x, y)),
      ],
    };
  }

  /** The rows of the rectangles that cover this cell. */
  related(offset: number): Span[] {
    const { left, right, top, bottom } = this.cover.rectangles;
    const spans: Span[] = [];
    for (const i of this.cellAt(offset).holders) {
      for (let y = top[i]; y < bottom[i] && spans.length < MAX_HIGHLIGHTS; y++) {
        spans.push(spanOfCells(this.rows, left[i], right[i], y));
      }
    }
    return spans;
  }

  private cellAt(offset: number): { x: number; y: number; holders: number[] } {
    const { x, y } = placeAt(this.rows, offset);
    const { left, right, top, bottom } = this.cover.rectangles;
    const holders: number[] = [];
    for (let i = 0; i < left.length; i++)
      if (left[i] <= x && x < right[i] && top[i] <= y && y < bottom[i]) holders.push(i);
    return { x, y, holders };
  }
}

/** What a cell has to do with the proof of a cover. */
function onProof(cover: Cover, x: number, y: number): Phrase[][] {
  const { cells } = cover;
  const index = cells.x.findIndex((column, i) => column === x && cells.y[i] === y);
  const weight = cells.weight?.[index] ?? 1;
  const witness: Phrase[] =
    weight === 1
      ? [{ strong: 'A witness.' }, ' It shares no rectangle with another, so it needs one of its own.']
      : [{ strong: `A witness of weight ${weightText(weight)}.` }, ' No rectangle holds more than 1 in all.'];
  const isProved = cover.lowerBound === cover.rectangles.left.length;
  return [...(index >= 0 ? [witness] : []), ...(isProved ? [] : [[coverProof(cover)]])];
}
