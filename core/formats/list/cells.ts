import { Fault, type Excerpt } from '../../text';
import type { Delimiter } from '../new-rows';
import { closingQuote, MAX_CELLS, Scanner } from '../table/scan';

export interface Cell {
  /** The cell without its quotes and blanks. */
  readonly content: Excerpt;
  readonly quoted: boolean;
  /** The cell with its quotes. */
  readonly outer: Excerpt;
}

/** The strongest delimiter outside quotes. Tabs at either end of the line are only blanks. */
export function delimiterOf(line: Excerpt): Delimiter {
  const bare = line.text.includes('"') ? line.text.replace(/"[^"]*"/g, '""') : line.text;
  const inner = bare.trim();
  // A tab beside a comma or semicolon only lines the columns up.
  if (/[^,;\s] {0,8}\t/.test(inner)) return '\t';
  return ([';', '|', ','] as const).find((delimiter) => inner.includes(delimiter)) ?? ' ';
}

export function splitCells(line: Excerpt, delimiter: Delimiter): Cell[] | Fault {
  const { count, start, end } = new Scanner(line.text, { delimiter, isRaw: true }).scan(0);
  if (count > MAX_CELLS) return new Fault(line, 'This line has too many cells to be a row.');
  const cells = start.slice(0, count).map((at, column) => line.trimmed(line.start + at, line.start + end[column]));
  const open = cells.find(({ text }) => text.startsWith('"') && closingQuote(text, 0) < 0);
  if (open) return new Fault(open, 'This quote is not closed.', 'unfinished');
  return cells.map((outer) => {
    const quoted = /^(?:"[^]*":?|'[^]*')$/.test(outer.text);
    const contentEnd = outer.end - (outer.text.endsWith(':') ? 2 : 1);
    return { outer, quoted, content: quoted ? outer.trimmed(outer.start + 1, contentEnd) : outer };
  });
}

export function filled(cells: readonly Cell[]): Cell[] {
  return cells.filter((cell) => cell.content.text !== '');
}

export function wholeOf(cells: readonly Cell[], line: Excerpt): Excerpt {
  return line.trimmed(cells[0].outer.start, cells[cells.length - 1].outer.end);
}
