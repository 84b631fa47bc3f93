import { isSinglePoint, spanOfEnd } from '../formats/entries';
import { penOf, spotOf } from '../formats/spots';
import type { FamilyReading, Source } from '../formats/types';
import { Splice } from '../text/splice';
import { guarded } from './guard';
import type { Outcome, Rewrite } from './types';

export const NO_SUCH_ENTRY = { refused: 'That interval is no longer there.' };

export function moveEnd(
  source: Source,
  reading: FamilyReading,
  { entry, end, value }: Extract<Rewrite, { kind: 'moveEnd' }>,
): Outcome {
  const { entries, weights } = reading.problem;
  if (entry >= entries.count) return NO_SUCH_ENTRY;
  const target = 2 * entry + Number(end === 'to');
  const spot = spotOf(reading.text, entries, target);
  let text = penOf(reading).write(value, spot);
  // A single point, chr1:101, becomes a range.
  if (isSinglePoint(entries, entry) && text !== spot.old)
    text = end === 'from' ? `${text}-${spot.old}` : `${spot.old}-${text}`;

  const splice = new Splice(reading.text).replaceAll([{ ...spanOfEnd(entries, target), text }]);
  const intervals = { ...entries, [end]: entries[end].with(entry, value) };
  return guarded(source, reading, splice, { intervals, weights });
}
