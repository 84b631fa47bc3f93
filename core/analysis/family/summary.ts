import { Notation, withCopies } from '../../axis/notation';
import type { NewRow } from '../../formats/dialect';
import { writerOf } from '../../formats/dialects';
import { nameOf, spanOf } from '../../formats/entries';
import { recipeTable } from '../../formats/rows/recipes';
import { mapped } from '../../formats/rows/writing';
import { rank } from '../../solver/ranks';
import { orderBy } from '../../solver/sort';
import { editedPieces } from '../../text/splice';
import { grouped, plural } from '../../text/words';
import { amountFields, type ResultSummary } from '../summary';
import type { Columns, Solution, SolvedFamily } from '../types';
import { columnsAt } from './by-track';
import { gainOf, totalLength } from './length';
import { recipeFinder } from './recipes';
import { generatorName, vocabularyOf } from './vocabulary';

export function generatorRow({ from, to, track, copies }: Solution['generators'], i: number): NewRow {
  return { from: from[i], to: to[i], track: track?.[i], name: generatorName(i), copies: copies?.[i] };
}

export function familySummary(analysis: SolvedFamily): ResultSummary {
  const { reading, solution } = analysis;
  const { entries, circle } = reading.problem;
  const { generators, members, witnesses, witnessWeights, size } = solution;
  const notation = new Notation(reading.problem);
  const ends = ({ from, to }: Columns, i: number) => notation.ends(from[i], to[i]);
  const context = ({ from, to, track }: Columns, i: number) => notation.context(from[i], to[i], track?.[i]);
  let chosen: Columns | undefined;
  const isFromText = reading.text !== '';
  const origin = (entry: number) => {
    const name = nameOf(reading, entry);
    return {
      ...(isFromText && { line: entries.line[entry] + 1 }),
      ...(name !== undefined && { name }),
      ...context(entries, entry),
    };
  };
  function* eachRecipe<R>(convert: (parts: number[], entry: number) => R): Generator<R> {
    const partsOf = recipeFinder(analysis);
    for (let entry = 0; entry < entries.count; entry++) yield convert(partsOf(entry), entry);
  }
  const recipeFile = () => {
    const label = (entry: number) => nameOf(reading, entry) ?? String((isFromText ? entries.line[entry] : entry) + 1);
    return recipeTable(
      reading,
      writerOf(reading).tableStyle ?? {},
      eachRecipe((parts, entry) => ({ entry, name: label(entry), generators: parts.map(generatorName) })),
    );
  };

  return {
    size,
    isOptimal: true,
    proof: vocabularyOf(reading.problem).proof(size),
    fields: () => ({
      ...amountFields('size', size),
      ...amountFields('length', totalLength(generators)),
      shortest: solution.shortening?.isProved,
      readAs: reading.readAs,
      circle,
    }),
    gain: gainOf(analysis),
    generators: {
      title: 'Minimum generating family',
      headline: generators.copies
        ? `${plural(size, 'copy', 'copies')} of ${plural(generators.from.length, 'generator')}`
        : plural(size, 'generator'),
      key: 'generators',
      count: generators.from.length,
      text: (i) =>
        withCopies(
          notation.interval(generators.from[i], generators.to[i], generators.track?.[i]),
          generators.copies?.[i],
        ),
      print: generators.copies
        ? undefined
        : (i, printer) => notation.print(printer, generators.from[i], generators.to[i], generators.track?.[i]),
      record: (i) => ({
        ...ends(generators, i),
        ...context(generators, i),
        ...(generators.copies && amountFields('copies', generators.copies[i])),
      }),
      note: () => writerOf(reading).note,
      file() {
        const writer = writerOf(reading);
        const order = writer.sortsByStart ? byStart(generators) : generators.from.keys();
        return writer.generators(mapped(order, (i) => generatorRow(generators, i)));
      },
    },
    irredundant: {
      title: 'Maximum irredundant family',
      headline: `${grouped(members.length)} of ${grouped(entries.count)} irredundant${witnessWeights ? `, weighing ${grouped(size)}` : ''}`,
      key: 'irredundant',
      count: members.length,
      text: (i) =>
        notation.chosen(witnesses[i], entries.from[members[i]], entries.to[members[i]], entries.track?.[members[i]]),
      print(i, printer) {
        // Gathered in a loop of their own, the reads from all over the family overlap.
        chosen ??= columnsAt(entries, members);
        notation.print(printer, chosen.from[i], chosen.to[i], chosen.track?.[i], witnesses[i]);
      },
      place: (i) => spanOf(entries, members[i]),
      record: (i) => ({
        ...ends(entries, members[i]),
        witness: witnesses[i],
        ...(witnessWeights && amountFields('weight', witnessWeights[i])),
        ...origin(members[i]),
        ...(notation.axis.isNamed && { witnessName: notation.point(witnesses[i]) }),
      }),
      file: () => writerOf(reading).chosen(members.toSorted()),
    },
    recipes: {
      records: () => eachRecipe((parts, entry) => ({ ...ends(entries, entry), ...origin(entry), parts })),
      file: recipeFile,
    },
    annotated: {
      file() {
        const partsOf = recipeFinder(analysis);
        const insertions = writerOf(reading).annotations?.((entry) => partsOf(entry).map(generatorName));
        return insertions && isFromText ? editedPieces(reading.text, insertions) : recipeFile();
      },
    },
  };
}

function byStart({ from, to, track }: Columns): Int32Array {
  const { left, coordinates } = rank(from, to, track);
  return orderBy(left, coordinates.length);
}
