import { withCopies } from '../../axis/notation';
import { spanOfCells } from '../../formats/picture/places';
import type { Reading, Shape } from '../../formats/types';
import { grouped, plural } from '../../text';
import { PUBLISHED_METHOD, type Listing, type ResultSummary } from '../summary';
import type { Cover, Partition, SolvedShape } from '../types';

export function rectangleText({ rectangles: { left, right, top, bottom } }: Cover | Partition, i: number): string {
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

export function shapeSummary({ reading, cover }: SolvedShape): ResultSummary {
  return 'points' in cover ? partitionSummary(reading, cover) : coverSummary(reading, cover);
}

function rectangleListing(cover: Cover | Partition, title: string): Listing {
  const { left, right, top, bottom } = cover.rectangles;
  const count = left.length;
  const record = (i: number) => ({ x: left[i], y: top[i], width: right[i] - left[i], height: bottom[i] - top[i] });
  const text = (i: number) => rectangleText(cover, i);
  return {
    title,
    headline: plural(count, 'rectangle'),
    key: 'rectangles',
    count,
    text,
    record,
    file: () => tableOf(count, record),
  };
}

function partitionSummary({ readAs }: Reading<Shape>, partition: Partition): ResultSummary {
  const { x, y } = partition.points;
  const size = partition.rectangles.left.length;
  const record = (i: number) => ({ x: x[i], y: y[i] });
  const why =
    'each inward corner needs a cut, only a chord serves two, and at each meeting point one of two chords is lost';
  return {
    size: String(size),
    method: 'a matching of chords',
    proof: `No fewer than ${plural(size, 'rectangle')} will do without overlaps: ${why}.`,
    isOptimal: true,
    fields: () => ({ goal: partition.goal, size, optimal: true, lowerBound: size, readAs }),
    generators: rectangleListing(partition, 'Minimum rectangle partition'),
    irredundant: {
      title: 'Points where matched chords meet',
      headline: plural(x.length, 'meeting point'),
      key: 'points',
      count: x.length,
      text: (i) => `(${x[i]},${y[i]})`,
      file: () => tableOf(x.length, record),
      record,
    },
  };
}

function coverSummary(reading: Reading<Shape>, cover: Cover): ResultSummary {
  const { rows } = reading.problem;
  const { x, y, weight } = cover.cells;
  const { lowerBound } = cover;
  const count = cover.rectangles.left.length;
  const isOptimal = count === lowerBound;
  const bounds = `between ${grouped(lowerBound)} and ${grouped(count)}`;

  const cell = (i: number) => ({ x: x[i], y: y[i], ...(weight && { weight: weight[i] }) });
  const witnesses = weight ? 'Weighted witness cells' : isOptimal ? 'Maximum set of witness cells' : 'Witness cells';
  return {
    size: String(count),
    method: PUBLISHED_METHOD,
    proof: coverProof(cover),
    isOptimal,
    fields: () => ({ size: count, optimal: isOptimal, lowerBound, readAs: reading.readAs }),
    generators: isOptimal
      ? rectangleListing(cover, 'Minimum rectangle cover')
      : {
          ...rectangleListing(cover, `Rectangle cover, where the minimum is ${bounds}`),
          headline: `${bounds} rectangles`,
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
