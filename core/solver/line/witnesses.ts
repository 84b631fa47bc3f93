import { Shortest } from '../shortest';
import type { SweepOrder } from '../sort';
import type { Intervals, Subfamily } from '../types';
import { SignedCoverage } from './signed-coverage';

/** In place of an index into the family, for an interval of S. */
const REDUCTION = -1;
/** The right side is walked unless it is longer by this much, so that many families never need the left stacks. */
const SLACK = 32;

/**
 * Counts each interval of F as +1 and each of S as -1. Takes the rightmost point whose coverage is 1, deletes all that
 * holds it, and repeats. That visits the search tree root first, then right, then left; backwards it is postorder, the
 * irredundant order.
 */
export function chooseWitnesses(family: SweepOrder, reductions: Intervals, coordinates: Float64Array): Subfamily {
  const size = family.left.length - reductions.left.length;
  const [members, witnesses] = [new Int32Array(size), new Int32Array(size)];
  const terms = new Terms(family, reductions, new Shortest(coordinates));

  // Invariant: nothing that is left ends after `high`, and `lows` has the start of each range that waits its turn.
  // The run of covered points before `high` has one at exactly 1, so the rightmost thin point is never uncovered.
  const lows = new Int32Array(size + 1);
  let depth = 0;
  let high = family.ends - 1;
  for (let place = size - 1; place >= 0; place--) {
    high = terms.coverage.lastChange(high);
    while (lows[depth] >= high) depth--;
    const x = (witnesses[place] = terms.coverage.lastThinPoint(high));
    members[place] = terms.deleteHolders(x, lows[depth], high);
    lows[++depth] = x + 1;
  }
  return { members, witnesses };
}

/**
 * The intervals of F and S, each in a stack at its left end and in one at its right, with the longest on top. One that
 * is deleted through either stays in the other, where it is known by reaching out of the range.
 */
class Terms {
  readonly coverage: SignedCoverage;
  private readonly atRight: Stacks;
  private atLeft?: Stacks;

  /** Both lists are in sweep order. */
  constructor(
    family: SweepOrder,
    reductions: Intervals,
    private readonly shortest: Shortest,
  ) {
    const cells = new Int32Array(2 * (family.left.length + reductions.left.length));
    const base = new Int32Array(family.ends + 1);
    const change = new Int32Array(family.ends);
    for (let right = 0, f = 0, s = 0; right < family.ends; base[++right] = f + s) {
      for (;;) {
        const ofF = f < family.left.length && family.right[f] === right ? family.left[f] : -1;
        const ofS = s < reductions.left.length && reductions.right[s] === right ? reductions.left[s] : -1;
        if (ofF < 0 && ofS < 0) break;
        const at = 2 * (f + s);
        const sign = ofF >= ofS ? 1 : -1;
        cells[at] = sign > 0 ? ofF : ofS;
        cells[at + 1] = sign > 0 ? family.index[f] : REDUCTION;
        change[right] += sign;
        change[cells[at]] -= sign;
        if (sign > 0) f++;
        else s++;
      }
    }
    this.coverage = new SignedCoverage(change);
    this.atRight = { base, top: base.slice(1), cells };
  }

  /**
   * Deletes every interval inside `[low..high)` that holds `x`, and returns the shortest of F. It walks the shorter side
   * of `x`, so no end is passed more than log m times in all.
   */
  deleteHolders(x: number, low: number, high: number): number {
    if (x - low + SLACK < high - x) {
      const { base, top, cells } = (this.atLeft ??= byOtherEnd(this.atRight));
      for (let left = low; left <= x; left++) {
        while (top[left] > base[left] && cells[2 * top[left] - 2] > x) {
          const at = 2 * --top[left];
          if (cells[at] <= high) this.delete(left, cells[at], cells[at + 1]);
        }
      }
    } else {
      const { base, top, cells } = this.atRight;
      for (let right = x + 1; right <= high; right++) {
        while (top[right] > base[right] && cells[2 * top[right] - 2] <= x) {
          const at = 2 * --top[right];
          if (cells[at] >= low) this.delete(cells[at], right, cells[at + 1]);
        }
      }
    }
    return this.shortest.take();
  }

  private delete(left: number, right: number, member: number): void {
    this.coverage.add(left, right, member === REDUCTION ? 1 : -1);
    if (member !== REDUCTION) this.shortest.offer(member, left, right);
  }
}

/** The stack of end e is the cells `[base[e]..top[e])`. Cell i has an interval's other end at 2i, and its member at 2i + 1. */
interface Stacks {
  readonly base: Int32Array;
  readonly top: Int32Array;
  readonly cells: Int32Array;
}

/** A counting sort of what is left in the stacks. */
function byOtherEnd(stacks: Stacks): Stacks {
  const ends = stacks.top.length;
  const base = new Int32Array(ends + 1);
  for (let at = 0; at < stacks.cells.length; at += 2) base[stacks.cells[at] + 1]++;
  for (let end = 0; end < ends; end++) base[end + 1] += base[end];
  const top = base.slice(0, ends);
  const cells = new Int32Array(stacks.cells.length);
  for (let end = 0; end < ends; end++) {
    for (let cell = stacks.base[end]; cell < stacks.top[end]; cell++) {
      const at = 2 * top[stacks.cells[2 * cell]]++;
      cells[at] = end;
      cells[at + 1] = stacks.cells[2 * cell + 1];
    }
  }
  return { base, top, cells };
}
