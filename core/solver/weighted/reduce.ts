import type { Multiset, Watcher } from '../types';
import type { Amount, Arithmetic } from './arithmetic';
import { CountedFamily } from './counted-family';
import type { CountedSweep } from './level-stretches';
import { Shortfall } from './shortfall';

const PROGRESS_MASK = 0xff;

/**
 * Lubiw's reduction: an interval is bad when what lies inside it covers each of its points x more than w(x) times.
 * Copies are counted and reduced many at once, so the time does not follow the size of the weights.
 */
export function reduceWeighted<T extends Amount>(
  sweep: CountedSweep,
  weights: readonly T[],
  math: Arithmetic<T>,
  watcher: Watcher,
): Record<'generators' | 'reductions', Required<Multiset>> {
  const { copies } = sweep;
  const family = new CountedFamily(weights, math);
  const shortfall = new Shortfall(weights, family, math);
  const [left, right, times]: [number[], number[], bigint[]] = [[], [], []];
  for (let next = 0; next < copies.length;) {
    const v = sweep.right[next];
    for (; next < copies.length && sweep.right[next] === v; next++) {
      family.add(sweep.left[next], v, math.of(copies[next]));
      if ((next & PROGRESS_MASK) === 0) watcher.progress?.(next / copies.length);
    }
    // One scan leftwards serves all the bad intervals that end at v. It stops at a point that nothing can cover enough.
    shortfall.begin(v);
    for (let u = shortfall.extendFrom(v - 1); u >= 0; u = shortfall.extendFrom(u - 1)) {
      while (shortfall.worst <= math.zero) {
        const maximal = family.maximalLeftEnds(u, v);
        const amount = family.fewestCopies(maximal, math.subtract(math.one, shortfall.worst));
        watcher.reduction?.({ left: u, right: v, times: BigInt(amount), inside: () => family.read(u, v) });
        family.reduce(maximal, amount);
        shortfall.uncover(amount);
        left.push(u);
        right.push(v);
        times.push(BigInt(amount));
      }
    }
  }
  return {
    generators: family.read(0, sweep.ends),
    reductions: { left: Int32Array.from(left), right: Int32Array.from(right), copies: times },
  };
}
