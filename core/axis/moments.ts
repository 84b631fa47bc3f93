import type { Excerpt, Fault } from '../text/excerpt';
import type { Span } from '../text/span';
import { SPELLINGS } from './axes';
import { looksNumeric, readEndpoint, type Comma, type Numeral } from './numerals';
import type { Spelling } from './types';

/** A time or a date in a text. Its value may hang on the rest of the file. */
export interface Moment extends Span {
  readonly spelling: Spelling;
  readonly text: string;
}

/** An end of an interval as it is written. */
export type Point = Numeral | Moment;

const LONGEST_MOMENT = 80;
const ANY = SPELLINGS.map(({ pattern }) => `(${pattern})`).join('|');
const WHOLE = new RegExp(`^(?:${ANY})$`, 'iu');
const WITHIN = new RegExp(String.raw`(?<![\p{L}\d]|\d[:.])(?:${ANY})(?![\p{L}\d]|[:.]\d)`, 'giu');
/** Every spelling has one of these, and most lines of numbers have none. */
const TELLTALE =
  /\d[:/]\d|\d-\d\d?-|\d{4}-[01]|\.\s?\d\d?\.|\d ?[ap]\.?m|\dh|noon|midnight|[a-z]{3}\.?,?[-/ ]?\d{4}|[a-z]{3}\.? \d\d?\D{1,4}\d{4}|-[a-z]{3}-/i;

export function isMoment(point: Point): point is Moment {
  return 'spelling' in point;
}

function momentOf(match: RegExpExecArray, offset: number): Moment {
  const start = offset + match.index;
  const spelling = SPELLINGS[match.findLastIndex((group) => group !== undefined) - 1];
  return { start, end: start + match[0].length, spelling, text: match[0] };
}

/** The time or date that a text is, all of it. */
export function momentIn({ text, start }: Excerpt): Moment | undefined {
  const match = text.length <= LONGEST_MOMENT && WHOLE.exec(text);
  return match ? momentOf(match, start) : undefined;
}

/** The first few times and dates within a text. */
export function scanMoments({ text, start }: Excerpt, limit: number): Moment[] {
  const found: Moment[] = [];
  if (!TELLTALE.test(text)) return found;
  WITHIN.lastIndex = 0;
  for (let match = WITHIN.exec(text); match && found.length < limit; match = WITHIN.exec(text)) {
    found.push(momentOf(match, start));
  }
  return found;
}

/** A number, a time or a date. */
export function readPoint(source: Excerpt, comma: Comma = 'none'): Point | Fault {
  return (looksNumeric(source.text) ? undefined : momentIn(source)) ?? readEndpoint(source, comma);
}
