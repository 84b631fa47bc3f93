import { inFirstTurn } from '../../axis/notation';
import type { DateOrder, Spelling } from '../../axis/types';
import { Fault, nearestSum, replacement, textAt, type Span } from '../../text';
import type { Item } from './item';
import { isNoEnd } from './no-end';

/** What a whole file says about each of its lines, wherever in it that is said. */
export interface FileFacts {
  /** How its points are spelled: as numbers, or as a kind of time or date. */
  readonly points?: Spelling | 'numbers';
  /** The size of the circle, as `@circle` gives it. */
  readonly circle?: number;
  /** Some end is not an integer. */
  readonly fractional?: boolean;
  readonly decimalCommas?: boolean;
  /** Some clock time runs past midnight. */
  readonly wraps?: boolean;
  /** The finest unit of its times. */
  readonly unit?: number;
  readonly order?: DateOrder;
  /** Some time in bare digits has more than two, so that the others are minutes and not hours. */
  readonly hasMinutes?: boolean;
  /** The rows are not all within one day, so that a column of days is part of their ends. */
  readonly hasDays?: boolean;
}

/** The half-open ends that an item stands for. */
export type Meaning = readonly [from: number, to: number] | Fault;

export function emptyInterval(at: Span): Fault {
  return new Fault(at, 'The interval is empty: it holds no point.', 'empty-interval');
}

export function mixedPoints(at: Span, message: string): Fault {
  return new Fault(at, message, 'mixed-points');
}

export function reversedEnds(item: Item, text: string): Fault {
  const { left, right } = item;
  if ([left, right].some((end) => isNoEnd(textAt(text, end))))
    return new Fault(
      item,
      'With the point that --since or --until gives, this ends before it starts.',
      'reversed-ends',
    );
  const edits = [replacement(left, textAt(text, right)), replacement(right, textAt(text, left))];
  const fix = { title: 'Swap the ends', edits };
  return Object.assign(new Fault(item, 'The left end is after the right end.', 'reversed-ends'), { fixes: [fix] });
}

/** The arc between two ends on a circle of length n. Only a weight may fill the circle, so an interval that does has no arc. */
export function arcOf(from: number, to: number, n: number, mayFill: boolean): [number, number] | undefined {
  const [start, end] = [inFirstTurn(from, n), inFirstTurn(to, n)];
  if (start !== end && to - from < n) return [start, start < end ? end : nearestSum(end, n)];
  return mayFill ? [0, n] : undefined;
}
