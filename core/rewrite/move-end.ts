import { inFirstTurn } from '../axis/notation';
import type { RowEditor } from '../formats/dialect';
import { isSinglePoint, isWritten, Written } from '../formats/entries';
import { arcOf } from '../formats/rows/meaning';
import { endEdit, formatterOf, writtenEndOf } from '../formats/written-ends';
import type { FamilyReading, Source } from '../formats/types';
import { Splice } from '../text';
import { cannotEdit, guarded } from './guard';
import type { Outcome, Rewrite } from './types';

export const NO_SUCH_ENTRY = { refused: 'That interval is no longer there.' };

export function moveEnd(
  source: Source,
  reading: FamilyReading,
  editor: RowEditor,
  { entry, end, value }: Extract<Rewrite, { kind: 'moveEnd' }>,
): Outcome {
  const { entries, weights, circle } = reading.problem;
  if (entry >= entries.count) return NO_SUCH_ENTRY;
  const target = 2 * entry + Number(end === 'to');
  const writtenEnd = writtenEndOf(reading.text, entries, target);
  let text = formatterOf(reading).write(value, writtenEnd);
  // A single point, chr1:101, becomes a range.
  const dash = isWritten(entries, entry, Written.Region) ? '-' : '..';
  if (isSinglePoint(entries, entry) && text !== writtenEnd.old)
    text = end === 'from' ? text + dash + writtenEnd.old : writtenEnd.old + dash + text;

  const moved = {
    from: entries.from[entry],
    to: inFirstTurn(entries.to[entry], circle),
    [end]: value,
  };
  const ends = circle ? arcOf(moved.from, moved.to, circle, false) : [moved.from, moved.to];
  if (!ends) return { refused: 'Nothing was edited, because an arc must be shorter than the circle.' };
  const intervals = { ...entries, from: entries.from.with(entry, ends[0]), to: entries.to.with(entry, ends[1]) };
  const plain =
    end === 'from' || !isWritten(entries, entry, Written.Length) ? [endEdit(reading.text, entries, target, text)] : [];
  const edits = editor.endEdits?.({ entry, from: ends[0], to: ends[1], isMirror: false, edits: plain }) ?? plain;
  if (typeof edits === 'string') return cannotEdit(edits);
  const splice = new Splice(reading.text).replaceAll(edits);
  return guarded(source, reading, splice, { intervals, weights });
}
