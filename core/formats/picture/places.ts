import { bisectRight } from 'd3-array';
import type { Span } from '../../text';

/** As much of `Rows` as says where each cell is written. */
export interface RowPlaces {
  readonly start: ArrayLike<number>;
  readonly offsets?: ArrayLike<number>;
  readonly longestTile?: number;
}

export function offsetOf({ start, offsets }: RowPlaces, x: number, y: number): number {
  return offsets ? offsets[start[y] + x] : start[y] + x;
}

/** The cells `[from..to)` of a row. */
export function spanOfCells(rows: RowPlaces, from: number, to: number, y: number): Span {
  return { start: offsetOf(rows, from, y), end: offsetOf(rows, to - 1, y) + 1 };
}

/** The column and row of an offset. Outside the picture, it is a place where no cell is. */
export function placeAt({ start, offsets, longestTile = 1 }: RowPlaces, offset: number): { x: number; y: number } {
  const index = offsets ? bisectRight(offsets, offset) - 1 : offset;
  const y = bisectRight(start, index) - 1;
  return { x: y < 0 || (offsets && offset > offsets[index] + longestTile) ? -1 : index - start[y], y };
}

/** 1 at the code of each character that draws a cell. */
export function inkTable(ink: string): Uint8Array {
  const table = new Uint8Array(0x10000);
  for (const character of ink) table[character.charCodeAt(0)] = 1;
  return table;
}
