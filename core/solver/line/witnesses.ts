import { ShortestHolder } from '../shortest-holder';
import type { SweepOrder } from '../sort';
import type { Intervals, Subfamily } from '../types';
import { SignedCoverage } from './signed-coverage';
import { Terms } from './terms';

/**
 * Counts each interval of F as +1 and each of S as -1. Takes the rightmost point whose coverage is 1, deletes all that
 * holds it, and repeats. That visits the search tree root first, then right, then left; backwards it is postorder, the
 * irredundant order.
 */
export function chooseWitnesses(family: SweepOrder, reductions: Intervals, coordinates: Float64Array): Subfamily {
  const size = family.left.length - reductions.left.length;
  const [members, witnesses] = [new Int32Array(size), new Int32Array(size)];
  const change = new Int32Array(family.ends);
  for (const [{ left, right }, sign] of [
    [family, 1],
    [reductions, -1],
  ] as const) {
    for (let i = 0; i < left.length; i++) {
      change[right[i]] += sign;
      change[left[i]] -= sign;
    }
  }
  const coverage = new SignedCoverage(change);
  const shortest = new ShortestHolder(coordinates);
  const terms = new Terms(family, reductions, (left, right, term) => {
    coverage.add(left, right, term < 0 ? 1 : -1);
    if (term >= 0) shortest.offer(term, left, right);
  });

  // Invariant: nothing that is left ends after `high`, and `lows` has the start of each range that waits its turn.
  // The run of covered points before `high` has one at exactly 1, so the rightmost thin point is never uncovered.
  const lows = new Int32Array(size + 1);
  let depth = 0;
  let high = family.ends - 1;
  for (let place = size - 1; place >= 0; place--) {
    high = coverage.lastChange(high);
    while (lows[depth] >= high) depth--;
    const x = (witnesses[place] = coverage.lastThinPoint(high));
    terms.deleteHolders(x, lows[depth], high);
    members[place] = shortest.take();
    lows[++depth] = x + 1;
  }
  return { members, witnesses };
}
