import { isWeekday } from '../../axis/dates';
import { momentIn, scanMoments } from '../../axis/moments';
import type { Excerpt } from '../../text/excerpt';
import { quoted } from '../../text/words';
import type { ColumnChoice } from '../options';
import { GENOMIC_SCALE, isChromosome, mayBeChromosomes } from '../rows/tracks';
import type { Fix } from '../types';
import { columnsWhere, numberIn, textsIn, type Doubt, type Sample } from './sample';
import type { EndPair, Titles } from './titles';

// Which column, if any, puts the rows of a table on different lines.

export interface Grouping {
  /** Or -1. */
  readonly track: number;
  readonly doubts: Doubt[];
}

export function groupingOf(titles: Titles, sample: Sample, ends: EndPair, choice: ColumnChoice): Grouping {
  if (choice.track !== undefined) return { track: titles.columnFor(choice.track), doubts: [] };
  const name = choice.name === undefined ? -1 : titles.columnFor(choice.name);
  const isFree = (column: number) => ![ends.from, ends.to, name].includes(column);
  const about = (severity: Doubt['severity'], column: number, says: (title: string) => string): Doubt[] => {
    const title = titles.choiceFor(column);
    return [{ severity, column, message: says(quoted(title)), fixes: roleFixes(title, choice) }];
  };

  // Where there are two sets of columns, each track stands before its own ends.
  const titled = titles.tracks().filter(isFree);
  const sure = titled.findLast((column) => titles.areTwins(column, titled[0]) && column < ends.from) ?? titled.at(0);
  if (sure !== undefined) return { track: sure, doubts: [] };

  const likely = [
    ...columnsWhere(titles, sample, ({ text }) => isChromosome(text)).sort(
      (a, b) => textsIn(sample, a).length - textsIn(sample, b).length,
    ),
    ...titles.possibleTracks().filter((column) => !numbersRows(sample, column) && !holdsBases(sample, column)),
  ].find(isFree);
  if (likely !== undefined)
    return {
      track: likely,
      doubts: about('hint', likely, (title) => `Each ${title} is solved on its own, as a track.`),
    };

  if (name >= 0) return { track: -1, doubts: [] };
  const varying = [...titles.texts.keys()].filter((column) => isFree(column) && textsIn(sample, column).length > 1);
  for (const { holds, says } of ignorable(titles, sample, ends)) {
    const column = varying.find(holds);
    if (column !== undefined) return { track: -1, doubts: about('warning', column, says) };
  }
  const counter = titles.possibleTracks().find((column) => varying.includes(column) && numbersRows(sample, column));
  const says = (title: string) => `${title} is taken to number the rows, so all are solved together, as one line.`;
  return { track: -1, doubts: counter === undefined ? [] : about('hint', counter, says) };
}

/** Settles whether a column tells tracks apart or only names the rows. */
export function roleFixes(title: string, choice: ColumnChoice = {}): Fix[] {
  return [
    { title: `Solve each ${quoted(title)} on its own`, options: { columns: { ...choice, track: title } } },
    { title: `Use ${quoted(title)} only as a name`, options: { columns: { ...choice, name: title } } },
  ];
}

// A "sequence" is as often the number of a row, or its bases, as what it lies on.

function numbersRows(sample: Sample, column: number): boolean {
  const numbers = sample.map((row) => row[column].text).filter((text) => text !== '' && text !== 'NA');
  return numbers.every((text) => /^\d+(?:\.0+)?$/.test(text)) && new Set(numbers).size === numbers.length;
}

function holdsBases(sample: Sample, column: number): boolean {
  return textsIn(sample, column).every((text) => /^(?:[ACGTUN]{4,}|[acgtun]{4,}|[A-Z]{12,}|NA)$/.test(text));
}

/** The kinds of column that are ignored, though rows that differ in them may not belong on one line. */
function ignorable(titles: Titles, sample: Sample, { from, to }: EndPair) {
  const starts = sample.map((row) => momentIn(row[from])?.spelling);
  const areClockTimes = sample.some((row) => scanMoments(row[from], 1)[0]?.spelling.period);
  const areLocal =
    areClockTimes || starts.some((spelling, i) => spelling?.read(sample[i][from].text, 'day-first').hasZone === false);
  const areLarge = sample.some((row) => !momentIn(row[to]) && numberIn(row[to]) > GENOMIC_SCALE);
  const isDay = (cell: Excerpt) => momentIn(cell)?.spelling.isClosed === true || isWeekday(cell.text);
  const areHours = sample.every((row) => !momentIn(row[to]) && numberIn(row[to]) <= 24);
  const days = areClockTimes
    ? [...columnsWhere(titles, sample, isDay), ...titles.days()]
    : columnsWhere(titles, sample, (cell) => areHours && isWeekday(cell.text));
  return [
    {
      holds: (column: number) => days.includes(column),
      says: (title: string) => `The days in ${title} are not part of the intervals, so all rows are times of one day.`,
    },
    {
      holds: (column: number) => areLocal && titles.zones().includes(column),
      says: (title: string) => `The zones in ${title} are not part of the intervals, so all times are on one clock.`,
    },
    {
      holds: (column: number) =>
        textsIn(sample, column).some(isChromosome) || (areLarge && mayBeChromosomes(textsIn(sample, column))),
      says: (title: string) => `${title} may name chromosomes, but all rows are solved together, as one line.`,
    },
  ];
}
