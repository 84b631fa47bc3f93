import type { DateOrder } from '../axis/types';
import { read } from '../formats/read';
import { isFamily, type Reading, type Source } from '../formats/types';
import { applyEdits } from '../text';
import { writerOf } from '../formats/dialects';
import { reasonOf } from '../formats/findings';
import { isExercise } from '../formats/sections';
import { HIDDEN } from '../analysis/summary';
import { mirrorFamily } from './mirror-family';
import { mirrorGraph } from './mirror-graph';
import { mirrorPicture } from './mirror-picture';
import type { Guarded, Outcome, Refusal } from './types';
import { unfolded } from '../formats/rows/fold';

export function mirror(source: Source, reading: Reading): Outcome | Guarded {
  const { problem } = reading;
  if (isExercise(source.text)) return { refused: HIDDEN };
  if (problem.kind === 'none') return { refused: reasonOf(reading) };
  if (problem.kind === 'shape') return mirrorPicture({ ...reading, problem });
  // Reflecting the whole timestamps reflects their folded image too, and keeps each row's date true.
  const whole = unfolded({ ...reading, problem });
  const { editor } = writerOf(whole);
  return editor ? mirrorFamily(source, whole, editor) : mirrorGraph(source.text);
}

/** Once its ends have moved, the dates of a text may no longer show which comes first, the day or the month. */
export function withDatesSettled<S extends Source>(source: S, reading: Reading): S {
  const axis = isFamily(reading) ? unfolded(reading).problem.axis : {};
  const dates = source.options?.dates ?? ('order' in axis ? (axis.order as DateOrder) : undefined);
  return { ...source, options: { ...source.options, dates } };
}

/** The mirror image of a text, read. */
export function readMirrored(source: Source, reading: Reading): Reading | Refusal {
  const settled = withDatesSettled(source, reading);
  const outcome = mirror(settled, reading);
  if ('refused' in outcome) return outcome;
  return 'after' in outcome ? outcome.after : read({ ...settled, text: applyEdits(source.text, outcome.edits) });
}
