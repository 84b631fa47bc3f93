import { Leaf, leavesFor, markStale } from '../line/tree-shape';
import type { Amount, Arithmetic } from './arithmetic';

/** Finds the last point whose coverage does not exceed its weight, in O(log m). */
export class Surplus<T extends Amount> {
  /** The coverage of x, less its weight, is the sum of this over the ends after x. */
  private readonly change: { [end: number]: T };
  private readonly leaves: number;
  /** For each node, the sum of the changes under it, and their least sum from some end to the node's last. */
  private readonly sum: { [node: number]: T };
  private readonly least: { [node: number]: T };
  private readonly stale: Uint8Array;

  constructor(
    private readonly weights: readonly T[],
    private readonly math: Arithmetic<T>,
  ) {
    this.leaves = leavesFor(weights.length);
    this.change = math.zeros(this.leaves * Leaf.Size);
    for (let end = 1; end < weights.length; end++) this.change[end] = math.subtract(weights[end], weights[end - 1]);
    this.sum = math.zeros(2 * this.leaves);
    this.least = math.zeros(2 * this.leaves);
    this.stale = new Uint8Array(2 * this.leaves).fill(1);
  }

  add(left: number, right: number, amount: T): void {
    const { change, math } = this;
    change[right] = math.add(change[right], amount);
    change[left] = math.subtract(change[left], amount);
    markStale(this.stale, this.leaves + (left >> Leaf.Bits));
    markStale(this.stale, this.leaves + (right >> Leaf.Bits));
  }

  /** Nothing may be covered after `frontier`. Gives -1 if there is no such point before it. */
  lastThinPoint(frontier: number): number {
    const { math, sum, least } = this;
    let surplus = math.subtract(math.zero, this.weights[frontier]);
    for (let end = frontier; end >= (frontier & -Leaf.Size); end--) {
      surplus = math.add(surplus, this.change[end]);
      if (surplus <= math.zero) return end - 1;
    }

    const holdsOne = (node: number) => {
      this.refresh(node);
      if (math.add(surplus, least[node]) <= math.zero) return true;
      surplus = math.add(surplus, sum[node]);
      return false;
    };
    let node = this.leaves + (frontier >> Leaf.Bits);
    while (node > 1 && !(node % 2 === 1 && holdsOne(node - 1))) node >>= 1;
    if (node <= 1) return -1;
    for (node--; node < this.leaves;) node = 2 * node + Number(holdsOne(2 * node + 1));
    for (let end = (node - this.leaves + 1) * Leaf.Size - 1; ; end--) {
      surplus = math.add(surplus, this.change[end]);
      if (surplus <= math.zero) return end - 1;
    }
  }

  private refresh(node: number): void {
    if (this.stale[node] === 0) return;
    this.stale[node] = 0;
    const { math, sum, least } = this;
    if (node < this.leaves) {
      const [first, second] = [2 * node, 2 * node + 1];
      this.refresh(first);
      this.refresh(second);
      sum[node] = math.add(sum[first], sum[second]);
      const across = math.add(sum[second], least[first]);
      least[node] = across < least[second] ? across : least[second];
      return;
    }
    const start = (node - this.leaves) * Leaf.Size;
    let total = this.change[start + Leaf.Size - 1];
    let lowest = total;
    for (let end = start + Leaf.Size - 2; end >= start; end--) {
      total = math.add(total, this.change[end]);
      if (total < lowest) lowest = total;
    }
    sum[node] = total;
    least[node] = lowest;
  }
}
