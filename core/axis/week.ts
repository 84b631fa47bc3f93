import { range } from 'd3-array';
import { CLOCK_TIMES, clockReader, clockSpecOf, clockText, DAY, secondsAxis, timeStep, type ClockSpec } from './clock';
import { WEEKDAY } from './dates';
import type { Axis, AxisSpec, Spelling } from './types';
import { weekdayNames, weekdayOf } from './weekdays';

export const WEEK = 7 * DAY;

/** Points are seconds since Monday 00:00. */
export interface WeekSpec extends AxisSpec {
  readonly kind: 'week';
  /** From Monday on. */
  readonly names: readonly string[];
  readonly time: ClockSpec;
}

const dayIn = (text: string) => /^\p{L}+/u.exec(text)?.[0] ?? '';
const timeIn = (text: string) => text.slice(text.indexOf(' ') + 1);

export const WEEK_TIMES: Spelling = {
  kind: 'week',
  noun: 'weekday and time',
  nouns: 'times of the week',
  pattern: String.raw`${WEEKDAY}\.?,? (?:${CLOCK_TIMES.pattern})`,
  isClosed: false,
  perSecond: 1,
  period: WEEK,
  circleName: '7-day circle',
  readerOf(text) {
    const readTime = clockReader(timeIn(text), text.slice(0, text.indexOf(' ') + 1));
    const midnight = (weekdayOf(dayIn(text)) ?? NaN) * DAY;
    return (runs, moment) => {
      readTime(runs, moment);
      moment.value += midnight;
      return true;
    };
  },
  specOf: (samples, { unit }): WeekSpec => ({
    kind: 'week',
    names: weekdayNames(samples.map(({ text, dayText }) => dayText ?? dayIn(text))),
    time: clockSpecOf(
      samples.map(({ text, dayText }) => (dayText === undefined ? timeIn(text) : text)),
      unit,
    ),
  }),
};

export function week({ names, time }: WeekSpec): Axis {
  const dayAndTime = (x: number, since = x): [string, string] => [
    names[((Math.floor(x / DAY) % 7) + 7) % 7],
    clockText(x, time, Math.floor(since / DAY) * DAY),
  ];
  return {
    ...secondsAxis(time.unit, (x) => dayAndTime(x).join(' ')),
    dayAndTime,
    midnightOf: (x) => Math.floor(x / DAY) * DAY,
    ticks(low, high, count) {
      const step = timeStep((high - low) / count, time.unit);
      const places = range(Math.ceil(low / step) * step, high + 1e-6, step);
      const hasMidnight = places.some((at) => at % DAY === 0);
      // A tick names its day only where that begins. If none does, the first gives both.
      return places.map((at, i) => {
        const [day, clock] = dayAndTime(at);
        return { at, text: at % DAY === 0 ? day : i > 0 || hasMidnight ? clock : `${day} ${clock}` };
      });
    },
    dial: () => names.map((text, day) => ({ at: day * DAY, text })),
  };
}
