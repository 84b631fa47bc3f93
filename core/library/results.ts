// Solves for the library, and turns an analysis into the plain data that it returns.
import { optimising } from '../analysis/analyse';
import { summaryOf } from '../analysis/describe';
import { adviceOn } from '../analysis/moves/advice';
import { fieldsOf, listsOf } from '../analysis/print';
import { stepDataOf } from '../analysis/steps/data';
import { whyTooManyParts } from '../analysis/summary';
import type { Analysis, LoadedOptimiser, SolveRequest } from '../analysis/types';
import { reasonOf, withFindings } from '../formats/findings';
import { hasFailed, reportsOf } from '../formats/report';
import type { Reading } from '../formats/types';
import { loadOptimiser } from '../load-optimiser';
import { analyse, LIBRARY, type ReadyRequest } from '../request/analyse';
import { Fault, TOP } from '../text';
import { ReadError } from './texts';

/** What is wanted beside the result. */
interface Wishes {
  readonly recipes?: boolean;
  readonly moves?: boolean;
  readonly steps?: boolean;
  readonly within?: number | string;
}

/** A request, and whether the function that was called takes no picture. */
export type Call = (SolveRequest | ReadyRequest) & { readonly needsFamily?: boolean };

let withOptimiser: ReturnType<typeof optimising> | undefined;

export function analysed(call: Call): Promise<Analysis> {
  withOptimiser ??= optimising(loadOptimiser);
  return withOptimiser((optimiser) => analysedWith(call, optimiser));
}

export function analysedAtOnce(call: Call): Analysis {
  return analysedWith(call, new Error('The optimiser is not loaded.'));
}

/** Throws where there is no answer. */
function analysedWith(call: Call, optimiser?: LoadedOptimiser): Analysis {
  const onRead = (reading: Reading) => {
    if (call.needsFamily && reading.problem.kind === 'shape' && !hasFailed(reading))
      throw new ReadError(withFindings(reading, [new Fault(TOP, 'This is a picture. Give it to solveShape.')]));
  };
  const analysis = analyse(call, { manner: LIBRARY, optimiser, onRead });
  const { reading } = analysis;
  if (analysis.kind === 'none' && analysis.refusedOption && analysis.refusedOption !== 'mirror')
    throw new TypeError(reasonOf(reading));
  if (hasFailed(reading)) throw 'reading' in call ? new RangeError(reasonOf(reading)) : new ReadError(reading);
  return analysis;
}

/** For pairs, which were not read from any text. */
export function resultOf(analysis: Analysis, wishes: Wishes): object {
  const result = dataOf(analysis, wishes);
  delete result.readAs;
  return result;
}

export function withProblems(analysis: Analysis, wishes: Wishes): object {
  const { reading } = analysis;
  return { ...dataOf(analysis, wishes), problems: reportsOf(reading, reading.findings) };
}

function dataOf(analysis: Analysis, { recipes, moves, within, steps: wantsSteps }: Wishes): Record<string, unknown> {
  const summary = summaryOf(analysis);
  if (!summary) throw new RangeError(reasonOf(analysis.reading));
  const tooMany = recipes && whyTooManyParts(summary);
  if (tooMany) throw new RangeError(tooMany);
  if (within !== undefined && !moves) throw new TypeError('within goes with moves: true.');
  const advice = moves ? adviceOn(analysis, within) : undefined;
  if (typeof advice === 'string') throw new TypeError(advice);
  const steps = wantsSteps ? stepDataOf(analysis) : undefined;
  if (typeof steps === 'string') throw new TypeError(steps);
  const fields = Object.entries(fieldsOf(summary, { advice })).filter(([, value]) => value !== undefined);
  return Object.fromEntries<unknown>([
    ...fields,
    ...listsOf(summary, { recipes, advice, steps }).map(([key, records]) => [key, [...records]] as const),
  ]);
}
