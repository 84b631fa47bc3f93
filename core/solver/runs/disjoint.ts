import type { RankedFamily, RankedRuns } from '../types';

/**
 * Cuts at every end, and keeps the stretches that some interval covers. Any family of generators that do not overlap
 * must be cut at those ends, so these are the fewest and the shortest.
 */
export function disjointRuns({ left, right, coordinates }: RankedFamily): RankedRuns {
  const ends = coordinates.length;
  // By how much the depth changes at each end. An arc that wraps is there from the start.
  const change = new Int32Array(ends);
  let depth = 0;
  for (let i = 0; i < left.length; i++) {
    change[left[i]]++;
    change[right[i] < ends ? right[i] : right[i] - ends]--;
    if (right[i] >= ends) depth++;
  }
  const starts = new Int32Array(ends);
  const generatorAt = new Int32Array(ends);
  let count = 0;
  for (let end = 0; end < ends; end++) {
    depth += change[end];
    generatorAt[end] = count;
    if (depth > 0) starts[count++] = end;
  }
  const [first, last] = [new Int32Array(left.length), new Int32Array(left.length)];
  for (let i = 0; i < left.length; i++) {
    first[i] = generatorAt[left[i]];
    last[i] = generatorAt[right[i] > ends ? right[i] - 1 - ends : right[i] - 1];
  }
  const generators = { left: starts.subarray(0, count), right: new Int32Array(count) };
  for (let g = 0; g < count; g++) generators.right[g] = starts[g] + 1;
  return { generators, first, last, ring: [0, count] };
}
