import type { Flaw, Instance } from './claim';
import { checkCounts, checkRuns, type RunClaim } from './runs';

/**
 * Generators that do not overlap must cover all that the family does, and be cut at each of its ends. So if each is
 * used, and is cut nowhere else, they are the fewest and the shortest.
 */
export function checkDisjoint(instance: Instance, claim: RunClaim, counts: Int32Array, isCircle: boolean): Flaw {
  return checkRuns(instance, claim, isCircle) ?? checkCounts(claim, counts) ?? checkCuts(instance, claim, counts);
}

function checkCuts(instance: Instance, { generators: { left, right } }: RunClaim, counts: Int32Array): Flaw {
  const ends = instance.coordinates.length;
  const isEnd = new Uint8Array(ends);
  for (let i = 0; i < instance.left.length; i++) isEnd[instance.left[i]] = isEnd[instance.right[i] % ends] = 1;
  for (let g = 0; g < left.length; g++) {
    const nextStart = g + 1 < left.length ? left[g + 1] : left[0] + ends;
    if (right[g] > nextStart) return `generator ${g + 1} overlaps the next`;
    if (!(counts[g] > 0)) return `generator ${g + 1} is not used`;
    if (!isEnd[left[g]] || !isEnd[right[g] % ends]) return `generator ${g + 1} is cut where no interval ends`;
  }
  return undefined;
}
