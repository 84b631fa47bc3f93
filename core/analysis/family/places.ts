// Where the entries of a family stand in its text, for the explainers.
import type { Notation } from '../../axis/notation';
import { nameOf, type Entries } from '../../formats/entries';
import type { FamilyReading } from '../../formats/types';
import { lowerBound } from '../../solver/sort';
import { printable, shorten } from '../../text';
import type { LineHint, Phrase } from '../explainer';
import type { IntervalList } from '../types';

const HINTED_PER_LINE = 8;

/** The entry under the cursor, counting its name. */
export function entryAt(entries: Entries, offset: number, line: number): number | undefined {
  const entry = lowerBound(entries.end, offset);
  const isInName = entries.nameStart[entry] < entries.nameEnd[entry] && entries.nameStart[entry] <= offset;
  if (entry < entries.count && (entries.start[entry] <= offset || isInName)) return entry;
  const nameFollows = entry > 0 && entries.line[entry - 1] === line && offset <= entries.nameEnd[entry - 1];
  return nameFollows ? entry - 1 : undefined;
}

/** An interval of a list, cut to what a hint or a hover has room for. */
export function briefly(notation: Notation, list: IntervalList, index: number): string {
  return shorten(notation.intervalIn(list, index), 100);
}

/** The first line of a hover: the entry's name, and its interval. */
export function headingOf(reading: FamilyReading, notation: Notation, entry: number): Phrase[] {
  const name = nameOf(reading, entry);
  const interval = { code: briefly(notation, reading.problem.entries, entry) };
  return name === undefined ? [interval] : [{ strong: shorten(name, 100) }, ' ', interval];
}

/** One hint for each of the lines `[first..last]` that has entries, made of theirs. */
export function hintsByLine(
  { problem: { entries } }: FamilyReading,
  notation: Notation,
  { first, last }: { first: number; last: number },
  hintOf: (entry: number) => string,
): LineHint[] {
  const { line: lines } = entries;
  const hints: LineHint[] = [];
  for (let entry = lowerBound(lines, first); entry < lines.length && lines[entry] <= last;) {
    const end = lowerBound(lines, lines[entry] + 1, entry);
    // A graph's record does not show its ends, and on a crowded line each hint must say whose it is.
    const named = end - entry > 1 || entries.endLength[2 * entry] === 0;
    const own = Array.from({ length: Math.min(end - entry, HINTED_PER_LINE) }, (_, i) => entry + i);
    const labels = own.map((each) => (named ? `${briefly(notation, entries, each)} ` : '') + hintOf(each));
    hints.push({ line: lines[entry], label: printable(labels.join(';  ') + (entry + own.length < end ? ';  …' : '')) });
    entry = end;
  }
  return hints;
}
