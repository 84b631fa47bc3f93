import { Excerpt, Fault, grouped, insertion, Lines, normalise, plural, type Span } from '../../text';
import { refusal } from '../findings';
import { commentStart, SPREADSHEET_ERROR } from '../notation/comment';
import { isDirective, readDirective } from '../notation/directive';
import { isFrame, rowCountIn } from '../notation/frames';
import { skipTitle } from '../notation/skip-title';
import { collect, type Collector } from '../rows/collector';
import { isClean, type Parsed, type Parts } from '../rows/item';
import { doubtTotals } from '../rows/names';
import type { Family, Message, Reading, Source } from '../types';
import { isPresetComment } from './choose-preset';
import { isQuestion, scannerFor, type Layout } from './layout';
import type { Preset } from './preset';
import { asPresetRow, isHeadLine, reportLine } from './preset-lines';
import { RowReader } from './row';
import { beginsTable } from './sample';
import type { Scanner } from './scan';
import { sniffHeader } from './sniff';
import { Titles } from './titles';

/** What stands around the rows of a table. */
export interface TableDetails {
  /** The last, if there are several, with the roles that its rows were read by. */
  readonly layout: Layout;
  /** Those of the headers before it. */
  readonly earlier?: readonly Layout[];
  /** The last entry that is one of its rows, or -1. */
  readonly lastRow: number;
  /** The line that counts the rows. */
  readonly count?: Span;
  /** For a preset: the lines above the rows that belong to the format, and the extension of the file. */
  readonly head?: readonly Span[];
  readonly extension?: string;
}

/** Reads a line that is no row as a list would, since a file may go on with brackets. Gives undefined for a title. */
export type OtherLines = (lines: Lines, collector: Collector, isAboveHeader: boolean) => Parts | undefined;

export function readTable(source: Source, layout: Layout | Message, otherLines: OtherLines, preset?: Preset): Reading {
  const format = preset?.format ?? 'table';
  if (isQuestion(layout)) return refusal(format, source.text, layout);
  return collect<TableDetails>(source, format, (collector) => {
    const reader = new TableReader(layout, collector, otherLines, preset);
    for (const lines = new Lines(source.text); !reader.hasEnded && lines.advance() && !collector.shouldStop;)
      reader.read(lines);
    return (family, words) => reader.finish(family, words);
  });
}

/** One header, and the rows under it. */
interface Section {
  readonly layout: Layout;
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
  /** For a preset: the lines of its head, where its first row starts, and whether its last line has come. */
  private readonly head: Span[] = [];
  private firstRow?: number;
  hasEnded = false;

  constructor(
    layout: Layout,
    private readonly collector: Collector,
    private readonly otherLines: OtherLines,
    private readonly preset?: Preset,
  ) {
    this.section = this.open(layout);
  }

  read(lines: Lines): void {
    if (this.preset) return this.readByPreset(lines, this.preset);
    const { layout, scanner, rows } = this.section;
    const headerStart = layout.header?.start ?? -1;
    if (lines.start === headerStart) return skipTo(lines, layout.header?.end ?? 0);
    if (this.isBesideRows(lines)) return;
    if (lines.start < headerStart) return this.otherLine(lines);

    const row = { start: lines.start, end: scanner.scan(lines.start).rowEnd };
    const item = this.parse(row);
    if (item instanceof Fault) this.otherLine(lines, item);
    else {
      const before = this.collector.entries.count;
      rows.add(item, scanner, lines.number);
      this.seenRows++;
      if (this.collector.entries.count > before) this.lastRow = before;
      if (layout.isRegular && scanner.count < layout.titles.length) {
        const message = 'This row has fewer cells than the others. Check that its ends are in the right columns.';
        this.collector.findings.add('odd-row', row, message);
      }
    }
    skipTo(lines, row.end);
  }

  finish(family: Family, words: readonly string[]): { details: TableDetails; words: string[] } {
    const { collector, lastRow, count, preset, head, firstRow } = this;
    if (preset) {
      const { layout, scanner } = this.section;
      if (firstRow !== undefined && (preset.isClosed || !collector.source.options?.format))
        preset.rules?.check?.(family, head, scanner.scan(firstRow), collector.findings);
      const ends = this.isClosed ? '1-based, right ends included' : '0-based, right ends left out';
      const details = {
        layout,
        lastRow: family.entries.count - 1,
        head,
        extension: collector.source.extension,
      };
      return { details, words: [preset.words, plural(family.tracks?.length ?? 0, 'track'), ends] };
    }
    for (const { rows } of this.sections) collector.findings.report(...rows.doubts(family));
    doubtTotals(family, collector);
    collector.doubtEnds(family, true);
    const { layout, rows } = this.section;
    const earlier = this.sections.slice(0, -1).map((section) => section.layout);
    const details = { layout: { ...layout, roles: rows.roles }, earlier, lastRow, count };
    return { details, words: ['table', ...rows.inWords(layout.header !== undefined), ...words] };
  }

  private get isClosed(): boolean {
    const ends = this.collector.source.options?.ends;
    return ends ? ends === 'closed' : this.preset?.isClosed === true;
  }

  private readByPreset(lines: Lines, preset: Preset): void {
    const { collector, isClosed } = this;
    const { layout, scanner, rows } = this.section;
    const { text, start, end } = lines;
    const cells = scanner.scan(start);
    const isComment = (text.charCodeAt(start) < 0x30 || text[start] === '@') && isPresetComment(lines.content);
    const read = isComment ? undefined : rows.read(cells, lines);
    const item = !read || read instanceof Fault ? read : asPresetRow(read, cells, preset, layout, isClosed);
    if (!item || item instanceof Fault) {
      const isAbove = this.firstRow === undefined;
      this.hasEnded = preset.lastLine?.test(lines.content) === true;
      if (this.hasEnded) return;
      if (item && start !== layout.header?.start && !isHeadLine(lines, cells, preset))
        reportLine(lines, cells, item, preset, collector, isAbove);
      else if (isAbove) this.head.push({ start, end });
      return;
    }
    this.firstRow ??= start;
    rows.add(item, cells, lines.number, false);
    if (preset.isClosed && isClosed && item.left.value === 0)
      collector.findings.add(
        'out-of-bounds',
        item.left,
        'Positions count from 1 in this format. If they count from 0 here, read the file as BED.',
      );
    const { width, delimiter } = layout.syntax;
    if (cells.used !== width && delimiter !== ' ' && cells.delimiter === delimiter)
      collector.findings.add('odd-row', lines, `This row has ${plural(cells.used, 'cell')} and most have ${width}.`);
  }

  private open(layout: Layout): Section {
    const scanner = scannerFor(this.collector.source.text, layout);
    const section = {
      layout,
      scanner,
      rows: new RowReader(new Titles(layout.titles, layout.titleSpans), layout.roles, this.collector),
    };
    this.sections.push(section);
    return section;
  }

  /** The row that has been scanned. */
  private parse(row: Span): Parsed {
    const { layout, scanner, rows } = this.section;
    const { used } = scanner;
    const width = layout.titles.length;
    // Where spaces part the cells none can be empty, so in a short row nothing says which is missing.
    if (used <= width && (used === width || layout.syntax.delimiter !== ' ')) return rows.read(scanner, row);
    const advice = used > width ? ' Put a cell that holds the separator in quotes.' : '';
    const message = `This row has ${plural(used, 'cell')} and the header has ${width}.${advice}`;
    return new Fault(row, message, used > width ? 'unreadable' : 'missing-end');
  }

  /** Takes a comment or a directive. */
  private isBesideRows(lines: Lines): boolean {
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
  private otherLine(lines: Lines, fault?: Fault): void {
    const { collector } = this;
    const line = Excerpt.ofLine(lines);
    const isOwn = collector.source.extension === 'intervals';
    if (
      isFrame(isOwn ? line.text.slice(0, commentStart(line.text) || undefined) : line.text) ||
      (fault && (this.isFooter(line) || this.isHeader(lines)))
    )
      return;
    this.seenRows += Number(fault !== undefined);
    const isCut = fault !== undefined && this.section.scanner.count > 1;
    const parts = this.otherLines(lines, collector, !fault) ?? [];
    const [first] = parts;
    const isBracketed = parts.every((part) => 'form' in part && part.form === 'bracket');
    // A line with delimiters that is no good row is not read by another grammar, unless it is in brackets.
    if (isClean(parts) ? isBracketed || !isCut : isOwn && !isCut && first) {
      collector.parts(parts, lines.number);
      if (!isOwn && !isBracketed)
        collector.doubt(
          'title-or-row',
          line,
          'This line is not a row of the table, and is read as an interval. If it is a remark, put # before it.',
        );
    } else if (fault) collector.fault(fault);
    else skipTitle(line, line, collector.findings);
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

function skipTo(lines: Lines, offset: number): void {
  while (lines.end < offset && lines.advance());
}
