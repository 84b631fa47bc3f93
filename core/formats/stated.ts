// What an answer states beside an interval: its number of copies, or its witness. Neither is checked here.
import { dialectOf } from './dialects';
import type { FamilyReading } from './types';

/** Gives the text that is stated for an entry, if any is. */
export type Stated = (entry: number) => string | undefined;

/** How far from its interval a statement is looked for. */
const REACH = 200;
const COPIES_BEFORE = /(?<![^\s:;×])([^\s:;×]+) ?× ?(?:[^\s:]+:)?$/;
const COPIES_AFTER = /^[^\r\n#]*# (\S+) cop(?:y|ies)\b/;
/** A witness before its interval, as in `4[1..5)`, `06:30@[06:00..07:00)` and `4@chr1:[1..5)`. */
const WITNESS_BEFORE = /^(?:Maximum irredundant family:)?[\s,;]*(?:([-+]?[\d.]+)[[(]$|([^\s,;@[(][^@[(]*)@)/;

/** The numbers of copies, found wherever one of our writers would have written them. */
export function copiesIn(reading: FamilyReading): Stated {
  const { text } = reading;
  const { start, end } = reading.problem.entries;
  const beside: Stated = (entry) => {
    const before = COPIES_BEFORE.exec(textBefore(reading, entry, start[entry]));
    return (before ?? COPIES_AFTER.exec(text.slice(end[entry], end[entry] + REACH)))?.[1].replaceAll(',', '');
  };
  return underTitle(reading, /^copies$/i) ?? beside;
}

export function witnessesIn(reading: FamilyReading): Stated {
  const { endStart } = reading.problem.entries;
  const inFront: Stated = (entry) => {
    const [, number, other] = WITNESS_BEFORE.exec(textBefore(reading, entry, endStart[2 * entry])) ?? [];
    return number ?? other;
  };
  return underTitle(reading, /^witness$/i) ?? inFront;
}

/** The text up to an offset, from the start of the entry's line or the end of the entry before it. */
function textBefore({ text, problem }: FamilyReading, entry: number, offset: number): string {
  const before = text.slice(Math.max(problem.entries.end[entry - 1] ?? 0, offset - REACH), offset);
  return before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
}

/** Under a key of JSON, or in a column of a table. Undefined for a text that has no such column. */
function underTitle(reading: FamilyReading, title: RegExp): Stated | undefined {
  return dialectOf(reading).cellsUnder?.(reading, title);
}
