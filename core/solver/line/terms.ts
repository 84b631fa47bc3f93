import type { SweepOrder } from '../sort';
import type { Intervals } from '../types';

/** The right side is walked unless it is longer by this much, so that many families never need the left stacks. */
const SLACK = 32;

/**
 * The intervals of F and S, each in a stack at its left end and in one at its right, with the longest on top. One that
 * is deleted through either stays in the other, where it is known by reaching out of the range.
 */
export class Terms {
  private readonly atRight: Stacks;
  private atLeft?: Stacks;

  /** Both lists are in sweep order. A term is an interval's index in the family, or for member s of S, ~s. */
  constructor(
    family: SweepOrder,
    reductions: Intervals,
    private readonly deleted: (left: number, right: number, term: number) => void,
  ) {
    const cells = new Int32Array(2 * (family.left.length + reductions.left.length));
    const base = new Int32Array(family.ends + 1);
    for (let right = 0, f = 0, s = 0; right < family.ends; base[++right] = f + s) {
      for (;;) {
        const ofF = f < family.left.length && family.right[f] === right ? family.left[f] : -1;
        const ofS = s < reductions.left.length && reductions.right[s] === right ? reductions.left[s] : -1;
        if (ofF < 0 && ofS < 0) break;
        const at = 2 * (f + s);
        cells[at] = Math.max(ofF, ofS);
        cells[at + 1] = ofF >= ofS ? family.index[f++] : ~s++;
      }
    }
    this.atRight = { base, top: base.slice(1), cells };
  }

  /**
   * Deletes every interval inside `[low..high)` that holds `x`, and tells `deleted`. It walks the shorter side
   * of `x`, so no end is passed more than log m times in all.
   */
  deleteHolders(x: number, low: number, high: number): void {
    if (x - low + SLACK < high - x) {
      const { base, top, cells } = (this.atLeft ??= byOtherEnd(this.atRight));
      for (let left = low; left <= x; left++) {
        while (top[left] > base[left] && cells[2 * top[left] - 2] > x) {
          const at = 2 * --top[left];
          if (cells[at] <= high) this.deleted(left, cells[at], cells[at + 1]);
        }
      }
    } else {
      const { base, top, cells } = this.atRight;
      for (let right = x + 1; right <= high; right++) {
        while (top[right] > base[right] && cells[2 * top[right] - 2] <= x) {
          const at = 2 * --top[right];
          if (cells[at] >= low) this.deleted(cells[at], right, cells[at + 1]);
        }
      }
    }
  }
}

/** The stack of end e is the cells `[base[e]..top[e])`. Cell i has an interval's other end at 2i, and its term at 2i + 1. */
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
