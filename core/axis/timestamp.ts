import { utcTicks } from 'd3-time';
import { normalise } from '../text/characters';
import { CLOCK_TIMES, clockText, DAY, HOUR, MINUTE, roundedSeconds, secondsAxis, type ClockSpec } from './clock';
import { commonTemplate, DATE_PATTERN, dateWriter, readDate, type DateTemplate } from './dates';
import type { Axis, AxisSpec, DateOrder, Spelling } from './types';

/** Points are seconds since 1970, in UTC. A time with no zone counts as UTC, whatever the machine's zone is. */
export interface TimestampSpec extends AxisSpec {
  readonly kind: 'timestamp';
  readonly date: DateTemplate;
  readonly order: DateOrder;
  readonly joiner: string;
  readonly time: ClockSpec;
  /** As the first end writes it. All are shown in it. */
  readonly zone: string;
}

const JOINER = ',? at |, | {1,2}|[T_]';
const OFFSET = String.raw`[-+](?:0\d|1[0-4])(?::?[0-5]\d|(?![\d/]|[-.]\d| \p{L}{3}))`;
const ZONE = `(?: ?(?:Z|UTC|GMT))?(?:(?: (?=[-+]\\d{4}|\\+))?${OFFSET})?`;
const PARTS = new RegExp(`^(${DATE_PATTERN})(${JOINER})(${CLOCK_TIMES.pattern})(${ZONE})$`, 'iu');

function partsOf(text: string) {
  const [, date = '', joiner = '', time = '', zone = ''] = PARTS.exec(text) ?? [];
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
  pattern: `${DATE_PATTERN}(?:${JOINER})(?:${CLOCK_TIMES.pattern})${ZONE}`,
  isClosed: false,
  perSecond: 1,

  read(text, order) {
    const { date, time, zone } = partsOf(text);
    const [day, clock] = [readDate(date, order), CLOCK_TIMES.read(time)];
    const value = clock.value <= DAY ? roundedSeconds(day.value * DAY - offsetOf(zone) + clock.value) : NaN;
    return {
      value,
      unit: clock.unit,
      needsOrder: day.needsOrder,
      hasShortYear: day.hasShortYear,
      hasZone: zone !== '',
    };
  },

  specOf(samples, usage): TimestampSpec {
    const all = samples.map(partsOf);
    const date = commonTemplate(
      all.map((parts) => parts.date),
      usage.order,
    );
    const time = CLOCK_TIMES.specOf(
      all.map((parts) => parts.time),
      usage,
    );
    return { kind: 'timestamp', date, time, order: usage.order, joiner: all[0].joiner, zone: all[0].zone };
  },
};

export function timestamp({ date, order, joiner, time, zone }: TimestampSpec): Axis {
  const offset = offsetOf(zone);
  const dateText = dateWriter(date);
  const dayAndTime = (x: number, style = time) => {
    const day = Math.floor((x + offset) / DAY);
    return [dateText(day), clockText(roundedSeconds(x + offset - day * DAY), style)];
  };
  return {
    ...secondsAxis(time.unit, (x) => dayAndTime(x).join(joiner) + zone),
    parse: (text) => TIMESTAMPS.read(normalise(text), order).value,
    ticks(low, high, count) {
      const [first, last] = [low, high].map((x) => new Date((x + offset) * 1000));
      const most = Math.max(1, Math.min(count, (high - low) / time.unit));
      const places = utcTicks(first, last, most).map((tick) => tick.getTime() / 1000 - offset);
      const startsDay = (at: number) => (at + offset) % DAY === 0;
      const isDated = places.some(startsDay);
      // A tick gives its date only where a day begins. If none does, the first gives both.
      return places.map((at, i) => {
        const [day, clock] = dayAndTime(at, { ...time, showsSeconds: false });
        return { at, text: startsDay(at) ? day : i > 0 || isDated ? clock : `${day} ${clock}` };
      });
    },
  };
}
