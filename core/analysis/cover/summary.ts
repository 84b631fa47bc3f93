import { withCopies } from '../../axis/notation';
import { spanOfCells } from '../../formats/picture/places';
import { grouped, plural } from '../../text';
import { PUBLISHED_METHOD, type ResultSummary } from '../summary';
import type { Cover, SolvedShape } from '../types';

export function rectangleText({ rectangles: { left, right, top, bottom } }: Cover, i: number): string {
  return `[${left[i]}..${right[i]})×[${top[i]}..${bottom[i]})`;
}

/** To three places. The JSON has all of them. */
export function weightText(weight: number): string {
  return String(Number(weight.toPrecision(3)));
}

export function coverProof({ rectangles, cells: { weight }, lowerBound }: Cover): string {
  const why = weight
    ? `the witness cells weigh more than ${grouped(lowerBound - 1)} in all, and no rectangle inside the shape holds more than 1 of that`
    : 'no rectangle inside the shape holds two of the witness cells';
  const proved = `No fewer than ${plural(lowerBound, 'rectangle')} will do: ${why}.`;
  const count = rectangles.left.length;
  return count === lowerBound
    ? proved
    : `${proved} This cover has ${grouped(count)}, and is not proved to be the smallest.`;
}

export function coverSummary({ reading, cover }: SolvedShape): ResultSummary {
  const { rows } = reading.problem;
  const { left, right, top, bottom } = cover.rectangles;
  const { x, y, weight } = cover.cells;
  const { lowerBound } = cover;
  const count = left.length;
  const isOptimal = count === lowerBound;
  const bounds = `between ${grouped(lowerBound)} and ${grouped(count)}`;
  const rectangle = (i: number) => ({ x: left[i], y: top[i], width: right[i] - left[i], height: bottom[i] - top[i] });
  const cell = (i: number) => ({ x: x[i], y: y[i], ...(weight && { weight: weight[i] }) });
  const witnesses = weight ? 'Weighted witness cells' : isOptimal ? 'Maximum set of witness cells' : 'Witness cells';
  return {
    size: String(count),
    method: PUBLISHED_METHOD,
    proof: coverProof(cover),
    isOptimal,
    fields: () => ({ size: count, optimal: isOptimal, lowerBound, readAs: reading.readAs }),
    generators: {
      title: isOptimal ? 'Minimum rectangle cover' : `Rectangle cover, where the minimum is ${bounds}`,
      headline: isOptimal ? plural(count, 'rectangle') : `${bounds} rectangles`,
      key: 'rectangles',
      count,
      text: (i) => rectangleText(cover, i),
      file: () => tableOf(count, rectangle),
      record: rectangle,
    },
    irredundant: {
      title: witnesses,
      headline: plural(x.length, weight ? 'weighted cell' : 'witness cell'),
      key: 'cells',
      count: x.length,
      text: (i) => withCopies(`(${x[i]},${y[i]})`, weight && String(weight[i])),
      file: () => tableOf(x.length, cell),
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
