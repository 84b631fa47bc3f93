import { solveLine } from './solve-line';
import { gather, orderBy } from './sort';
import type { RankedSolution, Intervals, RankedFamily, Watcher } from './types';

/**
 * Arcs on the ranks of their ends around a circle of n = `coordinates.length` ends.
 * Each has `left` < n and `left` < `right` < `left` + n, so an arc that wraps has `right` ≥ n.
 */
export interface RankedCircle extends RankedFamily {
  readonly circumference: number;
}

export const TURNS = 7;
/** No reduction that the ends of seven turns cut off can touch an interval that starts in this one. */
export const MIDDLE_TURN = 3;

/**
 * Answers for a circle, the cheapest first. Only its certificate says that one is optimal. Five turns nearly always
 * serve, and docs/proofs/circles.md proves that without weights one of the other two does.
 */
export function* candidatesFor(circle: RankedCircle, watcher: Watcher = {}): Generator<RankedSolution> {
  yield readOff(circle, solveLine(unroll(circle, 5), watcher), 2, 2);
  yield bySevenTurns(circle, watcher);
  yield byMirrorImage(circle, watcher);
}

export function bySevenTurns(circle: RankedCircle, watcher: Watcher = {}): RankedSolution {
  return readOff(circle, solveLine(sevenTurns(circle), watcher), MIDDLE_TURN, MIDDLE_TURN + 1);
}

/** Every copy of an arc that lies wholly inside seven turns. Only the last turn lacks any. */
export function sevenTurns(circle: RankedCircle): RankedFamily {
  const line = unroll(circle, TURNS);
  const isInside = (_: number, i: number) => line.right[i] <= TURNS * circle.coordinates.length;
  return { ...line, left: line.left.filter(isInside), right: line.right.filter(isInside) };
}

export function byMirrorImage(circle: RankedCircle, watcher: Watcher = {}): RankedSolution {
  const { coordinates, circumference, weights } = circle;
  const n = coordinates.length;
  const image = {
    ...mirrored(circle, n),
    coordinates: coordinates.map((_, end) => (end === 0 ? -coordinates[0] : circumference - coordinates[n - end])),
    circumference,
    weights: weights?.toReversed(),
  };
  const { generators, members, witnesses, redundancy } = bySevenTurns(image, watcher);
  const { left, right } = mirrored(generators, n);
  const { copies } = generators;
  const order = orderBy(right, 2 * n, orderBy(left, n));
  return {
    generators: {
      left: gather(left, order),
      right: gather(right, order),
      copies: copies && Array.from(order, (i) => copies[i]),
    },
    members: members.toReversed(),
    witnesses: witnesses.map((x) => n - 1 - x).reverse(),
    redundancy,
  };
}

/** End e goes to n - e, and so point x to n - 1 - x. */
function mirrored({ left, right }: Intervals, n: number): Intervals {
  const starts = right.map((end) => (2 * n - end) % n);
  return { left: starts, right: starts.map((start, i) => start + right[i] - left[i]) };
}

/** From the answer for an unrolled line: the generators that start in one turn, and the witnesses that lie in one. */
function readOff(
  circle: RankedCircle,
  line: RankedSolution,
  generatorTurn: number,
  witnessTurn: number,
): RankedSolution {
  const n = circle.coordinates.length;
  const count = circle.left.length;
  const inTurn = (points: Int32Array, turn: number) => {
    const found: number[] = [];
    for (let i = 0; i < points.length; i++) if (points[i] >= turn * n && points[i] < (turn + 1) * n) found.push(i);
    return Int32Array.from(found);
  };

  const generators = inTurn(line.generators.left, generatorTurn);
  const { copies } = line.generators;
  // Listed by witness: on a circle no order is better than another.
  const found = inTurn(line.witnesses, witnessTurn);
  const witnesses = gather(line.witnesses, found).map((x) => x - witnessTurn * n);
  const order = orderBy(witnesses, n);
  return {
    generators: {
      left: gather(line.generators.left, generators).map((end) => end - generatorTurn * n),
      right: gather(line.generators.right, generators).map((end) => end - generatorTurn * n),
      copies: copies && Array.from(generators, (i) => copies[i]),
    },
    members: gather(line.members, gather(found, order)).map((copy) => copy % count),
    witnesses: gather(witnesses, order),
    redundancy: line.redundancy.slice(generatorTurn * count, (generatorTurn + 1) * count),
  };
}

function unroll(circle: RankedCircle, turns: number): RankedFamily {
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
