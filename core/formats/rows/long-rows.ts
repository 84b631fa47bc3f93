// Rows between two times of day that come out so long that one of the times is likely to be wrong.
import { CLOCK_TIMES, DAY, HOUR } from '../../axis/clock';
import type { Moment } from '../../axis/types';
import type { ReadOptions } from '../../options';
import { quoted, textAt, type Span } from '../../text';
import type { Findings } from '../findings';
import type { Item } from './item';
import { isLongNight, isNoEnd, LONGEST_NIGHT, type Side } from './no-end';

const isTimeOfDay = ({ spelling, dayText }: Moment) => spelling === CLOCK_TIMES || dayText !== undefined;

export class LongRows {
  /** The end of the first row that lasts a day or more. */
  private dayLong?: Moment;
  /** A second such row, or a start from 24:00 on, shows that the file counts elapsed hours. */
  private countsHours = false;
  /** For each option, the first row that its point takes far past midnight. */
  private readonly nights: Partial<Record<Side, Span>> = {};

  note(text: string, item: Item, left: Moment, right: Moment): void {
    if (item.rightDay || !isTimeOfDay(left) || !isTimeOfDay(right)) return;
    const length = right.value - left.value;
    this.countsHours ||= Number.parseInt(left.text) >= DAY / HOUR;
    if (length > DAY || (length === DAY && left.value % DAY !== 0)) {
      this.countsHours ||= this.dayLong !== undefined;
      this.dayLong ??= right;
    } else if (isLongNight(left.value, right.value)) {
      if (isNoEnd(textAt(text, right))) this.nights.until ??= item;
      else if (isNoEnd(textAt(text, left))) this.nights.since ??= item;
    }
  }

  /** Warns of rows that are suspiciously long. On a circle, a row of a day or more has an error already. */
  report(findings: Findings, options: ReadOptions, isCircle: boolean): void {
    const { dayLong } = this;
    if (dayLong && !this.countsHours && !isCircle && !options.points) {
      const message = `With ${quoted(dayLong.text)} this row lasts 24 hours or more. If that is a slip, correct it.`;
      findings.add('number-or-time', dayLong, message, { title: 'Keep these times', options: { points: 'times' } });
    }
    for (const [side, at] of Object.entries(this.nights)) {
      const message = `With the time that --${side} gives, this row runs past midnight and lasts more than ${LONGEST_NIGHT / HOUR} hours. Check that this is meant.`;
      findings.add('odd-row', at, message);
    }
  }
}
