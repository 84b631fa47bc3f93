import { groups } from 'd3-array';
import { caveatOn, reasonOf, withFindings } from '../../formats/findings';
import type { Message, Reading, Source } from '../../formats/types';
import { grouped, ordinal, plural, printable } from '../../text';
import { notationOf } from '../check/answer';
import { GeneratorCheck } from '../check/generators';
import { checkSubfamily, type SubfamilyCheck } from '../check/subfamily';
import { onGenerators, onSubfamily, type Verdict } from '../check/verdict';
import { fewOf } from '../explainer';
import { solvePublished } from '../family/solve';
import { type Practice } from '../types';
import { readExercise, type Exercise } from './exercise';
import { hintFor } from './hint';

/** Each interval is compared with each generator, at every keystroke. */
const MAX_INTERVALS = 1000;

export function practise(source: Source): Practice {
  const read = readExercise(source);
  if ('refused' in read) return unchecked(read.reading, read.refused);
  const { family, generators, subfamily } = read;
  const { entries } = family.problem;
  if (Math.max(entries.count, generators.from.length, subfamily.from.length) > MAX_INTERVALS)
    return unchecked(
      family,
      `One can practise on up to ${grouped(MAX_INTERVALS)} intervals. The command line checks any number.`,
    );
  const solved = solvePublished(family);
  if (solved.kind !== 'family') return unchecked(family, reasonOf(solved.reading));

  const made = new GeneratorCheck(family.problem, generators);
  const picked = checkSubfamily(family.problem, subfamily);
  const verdicts = [onGenerators(solved, generators, made), onSubfamily(solved, subfamily, picked)] as const;
  const unmade = Array.from(entries.from, (_, entry) => made.unmadeIn(entry));
  const isWhole = caveatOn(family) === undefined;
  const isProved = isWhole && entries.count > 0 && verdicts.every(({ optimal }) => optimal);
  const order =
    picked.kind === 'irredundant' ? picked.solution : { members: new Int32Array(), witnesses: new Float64Array() };
  const drawing = {
    answer: {
      kind: 'witnessed' as const,
      ...order,
      size: made.size,
      generators,
      redundancy: new Uint8Array(entries.count),
    },
    picked: [...picked.entries].filter((entry) => entry >= 0),
    unmade,
    bad: picked.kind === 'bad' ? picked.bad : undefined,
  };
  const count = family.problem.weights ? plural(made.size, 'copy', 'copies') : plural(made.size, 'generator');
  const madeCount = unmade.filter(({ length }) => length === 0).length;
  return {
    kind: 'practice',
    reading: withRemarks(read, made.unneeded(), picked, verdicts[1]),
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
    lineHints: byLine([...familyHints(read, unmade), ...subfamilyHints(read, picked)]),
    drawing,
  };
}

function unchecked(reading: Reading, verdict: string): Practice {
  return {
    kind: 'practice',
    reading,
    headlines: ['Not checked', verdict],
    verdict,
    isProved: false,
    hint: verdict,
    lineHints: [],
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
  { family, generators, subfamily }: Exercise,
  unneeded: readonly number[],
  picked: SubfamilyCheck,
  { message }: Verdict,
): Reading {
  const spare = (generators.places ?? []).filter((_, i) => unneeded.includes(i));
  const isWrong = (i: number) => {
    if (picked.kind === 'false-witness') return i === picked.index;
    if (picked.kind !== 'bad') return picked.entries[i] < 0;
    const { from, to, track } = picked.bad;
    const turn = subfamily.from[i] < from ? (family.problem.circle ?? Infinity) : 0;
    return subfamily.track?.[i] === track && subfamily.to[i] + turn <= to;
  };
  const wrong = (subfamily.places ?? []).filter((_, i) => isWrong(i));
  const why = picked.kind === 'outsider' ? 'This is not in the family.' : message;
  return withFindings(family, [
    ...spare.map((place): Message => ({ ...place, code: 'not-needed', message: 'No interval needs this generator.' })),
    ...wrong.map((place): Message => ({ ...place, code: 'wrong-answer', message: why })),
  ]);
}

/** Its witness and its place, if an entry of the family is in a subfamily that holds. */
function witnessText({ family, subfamily }: Exercise, picked: SubfamilyCheck, entry: number): string | undefined {
  const place = picked.kind === 'irredundant' ? picked.solution.members.indexOf(entry) : -1;
  if (picked.kind !== 'irredundant' || place < 0) return undefined;
  const witness = `witness ${notationOf(family, subfamily).point(picked.solution.witnesses[place])}`;
  return family.problem.circle ? witness : `${witness} · ${ordinal(place + 1)} of ${picked.solution.members.length}`;
}

function subfamilyHints(read: Exercise, picked: SubfamilyCheck): Practice['lineHints'] {
  return (read.subfamily.places ?? []).map(({ line }, i) => ({
    line,
    label: witnessText(read, picked, picked.entries[i]) ?? '',
  }));
}

function familyHints(read: Exercise, unmade: NonNullable<Practice['drawing']>['unmade']): Practice['lineHints'] {
  const notation = notationOf(read.family, { ...read.subfamily, tracks: undefined });
  return unmade.map((stretches, entry) => {
    const lacking = fewOf(stretches, 3, ({ from, to }) => notation.interval(from, to), ' ');
    return { line: read.family.problem.entries.line[entry], label: lacking === '' ? '✓ made' : `not made: ${lacking}` };
  });
}

function byLine(hints: Practice['lineHints']): Practice['lineHints'] {
  const said = hints.filter(({ label }) => label !== '');
  const lines = groups(said, ({ line }) => line);
  return lines.map(([line, own]) => ({ line, label: printable(own.map(({ label }) => label).join(';  ')) }));
}
