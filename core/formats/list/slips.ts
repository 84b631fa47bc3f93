// Slips in typing a list, each with its own message. The general grammar would misread such a line, or explain it badly.
import { readPoint } from '../../axis/moments';
import { Fault, quoted, replacement, type Excerpt } from '../../text';
import { readTimedRow } from '../notation/timed';
import type { Parts } from '../rows/item';
import { NoEnd } from '../rows/no-end';

const BETWEEN = String.raw` ?(?:[-–]|\.\.|to) ?`;
const TWO_TIMES = new RegExp(String.raw`(?<![\d:])\d\d?:[0-5]\d${BETWEEN}\d\d?:[0-5]\d(?!\d)`);
const END = String.raw`(\d\d?[:.;]\d\d|\d{1,4})`;
const TWO_ENDS = new RegExp(String.raw`(?<=^|[\s=]|\p{L}:)${END}${BETWEEN}${END}$`, 'du');
const WORD = String.raw`([\p{L}\d][\p{L}\d:]*)`;
const TWO_WORDS = new RegExp(String.raw`(?<=^|[\s=])${WORD}(?: ?(?:[-–]|\.\.) ?| to )${WORD}$`, 'du');

/** Whether some line of a text is two times that are both written in full. */
export function hasTwoTimes(text: string): boolean {
  return text.includes(':') && TWO_TIMES.test(text);
}

/** The fault of a line that ends in one time and one slip for a time, with its fix. */
export function mistypedTimeIn(code: Excerpt): Fault | undefined {
  const match = code.text.length > 400 || !code.text.includes(':') ? null : TWO_ENDS.exec(code.text);
  const slips = match ? [1, 2].map((end) => code.group(match, end)).filter(({ text }) => !text.includes(':')) : [];
  if (slips.length !== 1 || readTimedRow(code)) return undefined;
  const [slip] = slips;
  const [, hours, minutes = '00'] =
    /^(\d\d?)[.;]?(\d\d)?$/.exec(slip.text.padStart(slip.text.length === 3 ? 4 : 0, '0')) ?? [];
  const fault = new Fault(
    slip,
    `${quoted(slip.text)} is not a time. Write it with a colon, as the others are.`,
    'bad-point',
  );
  if (Number(hours) > 48 || Number(minutes) > 59) return fault;
  const time = `${hours.padStart(2, '0')}:${minutes}`;
  return Object.assign(fault, { fixes: [{ title: `Write ${time}`, edits: [replacement(slip, time)] }] });
}

/** The fault of a line that ends in one time and a word that is no point, such as `14:O0`. `parts` are how it was misread. */
export function wordForTimeIn(code: Excerpt, [part, other]: Parts): Fault | undefined {
  const isMisread = part instanceof Fault ? !(part instanceof NoEnd) : part?.form === 'region';
  const match = isMisread && !other && code.text.length <= 400 ? TWO_WORDS.exec(code.text) : null;
  const ends = match ? [1, 2].map((end) => code.group(match, end)) : [];
  const word = ends.find((end) => readPoint(end) instanceof Fault);
  if (!word || !ends.some(({ text }) => /^\d\d?:[0-5]\d$/.test(text))) return undefined;
  const message = `${quoted(word.text)} is not a time. Write it as the others are.`;
  return part instanceof Fault && part.code === 'whole-track'
    ? new Fault(word, `${message} This line is skipped.`, part.code)
    : new Fault(word, message, 'bad-point');
}

/** Rewords the fault of a line that ends in an interval with one dot for two, as `[0.7)`, and gives it a fix. */
export function missingDotIn(code: Excerpt, fault: Fault): Fault | undefined {
  const match = /(\[[-+]?\d{1,15}(\.)\d{1,15}[)\]])$/d.exec(code.text);
  if (!match) return undefined;
  const [interval, dot] = [1, 2].map((group) => code.group(match, group));
  const fix = { title: `Write ${interval.text.replace('.', '..')}`, edits: [replacement(dot, '..')] };
  return Object.assign(new Fault(interval, 'Put two dots between the ends, as in [1..5).', fault.code), {
    fixes: [fix],
  });
}
