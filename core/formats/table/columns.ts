import { isWeekday } from '../../axis/dates';
import { isMoment, momentIn, readPoint, scanMoments } from '../../axis/moments';
import { looksNumeric } from '../../axis/numerals';
import type { DateOrder } from '../../axis/types';
import { Fault, type Excerpt } from '../../text/excerpt';
import { quoted } from '../../text/words';
import type { ColumnChoice } from '../options';
import type { LengthUnit } from '../rows/item';
import { lengthOn } from '../rows/times';
import type { Fix } from '../types';
import { readWholeInterval } from './row';
import type { EndPair, Titles } from './titles';

/** The role of each column of a table. One that it lacks is -1. */
export interface ColumnRoles {
  /** Equal when one column holds whole intervals. */
  readonly from: number;
  readonly to: number;
  /** Set when `to` holds a length. */
  readonly length?: LengthUnit;
  readonly closedRight?: boolean;
  readonly name: number;
  readonly track: number;
  /** A column that gives the length as well, and so shows whether the ends are closed. */
  readonly size?: LengthUnit & { readonly column: number };
  /** Whether the ends were found by what the cells hold, not by their titles. */
  readonly isInferred: boolean;
}

export interface Doubt {
  readonly severity: 'warning' | 'hint';
  readonly column: number;
  readonly message: string;
  readonly fixes: readonly Fix[];
}

/** Either the columns are settled, or the user must be asked. */
export type ColumnVerdict =
  | { readonly roles: ColumnRoles; readonly doubts: readonly Doubt[] }
  | { readonly question: string; readonly column?: number; readonly fixes: readonly Fix[] };

/** The first rows of a table, cell by cell. */
export type Sample = readonly (readonly Excerpt[])[];

const MAX_OFFERED = 6;

/** Undefined when neither the titles nor the user name the ends. */
export function columnsByTitle(titles: Titles, sample: Sample, choice: ColumnChoice = {}): ColumnVerdict | undefined {
  const missing = Object.values(choice).find((title: string) => titles.columnFor(title) < 0) as string | undefined;
  const { taken, rivals } = titles.ends();
  if (missing !== undefined) {
    if (!taken && rivals.length === 0) return undefined;
    return noSuchColumn(titles, missing, sample);
  }
  const [start, end] = [choice.start, choice.end ?? choice.length].map((title) => title && titles.columnFor(title));
  const base = taken ?? rivals.find((pair) => pair.from === start || pair.to === end);
  const from = typeof start === 'number' ? start : base?.from;
  const to = typeof end === 'number' ? end : base?.to;
  if (from === undefined || to === undefined) {
    return rivals.length > 0
      ? askForEnds(titles, rivals, 'More than one pair of columns could be the ends.', choice)
      : undefined;
  }
  const isLength = end === undefined ? base?.isLength : choice.length !== undefined;
  const verdict = withOtherRoles(titles, { from, to, isLength }, sample, choice, false);
  if (rivals.length === 0 || start !== undefined || end !== undefined || !('roles' in verdict)) return verdict;
  const message = `The ends are read from ${pairInWords(titles, { from, to })}, but other columns could be meant.`;
  const doubt = {
    severity: 'warning',
    column: from,
    message,
    fixes: endFixes(titles, [...rivals, { from, to }], choice),
  } as const;
  return { ...verdict, doubts: [doubt, ...verdict.doubts] };
}

/** For titles that name no ends: a column of whole intervals, or the only two columns of times or dates. */
export function columnsByContent(titles: Titles, sample: Sample, choice: ColumnChoice = {}): ColumnVerdict | undefined {
  const whole = columnsWhere(titles, sample, (cell) => readWholeInterval(cell) !== undefined);
  const timed = columnsWhere(titles, sample, (cell) => momentIn(cell) !== undefined);
  if (whole.length === 1) return withOtherRoles(titles, { from: whole[0], to: whole[0] }, sample, choice, true);
  const kindOf = (column: number) => sample.map((row) => momentIn(row[column])?.spelling).find(Boolean);
  const alike = timed.filter((column) => timed.some((other) => other !== column && kindOf(other) === kindOf(column)));
  if (whole.length > 0 || alike.length !== 2) return undefined;
  return withOtherRoles(titles, { from: alike[0], to: alike[1] }, sample, choice, true);
}

/** Offers the pairs of columns that hold points, with the first less than the second in most rows. */
export function askByContent(titles: Titles, sample: Sample, choice: ColumnChoice = {}): ColumnVerdict {
  const missing = Object.values(choice).find((title: string) => titles.columnFor(title) < 0) as string | undefined;
  if (missing !== undefined) return noSuchColumn(titles, missing, sample);
  return askForEnds(titles, likelyPairs(titles, sample), 'No title says which columns are the ends.', choice);
}

function likelyPairs(titles: Titles, sample: Sample): EndPair[] {
  const columns = columnsWhere(titles, sample, (cell) => !Number.isNaN(valueOf(cell))).slice(0, 20);
  const whole = columnsWhere(titles, sample, (cell) => readWholeInterval(cell) !== undefined);
  const pairs = columns.flatMap((from) => columns.filter((to) => to > from).map((to) => ({ from, to })));
  const ascending = pairs.filter(({ from, to }) => most(sample, (row) => valueOf(row[from]) < valueOf(row[to])));
  return [
    ...whole.map((from) => ({ from, to: from })),
    ...ascending.sort((a, b) => a.to - a.from - (b.to - b.from)),
  ].slice(0, MAX_OFFERED);
}

function noSuchColumn(titles: Titles, title: string, sample: Sample): ColumnVerdict {
  const listed = titles.texts.slice(0, 12).map(quoted).join(', ');
  return askForEnds(
    titles,
    likelyPairs(titles, sample),
    `There is no column ${quoted(title)}. The columns are ${listed}.`,
    {},
  );
}

function askForEnds(titles: Titles, pairs: readonly EndPair[], question: string, choice: ColumnChoice): ColumnVerdict {
  const advice = pairs.length > 0 ? '' : ' Call the two ends Start and End.';
  return { question: question + advice, fixes: endFixes(titles, pairs, choice) };
}

function pairInWords(titles: Titles, { from, to }: EndPair): string {
  return [...new Set([from, to])].map((column) => quoted(titles.choiceFor(column))).join(' and ');
}

function endFixes(titles: Titles, pairs: readonly EndPair[], { name, track }: ColumnChoice): Fix[] {
  return pairs.map((pair) => {
    const ends = { start: titles.choiceFor(pair.from), [pair.isLength ? 'length' : 'end']: titles.choiceFor(pair.to) };
    return {
      title: `Read the ends from ${pairInWords(titles, pair)}`,
      options: { columns: { ...ends, ...(name && { name }), ...(track && { track }) } },
    };
  });
}

function withOtherRoles(
  titles: Titles,
  { from, to, isLength }: EndPair,
  sample: Sample,
  choice: ColumnChoice,
  isInferred: boolean,
): ColumnVerdict {
  const chosen = (title?: string) => (title === undefined ? undefined : titles.columnFor(title));
  const isFree = (column: number) => ![from, to, chosen(choice.name), chosen(choice.track)].includes(column);
  const track = chosen(choice.track) ?? titles.tracks().find(isFree) ?? -1;
  const isText = (column: number) =>
    titles.texts[column] === '' ||
    titles.texts[column] === '#' ||
    most(sample, (row) => Number.isNaN(valueOf(row[column])));
  const first = [...titles.texts.keys()].find((column) => sample.some((row) => row[column].text !== '')) ?? -1;
  const names = [...titles.names(), ...(first >= 0 && isText(first) ? [first] : [])];
  const name = chosen(choice.name) ?? names.find((column) => isFree(column) && column !== track) ?? -1;

  const [startUnit, lengthUnit] = [titles.secondsIn(from), titles.secondsIn(to)];
  const startsAreNumbers = most(sample, (row) => looksNumeric(row[from].text));
  if (isLength && startsAreNumbers && startUnit && lengthUnit && startUnit !== lengthUnit) {
    return { question: 'The start and the length are in different units. Give both in one.', column: to, fixes: [] };
  }
  const proof = isLength || from === to ? undefined : sizeColumn(titles, sample, from, to);
  const closedRight = titles.isClosed(to) ?? proof?.closed;
  const length = isLength ? { seconds: lengthUnit } : undefined;
  const roles = {
    from,
    to,
    length,
    closedRight,
    name,
    track,
    size: closedRight === proof?.closed ? proof?.size : undefined,
    isInferred,
  };
  return { roles, doubts: track < 0 && choice.name === undefined ? ignoredDays(titles, sample, roles, choice) : [] };
}

/** A column that in most rows counts the points from one end to the other, with the last or without it. */
function sizeColumn(titles: Titles, sample: Sample, from: number, to: number) {
  for (const column of titles.lengths().filter((each) => each !== from && each !== to)) {
    const size = { column, seconds: titles.secondsIn(column) };
    const excess = (row: readonly Excerpt[]) => {
      const moment = momentIn(row[from]);
      const cell = readPoint(row[column]);
      if (cell instanceof Fault || isMoment(cell) || (moment && !moment.spelling.isClosed)) return NaN;
      const length = moment ? lengthOn(moment.spelling, cell, size) : cell.value;
      const spans = (['day-first', 'month-first'] as const).map(
        (order) => valueOf(row[to], order) - valueOf(row[from], order),
      );
      return Number.isInteger(length)
        ? (spans.map((span) => length - span).find((more) => more === 0 || more === 1) ?? NaN)
        : NaN;
    };
    const [open, closed] = [0, 1].map((more) => sample.filter((row) => excess(row) === more).length);
    if (open !== closed && 2 * Math.max(open, closed) >= sample.length) return { size, closed: closed > open };
  }
  return undefined;
}

/** Clock times on different days are all put on one. */
function ignoredDays(titles: Titles, sample: Sample, { from, to }: ColumnRoles, choice: ColumnChoice): Doubt[] {
  if (!sample.some((row) => scanMoments(row[from], 1)[0]?.spelling.period)) return [];
  const isDay = (cell: Excerpt) => momentIn(cell)?.spelling.isClosed === true || isWeekday(cell.text);
  const column = columnsWhere(titles, sample, isDay).find(
    (each) => each !== from && each !== to && sample.some((row) => row[each].text !== sample[0][each].text),
  );
  if (column === undefined) return [];
  const title = titles.choiceFor(column);
  const message = `The days in ${quoted(title)} are not part of the intervals, so all rows are times of one day.`;
  return [{ severity: 'warning', column, message, fixes: roleFixes(title, choice) }];
}

/** Settles whether a column tells tracks apart or only names the rows. */
export function roleFixes(title: string, choice: ColumnChoice = {}): Fix[] {
  return [
    { title: `Solve each ${quoted(title)} on its own`, options: { columns: { ...choice, track: title } } },
    { title: `Use ${quoted(title)} only as a name`, options: { columns: { ...choice, name: title } } },
  ];
}

function valueOf(cell: Excerpt, order?: DateOrder): number {
  const point = readPoint(cell, 'decimal');
  if (point instanceof Fault) return NaN;
  if (!isMoment(point)) return point.value;
  const { value } = point.spelling.read(point.text, order ?? 'day-first');
  return Number.isNaN(value) && !order ? valueOf(cell, 'month-first') : value;
}

function most(sample: Sample, holds: (row: readonly Excerpt[]) => boolean): boolean {
  return sample.length > 0 && 2 * sample.filter(holds).length >= sample.length;
}

function columnsWhere(titles: Titles, sample: Sample, holds: (cell: Excerpt) => boolean): number[] {
  return [...titles.texts.keys()].filter((column) => most(sample, (row) => holds(row[column])));
}
