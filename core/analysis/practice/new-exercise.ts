import { randomFamily } from '../../formats/graphbase/random';
import { asExercise } from '../../formats/sections';
import { Redundancy } from '../../solver/types';
import { solvePublished } from '../family/solve';

const INTERVALS = 8;
const POINTS = 10;
/** So many of GraphBase's seeds belong to each of ours. */
const TRIES = 1000;

/** A small family that needs fewer generators than are left once its unions are gone. A seed always gives the same one. */
export function newExercise(seed: number): string {
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const family = randomFamily({ m: INTERVALS, n: POINTS, seed: seed * TRIES + attempt });
    const solved = solvePublished(family);
    if (solved.kind !== 'family') continue;
    const { members, redundancy } = solved.solution;
    if (members.length === redundancy.filter((why) => why === Redundancy.None).length) continue;
    const { from, to } = family.problem.entries;
    const lines = Array.from(from, (start, i) => `${'abcdefgh'[i]}: [${start}..${to[i]})\n`);
    return asExercise(`# Exercise ${seed}\n${lines.join('')}`);
  }
  throw new Error(`the seed ${seed} gives no exercise`);
}
