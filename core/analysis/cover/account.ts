import { plural } from '../../text/words';
import type { Account } from '../account';
import type { Cover, SolvedShape } from '../types';

export function rectangleText({ rectangles: { left, right, top, bottom } }: Cover, i: number): string {
  return `[${left[i]}..${right[i]})×[${top[i]}..${bottom[i]})`;
}

export function coverProof(count: number): string {
  return `No fewer than ${plural(count, 'rectangle')} will do: no rectangle inside the shape holds two of the witness cells.`;
}

export function coverAccount({ reading, cover }: SolvedShape): Account {
  const { rows } = reading.problem;
  const { left, right, top, bottom } = cover.rectangles;
  const { x, y } = cover.cells;
  const count = x.length;
  return {
    size: String(count),
    proof: coverProof(count),
    preamble: ['# Each line gives columns, and its comment rows. Both count from 0 at the top left.'],
    generators: {
      title: 'Minimum rectangle cover',
      headline: plural(count, 'rectangle'),
      key: 'rectangles',
      count,
      text: (i) => rectangleText(cover, i),
      line: (i) => `[${left[i]}..${right[i]})  # rows [${top[i]}..${bottom[i]})`,
      record: (i) => ({ x: left[i], y: top[i], width: right[i] - left[i], height: bottom[i] - top[i] }),
    },
    irredundant: {
      title: 'Maximum set of witness cells',
      headline: plural(count, 'witness cell'),
      key: 'cells',
      count,
      text: (i) => `(${x[i]},${y[i]})`,
      line: (i) => `[${x[i]}..${x[i] + 1})  # row ${y[i]}`,
      record: (i) => ({ x: x[i], y: y[i] }),
      place: (i) => ({ start: rows.start[y[i]] + x[i], end: rows.start[y[i]] + x[i] + 1 }),
    },
  };
}
