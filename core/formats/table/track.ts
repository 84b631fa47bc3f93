import type { Sample } from './cell-types';
import type { EndPair } from './ends';

/** Which column, if any, puts the rows of a table on different lines. */
export function trackOf(sample: Sample, { start }: EndPair, used: readonly number[]): number | undefined {
  const { titles } = sample;
  const isFree = (column: number) => !used.includes(column);
  const distinct = (column: number) => new Set(sample.textsIn(column)).size;
  // Where there are two sets of columns, as `chrom1` and `chrom2`, each track stands before its own ends.
  const titled = titles.tracks().filter(isFree);
  const isTwin = (column: number) => titles.words[column].join() === titles.words[titled[0]].join();
  const sure = titled.findLast((column) => isTwin(column) && column < start.column) ?? titled.at(0);
  if (sure !== undefined) return sure;

  // A column called "sequence" may also number the rows, or hold their bases.
  const valuesIn = (column: number) => sample.textsIn(column).filter((text) => text !== 'NA');
  const numbersRows = (column: number) =>
    valuesIn(column).every((text) => /^\d+(?:\.0+)?$/.test(text)) &&
    new Set(valuesIn(column)).size === valuesIn(column).length;
  const holdsBases = (column: number) =>
    valuesIn(column).every((text) => /^(?:[ACGTUN]{4,}|[acgtun]{4,}|[A-Z]{12,})$/.test(text));
  const possible = titles.tracks('rareTrack').filter(isFree);
  return [
    ...sample.columnsOf((type) => type === 'chromosome').sort((a, b) => distinct(a) - distinct(b)),
    ...possible.filter((column) => !numbersRows(column) && !holdsBases(column)),
  ].find(isFree);
}
