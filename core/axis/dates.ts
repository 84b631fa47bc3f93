import { ordinal } from '../text';
import type { DateOrder, MomentReader } from './types';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
export const MS_IN_A_DAY = 86_400_000;
/** A year of two digits is one of the hundred from this on, as in POSIX. */
export const FIRST_SHORT_YEAR = 1969;

const named = (names: readonly string[], more: string) =>
  `(?:${names.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')}|${more})`;
export const MONTH = named(MONTHS, 'Sept');
export const WEEKDAY = named(WEEKDAYS, 'Tues|Thurs?');
export const DAY_OF_MONTH = String.raw`\d\d?(?:st|nd|rd|th)?`;
const FORMS = [
  String.raw`\d{4}(?:-\d\d?-|/\d\d?/|\.\d\d?\.|-${MONTH}-)\d\d?`,
  String.raw`\d\d?(?:-\d\d?-|/\d\d?/|\. ?\d\d?\. ?)\d{4}`,
  String.raw`\d\d?(?:/\d\d?/|\.\d\d?\.|-${MONTH}-)\d\d`,
  String.raw`${DAY_OF_MONTH}\.?[-/ ]?${MONTH}\.?,?[-/ ]?\d{4}`,
  String.raw`${MONTH}\.? ${DAY_OF_MONTH}(?:, ?| )\d{4}`,
];
export const DATE_PATTERN = String.raw`(?:${WEEKDAY}\.?,? )?(?:${FORMS.join('|')})`;
export const MONTH_PATTERN = String.raw`[12]\d{3}-(?:0[1-9]|1[0-2])(?!-\d{1,3}(?!\d))|${MONTH}\.?[- ]\d{4}|\d\d?/\d{4}`;
const IS_WEEKDAY = new RegExp(`^${WEEKDAY}$`, 'i');

type Role = 'weekday' | 'day' | 'month' | 'year';

/** A date as it is written: its fields, and between them the text that has no role. */
export type DateTemplate = readonly { readonly role?: Role; readonly text: string }[];

function templateOf(text: string, order: DateOrder): { template: DateTemplate; needsOrder: boolean } {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1);
  const pieces = compact ?? text.match(/\d+(?:st|nd|rd|th)?|\p{L}+|[^\d\p{L}]+/giu) ?? [];
  const fields = pieces.filter((piece) => /^[\d\p{L}]/u.test(piece) && !IS_WEEKDAY.test(piece));
  const isWord = fields.map((field) => !/^\d/.test(field));
  const yearFirst = /^\d{4}/.test(fields[0]);
  const needsOrder = fields.length === 3 && !yearFirst && !isWord.includes(true);
  const monthFirst = fields.length === 2 || isWord[0] || (needsOrder && order === 'month-first');
  let roles: Role[] = ['day', 'month', 'year'];
  if (yearFirst) roles = ['year', 'month', 'day'];
  else if (monthFirst) roles = fields.length === 2 ? ['month', 'year'] : ['month', 'day', 'year'];
  const template = pieces.map((piece) => {
    if (!/^[\d\p{L}]/u.test(piece)) return { text: piece };
    return { role: IS_WEEKDAY.test(piece) ? ('weekday' as const) : roles.shift(), text: piece };
  });
  return { template, needsOrder };
}

function fieldOf(template: DateTemplate, role: Role): string | undefined {
  return template.find((piece) => piece.role === role)?.text;
}

/** Days since 1970-01-01. Years are counted from March, so that the leap day comes last. */
function firstOfMonth(year: number, month: number): number {
  const years = month <= 2 ? year - 1 : year;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return 365 * years + leapDays + Math.floor((153 * (month <= 2 ? month + 9 : month - 3) + 2) / 5) - 719_468;
}

/** Days since 1970-01-01, or NaN if there is no such day. `month` counts from 1. */
export function dayNumber(year: number, month: number, day: number): number {
  const days = firstOfMonth(year, month) + day - 1;
  const exists = year >= 1 && month >= 1 && month <= 12 && day >= 1;
  return exists && (day <= 28 || days < firstOfMonth(year, month + 1)) ? days : NaN;
}

/** For a text that one of the two patterns has matched, or for eight digits. */
export function dateReader(text: string): MomentReader {
  if (/^\d+$/.test(text)) {
    return ([digits], moment) => {
      moment.value = dayNumber(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100);
      return true;
    };
  }
  const { template, needsOrder } = templateOf(text, 'day-first');
  const numbered = template.filter((piece) => /^\d/.test(piece.text)).map(({ role }) => role);
  const [yearRun, monthRun, dayRun] = (['year', 'month', 'day'] as const).map((role) => numbered.indexOf(role));
  const monthName = fieldOf(template, 'month')?.toLowerCase() ?? '';
  const namedMonth = MONTHS.findIndex((name) => name.toLowerCase().startsWith(monthName)) + 1;
  const hasShortYear = fieldOf(template, 'year')?.length === 2;
  return (runs, moment) => {
    const year = hasShortYear ? FIRST_SHORT_YEAR + ((runs[yearRun] + 2000 - FIRST_SHORT_YEAR) % 100) : runs[yearRun];
    const month = monthRun < 0 ? namedMonth : runs[monthRun];
    moment.value = dayNumber(year, month, dayRun < 0 ? 1 : runs[dayRun]);
    moment.hasShortYear = hasShortYear;
    if (needsOrder) moment.swapped = dayNumber(year, runs[dayRun], month);
    if (dayRun >= 0) return true;
    moment.lasts = firstOfMonth(year, month + 1) - moment.value;
    return monthRun !== 1 || (year >= 1000 && year < 3000 && month >= 1 && month <= 12);
  };
}

export function hasDay(text: string): boolean {
  return fieldOf(templateOf(text, 'day-first').template, 'day') !== undefined;
}

/** The first of the samples, with each field taken from one that shows how it is written. */
export function commonTemplate(samples: readonly string[], order: DateOrder): DateTemplate {
  const all = samples.map((text) => templateOf(text, order).template);
  const isPadded = /^\d{4}|^\d+[-.]/.test(samples[0]);
  return all[0].map((piece) => {
    const { role, text } = piece;
    if (role !== 'day' && role !== 'month') return piece;
    const isNumber = /^\d/.test(text);
    const tells = (other = '') => (isNumber ? parseInt(other) < 10 : /^(?!may)\p{L}/iu.test(other));
    const telling = all.map((template) => fieldOf(template, role)).find(tells);
    return { role, text: telling ?? (isNumber ? text.replace(/\d+/, isPadded ? '01' : '1') : text) };
  });
}

/** Gives the function that writes days since 1970-01-01 as a template does. */
export function dateWriter(template: DateTemplate): (days: number) => string {
  const writers = template.map(({ role, text }) => (role ? fieldWriter(role, text) : () => text));
  const date = new Date(0);
  return (days) => {
    date.setTime(days * MS_IN_A_DAY);
    let text = '';
    for (const write of writers) text += write(date);
    return text;
  };
}

function fieldWriter(role: Role, model: string): (date: Date) => string {
  const numberLike = (value: number) => String(value).padStart(model.startsWith('0') ? 2 : 1, '0');
  const wordLike = (word: string) => {
    const cut = model.length > 3 && !/^(?:sept|tues|thurs?)$/i.test(model) ? word : word.slice(0, 3);
    return model === model.toUpperCase() ? cut.toUpperCase() : cut;
  };
  switch (role) {
    case 'weekday': {
      const texts = WEEKDAYS.map(wordLike);
      return (date) => texts[date.getUTCDay()];
    }
    case 'day': {
      const texts = Array.from({ length: 32 }, (_, day) => (/\D/.test(model) ? ordinal(day) : numberLike(day)));
      return (date) => texts[date.getUTCDate()];
    }
    case 'month': {
      const texts = MONTHS.map((name, i) => (/\d/.test(model) ? numberLike(i + 1) : wordLike(name)));
      return (date) => texts[date.getUTCMonth()];
    }
    case 'year':
      return (date) => {
        const year = date.getUTCFullYear();
        const staysShort = model.length === 2 && year >= FIRST_SHORT_YEAR && year < FIRST_SHORT_YEAR + 100;
        return staysShort ? String(year).slice(2) : String(year).padStart(4, '0');
      };
  }
}
