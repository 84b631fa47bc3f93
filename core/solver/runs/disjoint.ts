import { gather, runningSums } from '../sort';
import type { RankedFamily, RankedRuns } from '../types';

/**
 * Cuts at every end, and keeps the stretches that some interval covers. Any family of generators that do not overlap
 * must be cut at those ends, so these are the fewest and the shortest.
 */
export function disjointRuns({ left, right, coordinates }: RankedFamily): RankedRuns {
  const ends = coordinates.length;
  const depths = runningSums(changesOfDepth(left, right, ends));
  const [starts, stops, generatorAt] = [new Int32Array(ends), new Int32Array(ends), new Int32Array(ends)];
  const count = listCovered(depths, starts, stops, generatorAt);
  const generators = { left: starts.subarray(0, count), right: stops.subarray(0, count) };
  return { generators, first: gather(generatorAt, left), last: lastOfEach(generatorAt, right), ring: [0, count] };
}

/** By how much the depth changes at each end. An arc that wraps is there from the start. */
function changesOfDepth(left: Int32Array, right: Int32Array, ends: number): Int32Array {
  const changes = new Int32Array(ends);
  for (let i = 0; i < left.length; i++) {
    changes[left[i]]++;
    changes[right[i] < ends ? right[i] : right[i] - ends]--;
    if (right[i] >= ends) changes[0]++;
  }
  return changes;
}

/** Fills in the stretches that are covered, and for each end the first that starts there or later. Gives their number. */
function listCovered(depths: Int32Array, starts: Int32Array, stops: Int32Array, generatorAt: Int32Array): number {
  let count = 0;
  for (let end = 0; end < depths.length; end++) {
    generatorAt[end] = count;
    starts[count] = end;
    stops[count] = end + 1;
    count += Number(depths[end] > 0);
  }
  return count;
}

function lastOfEach(generatorAt: Int32Array, right: Int32Array): Int32Array {
  const [ends, last] = [generatorAt.length, new Int32Array(right.length)];
  for (let i = 0; i < right.length; i++) last[i] = generatorAt[right[i] > ends ? right[i] - 1 - ends : right[i] - 1];
  return last;
}
