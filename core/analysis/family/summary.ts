import { Notation, withCopies } from '../../axis/notation';
import { type Amounts, amountText } from '../../formats/amounts';
import type { NewRow, NewRows } from '../../formats/dialect';
import { writerOf } from '../../formats/dialects';
import { nameOf, spanOf } from '../../formats/entries';
import { overAllPeriods } from '../../formats/rows/fold';
import { recipeTable, partsTable } from '../../formats/rows/reports';

import { mapped } from '../../formats/rows/writing';
import type { FamilyReading } from '../../formats/types';
import { rank } from '../../solver/ranks';
import { orderBy } from '../../solver/sort';
import { editedPieces, grouped, plural } from '../../text';
import { amountFields, PUBLISHED_METHOD, type Listing, type Recipes, type ResultSummary } from '../summary';
import { type IntervalList, type Generators, type SolvedFamily, type Solution } from '../types';
import { columnsAt } from './by-track';
import { gainOf, totalLength } from './length';
import { recipeFinder } from './recipes';
import { generatorName, generatorNumbered, runProof, vocabularyOf, type Noun } from './vocabulary';

export function generatorRow(
  { from, to, track, copies }: Generators,
  i: number,
  count?: number,
  sums?: Amounts,
): NewRow {
  const amount = sums && amountText(sums, i);
  return { from: from[i], to: to[i], track: track?.[i], name: generatorName(i), copies: copies?.[i], count, amount };
}

export function newRowsOf(solution: Solution, order?: Int32Array): NewRows {
  const { generators } = solution;
  const { counts, sums } = solution.kind === 'runs' ? solution : {};
  const each = () => mapped(order ?? generators.from.keys(), (i) => generatorRow(generators, i, counts?.[i], sums));
  return { ...generators, counts, sums, order, nameOf: generatorNumbered, [Symbol.iterator]: each };
}

export function familySummary(solved: SolvedFamily): ResultSummary {
  const { reading, solution, goal, beforeAligning } = solved;
  const { size, members } = solution;
  const { fold } = reading.problem;
  const notation = new Notation(reading.problem);
  return {
    size,
    method: solution.kind === 'runs' ? `the ${goal} goal` : PUBLISHED_METHOD,
    isOptimal: true,
    proof: proofOf(solved),
    fields: () => ({
      goal,
      ...amountFields('size', size),
      ...amountFields('length', totalLength(solution.generators)),
      shortest: solution.kind === 'runs' ? undefined : solution.shortening?.isProved,
      readAs: reading.readAs,
      circle: reading.problem.circle,
      ...(fold && { [`${fold.onto}s`]: fold.count }),
    }),
    gain: gainOf(solved),
    generators: generatorListing(solved, notation),
    irredundant: members && memberListing(solved, members, notation),
    recipes: recipesOf(solved, notation),
    aligned: beforeAligning && (() => alignedRows(reading, beforeAligning, notation)),
  };
}

/** One sentence on why the answer is optimal. */
export function proofOf({ reading, solution }: SolvedFamily, noun?: Noun): string {
  const { size, members } = solution;
  if (solution.kind !== 'runs') return vocabularyOf(reading.problem).proof(size, noun);
  return runProof(size, { hasSubfamily: members !== undefined, noun });
}

function* alignedRows(reading: FamilyReading, before: IntervalList, notation: Notation): Generator<object> {
  const { from, to } = reading.problem.entries;
  for (let entry = 0; entry < from.length; entry++) {
    if (from[entry] === before.from[entry] && to[entry] === before.to[entry]) continue;
    const old = notation.ends(before.from[entry], before.to[entry]);
    yield {
      ...notation.ends(from[entry], to[entry]),
      oldFrom: old.from,
      oldTo: old.to,
      ...originOf(reading, notation, entry),
    };
  }
}

function generatorListing({ reading, solution }: SolvedFamily, notation: Notation): Listing {
  const { generators, size } = solution;
  const { from, to, track, copies } = generators;
  const { counts, sums } = solution.kind === 'runs' ? solution : {};
  const hasCounts = counts !== undefined;
  return {
    title: 'Minimum generating family',
    headline: copies
      ? `${plural(size, 'copy', 'copies')} of ${plural(from.length, 'generator')}`
      : plural(size, 'generator'),
    key: 'generators',
    count: from.length,
    text: (i) => withCopies(notation.intervalIn(generators, i), copies?.[i]),
    print: copies ? undefined : (i, printer) => notation.print(printer, from[i], to[i], track?.[i]),
    record: (i) => ({
      ...notation.ends(from[i], to[i]),
      ...notation.context(from[i], to[i], track?.[i]),
      ...(copies && amountFields('copies', copies[i])),
      ...(counts && { count: counts[i] }),
      ...(sums && amountFields('amount', amountText(sums, i))),
    }),
    note() {
      const { note, lacksCounts } = writerOf(reading);
      if (note || !hasCounts) return note;
      if (lacksCounts) return 'This format has no place for the counts. The JSON has them.';
      return reading.problem.fold && `Each count is a sum${overAllPeriods(reading.problem)}.`;
    },
    file() {
      const writer = writerOf(reading);
      return writer.generators(newRowsOf(solution, writer.sortsByStart ? byStart(generators) : undefined), hasCounts);
    },
  };
}

function memberListing({ reading, solution }: SolvedFamily, members: Int32Array, notation: Notation): Listing {
  const { entries } = reading.problem;
  const { witnesses, witnessWeights } =
    solution.kind === 'runs' ? { witnesses: undefined, witnessWeights: undefined } : solution;
  const worth = witnessWeights ? `, weighing ${grouped(solution.size)}` : '';
  let chosen: IntervalList | undefined;
  return {
    title: 'Maximum irredundant family',
    headline: `${grouped(members.length)} of ${grouped(entries.count)} irredundant${worth}`,
    key: 'irredundant',
    count: members.length,
    text(i) {
      const interval = [entries.from[members[i]], entries.to[members[i]], entries.track?.[members[i]]] as const;
      return witnesses ? notation.chosen(witnesses[i], ...interval) : notation.interval(...interval);
    },
    print(i, printer) {
      // Gathered in a loop of their own, the reads from all over the family overlap.
      chosen ??= columnsAt(entries, members);
      notation.print(printer, chosen.from[i], chosen.to[i], chosen.track?.[i], witnesses?.[i]);
    },
    place: (i) => spanOf(entries, members[i]),
    record: (i) => ({
      ...notation.ends(entries.from[members[i]], entries.to[members[i]]),
      ...(witnesses && { witness: witnesses[i] }),
      ...(witnessWeights && amountFields('weight', witnessWeights[i])),
      ...originOf(reading, notation, members[i]),
      ...(witnesses && notation.axis.isNamed && { witnessName: notation.point(witnesses[i]) }),
    }),
    file: () => writerOf(reading).chosen(members.toSorted()),
  };
}

function recipesOf(solved: SolvedFamily, notation: Notation): Recipes {
  const { reading, solution } = solved;
  const { entries } = reading.problem;
  const style = () => writerOf(reading).tableStyle ?? {};
  const recipes = () => recipeTable(reading, style(), recipeFinder(solved).names);
  return {
    partCount: () => (solution.kind === 'runs' ? solution.counts.reduce((sum, count) => sum + count, 0) : undefined),
    records() {
      const { parts } = recipeFinder(solved);
      return mapped(entries.from.keys(), (entry) => ({
        ...notation.ends(entries.from[entry], entries.to[entry]),
        ...originOf(reading, notation, entry),
        parts: parts(entry),
      }));
    },
    files: {
      recipes,
      annotated() {
        const insertions = writerOf(reading).annotations?.(recipeFinder(solved).names);
        return insertions && reading.text !== '' ? editedPieces(reading.text, insertions) : recipes();
      },
      parts() {
        const { parts } = recipeFinder(solved);
        return partsTable(
          reading,
          style(),
          (entry) => mapped(parts(entry), (i) => generatorRow(solution.generators, i)),
          solution.kind === 'runs' ? reading.problem.amounts : undefined,
        );
      },
    },
  };
}

/** The keys of an entry's JSON that say where it stands, what it is called, and how its ends are spelled. */
export function originOf(reading: FamilyReading, notation: Notation, entry: number): object {
  const { from, to, track, line } = reading.problem.entries;
  const name = nameOf(reading, entry);
  return {
    ...(reading.text !== '' && { line: line[entry] + 1 }),
    ...(name !== undefined && { name }),
    ...notation.context(from[entry], to[entry], track?.[entry]),
  };
}

/** Undefined if they are in that order already. */
function byStart({ from, to, track }: IntervalList): Int32Array | undefined {
  let sorted = 1;
  while (sorted < from.length && (from[sorted] >= from[sorted - 1] || track?.[sorted] !== track?.[sorted - 1]))
    sorted++;
  if (sorted >= from.length) return undefined;
  const { left, coordinates } = rank(from, to, track);
  return orderBy(left, coordinates.length);
}
