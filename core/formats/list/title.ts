import { looksNumeric } from '../../axis/numerals';
import { Fault, type Excerpt } from '../../text';
import type { Parsed } from '../rows/item';
import { delimiterOf, filled, splitCells } from './cells';

/** Whether a line above the first interval is prose, rather than an interval or a slip in one. */
export function isTitle(code: Excerpt, parts: readonly Parsed[], aboveHeader: boolean): boolean {
  const [first] = parts;
  if (!/\p{L}/u.test(code.text) || /\[ ?[-+]?\d/.test(code.text)) return false;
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
