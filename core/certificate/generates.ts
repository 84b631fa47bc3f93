import { grouping, type Flaw, type Spans } from './claim';

/** Checks that each interval is the union of the generators inside it. */
export function checkGenerates(family: Spans, generators: Spans, ends: number): Flaw {
  const [first] = nonUnions(family, generators, ends);
  return first && `the interval on ends ${first[0]} and ${first[1]} is not a union of generators`;
}

/**
 * The intervals that are not the union of the generators inside them, in O(m log m). Going through the right ends b,
 * each point is marked with the largest left end of a generator that holds it and ends by b. Then `[a..b)` is such a
 * union exactly when none of its marks is less than a.
 */
export function nonUnions(family: Spans, generators: Spans, ends: number): [left: number, right: number][] {
  const found: [number, number][] = [];
  const given = grouping(generators.right, ends, generators.left);
  const wanted = grouping(family.right, ends, family.left);
  const marks = new Marks(ends);
  // For each left end, the right end of the latest generator that starts there.
  const latest = new Int32Array(ends);
  // Equivalent mutant `b <= ends`: nothing ends past the last end.
  for (let b = 1; b < ends; b++) {
    for (let g = given.start[b]; g < given.start[b + 1]; g++) {
      marks.raise(given.values[g], b);
      latest[given.values[g]] = b;
    }
    for (let f = wanted.start[b]; f < wanted.start[b + 1]; f++) {
      const a = wanted.values[f];
      // Equivalent mutant `false`: the marks give the same answer, more slowly.
      const isGenerator = latest[a] === b;
      if (!isGenerator && !marks.allReach(a, b)) found.push([a, b]);
    }
  }
  return found;
}

const UNMARKED = -1;

/**
 * A binary tree over the points: node i has the children 2i and 2i + 1, and point x is the node `size` + x. Each node
 * holds a number that no mark under it is less than, so the check can never pass wrongly. For the largest nodes inside
 * `[a..b)`, that number is at least a whenever all their marks are.
 */
class Marks {
  private readonly least: Int32Array;

  constructor(private readonly size: number) {
    this.least = new Int32Array(2 * size).fill(UNMARKED);
  }

  /** Raises to a the marks of the points of `[a..b)`. No point from b on may have a mark yet. */
  raise(a: number, b: number): void {
    const { least, size } = this;
    for (let low = size + a, high = size + b; low < high; low = half(low + 1), high = half(high)) {
      least[low] = Math.max(least[low], a);
      least[high - 1] = Math.max(least[high - 1], a);
    }
    // The nodes over point a learn from their children, as far up as they end by b.
    for (let node = half(size + a), high = half(size + b); node < high; node = half(node), high = half(high)) {
      least[node] = Math.max(least[node], Math.min(least[2 * node], least[2 * node + 1]));
    }
  }

  /** Whether each point of `[a..b)` has a mark of at least a. */
  allReach(a: number, b: number): boolean {
    const { least, size } = this;
    for (let low = size + a, high = size + b; low < high; low = half(low + 1), high = half(high)) {
      if (isOdd(low) && least[low] < a) return false;
      if (isOdd(high) && least[high - 1] < a) return false;
    }
    return true;
  }
}

function half(node: number): number {
  return node >> 1;
}

function isOdd(node: number): boolean {
  // Equivalent mutant `true`: the other nodes on those two paths are marked too.
  return node % 2 === 1;
}
