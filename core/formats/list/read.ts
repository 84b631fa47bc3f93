import { isMoment } from '../../axis/moments';
import { Fault, grouped, Lines, textAt, type Excerpt, type Span } from '../../text';
import { readDirective } from '../notation/directive';
import { faultyRegion, isWholeTrack, wholeTrack } from '../notation/regions';
import { skipTitle } from '../notation/skip-title';
import { collect, type Collector } from '../rows/collector';
import type { Item, Parts } from '../rows/item';
import { NoEnd } from '../rows/no-end';
import type { Format, Reading, Source } from '../types';
import { doubtList } from './doubts';
import { LinePattern } from './pattern';
import { findPreamble, type Preamble } from './preamble';
import { hasTwoTimes, missingDotIn, mistypedTimeIn, wordForTimeIn } from './slips';
import { readStatement } from './statement';
import { isTitle } from './title';

/** What stands around the intervals of a list. */
export interface ListDetails {
  /** The line that counts the rows. */
  readonly count?: Span;
}

/** Reads `.intervals`, regions and pasted lists, in which each line shows for itself how it is written. */
export function readList(source: Source, format: Format): Reading {
  const preamble = format === 'intervals' ? findPreamble(source.text) : undefined;
  const count = preamble?.rowsStart ? preamble.count : undefined;
  return collect<ListDetails>(source, format, (collector) => {
    const reader = new ListReader(collector, format === 'regions', preamble);
    for (const lines = Lines.from(source.text, 0); lines.advance() && !collector.shouldStop;) {
      if (lines.start >= (preamble?.rowsStart ?? 0)) reader.read(lines);
    }
    reader.skipTitles();
    return (family, words) => {
      doubtList(family, preamble, collector);
      const opening = [family.tracks ? 'regions' : 'intervals', ...(count ? ['under a count of rows'] : [])];
      return { details: { count }, words: [...opening, ...words] };
    };
  });
}

/** Whether the first line that holds anything is a region, or a whole track. */
export function startsWithRegion({ text, options }: Source): boolean {
  // A list of regions may begin with many names of tracks.
  for (const lines = new Lines(text); lines.advance() && lines.number < 5000;) {
    if (lines.end - lines.start > 100_000) continue;
    const statement = readStatement(lines, { options, hasNumbers: false });
    if (statement.kind !== 'intervals') continue;
    const [part] = statement.parts;
    if (wordForTimeIn(statement.code, statement.parts) && hasTwoTimes(text)) return false;
    if (part instanceof Fault ? part.code === 'whole-track' : part)
      return part instanceof Fault || part.form === 'region';
  }
  return false;
}

/** Reads a line of a table that is none of its rows. Gives undefined for a title, or for plain numbers among times. */
export function readAmongRows(
  lines: Lines,
  { points, hasRegions }: Collector,
  isAboveHeader: boolean,
): Parts | undefined {
  const statement = readStatement(lines, { hasNumbers: points === 'numbers' });
  if (statement.kind !== 'intervals') return undefined;
  const { code, parts } = statement;
  if (hasRegions && parts[0] instanceof Fault && isWholeTrack(code, true)) return [wholeTrack(code)];
  const isRemark =
    typeof points === 'object' && parts.some((part) => 'form' in part && part.form === 'row' && !isMoment(part.left));
  return isRemark || (isAboveHeader && isTitle(code, parts, true)) ? undefined : parts;
}

class ListReader {
  private pattern?: LinePattern;
  /** Lines above the first interval that are not intervals. */
  private titles: { code: Excerpt; line: Excerpt }[] = [];
  /** A first row that reads as an interval and may be a title, such as "Plan for 2023-2024". */
  private doubtfulRow?: { code: Excerpt; item: Item };
  private isFirst = true;
  /** Whether the list is one of times. That is looked into only once a line may have a slip. */
  private hasTimes?: boolean;

  constructor(
    private readonly collector: Collector,
    private readonly areRegions: boolean,
    private readonly preamble?: Preamble,
  ) {}

  read(lines: Lines): void {
    const { collector } = this;
    if (this.pattern?.read(lines, collector)) return;
    const context = { options: collector.source.options, hasNumbers: collector.points === 'numbers' };
    const statement = readStatement(lines, context);
    if (statement.kind === 'directive') readDirective(statement.code, collector);
    if (statement.kind !== 'intervals') return;
    const slip = mistypedTimeIn(statement.code);
    const word = this.areRegions ? undefined : wordForTimeIn(statement.code, statement.parts);
    const hasSlip = (slip ?? word) && (this.hasTimes ??= hasTwoTimes(collector.source.text));
    if (hasSlip && slip) collector.fault(slip);
    else this.intervals(statement.line, statement.code, hasSlip && word ? [word] : statement.parts, lines);
  }

  skipTitles(): void {
    for (const { code, line } of this.titles) skipTitle(code, line, this.collector.findings);
    this.titles = [];
  }

  private intervals(line: Excerpt, code: Excerpt, parts: Parts, lines: Lines): void {
    const { collector, preamble } = this;
    const [first] = parts;
    const fault = parts.length === 1 && first instanceof Fault && first.code !== 'whole-track' ? first : undefined;
    const mayBeTitle = fault !== undefined && this.isFirst && isTitle(code, parts, false);
    // "Staff 2004-present" may be either, and a title is no error.
    if (fault instanceof NoEnd) return collector.fault(fault, mayBeTitle ? false : undefined);
    if (fault && isWholeTrack(code, this.areRegions || collector.hasRegions)) return collector.fault(wholeTrack(code));
    if (mayBeTitle) return void this.titles.push({ code, line });
    if (fault && preamble?.count.start === line.start && !preamble.isDoubtful) {
      const { stated, found } = preamble.count;
      const message = `If this counts the rows below it, it is wrong: they are ${grouped(found)}, not ${grouped(stated)}.`;
      return collector.fault(new Fault(code, message));
    }
    if (fault) return collector.fault((this.areRegions && faultyRegion(code)) || missingDotIn(code, fault) || fault);

    collector.parts(parts, lines.number);
    if (first instanceof Fault || collector.entries.count === 0) return;
    this.checkFirstRow(code, first);
    this.skipTitles();
    this.isFirst = false;
    const isModel = parts.length === 1 && !this.doubtfulRow && !collector.source.isUnbatched;
    this.pattern = isModel ? LinePattern.of(first, lines) : undefined;
  }

  /** A first row of words and two numbers may be a title, if the next row is written otherwise. */
  private checkFirstRow(code: Excerpt, item: Item): void {
    const { text } = this.collector.source;
    const between = ({ left, right }: Item) => text.slice(left.end, right.start).trim();
    const areYears = ({ left, right }: Item) =>
      [left, right].every((end) => /^(?:19|20|21)\d\d$/.test(textAt(text, end)));
    const message = 'This line is read as an interval. If it is a title, put # before it.';
    const first = this.doubtfulRow;
    const differs = first && (between(first.item) !== between(item) || (areYears(first.item) && !areYears(item)));
    if (first && (differs || !item.name || /[,;\t]/.test(code.text)))
      this.collector.doubt('title-or-row', first.code, message);
    const around = text.slice(code.start, item.start) + text.slice(item.left.end, item.right.start);
    const isWordy = item.form === 'row' && item.name && !/[,;\t:="]/.test(around);
    this.doubtfulRow = this.isFirst && isWordy ? { code, item } : undefined;
  }
}
