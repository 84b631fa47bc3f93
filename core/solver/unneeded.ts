import { demandsOf, type Reach } from './shortest/demands';
import type { Intervals, Multiset } from './types';

/** Of all the intervals and generators together. It bounds the time and the memory. */
const MAX_POINTS_HELD = 2_000_000;
const MAX_STEPS = 1e8;

/**
 * Generators that can all be deleted without any point of any interval lacking more than it did. Later ones are tried
 * first. Generators i and i + `count` are one, in two turns of a circle. Of a large answer, only those that lie in no
 * interval are sure to be found.
 */
export function unneededAmong(
  family: Intervals,
  generators: Multiset,
  weights: readonly bigint[],
  count: number,
): number[] {
  const { left, right, copies } = generators;
  const turnsOf = (generator: number) => (left.length > count ? [generator, generator + count] : [generator]);
  const reach = new Int32Array(weights.length);
  family.left.forEach((start, i) => (reach[start] = Math.max(reach[start], family.right[i])));
  for (let x = 1; x < reach.length; x++) reach[x] = Math.max(reach[x], reach[x - 1]);
  const isGone = Array.from({ length: count }, (_, i) => turnsOf(i).every((each) => reach[left[each]] < right[each]));
  const gone = () => [...isGone.keys()].filter((i) => isGone[i]);

  const held = (list: Intervals) => list.left.reduce((sum, start, i) => sum + list.right[i] - start, 0);
  if (held(family) + held(generators) > MAX_POINTS_HELD) return gone();
  const demands = demandsOf(
    Array.from(family.left, (start, i) => ({ start, count: family.right[i] - start })),
    weights,
  );
  const over = weights.map((): number[] => []);
  left.forEach((start, i) => {
    for (let x = start; x < right[i]; x++) over[x].push(i);
  });

  let steps = 0;
  const isNeeded = (generator: number) => {
    for (let x = left[generator]; x < right[generator]; x++) {
      const liesIn = ({ back, ahead }: Reach, each: number) => left[each] >= x - back && right[each] <= x + ahead + 1;
      for (const holder of demands[x].holders) {
        steps++;
        if (!liesIn(holder, generator)) continue;
        let lacking = demands[x].weight;
        for (const other of over[x]) {
          if (other !== generator && !isGone[other % count] && liesIn(holder, other)) lacking -= copies?.[other] ?? 1n;
        }
        steps += over[x].length;
        if (lacking > 0n) return true;
      }
    }
    return false;
  };
  for (let i = count - 1; i >= 0 && steps < MAX_STEPS; i--) isGone[i] ||= !turnsOf(i).some(isNeeded);
  return gone();
}
