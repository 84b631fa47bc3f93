import { DAY, HOUR, MINUTE, roundedSeconds, unitOf } from '../../axis/clock';
import { FIRST_SHORT_YEAR } from '../../axis/dates';
import { isMoment, type Moment, type Point } from '../../axis/moments';
import type { AxisSpec, DateOrder, Instant, Spelling } from '../../axis/types';
import { normalise } from '../../text/characters';
import { Fault } from '../../text/excerpt';
import type { Span } from '../../text/span';
import { quoted } from '../../text/words';
import { isWritten, Written, type Entries } from '../entries';
import type { Findings } from '../findings';
import { spotOf } from '../spots';
import type { Item, LengthUnit } from './item';
import { arcOf, EmptyInterval, FixableFault, reversedEnds, type FileFacts, type Meaning } from './meaning';

const ORDERS = ['day-first', 'month-first'] as const;
export const ORDER_FIXES = ORDERS.map((dates) => ({
  title: `Read the ${dates.replace('-', ' ')}`,
  options: { dates },
}));
/** Hours beyond these are more likely minutes, or a count through several days, than the morning after. */
const LATEST_ON_A_CIRCLE = 36 * HOUR;
const SAMPLES = 200;

/** The length that a cell gives, in the numbers of an axis. It is NaN where that takes a unit and there is none. */
export function lengthOn(spelling: Spelling, cell: Point, { seconds }: LengthUnit): number {
  if (isMoment(cell))
    return cell.spelling.period ? cell.spelling.read(cell.text, 'day-first').value * spelling.perSecond : NaN;
  // On a calendar a bare number is of days.
  const unit = seconds ?? (spelling.perSecond < 1 ? DAY : NaN);
  return roundedSeconds(cell.value * unit * spelling.perSecond);
}

/** Gives the meaning of items whose ends are times or dates, and gathers what they say about the file. */
export class TimeScale {
  private readonly order: DateOrder;
  /** How many dates exist in only that order, and the first that is another day in each. */
  private readonly votes = { 'day-first': 0, 'month-first': 0 };
  private undecided?: Span;
  private unit?: number;
  private hungOnUnit = false;
  private hasZone?: boolean;
  private shortYear?: Span;
  private pastMidnight?: Span;
  private isReversed = false;
  private fitsCircle = true;
  /** Whether every time could be on a 12-hour clock, with its am or pm left off. */
  private fitsDial = true;

  constructor(
    private readonly text: string,
    readonly spelling: Spelling,
    private readonly assumed: FileFacts,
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
    if (this.hungOnUnit && assumed.unit === undefined && this.unit !== undefined && this.unit < this.usualUnit) {
      return { ...assumed, unit: this.unit };
    }
    const wraps = this.isReversed || (this.pastMidnight !== undefined && this.fitsCircle);
    return wraps && !assumed.wraps ? { ...assumed, wraps } : undefined;
  }

  /** What the user must be asked before any of the file can be read. */
  get question(): FixableFault | undefined {
    if (!this.undecided || this.assumed.order || this.votes['day-first'] > 0) return undefined;
    const written = quoted(this.text.slice(this.undecided.start, this.undecided.end));
    return new FixableFault(
      this.undecided,
      `Nothing in this file says whether ${written} gives the day or the month first.`,
      ORDER_FIXES,
    );
  }

  meaning(item: Item, left: Moment, mayFillCircle: boolean): Meaning {
    const first = this.instant(left);
    if (first instanceof Fault) return first;
    const last = item.length ? this.afterLength(first, item.right, item.length) : this.instant(item.right as Moment);
    if (last instanceof Fault) return last;
    if (first.meridiem && last.meridiem && first.meridiem !== last.meridiem) {
      return new Fault(item, 'Write am or pm after both times, or after neither.');
    }

    this.fitsDial &&= [first, last].every(
      ({ value, meridiem }) => meridiem !== 'given' && value >= HOUR && value < 13 * HOUR,
    );
    this.unit = Math.min(this.unit ?? Infinity, first.unit, last.unit);
    this.hungOnUnit ||= item.openLeft || item.closedRight === true;
    const unit = this.assumed.unit ?? this.usualUnit;
    if (unit === 0 && (item.openLeft || item.closedRight)) {
      return new Fault(item, 'This file has fractions of a second, so its intervals must be half-open. Write [a..b).');
    }
    const from = first.value + (item.openLeft ? (first.lasts ?? unit) : 0);
    const to = last.value + (item.closedRight ? (last.lasts ?? unit) : 0);
    const reversed = last.lasts ? first.value >= last.value + last.lasts : first.value > last.value;
    if (!reversed && from >= to) return new EmptyInterval(item);
    const { period } = this.spelling;
    if (period) return this.onClock(item, from, to, period, mayFillCircle);
    return reversed ? reversedEnds(item, left, item.right, this.text) : [from, to];
  }

  /** The axis of these entries, and how they were read in words. */
  finish(entries: Entries, findings: Findings): { axis: AxisSpec; words: string } {
    const samples: string[] = [];
    for (let end = 0; end < Math.min(SAMPLES, 2 * entries.count); end++) {
      const isLength = end % 2 === 1 && isWritten(entries, (end - 1) / 2, Written.Length);
      if (!isLength) samples.push(normalise(spotOf(this.text, entries, end).old));
    }
    if (this.shortYear) {
      const years = `${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}`;
      findings.doubt('hint', this.shortYear, `A year of two digits is read as one from ${years}.`);
    }
    if (this.pastMidnight && this.circle && !this.assumed.circle) {
      const message = 'This runs past midnight, so the file is read as a 24-hour circle.';
      const advice = 'If it ends in the afternoon, write am or pm after both times, or hours up to 24.';
      if (this.fitsDial) findings.doubt('warning', this.pastMidnight, `${message} ${advice}`);
      else findings.doubt('hint', this.pastMidnight, message);
    }
    const usage = {
      order: this.order,
      unit: this.unit ?? this.usualUnit,
      closed: isWritten(entries, 0, Written.ClosedRight),
    };
    const hasOrder = this.undecided !== undefined || this.votes[this.order] > 0;
    const words = [
      this.spelling.nouns,
      hasOrder ? ` with the ${this.order.replace('-', ' ')}` : '',
      this.hasZone === false ? ' with no zone' : '',
      this.circle ? ' on a 24-hour circle' : '',
    ];
    return {
      axis: samples.length > 0 ? this.spelling.specOf(samples, usage) : { kind: 'integers' },
      words: words.join(''),
    };
  }

  private get usualUnit(): number {
    return Math.max(1, MINUTE * this.spelling.perSecond);
  }

  private instant(moment: Moment): Instant | Fault {
    const { spelling, order } = this;
    const instant = spelling.read(moment.text, order);
    if (instant.needsOrder) {
      const other = order === 'day-first' ? 'month-first' : 'day-first';
      const { value } = spelling.read(moment.text, other);
      if (Number.isNaN(instant.value) && !Number.isNaN(value)) {
        this.votes[other]++;
        return new Fault(
          moment,
          `There is no such ${spelling.noun} as ${quoted(moment.text)} with the ${order.replace('-', ' ')}, as this file is read.`,
        );
      }
      if (Number.isNaN(value)) this.votes[order] += Number(!Number.isNaN(instant.value));
      else if (value !== instant.value) this.undecided ??= moment;
    }
    if (Number.isNaN(instant.value))
      return new Fault(moment, `There is no such ${spelling.noun} as ${quoted(moment.text)}.`);
    if (instant.hasShortYear) this.shortYear ??= moment;
    this.hasZone ??= instant.hasZone;
    if (instant.hasZone === this.hasZone) return instant;
    return new Fault(
      moment,
      `The first time in this file has ${this.hasZone ? 'a' : 'no'} zone. Give Z or an offset on all, or on none.`,
    );
  }

  private afterLength(first: Instant, cell: Point, unit: LengthUnit): Instant | Fault {
    const length = lengthOn(this.spelling, cell, unit);
    if (Number.isNaN(length)) {
      return new Fault(
        cell,
        'This length has no unit. Write it as 1:30, or name the unit in the title, as in “Duration (min)”.',
      );
    }
    if (length < 0) return new Fault(cell, 'A length cannot be negative.');
    if (!Number.isInteger(length) && this.usualUnit === 1)
      return new Fault(cell, 'On a calendar a length is a whole number of days.');
    return { value: roundedSeconds(first.value + length), unit: this.usualUnit === 1 ? 1 : unitOf(length) };
  }

  private onClock(item: Item, start: number, end: number, day: number, mayFillCircle: boolean): Meaning {
    // Midnight is the end of the day for an interval that stops there, and its start for one that begins there.
    const from = start === day && end < start ? 0 : start;
    const to = end === 0 && from > 0 ? day : end;
    if (from > to && from > day) return reversedEnds(item, item.left, item.right, this.text);
    this.isReversed ||= from >= to;
    this.fitsCircle &&= to <= LATEST_ON_A_CIRCLE && (mayFillCircle || to - from < day);
    if (from >= to || (from < day && to > day)) this.pastMidnight ??= item;
    if (!this.circle && from < to) return [from, to];
    const tooLong = 'This file is a 24-hour circle, on which an interval must be shorter than a day.';
    const arc = arcOf(from, to, day, mayFillCircle);
    return arc ? [arc[0], roundedSeconds(arc[1])] : new Fault(item, tooLong);
  }
}
