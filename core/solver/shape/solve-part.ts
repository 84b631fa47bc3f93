import { NeedsOptimiser, type Budget, type Optimiser } from '../optimiser';
import { greedyCover, greedyWitnesses } from './greedy';
import { onesIn, Program } from './program';
import type { Part } from './shrink';

/** Weights are whole multiples of 1 / GRAINS. As that is a power of two, doubles hold them and their sums exactly. */
const GRAINS = 2 ** 20;

/** Rectangles, and a weight for each cell such that no rectangle holds more than 1. All go by their places in the part. */
export interface PartAnswer {
  readonly cover: readonly number[];
  readonly weights: Float64Array;
}

/** The optimiser's answers are only where the greedy methods start, so the cover and the witnesses are valid even if it errs. */
export function solvePart(part: Part, budget: Budget, optimiser?: Optimiser): PartAnswer {
  let cover = greedyCover(part);
  let witnesses = greedyWitnesses(part);
  const byWitnesses = () => {
    const weights = new Float64Array(part.cells.length);
    for (const cell of witnesses) weights[cell] = 1;
    return { cover, weights };
  };
  if (cover.length === witnesses.length || budget.left <= 0) return byWitnesses();
  if (!optimiser) throw new NeedsOptimiser();

  const offerCover = (boxes: number[]) => {
    const other = greedyCover(part, boxes);
    if (other.length < cover.length) cover = other;
  };
  const offerWitnesses = (cells: number[]) => {
    const other = greedyWitnesses(part, cells);
    if (other.length > witnesses.length) witnesses = other;
  };
  const using = <R>(kind: 'cover' | 'witnesses', work: (program: Program) => R): R => {
    const program = new Program(optimiser, part, kind, budget);
    try {
      return work(program);
    } finally {
      program.dispose();
    }
  };

  const weights = using('cover', (program) => {
    const relaxed = program.relax();
    if (!relaxed) return undefined;
    const exact = roundedDown(part, relaxed.duals);
    const isLeast = () => cover.length === Math.ceil(totalOf(exact));
    if (!isLeast()) offerCover(program.dive(relaxed.values));
    if (!isLeast()) offerCover(program.branch());
    offerWitnesses(onesIn(relaxed.duals));
    return exact;
  });
  if (!weights) return byWitnesses();

  // Whole witnesses make the plainer proof, where the fractions leave room for enough of them.
  const areEnough = () => witnesses.length === cover.length;
  if (!areEnough() && totalOf(weights) > cover.length - 0.1) {
    using('witnesses', (program) => {
      const relaxed = program.relax();
      if (relaxed) offerWitnesses(program.dive(relaxed.values));
      if (!areEnough()) offerWitnesses(program.branch());
    });
  }
  return witnesses.length >= totalOf(weights) ? byWitnesses() : { cover, weights };
}

export function totalOf(weights: Float64Array): number {
  return weights.reduce((sum, weight) => sum + weight, 0);
}

function roundedDown({ holds }: Part, duals: Float64Array): Float64Array {
  // The tolerance keeps a weight such as 0.4999999 from being rounded down.
  const grains = duals.map((dual) => Math.max(0, Math.floor(dual * GRAINS + 0.01)));
  const load = (held: Int32Array) => held.reduce((sum, cell) => sum + grains[cell], 0);
  const heaviest = holds.reduce((most, held) => Math.max(most, load(held)), GRAINS);
  return grains.map((count) => Math.floor((count * GRAINS) / heaviest) / GRAINS);
}
