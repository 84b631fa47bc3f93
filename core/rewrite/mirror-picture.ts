import { offsetOf } from '../formats/picture/places';
import type { Reading, Shape } from '../formats/types';
import { Splice, type Edit } from '../text';
import type { Outcome } from './types';

/** Flips a picture left to right, within the columns that its cells span. */
export function mirrorPicture({ text, problem, counts }: Reading<Shape>): Outcome {
  const { runs: entries, rows, ink } = problem;
  if (counts.error > 0) return { refused: 'Correct the errors in this picture before mirroring it.' };
  const low = entries.from.reduce((least, x) => Math.min(least, x), Infinity);
  const high = entries.to.reduce((most, x) => Math.max(most, x), 0);
  const drawn = Array.from(rows.start.keys()).filter((y) => rows.firstRun[y] < rows.firstRun[y + 1]);
  if (rows.offsets) {
    if (rows.isPadded || drawn.some((y) => rows.width[y] < high))
      return { refused: 'Give all rows the same length before mirroring them.' };
    const splice = new Splice(text);
    const cellAt = (x: number, y: number) => {
      const at = offsetOf(rows, x, y);
      return /^-?\d+|^./.exec(text.slice(at, at + (rows.longestTile ?? 1)))?.[0] ?? '';
    };
    for (const y of drawn) {
      for (let x = low; x < high; x++)
        splice.replace(offsetOf(rows, x, y), offsetOf(rows, x, y) + cellAt(x, y).length, cellAt(low + high - 1 - x, y));
    }
    return { edits: splice.finish().edits };
  }
  const rowAt = (y: number) => text.slice(rows.start[y], rows.start[y] + rows.width[y]);
  const gap = ['.', '0', '□'].find((mark) => drawn.some((y) => rowAt(y).includes(mark))) ?? ' ';
  // If rows are written without trailing gaps, so are the mirrored rows. Otherwise they keep their full width.
  const ragged =
    drawn.some((y) => rows.width[y] < high) && drawn.every((y) => ink.includes(rowAt(y)[rows.width[y] - 1]));
  if (drawn.length * (high - low) > 2 ** 28) return { refused: 'The mirror image of this picture would be too large.' };

  const edits = drawn.map((y): Edit => {
    const flipped = Array.from(
      rowAt(y)
        .slice(low, high)
        .padEnd(high - low, gap),
    ).reverse();
    if (ragged || gap === ' ') flipped.length = flipped.findLastIndex((cell) => ink.includes(cell)) + 1;
    return { start: rows.start[y] + low, end: rows.start[y] + Math.min(high, rows.width[y]), text: flipped.join('') };
  });
  return { edits: new Splice(text).replaceAll(edits).finish().edits };
}
