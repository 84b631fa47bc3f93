import { add, decimalText, numberText, parseDecimal, type Excerpt, type Fault } from '../text';
import { SPELLINGS } from './axes';
import { DATES } from './calendar';
import { DAY } from './clock';
import { looksNumeric, plainNumberAt, readEndpoint, type Comma, type Numeral } from './numerals';
import { TIMESTAMPS } from './timestamp';
import { Moment, type MomentReader, type Spelling } from './types';
import { WEEK_TIMES } from './week';
import { weekdayOf } from './weekdays';

/** An end of an interval as it is written. */
export type Point = Numeral | Moment;

const LONGEST_MOMENT = 80;
const WHOLE = new RegExp(`^(?:${SPELLINGS.map(({ pattern }) => `(${pattern})`).join('|')})$`, 'iu');
/** Among other text, a weekday before a time is a name, unless the next time has one too. */
const AMONG_TEXT = SPELLINGS.flatMap((spelling) => (spelling === WEEK_TIMES ? [] : spelling.pattern)).join('|');
const within = (pattern: string) =>
  new RegExp(String.raw`(?<![\p{L}\d]|\d[:.])(?:${pattern})(?![\p{L}\d]|[:.]\d)`, 'giu');
const [WITHIN, WEEK_WITHIN] = [AMONG_TEXT, WEEK_TIMES.pattern].map(within);
/** A quick test, since compiling the whole pattern takes longer than solving a small file. */
const MAY_BE_WHOLE = /^\d|^[a-z]{3}\D*\d|(?:noon|midnight)$/i;
/** Every spelling has one of these, and most lines of numbers have none. */
const DISTINCTIVE =
  /\d[:/]\d|\d{8}T\d|\d-\d\d?-|\d{4}-[01]|\.\s?\d\d?\.|\d ?[ap]\.?m|\dh|noon|midnight|[a-z]{3}\.?,?[-/ ]?\d{4}|[a-z]{3}\.? \d\d?\D{1,4}\d{4}|-[a-z]{3}-/i;

export function isMoment(point: Point): point is Moment {
  return point instanceof Moment;
}

/** How to read all the texts that differ from `model` only in their digits. */
interface Form {
  readonly model: string;
  readonly spelling: Spelling;
  readonly read: MomentReader;
}

/** A file has few forms, so the patterns run once for each and not once for each cell. They go by a hash. */
const forms = new Map<number, Form>();
let lastForm: Form | undefined;
const MOST_FORMS = 10_000;
const runs = new Float64Array(LONGEST_MOMENT);
export const isDigit = (code: number) => code >= 0x30 && code <= 0x39;

/** Puts the values of a text's runs of digits into `runs`, and gives the hash of its form. */
function scanRuns(text: string, start: number, end: number): number {
  let [hash, count, value] = [0, 0, -1];
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code)) runs[count] = value = (value < 0 ? 0 : 10 * value) + code - 0x30;
    else if (value >= 0) [count, value] = [count + 1, -1];
    hash = (Math.imul(hash, 131) + (isDigit(code) ? 0x30 : code)) & 0x3fffffff;
  }
  return hash;
}

/** Whether a part of a text has this form. If so, its digits are in `runs`. */
function scanAs({ model }: Form, text: string, start: number, end: number): boolean {
  if (model.length !== end - start) return false;
  for (let i = 0, run = -1, value = -1; i < model.length; i++) {
    const code = text.charCodeAt(start + i);
    if (isDigit(code) ? !isDigit(model.charCodeAt(i)) : code !== model.charCodeAt(i)) return false;
    if (isDigit(code) && value < 0) run++;
    value = isDigit(code) ? 10 * Math.max(0, value) + code - 0x30 : -1;
    if (value >= 0) runs[run] = value;
  }
  return true;
}

/** The time or date that a part of a text is, all of it. `offset` is where that text starts in the file. */
export function momentAt(text: string, start: number, end: number, offset = 0): Moment | undefined {
  if (end - start > LONGEST_MOMENT) return undefined;
  const written = text.slice(start, end);
  const form = lastForm && scanAs(lastForm, text, start, end) ? lastForm : formOf(written);
  if (!form) return undefined;
  lastForm = form;
  const moment = new Moment(form.spelling, written, offset + start, offset + end);
  return form.read(runs, moment) ? moment : undefined;
}

/** Leaves the text's digits in `runs`. */
function formOf(written: string): Form | undefined {
  const hash = scanRuns(written, 0, written.length);
  const known = forms.get(hash);
  if (known && scanAs(known, written, 0, written.length)) return known;
  const match = MAY_BE_WHOLE.test(written) && !looksNumeric(written) && WHOLE.exec(written);
  if (!match) return undefined;
  scanRuns(written, 0, written.length);
  const spelling = SPELLINGS[match.findLastIndex((group) => group !== undefined) - 1];
  // A slice would keep the whole file in memory.
  const model = [...written].join('');
  const form = { model, spelling, read: spelling.readerOf(model) };
  if (forms.size === MOST_FORMS) forms.clear();
  forms.set(hash, form);
  return form;
}

export function momentIn({ text, start }: Excerpt): Moment | undefined {
  return momentAt(text, 0, text.length, start);
}

/** The first few times and dates within a text. */
export function scanMoments({ text, start }: Excerpt, limit: number): Moment[] {
  const found: Moment[] = [];
  if (!DISTINCTIVE.test(text)) return found;
  const pattern = text.match(WEEK_WITHIN)?.length === 2 ? WEEK_WITHIN : WITHIN;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match && found.length < limit; match = pattern.exec(text)) {
    const moment = momentAt(text, match.index, match.index + match[0].length, start);
    if (moment) found.push(moment);
  }
  return found;
}

/** A number, a time or a date. */
export function readPoint(source: Excerpt, comma: Comma = 'none'): Point | Fault {
  const { text, start } = source;
  return plainNumberAt(text, 0, text.length, comma, start) ?? momentIn(source) ?? readEndpoint(source, comma);
}

const compactReaders = new Map<string, MomentReader>();

/** What is a number too, such as `0630`, `06.30` or `20310301`, read as a time or a date. */
export function compactMoment(spelling: Spelling, digits: string, { start, end }: Numeral): Moment {
  const key = spelling.kind + digits.length + (digits.includes('.') ? '.' : '');
  const read = compactReaders.get(key) ?? spelling.readerOf(digits);
  compactReaders.set(key, read);
  const moment = new Moment(spelling, digits, start, end);
  scanRuns(digits, 0, digits.length);
  read(runs, moment);
  return moment;
}

/** As in `25-03-31`, where even the year could be first. It is read only once the user has given the order. */
export const isDashedDate = (text: string) => /^\d\d?-\d\d?-\d\d$/.test(text);

export function dashedDateIn({ text, start, end }: Excerpt): Moment | undefined {
  if (!isDashedDate(text)) return undefined;
  const moment = new Moment(DATES, text, start, end);
  scanRuns(text, 0, text.length);
  DATES.readerOf(text)(runs, moment);
  return moment;
}

/**
 * The end of an ISO 8601 interval that gives only its time, as in `2031-04-15T09:00/15:00`.
 * The rest is the start's, or the next day's for an earlier time.
 */
export function onDayOf(start: Moment, time: Moment): Moment {
  const moment = Object.assign(new Moment(start.spelling, start.text, 0, 0), start, {
    start: time.start,
    end: time.end,
  });
  const after = (x: number) => {
    const onSameDay = Math.floor((x + start.offset) / DAY) * DAY - start.offset + time.value;
    return onSameDay < x ? onSameDay + DAY : onSameDay;
  };
  moment.value = after(start.value);
  if (start.swapped !== undefined) moment.swapped = after(start.swapped);
  moment.fraction = time.fraction;
  moment.unit = time.unit;
  return moment;
}

/** The name of a weekday, as a day of the week's axis. */
export function weekdayIn({ text, start, end }: Excerpt): Moment | undefined {
  const day = weekdayOf(text);
  if (day === undefined) return undefined;
  const moment = new Moment(WEEK_TIMES, text, start, end);
  moment.value = day;
  return moment;
}

/** A time of day, so many days after a date or a weekday. It stands where the time does. */
export function onDay(day: Moment, time: Moment, daysLater: number): Moment {
  const moment = new Moment(day.spelling === WEEK_TIMES ? WEEK_TIMES : TIMESTAMPS, time.text, time.start, time.end);
  moment.value = (day.value + daysLater) * DAY + time.value;
  if (day.swapped !== undefined) moment.swapped = (day.swapped + daysLater) * DAY + time.value;
  moment.fraction = time.fraction;
  moment.unit = time.unit;
  moment.meridiem = time.meridiem;
  moment.hasShortYear = day.hasShortYear;
  moment.hasZone = day.spelling === WEEK_TIMES ? undefined : false;
  moment.dayText = day.text;
  return moment;
}

/** Whole seconds and the digits after their point. `digits` is set if the nearest double prints as another number. */
export function withFraction(whole: number, fraction: string): { value: number; digits?: string } {
  const scale = 10 ** fraction.length;
  if (Math.abs(whole) * scale < 1e14) return { value: (whole * scale + Number(fraction)) / scale };
  const digits = decimalText(add({ units: BigInt(whole), places: 0 }, parseDecimal(`0.${fraction}`)));
  return { value: Number(digits), digits: numberText(Number(digits)) === digits ? undefined : digits };
}
