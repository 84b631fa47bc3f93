// The moves that save a generator, as they are asked for and as they are told.
import { Notation } from '../../axis/notation';
import { writerOf } from '../../formats/dialects';
import { isWritten, labelOf, lineNumberOf, Written } from '../../formats/entries';
import { unfoldedEnds, endsToWrite } from '../../formats/moved-ends';
import { unfolded } from '../../formats/rows/fold';
import { ReportCells } from '../../formats/rows/reports';
import type { FamilyReading } from '../../formats/types';
import { formatterOf, rightEndOn, writtenEndOf } from '../../formats/written-ends';
import { plural } from '../../text';
import { distanceIn } from '../align';
import { originOf } from '../family/summary';
import { unwatched, type Analysis } from '../types';
import { findMoves, type FoundMoves, type Move } from './search';

export const NO_MOVES = 'Only a family of intervals has moves. A shape has no ends to move.';

export interface Advice extends FoundMoves {
  /** What to say beside the moves: that there are none, that they are alternatives, or that some were not tried. */
  readonly note: string;
  /** What a move changes in the text, with that before it and after it as the file spells them. */
  spell(move: Move): { what: 'start' | 'end' | 'both'; before: string; after: string };
  records(): object[];
  table(): Iterable<string>;
}

/** `within` is in the numbers of the axis, or a text such as `90min`. Gives the reason if there can be no advice. */
export function adviceOn(analysis: Analysis, within?: string | number, progress = unwatched): Advice | string {
  if (analysis.kind !== 'family') return NO_MOVES;
  const { reading } = analysis;
  if (reading.problem.weights) return 'With weights, copies are counted and not generators, so moves are not searched.';
  const limit = within === undefined ? undefined : distanceIn(within, reading.problem);
  if (typeof limit === 'string') return limit;
  const found = findMoves(analysis, limit, progress);
  const notation = new Notation(reading.problem);
  const spell = speller(reading);
  return {
    ...found,
    note: noteOn(found, within ?? 'a quarter of its interval’s length'),
    spell,
    records: () =>
      found.moves.map(({ entry, from, to, size }) => ({
        ...notation.ends(from, to),
        ...originOf(reading, notation, entry),
        ...notation.context(from, to, reading.problem.entries.track?.[entry]),
        size,
      })),
    table: () => movesTable(reading, found.moves, spell),
  };
}

function noteOn({ moves, unsearched }: FoundMoves, limit: string | number): string {
  const none = `No move of one end by at most ${limit} ${unsearched > 0 ? 'was found to save' : 'saves'} a generator.`;
  const found = moves.length === 0 ? none : 'The moves are alternatives: two of them need not save two generators.';
  const cut = ` The search ran out of its budget of steps, with ${plural(unsearched, 'row')} left to try.`;
  return found + (unsearched > 0 ? cut : '');
}

/** An end takes the style of the one that it replaces. Where the other end must be written anew too, both are given. */
function speller(given: FamilyReading): Advice['spell'] {
  const reading = unfolded(given);
  const { entries, circle } = reading.problem;
  const notation = new Notation(reading.problem);
  const formatter = entries.endLength.some(Boolean) ? formatterOf(reading) : undefined;
  const spellEnd = (entry: number, side: number, value: number): [before: string, after: string] => {
    const old = (side === 0 ? entries.from : entries.to)[entry];
    if (!formatter || isWritten(entries, entry, Written.Length))
      return side === 0
        ? [notation.point(old), notation.point(value)]
        : [notation.rightEnd(old), notation.rightEnd(value)];
    const written = writtenEndOf(reading.text, entries, 2 * entry + side);
    const spell = (x: number) => formatter.write(side === 0 ? x : rightEndOn(x, circle, written), written);
    // A time may have its day in another cell.
    return [notation.axis.dayAndTime ? spell(old) : written.old, spell(value)];
  };
  return (move) => {
    const { entry } = move;
    const ends = unfoldedEnds(given.problem, entry, move);
    const [left, right] = formatter ? endsToWrite(reading, entry, ends) : [move.end === 'from', move.end === 'to'];
    const spelled = [...(left ? [spellEnd(entry, 0, ends.from)] : []), ...(right ? [spellEnd(entry, 1, ends.to)] : [])];
    const [before, after] = [0, 1].map((when) => spelled.map((each) => each[when]).join('..'));
    return { what: left && right ? 'both' : left ? 'start' : 'end', before, after };
  };
}

function* movesTable(reading: FamilyReading, moves: readonly Move[], spell: Advice['spell']): Generator<string> {
  const { tracks } = reading.problem;
  const cells = new ReportCells(reading, writerOf(reading).tableStyle);
  yield cells.line('name', tracks && 'track', 'end', 'old', 'new', 'generators', 'line');
  for (const move of moves) {
    const { entry, size } = move;
    const { what, before, after } = spell(move);
    const words = [cells.text(labelOf(reading, entry)), tracks && cells.track(entry), what];
    yield cells.line(...words, cells.point(before), cells.point(after), size, lineNumberOf(reading, entry));
  }
}
