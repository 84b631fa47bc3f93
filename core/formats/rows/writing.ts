import { inFirstTurn } from '../../axis/notation';
import { looksNumeric } from '../../axis/numerals';
import type { EndFormatter } from '../../axis/types';
import { applyEdits, lineEndOf, printable, type Edit, type Span } from '../../text';
import type { Delimiter, NamesOf, Writer } from '../dialect';
import { spanOfEnd } from '../entries';
import { formatterOf, writtenEndOf } from '../written-ends';
import type { FamilyReading } from '../types';
import { lineOf, type EntryLine, type LineStyle } from './line-editor';

// What the writers of several dialects share.

export function* mapped<T, R>(items: Iterable<T>, convert: (item: T) => R): Generator<R> {
  for (const item of items) yield convert(item);
}

/** A part of a text, with edits that lie within it. */
export function editedPart(text: string, { start, end }: Span, edits: readonly Edit[]): string {
  return applyEdits(
    text.slice(start, end),
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  );
}

/** A spreadsheet may be set to cut at other separators too, and would then find a formula after one. */
const HIDDEN_FORMULA = /[,;|][\s"]{0,8}[-=+@]/;

/** In quotes, if it would otherwise be cut or changed. */
export function quotedCell(text: string, delimiter: Delimiter): string {
  const isBare =
    !text.includes(delimiter) &&
    !/["\r\n\t#]|\/\/|^\s|\s$/.test(text) &&
    !(delimiter === ',' ? /[;|]/ : HIDDEN_FORMULA).test(text);
  return isBare ? text : `"${text.replaceAll('"', '""')}"`;
}

/** An apostrophe keeps a spreadsheet from taking a text for a formula. */
export function noFormula(text: string): string {
  return /^\s*[-=+@]/.test(text) ? `'${text}` : text;
}

/** A cell for the user's words. */
export function textCell(text: string, delimiter: Delimiter): string {
  return quotedCell(noFormula(printable(text)), delimiter);
}

/** A cell for a point. A negative number is no formula, but a vertex may have any name. */
export function pointCell(spelled: string, delimiter: Delimiter): string {
  return looksNumeric(spelled) ? quotedCell(spelled, delimiter) : textCell(spelled, delimiter);
}

/** Spells new ends the way a file spells its own. */
export class EndWriter {
  private formatter?: EndFormatter;

  constructor(private readonly reading: FamilyReading) {}

  /** The edits that give an entry other ends. */
  like(entry: number, { from, to }: { from: number; to: number }): [left: Edit, right: Edit] {
    const { text, problem } = this.reading;
    const { entries, circle } = problem;
    const formatter = this.formatter ?? formatterOf(this.reading);
    this.formatter = formatter;
    const edit = (end: number, value: number) => {
      const { start, end: stop } = spanOfEnd(entries, end);
      const { old, shifted, comma } = writtenEndOf(text, entries, end);
      return { start, end: stop, text: formatter.write(value, { old, shifted, comma, isModel: true }) };
    };
    return [edit(2 * entry, from), edit(2 * entry + 1, circle && to > circle ? inFirstTurn(to, circle) : to)];
  }
}

/** The two files of a dialect that has its intervals on lines. `weights` are lines that only the chosen rows need. */
export function lineWriter(
  reading: FamilyReading,
  style: LineStyle & { readonly head: readonly (Span | Edit)[]; readonly weights?: readonly Span[] },
): Pick<Writer, 'generators' | 'chosen'> {
  const { text, problem } = reading;
  const { entries } = problem;
  const lineEnd = lineEndOf(text);
  const linesAt = (spans: readonly (Span | Edit)[]) =>
    spans.map((span) => ('text' in span ? span.text : text.slice(span.start, span.end)) + lineEnd);
  const asWritten = (entry: number) => {
    const isAlone = entries.line[entry - 1] !== entries.line[entry] && entries.line[entry + 1] !== entries.line[entry];
    const line = isAlone ? lineOf(reading, entry, style) : undefined;
    if (line?.clean) return text.slice(line.start, line.end);
    const part = text.slice(entries.start[entry] - Math.max(0, entries.lead[entry]), entries.end[entry]);
    return part.split('"').length % 2 === 0 ? `${part}"` : part;
  };
  return {
    *generators(rows) {
      yield* linesAt(style.head);
      for (const row of rows) yield style.row(row) + lineEnd;
    },
    *chosen(members) {
      yield* linesAt([...style.head, ...(style.weights ?? [])].sort((a, b) => a.start - b.start));
      for (const entry of members) yield asWritten(entry) + lineEnd;
    },
  };
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** `wanted`, or if that is taken, the same with a number. */
export function unusedTitle(wanted: string, titles: readonly string[]): string {
  const taken = new Set(titles.map((title) => title.toLowerCase()));
  let title = wanted;
  for (let number = 2; taken.has(title.toLowerCase()); number++) title = `${wanted}${number}`;
  return title;
}

/** For a line that has no cells: a comment at its end, with the generators of the entries `[first..last)`. */
export function generatorsComment(
  { first, last, end }: Pick<EntryLine, 'first' | 'last' | 'end'>,
  namesOf: NamesOf,
): Edit {
  const lists = Array.from({ length: last - first }, (_, i) => namesOf(first + i).join(' ') || 'none');
  return insertion(end, `  # ${lists.join('; ')}`);
}
