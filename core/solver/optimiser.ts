import type { Highs, Model } from 'highs';

// Linear programs, within a budget. `size` is the number of entries in a program's matrix.

export type Optimiser = Highs;

/** The optimiser, or the error that kept it from starting. */
export type LoadedOptimiser = Optimiser | Error;

/** Thrown where the optimiser is needed and was not given. The caller loads it and starts again. */
export class NeedsOptimiser extends Error {}

/** Work, not seconds, so that results repeat: each step of the simplex method costs the size of its program. */
export interface Budget {
  left: number;
}

type Outcome = 'optimal' | 'infeasible' | 'stopped';

export const TOLERANCE = 1e-6;
/** What starting a solve costs, in steps. */
const START = 20;

/** Solves a model in fractions. It is `stopped` if the budget runs out first. */
export function solveRelaxed(optimiser: Optimiser, model: Model, size: number, budget: Budget): Outcome {
  const steps = Math.floor(budget.left / size) - START;
  if (steps <= 0) return 'stopped';
  model.options.set({ simplex_iteration_limit: Math.min(steps, 2 ** 30) });
  return runAndCharge(optimiser, model, size, budget);
}

export function runAndCharge(optimiser: Optimiser, model: Model, size: number, budget: Budget): Outcome {
  const { modelStatus } = model.run();
  budget.left -= size * (START + Math.max(0, Number(model.info.get('simplex_iteration_count'))));
  const { optimal, infeasible } = optimiser.constants.modelStatus;
  return modelStatus === optimal ? 'optimal' : modelStatus === infeasible ? 'infeasible' : 'stopped';
}
