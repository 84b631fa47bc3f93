import { isMoment, readPoint } from '../../axis/moments';
import type { DateOrder } from '../../axis/types';
import { Fault, type Excerpt } from '../../text/excerpt';
import type { Fix } from '../types';
import type { Titles } from './titles';

/** The first rows of a table, cell by cell. */
export type Sample = readonly (readonly Excerpt[])[];

export const SAMPLE_ROWS = 50;

/** A choice that the reader has made about a column. */
export interface Doubt {
  readonly severity: 'warning' | 'hint';
  readonly column: number;
  readonly message: string;
  readonly fixes: readonly Fix[];
}

/** NaN for a cell that holds no point. */
export function numberIn(cell: Excerpt, order?: DateOrder): number {
  const point = readPoint(cell, 'decimal');
  if (point instanceof Fault) return NaN;
  if (!isMoment(point)) return point.value;
  const { value } = point.spelling.read(point.text, order ?? 'day-first');
  return Number.isNaN(value) && !order ? numberIn(cell, 'month-first') : value;
}

export function most(sample: Sample, holds: (row: readonly Excerpt[]) => boolean): boolean {
  return sample.length > 0 && 2 * sample.filter(holds).length >= sample.length;
}

export function columnsWhere(titles: Titles, sample: Sample, holds: (cell: Excerpt) => boolean): number[] {
  return [...titles.texts.keys()].filter((column) => most(sample, (row) => holds(row[column])));
}

/** The different texts in a column. */
export function textsIn(sample: Sample, column: number): string[] {
  return [...new Set(sample.map((row) => row[column].text))].filter((text) => text !== '');
}
