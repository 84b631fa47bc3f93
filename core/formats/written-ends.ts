import { axisOf } from '../axis/axes';
import { isDigit } from '../axis/moments';
import { inFirstTurn, Notation, type Stretch } from '../axis/notation';
import type { EndFormatter, WrittenEnd, WrittenEnds } from '../axis/types';
import { replacement, textAt, unescaped, type Edit } from '../text';
import { isWritten, spanOfEnd, Written, type Entries } from './entries';
import { isNoEnd } from './rows/no-end';
import type { FamilyReading } from './types';

/** The place of the end at `2 * entry` or `2 * entry + 1`. */
export function writtenEndOf(text: string, entries: Entries, end: number): WrittenEnd {
  const entry = Math.floor(end / 2);
  const isRight = end % 2 === 1;
  const start = entries.endStart[end];
  const freeComma = isWritten(entries, entry, isRight ? Written.CommaRight : Written.CommaLeft) ? 'decimal' : 'none';
  const hasThousands = isWritten(entries, entry, Written.Thousands);
  const old = unescaped(text.slice(start, start + entries.endLength[end]));
  return {
    old: (entries.standIns && isNoEnd(old) && entries.standIns[isRight ? 'until' : 'since']) || old,
    shifted: isWritten(entries, entry, isRight ? Written.ClosedRight : Written.OpenLeft),
    comma: hasThousands ? 'thousands' : freeComma,
  };
}

/** Whether an entry has an ISO 8601 duration in place of its right end. */
export function hasDuration(text: string, entries: Entries, entry: number): boolean {
  return isWritten(entries, entry, Written.Length) && text[entries.endStart[2 * entry + 1]] === 'P';
}

/** The edit that writes another point for an end. In `65+` nothing parts the two ends yet, and in `3 -9` the dash is a sign. */
export function endEdit(text: string, entries: Entries, end: number, point: string): Edit {
  const at = spanOfEnd(entries, end);
  const isPlus = end % 2 === 1 && textAt(text, at) === '+' && spanOfEnd(entries, end - 1).end === at.start;
  const followsDash = at.start === at.end && text.endsWith(' -', at.start);
  return replacement(at, (isPlus ? '..' : followsDash ? ' ' : '') + point);
}

/** The ends of a file's intervals, and after them those of its weights. */
function spotsOf({ text, problem: { entries, weights } }: FamilyReading): WrittenEnds {
  const own = 2 * entries.count;
  return {
    count: own + 2 * (weights?.ranges.count ?? 0),
    isPlain(end) {
      if (end >= own) return false;
      const start = entries.endStart[end];
      let at = start;
      while (isDigit(text.charCodeAt(at))) at++;
      return at > start && at - start === entries.endLength[end] && text[start] !== '0';
    },
    at: (end) =>
      weights && end >= own ? writtenEndOf(text, weights.ranges, end - own) : writtenEndOf(text, entries, end),
  };
}

/**
 * Gives the function that spells any two ends as a file's rows would write them: an end that all of those include is
 * included. Numbers are plain, unless they are to have the file's own style.
 */
export function endSpeller(reading: FamilyReading, { hasOwnNumberStyle = false } = {}): (ends: Stretch) => string[] {
  const { entries, circle, axis: spec } = reading.problem;
  const notation = new Notation(reading.problem);
  if (entries.count === 0 || entries.written.every((written) => written === 0))
    return ({ from, to }) => [notation.point(from), notation.rightEnd(to)];
  const formatter = hasOwnNumberStyle
    ? formatterOf(reading)
    : axisOf(spec).formatter({ count: 0, at: (end) => spotsOf(reading).at(end) });
  const [left, right] = [Written.OpenLeft, Written.ClosedRight].map((bit): WrittenEnd => {
    const shifted = entries.written.every((written) => (written & bit) !== 0);
    return { old: '', comma: writtenEndOf(reading.text, entries, 0).comma, shifted, isModel: true };
  });
  // Where the rows differ, or have durations, the axis says which right ends are shown.
  const goesByAxis =
    !right.shifted &&
    (hasDuration(reading.text, entries, 0) || entries.written.some((written) => written & Written.ClosedRight));
  return ({ from, to }) => [
    formatter.write(from, left),
    goesByAxis ? notation.rightEnd(to) : formatter.write(rightEndOn(to, circle, right), right),
  ];
}

/** A right end within the first turn of a circle. One that is written by its last point may be the end of that turn. */
export function rightEndOn(to: number, circle: number | undefined, { shifted }: WrittenEnd): number {
  return inFirstTurn(to, circle) || (shifted && circle) || 0;
}

export function formatterOf(reading: FamilyReading): EndFormatter {
  return axisOf(reading.problem.axis).formatter(spotsOf(reading));
}
