// The moves that save a generator, as they are asked for and as they are told.
import { perSecondOf } from '../../axis/lengths';
import { Notation, type Space } from '../../axis/notation';
import { writerOf } from '../../formats/dialects';
import { isWritten, labelOf, lineNumberOf, Written } from '../../formats/entries';
import { ReportCells } from '../../formats/rows/reports';
import { unitNamed } from '../../formats/table/units';
import type { FamilyReading } from '../../formats/types';
import { formatterOf, writtenEndOf } from '../../formats/written-ends';
import { plural } from '../../text';
import { originOf } from '../family/summary';
import { unwatched, type Analysis } from '../types';
import { findMoves, type FoundMoves, type Move } from './search';

export const NO_MOVES = 'Only a family of intervals has moves. A shape has no ends to move.';

export interface Advice extends FoundMoves {
  /** What to say beside the moves: that there are none, that they are alternatives, or that some were not tried. */
  readonly note: string;
  /** A move's end, before it and after it, as the file spells them. */
  spell(move: Move): [before: string, after: string];
  records(): object[];
  table(): Iterable<string>;
}

/** `within` is in the numbers of the axis, or a text such as `90min`. Gives the reason if there can be no advice. */
export function adviceOn(analysis: Analysis, within?: string | number, progress = unwatched): Advice | string {
  if (analysis.kind !== 'family') return NO_MOVES;
  const { reading } = analysis;
  if (reading.problem.weights) return 'With weights, copies are counted and not generators, so moves are not searched.';
  const limit = typeof within === 'string' ? amountIn(within, reading.problem) : within;
  if (typeof limit === 'string') return limit;
  if (limit !== undefined && !(limit > 0)) return 'An end must be allowed to move by more than 0.';
  const found = findMoves(analysis, limit, progress);
  const notation = new Notation(reading.problem);
  const spell = speller(reading, notation);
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

function amountIn(text: string, space: Space): number | string {
  const [, digits, word] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  const perSecond = perSecondOf(space);
  if (perSecond === undefined)
    return word === '' ? Number(digits) : 'These points are plain numbers, so give the largest move as one, such as 2.';
  // Dates count days, so only there does a bare number say enough.
  if (word === '' && perSecond < 1) return Number(digits);
  const seconds = unitNamed(word)?.seconds;
  return seconds === undefined
    ? 'Give the largest move with its unit, such as 90min, 2h or 3d.'
    : (Number(digits) * seconds) / Math.round(1 / perSecond);
}

function noteOn({ moves, unsearched }: FoundMoves, limit: string | number): string {
  const none = `No move of one end by at most ${limit} ${unsearched > 0 ? 'was found to save' : 'saves'} a generator.`;
  const found = moves.length === 0 ? none : 'The moves are alternatives: two of them need not save two generators.';
  const cut = ` The search ran out of its budget of steps, with ${plural(unsearched, 'row')} left to try.`;
  return found + (unsearched > 0 ? cut : '');
}

/** Named points are spelled in the file's style already. Plain numbers take that of the end which they replace. */
function speller(reading: FamilyReading, notation: Notation): Advice['spell'] {
  const { entries } = reading.problem;
  const formatter = notation.axis.isNamed || reading.text === '' ? undefined : formatterOf(reading);
  return ({ entry, end, value }) => {
    const written =
      formatter &&
      !isWritten(entries, entry, Written.Length) &&
      writtenEndOf(reading.text, entries, 2 * entry + Number(end === 'to'));
    if (written && written.old !== '') return [written.old, formatter.write(value, written)];
    const spelled = (x: number) => (end === 'from' ? notation.point(x) : notation.rightEnd(x));
    return [spelled(entries[end][entry]), spelled(value)];
  };
}

function* movesTable(reading: FamilyReading, moves: readonly Move[], spell: Advice['spell']): Generator<string> {
  const { tracks } = reading.problem;
  const cells = new ReportCells(reading, writerOf(reading).tableStyle?.separator);
  yield cells.line('name', tracks && 'track', 'end', 'old', 'new', 'generators', 'line');
  for (const move of moves) {
    const { entry, end, size } = move;
    const words = [cells.text(labelOf(reading, entry)), tracks && cells.track(entry), end === 'from' ? 'start' : 'end'];
    yield cells.line(...words, ...spell(move).map(cells.point), size, lineNumberOf(reading, entry));
  }
}
