import { bisectLeft } from 'd3-array';
import { read } from './read';
import { isFamily, type Finding, type Reading, type Source } from './types';

/** What may yet be typed in any file. A large number is a right end that is past any left one. */
const LARGE = '999999999';
const ENDINGS = [
  ')',
  LARGE,
  `${LARGE})`,
  `..${LARGE})`,
  `.${LARGE})`,
  '0..1)',
  ': [0..1)',
  '[0..1)',
  ` ${LARGE}`,
  '": [0..1)',
];
const DIRECTIVES = [
  '@circle 24',
  '@weight 0 = 1',
  '@ends closed',
  '@ends open',
  '@dates day-first',
  '@dates month-first',
  '@format table',
  '@columns start=1,end=2',
];
const LONGEST_LINE = 200;
/** How much of the start of a file is read again with each guess, for its header and its axis. */
const HEAD = 1500;

/** Whether typing more at an offset could give its line no error. It tries usual endings, and those of a nearby row. */
export function couldBeFinished(source: Source, reading: Reading, offset: number): boolean {
  const { text } = source;
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, offset - LONGEST_LINE), offset))?.[0] ?? '';
  const after = /^[^\r\n]*/.exec(text.slice(offset, offset + LONGEST_LINE))?.[0] ?? '';
  if (reading.problem.kind === 'shape' || before.length + after.length >= LONGEST_LINE) return false;

  const start = offset - before.length;
  const head = start <= HEAD ? text.slice(0, start) : text.slice(0, HEAD).replace(/[^\r\n]*$/, '');
  const model = before.startsWith('@') ? '' : nearbyRow(reading, start, offset);
  const tails = (whole: string) => Array.from(whole, (_, i) => whole.slice(i));
  const guesses = before.startsWith('@')
    ? [...DIRECTIVES.flatMap(tails), ...ENDINGS.map((ending) => `${ending} = 1`), ' = 1', '1']
    : [...ENDINGS, ...tails(model || '00:00-23:59')];
  return guesses.some((guess) => {
    const { findings } = read({ ...source, text: head + before + guess + after });
    // The row that lends its ending has other ends than this one will. Only its form counts.
    const isOnlyOrder = ({ end, message }: Finding) =>
      end > head.length + before.length && /\d/.test(guess) && /left end is after|empty/.test(message);
    // A doubt is about a line that was read, and may come only from the ends that the guess has lent it.
    const isHarmless = ({ severity, message, isDoubt }: Finding) =>
      isDoubt || severity === 'note' || (severity === 'hint' && !/title/.test(message));
    return findings.every((finding) => finding.start < head.length || isHarmless(finding) || isOnlyOrder(finding));
  });
}

/** The text of the last row above a line, or else of the first below it. */
function nearbyRow(reading: Reading, lineStart: number, offset: number): string {
  if (!isFamily(reading)) return '';
  const { start } = reading.problem.entries;
  const above = bisectLeft(start, lineStart) - 1;
  const at = above >= 0 ? start[above] : start.find((each) => each > offset);
  if (at === undefined) return '';
  const { text } = reading;
  const [left] = /[^\r\n]*$/.exec(text.slice(Math.max(0, at - 40), at)) ?? [''];
  return left + (/^[^\r\n]*/.exec(text.slice(at, at + 80))?.[0] ?? '');
}
