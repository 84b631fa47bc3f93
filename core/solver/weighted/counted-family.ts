import { lowerBound } from '../sort';
import type { Multiset } from '../types';
import type { Amount, Arithmetic } from './arithmetic';

/** The current family during a weighted sweep. Equal intervals are held once, with a count. */
export class CountedFamily<T extends Amount> {
  /** For each left end, the right ends in ascending order, and how many copies there are of each. */
  readonly rights: number[][];
  readonly counts: T[][];
  /** The last of `rights`, or 0. */
  private readonly farthest: Int32Array;

  constructor(
    ends: number,
    private readonly math: Arithmetic<T>,
  ) {
    this.rights = Array.from({ length: ends }, () => []);
    this.counts = Array.from({ length: ends }, () => []);
    this.farthest = new Int32Array(ends);
  }

  add(left: number, right: number, count: T): void {
    const at = lowerBound(this.rights[left], right);
    if (at < this.rights[left].length && this.rights[left][at] === right) {
      this.counts[left][at] = this.math.add(this.counts[left][at], count);
    } else {
      this.rights[left].splice(at, 0, right);
      this.counts[left].splice(at, 0, count);
      this.farthest[left] = Math.max(this.farthest[left], right);
    }
  }

  /** The left ends of the maximal intervals inside the bad interval `[u..v)`. */
  maximalLeftEnds(u: number, v: number): number[] {
    const { farthest } = this;
    const maximal: number[] = [];
    for (let left = u, reach = u; reach < v; left++) {
      if (farthest[left] <= reach) continue;
      reach = farthest[left];
      maximal.push(left);
    }
    return maximal;
  }

  /** The fewest copies of any maximal interval, or `limit` if that is less. */
  fewestCopies(maximal: readonly number[], limit: T): T {
    for (const left of maximal) {
      const count = this.counts[left][this.counts[left].length - 1];
      if (count < limit) limit = count;
    }
    return limit;
  }

  reduce(maximal: readonly number[], amount: T): void {
    let previousRight = 0;
    for (const left of maximal) {
      const [rights, counts] = [this.rights[left], this.counts[left]];
      const right = this.farthest[left];
      counts[counts.length - 1] = this.math.subtract(counts[counts.length - 1], amount);
      if (counts[counts.length - 1] <= this.math.zero) {
        rights.pop();
        counts.pop();
        this.farthest[left] = rights.at(-1) ?? 0;
      }
      // Where a weight is 0, two maximal intervals may only touch.
      if (previousRight > left) this.add(left, previousRight, amount);
      previousRight = right;
    }
  }

  /** The intervals that start in `[u..v)`, by left end. */
  read(u: number, v: number): Multiset {
    const rights = this.rights.slice(u, v);
    return {
      left: Int32Array.from(rights.flatMap((list, offset) => list.map(() => u + offset))),
      right: Int32Array.from(rights.flat()),
      copies: this.counts.slice(u, v).flatMap((list) => list.map((count) => BigInt(count))),
    };
  }
}
