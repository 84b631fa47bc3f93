import { DAY } from '../../axis/clock';
import { numberIn, type Sample } from './cell-types';
import type { EndPair } from './ends';
import type { Roles } from './layout';

// Columns of lengths, in place of the right end or beside it.

/** Why the lengths in a column cannot be added to the starts, if they cannot. */
export function questionOnLength(sample: Sample, start: number, length: number): string | undefined {
  const { titles, types } = sample;
  const [startUnit, { unit, unclear }] = [titles.notesOf(start).unit, titles.notesOf(length)];
  if (types[start] === 'number')
    return startUnit && unit && startUnit !== unit
      ? 'The start and the length are in different units. Give both in one.'
      : undefined;
  // Where the starts are minutes and seconds too, both are read on the same larger scale.
  const isShort = (column: number) => sample.most((row) => /^\d+:\d\d$/.test(row[column]));
  if (/(?<!:)\bm+:s+\b/i.test(titles.texts[length]) && isShort(length) && !isShort(start))
    return 'A length such as 3:20 is read as hours and minutes. Write it as 0:03:20.';
  return (unit ?? unclear) && unit?.seconds === undefined && types[length] === 'number'
    ? 'This title names no unit of a fixed length, such as days or minutes. Use one, or give the ends.'
    : undefined;
}

/** A column that in most rows counts the points from one end to the other, with the last or without it. */
export function sizeColumn(
  sample: Sample,
  { start, end }: EndPair,
  isFree: (column: number) => boolean,
): { size: Roles['size']; closed: boolean } | undefined {
  const { titles, types, rows } = sample;
  const isDated = types[start.column] === 'calendar';
  for (const column of isDated || types[start.column] === 'number' ? titles.with('length').filter(isFree) : []) {
    const seconds = titles.notesOf(column).unit?.seconds;
    const exceedsBy = (more: number) => (row: readonly string[]) => {
      const length = numberIn(row[column]) * (isDated ? (seconds ?? DAY) / DAY : 1);
      const spans = (['day-first', 'month-first'] as const).map(
        (order) => numberIn(row[end.column], order) - numberIn(row[start.column], order),
      );
      return Number.isInteger(length) && spans.includes(length - more);
    };
    const [open, closed] = [0, 1].map((more) => rows.filter(exceedsBy(more)).length);
    // A "team size" may fit a row or two by chance.
    const needed = titles.words[column].length === 1 ? rows.length / 2 : Math.max(2, 0.75 * rows.length);
    if (open !== closed && Math.max(open, closed) >= needed)
      return { size: { column, seconds }, closed: closed > open };
  }
  return undefined;
}
