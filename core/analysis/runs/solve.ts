// The goals whose generators can be added up.
import { checkAdditive } from '../../certificate/additive';
import { checkDisjoint } from '../../certificate/disjoint';
import { checkSums } from '../../certificate/runs';
import { additiveRuns } from '../../solver/runs/additive';
import { disjointRuns } from '../../solver/runs/disjoint';
import { gather, runningSums } from '../../solver/sort';
import type { RankedFamily, RankedRuns } from '../../solver/types';
import { joinedGenerators, solveByTrack } from '../family/by-track';
import { Ranked } from '../family/ranked';
import { certify, type FamilyProblem, type Progress, type RunSolution } from '../types';

/** How to find a goal's runs, and how to check them. */
interface Method<R extends RankedRuns> {
  find(family: RankedFamily): R & { members?: Int32Array };
  check(family: RankedFamily, runs: R, counts: Int32Array, isCircle: boolean): string | undefined;
}

export const solveAdditive = (problem: FamilyProblem, progress: Progress) =>
  solveByTrack(problem, (own) => solveOne(own, progress, { find: additiveRuns, check: checkAdditive }), joinedRuns);

export const solveDisjoint = (problem: FamilyProblem, progress: Progress) =>
  solveByTrack(problem, (own) => solveOne(own, progress, { find: disjointRuns, check: checkDisjoint }), joinedRuns);

function solveOne<R extends RankedRuns>(problem: FamilyProblem, progress: Progress, method: Method<R>): RunSolution {
  const ranked = new Ranked(problem);
  const runs = method.find(ranked.family);
  const counts = sumsOf(runs, new Int32Array(runs.generators.left.length + 1)).subarray(0, -1);
  progress('Checking', 0);
  certify(method.check(ranked.family, runs, counts, problem.circle !== undefined));
  const { amounts } = problem;
  const limbs = amounts?.limbs.map((limb) => {
    const sums = sumsOf(runs, new Float64Array(counts.length + 1), limb).subarray(0, -1);
    certify(checkSums(runs, sums, limb));
    return sums;
  });
  const { generators, first, last, ring, members } = runs;
  return {
    kind: 'runs',
    size: String(counts.length),
    generators: ranked.intervals(generators),
    first,
    last,
    rings: [ring],
    counts,
    sums: amounts && limbs && { limbs, places: amounts.places },
    members,
  };
}

/** Fills `sums`, which has one place more than there are generators. Without amounts, each run adds 1. */
function sumsOf<Sums extends Int32Array | Float64Array>(
  { first, last, ring }: RankedRuns,
  sums: Sums,
  amounts?: Float64Array,
): Sums {
  let wrapping = 0;
  for (let i = 0; i < first.length; i++) {
    const amount = amounts ? amounts[i] : 1;
    sums[first[i]] += amount;
    sums[last[i] + 1] -= amount;
    if (last[i] < first[i]) wrapping += amount;
  }
  sums[ring[0]] += wrapping;
  sums[ring[1]] -= wrapping;
  return runningSums(sums);
}

/** One solution from those of the tracks. */
function joinedRuns(solutions: readonly RunSolution[], entriesOf: readonly Int32Array[], entries: number): RunSolution {
  const generators = joinedGenerators(solutions.map((own) => own.generators));
  const [first, last, counts] = [entries, entries, generators.from.length].map((length) => new Int32Array(length));
  const model = solutions[0].sums;
  const sums = model && { ...model, limbs: model.limbs.map(() => new Float64Array(counts.length)) };
  const rings: [number, number][] = [];
  let before = 0;
  for (const [track, own] of solutions.entries()) {
    const owned = entriesOf[track];
    for (let i = 0; i < owned.length; i++) {
      first[owned[i]] = before + own.first[i];
      last[owned[i]] = before + own.last[i];
    }
    counts.set(own.counts, before);
    own.sums?.limbs.forEach((limb, i) => sums?.limbs[i].set(limb, before));
    rings.push([before + own.rings[0][0], before + own.rings[0][1]]);
    before += own.counts.length;
  }
  const proofs = solutions.flatMap(({ members }, track) => (members ? [...gather(entriesOf[track], members)] : []));
  const members = solutions[0].members && Int32Array.from(proofs).sort();
  return { kind: 'runs', size: String(counts.length), generators, first, last, rings, counts, sums, members };
}
