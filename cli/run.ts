import { fileOf, NO_RECIPES } from '../core/analysis/summary';
import { analyseReading, optimising } from '../core/analysis/analyse';
import { summaryOf } from '../core/analysis/describe';
import { inPieces, printJson, printText, withSeparatorLine } from '../core/analysis/print';
import type { Analysis } from '../core/analysis/types';
import { printable } from '../core/text';
import { parseArguments, USAGE, type SolveCall } from './arguments';
import { checkAnswer, markExercise } from './check';
import { load, nameOfInput, reportFindings } from './load';
import { withProgress } from './progress';
import { causeOf, codeOf, Exit, Stop, tell, wrongCall, type System } from './system';
import { type Encoding, PLAIN_UTF8 } from '../core/formats/encoding';
import { checkTargets, deliver, printPieces, savePieces, svgOf } from './output';
import { whyRefused } from '../core/analysis/goals';
import { isFamily } from '../core/formats/types';
import { newExercise } from '../core/analysis/practice/new-exercise';
import { adviceOn } from '../core/analysis/moves/advice';

/** Returns the exit status. */
export async function run(args: readonly string[], system: System): Promise<number> {
  try {
    const call = parseArguments(args);
    if (call.kind === 'wrong') system.error(`irredundant: ${printable(call.message)}\n\n${USAGE}`);
    else if (call.kind === 'solve') return await solve(call, system);
    else if (call.kind === 'exercise') system.out(newExercise(call.seed));
    else if (call.kind === 'serve') system.serve();
    else system.out(call.kind === 'help' ? USAGE : `${system.version}\n`);
    return call.kind === 'wrong' ? Exit.WrongCall : Exit.Done;
  } catch (error) {
    // The reader of a pipe has seen all that it wants.
    if (codeOf(error) === 'EPIPE') return Exit.Done;
    const kind = codeOf(error) ? 'cannot write the result' : 'internal error, so no result is given';
    const stop = error instanceof Stop ? error : new Stop(Exit.Failed, `irredundant: ${kind}: ${causeOf(error)}.`);
    if (stop.message !== '') tell(system, stop.message);
    return stop.status;
  }
}

async function solve(call: SolveCall, system: System): Promise<number> {
  const { input, check } = call;
  const started = Date.now();
  const { reading, encoding, exercise } = await load(call, system);
  checkTargets(call, system);
  if (exercise) return markExercise(call, exercise, system);
  const refused = whyRefused(call.goal, reading.problem);
  if (refused) throw wrongCall(refused);
  if (check && !isFamily(reading)) throw wrongCall('Only an answer for a family of intervals can be checked.');
  const analysis = await optimising(system.loadOptimiser)((optimiser) =>
    withProgress(system, started, (progress) => analyseReading(reading, progress, optimiser, call.goal)),
  );
  if (analysis.reading.findings !== reading.findings)
    reportFindings(analysis.reading, nameOfInput(input), system, reading);
  if (check && analysis.kind === 'family') return checkAnswer(call, check, analysis, system);
  await printResult(call, analysis, encoding, system);
  return Exit.Done;
}

async function printResult(call: SolveCall, analysis: Analysis, encoding: Encoding, system: System): Promise<void> {
  const { input, output, svg, out } = call;
  const summary = summaryOf(analysis);
  if (!summary) throw new Stop(Exit.Unreadable);

  if (call.recipes && !summary.recipes) throw wrongCall(NO_RECIPES);
  const advice = call.moves ? adviceOn(analysis, call.within) : undefined;
  if (typeof advice === 'string') throw wrongCall(advice);
  const isList = output !== 'text' && output !== 'json' && output !== 'moves';
  const file = isList ? fileOf(summary, output) : { pieces: advice?.table() ?? [] };
  if ('refused' in file) throw wrongCall(file.refused);

  const notes = [
    !summary.isOptimal && `The answer is ${summary.generators.headline}. ${summary.proof}`,
    summary.gain && !summary.fields().shortest && `${summary.gain}. That is not proved to be the shortest.`,
    output === 'generators' && summary.generators.note?.(),
    advice?.note,
  ];
  for (const note of notes) if (note) tell(system, `${nameOfInput(input)}: note: ${note}`);
  const title = analysis.reading.title ?? '';
  if (svg === '-') return deliver(call, [await svgOf(analysis, title)], system);
  if (svg !== undefined) await savePieces(svg, [await svgOf(analysis, title)], PLAIN_UTF8, system);
  if (output === 'json') return deliver(call, printJson(summary, { recipes: call.recipes, advice }), system);
  if (output === 'text') return deliver(call, printText(summary, title), system);
  const pieces = inPieces(file.pieces);
  if (out === undefined) printPieces(pieces, system);
  else await savePieces(out, withSeparatorLine(pieces, analysis.reading.text), encoding, system);
}
