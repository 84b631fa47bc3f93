import { isCell } from '../formats/picture/read';
import type { Reading, Shape } from '../formats/types';
import type { Edit } from '../text/span';
import { Splice } from '../text/splice';
import type { Outcome } from './types';

/** Flips a picture left to right, within the columns that its cells span. */
export function mirrorPicture({ text, problem, counts }: Reading<Shape>): Outcome {
  const { runs: entries, rows } = problem;
  if (counts.error > 0) return { refused: 'Correct the errors in this picture before mirroring it.' };
  const low = entries.from.reduce((least, x) => Math.min(least, x), Infinity);
  const high = entries.to.reduce((most, x) => Math.max(most, x), 0);
  const drawn = Array.from(rows.start.keys()).filter((y) => rows.firstRun[y] < rows.firstRun[y + 1]);
  const rowAt = (y: number) => text.slice(rows.start[y], rows.start[y] + rows.width[y]);
  const gap = drawn.some((y) => rowAt(y).includes('.')) ? '.' : ' ';
  // Rows that stop at their last cell go on doing so; rows that fill a frame go on filling it.
  const ragged =
    drawn.some((y) => rows.width[y] < high) && drawn.every((y) => isCell(rowAt(y).charCodeAt(rows.width[y] - 1)));
  if (drawn.length * (high - low) > 2 ** 28) return { refused: 'The mirror image of this picture would be too large.' };

  const edits = drawn.map((y): Edit => {
    const flipped = Array.from(
      rowAt(y)
        .slice(low, high)
        .padEnd(high - low, gap),
    ).reverse();
    if (ragged || gap === ' ') flipped.length = flipped.findLastIndex((cell) => isCell(cell.charCodeAt(0))) + 1;
    return { start: rows.start[y] + low, end: rows.start[y] + Math.min(high, rows.width[y]), text: flipped.join('') };
  });
  return { edits: new Splice(text).replaceAll(edits).finish().edits };
}
