import { max, sort } from 'd3-array';
import { normalise } from '../../text/characters';
import { Lines } from '../../text/lines';
import { TITLE_LINES } from '../limits';
import { isFrame, rowCountIn } from '../notation/frames';
import { FixableFault } from '../rows/meaning';
import type { Delimiter } from '../rows/writing';
import type { Source } from '../types';
import { isDayType, isPointType, Sample, SAMPLE_ROWS, typeOfCell } from './cell-types';
import { likelyEnds, Rank, titledEnds } from './ends';
import type { Layout, Roles } from './layout';
import { askForEnds, rolesOf } from './roles';
import { Scanner, type Syntax } from './scan';
import { Titles } from './titles';

/** A table's header is found, but the user must say how to read it. */
export class Undecided extends FixableFault {
  sample?: Sample;
}

const GRID =
  'Several columns hold intervals, and only one can be read. Give each interval a row of its own, with its day.';
const LONGEST_ROW = 1_000_000;
const isComment = (line: string) => /^\s*(?:#|\/\/|@)/.test(line);

/** The layout of a text that is a table: it has a header near its top, or the user or its cells say what its columns are. */
export function sniff(source: Source): Layout | Undecided | undefined {
  let isFirst = true;
  const lines = new Lines(source.text);
  for (let seen = 0; seen < TITLE_LINES && lines.number < 50 * TITLE_LINES && lines.advance();) {
    const found = sniffHeader(source, lines, isFirst);
    if (found) return found;
    const line = lines.text.slice(lines.start, Math.min(lines.end, lines.start + 1000));
    if (isComment(line) || isFrame(line)) continue;
    seen++;
    // Below an interval, only the words for the two ends make a header.
    isFirst &&= !/\d\s*(?:[,;|\t]|\.\.)\s*"?-?\d|:\d+-\d|^\s*[-+\d.]+\s+[-+\d.]+\s*$/.test(line);
  }
  return withoutHeader(source);
}

/** Whether this line is a header, going by the rows below it. If it `mayInfer`, any row of words can be one. */
export function sniffHeader(
  source: Source,
  line: Pick<Lines, 'start' | 'end' | 'next'>,
  mayInfer: boolean,
): Layout | Undecided | undefined {
  const written = line.end - line.start > LONGEST_ROW ? '' : source.text.slice(line.start, line.end);
  // `#,Start,End` has a title in its first cell, and `#chrom start end` a mark before it.
  const mark = /^#+ ?(?![,;\t#])/.exec(written)?.[0] ?? '';
  if (!/\p{L}/u.test(written) || (isComment(written) && !(mayInfer && written.startsWith('#')))) return undefined;
  const isTypeset = /^\s*[“„«‘]/.test(written) || (!/[\t;|,]/.test(written) && normalise(written) !== written);
  const text = isTypeset ? normalise(source.text.slice(0, line.next + LONGEST_ROW)) : source.text;

  const tried = delimitersIn(text.slice(line.start + mark.length, line.end)).map((delimiter, i) => {
    const syntax = { delimiter, hasComments: source.extension === 'intervals' };
    const header = new Scanner(text, syntax).scan(line.start + mark.length);
    const cells = header.texts();
    const hasData = cells.some(
      (cell) => isPointType(typeOfCell(cell)) || /[:=] ?\d|\[ ?\d+ ?[.,;]|\[ ?\d+$/.test(cell),
    );
    const isNamed = titledEnds(new Titles(cells)).rank <= (hasData ? Rank.Bare : Infinity);
    const rows =
      cells.length > 1 && isNamed ? sampleRows(text, header.rowEnd, { ...syntax, width: cells.length + 1 }) : undefined;
    const fitting = rows?.filter(({ length }) => length === cells.length) ?? [];
    const points = fitting.at(0)?.filter((cell) => isPointType(typeOfCell(cell))).length ?? 0;
    return { header, cells, rows, hasData, isUsual: i === 0, fit: fitting.length / (rows?.length || 1) + points / 1e5 };
  });
  for (const { header, cells, rows, hasData, isUsual } of sort(tried, ({ fit }) => -fit)) {
    const found =
      rows &&
      layoutUnder(source, header, cells, rows, {
        mayInfer: mayInfer && !mark && !hasData,
        needsRows: hasData || mark !== '' || !isUsual,
      });
    if (!found || (mark && !isHeaderInComment(found, mark))) continue;
    const span = {
      start: line.start,
      end: line.start + text.slice(line.start, header.comment).replace(/ +$/, '').length,
    };
    return found instanceof Undecided ? found : { ...found, isTypeset, header: span };
  }
  return undefined;
}

/** In order of preference. Spaces part the cells only where nothing else does. */
export function delimitersIn(line: string): Delimiter[] {
  const found = (['\t', ';', '|', ','] as const).filter((delimiter) => line.trim().includes(delimiter));
  return found.length > 0 ? found : [' '];
}

/** The first rows after an offset that hold a digit. */
export function sampleRows(text: string, from: number, syntax: Syntax): string[][] {
  const scanner = new Scanner(text, syntax);
  const rows: string[][] = [];
  for (
    const lines = Lines.from(text, from);
    rows.length < SAMPLE_ROWS && lines.number < 8 * SAMPLE_ROWS && lines.advance();
  ) {
    const line = lines.content;
    if (line.length > LONGEST_ROW) break;
    if (
      lines.start < scanner.rowEnd ||
      /^\s*(?:#|\/\/|@\w+ )/.test(line) ||
      isFrame(line) ||
      rowCountIn(line) !== undefined
    )
      continue;
    if (/\d/.test(text.slice(lines.start, scanner.scan(lines.start).rowEnd))) rows.push(scanner.texts());
  }
  return rows;
}

function layoutUnder(
  { options = {}, text }: Source,
  header: Scanner,
  cells: readonly string[],
  below: readonly string[][],
  { mayInfer, needsRows }: { mayInfer: boolean; needsRows: boolean },
): Layout | Undecided | undefined {
  const { delimiter } = header.syntax;
  const hasRowNames = beginWithNames(header, cells, below, text);
  const titles = new Titles(hasRowNames ? ['', ...cells] : cells);
  const width = titles.texts.length;
  const all =
    delimiter === ' ' && !hasRowNames ? sampleRows(header.text, header.rowEnd, { ...header.syntax, width }) : below;
  const rows = all.filter(
    (row) => row.length > 1 && (delimiter === ' ' ? row.length === width : !row.slice(width).some(Boolean)),
  );
  const isRegular = rows.length > 0 && 2 * rows.filter((row) => row.length >= width).length >= all.length;
  const sample = new Sample(titles, rows, options.points);

  // With no word for an end in it, a line that holds an interval is a row like those below it.
  const canInfer =
    mayInfer &&
    isRegular &&
    (options.columns !== undefined || !cells.some((cell) => /interval|times/.test(typeOfCell(cell))));
  // A name and two ends are a line of a list, and need no header.
  const points = sample.columnsOf(isPointType);
  const isList =
    points.length === 0 ||
    width === 2 ||
    (delimiter === ',' && sample.most((row) => /\d;\d/.test(row.join()))) ||
    (width === 3 && points.length === 2 && points[1] === points[0] + 1);
  const isProse =
    delimiter === ' ' &&
    (titles.words.flat().some((word) => /^(?:and|of|the)$/.test(word)) || (all.length > 0 && !isRegular));
  // Between spaces, words are a list's names, unless they follow a range.
  const hasColumns = delimiter !== ' ' || sample.types[0] === 'interval' || !(isList || sample.types.includes('text'));
  let verdict = isProse ? undefined : rolesOf(sample, options, canInfer && hasColumns);
  if (!verdict && canInfer && delimiter !== ' ' && sample.columnsOf((type) => type === 'times').length > 1)
    verdict = askForEnds(sample, likelyEnds(sample), GRID, options.columns);
  if (!verdict && canInfer && (options.columns || (!isList && delimiter !== ' ')))
    verdict = askForEnds(sample, likelyEnds(sample), 'No title says which columns are the ends.', options.columns);
  if (!verdict || (needsRows && !(isRegular && (points.length > 0 || sample.types.includes('times')))))
    return undefined;

  const titleSpans = titles.columns.map((column) => header.span(Math.max(0, column - Number(hasRowNames))));
  if ('question' in verdict) {
    const at =
      verdict.column === undefined
        ? { start: header.start[0], end: header.end[header.count - 1] }
        : titleSpans[verdict.column];
    return Object.assign(new Undecided(at, verdict.question, verdict.fixes), { sample });
  }
  return {
    syntax: syntaxFor(header.syntax, width, verdict.roles),
    titles: titles.texts,
    titleSpans,
    hasRowNames,
    isRegular,
    ...verdict,
  };
}

export function syntaxFor(syntax: Syntax, width: number, { start, end, size }: Roles): Syntax {
  return { ...syntax, width, lastEnd: Math.max(start.column, end.column, size?.column ?? 0) };
}

/** With a space after its mark, a comment is a header only where the rows could not be read without one. */
function isHeaderInComment(found: Layout | Undecided, mark: string): boolean {
  if (found instanceof Undecided || found.hasRowNames) return false;
  const { roles, syntax, titles } = found;
  const isParted = syntax.delimiter !== ' ' && (titles.length > 3 || !mark.endsWith(' '));
  return isParted || roles.track.length > 0 || roles.start.day !== undefined;
}

/** As pandas and R print a frame: each row has one cell more than the header, and that cell is its name or number. */
function beginWithNames(header: Scanner, cells: readonly string[], rows: readonly string[][], text: string): boolean {
  const longer = rows.filter((row) => row.length === cells.length + 1);
  if (longer.length === 0 || 2 * longer.length < rows.length) return false;
  const startsQuoted = /^\s*"/.test(text.slice(header.rowEnd, header.rowEnd + 9));
  if (startsQuoted && cells.every((_, column) => header.isQuoted(column))) return true;
  if (header.syntax.delimiter !== ' ' && header.syntax.delimiter !== '\t') return false;
  const ends = titledEnds(new Titles(cells)).best.at(0);
  const isPoint = (cell: string) => isPointType(typeOfCell(cell));
  if (ends && !longer.some((row) => isPoint(row[ends.start.column + 1]) && isPoint(row[ends.end.column + 1])))
    return false;
  const counts = longer.length > 1 && longer.every(([first], i) => Number(first) === i + Number(longer[0][0] === '1'));
  return (
    text[header.start[0] - 1] === ' ' ||
    counts ||
    (ends?.start.column === 0 && !longer.some(([first]) => isPoint(first)))
  );
}

/** The first rows of a text with no header, under the titles 1, 2, 3 and so on. */
export function numberedSample({ text, extension, options }: Source): { sample: Sample; syntax: Syntax } {
  const first = /^(?![ \t\ufeff]*(?:#|\/\/|@)).*\d.*/m.exec(text.slice(0, LONGEST_ROW))?.[0] ?? '';
  const syntax = {
    delimiter: delimitersIn(first.replace(/"[^"]*"/g, '""'))[0],
    hasComments: extension === 'intervals',
  };
  const rows = sampleRows(text, 0, syntax);
  const titles = new Titles(Array.from({ length: max(rows, ({ length }) => length) ?? 0 }, (_, i) => String(i + 1)));
  return { sample: new Sample(titles, rows, options?.points), syntax };
}

/** The user has given the columns by number, or the rows are a day and times, which a list would take for a name. */
function withoutHeader(source: Source): Layout | undefined {
  const { options = {}, text } = source;
  if (!options.columns && (options.format === 'intervals' || !/\d[:h]\d\d|\d ?[ap]\.?m/i.test(text.slice(0, 2000))))
    return undefined;
  const { sample, syntax } = numberedSample(source);
  const hasDays = syntax.delimiter !== ' ' && sample.types.some(isDayType);
  const verdict = rolesOf(sample, options, hasDays);
  if (!verdict || 'question' in verdict || (!options.columns && verdict.roles.start.day === undefined))
    return undefined;
  const { texts } = sample.titles;
  return { syntax: syntaxFor(syntax, texts.length, verdict.roles), titles: texts, isRegular: true, ...verdict };
}
