import type { Highs, Model, ModelData } from 'highs';

// Linear and integer programs, within a budget. `size` is the number of entries in a program's matrix.

export type Optimiser = Highs;

/** The optimiser, or the error that kept it from starting. */
export type LoadedOptimiser = Optimiser | Error;

/** Thrown where the optimiser is needed and was not given. The caller loads it and starts again. */
export class NeedsOptimiser extends Error {}

/** Work, not seconds, so that results repeat: each step of the simplex method costs the size of its program. */
export interface Budget {
  left: number;
}

export const TOLERANCE = 1e-6;
/** What starting a solve costs, in steps. */
const START = 20;
/** The search by branching cannot be stopped at a number of steps, so only programs this small get it. */
const LARGEST_BRANCHED = 60_000;
const MAX_NODES = 200;

/** Solves a model in fractions. Returns false if the budget runs out first. */
export function solveRelaxed(optimiser: Optimiser, model: Model, size: number, budget: Budget): boolean {
  const steps = Math.floor(budget.left / size) - START;
  if (steps <= 0) return false;
  model.options.set({ simplex_iteration_limit: Math.min(steps, 2 ** 30) });
  return run(optimiser, model, size, budget);
}

/** The best solution in whole numbers that a limited search finds. If it finds none, the values mean nothing. */
export function solveWhole(
  optimiser: Optimiser,
  data: ModelData,
  size: number,
  budget: Budget,
): { values: Float64Array; isOptimal: boolean } {
  if (size > LARGEST_BRANCHED || budget.left <= 0) return { values: new Float64Array(), isOptimal: false };
  const integrality = new Int32Array(data.numCols).fill(optimiser.constants.variableType.integer);
  return optimiser.withModel({ ...data, integrality }, (model) => {
    model.options.set({ output_flag: false, mip_max_nodes: MAX_NODES, mip_rel_gap: 0 });
    const isOptimal = run(optimiser, model, size, budget);
    return { values: model.getSolution().colValue, isOptimal };
  });
}

function run(optimiser: Optimiser, model: Model, size: number, budget: Budget): boolean {
  const { modelStatus } = model.run();
  budget.left -= size * (START + Math.max(0, Number(model.info.get('simplex_iteration_count'))));
  return modelStatus === optimiser.constants.modelStatus.optimal;
}
