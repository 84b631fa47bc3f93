import type { SweepOrder } from '../sort';
import { Redundancy } from '../types';
import { less, max, pick } from './branchless';
import { Leaf, leavesFor, markStale } from './tree-shape';

/**
 * Sets aside each duplicate, and each union of shorter intervals. Such an interval is a reduction of itself, and
 * taking it first changes nothing else. Of equal intervals the first is kept.
 */
export function dropUnions(sweep: SweepOrder): { kept: SweepOrder; redundancy: Uint8Array } {
  const count = sweep.left.length;
  const redundancy = new Uint8Array(count);
  const index = new Int32Array(count);
  const kept = new Kept(count, sweep.ends);
  for (let i = 0; i < count; i++) {
    const a = sweep.left[i];
    const b = sweep.right[i];
    // A union's last part ends where it does, and so comes just before it in the sweep.
    const sharesRightEnd = i > 0 && sweep.right[i - 1] === b;
    if (sharesRightEnd && sweep.left[i - 1] === a) redundancy[sweep.index[i]] = Redundancy.Duplicate;
    else if (sharesRightEnd && kept.cover(a, b)) redundancy[sweep.index[i]] = Redundancy.Union;
    else index[kept.add(a, b)] = sweep.index[i];
  }
  const cut = (column: Int32Array) => column.subarray(0, kept.count);
  return { kept: { left: cut(kept.left), right: cut(kept.right), index: cut(index), ends: sweep.ends }, redundancy };
}

/** Steps of flat search that cost about as much as keeping the tree up to date for one interval. */
const STEPS_PER_INTERVAL = 16;

/** The intervals kept so far, in sweep order, and a tree over the farthest right end from each left end. */
class Kept {
  readonly left: Int32Array;
  readonly right: Int32Array;
  count = 0;
  private credit = 0;

  private readonly leaves: number;
  private readonly reach: Int32Array;
  /** The farthest reach under a node. */
  private readonly top: Int32Array;
  /** How far a cover must already reach to cross the node without a gap. */
  private readonly need: Int32Array;
  private readonly stale: Uint8Array;

  constructor(capacity: number, ends: number) {
    this.left = new Int32Array(capacity);
    this.right = new Int32Array(capacity);
    this.leaves = leavesFor(ends);
    this.reach = new Int32Array(this.leaves * Leaf.Size);
    this.top = new Int32Array(2 * this.leaves);
    this.need = new Int32Array(2 * this.leaves);
    this.stale = new Uint8Array(2 * this.leaves);
  }

  /** Returns its place. */
  add(a: number, b: number): number {
    this.left[this.count] = a;
    this.right[this.count] = this.reach[a] = b;
    markStale(this.stale, this.leaves + (a >> Leaf.Bits));
    this.credit += STEPS_PER_INTERVAL;
    return this.count++;
  }

  /**
   * Whether the intervals that start at `a` or later cover `[a..b)`. None may end after `b`.
   * The latest few usually decide that. The credit bounds all such searches together, and past it the tree answers.
   */
  cover(a: number, b: number): boolean {
    const { left, right } = this;
    const firstPartEnd = this.reach[a];
    if (firstPartEnd === 0) return false;
    const floor = Math.max(0, this.count - this.credit);
    let coveredFrom = b;
    let i = this.count;
    while (coveredFrom > firstPartEnd && i > floor && right[i - 1] >= coveredFrom) {
      if (left[--i] >= a && left[i] < coveredFrom) coveredFrom = left[i];
    }
    this.credit -= this.count - i;
    return coveredFrom <= firstPartEnd || (i === floor && this.coverByTree(a, b));
  }

  private coverByTree(a: number, b: number): boolean {
    let covered = a;
    for (let x = a; x <= (a | (Leaf.Size - 1)); x++) {
      if (x > covered) return covered === b;
      covered = max(covered, this.reach[x]);
    }
    for (let node = this.leaves + (a >> Leaf.Bits); node > 1 && covered < b; node >>= 1) {
      if (node & 1) continue;
      this.refresh(node + 1);
      if (covered < this.need[node + 1]) return false;
      covered = max(covered, this.top[node + 1]);
    }
    return covered === b;
  }

  private refresh(node: number): void {
    if (this.stale[node] === 0) return;
    this.stale[node] = 0;
    const { top, need, reach } = this;
    if (node < this.leaves) {
      const first = 2 * node;
      const second = first + 1;
      this.refresh(first);
      this.refresh(second);
      top[node] = max(top[first], top[second]);
      need[node] = pick(less(top[first], need[second]), need[second], need[first]);
      return;
    }
    let farthest = 0;
    let needed = 0;
    const start = (node - this.leaves) << Leaf.Bits;
    for (let x = start; x < start + Leaf.Size; x++) {
      needed = pick(less(farthest, x) & less(0, reach[x]), x, needed);
      farthest = max(farthest, reach[x]);
    }
    top[node] = farthest;
    need[node] = needed;
  }
}
