/**
 * The trees of the union pass and of the slots share one shape: node 1 is the root, node i has children 2i and 2i + 1, and each leaf
 * summarises a short run of positions that is scanned flat. A change only marks its leaf stale; summaries are
 * recomputed when a query next needs them, so that neighbouring changes share the work.
 */
export const enum Leaf {
  Bits = 4,
  Size = 1 << Bits,
}

/** The number of leaves, a power of two, that holds this many positions. */
export function leavesFor(positions: number): number {
  let leaves = 1;
  while (leaves * Leaf.Size < positions) leaves *= 2;
  return leaves;
}

/** For a tree whose queries refresh only the nodes that they read. Invariant: a stale node's ancestors are stale. */
export function markStale(stale: Uint8Array, node: number): void {
  for (; node > 0 && stale[node] === 0; node >>= 1) stale[node] = 1;
}

/** For a tree whose queries read the root: a queue that goes up level by level, so that reads of memory overlap. */
export class StaleNodes {
  private readonly ring: Int32Array;
  private readonly queued: Uint8Array;
  private readonly mask: number;
  private head = 0;
  private tail = 0;

  constructor(leaves: number) {
    this.ring = new Int32Array(2 * leaves);
    this.queued = new Uint8Array(2 * leaves);
    this.mask = 2 * leaves - 1;
    // The root's parent is never let in.
    this.queued[0] = 1;
  }

  add(node: number): void {
    this.ring[this.tail] = node;
    this.tail = (this.tail + 1 - this.queued[node]) & this.mask;
    this.queued[node] = 1;
  }

  /** The next node, whose parent is queued in its turn; or 0. */
  take(): number {
    if (this.head === this.tail) return 0;
    const node = this.ring[this.head];
    this.head = (this.head + 1) & this.mask;
    this.queued[node] = 0;
    this.add(node >> 1);
    return node;
  }
}
