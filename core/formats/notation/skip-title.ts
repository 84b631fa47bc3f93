import { scanMoments } from '../../axis/moments';
import type { Excerpt } from '../../text';
import type { Findings } from '../findings';

/** A range of which only one end is still a number. */
const SLIPPED_RANGE =
  /(?:^|[:=] )(?:[-+]?[\d.]{1,99}(?: to |-|\.\.)\S+|\S+(?: to |\.\.)[-+]?[\d.]{1,99}|[^\s\d]*\d\S*-[\d.]+)$/;

/** Reports a line that is skipped as a title. One with a range, a time or a row of cells in it may be data. */
export function skipTitle(code: Excerpt, line: Excerpt, findings: Findings): void {
  const head = line.trimmed(line.start, line.start + 2000);
  const hasRange =
    /\d ?(?:-|\.\.|…|to) ?\d|\d[:,;]\d|\d\s+\S*\d/.test(head.text) ||
    SLIPPED_RANGE.test(head.text) ||
    scanMoments(head, 1).some(({ text }) => !/^\p{L}+\.? \d{4}$/u.test(text));
  const hasCells = /[^\s,;|"]"? *(?:[;|\t]|,(?! \D))[\s,;|]*[^\s,;|]/.test(code.text.slice(0, 2000));
  if (hasRange || hasCells) {
    findings.add(
      'skipped-row',
      code,
      'This line is skipped, though it looks like data. Correct it, or put # before it if it is a title.',
    );
  } else findings.add('skipped-title', code, 'Skipped as a title. Put # before it to make it a comment.');
}
