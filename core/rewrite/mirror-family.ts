import type { IntervalList } from '../analysis/types';
import { axisOf } from '../axis/axes';
import { inFirstTurn } from '../axis/notation';
import type { RowEditor } from '../formats/dialect';
import { isSinglePoint, isWritten, Written, type Entries } from '../formats/entries';
import { endEdit, formatterOf, writtenEndOf } from '../formats/written-ends';
import type { Family, FamilyReading, Source } from '../formats/types';
import { nearestSum, Splice, type Edit } from '../text';
import { cannotEdit, guarded } from './guard';
import type { Outcome } from './types';
import { needsOtherDate, NEEDS_OTHER_DATE, shownValueOf } from '../formats/moved-ends';

/** Reflects each track about its own span, or a circle about 0. Only the ends change, and the cells that go with them. */
export function mirrorFamily(source: Source, reading: FamilyReading, { endEdits }: RowEditor): Outcome {
  const { entries, weights, circle } = reading.problem;
  if (entries.count === 0) return { edits: [] };
  const reflections = circle ? [] : reflectionsOf(reading.problem);
  const imageOf = (list: Entries) => (circle ? turnedBack(list, circle) : reflected(list, reflections));
  const intended = { intervals: imageOf(entries), weights: weights && { ...weights, ranges: imageOf(weights.ranges) } };
  const parts = [{ list: entries, image: intended.intervals, offset: 0 }];
  if (weights && intended.weights)
    parts.push({ list: weights.ranges, image: intended.weights.ranges, offset: 2 * entries.count });
  if (parts.some(({ image }) => image.from.some(Number.isNaN) || image.to.some(Number.isNaN))) {
    return { refused: 'Nothing was edited, because a mirrored end would have too many digits to hold exactly.' };
  }

  const { from, to } = intended.intervals;
  if (from.some((start, i) => needsOtherDate(reading.problem, i, { from: start, to: to[i] }, { isMirror: true })))
    return cannotEdit(NEEDS_OTHER_DATE);
  const write = formatterOf(reading).mirroring((index) => {
    const { list, image, offset } = parts[index < 2 * entries.count ? 0 : 1];
    const end = index - offset;
    if (circle && !isWritten(list, Math.floor(end / 2), Written.Length))
      return writtenImage(reading, list, end, circle);
    return (end % 2 === 0 ? image.to : image.from)[Math.floor(end / 2)];
  });
  const splice = new Splice(reading.text);
  const unordered: Edit[] = [];
  // Weights may stand anywhere among the intervals.
  const next = parts.map(() => 0);
  const startOf = (part: number) => parts[part]?.list.start[next[part]] ?? Infinity;
  while (Math.min(startOf(0), startOf(1)) < Infinity) {
    const part = startOf(0) < startOf(1) ? 0 : 1;
    const { list, image, offset } = parts[part];
    const entry = next[part]++;
    const edits = endsInOrder(list, entry).map((end) => {
      const otherEnd = offset + (end % 2 === 0 ? end + 1 : end - 1);
      return endEdit(reading.text, list, end, write(otherEnd, writtenEndOf(reading.text, list, end)));
    });
    if (!endEdits) {
      for (const { start, end, text } of edits) splice.replace(start, end, text);
      continue;
    }
    const all =
      part === 0 ? endEdits({ entry, from: image.from[entry], to: image.to[entry], isMirror: true, edits }) : edits;
    if (typeof all === 'string') return cannotEdit(all);
    unordered.push(...all);
  }
  splice.replaceAll(unordered);
  return guarded(source, reading, splice, intended);
}

/** The ends of an entry that are written, from left to right in the text. */
function endsInOrder(list: Entries, entry: number): number[] {
  const [left, right] = [2 * entry, 2 * entry + 1];
  // A length stays as it is.
  if (isSinglePoint(list, entry) || isWritten(list, entry, Written.Length)) return [left];
  return list.endStart[left] < list.endStart[right] ? [left, right] : [right, left];
}

/** Weights hold on every track, so with them all tracks share one reflection. */
function reflectionsOf({ entries, axis: spec, tracks, weights }: Family): ((x: number) => number)[] {
  const low = new Float64Array(tracks?.length ?? 1).fill(Infinity);
  const high = new Float64Array(low.length).fill(-Infinity);
  for (let i = 0; i < entries.count; i++) {
    const track = weights ? 0 : (entries.track?.[i] ?? 0);
    low[track] = Math.min(low[track], entries.from[i]);
    high[track] = Math.max(high[track], entries.to[i]);
  }
  const axis = axisOf(spec);
  const about = (track: number) => axis.reflection(low[track], high[track]);
  return Array.from(low, (_, track) => about(weights ? 0 : track));
}

function reflected({ from, to, track }: IntervalList, reflections: readonly ((x: number) => number)[]): IntervalList {
  const image = (x: number, i: number) => reflections[track?.[i] ?? 0](x);
  return { from: to.map(image), to: from.map(image), track };
}

function turnedBack({ from, to, track }: IntervalList, circle: number): IntervalList {
  const starts = to.map((end) => inFirstTurn(-end, circle) + 0);
  return { from: starts, to: starts.map((start, i) => nearestSum(start, nearestSum(to[i], -from[i]))), track };
}

/** On a circle an end is mirrored as it is written, so that an arc that is written like `[10..14)` on 12 stays so. */
function writtenImage(reading: FamilyReading, list: Entries, end: number, circle: number): number {
  const entry = Math.floor(end / 2);
  const [from, to] = [list.from[entry], list.to[entry]].map((meant, side) => {
    const value = shownValueOf(reading, list, 2 * entry + side);
    // A time whose day stands apart does not show its value alone.
    return (value - meant) % circle === 0 ? value : side === 1 && meant === circle ? meant : inFirstTurn(meant, circle);
  });
  const runsPast = from > 0 && from < circle && to > circle && to < 2 * circle;
  return nearestSum(runsPast ? 2 * circle : circle, end % 2 === 0 ? -from : -to);
}
