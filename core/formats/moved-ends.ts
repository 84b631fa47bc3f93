// What it takes to give a row other ends in its text: which ends are written anew, and how.
import { axisOf } from '../axis/axes';
import { CLOCK_TIMES, DAY } from '../axis/clock';
import { compactMoment, isMoment, readPoint } from '../axis/moments';
import { inFirstTurn, type Stretch } from '../axis/notation';
import { Excerpt, Fault, nearestSum, normalise } from '../text';
import type { Entries } from './entries';
import type { Family, FamilyReading } from './types';
import { writtenEndOf } from './written-ends';

export const NEEDS_OTHER_DATE =
  'the row would need another date, and its date is not read. Fold the rows in place of ignoring their days';

const lengthOf = ({ from, to }: Stretch) => nearestSum(to, -from);
const stretchOf = ({ from, to }: Entries, entry: number): Stretch => ({ from: from[entry], to: to[entry] });

/** How far the start of an entry has moved, the shorter way round a circle. Its end has moved by that and its growth. */
function shiftOfStart({ entries, circle }: Family, entry: number, moved: Stretch): number {
  const old = stretchOf(entries, entry);
  if (moved.from === old.from) return 0;
  if (inFirstTurn(moved.to, circle) === inFirstTurn(old.to, circle)) return nearestSum(lengthOf(old), -lengthOf(moved));
  const shift = nearestSum(moved.from, -old.from);
  return circle ? nearestSum(shift, -circle * Math.round(shift / circle)) : shift;
}

/** The ends that an entry of a folded family has on its own day, once they have moved so. */
export function unfoldedEnds(family: Family, entry: number, moved: Stretch): Stretch {
  if (!family.fold) return moved;
  const { entries, circle } = family.fold.whole;
  const from = inFirstTurn(nearestSum(entries.from[entry], shiftOfStart(family, entry, moved)), circle);
  const growth = nearestSum(lengthOf(moved), -lengthOf(stretchOf(family.entries, entry)));
  return { from, to: nearestSum(from, nearestSum(lengthOf(stretchOf(entries, entry)), growth)) };
}

/** Whether an end would cross a midnight, and so belie a date that stands in its row and is not read. */
export function needsOtherDate(family: Family, entry: number, moved: Stretch, { isMirror = false } = {}): boolean {
  const { looseDays, entries } = family;
  if (!looseDays) return false;
  const old = stretchOf(entries, entry);
  const from = isMirror ? moved.from : old.from + shiftOfStart(family, entry, moved);
  const changesDay = (before: number, after: number) => Math.floor(before / DAY) !== Math.floor(after / DAY);
  return (
    (looseDays.start && changesDay(old.from, from)) || (looseDays.end && changesDay(old.to, from + lengthOf(moved)))
  );
}

/** The half-open value that an end shows by itself, without its day or its circle. NaN if it shows none. */
export function shownValueOf({ text, problem }: FamilyReading, list: Entries, end: number): number {
  const { old, shifted } = writtenEndOf(text, list, end);
  const point = readPoint(new Excerpt(normalise(old), 0), 'decimal');
  if (point instanceof Fault) return NaN;
  const { unit, isNamed } = axisOf(problem.axis);
  const isCompact = isNamed && !isMoment(point) && /^\d{1,6}$/.test(old);
  return (isCompact ? compactMoment(CLOCK_TIMES, old, point) : point).value + (shifted ? unit : 0);
}

/**
 * Which of the two ends must be written anew. That is each one that moves, and also one that stays but would then be
 * misread: `23:30-30:00` must not become `00:00-30:00`.
 */
export function endsToWrite(reading: FamilyReading, entry: number, moved: Stretch): [left: boolean, right: boolean] {
  const { entries, circle, axis } = reading.problem;
  const old = stretchOf(entries, entry);
  const [left, right] = [moved.from !== old.from, inFirstTurn(moved.to, circle) !== inFirstTurn(old.to, circle)];
  const hasDays = axis.kind === 'week' || axis.kind === 'timestamp';
  if (left === right || !(circle || hasDays)) return [left, right];
  const shown = shownValueOf(reading, entries, 2 * entry + Number(left));
  if (hasDays) {
    const isCountedOn = left && shown > DAY && inFirstTurn(shown, circle) !== inFirstTurn(old.to, circle);
    return [left, right || (isCountedOn && Math.floor(moved.from / DAY) !== Math.floor(old.from / DAY))];
  }
  const isPastFirstTurn = shown < 0 || shown > (circle ?? Infinity);
  return isPastFirstTurn && (right || shown !== moved.to) ? [true, true] : [left, right];
}
