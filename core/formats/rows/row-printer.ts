// Prints rows that differ only in their ends, their name and their sums, straight from the solution's columns.
import { pieceOf, Printer, type Piece } from '../../text';
import { amountText } from '../amounts';
import type { NewRow, NewRows } from '../new-rows';

/** The characters that stand for the slots in a row's fixed text. Unicode keeps these characters for such uses. */
const SLOTS = '\ufdd0\ufdd1\ufdd2\ufdd3\ufdd4';
const [LEFT, RIGHT, NUMBER, COUNT] = [0, 1, 2, 3];
const ANY_SLOT = /([\ufdd0-\ufdd4])/;

export const hasSlots = (text: string) => ANY_SLOT.test(text);

/** Prints the left end of a row, and the right. */
export type EndPrinters = readonly [EndPrinter, EndPrinter];
export type EndPrinter = (printer: Printer, value: number) => void;

/** Prints rows from their columns. `lineOf` gives a row's text with its line end. It is asked once for each track. */
export function* printRows(rows: NewRows, lineOf: (row: NewRow) => string, ends: EndPrinters): Generator<string> {
  const printer = new Printer();
  const forms: Form[] = [];
  const formOf = (track: number) => (forms[track] ??= formFor(rows, track, lineOf));
  for (let at = 0; at < rows.from.length; yield printer.take()) at = printSome(printer, rows, at, formOf, ends);
}

/** A row is its first piece, and then each slot with the piece after it. */
interface Form {
  readonly pieces: readonly Piece[];
  readonly slots: readonly number[];
}

function formFor(rows: NewRows, track: number, lineOf: (row: NewRow) => string): Form {
  const [left, right, number, count, amount] = SLOTS;
  const row = {
    from: NaN,
    to: NaN,
    spelledEnds: [left, right] as const,
    track: rows.track && track,
    name: rows.nameOf(number),
    count: rows.counts && count,
    amount: rows.sums && amount,
  };
  const parts = lineOf(row).split(ANY_SLOT);
  return {
    pieces: parts.filter((_, i) => i % 2 === 0).map(pieceOf),
    slots: parts.filter((_, i) => i % 2 === 1).map((slot) => SLOTS.indexOf(slot)),
  };
}

/** Fills the printer, and gives the place of the next row. */
function printSome(
  printer: Printer,
  rows: NewRows,
  first: number,
  formOf: (track: number) => Form,
  ends: EndPrinters,
): number {
  const { from, to, track, counts, sums, order } = rows;
  const [printLeft, printRight] = ends;
  const wholeSums = sums?.places === 0 && sums.limbs.length === 1 ? sums.limbs[0] : undefined;
  let at = first;
  for (; at < from.length && !printer.isFull; at++) {
    const row = order ? order[at] : at;
    const { pieces, slots } = formOf(track ? track[row] : 0);
    printer.piece(pieces[0]);
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (slot === LEFT) printLeft(printer, from[row]);
      else if (slot === RIGHT) printRight(printer, to[row]);
      else if (slot === NUMBER) printer.integer(row + 1);
      else if (slot === COUNT) printer.integer(counts?.[row] ?? 0);
      else if (wholeSums) printer.integer(wholeSums[row]);
      else if (sums) printer.text(amountText(sums, row));
      printer.piece(pieces[i + 1]);
    }
  }
  return at;
}
