import { notationOf } from '../analysis/check/answer';
import { readExercise, subfamilyStart, type Exercise } from '../analysis/practice/answer-text';
import { SUBFAMILY_HEADING } from '../analysis/practice/form';
import { writerOf } from '../formats/dialects';
import { lineEndOf } from '../text/lines';
import { Splice } from '../text/splice';
import { cannotEdit } from './guard';
import type { Outcome, Rewrite } from './types';

/** Adds an interval to one of the two lists of an exercise's answer, or takes it out. */
export function editAnswer(
  exercise: Exercise,
  { list, isWanted, from, to, track }: Extract<Rewrite, { kind: 'answer' }>,
): Outcome {
  const read = readExercise(exercise);
  if ('refused' in read) return read;
  const { text } = read.answer;
  const own = read[list];
  const present = own.entries.findLast(
    (_, i) => own.from[i] === from && own.to[i] === to && (own.track?.[i] ?? 0) === track,
  );
  if (!isWanted) {
    if (present === undefined) return { edits: [] };
    const splice = new Splice(text);
    const kept = new Uint8Array(read.answer.problem.entries.count).fill(1).with(present, 0);
    const reason = writerOf(read.answer).editor?.replaceRows(kept, [], splice);
    return reason ? cannotEdit(reason) : { edits: splice.finish().edits };
  }
  // With weights, a generator that is written again has one more copy.
  if (present !== undefined && !(list === 'generators' && own.copies)) return { edits: [] };
  const lineEnd = lineEndOf(text);
  const heading = subfamilyStart(text);
  const at = text.slice(0, list === 'generators' ? heading : undefined).trimEnd().length;
  const interval = notationOf(read.family, { ...own, tracks: undefined }).interval(from, to);
  const name = own.tracks?.[track];
  // Only a region has its track written in it. Any other has that as its name.
  const isRegion = read.family.problem.axis.kind === 'positions';
  const onTrack = name === undefined ? '' : isRegion ? `${name}:` : `"${name.replaceAll('"', '""')}" `;
  const lines = [...(list === 'subfamily' && heading === undefined ? ['', SUBFAMILY_HEADING] : []), onTrack + interval];
  const added = at === 0 ? lines.join(lineEnd) + lineEnd : lineEnd + lines.join(lineEnd);
  return { edits: [{ start: at, end: at, text: added }] };
}
