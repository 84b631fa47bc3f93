import { Printer, remembered } from '../../text';
import type { NewRow } from '../dialect';

/**
 * Prints rows of BED's first four columns, and perhaps a count, with no string for any row. A genome has millions.
 * `trackCell` gives the first cell.
 */
export function* printBed(
  rows: Iterable<NewRow>,
  trackCell: (track: number) => string,
  lineEnd: string,
): Generator<string> {
  const printer = new Printer();
  const [tab, end] = ['\t', lineEnd].map((text) => new TextEncoder().encode(text));
  const startOf = remembered((track) => `${trackCell(track)}\t`);
  for (const { track = 0, from, to, name, count, amount } of rows) {
    printer.encoded(startOf(track));
    printer.integer(from);
    printer.encoded(tab);
    printer.integer(to);
    printer.encoded(tab);
    printer.text(name);
    if (count !== undefined) {
      printer.encoded(tab);
      if (amount === undefined) printer.integer(count);
      else printer.text(amount);
    }
    printer.encoded(end);
    if (printer.isFull) yield printer.take();
  }
  yield printer.take();
}
