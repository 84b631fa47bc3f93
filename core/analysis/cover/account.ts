import { spanOfCells } from '../../formats/picture/places';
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
  const rectangle = (i: number) => ({ x: left[i], y: top[i], width: right[i] - left[i], height: bottom[i] - top[i] });
  const cell = (i: number) => ({ x: x[i], y: y[i] });
  return {
    size: String(count),
    proof: coverProof(count),
    isOptimal: true,
    fields: { size: count, optimal: true, lowerBound: count, readAs: reading.readAs },
    generators: {
      title: 'Minimum rectangle cover',
      headline: plural(count, 'rectangle'),
      key: 'rectangles',
      count,
      text: (i) => rectangleText(cover, i),
      file: () => tableOf(count, rectangle),
      record: rectangle,
    },
    irredundant: {
      title: 'Maximum set of witness cells',
      headline: plural(count, 'witness cell'),
      key: 'cells',
      count,
      text: (i) => `(${x[i]},${y[i]})`,
      file: () => tableOf(count, cell),
      record: cell,
      place: (i) => spanOfCells(rows, x[i], x[i] + 1, y[i]),
    },
  };
}

function* tableOf(count: number, record: (index: number) => object): Generator<string> {
  for (let i = 0; i < count; i++) {
    if (i === 0) yield `${Object.keys(record(0)).join('\t')}\n`;
    yield `${Object.values(record(i)).join('\t')}\n`;
  }
}
