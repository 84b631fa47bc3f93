import { quoted, textAt, type Span } from '../../text';
import { isWritten, spanOfEnd, Written } from '../entries';
import type { Findings } from '../findings';
import { CHECKED_ENTRIES } from '../limits';
import type { Family, Fix } from '../types';
import { isNoEnd } from './no-end';
import type { NumberScale } from './numbers';

// Ends that are read as plain numbers, though they look like something else.

const YEAR_AND_MONTH = String.raw`^((?:19|20)\d\d)\.?(0[1-9]|1[0-2])`;
/** Many numbers fit a pattern by chance. `isTelling` says whether these are more likely the other thing. */
const LOOKALIKES = [
  {
    noun: 'date',
    all: new RegExp(String.raw`${YEAR_AND_MONTH}(0[1-9]|[12]\d|3[01])$`),
    spelled: '$1-$2-$3',
    points: 'dates',
    isTelling: (texts: string[]) => texts.some((each) => !each.includes('.')),
  },
  {
    noun: 'month',
    all: new RegExp(`${YEAR_AND_MONTH}$`),
    spelled: '$1-$2',
    points: undefined,
    isTelling: (texts: string[]) => texts.length >= 4,
  },
  {
    noun: 'time',
    all: /^([01]?\d|2[0-4])\.?([0-5][05]|59)$/,
    spelled: '$1:$2',
    points: 'times',
    // A leading zero gives them away, or quarters of an hour, or a night shift that was refused, or a length in hours.
    isTelling: (texts: string[], { reversed, hasTimedLengths }: NumberScale) =>
      reversed.length > 0 ||
      hasTimedLengths ||
      texts.some((each) => /^0(?:[5-9]\d\d|\d\.)|^(?:[5-9]|\d\d)\.(?:15|30|45)/.test(each)),
  },
] as const;
const AS_NUMBERS: Fix = { title: 'Read them as plain numbers', options: { points: 'numbers' } };

/** Warns if numbers look like times or dates, and says whether it did. */
export function doubtLookalikes(
  text: string,
  { entries, tracks, circle }: Family,
  numbers: NumberScale,
  findings: Findings,
): boolean {
  const { reversed, doubtfulPoint } = numbers;
  const written = (span: Span) => textAt(text, span);
  if (doubtfulPoint) {
    const message = `The point in ${written(doubtfulPoint)} is read as a decimal point. If it marks thousands, remove it.`;
    findings.add('number-or-time', doubtfulPoint, message, { ...AS_NUMBERS, title: 'It is a decimal point' });
    return true;
  }
  const first = entries.count > 0 ? spanOfEnd(entries, 0) : reversed.at(0);
  const kind = first && LOOKALIKES.find(({ all }) => all.test(written(first)));
  if (!kind || (tracks && !reversed.length) || circle) return false;
  const texts = reversed.map(written);
  for (let entry = 0; entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    if (!isWritten(entries, entry, Written.Row)) return false;
    const ends = isWritten(entries, entry, Written.Length) ? [2 * entry] : [2 * entry, 2 * entry + 1];
    texts.push(...ends.map((end) => written(spanOfEnd(entries, end))).filter((each) => !isNoEnd(each)));
  }
  if (!kind.isTelling(texts, numbers) || !texts.every((each) => kind.all.test(each))) return false;

  const { noun, points } = kind;
  const message = `${quoted(written(first))} looks like a ${noun}, and is read as a plain number. For a ${noun}, write ${written(first).replace(kind.all, kind.spelled)}.`;
  findings.add(
    'number-or-time',
    first,
    message,
    ...(points ? [{ title: `Read them as ${points}`, options: { points } }] : []),
    AS_NUMBERS,
  );
  return true;
}
