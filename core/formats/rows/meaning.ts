import { Fault } from '../../text/excerpt';
import type { Fix } from '../types';
import type { Item } from './item';

/** What a whole file says about each of its lines, wherever in it that is said. */
export interface FileFacts {
  circle?: number;
  /** Some endpoint is not an integer. */
  fractional: boolean;
  decimalCommas: boolean;
}

export class FixableFault extends Fault {
  fixes: Fix[] = [];
}

export function isFractional({ left, right }: Item): boolean {
  return !Number.isInteger(left.value) || !Number.isInteger(right.value);
}

/** As in 1.000, which is a thousand where the comma marks decimals. */
export function dotCouldGroup(text: string): boolean {
  return /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(text);
}

/** The half-open interval that an item stands for. A weight may span a whole circle; an arc may not. */
export function meaningOf(item: Item, facts: FileFacts, text: string, mayFillCircle = false): [number, number] | Fault {
  const { left, right, openLeft, closedRight } = item;
  const written = (end: Item['left']) => text.slice(end.start, end.end);
  const dotted = facts.decimalCommas && [left, right].find((end) => dotCouldGroup(written(end)));
  if (dotted) {
    return new Fault(
      dotted,
      `This file has decimal commas, so the point in ${written(dotted)} could be a thousands mark.`,
    );
  }
  if (facts.circle && isFractional(item)) return new Fault(item, 'The points of a circle are integers.');
  if ((openLeft || closedRight) && (facts.fractional || isFractional(item))) {
    const form = left === right ? 'Single points' : closedRight ? 'Closed ends' : 'Open left ends';
    return new Fault(item, `${form} need integer points, and this file has fractional endpoints. Write [a..b).`);
  }
  const from = left.value + Number(openLeft);
  const to = right.value + Number(closedRight);
  if (Math.max(from, to) > Number.MAX_SAFE_INTEGER) {
    return new Fault(item, 'As a half-open interval this has too many digits to hold exactly.');
  }
  const reversed = left.value > right.value;
  if (!reversed && from >= to) return new Fault(item, 'The interval is empty: it holds no point.');
  if (facts.circle) return arcOf(item, from, to, facts.circle, mayFillCircle);
  if (!reversed) return [from, to];

  const fault = new FixableFault(item, 'The left end is after the right end.');
  const edits = [
    { start: left.start, end: left.end, text: written(right) },
    { start: right.start, end: right.end, text: written(left) },
  ];
  fault.fixes = [{ title: 'Swap the ends', edits }];
  return fault;
}

function arcOf(item: Item, from: number, to: number, n: number, mayFillCircle: boolean): [number, number] | Fault {
  const start = modulo(from, n);
  const length = from < to ? to - from : modulo(modulo(to, n) - start, n) || n;
  if (length < n) return [start, start + length];
  if (mayFillCircle) return [0, n];
  return new Fault(item, `An arc must be shorter than the circle, which has ${n} points.`);
}

function modulo(value: number, n: number): number {
  return ((value % n) + n) % n;
}
