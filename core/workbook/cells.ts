// The values of cells, from what a sheet stores for them.
import { showsTime, type Shown } from './styles';

export const DAY = 86_400;

/** A date, perhaps with a time, in seconds since 1970. */
export interface Dated {
  readonly seconds: number;
  readonly shown: Shown;
}

/** All but a date is spelled at once. How a date is spelled depends on the others in its column. */
export type Cell = string | Dated;

/** The readers of tables know this text, as they know a spreadsheet's own errors. */
export const NO_STORED_VALUE = '#N/A (formula with no value)';

const OUT_OF_RANGE = '#NUM!';
const LAST_SECOND = Date.UTC(10_000, 0) / 1000;
const FIRST_SECOND = Date.parse('0001-01-01') / 1000;
/** A time with no date counts from the workbook's first day. Up to so many days, it is a time of day or a length. */
const LONGEST_LENGTH = 366 * DAY;
/** Days before this one are off by one, since the 1900 system counts a 29 February that there was not. */
const MARCH_1900 = 61;

export function numberCell(value: number, shown: Shown, is1904: boolean): Cell {
  // A spreadsheet shows 15 digits, and hides the double's noise after them.
  if (shown === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  const seconds = Math.round(value * DAY);
  if (seconds >= 0 && seconds < (showsTime(shown) ? LONGEST_LENGTH : DAY)) return clockText(seconds);
  const origin = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, value > 0 && value < MARCH_1900 - 1 ? 31 : 30);
  return dated(origin / 1000 + seconds, shown);
}

function dated(seconds: number, shown: Shown): Cell {
  return seconds >= FIRST_SECOND && seconds < LAST_SECOND ? { seconds, shown } : OUT_OF_RANGE;
}

const ISO_CELL = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?Z?$/;

/** A cell of the type `d`. It has no zone, so the machine's plays no part. Any other text is left as it is. */
export function isoCell(text: string, shown: Shown): Cell {
  const [isIso, date, hours = '0', minutes = '0', seconds = '0'] = (ISO_CELL.exec(text) ?? []) as (
    string | undefined
  )[];
  if (!isIso) return text;
  const time = Math.round(3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
  // Some writers put a time of day on the day before the first.
  if (date === undefined || /^1899-12-3[01]$/.test(date)) return clockText(time);
  return dated(Date.parse(date) / 1000 + time, shown);
}

export function clockText(seconds: number): string {
  const two = (count: number) => String(count).padStart(2, '0');
  const minutes = `${two(Math.floor(seconds / 3600))}:${two(Math.floor(seconds / 60) % 60)}`;
  return seconds % 60 === 0 ? minutes : `${minutes}:${two(seconds % 60)}`;
}
