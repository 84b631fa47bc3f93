import { alignedEnds, checkedMovement, distanceIn } from '../analysis/align';
import { lengthIn } from '../analysis/family/length';
import type { IntervalList } from '../analysis/types';
import { isEditable } from '../formats/dialects';
import { reasonOf } from '../formats/findings';
import { isExercise } from '../formats/sections';
import { isFamily, type FamilyReading, type Reading, type Source } from '../formats/types';
import { numberText, plural } from '../text';
import { withDatesSettled } from './mirrored';
import { moveEnds } from './move-end';
import type { Change, Refusal } from './types';

/** A family with its ends aligned, and the edits that write those into its text. */
export interface Aligned extends Change {
  readonly after: FamilyReading;
  /** As in "212 ends moved, by at most 9 min". */
  readonly notice: string;
}

/** The family to align, and how far its ends may move in the numbers of its axis; or why it cannot be aligned. */
export function alignable(
  reading: Reading,
  amount: string | number,
): { family: FamilyReading; within: number } | Refusal {
  if (reading.problem.kind === 'none') return { refused: reasonOf(reading) };
  if (isExercise(reading.text)) return { refused: 'An exercise is not aligned, since that would change its task.' };
  if (!isFamily(reading)) return { refused: 'Only a family of intervals can be aligned. A shape has no ends to move.' };
  if (reading.problem.weights)
    return { refused: 'Weights belong to points, so the ends of a family that has them are not aligned.' };
  const within = distanceIn(amount, reading.problem);
  return typeof within === 'string' ? { refused: within } : { family: reading, within };
}

export function align(source: Source, reading: Reading, amount: string | number): Aligned | Refusal {
  const given = alignable(reading, amount);
  if ('refused' in given) return given;
  const { family, within } = given;
  const { problem } = family;
  const ends = alignedEnds(problem, within);

  // A graph, and a family that was given as numbers, have no ends written in a text.
  const outcome =
    family.text !== '' && isEditable(family)
      ? moveEnds(withDatesSettled(source, family), family, changesTo(ends, problem.entries))
      : { edits: [], after: { ...family, problem: { ...problem, entries: { ...problem.entries, ...ends } } } };
  if ('refused' in outcome) return outcome;
  const { after } = outcome;
  const circle = problem.circle ?? after.problem.circle;
  const { moved, furthest } = checkedMovement(problem.entries, after.problem.entries, within, circle);
  const notice =
    moved === 0
      ? 'No end moved'
      : `${plural(moved, 'end')} moved, by at most ${lengthIn(family, numberText(furthest))}`;
  return { edits: outcome.edits, after, notice };
}

function* changesTo({ from, to }: IntervalList, old: IntervalList) {
  for (let entry = 0; entry < from.length; entry++)
    if (from[entry] !== old.from[entry] || to[entry] !== old.to[entry])
      yield { entry, from: from[entry], to: to[entry] };
}
