import { gather, lowerBound, orderBy, type SweepOrder } from '../sort';
import type { LineAnswer, Watcher } from '../types';
import { exactly } from './arithmetic';
import { reduceWeighted } from './reduce';
import { chooseWeightedWitnesses } from './witnesses';

export function solveWeighted(
  sweep: SweepOrder,
  coordinates: Float64Array,
  weights: readonly bigint[],
  watcher: Watcher,
): Omit<LineAnswer, 'redundancy'> {
  const copies = largestWeights(sweep, weights);
  const largest = weights.reduce((most, weight) => (weight > most ? weight : most), 0n);
  // A reduction takes away copies, so neither F nor S ever counts more than F does at first.
  const bound = 2n * copies.reduce((sum, count) => sum + count, largest + 1n);
  return exactly(bound, (math) => {
    const { generators, reductions } = reduceWeighted(sweep, copies, weights, math, watcher);
    const order = orderBy(generators.right, sweep.ends);
    return {
      generators: {
        left: gather(generators.left, order),
        right: gather(generators.right, order),
        copies: Array.from(order, (i) => generators.copies?.[i] ?? 1n),
      },
      reductions,
      ...chooseWeightedWitnesses({ ...sweep, copies }, reductions, { coordinates, weights }, math),
    };
  });
}

/** The largest weight in each interval, which is how many copies it starts with. */
function largestWeights(sweep: SweepOrder, weights: readonly bigint[]): bigint[] {
  // The points so far that outweigh every later one.
  const peaks: number[] = [];
  let next = 0;
  return Array.from(sweep.right, (right, i) => {
    for (; next < right; next++) {
      while (peaks.length > 0 && weights[peaks[peaks.length - 1]] <= weights[next]) peaks.pop();
      peaks.push(next);
    }
    return weights[peaks[lowerBound(peaks, sweep.left[i])]];
  });
}
