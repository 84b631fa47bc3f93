import { checkSizes, type Claim, type CountedSpans, type Flaw, type Instance } from './claim';
import { checkCover } from './line';

/** Arcs start below n, the number of ends, and one that wraps has a right end of n or more. */
export function checkCircle(instance: Instance, claim: Claim): Flaw {
  const n = instance.coordinates.length;
  return (
    checkSizes(instance, claim, 2 * n - 1) ??
    checkIndependent(instance, claim) ??
    checkArcCover(instance, claim.generators)
  );
}

export function checkArcCover(instance: Instance, generators: CountedSpans): Flaw {
  const n = instance.coordinates.length;
  const { weights } = instance;
  return (
    checkShort(generators, n) ??
    checkCover(instance, twoTurns(generators, n), 3 * n, weights && [...weights, ...weights, ...weights])
  );
}

function checkShort({ left, right }: CountedSpans, n: number): Flaw {
  const long = left.findIndex((start, i) => start >= n || right[i] - start >= n);
  return long < 0 ? undefined : `generator ${long + 1} is not an arc`;
}

/** An arc is shorter than the circle, so at most one of a generator's two copies lies inside it. */
function twoTurns({ left, right, copies }: CountedSpans, n: number): CountedSpans {
  const repeat = (ends: Int32Array) => {
    const both = new Int32Array(2 * ends.length);
    ends.forEach((end, i) => {
      both[i] = end;
      both[ends.length + i] = end + n;
    });
    return both;
  };
  return { left: repeat(left), right: repeat(right), copies: copies && [...copies, ...copies] };
}

/**
 * Checks that no two chosen arcs hold each other's witnesses within one piece of their intersection: that is, that
 * for no witnesses x and y do both arcs hold all the way clockwise from x to y.
 */
function checkIndependent(instance: Instance, { members, witnesses }: Claim): Flaw {
  const n = instance.coordinates.length;
  // How far the arc of the witness at each point goes on after it, and how far back; -1 where there is no witness.
  const ahead = new Int32Array(n).fill(-1);
  const behind = new Int32Array(n);
  for (const [i, member] of members.entries()) {
    const [a, b, x] = [instance.left[member], instance.right[member], witnesses[i]];
    if (ahead[x] >= 0) return `witness ${i + 1} is used twice`;
    behind[x] = (x - a + n) % n;
    ahead[x] = b - 1 - a - behind[x];
    if (ahead[x] < 0) return `witness ${i + 1} is outside its arc`;
  }
  // Earlier points, the nearest on top. Of those whose arcs reach y, the nearest is the likeliest to be in y's arc.
  // A point that is no witness reaches nothing either way.
  // Equivalent mutant `["Stryker was here"]`: an entry that is not a number is dropped at once.
  const open: number[] = [];
  // Equivalent mutant `y <= 2 * n`: a third turn repeats the second.
  for (let y = 0; y < 2 * n; y++) {
    const reachesY = (x: number) => x + ahead[x % n] >= y;
    while (open.length > 0 && !reachesY(open[open.length - 1])) open.pop();
    const nearest = open.at(-1) ?? -Infinity;
    if (nearest >= y - behind[y % n]) return 'two chosen arcs hold each other’s witnesses';
    open.push(y);
  }
  return undefined;
}
