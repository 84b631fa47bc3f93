import type { DateOrder } from '../axis/types';
import { read } from '../formats/read';
import type { Reading, Source } from '../formats/types';
import { applyEdits } from '../text/splice';
import { rewrite } from './rewrite';
import type { Refusal } from './types';

/** The mirror image of a text, read. */
export function readMirrored(source: Source, reading: Reading): Reading | Refusal {
  // The mirrored dates may no longer show which comes first, the day or the month.
  const { problem } = reading;
  const dates = problem.kind === 'family' && 'order' in problem.axis ? (problem.axis.order as DateOrder) : undefined;
  const settled = { ...source, options: { ...(dates && { dates }), ...source.options } };
  const outcome = rewrite(settled, { kind: 'mirror' });
  return 'refused' in outcome ? outcome : read({ ...settled, text: applyEdits(source.text, outcome.edits) });
}
