import { notationOf } from '../analysis/check/answer';
import { readExercise } from '../analysis/practice/exercise';
import { trackLabel } from '../axis/notation';
import { nameOf } from '../formats/entries';
import { sectionsOf } from '../formats/sections';
import type { FamilyReading, Source } from '../formats/types';
import { insertion, lineEndOf, type Edit, type Span } from '../text';
import type { Outcome, Rewrite } from './types';

/** Adds an interval to one of the two parts of an exercise's answer, or takes it out. */
export function editAnswer(
  source: Source,
  { list, isWanted, from, to, track }: Extract<Rewrite, { kind: 'answer' }>,
): Outcome {
  const { text } = source;
  const exercise = readExercise(source);
  if ('refused' in exercise) return { refused: exercise.refused };
  const { family, [list]: own } = exercise;
  const present = own.places?.findLast(
    (_, i) => own.from[i] === from && own.to[i] === to && (own.track?.[i] ?? 0) === track,
  );
  if (!isWanted) return { edits: present ? [removal(text, present)] : [] };
  // With weights, a generator that is written again has one more copy.
  if (present && !(list === 'generators' && own.copies)) return { edits: [] };

  const interval = notationOf(family, { ...own, tracks: undefined }).interval(from, to);
  const trackName = own.tracks?.[track];
  // Only a region has its track written in it. Any other has that as its name.
  const isRegion = family.problem.axis.kind === 'positions';
  const onTrack =
    trackName === undefined ? '' : isRegion ? `${trackName}:` : `"${trackLabel(trackName).replaceAll('"', '""')}" `;
  const written = (list === 'subfamily' && plainName(family, from, to, track)) || onTrack + interval;
  const section = sectionsOf(text).findLast(({ part }) => part === list);
  const at = text.slice(0, section?.end).trimEnd().length;
  const lines = section ? ['', written] : ['', '', `@answer ${list}`, written];
  return { edits: [insertion(at, lines.join(lineEndOf(text)))] };
}

/** The name of an interval of the family, if it has one word for that, and no other has the same. */
function plainName(family: FamilyReading, from: number, to: number, track: number): string | undefined {
  const { entries } = family.problem;
  const names = Array.from(entries.from, (_, entry) => nameOf(family, entry));
  const name = names.find(
    (_, entry) => entries.from[entry] === from && entries.to[entry] === to && (entries.track?.[entry] ?? 0) === track,
  );
  return /^\p{L}[\p{L}\d_]*$/u.test(name ?? '') && names.indexOf(name) === names.lastIndexOf(name) ? name : undefined;
}

/** It takes along the blanks after it, or its whole line if nothing else is there. */
function removal(text: string, { start, end }: Span): Edit {
  const before = /(?:\r\n?|\n)[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0];
  const after = /^[ \t,;]*/.exec(text.slice(end))?.[0] ?? '';
  const isAlone = before !== undefined && /^[\r\n]?$/.test(text.charAt(end + after.length));
  return { start: isAlone ? start - before.length : start, end: end + after.length, text: '' };
}
