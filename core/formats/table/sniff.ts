// Decides how a table is read, in phases: find the header, cut it into titles, sample the rows, and give each column its role.
import { max, sort } from 'd3-array';
import { Lines, normalise, textAt } from '../../text';
import { TITLE_LINES } from '../limits';
import { isFrame } from '../notation/frames';
import type { Message, Source } from '../types';
import { isDayType, isIntervalType, isPointType, Sample, typeOfCell } from './cell-types';
import { endsNamedBy, likelyEnds, Rank } from './ends';
import { isQuestion, type TableLayout, type Roles } from './layout';
import { askForEnds, chosenColumns, rolesOf, whyNoEnds } from './roles';
import { firstRows, LONGEST_ROW, SAMPLE_SIZE, sampleRows } from './sample';
import { delimitersIn, Scanner, type Syntax } from './scan';
import { numbered, Titles } from './titles';

/** A table's layout, or else the question that the user must answer first, with how its rows are cut. */
export type Sniffed = TableLayout | (Message & { readonly table: Omit<TableLayout, 'roles'> });

/** A line that may be the header, cut by one delimiter, with a sample of the rows below it. */
interface Candidate {
  readonly header: Scanner;
  readonly cells: readonly string[];
  readonly rows: readonly string[][];
  readonly isTypeset: boolean;
  /** Whether the ends may be told from the cells alone, and whether it is a header only if its rows bear that out. */
  readonly mayInfer: boolean;
  readonly needsRows: boolean;
}

const GRID =
  'Several columns hold intervals, and only one can be read. Give each interval a row of its own, with its day.';

const isComment = (line: string) => /^\s*(?:#|\/\/|@)/.test(line);
const isPoint = (cell: string) => isPointType(typeOfCell(cell));
const sniffed = new WeakMap<Source, Sniffed | undefined>();

/**
 * Finds a table's header and syntax, or gives undefined for a text that is no table. Choosing a dialect and reading
 * both ask, and the work is done once.
 */
export function sniff(source: Source): Sniffed | undefined {
  if (!sniffed.has(source)) sniffed.set(source, findHeader(source) ?? withoutHeader(source));
  return sniffed.get(source);
}

/**
 * The first line that can be the header. A note above the real header can often pass for one, so the search goes on
 * while what has been found is weak and no data has begun.
 */
function findHeader(source: Source): Sniffed | undefined {
  let best: Sniffed | undefined;
  let isFirst = true;
  const lines = new Lines(source.text);
  for (let seen = 0; seen < TITLE_LINES && lines.number < 50 * TITLE_LINES && lines.advance();) {
    const found = sniffHeader(source, lines, isFirst);
    if (found && (!best || isBetterHeader(source, found, best))) best = found;
    // No line within a quoted cell is a header.
    const rowEnd = best ? new Scanner(source.text, tableOf(best).syntax).scan(lines.start).rowEnd : lines.end;
    const isData = best && !found && /\d/.test(source.text.slice(lines.start, rowEnd));
    if (best && !lacksChosen(source, best) && (namesItsEnds(best) || !isFirst || isData)) break;
    while (lines.end < rowEnd && lines.advance());
    const line = lines.text.slice(lines.start, Math.min(lines.end, lines.start + 1000));
    if (isComment(line) || isFrame(line)) continue;
    seen++;
    // Below an interval, only the words for the two ends make a header.
    isFirst &&= !/\d *(?:[,;|\t]|\.\.)\s*"?-?\d|:\d+-\d|^\s*[-+\d.]+\s+[-+\d.]+\s*$/.test(line);
  }
  return best;
}

const tableOf = (found: Sniffed) => (isQuestion(found) ? found.table : found);
const titlesOf = (found: Sniffed) => tableOf(found).titles;
const namesItsEnds = (found: Sniffed) => endsNamedBy(titlesOf(found), Rank.Length) !== undefined;

/** Whether the user has chosen a column that is not under this header. */
function lacksChosen({ options }: Source, found: Sniffed): boolean {
  return typeof chosenColumns(new Titles(titlesOf(found)), options?.columns) === 'string';
}

/** Whether a row of words further down is the header, in place of one that names no ends or lacks a chosen column. */
function isBetterHeader(source: Source, later: Sniffed, earlier: Sniffed): boolean {
  if (lacksChosen(source, later) !== lacksChosen(source, earlier)) return lacksChosen(source, earlier);
  if (namesItsEnds(earlier) || (isQuestion(later) && !isQuestion(earlier))) return false;
  // A row with a slip in it can pass for titles.
  const mayBeRow = titlesOf(later).some((title) => /^\d/.test(title)) && !endsNamedBy(titlesOf(later), Rank.DateOrTime);
  if (mayBeRow && !isQuestion(earlier)) return false;
  const [below, above] = [later, earlier].map((each) => titlesOf(each).filter(Boolean).length);
  return namesItsEnds(later) || (isQuestion(earlier) && below >= above);
}

/** Tries one line as the header. If it `mayInfer`, any row of words can be one. */
export function sniffHeader(
  source: Source,
  line: Pick<Lines, 'start' | 'end' | 'next'>,
  mayInfer: boolean,
): Sniffed | undefined {
  const written = line.end - line.start > LONGEST_ROW ? '' : textAt(source.text, line);
  // `#,Start,End` has a title in its first cell, and `#chrom start end` a mark before it.
  const mark = /^#+ ?(?![,;\t#])/.exec(written)?.[0] ?? '';
  if (!/\p{L}/u.test(written) || (isComment(written) && !(mayInfer && written.startsWith('#')))) return undefined;
  for (const candidate of candidatesFor(source, line, mark, mayInfer)) {
    const found = layoutUnder(source, candidate, line.start);
    if (found && (!mark || isHeaderInComment(found, mark))) return found;
  }
  return undefined;
}

/** One candidate for each delimiter in the line. The one that the most rows fit comes first. */
function candidatesFor(
  source: Source,
  line: Pick<Lines, 'start' | 'end' | 'next'>,
  mark: string,
  mayInfer: boolean,
): Candidate[] {
  const written = textAt(source.text, line);
  const isTypeset = /^\s*[“„«‘]/.test(written) || (!/[\t;|,]/.test(written) && normalise(written) !== written);
  const text = isTypeset ? normalise(source.text.slice(0, line.next + LONGEST_ROW)) : source.text;
  const candidates = delimitersIn(text.slice(line.start + mark.length, line.end)).flatMap((delimiter, i) => {
    const isMarkdown = delimiter === '|' && (source.extension === 'md' || /^\s*\|/.test(written));
    const syntax = { delimiter, isMarkdown, hasComments: source.extension === 'intervals' };
    const header = new Scanner(text, syntax).scan(line.start + mark.length);
    const cells = header.texts();
    if (cells.length < 2) return [];
    const hasData = cells.some((cell) => /[:=] ?\d|\[ ?\d+ ?[.,;]|\[ ?\d+$/.test(cell)) || cells.some(isPoint);
    if (hasData && !endsNamedBy(cells, Rank.Bare)) return [];
    const rows = sampleRows(source, header.rowEnd, { ...syntax, width: cells.length + 1 }, isTypeset);
    return {
      header,
      cells,
      rows,
      isTypeset,
      mayInfer: mayInfer && !mark && !hasData && !isPaddedTitle(header, cells, line.next),
      needsRows: hasData || mark !== '' || i > 0,
    };
  });
  return sort(candidates, ({ cells, rows }) => {
    const fitting = rows.filter(({ length }) => length === cells.length);
    const points = candidates.length > 1 ? max(fitting, (row) => row.filter(isPoint).length) : 0;
    return -fitting.length / (rows.length || 1) - (points ?? 0) / 1e5;
  });
}

/** A spreadsheet pads a title above the table with delimiters. The next row that holds anything has more words, and no digit. */
function isPaddedTitle(line: Scanner, cells: readonly string[], next: number): boolean {
  if (line.count > 2 && line.used === 1) return true;
  const filled = cells.filter(Boolean).length;
  if (line.used === line.count || 2 * filled > line.count) return false;
  const start = next + (/^[\s,;|]*[\r\n]/.exec(line.text.slice(next, next + 10_000))?.[0].length ?? 0);
  const below = new Scanner(line.text, line.syntax).scan(start).texts().filter(Boolean);
  return below.length > filled && !/\d/.test(below.join());
}

function layoutUnder(source: Source, candidate: Candidate, start: number): Sniffed | undefined {
  const { header, cells, isTypeset, needsRows } = candidate;
  const { delimiter } = header.syntax;
  const hasRowNames = beginWithNames(candidate, source.text);
  const texts = hasRowNames ? ['', ...cells] : cells;
  const width = texts.length;
  const titleSpans = texts.map((_, column) => header.span(Math.max(0, column - Number(hasRowNames))));
  const titles = new Titles(texts, titleSpans, { start: header.start[0], end: header.end[header.count - 1] });

  const all =
    delimiter === ' ' && !hasRowNames
      ? sampleRows(source, header.rowEnd, { ...header.syntax, width }, isTypeset)
      : candidate.rows;
  const rows = all.filter(
    (row) => row.length > 1 && (delimiter === ' ' ? row.length === width : !row.slice(width).some(Boolean)),
  );
  const isRegular = rows.length > 0 && 2 * rows.filter((row) => row.length >= width).length >= all.length;
  const sample = new Sample(titles, rows, source.options);

  const hasProse = titles.words.flat().some((word) => /^(?:and|of|the)$/.test(word));
  if (delimiter === ' ' && (hasProse || (all.length > 0 && !isRegular))) return undefined;
  if (needsRows && !(isRegular && sample.types.some((type) => isPointType(type) || type === 'times'))) return undefined;
  const roles = assignRoles(source, candidate, sample, isRegular);
  const { syntax, contentEnd: end } = header;
  const table = { syntax, header: { start, end }, isTypeset, titles: texts, titleSpans, hasRowNames, isRegular };
  if (isQuestion(roles)) return { ...roles, table };
  return roles && { ...table, syntax: syntaxFor(syntax, width, roles), roles };
}

function assignRoles(
  source: Source,
  { header, cells, mayInfer }: Candidate,
  sample: Sample,
  isRegular: boolean,
): Roles | Message | undefined {
  const { options = {} } = source;
  const { delimiter } = header.syntax;
  const width = sample.types.length;
  // With no word for an end in it, a line that holds an interval is a row like those below it.
  const canInfer =
    mayInfer && isRegular && (options.columns !== undefined || !cells.some((cell) => isIntervalType(typeOfCell(cell))));
  // A name and two ends are a line of a list, and need no header.
  const points = sample.columnsOf(isPointType);
  const isList =
    points.length === 0 ||
    width === 2 ||
    (delimiter === ',' && sample.most((row) => /\d;\d/.test(row.join()))) ||
    (width === 3 && points.length === 2 && points[1] === points[0] + 1);
  // Between spaces, words are a list's names, unless they follow a range.
  const hasColumns = delimiter !== ' ' || sample.types[0] === 'interval' || !(isList || sample.types.includes('text'));
  const roles = rolesOf(sample, options, canInfer && hasColumns);
  if (roles || !canInfer) return roles;
  if (delimiter !== ' ' && sample.columnsOf((type) => type === 'times').length > 1)
    return askForEnds(sample, likelyEnds(sample), GRID, options.columns);
  return options.columns || (!isList && delimiter !== ' ')
    ? whyNoEnds(sample, options.columns, firstRows(source, header.rowEnd, header.syntax))
    : undefined;
}

function syntaxFor(syntax: Syntax, width: number, { start, end, size }: Roles): Syntax {
  return { ...syntax, width, lastEnd: Math.max(start.column, end.column, size?.column ?? 0) };
}

/** With a space after its mark, a comment is a header only where the rows could not be read without one. */
function isHeaderInComment(found: Sniffed, mark: string): boolean {
  if (isQuestion(found) || found.hasRowNames) return false;
  const { roles, syntax, titles } = found;
  const isParted = syntax.delimiter !== ' ' && (titles.length > 3 || !mark.endsWith(' '));
  return isParted || roles.track.length > 0 || roles.start.day !== undefined;
}

/**
 * Whether the rows are as pandas and R print a frame: each row has one cell more than the header, and that cell is its
 * name or number.
 */
function beginWithNames({ header, cells, rows }: Candidate, text: string): boolean {
  const longer = rows.filter((row) => row.length === cells.length + 1);
  if (longer.length === 0 || 2 * longer.length < rows.length) return false;
  const startsQuoted = /^\s*"/.test(text.slice(header.rowEnd, header.rowEnd + 9));
  if (startsQuoted && cells.every((_, column) => header.isQuoted(column))) return true;
  if (header.syntax.delimiter !== ' ' && header.syntax.delimiter !== '\t') return false;
  const ends = endsNamedBy(cells);
  if (ends && !longer.some((row) => isPoint(row[ends.start.column + 1]) && isPoint(row[ends.end.column + 1])))
    return false;
  const numbers = sort(longer.map(([first]) => Number(first)));
  const isSampled =
    rows.length >= SAMPLE_SIZE && numbers.every(Number.isInteger) && new Set(numbers).size === numbers.length;
  const counts =
    isSampled || (numbers.length > 1 && numbers.every((number, i) => number === i + Number(numbers[0] === 1)));
  return (
    text[header.start[0] - 1] === ' ' ||
    counts ||
    (ends?.start.column === 0 && !longer.some(([first]) => isPoint(first)))
  );
}

/** Some rows of a text with no header, under the titles 1, 2, 3 and so on. */
export function numberedSample(source: Source): { sample: Sample; syntax: Syntax } {
  const { text, extension, options } = source;
  const first = /^(?![ \t\ufeff]*(?:#|\/\/|@)).*\d.*/m.exec(text.slice(0, LONGEST_ROW))?.[0] ?? '';
  const syntax = {
    delimiter: delimitersIn(first.replace(/"[^"]*"/g, '""'))[0],
    hasComments: extension === 'intervals',
  };
  const rows = sampleRows(source, 0, syntax);
  return { sample: new Sample(numbered(max(rows, ({ length }) => length) ?? 0), rows, options), syntax };
}

/** The user has given the columns by number, or the rows are a day and times, which a list would take for a name. */
function withoutHeader(source: Source): TableLayout | undefined {
  const { options = {}, text } = source;
  if (!options.columns && (options.format === 'intervals' || !/\d[:h]\d\d|\d ?[ap]\.?m/i.test(text.slice(0, 2000))))
    return undefined;
  const { sample, syntax } = numberedSample(source);
  const roles = rolesOf(sample, options, syntax.delimiter !== ' ' && sample.types.some(isDayType));
  if (!roles || isQuestion(roles) || (!options.columns && roles.start.day === undefined)) return undefined;
  const { texts } = sample.titles;
  return { syntax: syntaxFor(syntax, texts.length, roles), titles: texts, isRegular: true, roles };
}

/** The question to ask about a text that cannot be read as a list, though its rows are a table that lacks only a header. */
export function questionWithoutHeader(source: Source): Message | undefined {
  const { sample } = numberedSample(source);
  const { rows, types } = sample;
  // A name and two ends need no header, so such rows have some other fault.
  const needsHeader = types.length > 3 || (types.length === 3 && types.every(isPointType));
  const isTable = needsHeader && rows.length > 1 && sample.most(({ length }) => length === types.length);
  const pairs = isTable ? likelyEnds(sample) : [];
  return pairs.length > 0
    ? askForEnds(sample, pairs, 'This table has no header, so nothing says which columns are the ends.')
    : undefined;
}
