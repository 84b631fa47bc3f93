import { orderBy } from '../sort';
import type { Intervals } from '../types';

/**
 * For each point x at which the answer for the family cut off after x grows, the part from x on of the interval that
 * holds x and starts last. They come from left to right. docs/proofs/shortest.md has the recurrence.
 */
export function tailsOf(family: Intervals, reductions: Intervals, ends: number): Intervals {
  const size = family.left.length - reductions.left.length;
  const tails = { left: new Int32Array(size), right: new Int32Array(size) };
  const byRight = orderBy(family.right, ends);
  const byLeft = orderBy(family.left, ends, byRight.toReversed());
  const reductionsByRight = orderBy(reductions.right, ends);
  const counts = new WitnessCounts(ends);
  // The intervals that have started. On top is the one that started last, and of several the shortest.
  const started = new Int32Array(byLeft.length);
  let [depth, found, nextStart, nextEnd, nextReduction] = [0, 0, 0, 0, 0];
  for (let x = 0; x < ends; x++) {
    for (; nextEnd < byRight.length && family.right[byRight[nextEnd]] === x; nextEnd++)
      counts.addUpTo(family.left[byRight[nextEnd]], 1);
    for (
      ;
      nextReduction < reductionsByRight.length && reductions.right[reductionsByRight[nextReduction]] === x;
      nextReduction++
    )
      counts.addUpTo(reductions.left[reductionsByRight[nextReduction]], -1);
    counts.append(found);

    while (nextStart < byLeft.length && family.left[byLeft[nextStart]] === x) started[depth++] = byLeft[nextStart++];
    while (depth > 0 && family.right[started[depth - 1]] <= x) depth--;
    if (depth === 0) continue;
    const holder = started[depth - 1];
    if (family.left[holder] < x && counts.mostUpTo(family.left[holder]) < found) continue;
    tails.left[found] = x;
    tails.right[found++] = family.right[holder];
  }
  return tails;
}

/**
 * For each end u so far: the most witnesses before u, plus the answer for the intervals that have ended and start at u
 * or later. It is a binary tree, of which only the nodes that have all their leaves are kept up to date.
 */
class WitnessCounts {
  private readonly leaves: number;
  /** What has been added at the leaves under a node. */
  private readonly added: Int32Array;
  /** The most, over the leaves under a node, of a leaf's first value less what has been added left of it in that node. */
  private readonly best: Int32Array;
  private total = 0;
  private count = 0;

  constructor(ends: number) {
    this.leaves = 2 ** Math.ceil(Math.log2(ends + 1));
    this.added = new Int32Array(2 * this.leaves);
    this.best = new Int32Array(2 * this.leaves);
  }

  append(value: number): void {
    let node = this.leaves + this.count++;
    this.best[node] = value;
    for (; node & 1; node >>= 1) this.join(node >> 1);
  }

  addUpTo(u: number, amount: number): void {
    this.total += amount;
    this.added[this.leaves + u] += amount;
    for (let node = (this.leaves + u) >> 1, open = (this.leaves + this.count) >> 1; node < open; node >>= 1, open >>= 1)
      this.join(node);
  }

  mostUpTo(u: number): number {
    const { added, best } = this;
    let most = best[this.leaves + u];
    for (let node = this.leaves + u; node > 1; node >>= 1) {
      if (node & 1) most = Math.max(best[node - 1], most - added[node - 1]);
    }
    return most + this.total;
  }

  private join(node: number): void {
    const { added, best } = this;
    added[node] = added[2 * node] + added[2 * node + 1];
    best[node] = Math.max(best[2 * node], best[2 * node + 1] - added[2 * node]);
  }
}
