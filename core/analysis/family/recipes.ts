import { checkUnion, checkWeightedParts } from '../../certificate/recipe';
import { certify, type SolvedFamily } from '../types';
import { indexParts, Parts, wholeAt } from './parts';
import { Weights } from './weights';

/**
 * Gives the function from an entry to the indexes of the fewest generators whose union it is, from left to right. With
 * weights they are all the generators inside it. Each recipe is checked before it is given, and none is kept.
 */
export function recipeFinder({
  reading: { problem },
  solution: { generators },
}: SolvedFamily): (entry: number) => number[] {
  const { entries, circle = 0 } = problem;
  const finder = new Parts(indexParts(generators, problem.circle));
  const weights = Weights.of(problem);
  return (entry) => {
    const whole = wholeAt(entries, entry);
    const piece = (generator: number) => {
      const { from, to, track } = wholeAt(generators, generator);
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
