// Lays all the days, or all the weeks, of a rota over one another. The whole timestamps are read first, and are kept.
import { CLOCK_TIMES, DAY, type ClockSpec } from '../../axis/clock';
import { lengthText } from '../../axis/lengths';
import { isMoment, type Point } from '../../axis/moments';
import { inFirstTurn } from '../../axis/notation';
import { WEEK, type WeekSpec } from '../../axis/week';
import { weekdayNames, weekdayOfDate } from '../../axis/weekdays';
import { Fault, nearestSum, numberText, plural, quoted, textAt } from '../../text';
import type { Family, FamilyReading, Fold } from '../types';
import type { Item } from './item';

const PERIODS = { day: DAY, week: WEEK };

const offsetOf = (point: Point) => (isMoment(point) ? point.offset : 0);

export class Folder {
  private readonly period: number;
  /** The ends of each row by the clock on its own wall, whatever its zone. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(
    private readonly onto: Fold['onto'],
    private readonly text: string,
  ) {
    this.period = PERIODS[onto];
  }

  /** Takes the next row, or gives the reason why it cannot be folded. */
  add(item: Item, [from, to]: readonly [number, number]): Fault | undefined {
    const { left, right, name } = item;
    if (!isMoment(left) || left.spelling.perSecond !== CLOCK_TIMES.perSecond) return undefined;
    const [start, end] = [nearestSum(from, offsetOf(left)), nearestSum(to, offsetOf(item.length ? left : right))];
    if (end > start && end - start < this.period) {
      this.starts.push(start);
      this.ends.push(end);
      return undefined;
    }
    const row = name ? quoted(textAt(this.text, name)) : 'This row';
    if (end <= start)
      return new Fault(item, `By its own clocks, ${row} does not end after it starts, so it cannot be folded.`);
    const length = lengthText({ axis: { kind: 'clock' } }, numberText(nearestSum(end, -start)));
    const advice = end - start < WEEK ? 'Split it, or fold onto one week.' : 'Split it.';
    return new Fault(item, `${row} lasts ${length}, so it cannot be folded onto one ${this.onto}. ${advice}`);
  }

  /** The folded family, or the reason why there is none. */
  fold(whole: Family): Family | string {
    const { onto, period } = this;
    const { kind, longPoints } = whole.axis;
    if (whole.entries.count === 0) return whole;
    if (this.starts.length === 0) return `Only times can be folded onto one ${onto}, and these ends have none.`;
    if (onto === 'week' && kind === 'clock') return 'These times have no days, so they cannot be folded onto one week.';
    if (whole.weights) return 'A file with weights cannot be folded.';
    if (longPoints) return 'These times have too many digits to be folded exactly.';

    const sinceMonday = kind === 'timestamp' ? weekdayOfDate(0) * DAY : 0;
    const starts = this.starts.map((start) => nearestSum(start, sinceMonday));
    const from = Float64Array.from(starts, (start) => inFirstTurn(start, period));
    const to = from.map((start, i) => nearestSum(start, nearestSum(this.ends[i], -this.starts[i])));
    const count = new Set(starts.map((start) => Math.floor(start / period))).size;
    const { time = whole.axis as ClockSpec, names = weekdayNames(['Mon']) } = whole.axis as Partial<WeekSpec>;
    const axis: ClockSpec | WeekSpec = onto === 'day' ? time : { kind: 'week', names, time };
    const isCircle = whole.circle === period || to.some((end) => end > period);
    const entries = { ...whole.entries, from, to };
    return { ...whole, entries, axis, circle: isCircle ? period : undefined, fold: { onto, count, whole } };
  }
}

/** The same reading with each row on its own day, which is how its text has it. */
export function unfolded<Details>(reading: FamilyReading<Details>): FamilyReading<Details> {
  const { fold } = reading.problem;
  return fold ? { ...reading, problem: fold.whole } : reading;
}

/** What follows a count over a folded family, as in " over 28 days". It is empty for any other. */
export function overAllPeriods({ fold }: Pick<Family, 'fold'>): string {
  return fold ? ` over ${plural(fold.count, fold.onto)}` : '';
}
