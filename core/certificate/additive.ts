import type { Flaw, Instance } from './claim';
import { checkCounts, checkRuns, type RunClaim } from './runs';

/**
 * Take the intervals as edges between their ends. Any generators that can be added up connect all that the members
 * connect, and close a cycle wherever the members wind round the circle. So if the members have no other cycle, and at
 * most one in a component, no fewer generators than members will do.
 */
export function checkAdditive(
  instance: Instance,
  claim: RunClaim & { readonly members: Int32Array },
  counts: Int32Array,
  isCircle: boolean,
): Flaw {
  const { members, generators } = claim;
  if (members.length !== generators.left.length)
    return `there are ${generators.left.length} generators and ${members.length} chosen intervals`;
  const isInOrder = members.every((member, i) => member > (members[i - 1] ?? -1) && member < instance.left.length);
  if (!isInOrder) return 'the chosen intervals are not different ones of the family';
  return checkRuns(instance, claim, isCircle) ?? checkCounts(claim, counts) ?? checkCycles(instance, members);
}

/** Strips off the edges that end in a leaf, until only cycles are left, and then walks round each of those. */
function checkCycles({ left, right, coordinates }: Instance, members: Int32Array): Flaw {
  const ends = coordinates.length;
  const degree = new Int32Array(ends);
  // The exclusive or of an end's edges. With all but one of them known, it gives the last.
  const edges = new Int32Array(ends);
  const change = (edge: number, by: number) => {
    const [a, b] = [left[edge], right[edge] % ends];
    degree[a] += by;
    degree[b] += by;
    edges[a] ^= edge;
    edges[b] ^= edge;
  };
  const across = (edge: number, end: number) => (left[edge] === end ? right[edge] % ends : left[edge]);
  for (let i = 0; i < members.length; i++) change(members[i], 1);
  for (let leaf = 0; leaf < ends; leaf++) {
    for (let end = leaf; degree[end] === 1;) {
      const edge = edges[end];
      change(edge, -1);
      end = across(edge, end);
    }
  }
  if (degree.some((count) => count > 2)) return 'a component of the chosen intervals has two cycles';
  for (const start of members) {
    if (degree[left[start]] === 0 || degree[right[start] % ends] === 0) continue;
    let distance = 0;
    for (let edge = start, end = left[start]; degree[end] > 0; edge ^= edges[end]) {
      degree[end] = 0;
      distance += (left[edge] === end ? 1 : -1) * (right[edge] - left[edge]);
      end = across(edge, end);
    }
    if (distance === 0) return 'the chosen intervals have a cycle that does not wind';
  }
  return undefined;
}
