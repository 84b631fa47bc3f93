import { read } from '../formats/read';
import type { Reading, Source } from '../formats/types';
import { NeedsOptimiser, type Optimiser } from '../solver/optimiser';
import { Search } from '../solver/shortest/search';
import { coverShape } from './cover/solve';
import { solveFamily } from './family/solve';
import { practise, type Exercise } from './practice/practise';
import { unwatched, type Analysis, type LoadedOptimiser } from './types';

/** A text, and whether the shortest generators are wanted. A shape takes no notice of that. */
export interface Request extends Source {
  readonly shortest?: boolean;
  /** Set if it is one of the two texts of an exercise, and so must not be solved in sight. */
  readonly exercise?: Exercise;
}

export function analyse(source: Request, progress = unwatched, optimiser?: LoadedOptimiser): Analysis {
  progress('Reading', 0);
  if (source.exercise) return practise(source.exercise);
  return analyseReading(read(source), progress, optimiser, source.shortest);
}

/** Throws a `CertificateError` rather than return an answer that is not proved, and `NeedsOptimiser`. */
export function analyseReading(
  reading: Reading,
  progress = unwatched,
  optimiser?: LoadedOptimiser,
  shortest = false,
): Analysis {
  const { problem } = reading;
  if (problem.kind === 'none') return { kind: 'none', reading };
  progress('Solving', 0);
  return problem.kind === 'shape'
    ? coverShape({ ...reading, problem }, progress, optimiser)
    : solveFamily({ ...reading, problem }, progress, shortest ? new Search(optimiser) : undefined);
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
