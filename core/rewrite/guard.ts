import { readIntervals } from '../formats/intervals/read';
import { applyEdits } from '../text/lines';
import type { Edit, Reading, WeightRule } from '../formats/types';
import { plural } from '../text/words';
import type { Outcome } from './types';

/** The family that a text should hold after an edit, in order. It is worked out from numbers, not from the edits. */
export interface Intended {
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  /** Indexes into the tracks of the text before the edit. */
  readonly track?: ArrayLike<number>;
  readonly weights?: readonly WeightRule[];
}

/**
 * Reads the edited text back, and lets the edits through only if it holds exactly the intended family and no new
 * error. A number can outgrow the limits, and a line can change meaning with its neighbours.
 */
export function guarded(before: Reading, edits: readonly Edit[], intended: Intended): Outcome {
  const after = readIntervals(applyEdits(before.text, edits));
  const errors = before.counts.error;
  if (after.counts.error === errors && holds(after, intended, before)) {
    return { edits, notice: errors > 0 ? `What has ${plural(errors, 'error')} was left as it was.` : undefined };
  }
  const known = new Set(before.findings.map((finding) => finding.message));
  const cause = after.findings.find((finding) => finding.severity === 'error' && !known.has(finding.message));
  return {
    refused: `The file was left as it was. ${cause?.message ?? 'The new text would not have meant what was asked for.'}`,
  };
}

function holds(after: Reading, intended: Intended, before: Reading): boolean {
  const { entries } = after;
  const trackName = ({ points }: Reading, track = 0) => (points.kind === 'tracks' ? points.names[track] : undefined);
  const rules = (weights: readonly WeightRule[] = []) =>
    weights.map(({ from, to, weight }) => [from, to, weight.units, weight.places]).join(' ');
  if (entries.count !== intended.from.length || after.circle !== before.circle) return false;
  for (let i = 0; i < entries.count; i++) {
    if (entries.from[i] !== intended.from[i] || entries.to[i] !== intended.to[i]) return false;
    if (trackName(after, entries.track?.[i]) !== trackName(before, intended.track?.[i])) return false;
  }
  return rules(after.weights) === rules(intended.weights);
}
