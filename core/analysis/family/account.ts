import { Notation, withCopies } from '../../axis/notation';
import type { NewRow } from '../../formats/dialect';
import { nameOf, spanOf } from '../../formats/entries';
import { grouped, plural, printable } from '../../text/words';
import { amountFields, type Account } from '../account';
import type { Columns, Solution, SolvedFamily } from '../types';
import { vocabularyOf } from './vocabulary';

/** A generator as a row to write. Its name is its place in the list. */
export function generatorRow({ from, to, track, copies }: Solution['generators'], i: number): NewRow {
  return { from: from[i], to: to[i], track: track?.[i], name: `g${i + 1}`, copies: copies?.[i] };
}

export function familyAccount({ reading, solution }: SolvedFamily): Account {
  const { entries, circle } = reading.problem;
  const { generators, members, witnesses, witnessWeights, size } = solution;
  const notation = new Notation(reading.problem);
  // A listing is an .intervals file, so in it a graph's vertices go by position, with their names in a comment.
  const isGraph = notation.axis.isNamed;
  const listed = isGraph ? new Notation({ axis: { kind: 'integers' } }) : notation;
  const withComment = (code: string, ...notes: (string | false | undefined)[]) => {
    const comment = notes.filter(Boolean).join(', ');
    return comment === '' ? code : `${code}  # ${printable(comment)}`;
  };

  const generator = (by: Notation, i: number) =>
    by.interval(generators.from[i], generators.to[i], generators.track?.[i]);
  const chosen = (by: Notation, i: number) =>
    by.chosen(witnesses[i], entries.from[members[i]], entries.to[members[i]], entries.track?.[members[i]]);
  const ends = ({ from, to }: Columns, i: number) => notation.ends(from[i], to[i]);
  const context = ({ from, to, track }: Columns, i: number) => notation.context(from[i], to[i], track?.[i]);

  return {
    size,
    proof: vocabularyOf(reading.problem).proof(size),
    preamble: circle ? [`@circle ${circle}`] : [],
    generators: {
      title: 'Minimum generating family',
      headline: generators.copies
        ? `${plural(size, 'copy', 'copies')} of ${plural(generators.from.length, 'generator')}`
        : plural(size, 'generator'),
      key: 'generators',
      count: generators.from.length,
      text: (i) => withCopies(generator(notation, i), generators.copies?.[i]),
      line: (i) =>
        withComment(
          generator(listed, i),
          isGraph && generator(notation, i),
          generators.copies && plural(generators.copies[i], 'copy', 'copies'),
        ),
      record: (i) => ({
        ...ends(generators, i),
        ...context(generators, i),
        ...(generators.copies && amountFields('copies', generators.copies[i])),
      }),
    },
    irredundant: {
      title: 'Maximum irredundant family',
      headline: `${grouped(members.length)} of ${grouped(entries.count)} irredundant${witnessWeights ? `, weighing ${grouped(size)}` : ''}`,
      key: 'irredundant',
      count: members.length,
      text: (i) => chosen(notation, i),
      place: (i) => spanOf(entries, members[i]),
      line: (i) =>
        withComment(
          chosen(listed, i),
          isGraph ? chosen(notation, i) : nameOf(reading, members[i]),
          witnessWeights && `weight ${witnessWeights[i]}`,
          `line ${entries.line[members[i]] + 1}`,
        ),
      record: (i) => {
        const name = nameOf(reading, members[i]);
        return {
          ...ends(entries, members[i]),
          witness: witnesses[i],
          ...(witnessWeights && amountFields('weight', witnessWeights[i])),
          ...(reading.text !== '' && { line: entries.line[members[i]] + 1 }),
          ...(name !== undefined && { name }),
          ...context(entries, members[i]),
          ...(isGraph && { witnessName: notation.point(witnesses[i]) }),
        };
      },
    },
  };
}
