import { ticks, tickStep } from 'd3-array';
import { add, decimalOf, numberOf, numberText, subtract } from '../text';
import { NumberFormatter } from './number-formatter';
import type { Axis, Grid } from './types';

export function evenGrid(step: number): Grid {
  // A multiple of 0.1 comes out with noise in its last digits.
  const place = (steps: number) => (step < 1 ? Number((steps * step).toPrecision(15)) : steps * step) + 0;
  return {
    nearest: (x) => place(Math.round(x / step)),
    beyond: (x, direction) => place(direction * (Math.floor((direction * x) / step + 1e-9) + 1)),
  };
}

/** Round whole numbers. */
export function wholeTicks(low: number, high: number, count: number): number[] {
  return ticks(low, high, Math.min(count, Math.max(1, high - low))).filter(Number.isInteger);
}

/** By a step that divides the circle, as on a clock, if there is one. */
function dialPlaces(size: number, most: number): number[] {
  const parts = [size, 60, 48, 36, 24, 20, 12, 10, 8, 6, 4].find(
    (count) => count <= Math.min(most, 60) && size % count === 0,
  );
  if (parts) return Array.from({ length: parts }, (_, i) => (i * size) / parts);
  return wholeTicks(0, size, Math.min(most / 2, 12)).filter((at) => at < size * 0.97);
}

export function integers(): Axis {
  return {
    unit: 1,
    isNamed: false,
    isWordy: false,
    witnessMark: '',
    point: numberText,
    rightEnd: numberText,
    interval: (from, to) => `[${from}..${to})`,
    ticks: (low, high, count) => wholeTicks(low, high, count).map((at) => ({ at, text: numberText(at) })),
    dial: (size, most) => dialPlaces(size, most).map((at) => ({ at, text: String(at) })),
    grid: () => evenGrid(1),
    // In this order no step leaves the integers that a double holds, unless the span itself does.
    reflection: (low, high) =>
      Number.isSafeInteger(high - low) ? (x) => low + (high - x) : exactReflection(low, high),
    formatter: (writtenEnds) => new NumberFormatter(writtenEnds),
  };
}

export function decimals(): Axis {
  return {
    ...integers(),
    unit: 0,
    interval: (from, to) => `[${numberText(from)}..${numberText(to)})`,
    ticks: (low, high, count) => ticks(low, high, count).map((at) => ({ at, text: numberText(at) })),
    grid: (resolution) => evenGrid(10 ** Math.ceil(Math.log10(tickStep(0, resolution, 1)))),
    reflection: exactReflection,
  };
}

/** The integers of a genome, whose ranges are written closed: `101-200`. */
export function positions(): Axis {
  return {
    ...integers(),
    witnessMark: '@',
    rightEnd: (to) => String(to - 1),
    interval: (from, to) => (to - from > 1 ? `${from}-${to - 1}` : String(from)),
  };
}

function exactReflection(low: number, high: number): (x: number) => number {
  const sum = add(decimalOf(low), decimalOf(high));
  return (x) => numberOf(subtract(sum, decimalOf(x)));
}
