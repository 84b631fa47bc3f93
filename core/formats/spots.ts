import { axisOf } from '../axis/axes';
import type { Pen, Spot, Spots } from '../axis/types';
import { unescaped } from '../text/escapes';
import { isWritten, Written, type Entries } from './entries';
import type { FamilyReading } from './types';

/** The place of the end at `2 * entry` or `2 * entry + 1`. */
export function spotOf(text: string, entries: Entries, end: number): Spot {
  const entry = Math.floor(end / 2);
  const isRight = end % 2 === 1;
  const start = entries.endStart[end];
  const freeComma = isWritten(entries, entry, isRight ? Written.CommaRight : Written.CommaLeft) ? 'decimal' : 'none';
  const hasThousands = isWritten(entries, entry, Written.Thousands);
  return {
    old: unescaped(text.slice(start, start + entries.endLength[end])),
    shifted: isWritten(entries, entry, isRight ? Written.ClosedRight : Written.OpenLeft),
    comma: hasThousands ? 'thousands' : freeComma,
  };
}

/** The ends of a file's intervals, and after them those of its weights. */
export function spotsOf({ text, problem: { entries, weights } }: FamilyReading): Spots {
  const own = 2 * entries.count;
  return {
    count: own + 2 * (weights?.ranges.count ?? 0),
    at: (end) => (weights && end >= own ? spotOf(text, weights.ranges, end - own) : spotOf(text, entries, end)),
  };
}

export function penOf(reading: FamilyReading): Pen {
  return axisOf(reading.problem.axis).pen(spotsOf(reading));
}
