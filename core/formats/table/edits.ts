import { axisOf, SPELLINGS } from '../../axis/axes';
import { clockSpecOf, clockText, DAY } from '../../axis/clock';
import { looksNumeric } from '../../axis/numerals';
import type { Axis } from '../../axis/types';
import { weekdayNames, weekdayOfDate } from '../../axis/weekdays';
import { nearestSum, numberText, type Edit } from '../../text';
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

  /** The times of ends that have their day apart. An end that shares the start's counts on past 24:00 if it must. */
  times({ start, end }: Roles, from: number, to: number): [left: string, right: string] | undefined {
    const { axis } = this;
    if (start.day === undefined || !axis.dayAndTime) return undefined;
    return [axis.dayAndTime(from)[1], axis.dayAndTime(to, end.day === undefined && to - from >= DAY ? from : to)[1]];
  }

  /** The text of each such cell, by its column, in the style of the row `model`. */
  texts(
    { start, end, length, size, weekday }: Roles,
    model: Cells,
    from: number,
    to: number,
  ): [column: number, text: string][] {
    const { axis, family } = this;
    const stated = length ? { ...length, column: end.column } : size;
    const days = family.axis.kind === 'calendar' ? from : Math.floor(from / DAY);
    const dayText = (column: number | undefined, x: number) =>
      column === undefined ? undefined : axis.dayAndTime?.(x)[0].concat(midnightIn(model.value(column)));
    const cells: [number | undefined, string | undefined][] = [
      [start.day, dayText(start.day, from)],
      [end.day, dayText(end.day, to)],
      [stated?.column, stated && this.lengthText(model.value(stated.column), stated, nearestSum(to, -from))],
      [
        weekday,
        weekday === undefined ? undefined : weekdayNames([model.value(weekday) || 'Monday'])[weekdayOfDate(days)],
      ],
    ];
    return cells.filter((cell): cell is [number, string] => cell[0] !== undefined && cell[1] !== undefined);
  }

  /** All the edits of a row whose ends change. */
  edits(roles: Roles, cells: Cells, { entry, from, to, edits }: EndChange): Edit[] {
    const { entries } = this.family;
    const ends = this.times(roles, from, to)?.map((text, side) => ({ ...spanOfEnd(entries, 2 * entry + side), text }));
    const isSameLength = nearestSum(to, -from) === nearestSum(entries.to[entry], -entries.from[entry]);
    const lengthColumn = roles.length ? roles.end.column : roles.size?.column;
    const others = this.texts(roles, cells, from, to).filter(
      ([column]) => !cells.isEmpty(column) && !(isSameLength && column === lengthColumn),
    );
    return [
      ...(ends?.slice(0, roles.length ? 1 : 2) ?? edits),
      ...others.map(([column, text]) => ({ ...cells.span(column), text })),
    ];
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
