import { range } from 'd3-array';
import { nearestSum, numberText } from '../text';
import { evenGrid, integers } from './numbers';
import type { Axis, AxisSpec, MomentReader, EndFormatter, Spelling, WrittenEnd } from './types';

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;

/** Points are seconds since midnight. */
export interface ClockSpec extends AxisSpec {
  readonly kind: 'clock';
  readonly unit: number;
  readonly padded: boolean;
  /** Between the hour and the minutes. It is empty in `0630`. */
  readonly mark: string;
  readonly showsSeconds: boolean;
  /** As in `7am`. */
  readonly bareHours: boolean;
  /** What follows a time before noon, such as ` a.m.`. */
  readonly am?: string;
}

const SECONDS = String.raw`:\d\d(?:\.\d+)?`;
const PARTS = /^(\d+)(?:([:.h])(\d\d)?(?::(\d\d)(?:\.(\d+))?)?)?( ?[ap]\.?m\.?)?$/i;
const COMPACT = /^(\d\d?)()(\d\d)?(\d\d)?$/;
const WORDS: Readonly<Partial<Record<string, string>>> = { noon: '12pm', midnight: '12am' };
const TICK_STEPS = [1, 2, 5, 10, 15, 30]
  .flatMap((count) => [count, count * MINUTE])
  .concat([1, 2, 3, 6, 12, 24].map((count) => count * HOUR))
  .sort((a, b) => a - b);

function partsOf(text: string) {
  const [, hour, mark, minute, second, fraction, meridiem]: (string | undefined)[] =
    COMPACT.exec(text) ?? PARTS.exec(WORDS[text.toLowerCase()] ?? text) ?? [];
  return { hour: hour ?? '', mark, minute, second, fraction, meridiem };
}

export function unitOf(seconds: number): number {
  if (!Number.isInteger(seconds)) return 0;
  return seconds % MINUTE === 0 ? MINUTE : 1;
}

/** For a time that stands after `before` in its text. It may also be bare digits, as `0630` is. */
export function clockReader(text: string, before = ''): MomentReader {
  const { hour, mark, minute, second, fraction, meridiem } = partsOf(text);
  const run = before.match(/\d+/g)?.length ?? 0;
  const fractionAt = before.length + text.indexOf('.') + 1;
  const [isWord, isAfternoon] = [!/\d/.test(text), /p/i.test(meridiem ?? '')];
  // In a time such as 0630, one run of digits holds all the fields.
  const scale = mark === '' ? 10 ** (text.length - hour.length) : 1;
  return (runs, moment) => {
    const hours = isWord ? 12 : Math.floor(runs[run] / scale);
    const rest = scale > 1 ? ((runs[run] % scale) * 10_000) / scale : 0;
    const minutes = mark && minute ? runs[run + 1] : Math.floor(rest / 100);
    const seconds = mark && second ? runs[run + 2] : rest % 100;
    const isOnDial = hours >= 1 && hours <= 12;
    const exists = minutes < 60 && seconds < 60 && (isOnDial || !meridiem);
    const sinceMidnight = meridiem ? (hours % 12) + (isAfternoon ? 12 : 0) : hours;
    moment.value = exists ? sinceMidnight * HOUR + minutes * MINUTE + seconds : NaN;
    moment.unit = second ? 1 : MINUTE;
    if (fraction && runs[run + 3] > 0) {
      moment.fraction = moment.text.slice(fractionAt, fractionAt + fraction.length);
      moment.unit = 0;
    }
    if (meridiem) moment.meridiem = isWord ? undefined : 'given';
    else if (isOnDial && (hour.length === 1 || hours >= 10)) moment.meridiem = 'missing';
    return true;
  };
}

export function clockSpecOf(samples: readonly string[], unit: number): ClockSpec {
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
    mark: all.find(({ mark }) => mark !== undefined)?.mark ?? ':',
    showsSeconds: all.some(({ second }) => second),
    bareHours: all.some(({ minute }) => !minute),
    am,
  };
}

export const CLOCK_TIMES: Spelling = {
  kind: 'clock',
  noun: 'time',
  nouns: 'clock times',
  pattern: String.raw`\d\d?(?:[:.]\d\d(?:${SECONDS})?)? ?[ap](?:m|\.m\.?)|\d\d?:\d\d(?:${SECONDS})?|\d\d?h(?:\d\d)?|noon|midnight`,
  isClosed: false,
  perSecond: 1,
  period: DAY,
  circleName: '24-hour circle',
  readerOf: (text) => clockReader(text),
  specOf: (samples, { unit }) =>
    clockSpecOf(
      samples.map(({ text }) => text),
      unit,
    ),
};

/** The time of day of x, counted from a midnight. */
export function clockText(x: number, { padded, mark, showsSeconds, bareHours, am }: ClockSpec, midnight = 0): string {
  const two = (count: number) => (count < 10 ? `0${count}` : String(count));
  const whole = Math.floor(x) - midnight;
  const [hours, minutes, seconds] = [Math.floor(whole / HOUR), Math.floor(whole / MINUTE) % 60, whole % 60];
  // Subtracting the whole seconds would show the double's noise.
  const exact = Number.isInteger(x) ? '' : numberText(x > 0 ? x : nearestSum(x, -Math.floor(x)));
  const fraction = exact && exact.slice(exact.indexOf('.'));
  // A time past 24:00 cannot be written with am or pm.
  const suffix = am === undefined || whole > DAY ? '' : hours % 24 < 12 ? am : am.replace('a', 'p').replace('A', 'P');
  const shown = suffix ? hours % 12 || 12 : hours;
  const hour = padded ? two(shown) : String(shown);
  const colon = mark === '' && !bareHours && !fraction ? '' : ':';
  if (showsSeconds || seconds > 0 || fraction)
    return hour + colon + two(minutes) + colon + two(seconds) + fraction + suffix;
  if (bareHours && minutes === 0 && (suffix || mark === 'h' || mark === '')) return hour + (suffix || mark);
  return hour + (mark === '' || (mark === '.' && !suffix) ? colon : mark) + two(minutes) + suffix;
}

/** The first round length of time that is at least `wanted`. */
export function timeStep(wanted: number, unit: number): number {
  return TICK_STEPS.find((step) => step >= Math.max(wanted, unit)) ?? DAY * Math.ceil(wanted / DAY);
}

/** A formatter for an axis on which a point has one spelling. */
export function plainFormatter(spell: (value: number, writtenEnd: WrittenEnd) => string): EndFormatter {
  return { write: spell, mirroring: (image) => (index, writtenEnd) => spell(image(index), writtenEnd) };
}

/** What the axes that count seconds have in common. */
export function secondsAxis(unit: number, point: (x: number) => string): Omit<Axis, 'ticks'> {
  return {
    ...integers(),
    unit,
    isNamed: true,
    witnessMark: '@',
    point,
    rightEnd: point,
    interval: (from, to) => `[${point(from)}..${point(to)})`,
    grid: (resolution) => evenGrid(timeStep(resolution, unit)),
    reflection: (low, high) => (x) => nearestSum(low, nearestSum(high, -x)),
    formatter: () => plainFormatter((value, { shifted }) => point(shifted ? value - unit : value)),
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
    ticks,
    dial: (size, most) => ticks(0, size - 1, Math.min(most, 24)),
  };
}
