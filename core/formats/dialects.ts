import type { Dialect, Writer } from './dialect';
import { graphBase } from './graphbase/dialect';
import { intervals } from './intervals/dialect';
import { picture } from './picture/dialect';
import { isFamily, type FamilyReading, type Reading } from './types';

/** In the order in which they are asked whether a file is theirs. */
export const DIALECTS: readonly Dialect[] = [graphBase, picture, intervals];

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
