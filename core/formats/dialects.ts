import { bed, intervalList } from './bed/dialects';
import type { Dialect, Writer } from './dialect';
import { graphBase } from './graphbase/dialect';
import { intervals, regions, table } from './intervals/dialects';
import { json } from './json/dialect';
import { picture } from './picture/dialect';
import { isFamily, type FamilyReading, type Reading } from './types';

/** In the order in which they are asked whether a file is theirs. */
export const DIALECTS: readonly Dialect[] = [graphBase, picture, intervalList, json, bed, table, regions, intervals];
export const FORMATS = DIALECTS.map(({ format }) => format);

export function dialectNamed(format: string): Dialect {
  return DIALECTS.find((dialect) => dialect.format === format) ?? intervals;
}

export function writerOf(reading: FamilyReading): Writer {
  const writer = dialectNamed(reading.format).writer?.(reading);
  if (!writer) throw new Error(`${reading.format} holds no families`);
  return writer;
}

/** Whether its intervals can be moved and deleted where they stand. */
export function isEditable(reading: Reading): boolean {
  return isFamily(reading) && writerOf(reading).editor !== undefined;
}
