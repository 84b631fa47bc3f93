import { MAX_DIGITS } from '../../axis/numerals';
import type { Lines } from '../../text/lines';
import { Written, type EntryList } from '../entries';

const Code = {
  Tab: 0x09,
  Space: 0x20,
  CloseParenthesis: 0x29,
  Comma: 0x2c,
  Dot: 0x2e,
  Zero: 0x30,
  OpenBracket: 0x5b,
} as const;

/**
 * Adds a line that is `[a..b)` and perhaps spaces, or two numbers with one space, tab or comma between, with a < b both
 * in plain digits. Large files are mostly such lines, and this reads them without allocating. Returns false for
 * any other.
 */
export function addPlainLine(lines: Lines, entries: EntryList): boolean {
  const { text, start } = lines;
  const bracketed = text.charCodeAt(start) === Code.OpenBracket;
  let { end } = lines;
  while (bracketed && text.charCodeAt(end - 1) === Code.Space) end--;
  if (bracketed && text.charCodeAt(end - 1) !== Code.CloseParenthesis) return false;
  const first = bracketed ? start + 1 : start;
  const last = bracketed ? end - 1 : end;

  let at = first;
  let from = 0;
  for (; at < last; at++) {
    const digit = text.charCodeAt(at) - Code.Zero;
    if (digit < 0 || digit > 9) break;
    from = from * 10 + digit;
  }
  if (at === first || at - first > MAX_DIGITS || at + 1 >= last) return false;

  const leftEnd = at;
  const separator = text.charCodeAt(at++);
  const parted = bracketed
    ? separator === Code.Dot && text.charCodeAt(at++) === Code.Dot
    : separator === Code.Space || separator === Code.Tab || separator === Code.Comma;
  if (!parted || last - at > MAX_DIGITS) return false;

  const rightStart = at;
  let to = 0;
  for (; at < last; at++) {
    const digit = text.charCodeAt(at) - Code.Zero;
    if (digit < 0 || digit > 9) return false;
    to = to * 10 + digit;
  }
  if (from >= to) return false;
  entries.add(from, to, lines.number, start, end);
  const commas = separator === Code.Tab ? Written.CommaLeft + Written.CommaRight : 0;
  entries.setEnds(first, leftEnd, rightStart, last, bracketed ? 0 : Written.Row + commas);
  return true;
}
