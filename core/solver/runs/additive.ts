import { orderBy } from '../sort';
import type { RankedFamily, RankedRuns } from '../types';
import { Components } from './components';

/**
 * The fewest generators of which each interval is a run that does not overlap itself. The ends of each component form
 * a chain, and the generators join its neighbours. `members` are as many intervals, which connect all that the family does.
 */
export function additiveRuns({ left, right, coordinates }: RankedFamily): RankedRuns & { members: Int32Array } {
  const ends = coordinates.length;
  const components = new Components(ends);
  const members = new Int32Array(left.length);
  let size = 0;
  for (let i = 0; i < left.length; i++)
    if (components.join(left[i], right[i] % ends, Number(right[i] >= ends))) members[size++] = i;

  const { order, chainOf, ringChain } = chainsOf(components, ends);
  const generators = { left: new Int32Array(size), right: new Int32Array(size) };
  const [startingAt, endingAt] = [new Int32Array(ends), new Int32Array(ends)];
  let count = 0;
  const add = (from: number, to: number) => {
    generators.left[count] = from;
    generators.right[count] = to > from ? to : to + ends;
    startingAt[from] = endingAt[to] = count++;
  };
  let ring: RankedRuns['ring'] = [0, 0];
  for (let at = 0, chainStart = 0; at < ends; at++) {
    const end = order[at];
    if (at + 1 < ends && chainOf[order[at + 1]] === chainOf[end]) {
      add(end, order[at + 1]);
      continue;
    }
    if (chainOf[end] === ringChain) {
      add(end, order[chainStart]);
      ring = [startingAt[order[chainStart]], count];
    }
    chainStart = at + 1;
  }

  const [first, last] = [new Int32Array(left.length), new Int32Array(left.length)];
  for (let i = 0; i < left.length; i++) {
    first[i] = startingAt[left[i]];
    last[i] = endingAt[right[i] % ends];
  }
  return { generators, first, last, ring, members: members.subarray(0, size) };
}

/** Numbers the chains by their least ends, and orders the ends along each. All components that wind are one chain. */
function chainsOf(components: Components, ends: number): { order: Int32Array; chainOf: Int32Array; ringChain: number } {
  const chainOfRoot = new Int32Array(ends).fill(-1);
  const chainOf = new Int32Array(ends);
  const turns = new Int32Array(ends);
  let [chains, ringChain, leastTurn, mostTurn] = [0, -1, 0, 0];
  for (let end = 0; end < ends; end++) {
    const root = components.rootOf(end);
    if (components.winds[root]) {
      if (ringChain < 0) ringChain = chains++;
      chainOf[end] = ringChain;
      continue;
    }
    if (chainOfRoot[root] < 0) chainOfRoot[root] = chains++;
    chainOf[end] = chainOfRoot[root];
    turns[end] = components.turn[end];
    leastTurn = Math.min(leastTurn, turns[end]);
    mostTurn = Math.max(mostTurn, turns[end]);
  }
  // A chain that does not wind may still pass 0, even several times.
  const byTurn =
    leastTurn < mostTurn
      ? orderBy(
          turns.map((turn) => turn - leastTurn),
          mostTurn - leastTurn + 1,
        )
      : undefined;
  return { order: orderBy(chainOf, chains, byTurn), chainOf, ringChain };
}
