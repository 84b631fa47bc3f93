import { isMoment, momentIn, readPoint } from '../../axis/moments';
import { Fault, type Excerpt } from '../../text/excerpt';
import { quoted } from '../../text/words';
import type { ColumnChoice } from '../options';
import type { LengthUnit } from '../rows/item';
import { lengthOn } from '../rows/times';
import type { Fix } from '../types';
import { groupingOf } from './groups';
import { doubtsOnUnits, ignoredQualifiers, questionOnLength } from './qualifiers';
import { readWholeInterval } from './row';
import { columnsWhere, most, numberIn, type Doubt, type Sample } from './sample';
import type { EndPair, Titles } from './titles';

/** The role of each column of a table. One that it lacks is -1. */
export interface ColumnRoles {
  /** Equal when one column holds whole intervals. */
  readonly from: number;
  readonly to: number;
  /** Set when `to` holds a length. */
  readonly length?: LengthUnit;
  readonly openLeft: boolean;
  readonly closedRight?: boolean;
  readonly name: number;
  readonly track: number;
  /** A column that gives the length as well, and so shows whether the ends are closed. */
  readonly size?: LengthUnit & { readonly column: number };
  /** Whether the ends were found by what the cells hold, not by their titles. */
  readonly isInferred: boolean;
}

/** Either the columns are settled, or the user must be asked. */
export type ColumnVerdict =
  | { readonly roles: ColumnRoles; readonly doubts: readonly Doubt[] }
  | { readonly question: string; readonly column?: number; readonly fixes: readonly Fix[] };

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
  const holdsTimes = (pair: EndPair) => sample.some((row) => momentIn(row[pair.from]) && momentIn(row[pair.to]));
  const others = rivals.length > 0 ? rivals : titles.pairsBeside({ from, to }).filter(holdsTimes);
  if (others.length === 0 || start !== undefined || end !== undefined || !('roles' in verdict)) return verdict;
  const message = `The ends are read from ${pairInWords(titles, { from, to })}, but other columns could be meant.`;
  const doubt = {
    severity: 'warning',
    column: from,
    message,
    fixes: endFixes(titles, [...others, { from, to, isLength }], choice),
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
  const columns = columnsWhere(titles, sample, (cell) => !Number.isNaN(numberIn(cell))).slice(0, 20);
  const whole = columnsWhere(titles, sample, (cell) => readWholeInterval(cell) !== undefined);
  const pairs = columns.flatMap((from) => columns.filter((to) => to > from).map((to) => ({ from, to })));
  const ascending = pairs.filter(({ from, to }) => most(sample, (row) => numberIn(row[from]) < numberIn(row[to])));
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
  const { track, doubts } = groupingOf(titles, sample, { from, to }, choice);
  const isText = (column: number) =>
    titles.texts[column] === '' ||
    titles.texts[column] === '#' ||
    most(sample, (row) => Number.isNaN(numberIn(row[column])));
  const first = [...titles.texts.keys()].find((column) => sample.some((row) => row[column].text !== '')) ?? -1;
  const names = [...titles.names(), ...(first >= 0 && isText(first) ? [first] : [])];
  const isFree = (column: number) => ![from, to, track].includes(column);
  const name = choice.name === undefined ? (names.find(isFree) ?? -1) : titles.columnFor(choice.name);

  const question = isLength ? questionOnLength(titles, sample, from, to) : undefined;
  if (question) return { question, column: to, fixes: [] };
  const arePair = !isLength && from !== to;
  if (arePair) doubts.push(...doubtsOnUnits(titles, sample, from, to));
  doubts.push(...ignoredQualifiers(titles, sample, from));
  const openLeft = arePair && titles.isOpenLeft(from);
  const proof = arePair && !openLeft ? sizeColumn(titles, sample, from, to) : undefined;
  const closedRight = titles.isClosed(to) ?? proof?.closed;
  const length = isLength ? { seconds: titles.unitIn(to)?.seconds } : undefined;
  const size = closedRight === proof?.closed ? proof?.size : undefined;
  return { roles: { from, to, length, openLeft, closedRight, name, track, size, isInferred }, doubts };
}

/** A column that in most rows counts the points from one end to the other, with the last or without it. */
function sizeColumn(titles: Titles, sample: Sample, from: number, to: number) {
  for (const column of titles.lengths().filter((each) => each !== from && each !== to)) {
    const size = { column, seconds: titles.unitIn(column)?.seconds };
    const excess = (row: readonly Excerpt[]) => {
      const moment = momentIn(row[from]);
      const cell = readPoint(row[column]);
      if (cell instanceof Fault || isMoment(cell) || (moment && !moment.spelling.isClosed)) return NaN;
      const length = moment ? lengthOn(moment.spelling, cell, size) : cell.value;
      const spans = (['day-first', 'month-first'] as const).map(
        (order) => numberIn(row[to], order) - numberIn(row[from], order),
      );
      return Number.isInteger(length)
        ? (spans.map((span) => length - span).find((more) => more === 0 || more === 1) ?? NaN)
        : NaN;
    };
    const [open, closed] = [0, 1].map((more) => sample.filter((row) => excess(row) === more).length);
    // A "team size" may fit a row or two by chance.
    const needed = titles.isOneWord(column) ? sample.length / 2 : Math.max(2, 0.75 * sample.length);
    if (open !== closed && Math.max(open, closed) >= needed) return { size, closed: closed > open };
  }
  return undefined;
}
