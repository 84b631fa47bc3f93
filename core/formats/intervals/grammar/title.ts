import { scanMoments } from '../../../axis/moments';
import { looksNumeric } from '../../../axis/numerals';
import { Fault, type Excerpt } from '../../../text/excerpt';
import type { Findings } from '../../findings';
import type { Parsed } from '../../rows/item';
import { delimiterOf, filled, splitCells } from '../tokens/cells';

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

/** A range of which only one end is still a number. */
const SLIPPED_RANGE = /(?:^|[:=] )(?:[-+]?[\d.]+(?: to |-|\.\.)\S+|\S+(?: to |\.\.)[-+]?[\d.]+|\S*\d\S*-[\d.]+)$/;

/** Reports a line that is skipped as a title. One with a range, a time or a row of cells in it may be data. */
export function skipTitle(code: Excerpt, line: Excerpt, findings: Findings): void {
  const head = line.trimmed(line.start, line.start + 2000);
  const hasRange =
    /\d ?(?:-|\.\.|…|to) ?\d|\d[:,;]\d|\d\s+\S*\d/.test(head.text) ||
    SLIPPED_RANGE.test(head.text) ||
    scanMoments(head, 1).some(({ text }) => !/^\p{L}+\.? \d{4}$/u.test(text));
  const hasCells = /[^\s,;|"]"? *(?:[;|\t]|,(?! \D))[\s,;|]*[^\s,;|]/.test(code.text.slice(0, 2000));
  if (hasRange || hasCells) {
    findings.skip(
      'warning',
      code,
      'This line is skipped, though it looks like data. Correct it, or put # before it if it is a title.',
    );
  } else findings.skip('hint', code, 'Skipped as a title. Put # before it to make it a comment.');
}
