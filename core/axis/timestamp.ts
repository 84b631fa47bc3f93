import { utcTicks } from 'd3-time';
import { bisectRight } from 'd3-array';
import {
  CLOCK_TIMES,
  clockReader,
  clockSpecOf,
  clockText,
  DAY,
  HOUR,
  MINUTE,
  plainFormatter,
  secondsAxis,
  type ClockSpec,
} from './clock';
import { remembered } from '../text';
import { commonTemplate, DATE_PATTERN, dateReader, dateWriter, type DateTemplate } from './dates';
import type { Axis, AxisSpec, DateOrder, Spelling } from './types';

/** Points are seconds since 1970, in UTC. A time with no zone counts as UTC, whatever the machine's zone is. */
export interface TimestampSpec extends AxisSpec {
  readonly kind: 'timestamp';
  readonly date: DateTemplate;
  readonly order: DateOrder;
  readonly joiner: string;
  readonly time: ClockSpec;
  /** As the first end writes it. */
  readonly zone: string;
  /** If the ends have several offsets: the instants at which the written zone changes, and the zone from each on. */
  readonly zones?: { readonly since: readonly number[]; readonly names: readonly string[] };
}

const JOINER = ',? at |, | {1,2}|[T_]';
const OFFSET = String.raw`[-+](?:0\d|1[0-4])(?::?[0-5]\d|(?![\d/]|[-.]\d| \p{L}{3}))`;
const ZONE = `(?: ?(?:Z|UTC|GMT))?(?:(?: (?=[-+]\\d{4}|\\+))?${OFFSET})?`;
/** ISO 8601's basic format, as in `20310303T060000Z`. */
const BASIC = String.raw`(\d{8})(T)(\d{4}(?:\d\d)?)`;
const BASIC_PARTS = new RegExp(`^${BASIC}(${ZONE})$`, 'iu');
const PARTS = new RegExp(`^(${DATE_PATTERN})(${JOINER})(${CLOCK_TIMES.pattern})(${ZONE})$`, 'iu');

function partsOf(text: string) {
  const [, date = '', joiner = '', time = '', zone = ''] = PARTS.exec(text) ?? BASIC_PARTS.exec(text) ?? [];
  return { date, joiner, time, zone };
}

/** In seconds ahead of UTC. */
function offsetOf(zone: string): number {
  const [, sign, hours = '0', minutes = '0'] = /([-+])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

export const TIMESTAMPS: Spelling = {
  kind: 'timestamp',
  noun: 'date and time',
  nouns: 'timestamps',
  pattern: `(?:${DATE_PATTERN}(?:${JOINER})(?:${CLOCK_TIMES.pattern})|${BASIC.replace(/\((?!\?)/g, '(?:')})${ZONE}`,
  isClosed: false,
  perSecond: 1,

  readerOf(text) {
    const { date, joiner, time, zone } = partsOf(text);
    const [readDate, readTime] = [dateReader(date), clockReader(time, date + joiner)];
    const zoneRun = (date + joiner + time).match(/\d+/g)?.length ?? 0;
    const sign = zone.includes('-') ? -1 : 1;
    const zoneDigits = zone.replace(/[^\d:]/g, '').length;
    return (runs, moment) => {
      readDate(runs, moment);
      const { value: day, swapped } = moment;
      readTime(runs, moment);
      // As hhmm, from `+01`, `+0100` or `+01:00`.
      let ahead = zoneDigits === 0 ? 0 : runs[zoneRun] * (zoneDigits === 4 ? 1 : 100);
      if (zoneDigits === 5) ahead += runs[zoneRun + 1];
      const offset = sign * (Math.floor(ahead / 100) * HOUR + (ahead % 100) * MINUTE);
      const seconds = moment.value <= DAY ? moment.value - offset : NaN;
      moment.value = day * DAY + seconds;
      if (swapped !== undefined) moment.swapped = swapped * DAY + seconds;
      moment.hasZone = zone !== '';
      moment.offset = offset;
      moment.meridiem = undefined;
      return ahead < 1500 && ahead % 100 < 60;
    };
  },
  specOf(samples, { order, unit }): TimestampSpec {
    const all = samples.map(({ text, dayText }) =>
      dayText === undefined ? partsOf(text) : { date: dayText, joiner: ' ', time: text, zone: '' },
    );
    const date = commonTemplate(
      all.map((parts) => parts.date),
      order,
    );
    const time = clockSpecOf(
      all.map((parts) => parts.time),
      unit,
    );
    return { kind: 'timestamp', date, time, order, joiner: all[0].joiner, zone: all[0].zone };
  },
};

/** For a file whose ends have several offsets. `ends` are their instants, each with its text. */
export function withZones(
  spec: TimestampSpec,
  ends: readonly (readonly [instant: number, text: string])[],
): TimestampSpec {
  const zones = { since: [] as number[], names: [] as string[] };
  for (const [instant, text] of ends.toSorted(([a], [b]) => a - b)) {
    const last = zones.names.at(-1);
    const zone = last && text.endsWith(last) ? last : partsOf(text).zone;
    if (zone === '' || zone === last || instant === zones.since.at(-1)) continue;
    zones.since.push(instant);
    zones.names.push(zone);
  }
  return { ...spec, zones };
}

/** A point is spelled in the zone that the file writes it in. An end that is moved stays in its own. */
export function timestamp(spec: TimestampSpec): Axis {
  const { zones } = spec;
  if (!zones) return inOneZone(spec);
  const axes = new Map(Array.from(new Set(zones.names), (zone) => [zone, inOneZone({ ...spec, zone })]));
  const first = inOneZone(spec);
  const axisAt = (x: number) => axes.get(zones.names[Math.max(0, bisectRight(zones.since, x) - 1)]) ?? first;
  const axis = secondsAxis(spec.time.unit, (x) => axisAt(x).point(x));
  const formatter = plainFormatter((value, { old, shifted, isModel }) => {
    const x = shifted ? value - spec.time.unit : value;
    return ((isModel ? undefined : axes.get(partsOf(old).zone)) ?? axisAt(x)).point(x);
  });
  return { ...first, ...axis, print: undefined, formatter: () => formatter };
}

function inOneZone({ date, joiner, time, zone }: TimestampSpec): Axis {
  const offset = offsetOf(zone);
  const dateText = dateWriter(date);
  const dayOf = (x: number) => Math.floor((x + offset) / DAY);
  const timeText = (x: number, since = x, style = time) => clockText(x, style, dayOf(since) * DAY - offset);
  // Even a large file has few days, and few minutes of the day.
  const dayPiece = remembered((day) => dateText(day) + joiner);
  const minutePiece = remembered((minute) => clockText(minute * MINUTE, time) + zone);
  const point = (x: number) => dateText(dayOf(x)) + joiner + timeText(x) + zone;
  return {
    ...secondsAxis(time.unit, point),
    print(printer, x) {
      const day = dayOf(x);
      const minute = (x + offset - day * DAY) / MINUTE;
      if (!Number.isInteger(minute)) return printer.text(point(x));
      printer.piece(dayPiece(day));
      printer.piece(minutePiece(minute));
    },
    dayAndTime: (x, since) => [dateText(dayOf(x)), timeText(x, since)],
    midnightOf: (x) => dayOf(x) * DAY - offset,
    ticks(low, high, count) {
      const [first, last] = [low, high].map((x) => new Date((x + offset) * 1000));
      const most = Math.max(1, Math.min(count, (high - low) / time.unit));
      const places = utcTicks(first, last, most).map((tick) => tick.getTime() / 1000 - offset);
      const startsDay = (at: number) => (at + offset) % DAY === 0;
      const isDated = places.some(startsDay);
      // A tick gives its date only where a day begins. If none does, the first gives both.
      return places.map((at, i) => {
        const [day, clock] = [dateText(dayOf(at)), timeText(at, at, { ...time, showsSeconds: false })];
        return { at, text: startsDay(at) ? day : i > 0 || isDated ? clock : `${day} ${clock}` };
      });
    },
  };
}
