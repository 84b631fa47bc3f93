import { Fault, type Excerpt } from '../../text/excerpt';
import { unreachable } from '../../text/exhaustive';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { grouped, plural, quoted, shorten } from '../../text/words';
import { collect, type Collected, type Collector } from '../rows/collector';
import type { Item, Parsed } from '../rows/item';
import type { Header } from '../table/header';
import { PlainRows } from '../table/plain-row';
import { readTableRow } from '../table/row';
import type { Family, Reading, Source } from '../types';
import { raiseDoubts } from './doubts';
import { readDirective } from './grammar/directive';
import { faultyRegion, isWholeTrack, UnknownLength } from './grammar/regions';
import { readStatement, type Context, type Statement } from './grammar/statement';
import { isTitle, skipTitle } from './grammar/title';
import { addPlainLine } from './plain-line';
import { findPreamble, type Preamble } from './preamble';
import { surveyLines, type Survey } from './survey';

/** What stands around the intervals of a file that has them on lines. */
export interface LineSkeleton {
  /** The last, if there are several. */
  readonly header?: Header;
  readonly directives: readonly (Span & { readonly isWeight: boolean })[];
  /** The number that counts the rows, above or below them. */
  readonly count?: Span;
}

/** Lists, regions and tables share one grammar, since a file may go on with brackets under a header. */
export function readLines(source: Source, format: string): Reading {
  const survey = surveyLines(source);
  const preamble = survey.kind === 'list' ? findPreamble(source.text) : undefined;
  return collect<LineSkeleton>(source, format, (collector) => {
    const pass = new Pass(source, survey, collector, preamble);
    pass.run();
    return (family) => pass.finish(family);
  });
}

class Pass {
  private readonly context: Context;
  private readonly directives: (Span & { isWeight: boolean })[] = [];
  private count?: Span;
  private plainRows?: PlainRows;
  /** Lines above the first interval that are not intervals. */
  private titles: { code: Excerpt; line: Excerpt }[] = [];
  /** A first row that reads as an interval and may be a title, such as "Plan for 2023-2024". */
  private doubtfulRow?: { code: Excerpt; item: Item };
  /** How many lines under the header were not rows of plain cells that could be read. */
  private failedRows = 0;

  constructor(
    private readonly source: Source,
    private readonly survey: Survey,
    private readonly collector: Collector,
    private readonly preamble?: Preamble,
  ) {
    const options = source.options ?? {};
    const header = survey.kind === 'table' ? survey.numbered : undefined;
    this.context = { options, header, isFirst: true, hasNumbers: collector.points === 'numbers' };
  }

  run(): void {
    const { collector, context, preamble } = this;
    const { text } = this.source;
    const mayBePlain = !collector.assumed.circle && context.options.ends !== 'closed';
    let isPlain = false;
    for (const lines = new Lines(text); lines.advance() && !collector.shouldStop;) {
      if (lines.number === 1000) collector.entries.reserveFor(text, lines.start);
      if (isPlain ? addPlainLine(lines, collector.entries) : this.plainRows?.add(lines)) continue;
      if (preamble && lines.start < preamble.rowsStart) continue;
      this.statement(lines.number, readStatement(lines, context));
      context.hasNumbers = collector.points === 'numbers';
      const isList = !context.header && collector.tracks.names.length === 0;
      isPlain = mayBePlain && isList && context.hasNumbers && !context.isFirst && !this.doubtfulRow;
    }
    this.skipTitles();
  }

  finish(family: Family): Collected<LineSkeleton> {
    const { findings } = this.collector;
    const { header, options } = this.context;
    const { preamble, source } = this;
    raiseDoubts(source, family, header, findings);
    this.collector.doubtEnds(family, { areTitled: header !== undefined });
    if (options.columns && !header && (family.entries.count > 0 || findings.errors > 0)) {
      findings.add(
        'error',
        { start: 0, end: 0 },
        'The chosen columns are not in this file. Give both start and end, by title or by number.',
      );
    }
    if (preamble?.isDoubtful && source.extension !== 'intervals' && !options.format) {
      const edits = [{ start: preamble.count.start, end: preamble.count.start, text: '# ' }];
      const message = 'This line is read as an interval, but its first number is the count of the rows below it.';
      const fixes = [
        { title: 'Make it a comment', edits },
        { title: 'Read it as an interval', options: { format: 'intervals' } },
      ];
      findings.doubt('warning', preamble.count, message, ...fixes);
    }
    const isCounted = preamble !== undefined && preamble.rowsStart > 0;
    const opening = header
      ? tableInWords(header)
      : [family.tracks ? 'regions' : 'intervals', ...(isCounted ? ['under a count of rows'] : [])];
    return {
      skeleton: { header, directives: this.directives, count: isCounted ? preamble.count : this.count },
      words: opening,
    };
  }

  private statement(line: number, statement: Statement): void {
    const { collector } = this;
    switch (statement.kind) {
      case 'blank':
        return this.checkComment(statement.line);
      case 'directive':
        return this.directive(statement.code);
      case 'header':
        return this.useHeader(statement.header);
      case 'question':
        return this.context.isFirst ? collector.ask(statement.question) : collector.fault(statement.question);
      case 'footer':
        return this.checkFooter(statement.code, statement.rows);
      case 'intervals':
        return this.intervals(statement, line);
      default:
        return unreachable(statement);
    }
  }

  private directive(code: Excerpt): void {
    const { collector } = this;
    const directive = readDirective(code);
    if (directive instanceof Fault) return collector.fault(directive);
    this.directives.push({ start: code.start, end: code.end, isWeight: directive.kind === 'weight' });
    if (directive.kind === 'circle') collector.setCircle(directive.size, code);
    else if (directive.kind === 'weight') collector.addWeight(directive.points, directive.weight, code);
  }

  private useHeader(header: Header): void {
    this.skipTitles();
    this.context.header = header;
    this.plainRows = undefined;
    for (const doubt of header.doubts)
      this.collector.findings.doubt(doubt.severity, doubt, doubt.message, ...doubt.fixes);
  }

  /** A row such as `#41,0,5` is a comment, though its writer may not know that. */
  private checkComment(line: Excerpt): void {
    const { header } = this.context;
    if (!header || !/^#[^\s#]/.test(line.text)) return;
    const row = readTableRow(line, header);
    if (!row || row instanceof Fault) return;
    const firstEnd = line.start + line.text.indexOf(header.delimiter);
    const quote = (at: number) => ({ start: at, end: at, text: '"' });
    this.collector.findings.skip(
      'warning',
      line,
      'This row is skipped as a comment. Put its first cell in quotes to read it, or a space after the # to keep it out.',
      { title: 'Put the first cell in quotes', edits: [quote(line.start), quote(firstEnd)] },
    );
  }

  private checkFooter(code: Excerpt, rows: number): void {
    const { entries, findings } = this.collector;
    this.count = code;
    const found = entries.count + this.failedRows;
    if (found < rows)
      findings.add('warning', code, `This counts ${plural(rows, 'row')}, and the table has ${grouped(found)}.`);
  }

  private intervals({ line, code, parts }: Extract<Statement, { kind: 'intervals' }>, number: number): void {
    const { collector, context, survey, preamble } = this;
    const [first] = parts;
    const fault = parts.length === 1 && first instanceof Fault ? first : undefined;
    if (
      fault &&
      (!context.header || collector.hasRegions) &&
      isWholeTrack(code, survey.kind === 'regions' || collector.hasRegions)
    ) {
      const message = `${quoted(code.text)} is skipped: the length of a whole track is not known here.`;
      return collector.findings.skip('warning', code, message);
    }
    const aboveHeader = survey.kind === 'table' && code.start < survey.headerStart;
    if (
      context.isFirst &&
      !(fault instanceof UnknownLength) &&
      (!context.header || context.header.end === 0) &&
      isTitle(code, parts, aboveHeader)
    ) {
      this.titles.push({ code, line });
      return;
    }
    if (fault && preamble?.count.start === line.start && !preamble.isDoubtful) {
      const { stated, found } = preamble.count;
      return collector.fault(
        new Fault(
          code,
          `If this counts the rows below it, it is wrong: they are ${grouped(found)}, not ${grouped(stated)}.`,
        ),
      );
    }

    const before = collector.entries.count;
    if (fault && survey.kind === 'regions' && !(fault instanceof UnknownLength))
      collector.fault(faultyRegion(code) ?? fault);
    else for (const part of parts) this.part(part, code, number);
    if (collector.entries.count === before) this.failedRows++;
    if (first instanceof Fault || collector.entries.count === 0) return;
    if (context.header && first.form === 'row' && collector.entries.count > before)
      this.plainRows ??= PlainRows.for(context.header, collector);
    this.checkFirstRow(code, first);
    this.skipTitles();
    context.isFirst = false;
  }

  private part(part: Parsed, code: Excerpt, line: number): void {
    const { collector } = this;
    if (part instanceof UnknownLength) return collector.findings.skip('warning', part, part.message);
    if (part instanceof Fault) return collector.fault(part);
    collector.item(part, line);
    if (part.isShort)
      collector.findings.add(
        'warning',
        code,
        'This row has fewer cells than the others. Check that its ends are in the right columns.',
      );
  }

  /** A first row of words and two numbers may be a title, if the next row is written otherwise. */
  private checkFirstRow(code: Excerpt, item: Item): void {
    const { text } = this.source;
    const between = ({ left, right }: Item) => text.slice(left.end, right.start).trim();
    const areYears = ({ left, right }: Item) =>
      [left, right].every((end) => /^(?:19|20|21)\d\d$/.test(text.slice(end.start, end.end)));
    const first = this.doubtfulRow;
    if (first) {
      const differs = between(first.item) !== between(item) || (areYears(first.item) && !areYears(item));
      if (!item.name || /[,;\t]/.test(code.text) || differs) {
        this.collector.findings.add(
          'warning',
          first.code,
          'This line is read as an interval. If it is a title, put # before it.',
        );
      }
    }
    const isWordy =
      item.form === 'row' &&
      item.name &&
      !/[,;\t:="]/.test(text.slice(code.start, item.start) + text.slice(item.left.end, item.right.start));
    this.doubtfulRow = this.context.isFirst && !this.context.header && isWordy ? { code, item } : undefined;
  }

  private skipTitles(): void {
    for (const { code, line } of this.titles) skipTitle(code, line, this.collector.findings);
    this.titles = [];
  }
}

function tableInWords({ titles, from, to, length, track, size, end }: Header): string[] {
  const title = (column: number) =>
    end === 0 || titles[column] === '' ? `column ${column + 1}` : `\`${shorten(titles[column], 40)}\``;
  const ends = length
    ? `starts in ${title(from)} and lengths in ${title(to)}`
    : `ends in ${title(from)} and ${title(to)}`;
  return [
    'table',
    from === to ? `intervals in ${title(from)}` : ends,
    ...(size ? [`checked against ${title(size.column)}`] : []),
    ...(track >= 0 ? [`tracks in ${title(track)}`] : []),
  ];
}
