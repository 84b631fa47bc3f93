import type { DateOrder } from '../axis/types';
import { read } from '../formats/read';
import type { Reading, Source } from '../formats/types';
import { applyEdits } from '../text';
import { writerOf } from '../formats/dialects';
import { reasonOf } from '../formats/findings';
import { isExercise } from '../formats/sections';
import { HIDDEN } from '../analysis/summary';
import { mirrorFamily } from './mirror-family';
import { mirrorGraph } from './mirror-graph';
import { mirrorPicture } from './mirror-picture';
import type { Outcome, Refusal } from './types';

export function mirror(source: Source, reading: Reading): Outcome {
  const { problem } = reading;
  if (isExercise(source.text)) return { refused: HIDDEN };
  if (problem.kind === 'none') return { refused: reasonOf(reading) };
  if (problem.kind === 'shape') return mirrorPicture({ ...reading, problem });
  const { editor } = writerOf({ ...reading, problem });
  return editor ? mirrorFamily(source, { ...reading, problem }, editor) : mirrorGraph(source.text);
}

/** The mirror image of a text, read. */
export function readMirrored(source: Source, reading: Reading): Reading | Refusal {
  // The mirrored dates may no longer show which comes first, the day or the month.
  const { problem } = reading;
  const dates = problem.kind === 'family' && 'order' in problem.axis ? (problem.axis.order as DateOrder) : undefined;
  const settled = { ...source, options: { ...(dates && { dates }), ...source.options } };
  const outcome = mirror(settled, read(settled));
  return 'refused' in outcome ? outcome : read({ ...settled, text: applyEdits(source.text, outcome.edits) });
}
