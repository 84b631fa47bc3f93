/** Vertex `u` of the first side is joined to `targets[start[u]..start[u + 1])`, which are among `others` of the second. */
export interface Bipartite {
  readonly start: Int32Array;
  readonly targets: Int32Array;
  readonly others: number;
}

export const NONE = -1;

/**
 * A maximum matching, by Hopcroft and Karp's method. `mates` has the partner of each vertex of the second side, and `depths`
 * is `NONE` for each of the first that no alternating path from an unmatched one reaches.
 */
export function maximumMatching({ start, targets, others }: Bipartite): { mates: Int32Array; depths: Int32Array } {
  const count = start.length - 1;
  const mates = new Int32Array(others).fill(NONE);
  const [depths, next, queue, path] = Array.from({ length: 4 }, () => new Int32Array(count));
  let free = Int32Array.from(depths.keys());

  const layer = () => {
    depths.fill(NONE);
    queue.set(free);
    for (const u of free) depths[u] = 0;
    for (let head = 0, tail = free.length; head < tail; head++) {
      const u = queue[head];
      for (let edge = start[u]; edge < start[u + 1]; edge++) {
        const mate = mates[targets[edge]];
        if (mate === NONE || depths[mate] !== NONE) continue;
        depths[mate] = depths[u] + 1;
        queue[tail++] = mate;
      }
    }
  };
  /** Follows the layers down with a stack of its own, since a path may be as long as the picture is large. */
  const augment = (root: number): boolean => {
    path[0] = root;
    for (let top = 0; top >= 0;) {
      const u = path[top];
      if (next[u] === start[u + 1]) {
        top--;
        continue;
      }
      const mate = mates[targets[next[u]++]];
      if (mate === NONE) {
        for (; top >= 0; top--) mates[targets[next[path[top]] - 1]] = path[top];
        return true;
      }
      if (depths[mate] === depths[u] + 1) path[++top] = mate;
    }
    return false;
  };

  for (let before = Infinity; free.length < before;) {
    before = free.length;
    layer();
    next.set(start.subarray(0, count));
    free = free.filter((root) => !augment(root));
  }
  return { mates, depths };
}
