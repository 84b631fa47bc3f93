import { hasAmbiguousDates, withMonthNames } from '../../axis/month-names';
import { Notation, trackLabel } from '../../axis/notation';
import { amountText } from '../../formats/amounts';
import type { Preview, PreviewRow } from '../../formats/dialect';
import { dialectOf } from '../../formats/dialects';
import { nameOf } from '../../formats/entries';
import { isAboutReading, uncountedNote } from '../../formats/findings';
import { ownOptions } from '../../formats/option-lines';
import { previewOfLines } from '../../formats/preview';
import { read } from '../../formats/read';
import { isDayType, typeOfCells } from '../../formats/table/cell-types';
import { columnsOf } from '../../formats/table/ends';
import { chosenColumns } from '../../formats/table/roles';
import { isFamily, type FamilyReading, type Finding, type Reading } from '../../formats/types';
import { optionsIn, forShell, flagsOf, type ReadOptions } from '../../options';
import { lowerBound } from '../../solver/sort';
import { shorten, type Span } from '../../text';
import { lengthIn, totalLength } from '../family/length';
import { amountInWords } from '../family/vocabulary';
import { goalInEditor, goalOf, PUBLISHED, readingUnder } from '../goals';
import type { SolveRequest } from '../types';
import type { ColumnsPage, Query, Role } from './types';

const MOST_COLUMNS = 200;
const MOST_QUERIES = 20;
const LONGEST_CELL = 80;

/** `path` leads to the file from the folder in which the command line will be run. */
export function columnsPage(source: SolveRequest, path: string, sheet?: string): ColumnsPage {
  const reading = readingUnder(goalOf(source), read(source));
  const goal = goalInEditor(goalOf(source), reading.problem);
  const options = { ...ownOptions(source.text).options, ...optionsIn('directive', source.options) };
  const preview = dialectOf(reading).preview?.({ ...source, options }, reading) ?? previewOfLines(source.text);
  const { titles, titleSpans = [], rows } = preview;
  const asked = reading.findings.filter(isAboutReading);
  const distinct = [...new Map(asked.toReversed().map((finding) => [finding.message, finding])).values()].reverse();
  const queriesAt = (column: number) =>
    distinct
      .filter((finding) => titleSpans.findIndex((span) => span && isAt(finding, span)) === column)
      .slice(0, MOST_QUERIES)
      .map((finding) => queryOf(finding, options));
  const roleOf = rolesIn(preview, options);
  const columns = (titles?.texts ?? []).slice(0, MOST_COLUMNS).map((title, column) => ({
    title: shorten(title, LONGEST_CELL),
    choice: titles?.choiceFor(column) ?? '',
    role: roleOf(column),
    holdsDays: isDayType(typeOfCells(rows.flatMap(({ cells }) => cells[column] || []))),
    queries: queriesAt(column),
  }));
  return {
    sentence: reading.problem.kind === 'none' ? 'Not read yet.' : `Read as: ${reading.readAs}`,
    uncounted: reading.problem.kind === 'none' ? undefined : uncountedNote(reading),
    options,

    format: reading.format,
    command: [
      'irredundant',
      forShell(path.replace(/^-/, './-')),
      flagsOf({ ...source.options, sheet, goal: goal === PUBLISHED ? undefined : goal.name }),
    ]
      .filter(Boolean)
      .join(' '),
    columns,
    rows: rows.map((row) => ({
      cells: row.cells.slice(0, MOST_COLUMNS).map((cell) => shorten(cell, LONGEST_CELL)),
      ...meaningOf(row, reading),
    })),
    queries: [...queriesAt(-1), ...offerToFold(reading, options)],
  };
}

/** A rota whose rows have their days can be solved as one day that repeats, or as one week. */
function offerToFold({ problem }: Reading, options: ReadOptions): Query[] {
  const kind = problem.kind === 'family' && !options.fold ? problem.axis.kind : undefined;
  if (kind !== 'timestamp' && kind !== 'week') return [];
  const periods = kind === 'week' ? (['day'] as const) : (['day', 'week'] as const);
  const message =
    'Each row is on its own day. Folded onto one day, the same hours on different days share their generators.';
  const answers = periods.map((fold) => ({ title: `Fold onto one ${fold}`, options: { ...options, fold } }));
  return [{ message, isPressing: false, answers }];
}

/** A question about all the titles starts at the first, but is not about that one. */
function isAt(finding: Span, title: Span): boolean {
  return finding.start >= title.start && finding.end <= title.end;
}

function queryOf({ message, severity, fixes = [] }: Finding, now: ReadOptions): Query {
  const answers = fixes.flatMap(({ title, options }) => (options ? { title, options: { ...now, ...options } } : []));
  return { message, isPressing: severity !== 'hint', answers };
}

/** Until the rows can be read, the roles are those that the user has given so far. */
function rolesIn({ titles, roles }: Preview, options: ReadOptions): (column: number) => Role {
  const chosen = titles ? chosenColumns(titles, options.columns) : {};
  const given: Partial<Record<Role, readonly number[]>> = roles
    ? {
        start: columnsOf(roles.start),
        [roles.length ? 'length' : 'end']: columnsOf(roles.end),
        track: roles.track,
        name: [roles.name],
        amount: [roles.amount ?? -1],
      }
    : typeof chosen === 'string'
      ? {}
      : chosen;
  return (column) => {
    const own = (['start', 'end', 'length', 'track', 'name', 'amount'] as const).filter((role) =>
      given[role]?.includes(column),
    );
    return own[0] === 'start' && own[1] === 'end' ? 'interval' : (own.at(0) ?? 'ignore');
  };
}

function meaningOf({ spans }: PreviewRow, reading: Reading): { meaning: string; isRead: boolean } {
  const holds = (offset: number) => spans.some(({ start, end }) => start <= offset && offset <= end);
  if (isFamily(reading)) {
    const { start } = reading.problem.entries;
    const firsts = spans.map((span) => lowerBound(start, span.start));
    const own = new Set(
      firsts.flatMap((first) => [first, first + 1, first + 2]).filter((entry) => holds(start[entry])),
    );
    if (own.size > 0) return { meaning: [...own].map((entry) => inWords(reading, entry)).join('; '), isRead: true };
  }
  const finding = reading.findings.find(({ start, code }) => holds(start) && code !== 'question');
  return { meaning: finding?.message ?? (reading.problem.kind === 'shape' ? '' : 'Not read'), isRead: false };
}

function inWords(reading: FamilyReading, entry: number): string {
  const { problem } = reading;
  const { entries, tracks, circle } = problem;
  const axis = hasAmbiguousDates(problem.axis) ? withMonthNames(problem.axis, { hasYear: true }) : problem.axis;
  const notation = new Notation({ ...problem, axis });
  const [from, to] = [entries.from.subarray(entry, entry + 1), entries.to.subarray(entry, entry + 1)];
  const last = notation.rightEnd(to[0]);
  const isIncluded = last === notation.point(to[0] - notation.axis.unit) && notation.axis.unit > 0;
  const isNextDay = problem.axis.kind === 'clock' && to[0] > (circle ?? Infinity);
  const name = nameOf(reading, entry);
  return [
    name === undefined ? '' : `${shorten(name, 40)}: `,
    notation.point(from[0]),
    isIncluded ? ` to ${last} inclusive` : ` until ${last}`,
    isNextDay ? ' the next day' : '',
    tracks ? ` on ${shorten(trackLabel(tracks[entries.track?.[entry] ?? 0]), 40)}` : '',
    ` (${lengthIn(reading, totalLength({ from, to })).replace(/^[\d.,]+$/, 'length $&')})`,
    problem.amounts ? `, ${amountInWords(problem.amounts.title, amountText(problem.amounts, entry))}` : '',
  ].join('');
}
