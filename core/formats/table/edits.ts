import { axisOf, SPELLINGS } from '../../axis/axes';
import { clockSpecOf, clockText, DAY } from '../../axis/clock';
import type { Stretch } from '../../axis/notation';
import { looksNumeric } from '../../axis/numerals';
import type { Axis } from '../../axis/types';
import { weekdayNames, weekdayOfDate } from '../../axis/weekdays';
import { nearestSum, numberText, replacement, type Edit } from '../../text';
import type { EndChange } from '../dialect';
import { spanOfEnd } from '../entries';
import { midnightIn } from '../rows/days';
import type { LengthUnit } from '../rows/item';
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
  times({ start, end }: Roles, entry: number, { from, to }: Stretch): Edit[] | undefined {
    const { axis, family } = this;
    if (start.day === undefined || !axis.dayAndTime) return undefined;
    const ends = [axis.dayAndTime(from), axis.dayAndTime(to, end.day === undefined && to - from >= DAY ? from : to)];
    return ends.map(([, time], side) => replacement(spanOfEnd(family.entries, 2 * entry + side), time));
  }

  /** The text of each such cell, by its column, in the style of the row `model`. */
  *texts(
    { start, end, length, size, weekday }: Roles,
    model: Cells,
    { from, to }: Stretch,
  ): Generator<[number, string]> {
    const { axis, family } = this;
    if (axis.dayAndTime && start.day !== undefined)
      yield [start.day, axis.dayAndTime(from)[0] + midnightIn(model.value(start.day))];
    if (axis.dayAndTime && end.day !== undefined)
      yield [end.day, axis.dayAndTime(to)[0] + midnightIn(model.value(end.day))];
    const stated = length ? { ...length, column: end.column } : size;
    if (stated) yield [stated.column, this.lengthText(model.value(stated.column), stated, nearestSum(to, -from))];
    const days = family.axis.kind === 'calendar' ? from : Math.floor(from / DAY);
    if (weekday !== undefined) yield [weekday, weekdayNames([model.value(weekday) || 'Monday'])[weekdayOfDate(days)]];
  }

  /** All the edits of a row whose ends change. */
  edits(roles: Roles, cells: Cells, change: EndChange): Edit[] {
    const { entry, from, to } = change;
    const { entries } = this.family;
    const edits = [...(this.times(roles, entry, change)?.slice(0, roles.length ? 1 : 2) ?? change.edits)];
    const isSameLength = nearestSum(to, -from) === nearestSum(entries.to[entry], -entries.from[entry]);
    const staying = isSameLength && (roles.length ? roles.end.column : roles.size?.column);
    for (const [column, text] of this.texts(roles, cells, change))
      if (!cells.isEmpty(column) && column !== staying) edits.push(replacement(cells.span(column), text));
    return edits;
  }

  private lengthText(old: string, { seconds }: LengthUnit, length: number): string {
    const spelling = SPELLINGS.find(({ kind }) => kind === this.family.axis.kind);
    if (!spelling) return old.includes(',') ? numberText(length).replace('.', ',') : numberText(length);
    const inSeconds = Number((length / spelling.perSecond).toFixed(6));
    const amount = inSeconds / (seconds ?? DAY);
    // A third of an hour has no decimal, and a time of day can stand for any length.
    if (spelling.isClosed || (looksNumeric(old) && Number.isInteger(amount * 100)))
      return numberText(Number(amount.toFixed(6)));
    return clockText(inSeconds, clockSpecOf(looksNumeric(old) ? [] : [old], 1));
  }
}
