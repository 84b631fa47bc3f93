/**
 * The connected components of the graph whose vertices are the ends and whose edges are the intervals. On a circle
 * each end also has a turn: how often one passes 0 on the way to it from its component's root.
 */
export class Components {
  /** For a root, minus the size of its component. */
  private readonly parent: Int32Array;
  /** Counted from the parent, which `rootOf` makes the root. */
  readonly turn: Int32Array;
  /** For a root, whether its component has a cycle that goes round the circle. */
  readonly winds: Uint8Array;

  constructor(ends: number) {
    this.parent = new Int32Array(ends).fill(-1);
    this.turn = new Int32Array(ends);
    this.winds = new Uint8Array(ends);
  }

  /** Joining by size keeps the depth, and so the recursion, logarithmic. */
  rootOf(end: number): number {
    const parent = this.parent[end];
    if (parent < 0) return end;
    const root = this.rootOf(parent);
    this.turn[end] += this.turn[parent];
    this.parent[end] = root;
    return root;
  }

  /** Adds an interval that passes 0 `turns` times. Returns whether it needs one more generator than those before it. */
  join(left: number, right: number, turns: number): boolean {
    const { parent, turn, winds } = this;
    const [a, b] = [this.rootOf(left), this.rootOf(right)];
    const mismatch = turn[left] + turns - turn[right];
    if (a === b) {
      const startsWinding = mismatch !== 0 && !winds[a];
      if (startsWinding) winds[a] = 1;
      return startsWinding;
    }
    // All components that wind share one ring, so joining two of them changes nothing.
    const isNeeded = !(winds[a] && winds[b]);
    const [root, child] = parent[a] <= parent[b] ? [a, b] : [b, a];
    parent[root] += parent[child];
    parent[child] = root;
    turn[child] = child === b ? mismatch : -mismatch;
    winds[root] |= winds[child];
    return isNeeded;
  }
}
