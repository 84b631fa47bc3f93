import { checkRanks } from '../../certificate/line';
import { checkRectangles, checkWitnessCell, type Bitmap } from '../../certificate/shape';
import { withFindings } from '../../formats/findings';
import { offsetOf } from '../../formats/picture/places';
import type { Reading, Rows, Shape } from '../../formats/types';
import { rank } from '../../solver/ranks';
import { Direction, planCover, type Plan } from '../../solver/shape/plan';
import { onLine } from '../family/solve';
import { certify, type Analysis, type Progress } from '../types';

/** Each generator becomes the tallest rectangle over its columns, and each witness a cell in the row of its run. */
export function coverShape(reading: Reading<Shape>, progress: Progress): Analysis {
  const { runs: entries, rows } = reading.problem;
  const plan = planCover({
    left: new Int32Array(entries.from),
    right: new Int32Array(entries.to),
    firstRun: rows.firstRun,
  });
  const { family, direction } = plan;
  const given = {
    from: new Float64Array(family.from),
    to: new Float64Array(family.to),
    track: new Int32Array(family.piece),
  };
  const ranking = rank(given.from, given.to, given.track);
  certify(checkRanks(ranking, given));
  const { generators, members, witnesses } = onLine(ranking, progress);

  const bitmap = bitmapOf(reading, plan);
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
  const rectangles = { left, right, top, bottom };
  certify(checkRectangles(bitmap, rectangles));
  return {
    kind: 'shape',
    reading: withFindings(reading, 'error', unsolvableErrors(rows, plan)),
    cover: { rectangles, cells: { x, y } },
  };
}

/** The picture without the pieces that cannot be solved. */
function bitmapOf({ text, problem: { runs: entries, rows, ink } }: Reading<Shape>, plan: Plan): Bitmap {
  const { start, width } = rows;
  const hidden = plan.unsolvable.length > 0 ? new Uint8Array(text.length) : undefined;
  if (hidden) {
    plan.pieceOfRun.forEach((piece, run) => {
      if (plan.direction[piece] === Direction.Unsolvable) hidden.fill(1, entries.start[run], entries.end[run]);
    });
  }
  return {
    height: start.length,
    width: (y) => width[y],
    has: (x, y) => ink.includes(text[offsetOf(rows, x, y)]) && !hidden?.[offsetOf(rows, x, y)],
  };
}

function unsolvableErrors({ start, line, width }: Rows, { unsolvable }: Plan) {
  return unsolvable.map(({ row, column }) => {
    const gap = start[column.from] + Math.min(column.at, width[column.from]);
    return {
      start: start[row.at] + row.from,
      end: start[row.at] + row.to,
      message:
        `This piece is broken both ways: across this row, and down column ${column.at + 1} at line ${line[column.from] + 1}. ` +
        'It can be covered only if all its columns, or all its rows, are unbroken. The general problem is NP-hard.',
      related: {
        start: gap,
        end: gap + Number(column.at < width[column.from]),
        message: `Column ${column.at + 1} is broken here.`,
      },
    };
  });
}
