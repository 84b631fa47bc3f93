import type { Reading } from '../formats/types';
import { NeedsOptimiser, type Optimiser } from '../solver/optimiser';
import { partitionShape } from './cover/partition';
import { coverShape } from './cover/solve';
import { unsolved } from './family/solve';
import { PUBLISHED, readingUnder, whyRefused } from './goals';
import { unwatched, type Analysis, type LoadedOptimiser } from './types';

/** Throws a `CertificateError` rather than return an answer that is not proved, and `NeedsOptimiser`. */
export function analyseReading(
  given: Reading,
  progress = unwatched,
  optimiser?: LoadedOptimiser,
  goal = PUBLISHED,
): Analysis {
  const reading = readingUnder(goal, given);
  const { problem } = reading;
  // An amount that cannot be read would make every sum a guess.
  if (problem.kind === 'none' || reading.findings.some(({ code }) => code === 'bad-amount'))
    return { kind: 'none', reading };
  const refused = whyRefused(goal, problem);
  if (refused) return unsolved(reading, refused, 'goal');
  progress('Solving', 0);
  if (problem.kind === 'shape' && !goal.hasWitnesses)
    return partitionShape({ ...reading, problem }, goal.name, progress);
  if (problem.kind === 'shape') return coverShape({ ...reading, problem }, progress, optimiser);
  const solution = goal.solve(problem, progress, optimiser);
  if (typeof solution === 'string') return unsolved(reading, solution);
  return { kind: 'family', goal: goal.name, reading: { ...reading, problem }, solution };
}

/** Gives a function that runs work with the optimiser, which it loads only once some work has asked for it. */
export function optimising(
  load: () => Promise<Optimiser>,
): <R>(work: (optimiser?: LoadedOptimiser) => R) => Promise<R> {
  let optimiser: Optimiser | undefined;
  return async (work) => {
    try {
      return work(optimiser);
    } catch (error) {
      if (!(error instanceof NeedsOptimiser)) throw error;
      // A failure is not kept: the next work may find room for it.
      const loaded = await load().catch((cause: unknown) => new Error(String(cause)));
      if (!(loaded instanceof Error)) optimiser = loaded;
      return work(loaded);
    }
  };
}
