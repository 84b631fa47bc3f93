// Columns of days that stand beside times of day, and are not read with them.
import type { DateOrder } from '../../axis/types';
import { weekdayOf } from '../../axis/weekdays';
import { withoutMidnight } from '../rows/days';
import { isDayType, numberIn, type Sample } from './cell-types';
import { columnsOfPair, dayOfRow, type EndPair } from './ends';

/** The columns that would give the day of the start and of the end. Undefined if there is neither. */
export function looseDaysOf(sample: Sample, pair: EndPair): { start?: number; end?: number } | undefined {
  const { titles } = sample;
  const isFree = (column: number) => !columnsOfPair(pair).includes(column);
  const start = dayOfRow(sample, pair.start.column, isFree);
  const end = sample
    .columnsOf(isDayType)
    .find((column) => isFree(column) && titles.has(column, 'end', 'rareEnd') && !titles.has(column, 'otherDate'));
  return (start ?? end) === undefined ? undefined : { start, end };
}

/** The fewest days that can lie between two dates or weekdays, whichever way round they are meant. NaN if they are none. */
export function daysBetween(first: string, last: string, order?: DateOrder): number {
  const [from, to] = [first, last].map(weekdayOf);
  if (from !== undefined && to !== undefined) return (to - from + 7) % 7;
  const spans = (order ? [order] : (['day-first', 'month-first'] as const))
    .map((each) => numberIn(withoutMidnight(last), each) - numberIn(withoutMidnight(first), each))
    .filter((days) => days >= 0);
  return spans.length > 0 ? Math.min(...spans) : NaN;
}
