import type { Reading, Shape } from '../types';
import { inkTable } from './places';

/** The picture cell by cell, for the certificates, which do not trust its runs. */
export function bitmapOf({ text, problem: { rows, ink } }: Reading<Shape>) {
  const { start, width, filled } = rows;
  const isInk = inkTable(ink);
  return {
    height: start.length,
    width: (y: number) => width[y],
    has: (x: number, y: number) => (filled ? filled[start[y] + x] : isInk[text.charCodeAt(start[y] + x)]) === 1,
    copyRow(y: number, target: Uint8Array, at: number) {
      const [first, count] = [start[y], width[y]];
      if (filled) target.set(filled.subarray(first, first + count), at);
      else for (let x = 0; x < count; x++) target[at + x] = isInk[text.charCodeAt(first + x)];
    },
  };
}
