import { inFirstTurn, type Stretch } from '../axis/notation';
import { writerOf } from '../formats/dialects';
import { isSinglePoint, isWritten, Written } from '../formats/entries';
import { endsToWrite, NEEDS_OTHER_DATE, needsOtherDate, unfoldedEnds } from '../formats/moved-ends';
import { unfolded } from '../formats/rows/fold';
import { arcOf } from '../formats/rows/meaning';
import type { FamilyReading, Source } from '../formats/types';
import { endEdit, formatterOf, rightEndOn, writtenEndOf } from '../formats/written-ends';
import { Splice, type Edit } from '../text';
import { cannotEdit, guarded } from './guard';
import type { Guarded, Outcome, Rewrite } from './types';

export const NO_SUCH_ENTRY = { refused: 'That interval is no longer there.' };

export function moveEnd(
  source: Source,
  reading: FamilyReading,
  { entry, end, value }: Extract<Rewrite, { kind: 'moveEnd' }>,
): Outcome {
  const { entries, circle } = reading.problem;
  if (entry >= entries.count) return NO_SUCH_ENTRY;
  const moved = { from: entries.from[entry], to: inFirstTurn(entries.to[entry], circle), [end]: value };
  const ends = circle ? arcOf(moved.from, moved.to, circle, false) : [moved.from, moved.to];
  if (!ends) return { refused: 'Nothing was edited, because an arc must be shorter than the circle.' };
  return moveEnds(source, reading, [{ entry, from: ends[0], to: ends[1] }]);
}

/** Gives some entries other ends, which are on the family's axis, folded if that is. The entries must ascend. */
export function moveEnds(source: Source, given: FamilyReading, moves: Iterable<Stretch & { entry: number }>): Guarded {
  const reading = unfolded(given);
  const { entries, weights } = reading.problem;
  const endEdits = writerOf(reading).editor?.endEdits;
  const plainEdits = plainEditor(reading);
  const intervals = { ...entries, from: entries.from.slice(), to: entries.to.slice() };
  const splice = new Splice(reading.text);
  // The cells that go with the ends may stand anywhere, as they do in JSON that has a list for each column.
  const unordered: Edit[] = [];
  for (const move of moves) {
    const { entry } = move;
    const ends = unfoldedEnds(given.problem, entry, move);
    if (needsOtherDate(reading.problem, entry, ends)) return cannotEdit(NEEDS_OTHER_DATE);
    intervals.from[entry] = ends.from;
    intervals.to[entry] = ends.to;
    const plain = plainEdits(entry, ends);
    const edits = endEdits?.({ entry, from: ends.from, to: ends.to, isMirror: false, edits: plain }) ?? plain;
    if (typeof edits === 'string') return cannotEdit(edits);
    if (endEdits) unordered.push(...edits);
    else if (edits.length === 2 && edits[0].start > edits[1].start) splice.replaceAll(edits);
    else for (const { start, end, text } of edits) splice.replace(start, end, text);
  }
  return guarded(source, reading, splice.replaceAll(unordered), { intervals, weights });
}

/** Gives the function that writes an entry's new ends where the old ones stand. */
function plainEditor(reading: FamilyReading): (entry: number, ends: Stretch) => Edit[] {
  const { text, problem } = reading;
  const { entries, circle } = problem;
  const formatter = formatterOf(reading);
  return (entry, ends) => {
    const isNew = endsToWrite(reading, entry, ends);
    const [oldLeft, oldRight] = [writtenEndOf(text, entries, 2 * entry), writtenEndOf(text, entries, 2 * entry + 1)];
    const left = isNew[0] ? formatter.write(ends.from, oldLeft) : oldLeft.old;
    const right = isNew[1] ? formatter.write(rightEndOn(ends.to, circle, oldRight), oldRight) : oldRight.old;
    if (isSinglePoint(entries, entry)) {
      // A single point, chr1:101, becomes a range.
      const dash = isWritten(entries, entry, Written.Region) ? '-' : '..';
      return [endEdit(text, entries, 2 * entry, left === right ? left : left + dash + right)];
    }
    const edits = isNew[0] ? [endEdit(text, entries, 2 * entry, left)] : [];
    if (isNew[1] && !isWritten(entries, entry, Written.Length))
      edits.push(endEdit(text, entries, 2 * entry + 1, right));
    return edits;
  };
}
