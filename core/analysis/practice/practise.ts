import { spanOf } from '../../formats/entries';
import { doubtOf, reasonOf, withFindings } from '../../formats/findings';
import type { Reading } from '../../formats/types';
import { grouped, ordinal, plural, printable } from '../../text/words';
import { notationOf } from '../check/answer';
import { GeneratorCheck } from '../check/generators';
import { checkSubfamily, type SubfamilyCheck } from '../check/subfamily';
import { onGenerators, onSubfamily, type Verdict } from '../check/verdict';
import { fewOf } from '../explainer';
import { solvePublished } from '../family/solve';
import { type Practice } from '../types';
import { readExercise, type Exercise, type ReadExercise } from './answer-text';
import { hintFor } from './hint';

export type { Exercise };

/** Each interval is compared with each generator, at every keystroke. */
const MAX_INTERVALS = 1000;

export function practise(exercise: Exercise): Practice {
  const read = readExercise(exercise);
  const refusal = (verdict: string): Practice => {
    const reading = exercise.isAnswer ? read.answer : read.family;
    return {
      kind: 'practice',
      reading,
      headlines: ['Not checked', verdict],
      verdict,
      isProved: false,
      hint: verdict,
      lineHints: [],
    };
  };
  if ('refused' in read) return refusal(read.refused);
  const { family, generators, subfamily } = read;
  const { entries } = family.problem;
  if (Math.max(entries.count, read.answer.problem.entries.count) > MAX_INTERVALS)
    return refusal(
      `One can practise on up to ${grouped(MAX_INTERVALS)} intervals. The command line checks any number.`,
    );
  const solved = solvePublished(family);
  if (solved.kind !== 'family') return refusal(reasonOf(solved.reading));

  const made = new GeneratorCheck(family.problem, generators);
  const picked = checkSubfamily(family.problem, subfamily);
  const verdicts = [onGenerators(solved, generators, made), onSubfamily(solved, subfamily, picked)] as const;
  const unmade = Array.from(entries.from, (_, entry) => made.unmadeIn(entry));
  const isWhole = family.counts.error + read.answer.counts.error === 0 && !doubtOf(family) && !doubtOf(read.answer);
  const isProved = isWhole && entries.count > 0 && verdicts.every(({ optimal }) => optimal);
  const order =
    picked.kind === 'irredundant' ? picked.solution : { members: new Int32Array(), witnesses: new Float64Array() };
  const drawing = {
    answer: { ...order, size: made.size, generators, redundancy: new Uint8Array(entries.count) },
    picked: [...picked.entries].filter((entry) => entry >= 0),
    unmade,
    bad: picked.kind === 'bad' ? picked.bad : undefined,
  };
  const count = family.problem.weights ? plural(made.size, 'copy', 'copies') : plural(made.size, 'generator');
  const madeCount = unmade.filter(({ length }) => length === 0).length;
  return {
    kind: 'practice',
    reading: exercise.isAnswer ? withRemarks(read, made.unneeded(), picked, verdicts[1]) : family,
    headlines: isProved
      ? [`Proved: ${count}`, 'No fewer will do']
      : [`${count}, ${madeCount} of ${entries.count} made`, subfamilyHeadline(picked)],
    verdict: isProved
      ? `You have proved your own answer. Your generators make every interval, and your subfamily shows that ${count} cannot be bettered.`
      : verdicts
          .map(({ message }, i) => (i === 1 && picked.entries.length === 0 ? 'No subfamily is picked yet.' : message))
          .join(' ') + (isWhole ? '' : ' Nothing is proved while a line has an error or is in doubt.'),
    isProved,
    hint: hintFor(solved, read, { unmade, unneeded: made.unneeded(), picked, verdicts }),
    lineHints: exercise.isAnswer ? answerHints(read, picked) : familyHints(read, unmade, picked),
    drawing: exercise.isAnswer ? undefined : drawing,
  };
}

function subfamilyHeadline(picked: SubfamilyCheck): string {
  if (picked.entries.length === 0) return 'No subfamily yet';
  const standing = {
    outsider: 'not all in the family',
    bad: 'redundant',
    'false-witness': 'a false witness',
    irredundant: 'irredundant',
  }[picked.kind];
  return `Subfamily of ${picked.entries.length}: ${standing}`;
}

function withRemarks(
  { answer, generators, subfamily }: ReadExercise,
  unneeded: readonly number[],
  picked: SubfamilyCheck,
  { message }: Verdict,
): Reading {
  const at = (entry: number, text: string) => ({ ...spanOf(answer.problem.entries, entry), message: text });
  const spare = unneeded.map((i) => at(generators.entries[i], 'No interval needs this generator.'));
  const isWrong = (i: number) => {
    if (picked.kind === 'false-witness') return i === picked.index;
    if (picked.kind !== 'bad') return picked.entries[i] < 0;
    const { from, to, track } = picked.bad;
    const turn = subfamily.from[i] < from ? (answer.problem.circle ?? Infinity) : 0;
    return subfamily.track?.[i] === track && subfamily.to[i] + turn <= to;
  };
  const wrong = [...subfamily.entries].flatMap((entry, i) =>
    isWrong(i) ? at(entry, picked.kind === 'outsider' ? 'This is not in the family.' : message) : [],
  );
  return withFindings(withFindings(answer, 'not-needed', spare), 'wrong-answer', wrong);
}

/** Its witness and its place, if an entry of the family is in a subfamily that holds. */
function witnessText({ family, subfamily }: ReadExercise, picked: SubfamilyCheck, entry: number): string | undefined {
  const place = picked.kind === 'irredundant' ? picked.solution.members.indexOf(entry) : -1;
  if (picked.kind !== 'irredundant' || place < 0) return undefined;
  const witness = `witness ${notationOf(family, subfamily).point(picked.solution.witnesses[place])}`;
  return family.problem.circle ? witness : `${witness} · ${ordinal(place + 1)} of ${picked.solution.members.length}`;
}

function answerHints(read: ReadExercise, picked: SubfamilyCheck): Practice['lineHints'] {
  const { line } = read.answer.problem.entries;
  return byLine(
    Array.from(read.subfamily.entries, (entry, i) => ({
      line: line[entry],
      label: witnessText(read, picked, picked.entries[i]) ?? '',
    })),
  );
}

function familyHints(
  read: ReadExercise,
  unmade: NonNullable<Practice['drawing']>['unmade'],
  picked: SubfamilyCheck,
): Practice['lineHints'] {
  const notation = notationOf(read.family, { ...read.subfamily, tracks: undefined });
  return byLine(
    unmade.map((stretches, entry) => {
      const lacking = fewOf(stretches, 3, ({ from, to }) => notation.interval(from, to), ' ');
      const parts = [lacking === '' ? '✓ made' : `not made: ${lacking}`, witnessText(read, picked, entry)];
      return { line: read.family.problem.entries.line[entry], label: parts.filter(Boolean).join(' · ') };
    }),
  );
}

function byLine(hints: Practice['lineHints']): Practice['lineHints'] {
  const labels = new Map<number, string>();
  for (const { line, label } of hints)
    if (label !== '') labels.set(line, labels.has(line) ? `${labels.get(line)};  ${label}` : label);
  return Array.from(labels, ([line, label]) => ({ line, label: printable(label) }));
}
