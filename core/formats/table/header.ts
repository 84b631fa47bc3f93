import { momentIn, readPoint } from '../../axis/moments';
import { looksNumeric } from '../../axis/numerals';
import { normalise } from '../../text/characters';
import { Excerpt, Fault } from '../../text/excerpt';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { delimiterOf, splitCells, type Cell, type Delimiter } from '../intervals/tokens/cells';
import type { ColumnChoice } from '../options';
import { FixableFault } from '../rows/meaning';
import { askByContent, columnsByContent, columnsByTitle, type ColumnRoles } from './columns';
import { isFurniture, rowCountIn } from './furniture';
import { cellsOfRow, readWholeInterval, skipLineBreaksInQuotes } from './row';
import { SAMPLE_ROWS, type Doubt, type Sample } from './sample';
import { Titles, type EndPair } from './titles';

/** A table's first row, and what it settles. The span is empty where the user has chosen the columns of a file with none. */
export interface Header extends Span, ColumnRoles {
  readonly delimiter: Delimiter;
  /** With an empty one in front, where the rows begin with a name that the header has no title for. */
  readonly titles: readonly string[];
  readonly hasRowNames: boolean;
  /** Whether most rows have a cell for every title. */
  readonly isRegular: boolean;
  readonly doubts: readonly (Doubt & Span)[];
}

export interface HeaderContext {
  readonly columns?: ColumnChoice;
  /** Whether no interval has come yet, so that any row of words may be the header. */
  readonly isFirst: boolean;
  /** Whether a line could be read with no header. */
  readsAlone(line: Excerpt): boolean;
}

const LONGEST_HEADER = 100_000;

/** A header row, a question about one, or undefined for any other line. `next` is where the line after it starts. */
export function readHeader(
  line: Excerpt,
  text: string,
  next: number,
  context: HeaderContext,
): Header | FixableFault | undefined {
  if (line.text.length > LONGEST_HEADER || !/\p{L}/u.test(line.text)) return undefined;
  const delimiter = delimiterOf(line);
  const cells = splitCells(line, delimiter);
  const isData = ({ content }: Cell) =>
    looksNumeric(content.text) || /[:=] ?\d/.test(content.text) || momentIn(content);
  if (cells instanceof Fault || cells.length < 2 || cells.some(isData)) return undefined;
  const own = new Titles(cells.map(({ content }) => content.text));
  const ends = own.ends();
  const isNamed = (ends.taken !== undefined || ends.rivals.length > 0) && !(delimiter === ' ' && own.isProse);
  if (!isNamed && !context.isFirst) return undefined;

  const lines = sampleLines(text, next, delimiter);
  const rows = lines.map((row) => cellsOfRow(row, delimiter, cells.length + 1) ?? []);
  const hasRowNames = beginWithNames(line, cells, rows, delimiter, ends.taken);
  const titles = hasRowNames ? new Titles(['', ...own.texts]) : own;
  const full = rows.filter((row) => row.length === titles.texts.length);
  const sample = full.map((row) => row.map(({ content }) => content));
  const isRegular = full.length > 0 && 2 * full.length >= rows.length;

  const { columns } = context;
  const isChosen =
    columns?.start !== undefined &&
    isRegular &&
    Object.values(columns).every((title: string) => titles.columnFor(title) >= 0);
  let verdict = isNamed || isChosen ? columnsByTitle(titles, sample, columns) : undefined;
  if (
    verdict &&
    'roles' in verdict &&
    !isChosen &&
    needsEvidence(verdict.roles, own, hasRowNames) &&
    !holdsEnds(sample, verdict.roles)
  )
    verdict = undefined;
  // With no word for an end in it, a line that holds an interval is a row like those below it.
  const holdsInterval = !columns && cells.some(({ content }) => readWholeInterval(content));
  if (!verdict && isRegular && context.isFirst && !holdsInterval) {
    const readsAlone = 2 * lines.filter((row) => context.readsAlone(row)).length >= lines.length;
    if (delimiter !== ' ' || !readsAlone) verdict = columnsByContent(titles, sample, columns);
    if (!verdict && (columns || (!readsAlone && titles.texts.length > 2 && delimiter !== ' ')))
      verdict = askByContent(titles, sample, columns);
  }
  if (!verdict) return undefined;

  const at = (column?: number) =>
    column === undefined ? line.trimmed() : (cells[column - Number(hasRowNames)]?.outer ?? line.trimmed());
  if ('question' in verdict) return new FixableFault(at(verdict.column), verdict.question, verdict.fixes);
  const doubts = verdict.doubts.map((doubt) => ({
    ...doubt,
    start: at(doubt.column).start,
    end: at(doubt.column).end,
  }));
  return {
    ...verdict.roles,
    start: line.start,
    end: line.end,
    delimiter,
    titles: titles.texts,
    hasRowNames,
    isRegular,
    doubts,
  };
}

/** Words such as "on" and "first" also turn up in titles, so they make a header only over rows that bear them out. */
function needsEvidence({ from, to }: ColumnRoles, titles: Titles, hasRowNames: boolean): boolean {
  return !titles.areUsualEnds(from - Number(hasRowNames), to - Number(hasRowNames));
}

function holdsEnds(sample: Sample, { from, to }: ColumnRoles): boolean {
  return sample.some((row) => [from, to].every((column) => !(readPoint(row[column], 'decimal') instanceof Fault)));
}

/** For a file with no header, whose columns the user has given by number. */
export function numberedHeader(text: string, columns: ColumnChoice): Header | undefined {
  const [first] = sampleLines(text, 0, ' ');
  if (!first) return undefined;
  const delimiter = delimiterOf(first);
  const rows = sampleLines(text, 0, delimiter).map((row) => cellsOfRow(row, delimiter, Infinity) ?? []);
  const titles = new Titles(
    Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, i) => String(i + 1)),
  );
  const sample = rows
    .filter((row) => row.length === titles.texts.length)
    .map((row) => row.map(({ content }) => content));
  const verdict = columnsByTitle(titles, sample, columns);
  if (!verdict || !('roles' in verdict)) return undefined;
  return {
    ...verdict.roles,
    start: 0,
    end: 0,
    delimiter,
    titles: titles.texts,
    hasRowNames: false,
    isRegular: true,
    doubts: [],
  };
}

/** The first lines from an offset on that could be rows. They stop before what may be another header. */
function sampleLines(text: string, from: number, delimiter: Delimiter): Excerpt[] {
  const found: Excerpt[] = [];
  const lines = Lines.from(text, from);
  for (let seen = 0; seen < 4 * SAMPLE_ROWS && found.length < SAMPLE_ROWS && lines.advance(); seen++) {
    const { start } = lines;
    skipLineBreaksInQuotes(lines, delimiter);
    if (lines.end - start > LONGEST_HEADER) break;
    const line = new Excerpt(normalise(text.slice(start, lines.end)), start);
    if (/^\s*(?:#|\/\/|@)/.test(line.text) || isFurniture(line.text) || rowCountIn(line.text) !== undefined) continue;
    if (/\d/.test(line.text)) found.push(new Excerpt(line.text.replace(/ (?:#|\/\/) .*/, ''), start));
    else if (found.length > 0 || (from > 0 && /\p{L}/u.test(line.text))) break;
  }
  return found;
}

/** As pandas and R print a frame: each row has one cell more than the header, and that cell is its name or number. */
function beginWithNames(
  line: Excerpt,
  header: readonly Cell[],
  rows: readonly Cell[][],
  delimiter: Delimiter,
  ends?: EndPair,
): boolean {
  const longer = rows.filter((row) => row.length === header.length + 1);
  if (longer.length === 0 || 2 * longer.length < rows.length) return false;
  if (header.every((cell) => cell.quoted) && longer.every(([first]) => first.quoted)) return true;
  if (delimiter !== ' ' && delimiter !== '\t') return false;
  const isPoint = (cell: Cell) => !(readPoint(cell.content, 'decimal') instanceof Fault);
  if (ends && !longer.some((row) => isPoint(row[ends.from + 1]) && isPoint(row[ends.to + 1]))) return false;
  const counts = longer.every(
    ([first], i) => Number(first.content.text) === i + Number(longer[0][0].content.text === '1'),
  );
  return (
    line.text.startsWith(' ') ||
    (counts && longer.length > 1) ||
    (ends?.from === 0 && !longer.some(([first]) => isPoint(first)))
  );
}
