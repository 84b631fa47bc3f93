import { randomFamily } from '../../formats/graphbase/random';
import { MAX_EXERCISE_SEED } from '../../formats/limits';
import { asExercise } from '../../formats/sections';
import { Redundancy } from '../../solver/types';
import { printable } from '../../text';
import { solvePublished } from '../family/solve';
import type { IntervalList } from '../types';

export interface Task {
  readonly id: string;
  /** How many intervals it has. */
  readonly size?: number;
  /** How many fewer generators it needs than are left once its unions are gone. Without this, it is any number but 0. */
  readonly savings?: number;
}

const USUAL_SIZE = 8;
const NAMES = 'abcdefghijklmnopqrstuvwxyz';
/** So many of GraphBase's seeds belong to each numbered exercise. A rare kind of task may go on into those of the next. */
const SEEDS = 1000;
const MOST_TRIES = 20_000;

export function newExercise(seed: number): string {
  const made = exerciseFor({ id: String(seed) });
  if ('refused' in made) throw new Error(made.refused);
  return made.text;
}

/** The same task always gives the same text. */
export function exerciseFor(task: Task, { isSolved = false } = {}): { text: string } | { refused: string } {
  const { id, size = USUAL_SIZE, savings } = task;
  if (printable(id) !== id) return { refused: 'The id of an exercise is one line of text.' };
  if (!(Number.isInteger(size) && size >= 4 && size <= NAMES.length))
    return { refused: `An exercise has from 4 to ${NAMES.length} intervals.` };
  if (savings !== undefined && !(Number.isInteger(savings) && savings >= 0))
    return { refused: 'The savings are a whole number.' };
  const isNumbered = /^\d+$/.test(id) && Number(id) <= MAX_EXERCISE_SEED;
  const firstSeed = isNumbered ? Number(id) * SEEDS : hashOf(id);
  for (let attempt = 0; attempt < MOST_TRIES; attempt++) {
    const family = randomFamily({ m: size, n: size + 2, seed: firstSeed + attempt });
    const solved = solvePublished(family);
    if (solved.kind !== 'family') continue;
    const { generators, members, redundancy } = solved.solution;
    const saved = redundancy.filter((why) => why === Redundancy.None).length - members.length;
    if (savings === undefined ? saved === 0 : saved !== savings) continue;
    const rows = spelled(family.problem.entries).map((interval, i) => `${NAMES[i]}: ${interval}\n`);
    const text = headingOf({ ...task, id: isNumbered ? String(Number(id)) : id }) + rows.join('');
    const answer = `@answer generators\n${spelled(generators).join(' ')}\n@answer subfamily\n${Array.from(members, (entry) => NAMES[entry]).join(' ')}\n`;
    return { text: isSolved ? `${text}\n${answer}` : asExercise(text) };
  }
  return {
    refused: `No family of ${size} intervals with those savings was found. Ask for more intervals, or fewer savings.`,
  };
}

const spelled = ({ from, to }: IntervalList) => Array.from(from, (start, i) => `[${start}..${to[i]})`);

/** FNV-1a, cut to the range of a seed. */
function hashOf(id: string): number {
  return (
    new TextEncoder().encode(id.normalize()).reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>>
    2
  );
}

function headingOf({ id, size, savings }: Task): string {
  const flags = Object.entries({ size, savings }).map(([name, value]) =>
    value === undefined ? '' : ` --${name} ${value}`,
  );
  return `# Exercise ${/[\s"]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id}${flags.join('')}\n`;
}

/** The task that the first line of an exercise records. Blank lines above it do not count. */
export function taskIn(text: string): Task | undefined {
  const match =
    /^\s*# Exercise (?:"((?:[^"\r\n]|"")*)"|([^\s"]+))(?: --size (\d+))?(?: --savings (\d+))?[ \t]*(?![^\r\n])/.exec(
      text,
    );
  if (!match) return undefined;
  const [, inQuotes, bare, size, savings]: (string | undefined)[] = match;
  const numberIn = (digits?: string) => (digits === undefined ? undefined : Number(digits));
  return { id: bare ?? inQuotes?.replaceAll('""', '"') ?? '', size: numberIn(size), savings: numberIn(savings) };
}
