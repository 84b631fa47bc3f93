import { min } from './branchless';

const enum Fan {
  Bits = 3,
  Size = 1 << Bits,
  Last = Size - 1,
}
const NONE = 0x3fffffff;

/**
 * A coverage that falls and rises by intervals. That of point x is the sum of `change` over the ends after x.
 *
 * Above the ends stands a wide tree. A node has the sum of the changes under it, and a lower bound on their least
 * suffix sum. A change only lowers the bounds that it must, and a search that goes in for nothing raises them again.
 * Far from any thin point there is slack to spare, so most nodes are never entered.
 */
export class SignedCoverage {
  /** Level k + 1 of the tree, with node i's sum at 2i and its bound at 2i + 1. */
  private readonly levels: Int32Array[] = [];

  constructor(private readonly change: Int32Array) {
    for (let count = change.length, k = 0; count > 1 << Fan.Bits; count = (count >> Fan.Bits) + 1, k++) {
      const level = new Int32Array(2 * ((count >> Fan.Bits) + 1));
      const below = k === 0 ? change : this.levels[k - 1];
      const stride = k === 0 ? 1 : 2;
      for (let child = 0; child < count; child++) level[2 * (child >> Fan.Bits)] += below[stride * child];
      for (let at = 1; at < level.length; at += 2) level[at] = -NONE;
      this.levels.push(level);
    }
  }

  /** The last end, up to `end`, at which the coverage changes. */
  lastChange(end: number): number {
    while (end > 0 && this.change[end] === 0) end--;
    return end;
  }

  /** Adds `amount` to the coverage of `[left..right)`. */
  add(left: number, right: number, amount: number): void {
    this.change[left] -= amount;
    this.change[right] += amount;
    const { levels } = this;
    let rises = amount > 0 ? right : left;
    let falls = amount > 0 ? left : right;
    for (let k = 0; k < levels.length; k++) {
      const level = levels[k];
      rises >>= Fan.Bits;
      falls >>= Fan.Bits;
      level[2 * rises]++;
      level[2 * falls]--;
      level[2 * falls + 1]--;
    }
  }

  /** The rightmost point before `frontier` with coverage at most 1. Nothing may be covered after `frontier`. */
  lastThinPoint(frontier: number): number {
    let coverage = 0;
    for (let end = frontier; end >= (frontier & -Fan.Size); end--) {
      if ((coverage += this.change[end]) <= 1) return end - 1;
    }
    for (let k = 0, above = frontier >> Fan.Bits; k < this.levels.length; k++, above >>= Fan.Bits) {
      const level = this.levels[k];
      for (let node = above - 1; node >= (above & -Fan.Size); node--) {
        const end = coverage + level[2 * node + 1] <= 1 ? this.search(k, node, coverage) : -1;
        if (end >= 0) return end - 1;
        coverage += level[2 * node];
      }
    }
    return -1;
  }

  /** The last end under a node that follows a point with coverage at most 1, given the coverage after the node; or -1. */
  private search(k: number, node: number, coverage: number): number {
    const first = node << Fan.Bits;
    let sum = 0;
    let least = NONE;
    if (k === 0) {
      for (let end = first + Fan.Last; end >= first; end--) {
        sum += this.change[end];
        if (coverage + sum <= 1) return end;
        least = min(least, sum);
      }
    } else {
      const below = this.levels[k - 1];
      for (let child = first + Fan.Last; child >= first; child--) {
        const end = coverage + sum + below[2 * child + 1] <= 1 ? this.search(k - 1, child, coverage + sum) : -1;
        if (end >= 0) return end;
        least = min(least, sum + below[2 * child + 1]);
        sum += below[2 * child];
      }
    }
    this.levels[k][2 * node + 1] = least;
    return -1;
  }
}
