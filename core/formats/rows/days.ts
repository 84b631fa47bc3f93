import { DAY_OF_MONTH, MONTH } from '../../axis/dates';
import { scanMoments } from '../../axis/moments';
import { isMonthName } from '../../axis/month-names';
import { areWeekdays, isSureWeekday, weekdayOf } from '../../axis/weekdays';
import { Excerpt } from '../../text';

// Days that stand in text which is not read as an end: a name, a remark, or a list of days.

const LONGEST = 200;
/** Dates that no axis reads: with no year, in another language, or as bare digits. */
const OTHER_DATE = new RegExp(
  [
    String.raw`\b\d\d?\.? (?:de )?\p{L}{3,}\.? (?:de )?(?:19|20)\d\d\b|\d月\d\d?日`,
    String.raw`\b${DAY_OF_MONTH}\.?[-/ ]?${MONTH}(?:\d\d)?\b|\b${MONTH}\.?[-/ ]${DAY_OF_MONTH}\b|^[0-3]?\d[-/]\p{L}{3,4}\.?$`,
    String.raw`^[0-3]?\d(?:/[0-3]?\d|\.[01]?\d\.)$|^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d$`,
    String.raw`^[0-3]\d\.(?:0[1-9]|1[0-2])$|\b\d{4}-?W\d\d(?:-?[1-7])?\b|\bday \d{1,3}\b`,
  ].join('|'),
  'giu',
);
const DAY_AND_WORD = /^[0-3]?\d\.? (?:de )?(\p{L}{3,})\.?$/u;
/** The initials of several weekdays, as in MWF and TTh. One letter could be anything. */
const INITIALS = /^(?=..)M?(?:Tu?)?W?(?:Th|R)?F?(?:Sa?)?(?:Su|U)?$/;
const MIDNIGHT = /(?<=\d)[T ](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? AM)(?:Z|\+00(?::?00)?| UTC)?$/;

/** A word and then digits, such as `row12_3`, where the word is no weekday. It is neither a point nor a day. */
export function isCode(text: string): boolean {
  const word = /^([a-z]{2,})_?\d[\d_]*$/i.exec(text)?.[1];
  return word !== undefined && weekdayOf(word) === undefined;
}

/** The time after a date that a program had to store as a timestamp, or else the empty string. */
export const midnightIn = (text: string) => MIDNIGHT.exec(text)?.[0] ?? '';
export const withoutMidnight = (text: string) => text.replace(MIDNIGHT, '');

/** The words of a text that name weekdays. Among other words, a short one such as "so" or "Mo" is no weekday. */
function weekdayWordsIn(text: string): string[] {
  const words = text.slice(0, LONGEST).match(/\p{L}+/gu) ?? [];
  return areWeekdays(words) ? words : words.filter(isSureWeekday);
}

/** This function and the next give what a text says of its days, in a form that is only good for comparing. */
export function weekdaysIn(text: string): string {
  return weekdayWordsIn(text).map(weekdayOf).join() || (INITIALS.exec(text)?.[0] ?? '');
}

/** Whether a text names several weekdays, as `MWF`, `TTh`, `Mon/Wed` and `Mon-Fri` do. */
export function namesSeveralDays(text: string): boolean {
  return weekdayWordsIn(text).length > 1 || (INITIALS.test(text) && /[A-Z].*[A-Z]/.test(text));
}

function datesIn(text: string): string {
  const head = text.slice(0, LONGEST);
  const word = DAY_AND_WORD.exec(head)?.[1];
  if (word && isMonthName(word)) return head;
  const dates = scanMoments(new Excerpt(head, 0), 4).filter(({ spelling }) => !spelling.period);
  return (dates.length > 0 ? dates.map((date) => date.text) : (head.match(OTHER_DATE) ?? [])).join();
}

/** The index of the first text that names other days than an earlier one. It is -1 if there is none, or if most name no day. */
export function firstOtherDay(texts: readonly string[], countsWeekdays = true): number {
  if (texts.every(isCode)) return -1;
  const areAlike = areWeekdays(texts.flatMap(weekdayWordsIn));
  const counts = (text: string) => countsWeekdays && (areAlike || weekdayWordsIn(text).every(isSureWeekday));
  const days = texts.map((text) => datesIn(text) || (counts(text) ? weekdaysIn(text) : ''));
  const named = days.filter(Boolean);
  return 2 * named.length < texts.length ? -1 : days.findIndex((day) => day !== '' && day !== named[0]);
}
