import { utcMonth, utcTicks } from 'd3-time';
import { DAY, plainFormatter } from './clock';
import {
  commonTemplate,
  DATE_PATTERN,
  dateWriter,
  MONTH_PATTERN,
  MS_IN_A_DAY,
  dateReader,
  hasDay,
  type DateTemplate,
} from './dates';
import { evenGrid, integers } from './numbers';
import type { Axis, AxisSpec, DateOrder, Grid, Spelling } from './types';

/** Points are days since 1970-01-01. */
export interface CalendarSpec extends AxisSpec {
  readonly kind: 'calendar';
  readonly closed: boolean;
  readonly day: DateTemplate;
  /** Set in a file that writes only whole months. */
  readonly month?: DateTemplate;
  readonly order: DateOrder;
}

export const DATES: Spelling = {
  kind: 'calendar',
  noun: 'date',
  nouns: 'dates',
  pattern: `${DATE_PATTERN}|${MONTH_PATTERN}`,
  isClosed: true,
  perSecond: 1 / DAY,
  readerOf: dateReader,
  specOf(moments, { order, closed }): CalendarSpec {
    const samples = moments.map(({ text }) => text);
    const days = samples.filter(hasDay);
    if (days.length > 0) return { kind: 'calendar', closed, order, day: commonTemplate(days, order) };
    const day = commonTemplate([/\p{L}/u.test(samples[0]) ? '1 Jan 2000' : '2000-01-01'], order);
    return { kind: 'calendar', closed, order, day, month: commonTemplate(samples, order) };
  },
};

const dateOf = (days: number) => new Date(days * MS_IN_A_DAY);
const daysOf = (date: Date) => date.getTime() / MS_IN_A_DAY;
const startsMonth = (days: number) => dateOf(days).getUTCDate() === 1;

const MONTH_GRID: Grid = {
  nearest: (x) => daysOf(utcMonth.round(dateOf(x))),
  beyond: (x, direction) => daysOf(direction > 0 ? utcMonth.ceil(dateOf(x + 1)) : utcMonth.floor(dateOf(x - 1))),
};

export function calendar({ closed, day, month }: CalendarSpec): Axis {
  const [dayText, monthText] = [dateWriter(day), month && dateWriter(month)];
  /** A half-open end, or with `shifted` the day or month before it. */
  const end = (x: number, shifted: boolean) => (monthText && startsMonth(x) ? monthText : dayText)(x - Number(shifted));
  return {
    ...integers(),
    isNamed: true,
    witnessMark: '@',
    point: (x) => end(x, false),
    rightEnd: (to) => end(to, closed),
    interval: (from, to) => `[${end(from, false)}..${end(to, closed)}${closed ? ']' : ')'}`,
    ticks(low, high, count) {
      const most = Math.min(count, (high - low) / (month ? 30 : 1));
      const days = utcTicks(dateOf(low), dateOf(high), Math.max(1, most)).map(daysOf).filter(Number.isInteger);
      return days.map((at) => ({ at, text: end(at, false) }));
    },
    grid: () => (month ? MONTH_GRID : evenGrid(1)),
    reflection(low, high) {
      // Months differ in length, so a file of them is reflected month by month.
      const byMonth = (x: number) => daysOf(utcMonth.offset(dateOf(low), utcMonth.count(dateOf(x), dateOf(high))));
      return month ? byMonth : (x) => low + (high - x);
    },
    formatter: () => plainFormatter((value, { shifted }) => end(value, shifted)),
  };
}
