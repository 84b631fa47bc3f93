import { looksNumeric } from '../../../axis/numerals';
import { normalise } from '../../../text/characters';
import { Excerpt, Fault } from '../../../text/excerpt';
import { Lines } from '../../../text/lines';
import type { Parsed } from '../../rows/item';
import { readHeader, readTableRow, type Header } from '../../table/header';
import { closingQuote, delimiterOf, filled, splitCells } from '../tokens/cells';
import { commentStart } from '../tokens/comment';
import { PRINTED_LABEL, readBrackets } from './brackets';
import { readRegions } from './regions';
import { readRow } from './row';

/** What one line says. */
export type Statement =
  | { readonly kind: 'blank' }
  | { readonly kind: 'directive'; readonly code: Excerpt }
  | { readonly kind: 'header'; readonly code: Excerpt; readonly header: Header }
  | { readonly kind: 'intervals'; readonly code: Excerpt; readonly parts: readonly Parsed[] };

const SPREADSHEET_ERROR = /^\s*#(?:N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!)(?:[,;\t]|$)/;
/** Rows of empty cells, rules, code fences, Excel's `sep=`, and the printed lines that hold no interval. */
const NOTHING = /^[-\s,;|"=_*:{}`+]*$|^sep=.$|^Applying Franzblau\/Kleitman to /;

/** Reads the line that `lines` is on. A quoted cell of a table may take it on through further lines. */
export function readStatement(lines: Lines, header: Header | undefined): Statement {
  const { start } = lines;
  if (header) skipLineBreaksInQuotes(lines, header);
  const whole = new Excerpt(normalise(lines.text.slice(start, lines.end)), start);
  const comment = SPREADSHEET_ERROR.test(whole.text) ? whole.text.length : commentStart(whole.text);
  const code = new Excerpt(whole.text.slice(0, comment), start);
  const bare = code.trimmed();
  if (NOTHING.test(bare.text.replace(PRINTED_LABEL, ''))) return { kind: 'blank' };
  if (bare.text.startsWith('@') && !/^@[^\s,;]*[,;\t]/.test(bare.text)) return { kind: 'directive', code: bare };

  const parts = readParts(code, header);
  if (parts.every((part) => !(part instanceof Fault))) return { kind: 'intervals', code: bare, parts };
  const control = /[^\P{Cc}\s]/u.exec(code.text);
  if (control) {
    const message = 'There is a control character here, such as a terminal’s colour code leaves. Remove it.';
    return {
      kind: 'intervals',
      code: bare,
      parts: [new Fault(new Excerpt(control[0], start + control.index), message)],
    };
  }
  // In `Item #3,0,8` the # is part of a name, and in `0,#N/A` of a cell.
  if (/^(?:#|\/\/)\S/.test(whole.text.slice(comment, comment + 3)) && delimiterOf(whole) !== ' ') {
    const row = (header && readTableRow(whole, header)) ?? readRow(whole);
    if (!(row instanceof Fault) || SPREADSHEET_ERROR.test(whole.text.slice(comment)))
      return { kind: 'intervals', code: whole.trimmed(), parts: [row] };
  }
  const found = readHeader(code);
  if (found && !(found instanceof Fault)) return { kind: 'header', code: bare, header: found };
  return { kind: 'intervals', code: bare, parts: found ? [found] : parts };
}

function readParts(code: Excerpt, header: Header | undefined): Parsed[] {
  const row = header && readTableRow(code, header);
  const brackets = /[[\](]/.test(code.text) ? readBrackets(code) : [];
  const cleanBrackets = brackets.length > 0 && brackets.every((part) => !(part instanceof Fault));
  if (row && !(row instanceof Fault && cleanBrackets)) return [row];
  if (brackets.length > 0) return brackets;
  const loci = readRegions(code);
  return loci.length > 0 ? loci : [readRow(code)];
}

const MAX_CELL_LENGTH = 32_767;

function skipLineBreaksInQuotes(lines: Lines, { delimiter }: Header): void {
  const { content, text } = lines;
  if (!content.includes('"') || delimiter === ' ' || commentStart(content) < content.length) return;
  for (let open = text.indexOf('"', lines.start); open >= 0 && open < lines.end;) {
    const close = closingQuote(text, open);
    const isCell = (open === lines.start || text[open - 1] === delimiter) && close >= 0;
    if (!isCell || close - open > MAX_CELL_LENGTH || !`${delimiter}\r\n`.includes(text.charAt(close + 1))) return;
    while (close >= lines.end && lines.advance());
    open = text.indexOf('"', close + 1);
  }
}

const TITLE_LINES = 20;

/** Where the first header row starts, if only a few lines come before it; else -1. */
export function findHeader(text: string): number {
  for (const lines = new Lines(text); lines.advance() && lines.number < TITLE_LINES;) {
    const couldBe = lines.end - lines.start < 100_000 && /\p{L}/u.test(lines.content);
    if (couldBe && readStatement(lines, undefined).kind === 'header') return lines.start;
  }
  return -1;
}

/** Whether a line above the first interval is prose, rather than an interval or a slip in one. */
export function isTitle(code: Excerpt, parts: readonly Parsed[], aboveHeader: boolean): boolean {
  const [first] = parts;
  if (!/\p{L}/u.test(code.text) || /\[ ?[-+]?\d/.test(code.text) || readHeader(code)) return false;
  const delimiter = delimiterOf(code);
  const split = splitCells(code, delimiter);
  if (split instanceof Fault) return false;
  const cells = filled(split).map((cell) => cell.content.text);
  const oneCell = delimiter === ' ' || cells.length === 1;
  if (!(first instanceof Fault)) return aboveHeader && oneCell && first.form === 'row';
  if (parts.length > 1 || /\d ?(?:\.\.|…)|^\S{1,200}:\d/.test(code.text)) return false;

  const numbers = cells.filter(looksNumeric).length;
  if (aboveHeader) return oneCell || numbers < 2;
  if (!oneCell) return cells.every((cell) => !/^[-+]?\d/.test(cell)) || (cells.length === 2 && / /.test(cells[0]));
  const words = delimiter === ' ' ? cells : cells[0].split(' ');
  const slip = (word: string) => word.length === 1 || /\d/.test(word);
  // Two words at the end that could each be a number, or a slip for one, make a row.
  return (
    (numbers < 2 && !(/\d/.test(code.text) && words.length <= 3 && words.slice(-2).every(slip))) ||
    (words.length === 1 && /^\p{L}\w*$/u.test(words[0]))
  );
}
