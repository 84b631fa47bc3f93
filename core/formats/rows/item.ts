import type { Numeral } from '../../axis/numerals';
import { Fault } from '../../text/excerpt';
import type { Span } from '../../text/span';
import { Written, type EntryList } from '../entries';

/** An interval as it is written. The span is the interval's own, without its name. */
export interface Item extends Span {
  readonly form: 'bracket' | 'row' | 'region';
  /** One and the same for a single point. */
  readonly left: Numeral;
  readonly right: Numeral;
  /** Open on the left, closed on the right: each adds 1 to its end, and needs integer points. */
  readonly openLeft: boolean;
  readonly closedRight: boolean;
  readonly name?: Span;
  readonly track?: string;
  /** Where the name, with its quotes, or else the interval begins. */
  readonly labelStart: number;
}

export type Parsed = Item | Fault;

export function pairOf(
  form: Item['form'],
  left: Numeral | Fault,
  right: Numeral | Fault,
  more: Partial<Item> = {},
): Parsed {
  if (left instanceof Fault) return left;
  if (right instanceof Fault) return right;
  const start = more.start ?? Math.min(left.start, right.start);
  const end = more.end ?? Math.max(left.end, right.end);
  const { openLeft = false, closedRight = false, name, track, labelStart = start } = more;
  return { form, left, right, start, end, openLeft, closedRight, name, track, labelStart };
}

/** Adds an item to a list, with the places of its ends and its label. */
export function addItem(list: EntryList, item: Item, [from, to]: readonly [number, number], line: number): void {
  const { left, right, name } = item;
  const written =
    (item.openLeft ? Written.OpenLeft : 0) +
    (item.closedRight ? Written.ClosedRight : 0) +
    (left.comma === 'decimal' ? Written.CommaLeft : 0) +
    (right.comma === 'decimal' ? Written.CommaRight : 0) +
    { bracket: 0, row: Written.Row, region: Written.Region }[item.form];
  list.add(from, to, line, item.start, item.end);
  list.setEnds(left.start, left.end, right.start, right.end, written);
  if (name || item.labelStart !== item.start) list.setLabel(item.labelStart, name?.start ?? 0, name?.end ?? 0);
}
