import { isMoment, type Point } from '../../axis/moments';
import { Fault } from '../../text/excerpt';
import type { Span } from '../../text/span';
import { Written, type EntryList } from '../entries';

/** An interval as it is written. The span is the interval's own, without its name. */
export interface Item extends Span {
  readonly form: 'bracket' | 'row' | 'region';
  /** One and the same for a single point. */
  readonly left: Point;
  readonly right: Point;
  /** Open on the left, closed on the right: each moves its end on by one point. */
  readonly openLeft: boolean;
  /** Where it is absent, the axis decides. */
  readonly closedRight?: boolean;
  /** Whether brackets or signs say which ends are closed, so that no option overrules them. */
  readonly isStated: boolean;
  /** Set when `right` is a length. */
  readonly length?: LengthUnit;
  /** A cell that gives the length as well as the ends do. */
  readonly size?: Point & LengthUnit;
  /** Whether its row has fewer cells than most. */
  readonly isShort?: boolean;
  readonly name?: Span;
  readonly track?: string;
  /** Where the name with its quotes, or the row of a table, or else the interval begins. */
  readonly labelStart: number;
}

export interface LengthUnit {
  /** How long a length of 1 is, if the column's title says. */
  readonly seconds?: number;
}

export type Parsed = Item | Fault;

export function pairOf(
  form: Item['form'],
  left: Point | Fault,
  right: Point | Fault,
  more: Partial<Item> = {},
): Parsed {
  if (left instanceof Fault) return left;
  if (right instanceof Fault) return right;
  const start = more.start ?? Math.min(left.start, right.start);
  const end = more.end ?? Math.max(left.end, right.end);
  const { openLeft = false, closedRight, length, size, isShort, name, track, labelStart = start } = more;
  const isStated = more.isStated ?? (form === 'bracket' || left === right || length !== undefined);
  return {
    form,
    left,
    right,
    start,
    end,
    openLeft,
    closedRight,
    isStated,
    length,
    size,
    isShort,
    name,
    track,
    labelStart,
  };
}

/** Adds an item to a list, with the places of its ends and its label. */
export function addItem(list: EntryList, item: Item, [from, to]: readonly [number, number], line: number): void {
  const { left, right, name } = item;
  const freesComma = (point: Point) => !isMoment(point) && point.comma === 'decimal';
  const written =
    (item.openLeft ? Written.OpenLeft : 0) +
    (item.closedRight ? Written.ClosedRight : 0) +
    (freesComma(left) ? Written.CommaLeft : 0) +
    (freesComma(right) ? Written.CommaRight : 0) +
    (item.length ? Written.Length : 0) +
    { bracket: 0, row: Written.Row, region: Written.Region }[item.form];
  list.add(from, to, line, item.start, item.end);
  list.setEnds(left.start, left.end, right.start, right.end, written);
  if (name || item.labelStart !== item.start) list.setLabel(item.labelStart, name?.start ?? 0, name?.end ?? 0);
}
