import type { IntervalList } from '../analysis/types';
import { read } from '../formats/read';
import { isFamily, type Family, type FamilyReading, type Source } from '../formats/types';
import { decimalText, type Decimal, type Splice } from '../text';
import type { Guarded, Refusal } from './types';

/** The family that a text should hold after an edit, in order. It is worked out from numbers, not from the edits. */
export interface Intended {
  /** Their tracks are those of the text before the edit. In a folded file, each is on its own day. */
  readonly intervals: IntervalList;
  readonly weights?: { readonly ranges: IntervalList; readonly amounts: readonly Decimal[] };
}

/**
 * Reads the edited text back, and lets the edits through only if it holds exactly the intended family and no new
 * error. A number can outgrow the limits, and a line can change meaning with its neighbours.
 */
export function guarded(source: Source, before: FamilyReading, splice: Splice, intended: Intended): Guarded {
  const { text, edits } = splice.finish();
  const after = read({ ...source, text });
  const errors = before.counts.error;
  if (
    after.counts.error === errors &&
    isFamily(after) &&
    holds(after.problem.fold?.whole ?? after.problem, intended, before.problem)
  ) {
    const notice = errors === 1 ? 'The text that has an error' : 'The text that has errors';
    return { edits, after, notice: errors > 0 ? `${notice} was not changed.` : undefined };
  }
  const known = new Set(before.findings.map((finding) => finding.message));
  const cause = after.findings.find((finding) => finding.severity === 'error' && !known.has(finding.message));
  return {
    refused: cause
      ? `Nothing was edited, because the result would have an error: ${cause.message}`
      : 'Nothing was edited, because the result would not be read as it was meant.',
  };
}

/** `reason` is an editor's, for a change that it cannot make. */
export function cannotEdit(reason: string): Refusal {
  return { refused: `Nothing was edited, because ${reason}.` };
}

function holds(after: Family, { intervals, weights }: Intended, before: Family): boolean {
  const amounts = (list?: readonly Decimal[]) => list?.map(decimalText).join();
  // Equivalent mutant `track[i]`: where there are tracks, each interval has one.
  const trackOf = ({ tracks }: Family, { track }: IntervalList, i: number) => tracks?.[track?.[i] ?? 0];
  return (
    sameEnds(after.entries, intervals) &&
    intervals.from.every((_, i) => trackOf(after, after.entries, i) === trackOf(before, intervals, i)) &&
    amounts(after.weights?.amounts) === amounts(weights?.amounts) &&
    sameEnds(after.weights?.ranges ?? NO_INTERVALS, weights?.ranges ?? NO_INTERVALS)
  );
}

const NO_INTERVALS: IntervalList = { from: new Float64Array(), to: new Float64Array() };

function sameEnds(a: IntervalList, b: IntervalList): boolean {
  return a.from.length === b.from.length && a.from.every((from, i) => from === b.from[i] && a.to[i] === b.to[i]);
}
