import { readingUnder, goalOf } from '../analysis/goals';
import { practise } from '../analysis/practice/practise';
import { HIDDEN } from '../analysis/summary';
import type { LoadedOptimiser, SolveRequest } from '../analysis/types';
import { writerOf } from '../formats/dialects';
import { reasonOf } from '../formats/findings';
import { isOwnFormat, read } from '../formats/read';
import { unfolded } from '../formats/rows/fold';
import { isExercise } from '../formats/sections';
import type { FamilyReading, Reading, Source } from '../formats/types';
import { align } from './align';
import { editAnswer } from './edit-answer';
import { formatIntervals } from './format';
import { mirror } from './mirrored';
import { moveEnd } from './move-end';
import { prune } from './prune';
import { readAs } from './read-as';
import { repairGraph } from './repair-graph';
import type { Change, Outcome, Rewrite } from './types';

export function rewrite(source: SolveRequest, request: Rewrite, optimiser?: LoadedOptimiser): Outcome {
  const outcome = outcomeOf(source, request, optimiser);
  if ('refused' in outcome) return outcome;
  // The reading that confirmed the edits is large, and of no use to the editor.
  const change: Change & { after?: unknown } = { ...outcome };
  delete change.after;
  return change;
}

function outcomeOf(source: SolveRequest, request: Rewrite, optimiser?: LoadedOptimiser): Outcome {
  const isPractised = isExercise(source.text);
  if (request.kind === 'answer')
    return isPractised ? editAnswer(source, request) : { refused: 'This file is no exercise.' };
  const reading = isPractised ? practise(source).reading : read(source);
  if (request.kind === 'fix') return applyFix(source, readingUnder(goalOf(source), reading), request);
  if (request.kind === 'readAs') return readAs(source, reading, request.options, request.all);
  if (request.kind === 'mirror') return mirror(source, reading);
  if (isPractised) return request.kind === 'format' ? { edits: [] } : { refused: HIDDEN };
  const { problem } = reading;
  if (problem.kind === 'none') return { refused: reasonOf(reading) };
  if (problem.kind === 'family') return rewriteFamily(source, { ...reading, problem }, request, optimiser);
  return { refused: 'A picture can only be mirrored.' };
}

function rewriteFamily(
  source: SolveRequest,
  reading: FamilyReading,
  request: Exclude<Rewrite, { kind: 'fix' | 'readAs' | 'answer' | 'mirror' }>,
  optimiser?: LoadedOptimiser,
): Outcome {
  const { editor } = writerOf(reading);
  if (!editor) return { refused: 'A GraphBase file can only be mirrored.' };
  if (request.kind === 'align') {
    const aligned = align(source, reading, request.amount);
    if ('refused' in aligned) return aligned;
    // The file must go on showing its order of day and month by itself.
    const asSaved = read({ ...source, text: aligned.after.text });
    return asSaved.counts.error > reading.counts.error
      ? { refused: `Nothing was edited, because the result would have an error: ${reasonOf(asSaved)}` }
      : { ...aligned, notice: `${aligned.notice}.` };
  }
  if (request.kind === 'format')
    return isOwnFormat(source.extension, reading.format) ? formatIntervals(source, unfolded(reading)) : { edits: [] };
  if (request.kind === 'moveEnd') return moveEnd(source, reading, request);
  return prune(source, reading, editor, request, optimiser);
}

function applyFix(source: Source, reading: Reading, { start, title }: Extract<Rewrite, { kind: 'fix' }>): Outcome {
  const fixes = reading.findings.flatMap((finding) => (finding.start === start ? (finding.fixes ?? []) : []));
  const fix = fixes.find((each) => title === undefined || each.title === title);
  if (!fix) return { refused: 'There is nothing to fix there.' };
  if (fix.options) return readAs(source, reading, fix.options);
  return fix.edits ? { edits: fix.edits.toSorted((a, b) => a.start - b.start) } : repairGraph(source.text);
}
