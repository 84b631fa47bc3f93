// The one entry: the editor, the command line and the library all hand it a text and its options.
import { analyseReading } from '../analysis/analyse';
import { unsolved } from '../analysis/family/solve';
import { generatorCount, goalInEditor, goalOf } from '../analysis/goals';
import { practise } from '../analysis/practice/practise';
import { unwatched, type Analysis, type LoadedOptimiser, type Progress, type SolveRequest } from '../analysis/types';
import { withFindings } from '../formats/findings';
import { read } from '../formats/read';
import { hasFailed, strictly } from '../formats/report';
import { isExercise } from '../formats/sections';
import type { FamilyReading, Reading } from '../formats/types';
import type { RequestOptions } from '../options';
import { align, type Aligned } from '../rewrite/align';
import { readMirrored } from '../rewrite/mirrored';
import { plural, grouped, TOP } from '../text';

/** The ways in which the front ends differ. Each was released so, and therefore stays. */
export interface Manner {
  /** Whether an error leaves the whole text unsolved, or only its own line out. */
  readonly errors: 'stop' | 'leave out';
  /** Whether an exercise has its answer checked and its result hidden, or its family solved. */
  readonly exercises: 'check' | 'solve';
  /** What a shape gets under the goal `shortest`. */
  readonly shortestShapes: 'cover' | 'refuse';
}

export const EDITOR: Manner = { errors: 'leave out', exercises: 'check', shortestShapes: 'cover' };
export const COMMAND_LINE: Manner = { errors: 'stop', exercises: 'check', shortestShapes: 'refuse' };
export const LIBRARY: Manner = { errors: 'stop', exercises: 'solve', shortestShapes: 'refuse' };

/** A family that was given as numbers, and so needs no reading. */
export interface ReadyRequest {
  readonly reading: Reading;
  readonly options?: RequestOptions;
}

export interface Surroundings {
  readonly manner?: Manner;
  readonly progress?: Progress;
  readonly optimiser?: LoadedOptimiser;
  /** Is given the text as it was read, before anything is changed or solved. */
  readonly onRead?: (reading: Reading) => void;
}

/** Throws a `CertificateError` rather than return an answer that is not proved, and `NeedsOptimiser`. */
export function analyse(
  request: SolveRequest | ReadyRequest,
  { manner = EDITOR, progress = unwatched, optimiser, onRead }: Surroundings = {},
): Analysis {
  const solveAsItIs = (reading: Reading) => {
    const goal = manner.shortestShapes === 'cover' ? goalInEditor(goalOf(request), reading.problem) : goalOf(request);
    return analyseReading(reading, progress, optimiser, goal);
  };
  const solve = (reading: Reading): Analysis => {
    const amount = request.options?.align;
    if (amount === undefined) return solveAsItIs(reading);
    const aligned = align({ ...request, text: reading.text }, reading, amount);
    if ('refused' in aligned) return unsolved(reading, aligned.refused, 'align');
    return withAlignment(solveAsItIs(aligned.after), reading as FamilyReading, aligned, request);
  };
  if ('reading' in request) return solve(request.reading);

  progress('Reading', 0);
  if (manner.exercises === 'check' && isExercise(request.text)) return practise(request);
  const reading = manner.errors === 'stop' ? strictly(read(request)) : read(request);
  onRead?.(reading);
  if (manner.errors === 'stop' && hasFailed(reading)) return { kind: 'none', reading };
  const wanted = request.options?.mirror ? readMirrored(request, reading) : reading;
  return 'refused' in wanted ? unsolved(reading, wanted.refused, 'mirror') : solve(wanted);
}

/** Has a result say that it is for moved ends, and what those have saved. */
function withAlignment(
  analysis: Analysis,
  before: FamilyReading,
  { notice }: Aligned,
  request: Pick<SolveRequest, 'options'>,
): Analysis {
  if (analysis.kind !== 'family') return analysis;
  const { reading, solution } = analysis;
  const count = plural(solution.size, 'generator');
  const old = generatorCount(before.problem, goalOf(request));
  const message = `${notice}: ${old === solution.size ? `${count}, as before` : `${count} in place of ${grouped(old)}`}.`;
  const readAs = `${reading.readAs}, ends aligned within ${request.options?.align}`;
  const noted = withFindings({ ...reading, readAs }, [{ ...TOP, code: 'aligned', message }]);
  return { ...analysis, reading: noted, beforeAligning: before.problem.entries };
}
