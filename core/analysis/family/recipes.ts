import { checkUnion, checkWeightedParts } from '../../certificate/recipe';
import { partsOfRun, namesOfRun } from '../runs/recipes';
import { certify, type SolvedFamily } from '../types';
import { indexParts, Parts, intervalAt } from './parts';
import { generatorName } from './vocabulary';
import { Weights } from './weights';

/** For an entry, its generators from left to right. No recipe is kept. */
export interface RecipeFinder {
  readonly parts: (entry: number) => number[];
  /** A long run is one name, such as `g3-g17`. */
  readonly names: (entry: number) => string[];
}

export function recipeFinder(solved: SolvedFamily): RecipeFinder {
  const { solution } = solved;
  if (solution.kind === 'runs') {
    const withRuns = { ...solved, solution };
    return { parts: (entry) => partsOfRun(withRuns, entry), names: (entry) => namesOfRun(withRuns, entry) };
  }
  const parts = unionFinder(solved);
  return { parts, names: (entry) => parts(entry).map(generatorName) };
}

/** The fewest generators whose union an entry is, or with weights all those inside it. Each recipe is checked first. */
function unionFinder({ reading: { problem }, solution: { generators } }: SolvedFamily): RecipeFinder['parts'] {
  const { entries, circle = 0 } = problem;
  const finder = new Parts(indexParts(generators, problem.circle));
  const weights = Weights.of(problem);
  return (entry) => {
    const whole = intervalAt(entries, entry);
    const piece = (generator: number) => {
      const { from, to, track } = intervalAt(generators, generator);
      const turn = from < whole.from ? circle : 0;
      return { from: from + turn, to: to + turn, track };
    };
    const parts = [...(weights ? finder.all(whole) : finder.fewest(whole))].reverse();
    if (weights) {
      const counted = parts.map((part) => ({
        ...piece(part),
        copies: weights.unitsOf(generators.copies?.[part] ?? '1'),
      }));
      certify(checkWeightedParts(whole, counted, weights.within(whole.from, whole.to)));
    } else certify(checkUnion(whole, parts.map(piece)));
    return parts;
  };
}
