import { axisOf, SPELLINGS } from '../../axis/axes';
import { clockSpecOf, clockText, DAY } from '../../axis/clock';
import { durationText } from '../../axis/durations';
import { inFirstTurn, type Stretch } from '../../axis/notation';
import { looksNumeric } from '../../axis/numerals';
import type { Axis } from '../../axis/types';
import { weekdayNames, weekdayOfDate } from '../../axis/weekdays';
import { nearestSum, numberText, replacement, type Edit } from '../../text';
import type { EndChange } from '../dialect';
import { isWritten, spanOfEnd, Written } from '../entries';
import { midnightIn } from '../rows/days';
import type { LengthUnit } from '../rows/item';
import { isNoEnd } from '../rows/no-end';
import type { Family } from '../types';
import type { Cells } from './cells';
import type { Roles } from './layout';

export function hasDependentCells({ start, length, size, weekday }: Roles): boolean {
  return start.day !== undefined || length !== undefined || size !== undefined || weekday !== undefined;
}

/** Spells the cells that go with the ends of a row: its days, its length and its weekday. */
export class DependentCells {
  private readonly axis: Axis;

  constructor(private readonly family: Family) {
    this.axis = axisOf(family.axis);
  }

  /** The edits of an entry whose ends have their day apart. One that shares the start's counts on past 24:00 if it must. */
  times({ start, end }: Roles, entry: number, stretch: Stretch): Edit[] | undefined {
    const { axis, family } = this;
    if (start.day === undefined || !axis.dayAndTime) return undefined;
    const { from, to } = this.asWritten(entry, stretch);
    const ends = [axis.dayAndTime(from), axis.dayAndTime(to, end.day === undefined && to - from >= DAY ? from : to)];
    return ends.map(([, time], side) => replacement(spanOfEnd(family.entries, 2 * entry + side), time));
  }

  /** The text of each such cell, by its column, in the style of an entry, whose cells are `model`. */
  *texts(roles: Roles, entry: number, model: Cells, stretch: Stretch): Generator<[number, string]> {
    const { start, end, length, size, weekday } = roles;
    const { axis, family } = this;
    const { kind } = family.axis;
    const { from, to } = this.asWritten(entry, stretch);
    const midnight = (column: number) => (kind === 'timestamp' ? midnightIn(model.value(column)) : '');
    if (axis.dayAndTime && start.day !== undefined) yield [start.day, axis.dayAndTime(from)[0] + midnight(start.day)];
    if (axis.dayAndTime && end.day !== undefined) yield [end.day, axis.dayAndTime(to)[0] + midnight(end.day)];
    const stated = length ? { ...length, column: end.column } : size;
    if (stated)
      yield [stated.column, this.lengthText(model.value(stated.column), stated, nearestSum(stretch.to, -stretch.from))];
    // Folded onto one day, a row has no weekday, and folded onto one week its days count from Monday.
    if (weekday === undefined || kind === 'clock') return;
    const days = kind === 'calendar' ? from : Math.floor(from / DAY);
    yield [weekday, weekdayNames([model.value(weekday) || 'Monday'])[kind === 'week' ? days : weekdayOfDate(days)]];
  }

  /** All the edits of a row whose ends change. A cell whose meaning stays is left as it is. */
  edits(roles: Roles, cells: Cells, change: EndChange): Edit[] {
    const { entry, from, to } = change;
    const { entries, circle } = this.family;
    const old = { from: entries.from[entry], to: entries.to[entry] };
    const movesEnd = inFirstTurn(to, circle) !== inFirstTurn(old.to, circle);
    // A time that goes by the start's day may have to be counted from another midnight.
    const isRecounted =
      roles.end.day === undefined &&
      !isNoEnd(cells.value(roles.end.column)) &&
      (Math.floor(from / DAY) !== Math.floor(old.from / DAY) || Math.max(to - from, old.to - old.from) >= DAY);
    const isNew = [from !== old.from, !roles.length && (movesEnd || isRecounted)];
    const edits = [...(this.times(roles, entry, change)?.filter((_, side) => isNew[side]) ?? change.edits)];
    const isSameLength = nearestSum(to, -from) === nearestSum(old.to, -old.from);
    const staying = isSameLength && (roles.length ? roles.end.column : roles.size?.column);
    for (const [column, text] of this.texts(roles, entry, cells, change))
      if (!cells.isEmpty(column) && column !== staying) edits.push(replacement(cells.span(column), text));
    return edits;
  }

  /** The points that an entry would write for these ends, given which of them it includes. */
  private asWritten(entry: number, { from, to }: Stretch): Stretch {
    const less = (bit: number) => (isWritten(this.family.entries, entry, bit) ? this.axis.unit : 0);
    return { from: from - less(Written.OpenLeft), to: to - less(Written.ClosedRight) };
  }

  private lengthText(old: string, { seconds }: LengthUnit, length: number): string {
    const spelling = SPELLINGS.find(({ kind }) => kind === this.family.axis.kind);
    if (!spelling) return old.includes(',') ? numberText(length).replace('.', ',') : numberText(length);
    const inSeconds = Number((length / spelling.perSecond).toFixed(6));
    if (old.startsWith('P')) return durationText(inSeconds);
    const amount = inSeconds / (seconds ?? DAY);
    // A third of an hour has no decimal, and a time of day can stand for any length.
    if (spelling.isClosed || (looksNumeric(old) && Number.isInteger(amount * 100)))
      return numberText(Number(amount.toFixed(6)));
    return clockText(inSeconds, clockSpecOf(looksNumeric(old) ? [] : [old], 1));
  }
}
