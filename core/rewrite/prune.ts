import { analyseReading } from '../analysis/analyse';
import { familyAccount } from '../analysis/family/account';
import type { Columns, Solution } from '../analysis/types';
import { unreachable } from '../text/exhaustive';
import { readSyntax } from '../formats/intervals/read';
import type { Item } from '../formats/intervals/syntax';
import { lineEndOf } from '../text/lines';
import type { Edit, Reading } from '../formats/types';
import { Redundancy } from '../solver/types';
import { guarded } from './guard';
import { itemLines, type ItemLine } from './layout';
import type { Outcome, Rewrite } from './types';

type Pruning = Exclude<Rewrite, { kind: 'mirror' | 'format' | 'moveEnd' | 'fix' }>;

/** Deletes intervals, and adds generators. Comments, directives and whatever has an error all stay. */
export function prune(text: string, request: Pruning): Outcome {
  const { reading, items } = readSyntax(text);
  const { result, reading: solved } = analyseReading(reading);
  if (result?.kind !== 'family')
    return { refused: solved.findings.findLast(({ severity }) => severity === 'error')?.message ?? '' };

  if (request.kind === 'remove' && request.entry >= items.length)
    return { refused: 'That interval is no longer there.' };
  const { kept, added } = choose(reading, result, request);
  const lines = itemLines(reading, items);
  const edits = lines.flatMap((line) => deletions(text, line, items, kept));
  const last = lines.at(-1);
  if (last && added.length > 0) {
    const lineEnd = lineEndOf(text);
    const listing = familyAccount(reading, result).generators;
    const staysOpen =
      last.next === last.end &&
      !edits.some((edit) => edit.start === last.start && edit.end === last.next && edit.text === '' && last.clean);
    edits.push({
      start: last.next,
      end: last.next,
      text: (staysOpen ? lineEnd : '') + added.map((i) => listing.line(i)).join(lineEnd) + lineEnd,
    });
  }
  const column = (name: keyof Columns) => [
    ...(reading.entries[name]?.filter((_, entry) => kept[entry]) ?? []),
    ...added.map((i) => result.generators[name]?.[i] ?? 0),
  ];
  const intended = { from: column('from'), to: column('to'), track: column('track'), weights: reading.weights };
  return guarded(reading, edits, intended);
}

/** Which entries stay, and which generators come. */
function choose(reading: Reading, solution: Solution, request: Pruning): { kept: Uint8Array; added: number[] } {
  const kept = new Uint8Array(reading.entries.count);
  switch (request.kind) {
    case 'remove':
      return { kept: kept.fill(1).with(request.entry, 0), added: [] };
    case 'removeRedundant':
      return { kept: solution.redundancy.map((why) => Number(why === Redundancy.None)), added: [] };
    case 'keepIrredundant':
      for (const entry of solution.members) kept[entry] = 1;
      return { kept, added: [] };
    case 'replaceByGenerators':
      return generatorsInPlace(reading, solution);
    default:
      return unreachable(request);
  }
}

function generatorsInPlace(reading: Reading, solution: Solution): { kept: Uint8Array; added: number[] } {
  const kept = new Uint8Array(reading.entries.count);
  // A line that is itself a generator keeps its name and notation, unless it would have to show a number of copies.
  const key = ({ from, to, track }: Columns, i: number) => `${track?.[i]} ${from[i]} ${to[i]}`;
  const { generators } = solution;
  const missing = new Map(Array.from(generators.from.keys(), (i) => [key(generators, i), i]));
  if (!generators.copies)
    kept.forEach((_, entry) => (kept[entry] = Number(missing.delete(key(reading.entries, entry)))));
  return { kept, added: [...missing.values()] };
}

function deletions(text: string, line: ItemLine, items: readonly Item[], kept: Uint8Array): Edit[] {
  const stays = kept.subarray(line.first, line.last);
  if (line.clean && !stays.includes(1)) {
    return [{ start: line.start, end: line.comment < line.end ? line.comment : line.next, text: '' }];
  }
  const edits: Edit[] = [];
  const lastKept = line.first + stays.lastIndexOf(1);
  for (let entry = line.first; entry < line.last; entry++) {
    if (kept[entry]) continue;
    // Each takes along the separator that it no longer needs.
    let { labelStart: start, end } = items[entry];
    if (text[items[entry].start - 1] === '"' && text[end] === '"')
      [start, end] = [Math.min(start, items[entry].start - 1), end + 1];
    const floor = edits.at(-1)?.end ?? line.start;
    if (entry > lastKept && lastKept >= line.first) while (start > floor && ' \t,;'.includes(text[start - 1])) start--;
    else while (end < line.comment && ' \t,;'.includes(text[end])) end++;
    edits.push({ start, end, text: '' });
  }
  return edits;
}
