import { range } from 'd3-array';
import { insertion, lineEndOf, textAt, type Edit, type Span, type Splice } from '../../text';
import type { NamesOf, NewRow, RowEditor, Writer } from '../dialect';
import { isWritten, labelledSpanOf, Written } from '../entries';
import { MAX_FINDINGS } from '../limits';
import type { FamilyReading, Reading } from '../types';
import { type EndPrinters, hasSlots, printRows } from './row-printer';
import { mapped } from './writing';

/** A line that holds intervals. The span stops before the line end. */
export interface EntryLine extends Span {
  /** The start of the next line. */
  readonly next: number;
  /** Where the line's comment starts, or where the line ends if it has none. */
  readonly comment: number;
  /** The line's entries are `[first..last)`. */
  readonly first: number;
  readonly last: number;
  /** Whether its entries are all that it says, with no part that could not be read. */
  readonly clean: boolean;
}

/** What differs between the dialects that have their intervals on lines. */
export interface LineStyle {
  /** For a table: where the row that starts here ends, which can be past a line break, and where its comment starts. */
  rowAt?(start: number): { readonly rowEnd: number; readonly comment: number };
  /** Where a comment starts in the rest of a line after its last interval. */
  commentIn?(rest: string): number;
  row(row: NewRow): string;
  /** Gives the printers of the ends, if all else in a new row but its name and its sums is fixed for each track. */
  fixedRows?(): EndPrinters | undefined;
  /** Whether a line that is repeated with the rows stays between those that it stood between. */
  readonly keepsPlaces?: boolean;
}

/** The line that holds the entries from `first` on. */
export function lineOf(reading: FamilyReading, first: number, style: Omit<LineStyle, 'row'>): EntryLine {
  const { text } = reading;
  const { entries } = reading.problem;
  let last = first + 1;
  while (entries.line[last] === entries.line[first]) last++;
  let { start } = labelledSpanOf(entries, first);
  while (start > 0 && !'\r\n\ufeff'.includes(text[start - 1])) start--;
  const written = Math.max(entries.end[last - 1], entries.nameEnd[last - 1]);
  const row = style.rowAt?.(start);
  let end = Math.max(written, row?.rowEnd ?? 0);
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
  const next = Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
  const after = written + Number(text[written] === '"');
  const afterRow = style.commentIn && after < end ? after + style.commentIn(text.slice(after, end)) : end;
  const comment = row && row.comment >= written ? row.comment : afterRow;
  const clean = (last === first + 1 && isWritten(entries, first, Written.Row)) || !mayHaveError(reading, start, end);
  return { start, end, next, comment, first, last, clean };
}

function mayHaveError({ findings, counts }: Reading, start: number, end: number): boolean {
  if (counts.error === 0) return false;
  const next = findings.find((finding) => finding.start >= start && finding.severity === 'error');
  // Past the errors that were kept, any line may have one.
  return next ? next.start <= end : counts.error > MAX_FINDINGS;
}

export function* linesOf(reading: FamilyReading, style: Omit<LineStyle, 'row'>): Generator<EntryLine> {
  for (let first = 0; first < reading.problem.entries.count;) {
    const line = lineOf(reading, first, style);
    yield line;
    first = line.last;
  }
}

/** For a line that has no cells: a comment at its end, with the generators of the entries `[first..last)`. */
export function generatorsComment(line: Pick<EntryLine, 'first' | 'last' | 'end'>, namesOf: NamesOf): Edit {
  const lists = range(line.first, line.last).map((entry) => namesOf(entry).join(' ') || 'none');
  return insertion(line.end, `  # ${lists.join('; ')}`);
}

/** The two files of a dialect that has its intervals on lines. `above` stand over the rows, as the directives do. */
export function lineWriter(
  reading: FamilyReading,
  style: LineStyle,
  above: readonly (Span | Edit)[] = [],
): Pick<Writer, 'generators' | 'chosen'> {
  const { text } = reading;
  const { entries } = reading.problem;
  const { head = [], weights = [] } = reading.directives ?? {};
  const lineEnd = lineEndOf(text);
  const linesAt = (spans: readonly (Span | Edit)[]) =>
    spans.map((span) => ('text' in span ? span.text : textAt(text, span)) + lineEnd);
  const asWritten = (entry: number) => {
    const isAlone = entries.line[entry - 1] !== entries.line[entry] && entries.line[entry + 1] !== entries.line[entry];
    const line = isAlone ? lineOf(reading, entry, style) : undefined;
    if (line?.clean) return textAt(text, line);
    const part = textAt(text, labelledSpanOf(entries, entry));
    return part.split('"').length % 2 === 0 ? `${part}"` : part;
  };
  return {
    *generators(rows) {
      yield* linesAt([...head, ...above]);
      const lineFor = (row: NewRow) => style.row(row) + lineEnd;
      const isPlain = !rows.copies && !reading.problem.amounts?.hasDecimalCommas && !hasSlots(text);
      const ends = isPlain && style.fixedRows?.();
      yield* ends ? printRows(rows, lineFor, ends) : mapped(rows, lineFor);
    },
    *chosen(members) {
      // A line that stands among the rows, such as a second track line, keeps its place among them.
      const among = above.filter(({ start }) => style.keepsPlaces && start > entries.start[0]);
      yield* linesAt(
        [...head, ...above.slice(0, above.length - among.length), ...weights].sort((a, b) => a.start - b.start),
      );
      let next = 0;
      for (const entry of members) {
        while (among[next]?.start < entries.start[entry]) yield* linesAt([among[next++]]);
        yield asWritten(entry) + lineEnd;
      }
    },
  };
}

/**
 * The editor of a dialect that has its intervals on lines. `count` is a line that counts the rows, above or below them.
 * It is kept true.
 */
export function lineEditor(reading: FamilyReading, style: LineStyle, count?: Span): RowEditor {
  const { text, problem, skipped } = reading;
  return {
    replaceRows(kept, added, splice) {
      const total = String(kept.reduce((sum, stays) => sum + stays, added.length) + skipped);
      const recount = ({ start, end }: Span) =>
        splice.replace(start, end, text.slice(start, end).replace(/\d+/, total));
      if (count && count.start < problem.entries.start[0]) recount(count);
      let last: EntryLine | undefined;
      let lastIsGone = false;
      for (const line of linesOf(reading, style)) {
        const isEmptied = line.clean && !kept.subarray(line.first, line.last).includes(1);
        const hasComment = line.comment < line.end;
        if (isEmptied) splice.replace(line.start, hasComment ? line.comment : line.next, '');
        else deleteWithin(reading, line, kept, splice);
        last = line;
        lastIsGone = isEmptied && !hasComment;
      }
      if (!last) return;
      const lineEnd = lineEndOf(text);
      const opening = last.next === last.end && !lastIsGone && added.length > 0 ? lineEnd : '';
      splice.replace(last.next, last.next, opening + added.map((row) => style.row(row) + lineEnd).join(''));
      if (count && count.start >= last.next) recount(count);
    },
  };
}

/** Deletes intervals from a line, each with the separator that is no longer needed. */
function deleteWithin(
  { text, problem: { entries } }: FamilyReading,
  line: EntryLine,
  kept: Uint8Array,
  splice: Splice,
): void {
  let floor = line.start;
  let lastKept = line.last - 1;
  while (lastKept >= line.first && !kept[lastKept]) lastKept--;
  for (let entry = line.first; entry < line.last; entry++) {
    if (kept[entry]) continue;
    const isQuoted = text[entries.start[entry] - 1] === '"' && text[entries.end[entry]] === '"';
    let start = Math.max(floor, entries.start[entry] - Math.max(entries.lead[entry], Number(isQuoted)));
    let end = entries.end[entry] + Number(isQuoted);
    if (entry > lastKept && lastKept >= line.first) while (start > floor && ' \t,;'.includes(text[start - 1])) start--;
    else while (end < line.comment && ' \t,;'.includes(text[end])) end++;
    splice.replace(start, end, '');
    floor = end;
  }
}
