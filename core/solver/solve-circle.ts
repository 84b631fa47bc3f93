import { solveLine } from './solve-line';
import { gather, orderBy } from './sort';
import type { Answer, RankedFamily, Watcher } from './types';

/**
 * Arcs on the ranks of their ends around a circle of n = `coordinates.length` ends.
 * Each has `left` < n and `left` < `right` < `left` + n, so an arc that wraps has `right` ≥ n.
 */
export interface RankedCircle extends RankedFamily {
  readonly circumference: number;
}

/**
 * Unrolls the circle into an odd number of turns, solves that line, and reads off the generators that start in the
 * middle turn and the witnesses that lie in it. This is a candidate: only its certificate says that it is optimal.
 */
export function solveByUnrolling(circle: RankedCircle, turns: number, watcher: Watcher = {}): Answer {
  const n = circle.coordinates.length;
  const count = circle.left.length;
  const line = solveLine(unroll(circle, turns), watcher);

  const middle = turns >> 1;
  const inMiddleTurn = (points: Int32Array) => {
    const found: number[] = [];
    for (let i = 0; i < points.length; i++) if (points[i] >= middle * n && points[i] < (middle + 1) * n) found.push(i);
    return Int32Array.from(found);
  };
  const generators = inMiddleTurn(line.generators.left);
  const { copies } = line.generators;
  // Listed by witness: on a circle no order is better than another.
  const found = inMiddleTurn(line.witnesses);
  const witnesses = gather(line.witnesses, found).map((x) => x - middle * n);
  const order = orderBy(witnesses, n);
  return {
    generators: {
      left: gather(line.generators.left, generators).map((end) => end - middle * n),
      right: gather(line.generators.right, generators).map((end) => end - middle * n),
      copies: copies && Array.from(generators, (i) => copies[i]),
    },
    members: gather(line.members, gather(found, order)).map((copy) => copy % count),
    witnesses: gather(witnesses, order),
    redundancy: line.redundancy.slice(middle * count, (middle + 1) * count),
  };
}

export function unroll(circle: RankedCircle, turns: number): RankedFamily {
  const n = circle.coordinates.length;
  const count = circle.left.length;
  const [left, right] = [new Int32Array(turns * count), new Int32Array(turns * count)];
  for (let turn = 0; turn < turns; turn++) {
    for (let i = 0; i < count; i++) {
      left[turn * count + i] = circle.left[i] + turn * n;
      right[turn * count + i] = circle.right[i] + turn * n;
    }
  }
  // One turn more, for the arcs of the last turn to end in.
  const coordinates = new Float64Array((turns + 1) * n);
  for (let turn = 0; turn <= turns; turn++) {
    for (let end = 0; end < n; end++)
      coordinates[turn * n + end] = circle.coordinates[end] + turn * circle.circumference;
  }
  const { weights } = circle;
  return { left, right, coordinates, weights: weights && Array.from(coordinates, (_, x) => weights[x % n]) };
}
