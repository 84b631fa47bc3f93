export interface SearchTree {
  /** Each node's parent, or -1 for the root. Nodes are numbered as the witnesses are. */
  readonly parent: Int32Array;
  readonly depth: Int32Array;
}

/** The binary search tree whose postorder is `witnesses`. */
export function searchTree(witnesses: ArrayLike<number>): SearchTree {
  const parent = new Int32Array(witnesses.length).fill(-1);
  const depth = new Int32Array(witnesses.length);
  // Ancestors whose left subtree has not begun, by increasing witness.
  const open: number[] = [];
  for (let node = witnesses.length - 1; node >= 0; node--) {
    let above = open.at(-1) ?? -1;
    while (open.length > 0 && witnesses[open[open.length - 1]] > witnesses[node]) above = open.pop() ?? -1;
    parent[node] = above;
    depth[node] = above < 0 ? 0 : depth[above] + 1;
    open.push(node);
  }
  return { parent, depth };
}
