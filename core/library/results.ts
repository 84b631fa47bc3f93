// Solves for the library, and turns an analysis into the plain data that it returns.
import { analyseReading, optimising } from '../analysis/analyse';
import { summaryOf } from '../analysis/describe';
import { chosenGoal, whyRefused, type Goal } from '../analysis/goals';
import { adviceOn } from '../analysis/moves/advice';
import { fieldsOf, listsOf } from '../analysis/print';
import { whyTooManyParts } from '../analysis/summary';
import { unwatched, type Analysis } from '../analysis/types';
import { reasonOf } from '../formats/findings';
import { hasFailed, reportsOf } from '../formats/report';
import type { Reading } from '../formats/types';
import { loadOptimiser } from '../load-optimiser';
import { ReadError } from './texts';

interface GoalOptions {
  readonly goal?: unknown;
  readonly shortest?: unknown;
}

/** Throws if the options name no goal, or one that the problem cannot have. */
export function goalFor({ problem }: Reading, options: GoalOptions): Goal {
  const goal = chosenGoal(options.goal, options.shortest);
  if (typeof goal === 'string') throw new TypeError(goal);
  const refused = whyRefused(goal, problem);
  if (refused) throw new TypeError(refused);
  return goal;
}

/** What is wanted beside the result. */
interface Wishes {
  readonly recipes?: boolean;
  readonly moves?: boolean;
  readonly within?: number | string;
}

let withOptimiser: ReturnType<typeof optimising> | undefined;

export function analysed(reading: Reading, options: GoalOptions): Promise<Analysis> {
  const goal = goalFor(reading, options);
  withOptimiser ??= optimising(loadOptimiser);
  return withOptimiser((optimiser) => analyseReading(reading, unwatched, optimiser, goal));
}

export function analysedAtOnce(reading: Reading, options: GoalOptions): Analysis {
  return analyseReading(reading, unwatched, new Error('The optimiser is not loaded.'), goalFor(reading, options));
}

/** For pairs, which were not read from any text. */
export function resultOf(analysis: Analysis, wishes: Wishes): object {
  const result = dataOf(analysis, wishes);
  delete result.readAs;
  return result;
}

export function withProblems(analysis: Analysis, wishes: Wishes): object {
  const { reading } = analysis;
  if (hasFailed(reading)) throw new ReadError(reading);
  return { ...dataOf(analysis, wishes), problems: reportsOf(reading, reading.findings) };
}

function dataOf(analysis: Analysis, { recipes, moves, within }: Wishes): Record<string, unknown> {
  const summary = summaryOf(analysis);
  if (!summary) throw new RangeError(reasonOf(analysis.reading));
  const tooMany = recipes && whyTooManyParts(summary);
  if (tooMany) throw new RangeError(tooMany);
  if (within !== undefined && !moves) throw new TypeError('within goes with moves: true.');
  const advice = moves ? adviceOn(analysis, within) : undefined;
  if (typeof advice === 'string') throw new TypeError(advice);
  const fields = Object.entries(fieldsOf(summary, { advice })).filter(([, value]) => value !== undefined);
  return Object.fromEntries<unknown>([
    ...fields,
    ...listsOf(summary, { recipes, advice }).map(([key, records]) => [key, [...records]] as const),
  ]);
}
