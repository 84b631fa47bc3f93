import { isMoment, type Point } from '../../axis/moments';
import type { Moment } from '../../axis/types';
import { Fault, type Span } from '../../text';
import { Written, type EntryList } from '../entries';

/** An interval as it is written. The span is the interval's own, without its name. */
export interface Item {
  start: number;
  readonly end: number;
  readonly form: 'bracket' | 'row' | 'region';
  /** For a single point, `left` and `right` are the same object. */
  left: Point;
  right: Point;
  /** The date or the weekday of each end, where that stands apart from its time. The right may go by the left's. */
  leftDay?: Moment;
  rightDay?: Moment;
  /** Open on the left, closed on the right: each moves its end on by one point. */
  readonly openLeft: boolean;
  /** Whether the right end is included. If this is absent, the axis decides. */
  closedRight?: boolean;
  /** Whether brackets or signs say which ends are closed, so that no option overrules them. */
  readonly isStated: boolean;
  /** Set when `right` is a length. */
  readonly length?: LengthUnit;
  name?: Span;
  readonly track?: string;
  /** Where the name with its quotes, or the row of a table, or else the interval begins. */
  readonly labelStart: number;
}

export interface LengthUnit {
  /** How long a length of 1 is, if the column's title says. */
  readonly seconds?: number;
}

export type Parsed = Item | Fault;

/** What a line holds. Of a very long one only the first are listed, and `rest` reads the others when it is asked. */
export type Parts = readonly Parsed[] & { readonly rest?: Iterable<Parsed> };

export function partsOf(all: Generator<Parsed>): Parts {
  const first: Parsed[] = [];
  for (let next = all.next(); !next.done; next = all.next()) {
    if (first.push(next.value) === 1000) return Object.assign(first, { rest: all });
  }
  return first;
}

export function isClean(parts: Parts): boolean {
  return parts.length > 0 && parts.every((part) => !(part instanceof Fault));
}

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
  const { openLeft = false, closedRight, name, track, labelStart = start } = more;
  const isStated = more.isStated ?? (form === 'bracket' || left === right);
  return { form, left, right, start, end, openLeft, closedRight, isStated, name, track, labelStart };
}

const commaOf = (point: Point) => (isMoment(point) ? 'none' : point.comma);

/** The bits of `Written` that hold for an item. */
export function writtenOf({ left, right, openLeft, closedRight, length, form }: Item): number {
  return (
    (openLeft ? Written.OpenLeft : 0) +
    (closedRight ? Written.ClosedRight : 0) +
    (commaOf(left) === 'decimal' ? Written.CommaLeft : 0) +
    (commaOf(right) === 'decimal' ? Written.CommaRight : 0) +
    (commaOf(left) === 'thousands' ? Written.Thousands : 0) +
    (length ? Written.Length : 0) +
    (form === 'row' ? Written.Row : form === 'region' ? Written.Region : 0)
  );
}

/** Adds an item to a list, with the places of its ends and its label. */
export function addItem(list: EntryList, item: Item, from: number, to: number, line: number): void {
  const { left, right, name } = item;
  list.add(from, to, line, item.start, item.end);
  list.setEnds(left, right, writtenOf(item));
  if (name || item.labelStart !== item.start) list.setLabel(item.labelStart, name);
}
