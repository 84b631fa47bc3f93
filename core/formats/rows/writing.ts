import { DAY } from '../../axis/clock';
import { durationText } from '../../axis/durations';
import { inFirstTurn } from '../../axis/notation';
import type { EndFormatter } from '../../axis/types';
import { applyEdits, nearestSum, printable, replacement, type Edit, type Span } from '../../text';
import type { Delimiter, NewRow } from '../new-rows';
import { isWritten, spanOfEnd, Written } from '../entries';
import { formatterOf, hasDuration, writtenEndOf } from '../written-ends';
import type { Family, FamilyReading } from '../types';
import type { EndPrinters, EndPrinter } from './row-printer';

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

/** Puts a cell in quotes if it would otherwise be cut or changed. */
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

/** Spells new ends the way a file spells its own. */
export class EndWriter {
  private formatter?: EndFormatter;

  constructor(private readonly reading: FamilyReading) {}

  /** The edits that give an entry other ends. */
  like(
    entry: number,
    { from, to, spelledEnds }: Pick<NewRow, 'from' | 'to' | 'spelledEnds'>,
  ): [left: Edit, right: Edit] {
    const edit = (side: number, value: number) =>
      replacement(
        spanOfEnd(this.reading.problem.entries, 2 * entry + side),
        spelledEnds?.[side] ?? this.speller(entry, side)(value),
      );
    const { text, problem } = this.reading;
    if (!hasDuration(text, problem.entries, entry)) return [edit(0, from), edit(1, to)];
    const seconds = nearestSum(to, -from) * (problem.axis.kind === 'calendar' ? DAY : 1);
    return [edit(0, from), replacement(spanOfEnd(problem.entries, 2 * entry + 1), durationText(seconds))];
  }

  /** Makes the functions that print ends as `like` spells them. `asCell` puts one in quotes where it needs them. */
  printers(entry: number, asCell = (spelled: string) => spelled): EndPrinters | undefined {
    const { entries, circle } = this.reading.problem;
    // A duration depends on both ends.
    if (hasDuration(this.reading.text, entries, entry)) return undefined;
    const printerOf = (side: number): EndPrinter => {
      const spell = this.speller(entry, side);
      const general: EndPrinter = (printer, value) => printer.verbatim(asCell(spell(value)));
      if (!this.formatter?.isPlain || circle) return general;
      const shift = Number(isWritten(entries, entry, side === 0 ? Written.OpenLeft : Written.ClosedRight));
      return (printer, value) =>
        Number.isSafeInteger(value) ? printer.integer(value - shift) : general(printer, value);
    };
    return [printerOf(0), printerOf(1)];
  }

  private speller(entry: number, side: number): (value: number) => string {
    const { text, problem } = this.reading;
    const { entries, circle } = problem;
    const formatter = (this.formatter ??= formatterOf(this.reading));
    const { old, shifted, comma } = writtenEndOf(text, entries, 2 * entry + side);
    const model = { old, shifted, comma, isModel: true };
    return (value) =>
      formatter.write(side === 1 && circle && value > circle ? inFirstTurn(value, circle) : value, model);
  }
}

/** An exact decimal with the decimal mark of the file's own amounts. */
export function spelledAmount({ amounts }: Family, amount: string): string {
  return amounts?.hasDecimalCommas ? amount.replace('.', ',') : amount;
}

/** Gives the wanted title, with a number after it if the table has that title already. */
export function unusedTitle(wanted: string, titles: readonly string[]): string {
  const taken = new Set(titles.map((title) => title.toLowerCase()));
  let title = wanted;
  for (let number = 2; taken.has(title.toLowerCase()); number++) title = `${wanted}${number}`;
  return title;
}
