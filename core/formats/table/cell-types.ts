import { durationIn } from '../../axis/durations';
import { isDashedDate, isMoment, readPoint } from '../../axis/moments';
import type { DateOrder } from '../../axis/types';
import { areWeekdays, isSureWeekday, weekdayOf } from '../../axis/weekdays';
import type { ReadOptions } from '../../options';
import { Excerpt, Fault } from '../../text';
import { isErrorCell } from '../notation/comment';
import { readOpenEnded } from '../notation/open-ended';
import { readWholeInterval } from '../notation/whole';
import { isCode, midnightIn, weekdaysIn } from '../rows/days';
import { isNoEnd, type NoEnd } from '../rows/no-end';
import { isChromosome } from '../rows/tracks';
import { END_WORDS, START_WORDS, type Titles } from './titles';

/** What a cell holds. A time or a date goes by the kind of its axis, and `times` is an interval of clock times. */
export type CellType = (typeof CELL_TYPES)[number];

/** The types of cell. Of two that are equally common in a column, the earlier is taken: `1400` beside `14:00` is the slip. */
const CELL_TYPES = [
  'clock',
  'calendar',
  'timestamp',
  'week',
  'chromosome',
  'number',
  'weekday',
  'times',
  'interval',
  'text',
  'empty',
] as const;

export const isPointType = (type: CellType) => ['number', 'clock', 'calendar', 'timestamp', 'week'].includes(type);
export const isIntervalType = (type: CellType) => type === 'times' || type === 'interval';
export const isDayType = (type: CellType) => type === 'calendar' || type === 'weekday';

export function typeOfCell(text: string): CellType {
  if (isCode(text)) return isChromosome(text) ? 'chromosome' : 'text';
  if (/^(?:-|n\/?a|na[nt])$/i.test(text) || isNoEnd(text) || isErrorCell(text)) return 'empty';
  if (weekdayOf(text) !== undefined) return 'weekday';
  if (isChromosome(text)) return 'chromosome';
  if (text.length > 400 || !/\d|noon|midnight/i.test(text)) return 'text';
  const cell = new Excerpt(text, 0);
  const point = readPoint(cell, 'decimal');
  if (!(point instanceof Fault)) return isMoment(point) ? (point.spelling.kind as CellType) : 'number';
  if (/^\d{1,3},\d{3}$/.test(text)) return 'number';
  const end = readWholeInterval(cell)?.left ?? (readOpenEnded(cell, readWholeInterval) as NoEnd | undefined)?.other;
  return !end ? 'text' : isMoment(end) && end.spelling.kind === 'clock' ? 'times' : 'interval';
}

/** The type of at least half of the cells that are not empty. */
export function typeOfCells(texts: readonly string[]): CellType {
  const types: CellType[] = [];
  let words = 0;
  for (const text of texts) {
    const type = typeOfCell(text);
    if (type !== 'empty') types.push(type);
    if (type === 'text' && 2 * ++words > texts.length) return 'text';
  }
  const isMost = (type: CellType) => 2 * types.filter((each) => each === type).length >= types.length;
  return types.length === 0 ? 'empty' : (CELL_TYPES.find(isMost) ?? 'text');
}

const isTimeOfDay = (text: string) => ['clock', 'times'].includes(typeOfCell(text));

/** Whether each text is one weekday: not "Mon-Fri", and not people such as Mo and Sam. */
function holdsOneWeekdayEach(texts: readonly string[], isCalledDay: boolean): boolean {
  const names = texts.filter((text) => weekdayOf(text) !== undefined);
  if (texts.some((text) => !names.includes(text) && weekdaysIn(text) !== '')) return false;
  const areAll = areWeekdays(texts.filter((text) => typeOfCell(text) !== 'empty'));
  return isCalledDay || names.every(isSureWeekday) || (areAll && new Set(names.map(weekdayOf)).size > 1);
}

/** Some rows of a table, and what each column holds in them. */
export class Sample {
  readonly types: CellType[];

  constructor(
    readonly titles: Titles,
    readonly rows: readonly (readonly string[])[],
    { points, dates }: ReadOptions = {},
  ) {
    const hasTimes = () => rows.some((row) => row.some(isTimeOfDay));
    this.types = titles.columns.map((column) => {
      const texts = this.textsIn(column);
      const type = typeOfCells(texts);
      const isCalledDay = titles.has(column, 'day');
      if (type === 'weekday') return holdsOneWeekdayEach(texts, isCalledDay) ? type : 'text';
      if (type === 'timestamp' && isCalledDay && texts.every(midnightIn) && hasTimes()) return 'calendar';
      const areMost = (holds: (text: string) => unknown) =>
        type === 'text' && 2 * texts.filter(holds).length >= texts.length;
      // These two spellings are codes as often as not, so they count only under a title that expects them.
      if (titles.has(column, 'length') && areMost((text) => durationIn(new Excerpt(text, 0)))) return 'clock';
      if (dates && titles.has(column, ...START_WORDS, ...END_WORDS, 'day') && areMost(isDashedDate)) return 'calendar';
      if (type !== 'number' || points === 'numbers') return type;
      const areDates = texts.every(
        (text) => !/\d/.test(text) || /^(?:1[5-9]|2\d|99)\d\d(?:0[1-9]|1[0-2])[0-3]\d$/.test(text),
      );
      if (areDates && (points === 'dates' || isCalledDay)) return 'calendar';
      const isEnd = titles.has(column, 'start', 'end', 'rareStart', 'rareEnd', 'time');
      return points === 'times' && isEnd && !isCalledDay ? 'clock' : type;
    });
  }

  /** The sampled cells of a column that are not empty. */
  textsIn(column: number): string[] {
    return this.rows.map((row) => row[column]).filter(Boolean);
  }

  columnsOf(holds: (type: CellType) => boolean): number[] {
    return this.titles.columns.filter((column) => holds(this.types[column]));
  }

  most(holds: (row: readonly string[]) => boolean): boolean {
    return this.rows.length > 0 && 2 * this.rows.filter(holds).length >= this.rows.length;
  }
}

/** NaN for a cell that holds no point. */
export function numberIn(text = '', order?: DateOrder): number {
  const point = readPoint(new Excerpt(text, 0), 'decimal');
  if (point instanceof Fault) return NaN;
  const isSwapped = order ? order === 'month-first' : Number.isNaN(point.value);
  return isMoment(point) && isSwapped ? (point.swapped ?? point.value) : point.value;
}
