import { checkRanks } from '../../certificate/line';
import { checkRectangles, checkWitnessCell, widthOf, type Bitmap } from '../../certificate/shape';
import { checkLowerBound } from '../../certificate/weighted-cells';
import { withFindings } from '../../formats/findings';
import { bitmapOf } from '../../formats/picture/bitmap';
import { spanOfCells } from '../../formats/picture/places';
import type { Message, Reading, Shape } from '../../formats/types';
import { rank } from '../../solver/ranks';
import type { Boxes, Mask, Places } from '../../solver/shape/outline';
import { Direction, planCover, type Plan } from '../../solver/shape/plan';
import { coverAnyShape, MAX_PAIRS, type WeightedCover } from '../../solver/shape/solve-any';
import { totalOf } from '../../solver/shape/solve-part';
import { upperBound } from '../../solver/sort';
import { grouped, TOP } from '../../text';
import { onLine } from '../family/solve';
import { certify, type Analysis, type Cover, type LoadedOptimiser, type Progress } from '../types';

/** Width times height, of a picture with a piece that is broken both ways. */
const MAX_AREA = 10_000_000;
const BROKEN = 'This piece has a gap in a row and in a column.';

export function coverShape(reading: Reading<Shape>, progress: Progress, optimiser?: LoadedOptimiser): Analysis {
  const { runs, rows } = reading.problem;
  const plan = planCover({ left: new Int32Array(runs.from), right: new Int32Array(runs.to), firstRun: rows.firstRun });
  const bitmap = bitmapOf(reading);
  const simple = coverByIntervals(plan, bitmap, progress);
  if (plan.brokenRows.length === 0) {
    certify(checkRectangles(bitmap, simple.rectangles));
    return { kind: 'shape', reading, cover: simple };
  }

  const width = widthOf(bitmap);
  if (width * bitmap.height > MAX_AREA) {
    const limit = `A picture with such a piece may have ${grouped(MAX_AREA)} cells and gaps, and this one has ${grouped(width)} × ${grouped(bitmap.height)}.`;
    return withoutBrokenPieces(reading, plan, simple, limit);
  }
  const effort = {
    ...(optimiser instanceof Error ? { budget: 0 } : { optimiser }),
    progress: (fraction: number) => progress('Solving', fraction),
  };
  const rest = coverAnyShape(maskOf(reading.problem, plan, width), effort);
  if (!rest) {
    const limit = `Its rectangles overlap in more than ${grouped(MAX_PAIRS)} places, which is the limit. Scale the picture down.`;
    return withoutBrokenPieces(reading, plan, simple, limit);
  }
  const cover = together(simple, rest);
  progress('Checking', 0);
  certify(checkRectangles(bitmap, cover.rectangles) ?? checkLowerBound(bitmap, cover.cells, cover.lowerBound));
  if (!(optimiser instanceof Error)) return { kind: 'shape', reading, cover };
  const message = `The optimiser could not start, so this cover is a greedy one (${optimiser.message}).`;
  return { kind: 'shape', reading: withFindings(reading, [{ ...TOP, code: 'no-optimiser', message }]), cover };
}

/** Each generator becomes the tallest rectangle over its columns, and each witness a cell in the row of its run. */
function coverByIntervals(plan: Plan, bitmap: Bitmap, progress: Progress): Cover {
  const { family, direction } = plan;
  const given = {
    from: new Float64Array(family.from),
    to: new Float64Array(family.to),
    track: new Int32Array(family.piece),
  };
  const ranking = rank(given.from, given.to, given.track);
  certify(checkRanks(ranking, given));
  const { generators, members, witnesses } = onLine(ranking, progress);

  const [left, right, top, bottom, x, y] = Array.from({ length: 6 }, () => new Int32Array(members.length));
  const { coordinates, tracks } = ranking;
  for (let i = 0; i < members.length; i++) {
    const piece = tracks?.[generators.left[i]] ?? 0;
    const along = [coordinates[generators.left[i]], coordinates[generators.right[i]]] as const;
    const across = plan.extent(piece, ...along);
    [left[i], right[i], top[i], bottom[i]] =
      direction[piece] === Direction.Down ? [...across, ...along] : [...along, ...across];

    const run = members[i];
    const upright = direction[family.piece[run]] === Direction.Down;
    const point = coordinates[witnesses[i] + 1] - 1;
    [x[i], y[i]] = upright ? [family.at[run], point] : [point, family.at[run]];
    certify(checkWitnessCell(bitmap, { x: x[i], y: y[i], from: family.from[run], to: family.to[run], upright }));
  }
  return { rectangles: { left, right, top, bottom }, cells: { x, y }, lowerBound: members.length };
}

function isBroken({ direction, pieceOfRun }: Plan, run: number): boolean {
  return direction[pieceOfRun[run]] === Direction.Neither;
}

/** The pieces that are broken both ways. */
function maskOf({ runs, rows: { firstRun } }: Shape, plan: Plan, width: number): Mask {
  const height = firstRun.length - 1;
  const cells = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let run = firstRun[y]; run < firstRun[y + 1]; run++)
      if (isBroken(plan, run)) cells.fill(1, y * width + runs.from[run], y * width + runs.to[run]);
  }
  return { width, height, cells };
}

function together(simple: Cover, { rectangles, cells }: WeightedCover): Cover {
  const side = (name: keyof Boxes) => Int32Array.from([...simple.rectangles[name], ...rectangles[name]]);
  const place = (name: keyof Places) => Int32Array.from([...simple.cells[name], ...cells[name]]);
  const weight = Float64Array.from([...simple.cells.x.map(() => 1), ...cells.weight]);
  return {
    rectangles: { left: side('left'), right: side('right'), top: side('top'), bottom: side('bottom') },
    cells: { x: place('x'), y: place('y'), weight: weight.some((each) => each < 1) ? weight : undefined },
    lowerBound: Math.ceil(totalOf(weight)),
  };
}

/** Past a limit such pieces get an error, and the others are still covered. */
function withoutBrokenPieces(reading: Reading<Shape>, plan: Plan, cover: Cover, limit: string): Analysis {
  const { rows } = reading.problem;
  const whole = bitmapOf(reading);
  const runAt = (x: number, y: number) =>
    upperBound(reading.problem.runs.to, x, rows.firstRun[y], rows.firstRun[y + 1]);
  const has = (x: number, y: number) => whole.has(x, y) && !isBroken(plan, runAt(x, y));
  certify(checkRectangles({ ...whole, has }, cover.rectangles));
  const [{ at, from, to }] = plan.brokenRows;
  const error: Message = { ...spanOfCells(rows, from, to, at), code: 'too-large', message: `${BROKEN} ${limit}` };
  return { kind: 'shape', reading: withFindings(reading, [error]), cover };
}
