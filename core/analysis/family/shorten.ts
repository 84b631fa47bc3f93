import { checkOtherGenerators } from '../../certificate/other-generators';
import type { Search } from '../../solver/shortest/search';
import { shortestGenerators } from '../../solver/shortest/solve';
import { Redundancy } from '../../solver/types';
import { decimalOf, subtract, unitsAt } from '../../text';
import { certify, type FamilyProblem, type Progress, type WitnessedSolution } from '../types';
import { Ranked } from './ranked';

/** The same solution with the shortest generators that can be found, which are checked as the first were. */
export function shortened(
  problem: FamilyProblem,
  plain: Ranked,
  solution: WitnessedSolution,
  search: Search,
  progress: Progress,
): WitnessedSolution {
  // A generator may do best to end where the weight changes.
  const ranked = problem.weights ? new Ranked(problem, { atWeightChanges: true }) : plain;
  const { family } = ranked;
  const isKept = (_: number, i: number) => solution.redundancy[i] === Redundancy.None;
  const isCircle = problem.circle !== undefined;
  const isPlainLine = !isCircle && !problem.weights;
  const { generators, isProved } = shortestGenerators(
    {
      family: isPlainLine
        ? family
        : { ...family, left: family.left.filter(isKept), right: family.right.filter(isKept) },
      known: () => ranked.ranksOf(solution.generators),
      isCircle,
      lengthsOf: (first, count) => exactLengths(ranked, first, count),
    },
    search,
    { progress: (fraction) => progress('Solving', fraction) },
  );
  progress('Checking', 0);
  const size = ranked.weights?.unitsOf(solution.size) ?? BigInt(solution.size);
  certify(checkOtherGenerators(family, generators, size, isCircle));
  return {
    ...solution,
    generators: ranked.intervals(generators),
    shortening: { published: solution.generators, isProved },
  };
}

function exactLengths(ranked: Ranked, first: number, count: number): bigint[] {
  const ends = Array.from({ length: count + 1 }, (_, i) => decimalOf(ranked.coordinate(first + i)));
  const places = ends.reduce((most, end) => Math.max(most, end.places), 0);
  return ends.slice(1).map((end, i) => unitsAt(subtract(end, ends[i]), places));
}
