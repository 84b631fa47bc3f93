import { CLOCK_TIMES, DAY, HOUR, MINUTE, unitOf } from '../../axis/clock';
import { FIRST_SHORT_YEAR } from '../../axis/dates';
import { isMoment, withFraction, type Point } from '../../axis/moments';
import { withZones, type TimestampSpec } from '../../axis/timestamp';
import type { AxisSpec, DateOrder, Moment, Spelling } from '../../axis/types';
import type { ReadOptions } from '../../options';
import { Fault, nearestSum, quoted, type Span } from '../../text';
import { type Entries, isWritten, Written } from '../entries';
import type { Findings } from '../findings';
import type { Message } from '../types';
import { hasDuration, writtenEndOf } from '../written-ends';
import type { Item, LengthUnit } from './item';
import { LongRows } from './long-rows';
import type { LongPoints } from './long-points';
import { arcOf, emptyInterval, mixedPoints, reversedEnds, type FileFacts, type Meaning } from './meaning';

export const ORDER_FIXES = (['day-first', 'month-first'] as const).map((dates) => ({
  title: `Read the ${dates.replace('-', ' ')}`,
  options: { dates },
}));
/** Hours further past midnight are more likely minutes, or a count through several days, than the morning after. */
const LATEST_AFTER_MIDNIGHT = 12 * HOUR;
const MORNING = 7 * HOUR;
const SAMPLES = 200;
const END_OF_CALENDAR = Date.UTC(10_000, 0) / 1000;
const SECOND_WEEK = 'A row lasts a week or more, so this runs on into a second week, whose days have the same names.';

/** The length that a cell gives, in the numbers of an axis. It is NaN where that takes a unit and there is none. */
export function lengthOn(spelling: Spelling, cell: Point, { seconds }: LengthUnit): number {
  if (isMoment(cell) && cell.spelling !== CLOCK_TIMES) return NaN;
  if (isMoment(cell) && spelling.perSecond === 1) return withFraction(cell.value, cell.fraction).value;
  // On a calendar a bare number is of days.
  const unit = isMoment(cell) ? 1 : (seconds ?? (spelling.perSecond < 1 ? DAY : NaN));
  const length = cell.value * unit * spelling.perSecond;
  return Number.isInteger(length) ? length : Number(length.toFixed(6));
}

const written = ({ dayText, text }: Moment) => (dayText === undefined ? text : `${dayText} ${text}`);
const couldLackMeridiem = ({ meridiem, value }: Moment) =>
  meridiem !== 'given' && value % DAY >= HOUR && value % DAY < 13 * HOUR;

/** Gives the meaning of items whose ends are times or dates, and gathers what they say about the file. */
export class TimeScale {
  private readonly order: DateOrder;
  private readonly samples: Moment[] = [];
  /** How many dates exist in only that order, and the first that is another day in each. */
  private readonly votes = { 'day-first': 0, 'month-first': 0 };
  private undecided?: Moment;
  private unit = Infinity;
  /** Whether any item's meaning depended on the unit. */
  private usedUnit = false;
  private hasZone?: boolean;
  private readonly offsets = new Set<number>();
  private shortYear?: Span;
  /** The first item that runs past the end of the axis's period, and the first that runs past any midnight. */
  private pastPeriod?: Span;
  private overnight?: Span;
  private isReversed = false;
  private fitsCircle = true;
  /** Whether every time could be on a 12-hour clock, with its am or pm left off. */
  private isTwelveHour = true;
  private hasMeridiem = false;
  private hasMorning = false;
  /** The first item that lies before 7:00 for lack of a pm, and the first such below one that starts later. */
  private early?: Span;
  private earlyAfterMorning?: Span;
  private readonly longRows = new LongRows();

  constructor(
    private readonly text: string,
    readonly spelling: Spelling,
    private readonly assumed: FileFacts,
    private readonly long: LongPoints,
  ) {
    this.order = assumed.order ?? 'day-first';
  }

  get circle(): number | undefined {
    return this.assumed.wraps || this.assumed.circle ? this.spelling.period : undefined;
  }

  /** The facts to read the file again with, if those assumed were wrong in a way that mattered. */
  revised(): FileFacts | undefined {
    const { assumed, votes } = this;
    if (!assumed.order && votes['month-first'] > votes['day-first']) return { ...assumed, order: 'month-first' };
    if (this.usedUnit && assumed.unit === undefined && this.unit < this.usualUnit)
      return { ...assumed, unit: this.unit };
    const wraps = this.isReversed || (this.pastPeriod !== undefined && this.fitsCircle);
    return wraps && !assumed.wraps ? { ...assumed, wraps } : undefined;
  }

  /** Whether each further time may still show that the clock has 24 hours. */
  get isLearning(): boolean {
    return this.isTwelveHour && this.spelling.perSecond === 1;
  }

  /** What the user must be asked before any of the file can be read. */
  get question(): Message | undefined {
    if (!this.undecided || this.assumed.order || this.votes['day-first'] > 0) return undefined;
    const message = `Nothing in this file says whether ${quoted(written(this.undecided))} gives the day or the month first.`;
    return { ...this.undecided, code: 'question', message, fixes: ORDER_FIXES };
  }

  /** Gives the half-open ends of an item. `isOvernight` says that the right end was put on the day after the row's. */
  meaning(item: Item, left: Moment, mayFillCircle: boolean, isOvernight: boolean): Meaning {
    const first = this.valueOf(left);
    if (first instanceof Fault) return first;
    const right = item.length ? undefined : (item.right as Moment);
    const last = right ? this.valueOf(right) : this.afterLength(first, item.right, item.length ?? {});
    if (last instanceof Fault) return last;
    if (left.meridiem && right?.meridiem && left.meridiem !== right.meridiem)
      return mixedPoints(item, 'Write am or pm after both times, or after neither.');
    this.noteMeridiem(item, left, right);
    if (isOvernight) this.overnight ??= item;

    this.usedUnit ||= item.openLeft || item.closedRight === true;
    const unit = this.assumed.unit ?? this.usualUnit;
    if (unit === 0 && (item.openLeft || item.closedRight))
      return new Fault(item, 'This file has fractions of a second, so its intervals must be half-open. Write [a..b).');
    const from = item.openLeft ? first + (left.lasts ?? unit) : first;
    const to = item.closedRight ? last + (right?.lasts ?? unit) : last;
    const reversed = right?.lasts ? first >= last + right.lasts : first > last;
    if (!reversed && from >= to) return emptyInterval(item);
    const { period } = this.spelling;
    if (right && !mayFillCircle) this.longRows.note(this.text, item, left, right);
    if (period) return this.inPeriod(item, from, to, period, mayFillCircle);
    return reversed ? reversedEnds(item, this.text) : [from, to];
  }

  /** The axis, and how the times were read in words. */
  finish(entries: Entries, options: ReadOptions, findings: Findings): { axis: AxisSpec; words: string } {
    const { spelling, order, samples } = this;
    // A duration writes no right end, so one is shown as it would be read.
    const closed = hasDuration(this.text, entries, 0)
      ? (options.ends ?? (spelling.isClosed ? 'closed' : 'open')) === 'closed'
      : isWritten(entries, 0, Written.ClosedRight);
    this.longRows.report(findings, options, this.circle !== undefined);
    if (this.shortYear) {
      const years = `${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}`;
      findings.add('assumed', this.shortYear, `A year of two digits is read as one from ${years}.`);
    }
    const wrapping = this.circle && !this.assumed.circle ? this.pastPeriod : undefined;
    const at = wrapping ?? this.overnight;
    const how = wrapping ? `the file is read as a ${spelling.circleName}` : 'it is read to end on the next day';
    const message = `This runs past ${wrapping && spelling !== CLOCK_TIMES ? 'Sunday ' : ''}midnight, so ${how}.`;
    const doubt = (where: Span, says: string) =>
      findings.add('number-or-time', where, `${says}, write am or pm after both times, or hours up to 24.`, {
        title: 'These are times on a 24-hour clock',
        options: { points: 'times' },
      });
    const early = this.hasMeridiem ? this.early : this.isTwelveHour && this.earlyAfterMorning;
    if (early && !options.points) doubt(early, 'This is read as early in the morning. If it is in the afternoon');
    if (at && this.isTwelveHour && !options.points) doubt(at, `${message} If it ends in the afternoon`);
    else if (wrapping) findings.add('assumed', wrapping, message);
    if (this.pastPeriod && !this.circle && spelling !== CLOCK_TIMES)
      findings.add('assumed', this.pastPeriod, SECOND_WEEK);

    const unit = Math.min(this.unit, this.usualUnit);
    const hasOrder = this.undecided !== undefined || this.votes[order] > 0;
    const words = [
      spelling.nouns,
      hasOrder ? ` with the ${order.replace('-', ' ')}` : '',
      this.hasZone === false ? ' with no zone' : '',
      this.circle ? ` on a ${spelling.circleName}` : '',
    ];
    const axis = samples.length > 0 ? spelling.specOf(samples, { order, unit, closed }) : { kind: 'integers' };
    const zoned = this.offsets.size > 1 && withZones(axis as TimestampSpec, this.instantsOf(entries, unit));
    return { axis: zoned || axis, words: words.join('') };
  }

  /** Lists each end as the instant that is written, with its text. */
  private instantsOf(entries: Entries, unit: number): [number, string][] {
    return Array.from({ length: 2 * entries.count }, (_, end) => {
      const { old, shifted } = writtenEndOf(this.text, entries, end);
      return [(end % 2 === 0 ? entries.from : entries.to)[end >> 1] - (shifted ? unit : 0), old];
    });
  }

  private noteMeridiem(item: Item, left: Moment, right?: Moment): void {
    this.isTwelveHour &&= right !== undefined && couldLackMeridiem(left) && couldLackMeridiem(right);
    this.hasMeridiem ||= left.meridiem === 'given';
    if (left.meridiem !== 'missing' || !right) return;
    if (left.value % DAY >= MORNING) this.hasMorning = true;
    else if (left.value % DAY < right.value % DAY) {
      this.early ??= item;
      if (this.hasMorning && right.value % DAY < MORNING) this.earlyAfterMorning ??= item;
    }
  }

  private get usualUnit(): number {
    return Math.max(1, MINUTE * this.spelling.perSecond);
  }

  private valueOf(moment: Moment): number | Fault {
    const { order } = this;
    const isSwapped = order === 'month-first' && moment.swapped !== undefined;
    const whole = isSwapped ? (moment.swapped ?? NaN) : moment.value;
    const other = isSwapped ? moment.value : (moment.swapped ?? whole);
    if (Number.isNaN(whole)) {
      const existsOtherwise = !Number.isNaN(other);
      if (existsOtherwise) this.votes[order === 'day-first' ? 'month-first' : 'day-first']++;
      const how = existsOtherwise ? ` with the ${order.replace('-', ' ')}, as this file is read` : '';
      return new Fault(
        moment,
        `There is no such ${this.spelling.noun} as ${quoted(written(moment))}${how}.`,
        'bad-point',
      );
    }
    if (Number.isNaN(other)) this.votes[order]++;
    else if (other !== whole) this.undecided ??= moment;
    this.hasZone ??= moment.hasZone;
    if (moment.hasZone !== this.hasZone) {
      const message = `The first time in this file has ${this.hasZone ? 'a' : 'no'} zone. Give Z or an offset on all, or on none.`;
      return mixedPoints(moment, message);
    }
    if (moment.hasZone) this.offsets.add(moment.offset);
    if (moment.hasShortYear) this.shortYear ??= moment;
    if (this.samples.length < SAMPLES) this.samples.push(moment);
    this.unit = Math.min(this.unit, moment.unit);
    if (moment.fraction === '') return whole;
    const { value, digits } = withFraction(whole, moment.fraction);
    if (digits) this.long.note(value, digits, written(moment), moment);
    return value;
  }

  private afterLength(first: number, cell: Point, unit: LengthUnit): number | Fault {
    const length = lengthOn(this.spelling, cell, unit);
    if (Number.isNaN(length))
      return new Fault(
        cell,
        'This length has no unit. Write it as 1:30, or name the unit in the title, as in “Duration (min)”.',
      );
    if (length < 0) return new Fault(cell, 'A length cannot be negative.');
    if (!Number.isInteger(length) && this.usualUnit === 1)
      return new Fault(cell, 'On a calendar a length is a whole number of days.');
    if (!this.spelling.period && first + length > END_OF_CALENDAR * this.spelling.perSecond)
      return new Fault(cell, 'This length runs past the end of the calendar, which is the year 9999.');
    this.unit = Math.min(this.unit, unitOf(length));
    return nearestSum(first, length);
  }

  private inPeriod(item: Item, start: number, end: number, period: number, mayFillCircle: boolean): Meaning {
    // Midnight is the end of the period for an interval that stops there, and its start for one that begins there.
    const from = start === period && end < start ? 0 : start;
    const to = end === 0 && from > 0 ? period : end;
    if (from > to && from > period) return reversedEnds(item, this.text);
    this.isReversed ||= from >= to;
    const isNextMorning = period > DAY || to <= period + LATEST_AFTER_MIDNIGHT;
    this.fitsCircle &&= isNextMorning && (mayFillCircle || to - from < period);
    if (from >= to || (from < period && to > period)) this.pastPeriod ??= item;
    if (!this.circle && from < to) return [from, to];
    const tooLong = `This file is a ${this.spelling.circleName}, on which an interval must be shorter than a full turn.`;
    return arcOf(from, to, period, mayFillCircle) ?? new Fault(item, tooLong);
  }
}
