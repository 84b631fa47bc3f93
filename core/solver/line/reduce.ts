import { gather, orderBy, startsOf, type SweepOrder } from '../sort';
import type { Intervals, Watcher } from '../types';
import { max } from './branchless';
import { Slots } from './slots';

const PROGRESS_MASK = 0xfff;
const NOTHING: Intervals = { left: new Int32Array(), right: new Int32Array() };

/**
 * Reduces until no interval is bad. Right ends v are taken in increasing order, and for each the largest u first, so
 * that every interval reduced is a minimal bad one. The reductions come out in sweep order.
 */
export function reduce(sweep: SweepOrder, watcher: Watcher): { generators: Intervals; reductions: Intervals } {
  const count = sweep.left.length;
  // A bad interval needs two intervals that end where it does. If all right ends differ, as measured ones often do, nothing is bad.
  let distinct = 1;
  while (distinct < count && sweep.right[distinct] !== sweep.right[distinct - 1]) distinct++;
  if (distinct >= count) return { generators: { left: sweep.left, right: sweep.right }, reductions: NOTHING };

  const firstSlot = startsOf(sweep.left, sweep.ends);
  const leftEnds = new Int32Array(count);
  for (let end = 0; firstSlot[end] < count; end++) leftEnds[firstSlot[end]] = end;
  for (let slot = 1; slot < count; slot++) leftEnds[slot] = max(leftEnds[slot], leftEnds[slot - 1]);
  const slots = new Slots(leftEnds);
  // Slots that share a left end are filled backwards, longest first, so that a pass moves only one of them.
  const lastFilled = firstSlot.slice(1);

  const [left, right] = [new Int32Array(count), new Int32Array(count)];
  let reductions = 0;
  for (let next = 0; next < count;) {
    const v = sweep.right[next];
    let endingAtV = 0;
    for (; next < count && sweep.right[next] === v; next++, endingAtV++) {
      slots.fill(--lastFilled[sweep.left[next]], v);
      if ((next & PROGRESS_MASK) === 0) watcher.progress?.(next / count);
    }
    // A bad interval covers v - 1 twice, and each reduction drops one interval that ends at v.
    for (; endingAtV >= 2; endingAtV--) {
      const u = slots.lastBadLeftEnd(v);
      if (u < 0) break;
      if (watcher.reduction) report(watcher.reduction, slots, firstSlot, u, v);
      slots.reduce(firstSlot[u]);
      left[reductions] = u;
      right[reductions++] = v;
    }
  }

  const remaining = slots.read(0, count);
  const order = orderBy(remaining.right, sweep.ends);
  return {
    generators: { left: gather(remaining.left, order), right: gather(remaining.right, order) },
    reductions: { left: left.subarray(0, reductions), right: right.subarray(0, reductions) },
  };
}

function report(listener: Required<Watcher>['reduction'], slots: Slots, firstSlot: Int32Array, u: number, v: number) {
  listener({ left: u, right: v, times: 1n, inside: () => slots.read(firstSlot[u], firstSlot[v]) });
}
