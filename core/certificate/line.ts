import { checkSizes, type Claim, type CountedSpans, type Flaw, type Instance, type Spans } from './claim';
import { checkGenerates } from './generates';
import { checkGeneratesWeighted } from './generates-weighted';

/** Each witness needs generators of its own, so two families that pass prove each other optimal. */
export function checkLine(instance: Instance, claim: Claim): Flaw {
  const ends = instance.coordinates.length;
  return (
    checkSizes(instance, claim, ends - 1) ??
    checkIrredundant(instance, claim) ??
    checkCover(instance, claim.generators, ends, instance.weights)
  );
}

export function checkCover(family: Spans, generators: CountedSpans, ends: number, weights?: readonly bigint[]): Flaw {
  return weights ? checkGeneratesWeighted(family, generators, weights) : checkGenerates(family, generators, ends);
}

/** Paints the chosen intervals in order. Each witness must be in its own interval and still be bare. */
function checkIrredundant(instance: Instance, { members, witnesses }: Claim): Flaw {
  // 0 at a bare point; at a painted one, a later point with only paint between.
  const past = new Int32Array(instance.coordinates.length);
  for (let i = 0; i < members.length; i++) {
    const [a, b, witness] = [instance.left[members[i]], instance.right[members[i]], witnesses[i]];
    if (witness < a || witness >= b) return `witness ${i + 1} is outside its interval`;
    if (past[witness] !== 0) return `witness ${i + 1} lies in an earlier interval`;
    for (let x = a; x < b;) {
      const next = Math.max(past[x], x + 1);
      // Equivalent mutant `Math.min(next, b)`: a shorter jump crosses the same points.
      past[x] = Math.max(next, b);
      x = next;
    }
  }
  return undefined;
}

/** Checks that ranks stand for the user's coordinates and keep their order, so that a proof on ranks is one on those. */
export function checkRanks(
  ranked: Instance & { readonly tracks?: Int32Array },
  given: { readonly from: Float64Array; readonly to: Float64Array; readonly track?: Int32Array },
): Flaw {
  const { coordinates, left, right, tracks } = ranked;
  for (let end = 1; end < coordinates.length; end++) {
    const newTrack = tracks !== undefined && tracks[end] !== tracks[end - 1];
    // Equivalent mutant `tracks[end] >= tracks[end - 1]`: a new track is never the same one.
    const ascending = newTrack ? tracks[end] > tracks[end - 1] : coordinates[end] > coordinates[end - 1];
    if (!ascending) return 'the ends are out of order';
  }
  // Equivalent mutant `i <= given.from.length`: past the last, both sides are undefined.
  for (let i = 0; i < given.from.length; i++) {
    const onTrack = tracks?.[left[i]] === given.track?.[i] && tracks?.[right[i]] === given.track?.[i];
    if (!onTrack || coordinates[left[i]] !== given.from[i] || coordinates[right[i]] !== given.to[i]) {
      return `interval ${i + 1} has the wrong ends`;
    }
  }
  return undefined;
}
