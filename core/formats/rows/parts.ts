// The table of parts: one row for each interval and each generator of its recipe, for a join in SQL or a pivot table.
import { Notation } from '../../axis/notation';
import { lineEndOf } from '../../text';
import type { NewRow, TableStyle } from '../dialect';
import { lineNumberOf } from '../entries';
import type { FamilyReading } from '../types';
import { pointCell, textCell } from './writing';

export interface PartsRow {
  readonly entry: number;
  readonly name: string;
  readonly generators: Iterable<NewRow>;
}

/** Its titles are the same for every file, so that one query serves them all. `line` tells apart rows of one name. */
export function* partsTable(
  { problem, text }: FamilyReading,
  { separator = '\t' }: TableStyle,
  rows: Iterable<PartsRow>,
): Generator<string> {
  const { entries, tracks, weights } = problem;
  const notation = new Notation(problem);
  const lineEnd = lineEndOf(text);
  const endCells = (from: number, to: number) =>
    pointCell(notation.point(from), separator) + separator + pointCell(notation.rightEnd(to), separator);
  const titles = [
    'name',
    tracks && 'track',
    'start',
    'end',
    'generator',
    'generator_start',
    'generator_end',
    weights && 'copies',
    'line',
  ];
  yield titles.filter(Boolean).join(separator) + lineEnd;
  for (const { entry, name, generators } of rows) {
    const words = [name, ...(tracks ? [tracks[entries.track?.[entry] ?? 0]] : [])].map((each) =>
      textCell(each, separator),
    );
    const own = [...words, endCells(entries.from[entry], entries.to[entry])].join(separator);
    const line = lineNumberOf(text, entries, entry);
    for (const { name, from, to, copies } of generators)
      yield [own, name, endCells(from, to), ...(copies === undefined ? [] : [copies]), line].join(separator) + lineEnd;
  }
}
