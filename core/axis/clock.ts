import { range } from 'd3-array';
import { normalise } from '../text/characters';
import { evenGrid, integers } from './numbers';
import type { Axis, AxisSpec, Instant, Pen, Spelling, Spot, Usage } from './types';

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;

/** Points are seconds since midnight. */
export interface ClockSpec extends AxisSpec {
  readonly kind: 'clock';
  readonly unit: number;
  readonly padded: boolean;
  /** Between the hour and the minutes. */
  readonly mark: string;
  readonly showsSeconds: boolean;
  /** As in `7am`. */
  readonly bareHours: boolean;
  /** What follows a time before noon, such as ` a.m.`. */
  readonly am?: string;
}

const SECONDS = String.raw`:\d\d(?:\.\d{1,9})?`;
const PARTS = /^(\d+)(?:([:.h])(\d\d)?(?::(\d\d)(\.\d+)?)?)?( ?[ap]\.?m\.?)?$/i;
const WORDS: Readonly<Partial<Record<string, string>>> = { noon: '12pm', midnight: '12am' };
const TICK_STEPS = [1, 2, 5, 10, 15, 30]
  .flatMap((count) => [count, count * MINUTE])
  .concat([1, 2, 3, 6, 12, 24].map((count) => count * HOUR))
  .sort((a, b) => a - b);

function partsOf(text: string) {
  const [, hour, mark, minute, second, fraction, meridiem]: (string | undefined)[] =
    PARTS.exec(WORDS[text.toLowerCase()] ?? text) ?? [];
  return { hour: hour ?? '', mark, minute, second, fraction, meridiem };
}

/** To the microsecond, which a double still holds for a date of our time. */
export function roundedSeconds(seconds: number): number {
  return Number.isInteger(seconds) ? seconds : Number(seconds.toFixed(6));
}

export function unitOf(seconds: number): number {
  if (!Number.isInteger(seconds)) return 0;
  return seconds % MINUTE === 0 ? MINUTE : 1;
}

export const CLOCK_TIMES = {
  kind: 'clock',
  noun: 'time',
  nouns: 'clock times',
  pattern: String.raw`\d\d?(?:[:.]\d\d(?:${SECONDS})?)? ?[ap](?:m|\.m\.?)|\d\d?:\d\d(?:${SECONDS})?|\d\d?h(?:\d\d)?|noon|midnight`,
  isClosed: false,
  perSecond: 1,
  period: DAY,

  read(text: string): Instant {
    const { hour, minute, second, fraction, meridiem } = partsOf(text);
    const [hours, minutes, seconds] = [hour, minute, second].map((part) => Number(part ?? 0));
    const exists =
      minutes < 60 &&
      seconds < 60 &&
      !/\.\d{6}0*[1-9]/.test(fraction ?? '') &&
      (!meridiem || (hours >= 1 && hours <= 12));
    const onDial = meridiem ? (hours % 12) + (/p/i.test(meridiem) ? 12 : 0) : hours;
    const value = roundedSeconds(onDial * HOUR + minutes * MINUTE + seconds + Number(fraction ?? 0));
    const couldBeEither = /^(?:[1-9]|1[0-2])$/.test(hour) ? 'missing' : undefined;
    return {
      value: exists ? value : NaN,
      unit: Math.min(unitOf(value), second === undefined ? MINUTE : 1),
      meridiem: meridiem && /\d/.test(text) ? 'given' : meridiem ? undefined : couldBeEither,
    };
  },

  specOf(samples: readonly string[], { unit }: Usage): ClockSpec {
    const all = samples.filter((text) => /\d/.test(text)).map(partsOf);
    const am = all
      .find(({ meridiem }) => meridiem)
      ?.meridiem?.replace('p', 'a')
      .replace('P', 'A');
    const telling = all.find(({ hour }) => Number(hour) < 10);
    return {
      kind: 'clock',
      unit,
      padded: telling ? telling.hour.length === 2 : !am,
      mark: all.find(({ mark }) => mark)?.mark ?? ':',
      showsSeconds: all.some(({ second }) => second),
      bareHours: all.some(({ minute }) => !minute),
      am,
    };
  },
} satisfies Spelling;

export function clockText(x: number, { padded, mark, showsSeconds, bareHours, am }: ClockSpec): string {
  const two = (count: number) => String(count).padStart(2, '0');
  const whole = Math.floor(x);
  const [hours, minutes, seconds] = [Math.floor(whole / HOUR), Math.floor(whole / MINUTE) % 60, whole % 60];
  const fraction = (x - whole)
    .toFixed(6)
    .slice(1)
    .replace(/\.?0+$/, '');
  // Past the end of the day, only the 24-hour way can say so.
  const suffix = am === undefined || x > DAY ? '' : hours % 24 < 12 ? am : am.replace('a', 'p').replace('A', 'P');
  const shown = suffix ? hours % 12 || 12 : hours;
  const hour = padded ? two(shown) : String(shown);
  if (showsSeconds || seconds > 0 || fraction) return `${hour}:${two(minutes)}:${two(seconds)}${fraction}${suffix}`;
  if (bareHours && minutes === 0 && (suffix || mark === 'h')) return hour + (suffix || mark);
  return hour + (mark === '.' && !suffix ? ':' : mark) + two(minutes) + suffix;
}

/** The first round length of time that is at least `wanted`. */
export function timeStep(wanted: number, unit: number): number {
  return TICK_STEPS.find((step) => step >= Math.max(wanted, unit)) ?? DAY * Math.ceil(wanted / DAY);
}

/** A pen for an axis on which a point has one spelling. */
export function plainPen(spell: (value: number, spot: Spot) => string): Pen {
  return { write: spell, mirroring: (image) => (index, spot) => spell(image(index), spot) };
}

/** What the two axes that count seconds have in common. */
export function secondsAxis(unit: number, point: (x: number) => string): Omit<Axis, 'parse' | 'ticks'> {
  return {
    ...integers(),
    unit,
    isNamed: true,
    witnessMark: '@',
    point,
    rightEnd: point,
    interval: (from, to) => `[${point(from)}..${point(to)})`,
    grid: (resolution) => evenGrid(timeStep(resolution, unit)),
    reflection: (low, high) => (x) => roundedSeconds(low + (high - x)),
    pen: () => plainPen((value, { shifted }) => point(shifted ? value - unit : value)),
  };
}

export function clock(spec: ClockSpec): Axis {
  const ticks = (low: number, high: number, count: number) => {
    const step = timeStep((high - low) / count, spec.unit);
    const brief = { ...spec, showsSeconds: step < MINUTE };
    return range(Math.ceil(low / step) * step, high + 1e-6, step).map((at) => ({ at, text: clockText(at, brief) }));
  };
  return {
    ...secondsAxis(spec.unit, (x) => clockText(x, spec)),
    parse: (text) => CLOCK_TIMES.read(normalise(text)).value,
    ticks,
    dial: (size, most) => ticks(0, size - 1, Math.min(most, 24)),
  };
}
