import { Excerpt, Fault, grouped, insertion, Lines, normalise, plural, type Span } from '../../text';
import { takesBatches, Batch } from '../batch/batch';
import { refusal } from '../findings';
import { CHECKED_ENTRIES } from '../limits';
import { commentStart, SPREADSHEET_ERROR } from '../notation/comment';
import { isDirective, readDirective } from '../notation/directive';
import { isFrame, rowCountIn } from '../notation/frames';
import { skipTitle } from '../notation/skip-title';
import { collect, type Collector } from '../rows/collector';
import { isClean, type Item, type Parsed, type Parts } from '../rows/item';
import { doubtTotals } from '../rows/names';
import type { Family, Fix, Message, Reading, Source } from '../types';
import { isQuestion, scannerFor, type TableLayout } from './layout';
import type { Preset } from './preset';
import { PresetLines } from './preset-lines';
import { RowReader } from './row';
import { beginsTable } from './sample';
import { MAX_CELL_LENGTH, type Scanner } from './scan';
import { sniffHeader } from './sniff';
import { Titles } from './titles';

/** What stands around the rows of a table. */
export interface TableDetails {
  /** The last, if there are several, with the roles that its rows were read by. */
  readonly layout: TableLayout;
  /** The layouts under the headers before this one. */
  readonly earlier?: readonly TableLayout[];
  /** The last entry that is one of its rows, or -1. */
  readonly lastRow: number;
  /** The line that counts the rows. */
  readonly count?: Span;
  /** For a preset: the lines above the rows that belong to the format, and the extension of the file. */
  readonly head?: readonly Span[];
  readonly extension?: string;
  /** The lines among the rows that each begin another group of them, as BED's track lines do. */
  readonly laterGroups?: readonly Span[];
}

/** Reads a line that is no row as a list would, since a file may go on with brackets. Gives undefined for a title. */
export type OtherLines = (lines: Lines, collector: Collector, isAboveHeader: boolean) => Parts | undefined;

export function readTable(
  source: Source,
  layout: TableLayout | Message,
  otherLines: OtherLines,
  preset?: Preset,
): Reading {
  const format = preset?.format ?? 'table';
  if (isQuestion(layout)) return refusal(format, source.text, layout);
  return collect<TableDetails>(source, format, (collector) => {
    const reader = new TableReader(layout, collector, otherLines, preset);
    for (const lines = new Lines(source.text); lines.advance() && !reader.shouldStop;) {
      reader.read(lines);
      if (collector.entries.count > reader.nextBatchAt) reader.readBatches(lines);
    }
    return (family, words) => reader.finish(family, words);
  });
}

const FEWER_CELLS = 'This row has fewer cells than the others. Check that its ends are in the right columns.';

const NOT_A_ROW =
  'This line is not a row of the table, and is read as an interval. If it is a remark, put # before it.';
const SKIP_ABOVE_HEADER: Fix = { title: 'Skip all that is above the header', options: { format: 'table' } };

/** One header, and the rows under it. */
interface Section {
  readonly layout: TableLayout;
  readonly scanner: Scanner;
  readonly rows: RowReader;
}

class TableReader {
  private readonly sections: Section[] = [];
  private section: Section;
  private lastRow = -1;
  private count?: Span;
  /** How many rows there have been, whether or not they could be read. */
  private seenRows = 0;
  private readonly presetLines?: PresetLines;
  /** Batches are tried once there are more entries than this. The first rows, which are searched for doubts, are never in one. */
  nextBatchAt = CHECKED_ENTRIES;
  /** How long to wait before the next batch is tried. It doubles for as long as batches are of no use. */
  private pause = 1;

  constructor(
    layout: TableLayout,
    private readonly collector: Collector,
    private readonly otherLines: OtherLines,
    private readonly preset?: Preset,
  ) {
    this.section = this.open(layout);
    this.presetLines = preset && new PresetLines(preset, layout, this.section.scanner, collector);
  }

  get shouldStop(): boolean {
    return this.collector.shouldStop || this.presetLines?.hasEnded === true;
  }

  read(lines: Lines): void {
    // Every table has its rows read here. A preset has its own say only on what stands around them.
    const around = this.presetLines ?? this;
    if (around.takeIfNoRow(lines)) return;
    const row = { start: lines.start, end: this.section.scanner.scan(lines.start).rowEnd };
    if (this.section.scanner.overlong && this.takeOverlongCell(lines, this.section.scanner.overlong)) return;
    const item = this.parse(row);
    if (item instanceof Fault) around.otherLine(lines, item);
    else this.addRow(item, row, lines.number);
    skipTo(lines, row.end);
  }

  /** Goes on in batches, for as long as the rows are like the last. */
  readBatches(lines: Lines): void {
    const { collector, preset } = this;
    const { layout, rows } = this.section;
    const isAfterRow = this.lastRow === collector.entries.count - 1;
    const isAllowed =
      isAfterRow && !collector.source.isUnbatched && collector.isSettled && takesBatches(layout, rows, preset);
    const batch = isAllowed ? new Batch(layout, rows, collector, preset) : undefined;
    while (batch?.isReady && !this.shouldStop && this.readBatch(batch, lines)) this.pause = 1;
    this.nextBatchAt = collector.entries.count + (this.pause *= 2);
  }

  /** Says whether another is worth trying. */
  private readBatch(batch: Batch, lines: Lines): boolean {
    const { section, collector } = this;
    const { cut } = batch;
    batch.parse(lines.next);
    let plain = 0;
    for (let row = 0; row < cut.count; row++) {
      const added = cut.isPlain[row] ? batch.add(row, lines.number + 1) : 0;
      lines.skip(added, cut.startOf((row += added)));
      plain += added;
      this.seenRows += added;
      if (added > 0) this.lastRow = collector.entries.count - 1;
      if (row === cut.count || !lines.advance()) break;
      this.read(lines);
      if (this.shouldStop || this.section !== section || lines.next !== cut.startOf(row + 1)) return false;
    }
    return 4 * plain > cut.count;
  }

  finish(family: Family, words: readonly string[]): { details: TableDetails; words: string[] } {
    const { collector, lastRow, count, presetLines } = this;
    const { layout, rows } = this.section;
    if (presetLines) {
      const { head, laterGroups } = presetLines;
      const details = { layout, lastRow, head, laterGroups, extension: collector.source.extension };
      return { details, words: presetLines.finish(family) };
    }
    for (const section of this.sections) collector.findings.report(...section.rows.doubts(family));
    doubtTotals(family, collector);
    collector.doubtEnds(family, true);
    const earlier = this.sections.slice(0, -1).map((section) => section.layout);
    const details = { layout: { ...layout, roles: rows.roles }, earlier, lastRow, count };
    return { details, words: ['table', ...rows.inWords(layout.header !== undefined), ...words] };
  }

  private open(layout: TableLayout): Section {
    const scanner = scannerFor(this.collector.source.text, layout);
    const section = {
      layout,
      scanner,
      rows: new RowReader(new Titles(layout.titles, layout.titleSpans), layout.roles, this.collector),
    };
    this.sections.push(section);
    if (layout.syntax.isMarkdown) this.collector.escapes = 'markdown';
    return section;
  }

  /** If the next line is a row, the two quotes are only text that happens to pair up. Says whether they enclose a cell. */
  private takeOverlongCell(lines: Lines, cell: Span): boolean {
    const { scanner } = this.section;
    const isNextARow = !(this.parse({ start: lines.next, end: scanner.scan(lines.next).rowEnd }) instanceof Fault);
    scanner.scan(lines.start);
    if (isNextARow) return false;
    const message = `This quoted cell is longer than ${grouped(MAX_CELL_LENGTH)} characters, which is the limit.`;
    this.collector.findings.add('too-large', { start: cell.start, end: lines.end }, message);
    skipTo(lines, cell.end);
    return true;
  }

  /** The row that has been scanned. */
  private parse(row: Span): Parsed {
    const { layout, scanner, rows } = this.section;
    if (this.presetLines) {
      const item = rows.read(scanner, row);
      return item instanceof Fault ? item : this.presetLines.checked(item);
    }
    const { used } = scanner;
    const width = layout.titles.length;
    // Where spaces part the cells none can be empty, so in a short row nothing says which is missing.
    if (used <= width && (used === width || layout.syntax.delimiter !== ' ')) return rows.read(scanner, row);
    const advice = used > width ? ' Put a cell that holds the separator in quotes.' : '';
    const message = `This row has ${plural(used, 'cell')} and the header has ${width}.${advice}`;
    return new Fault(row, message, used > width ? 'unreadable' : 'missing-end');
  }

  private addRow(item: Item, row: Span, line: number): void {
    const { layout, scanner, rows } = this.section;
    const { entries, findings } = this.collector;
    const before = entries.count;
    // Picard's interval lists may be called `.intervals` too, and are not held to the rules of our own.
    rows.add(item, scanner, line, this.presetLines ? false : undefined);
    this.seenRows++;
    if (entries.count > before) this.lastRow = before;
    const oddness = whyOdd(scanner, layout);
    if (oddness) findings.add('odd-row', row, oddness);
  }

  /** Takes the header, any line above it, a comment or a directive. Says whether the line was one of those. */
  takeIfNoRow(lines: Lines): boolean {
    const { header = { start: -1, end: -1 } } = this.section.layout;
    const { start } = lines;
    if (start === header.start) skipTo(lines, header.end);
    else if (this.takeCommentOrDirective(lines)) return true;
    if (start < header.start) this.otherLine(lines);
    return start <= header.start;
  }

  private takeCommentOrDirective(lines: Lines): boolean {
    const { text } = lines;
    let at = lines.start;
    const { delimiter } = this.section.layout.syntax;
    while (
      text[at] === ' ' ||
      (text[at] === '\t' && delimiter !== '\t') ||
      (text[at] > '~' && normalise(text[at]) === ' ')
    )
      at++;
    if (text[at] !== '#' && text[at] !== '/' && text[at] !== '@') return false;
    const line = Excerpt.ofLine(lines);
    const isComment = /^(?:#|\/\/)/.test(line.text) && !SPREADSHEET_ERROR.test(line.text);
    if (!isComment && !isDirective(line.text)) return false;
    const { layout, scanner } = this.section;
    const isBelowHeader = lines.start > (layout.header?.start ?? -1);
    // A quoted cell that runs on to the next line is a sign of a row too.
    const hasCells = () => scanner.scan(lines.start).count === layout.titles.length || scanner.rowEnd > lines.end;
    const isRow = isBelowHeader && hasCells() && !(this.parse(lines) instanceof Fault);
    if (!isComment) {
      if (!isRow) readDirective(line.trimmed(line.start, line.start + commentStart(line.text)), this.collector);
      return !isRow;
    }
    // A row such as `#41,0,5` is a comment, though its writer may not know that.
    if (isRow && !(layout.syntax.hasComments && /^(?:#[\s#]|\/\/)/.test(line.text))) {
      const edits = [scanner.start[0], scanner.end[0]].map((offset) => insertion(offset, '"'));
      const message = 'This row is skipped as a comment. To read it, put its first cell in quotes.';
      this.collector.findings.add('skipped-row', line, message, { title: 'Put the first cell in quotes', edits });
      skipTo(lines, scanner.rowEnd);
    }
    return true;
  }

  /** A line above the header, or one below it that has this fault as a row. */
  otherLine(lines: Lines, fault?: Fault): void {
    const { collector } = this;
    const line = Excerpt.ofLine(lines);
    const isOwn = collector.source.extension === 'intervals';
    if (
      isFrame(isOwn ? line.text.slice(0, commentStart(line.text) || undefined) : line.text) ||
      (fault && (this.isFooter(line) || this.isHeader(lines)))
    )
      return;
    const { format, columns } = collector.source.options ?? {};
    if (!fault && !isOwn && (format === 'table' || columns)) return this.noteAboveHeader(line);
    this.seenRows += Number(fault !== undefined);
    const isCut = fault !== undefined && this.section.scanner.count > 1;
    const parts = this.otherLines(lines, collector, !fault) ?? [];
    const [first] = parts;
    const isBracketed = parts.every((part) => 'form' in part && part.form === 'bracket');
    // A line with delimiters that is no good row is not read by another grammar, unless it is in brackets.
    if (isClean(parts) ? isBracketed || !isCut : isOwn && !isCut && first) {
      collector.parts(parts, lines.number);
      if (isOwn || isBracketed) return;
      if (fault) collector.doubt('title-or-row', line, NOT_A_ROW);
      else if (!format) collector.findings.add('title-or-row', line, NOT_A_ROW, SKIP_ABOVE_HEADER);
    } else if (fault) collector.fault(fault);
    else if (isOwn) skipTitle(line, line, collector.findings);
    else this.skipAboveHeader(lines, line);
  }

  /** Titles, notes and legends get one note between them. Only a line that would pass for a row gets a warning. */
  private skipAboveHeader(lines: Lines, line: Excerpt): void {
    const row = { start: lines.start, end: this.section.scanner.scan(lines.start).rowEnd };
    if (this.parse(row) instanceof Fault) this.noteAboveHeader(line);
    else skipTitle(line, line, this.collector.findings);
  }

  private noteAboveHeader({ start, end }: Span): void {
    const message = 'This is above the header, and so is skipped.';
    this.collector.findings.report({ code: 'skipped-title', start, end, message, cause: 'above the header' });
  }

  private isFooter(line: Excerpt): boolean {
    const stated = rowCountIn(line.text);
    if (stated === undefined) return false;
    this.count = { start: line.start, end: line.end };
    if (this.seenRows < stated)
      this.collector.findings.add(
        'odd-row',
        line,
        `This counts ${plural(stated, 'row')}, and the table has ${grouped(this.seenRows)}.`,
      );
    return true;
  }

  /** The header again, or that of another table. */
  private isHeader(lines: Lines): boolean {
    const { layout, scanner } = this.section;
    const cells = scanner.texts().map((cell) => cell.toLowerCase());
    if (
      layout.titles
        .slice(Number(layout.hasRowNames === true))
        .every((title, i) => title.toLowerCase() === (cells[i] ?? ''))
    )
      return true;
    const found =
      beginsTable(lines.content) || this.seenRows === 0 ? sniffHeader(this.collector.source, lines, false) : undefined;
    if (!found || isQuestion(found)) return false;
    if (this.seenRows === 0) this.sections.pop();
    this.section = this.open(found);
    this.lastRow = -1;
    return true;
  }
}

/** Says how a row that could be read differs in width from the others, if it does. */
function whyOdd({ count, used, delimiter }: Scanner, { syntax, titles, isRegular }: TableLayout): string | undefined {
  if (!syntax.isGenomic) return isRegular && count < titles.length ? FEWER_CELLS : undefined;
  // Between spaces, a name may be any number of cells.
  const isOdd = used !== syntax.width && delimiter === syntax.delimiter && delimiter !== ' ';
  return isOdd ? `This row has ${plural(used, 'cell')} and most have ${syntax.width}.` : undefined;
}

function skipTo(lines: Lines, offset: number): void {
  while (lines.end < offset && lines.advance());
}
