import type { Intervals } from '../types';
import { DeferredBlock } from './deferred-block';
import { SlotSummaries } from './slot-summaries';
import { Leaf, leavesFor } from './tree-shape';

/**
 * The current family during the sweep. Each interval has a slot, in order of left end. A slot's left end never
 * changes; it holds a right end, or 0 before the sweep reaches that end and after a reduction has consumed it.
 *
 * Reducing is one pass of bubble sort, which may move a long chain of right ends. So the slots are also cut into
 * blocks of about √m, and a block through which long chains keep passing is deferred. That is sound while the carry
 * is past all the block's left ends: then so is every value that moves, and the block's needs and best start stay.
 */
export class Slots {
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  private readonly leaves: number;
  private readonly summaries: SlotSummaries;

  private readonly blockBits: number;
  /** The number of blocks, and so also the tree node of the first. */
  private readonly blocks: number;
  private readonly deferred: (DeferredBlock | undefined)[];
  /** Moves made one by one in each block since it was last settled. Once there are enough, deferring its passes is cheaper. */
  private readonly moves: Int32Array;

  /** `leftEnds` is ascending. */
  constructor(leftEnds: Int32Array) {
    this.leaves = leavesFor(leftEnds.length);
    const size = this.leaves * Leaf.Size;
    this.left = new Int32Array(size).fill(leftEnds.at(-1) ?? 0, leftEnds.length);
    this.left.set(leftEnds);
    this.right = new Int32Array(size);
    this.summaries = new SlotSummaries(this.left, this.right, this.leaves);

    this.blockBits = Math.max(Leaf.Bits, Math.ceil(Math.log2(size) / 2));
    this.blocks = size >> this.blockBits;
    this.deferred = new Array<DeferredBlock | undefined>(this.blocks).fill(undefined);
    this.moves = new Int32Array(this.blocks);
  }

  fill(slot: number, right: number): void {
    this.settle(slot >> this.blockBits);
    this.right[slot] = right;
    this.summaries.slotChanged(slot);
  }

  /** The largest u for which `[u..v)` is bad, or -1. No slot may hold more than `v`. */
  lastBadLeftEnd(v: number): number {
    const slot = this.summaries.lastBadStart(v, this);
    return slot < 0 ? -1 : this.left[slot];
  }

  /**
   * Reduces the bad interval just found, whose first slot is `start`. The maximal intervals are the slots that hold
   * more than all before them. Each takes its predecessor's right end, the first is emptied, and v is dropped.
   */
  reduce(start: number): void {
    this.pass(1, 0, this.right.length, start, 0);
  }

  /** The filled slots among `[start..end)`, by left end. */
  read(start: number, end: number): Intervals {
    for (let block = start >> this.blockBits; block << this.blockBits < end; block++) this.settle(block);
    const [left, right] = [new Int32Array(end - start), new Int32Array(end - start)];
    let count = 0;
    for (let slot = start; slot < end; slot++) {
      if (this.right[slot] === 0) continue;
      left[count] = this.left[slot];
      right[count++] = this.right[slot];
    }
    return { left: left.subarray(0, count), right: right.subarray(0, count) };
  }

  beforeEntering(node: number): void {
    if (this.isBlock(node)) this.settle(node - this.blocks);
  }

  private isBlock(node: number): boolean {
    return node >= this.blocks && node < 2 * this.blocks;
  }

  /** Bubbles `carry` through the slots `[low..high)` of `node` from `start` on, and returns what comes out. */
  private pass(node: number, low: number, high: number, start: number, carry: number): number {
    if (high <= start || this.summaries.top(node) <= carry) return carry;
    if (this.isBlock(node)) {
      const block = node - this.blocks;
      const spans = carry > this.left[high - 1];
      if (spans && this.moves[block] >= high - low) return this.passDeferred(block, low, high, carry);
      this.settle(block);
    }
    if (node >= this.leaves) return this.passFlat(Math.max(low, start), high, carry);
    const middle = (low + high) >> 1;
    return this.pass(2 * node + 1, middle, high, start, this.pass(2 * node, low, middle, start, carry));
  }

  private passFlat(low: number, high: number, carry: number): number {
    const { right } = this;
    let moves = 0;
    for (let slot = low; slot < high; slot++) {
      const held = right[slot];
      if (held <= carry) continue;
      right[slot] = carry;
      carry = held;
      moves++;
    }
    const block = low >> this.blockBits;
    this.moves[block] = Math.min(this.moves[block] + moves, 1 << this.blockBits);
    this.summaries.slotChanged(low);
    return carry;
  }

  private passDeferred(block: number, low: number, high: number, carry: number): number {
    let deferred = this.deferred[block];
    if (!deferred) {
      const best = this.summaries.bestStart(low, high);
      deferred = this.deferred[block] = new DeferredBlock(this.right.subarray(low, high), best - low, this.left[best]);
    }
    const out = deferred.pass(carry);
    if (deferred.full) deferred.flush();
    const { head, tail } = deferred;
    const top2 = Math.max(Math.min(head.first, tail.first), head.second, tail.second);
    const best2 = Math.max(tail.second, deferred.bestLeft);
    this.summaries.setReaches(this.blocks + block, Math.max(head.first, tail.first), top2, tail.first, best2);
    return out;
  }

  /** Brings a block's slots, and the summaries under it, up to date. */
  private settle(block: number): void {
    const deferred = this.deferred[block];
    if (!deferred) return;
    deferred.flush();
    this.deferred[block] = undefined;
    this.moves[block] = 0;
    const low = block << this.blockBits;
    for (let slot = low; slot < low + (1 << this.blockBits); slot += Leaf.Size) this.summaries.slotChanged(slot);
    this.summaries.refresh();
  }
}
