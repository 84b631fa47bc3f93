import { gather, lowerBound, orderBy, type SweepOrder } from '../sort';
import type { LineSolution, Watcher } from '../types';
import { exactly } from './arithmetic';
import { merged, onlyWhere, picked, reduceLevelStretches, type CountedSweep } from './level-stretches';
import { reduceWeighted } from './reduce';
import { chooseWeightedWitnesses } from './witnesses';

export function solveWeighted(
  sweep: SweepOrder,
  coordinates: Float64Array,
  weights: readonly bigint[],
  watcher: Watcher,
): Omit<LineSolution, 'redundancy'> {
  const family = counting(sweep, weights);
  const level = reduceLevelStretches(family, weights);
  return exactly(boundFor(family, weights), (math) => {
    const amounts = weights.map((weight) => math.of(weight));
    const { generators, reductions: rest } = reduceWeighted(level.family, amounts, math, watcher);
    const reductions = merged(level.reductions, rest, sweep.ends);
    const order = orderBy(generators.right, sweep.ends);
    return {
      generators: {
        left: gather(generators.left, order),
        right: gather(generators.right, order),
        copies: picked(generators.copies, order),
      },
      reductions,
      ...chooseWeightedWitnesses(family, reductions, { coordinates, weights: amounts }, math),
    };
  });
}

/** Makes every reduction in the order of the sweep, for a watcher. */
export function replayWeighted(sweep: SweepOrder, weights: readonly bigint[], watcher: Watcher): void {
  const family = counting(sweep, weights);
  exactly(boundFor(family, weights), (math) =>
    reduceWeighted(
      family,
      weights.map((weight) => math.of(weight)),
      math,
      watcher,
    ),
  );
}

function counting(sweep: SweepOrder, weights: readonly bigint[]): CountedSweep {
  const copies = largestWeights(sweep, weights);
  return onlyWhere({ ...sweep, copies }, (i) => copies[i] > 0n);
}

/** A reduction takes away copies, so neither F nor S ever counts more than F does at first. */
function boundFor({ copies }: CountedSweep, weights: readonly bigint[]): bigint {
  const largest = weights.reduce((most, weight) => (weight > most ? weight : most), 0n);
  return 4n * copies.reduce((sum, count) => sum + count, largest + 1n);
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
