import { NeedsOptimiser, type Budget, type LoadedOptimiser } from '../optimiser';
import { arcLengths, demandsOf, totalLength, type Arc, type CountedArc } from './demands';
import { isTractable, shortestByProgram } from './program';
import { shrunk } from './shrink';

const PROGRAM_STEPS = 3e9;
const SHRINKING_STEPS = 1e8;
/** So that any number of small clusters are all shrunk. */
const SHRINKING_STEPS_PER_POINT = 200;
/** Of all the intervals and generators of one cluster together. It bounds the memory. */
const MAX_POINTS_HELD = 3_000_000;

/** Overlapping intervals whose points differ in weight, or that go right round a circle. */
export interface Cluster {
  readonly family: readonly Arc[];
  readonly generators: readonly CountedArc[];
  readonly weights: readonly bigint[];
  /** Of each point, in any one unit. */
  lengths(): bigint[];
}

/** Shortens the generators of one cluster after another, within one budget for them all. */
export class Search {
  private readonly programs: Budget = { left: PROGRAM_STEPS };
  private readonly shrinking: Budget = { left: SHRINKING_STEPS };

  /** With an error in place of the optimiser, generators are only shrunk. */
  constructor(private readonly optimiser?: LoadedOptimiser) {}

  /** Throws `NeedsOptimiser`. */
  shorten(cluster: Cluster): { generators: readonly CountedArc[]; isProved: boolean } {
    const { family, weights } = cluster;
    const { optimiser, programs, shrinking } = this;
    const held = [...family, ...cluster.generators].reduce((sum, { count }) => sum + count, 0);
    if (held > MAX_POINTS_HELD) return { generators: cluster.generators, isProved: false };

    const demands = demandsOf(family, weights);
    shrinking.left = Math.max(0, shrinking.left) + SHRINKING_STEPS_PER_POINT * held;
    const generators = shrunk(cluster.generators, demands, shrinking);
    const lengths = inLowestTerms(cluster.lengths());
    const lengthOf = arcLengths(lengths);
    const total = totalLength(generators, lengthOf);
    // No point is covered more often than it weighs.
    if (total === weights.reduce((sum, weight, x) => sum + weight * lengths[x], 0n))
      return { generators, isProved: true };

    if (optimiser instanceof Error || programs.left <= 0 || !isTractable(demands, total))
      return { generators, isProved: false };
    if (!optimiser) throw new NeedsOptimiser();
    const found = shortestByProgram(optimiser, demands, lengthOf, generators, programs);
    return found.isProved ? found : { generators: shrunk(found.generators, demands, shrinking), isProved: false };
  }
}

function inLowestTerms(lengths: readonly bigint[]): bigint[] {
  const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
  const divisor = lengths.reduce(gcd);
  return lengths.map((length) => length / divisor);
}
