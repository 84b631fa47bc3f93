import { less, max, min, pick } from './branchless';
import { Leaf, StaleNodes } from './tree-shape';

/*
 * To test `[u..v)`, walk the filled slots from u's on, keeping the two farthest reaches r1 ≥ r2, both u at first.
 * The walk is stuck at a slot whose left end is past r2. The interval is bad when the walk ends with r2 = v.
 *
 * Six numbers say all that a run of slots does to any such walk, and two neighbours' numbers give their parent's:
 */
const enum Field {
  /** The two farthest right ends in the run. */
  Top1,
  Top2,
  /** The least r1 and r2 with which a walk can enter the run and not get stuck. */
  Need1,
  Need2,
  /**
   * r1 and r2 at the end of the run for its best start: the leftmost slot from which a walk does not get stuck in the
   * run. It passes every later start with reaches at least as far, so if any start succeeds, this one does.
   */
  Best1,
  Best2,
  Count,
}
const NO_START = -1;

/** A tree of summaries over the slots, which finds the rightmost start of a bad interval in O(log m). */
export class SlotSummaries {
  private readonly nodes: Int32Array;
  private readonly stale: StaleNodes;

  constructor(
    private readonly left: Int32Array,
    private readonly right: Int32Array,
    private readonly leaves: number,
  ) {
    this.nodes = new Int32Array(2 * leaves * Field.Count);
    this.stale = new StaleNodes(leaves);
    for (let at = 0; at < this.nodes.length; at += Field.Count)
      this.nodes[at + Field.Best1] = this.nodes[at + Field.Best2] = NO_START;
  }

  /** The farthest right end under a node, as of its last refresh. */
  top(node: number): number {
    return this.nodes[node * Field.Count + Field.Top1];
  }

  slotChanged(slot: number): void {
    this.stale.add(this.leaves + (slot >> Leaf.Bits));
  }

  /** For a node whose slots changed in a way that keeps its needs and its best start. */
  setReaches(node: number, top1: number, top2: number, best1: number, best2: number): void {
    const at = node * Field.Count;
    this.nodes[at + Field.Top1] = top1;
    this.nodes[at + Field.Top2] = top2;
    this.nodes[at + Field.Best1] = best1;
    this.nodes[at + Field.Best2] = best2;
    this.stale.add(node >> 1);
  }

  /** The best start among the slots `[start..end)`, of which one at least is filled. */
  bestStart(start: number, end: number): number {
    let best = start;
    for (let slot = start, r1 = NO_START, r2 = NO_START; slot < end; slot++) {
      const b = this.right[slot];
      if (b === 0) continue;
      if (r2 < this.left[slot]) {
        best = slot;
        r1 = r2 = this.left[slot];
      }
      r2 = max(r2, min(r1, b));
      r1 = max(r1, b);
    }
    return best;
  }

  /**
   * The last slot from which a walk ends with r2 = v, or -1.
   * `beforeEntering` is told of each node before what lies under it is read.
   */
  lastBadStart(v: number, owner: { beforeEntering(node: number): void }): number {
    const { nodes, left, right } = this;
    this.refresh();
    if (nodes[Field.Count + Field.Best2] < v) return -1;

    // Invariant: the start lies under `node`, and its walk must leave `node` with r1 ≥ need1 and r2 ≥ need2.
    let need1 = v;
    let need2 = v;
    let node = 1;
    for (owner.beforeEntering(node); node < this.leaves; owner.beforeEntering(node)) {
      node = 2 * node + 1;
      const at = node * Field.Count;
      if (nodes[at + Field.Best1] >= need1 && nodes[at + Field.Best2] >= need2) continue;
      const top1 = nodes[at + Field.Top1];
      need1 = Math.max(nodes[at + Field.Need1], top1 < need1 ? need1 : 0, nodes[at + Field.Top2] < need2 ? need2 : 0);
      need2 = top1 < need2 ? need2 : nodes[at + Field.Need2];
      node--;
    }
    const first = (node - this.leaves) << Leaf.Bits;
    for (let slot = first + Leaf.Size - 1; slot > first; slot--) {
      const b = right[slot];
      if (b === 0) continue;
      if (b >= need1 && left[slot] >= need2) return slot;
      need1 = b < need1 ? need1 : need2;
      need2 = b < need2 ? need2 : left[slot];
    }
    return first;
  }

  refresh(): void {
    for (let node = this.stale.take(); node > 0; node = this.stale.take()) {
      if (node >= this.leaves) this.summariseLeaf(node);
      else this.joinChildren(node);
    }
  }

  private summariseLeaf(node: number): void {
    const { nodes, left, right } = this;
    let top1 = 0;
    let top2 = 0;
    let need1 = 0;
    let need2 = 0;
    let best1 = NO_START;
    let best2 = NO_START;
    const first = (node - this.leaves) << Leaf.Bits;
    for (let slot = first; slot < first + Leaf.Size; slot++) {
      const b = right[slot];
      // An empty slot counts as [-1..0), which changes no reach and stops no walk.
      const a = left[slot] | less(b, 1);
      need1 = pick(less(top2, a), a, need1);
      need2 = pick(less(top1, a), a, need2);
      top2 = max(top2, min(top1, b));
      top1 = max(top1, b);
      const restart = less(best2, a);
      best2 = pick(restart, a, max(best2, min(best1, b)));
      best1 = pick(restart, b, max(best1, b));
    }
    if (top1 === 0) best1 = best2 = NO_START;
    const at = node * Field.Count;
    nodes[at + Field.Top1] = top1;
    nodes[at + Field.Top2] = top2;
    nodes[at + Field.Need1] = need1;
    nodes[at + Field.Need2] = need2;
    nodes[at + Field.Best1] = best1;
    nodes[at + Field.Best2] = best2;
  }

  private joinChildren(node: number): void {
    const { nodes } = this;
    const at = node * Field.Count;
    const first = 2 * at;
    const second = first + Field.Count;
    const top1 = nodes[first + Field.Top1];
    const top2 = nodes[first + Field.Top2];
    const best1 = nodes[first + Field.Best1];
    const best2 = nodes[first + Field.Best2];
    const next1 = nodes[second + Field.Top1];
    const next2 = nodes[second + Field.Top2];
    const need1 = nodes[second + Field.Need1];
    const need2 = nodes[second + Field.Need2];

    nodes[at + Field.Top1] = max(top1, next1);
    nodes[at + Field.Top2] = max(min(top1, next1), max(top2, next2));
    // Whatever the second child needs and the first does not supply must come from before both.
    nodes[at + Field.Need1] = pick(
      less(top1, need1),
      need1,
      pick(less(top2, need2), need2, nodes[first + Field.Need1]),
    );
    nodes[at + Field.Need2] = pick(less(top1, need2), need2, nodes[first + Field.Need2]);
    const stuck = less(best1, need1) | less(best2, need2);
    nodes[at + Field.Best1] = pick(stuck, nodes[second + Field.Best1], max(best1, next1));
    nodes[at + Field.Best2] = pick(stuck, nodes[second + Field.Best2], max(min(best1, next1), max(best2, next2)));
  }
}
