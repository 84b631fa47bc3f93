import { reduce } from './line/reduce';
import { dropUnions } from './line/unions';
import { chooseWitnesses } from './line/witnesses';
import { sweepOrder } from './sort';
import type { LineSolution, RankedFamily, Reduction, Watcher } from './types';
import { replayWeighted, solveWeighted } from './weighted/solve';

/** A minimum generating family and a maximum irredundant subfamily, by Franzblau and Kleitman's algorithm. */
export function solveLine(family: RankedFamily, watcher: Watcher = {}): LineSolution {
  const { coordinates, weights } = family;
  const { kept, redundancy } = dropUnions(sweepOrder(family, coordinates.length));
  if (weights) return { ...solveWeighted(kept, coordinates, weights, watcher), redundancy };
  const { generators, reductions } = reduce(kept, watcher);
  return { generators, reductions, redundancy, ...chooseWitnesses(kept, reductions, coordinates) };
}

/** Shows every reduction of S in the published order, in which duplicates and unions wait for their turn. */
export function replayReductions(family: RankedFamily, reduction: (reduction: Reduction) => void): void {
  const sweep = sweepOrder(family, family.coordinates.length);
  if (family.weights) replayWeighted(sweep, family.weights, { reduction });
  else reduce(sweep, { reduction });
}
