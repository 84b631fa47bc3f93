import { Fault, type Excerpt } from '../../text/excerpt';
import type { Delimiter } from '../rows/writing';
import { closingQuote, MAX_CELLS } from '../table/scan';

export interface Cell {
  /** Without quotes and blanks. */
  readonly content: Excerpt;
  readonly quoted: boolean;
  /** With its quotes. */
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
  const { text } = line;
  const cells: Cell[] = [];
  const ending = delimiter === ' ' ? /[ \t]/g : delimiter === '|' ? /\|/g : new RegExp(delimiter, 'g');
  for (let at = 0; at <= text.length; at++) {
    while (text[at] === ' ' || (text[at] === '\t' && delimiter !== '\t')) at++;
    if (delimiter === ' ' && at >= text.length) break;
    if (cells.length === MAX_CELLS) return new Fault(line, 'This line has too many cells to be a row.');

    const start = at;
    const close = text[at] === '"' ? closingQuote(text, at) : at;
    if (close < 0) return new Fault(line.trimmed(line.start + at), 'This quote is not closed.', 'unfinished');
    ending.lastIndex = close;
    at = ending.exec(text)?.index ?? text.length;
    const outer = line.trimmed(line.start + start, line.start + at);
    const quoted = /^(?:"[^]*":?|'[^]*')$/.test(outer.text);
    const contentEnd = outer.end - (outer.text.endsWith(':') ? 2 : 1);
    cells.push({ outer, quoted, content: quoted ? outer.trimmed(outer.start + 1, contentEnd) : outer });
  }
  return cells;
}

export function filled(cells: readonly Cell[]): Cell[] {
  return cells.filter((cell) => cell.content.text !== '');
}

export function wholeOf(cells: readonly Cell[], line: Excerpt): Excerpt {
  return line.trimmed(cells[0].outer.start, cells[cells.length - 1].outer.end);
}
