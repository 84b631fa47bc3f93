import { max } from '../line/branchless';
import type { Multiset } from '../types';
import type { Amount, Arithmetic } from './arithmetic';

export const END_OF_LIST = -1;
const BLOCK_BITS = 5;
const BLOCK = 1 << BLOCK_BITS;

/** The current family during a weighted sweep. Equal intervals are held once, with a count. */
export class CountedFamily<T extends Amount> {
  /** For each left end a linked list of cells, the longest interval first. */
  readonly first: Int32Array;
  readonly next: number[] = [];
  readonly right: number[] = [];
  readonly count: T[] = [];
  /** The coverage of x is the sum of this over the ends after x. */
  readonly change: { [end: number]: T };
  /** How many intervals start at each end. No end before `crowded` has more than its point weighs. */
  private readonly starting: { [end: number]: T };
  private crowded = 0;
  private free = END_OF_LIST;
  /** The right end of each list's first cell, or 0; and for each block of lists, a bound on that. */
  private readonly farthest: Int32Array;
  private readonly blockBound: Int32Array;

  constructor(
    private readonly weights: readonly T[],
    private readonly math: Arithmetic<T>,
  ) {
    const ends = weights.length;
    this.starting = math.zeros(ends);
    this.first = new Int32Array(ends).fill(END_OF_LIST);
    this.farthest = new Int32Array(ends + BLOCK);
    this.blockBound = new Int32Array((ends >> BLOCK_BITS) + 1);
    this.change = math.zeros(ends);
  }

  add(left: number, right: number, count: T): void {
    this.insert(left, right, count);
    this.cover(left, right, count);
    this.blockBound[left >> BLOCK_BITS] = right;
    if (left < this.crowded && this.starting[left] > this.weights[left]) this.crowded = left;
  }

  /** The first end at which a bad interval could start, or v if there is none before that. */
  firstCrowded(v: number): number {
    while (this.crowded < v && this.starting[this.crowded] <= this.weights[this.crowded]) this.crowded++;
    return this.crowded;
  }

  /** The left ends of the maximal intervals inside the bad interval `[u..v)`. */
  maximalLeftEnds(u: number, v: number): number[] {
    const { farthest, blockBound } = this;
    const maximal: number[] = [];
    for (let block = u >> BLOCK_BITS, reach = u; reach < v; block++) {
      if (blockBound[block] <= reach) continue;
      let bound = 0;
      for (let left = block * BLOCK; left < (block + 1) * BLOCK; left++) {
        bound = max(bound, farthest[left]);
        if (farthest[left] <= reach || left < u) continue;
        reach = farthest[left];
        maximal.push(left);
      }
      blockBound[block] = bound;
    }
    return maximal;
  }

  /** The fewest copies of any maximal interval, or `limit` if that is less. */
  fewestCopies(maximal: readonly number[], limit: T): T {
    for (const left of maximal) {
      const count = this.count[this.first[left]];
      if (count < limit) limit = count;
    }
    return limit;
  }

  reduce(maximal: readonly number[], amount: T): void {
    const { math, first, next, count } = this;
    let previousRight = 0;
    for (const left of maximal) {
      const cell = first[left];
      const right = this.right[cell];
      count[cell] = math.subtract(count[cell], amount);
      if (count[cell] <= math.zero) {
        first[left] = next[cell];
        this.farthest[left] = next[cell] === END_OF_LIST ? 0 : this.right[next[cell]];
        next[cell] = this.free;
        this.free = cell;
      }
      // Where a weight is 0, two maximal intervals may only touch.
      if (previousRight > left) this.insert(left, previousRight, amount);
      previousRight = right;
    }
    this.cover(maximal[0], previousRight, math.subtract(math.zero, amount));
  }

  /** The intervals that start in `[u..v)`, by left end. */
  read(u: number, v: number): Required<Multiset> {
    const [lefts, rights, copies]: [number[], number[], bigint[]] = [[], [], []];
    for (let left = u; left < v; left++) {
      for (let cell = this.first[left]; cell !== END_OF_LIST; cell = this.next[cell]) {
        lefts.push(left);
        rights.push(this.right[cell]);
        copies.push(BigInt(this.count[cell]));
      }
    }
    return { left: new Int32Array(lefts), right: new Int32Array(rights), copies };
  }

  private cover(left: number, right: number, amount: T): void {
    const { change, math } = this;
    change[right] = math.add(change[right], amount);
    change[left] = math.subtract(change[left], amount);
    this.starting[left] = math.add(this.starting[left], amount);
  }

  private insert(left: number, right: number, count: T): void {
    const { first, next } = this;
    let before = END_OF_LIST;
    let after = first[left];
    for (; after !== END_OF_LIST && this.right[after] > right; after = next[after]) before = after;
    if (after !== END_OF_LIST && this.right[after] === right) {
      this.count[after] = this.math.add(this.count[after], count);
      return;
    }
    const cell = this.free === END_OF_LIST ? next.length : this.free;
    if (cell === this.free) this.free = next[cell];
    next[cell] = after;
    this.right[cell] = right;
    this.count[cell] = count;
    if (before === END_OF_LIST) {
      first[left] = cell;
      this.farthest[left] = right;
    } else next[before] = cell;
  }
}
