import { fileOf, LISTS, NO_RECIPES, titleOf } from '../core/analysis/summary';
import { optimising } from '../core/analysis/analyse';
import { summaryOf } from '../core/analysis/describe';
import { inPieces, printJson, printText, withSeparatorLine } from '../core/analysis/print';
import { isWitnessed, type Analysis } from '../core/analysis/types';
import { printable } from '../core/text';
import { parseArguments, type ExerciseCall, type SolveCall } from './arguments';
import { checkAnswer, markExercise } from './check';
import { load, nameOfInput, reportLaterFindings, reportReading } from './load';
import { withProgress } from './progress';
import { causeOf, codeOf, Exit, Stop, tell, unreadable, wrongCall, type System } from './system';
import { type Encoding } from '../core/text/encoding';
import { checkTargets, deliver, drawDiagrams, printPieces, savePieces, stepsInWords } from './output';
import { isFamily, sizeOf, type Reading } from '../core/formats/types';
import { exerciseFor } from '../core/analysis/practice/new-exercise';
import { adviceOn } from '../core/analysis/moves/advice';
import { reasonOf } from '../core/formats/findings';
import { type Manner, COMMAND_LINE, analyse } from '../core/request/analyse';
import { reflectedTitle } from '../core/rewrite/mirror-graph';
import { usage } from './usage';
import { isEditable, writerOf } from '../core/formats/dialects';
import { stepDataOf } from '../core/analysis/steps/data';
import { markClass } from './mark';

/** Returns the exit status. */
export async function run(args: readonly string[], system: System): Promise<number> {
  try {
    const call = parseArguments(args);
    if (call.kind === 'wrong') system.error(`irredundant: ${printable(call.message)}\n\n${usage()}`);
    else if (call.kind === 'solve') return await solve(call, system);
    else if (call.kind === 'exercise') printExercise(call, system);
    else if (call.kind === 'mark') await markClass(call, system);
    else if (call.kind === 'serve') system.serve();
    else system.out(call.kind === 'help' ? usage() : `${system.version}\n`);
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

function printExercise(call: ExerciseCall, system: System): void {
  const made = exerciseFor(call.task, call);
  if ('refused' in made) throw wrongCall(made.refused);
  system.out(made.text);
}

async function solve(call: SolveCall, system: System): Promise<number> {
  const { input, check } = call;
  const name = nameOfInput(input);
  const started = Date.now();
  checkTargets(call, system);
  const { request, encoding } = await load(call, system);

  let isReported = false;
  const onRead = (reading: Reading) => {
    // A text is read again once the optimiser has been loaded.
    if (isReported) return;
    isReported = true;
    reportReading(reading, name, system);
    if (sizeOf(reading.problem) === 0) tell(system, `${name}: note: There is nothing to solve in it.`);
    if (check && !isFamily(reading)) throw wrongCall('Only an answer for a family of intervals can be checked.');
  };
  // An answer can be checked against the family of an exercise.
  const manner: Manner = check ? { ...COMMAND_LINE, exercises: 'solve' } : COMMAND_LINE;
  const analysis = await optimising(system.loadOptimiser)((optimiser) =>
    withProgress(system, started, (progress) => analyse(request, { manner, progress, optimiser, onRead })),
  );

  if (analysis.kind === 'practice' && 'text' in request) return markExercise(call, request, analysis, system);
  if (analysis.kind === 'none' && analysis.refusedOption) {
    const reason = reasonOf(analysis.reading);
    throw analysis.refusedOption === 'mirror' ? unreadable(name, `cannot be mirrored. ${reason}`) : wrongCall(reason);
  }
  reportLaterFindings(analysis.reading, name, system);
  if (check && isWitnessed(analysis)) return checkAnswer(call, check, analysis, system);
  await printResult(call, analysis, encoding, system);
  return Exit.Done;
}

/** The whole input with its ends moved. A family that has no ends in a text is written anew. */
function alignedText({ reading }: Analysis): Iterable<string> {
  if (!isFamily(reading) || (reading.text !== '' && isEditable(reading))) return [reading.text];
  return writerOf(reading).chosen(reading.problem.entries.from.keys());
}

async function printResult(call: SolveCall, analysis: Analysis, encoding: Encoding, system: System): Promise<void> {
  const { input, output, out } = call;
  const summary = summaryOf(analysis);
  if (!summary) throw new Stop(Exit.Unreadable);

  if (call.recipes && !summary.recipes) throw wrongCall(NO_RECIPES);
  const advice = call.moves ? adviceOn(analysis, call.within) : undefined;
  if (typeof advice === 'string') throw wrongCall(advice);
  const steps = call.steps && output === 'json' ? stepDataOf(analysis) : undefined;
  if (typeof steps === 'string') throw wrongCall(steps);
  const list = LISTS.find((name) => name === output);
  const whole = async () =>
    output === 'steps'
      ? await stepsInWords(analysis)
      : { pieces: output === 'aligned' ? alignedText(analysis) : (advice?.table() ?? []) };
  const file = list ? fileOf(summary, list) : await whole();
  if ('refused' in file) throw wrongCall(file.refused);

  const notes = [
    !summary.isOptimal && `The answer is ${summary.generators.headline}. ${summary.proof}`,
    summary.gain && !summary.fields().shortest && `${summary.gain}. That is not proved to be the shortest.`,
    output === 'generators' && summary.generators.note?.(),
    advice?.note,
    advice?.moves.length === 0 && call.options.align === undefined && 'To move many ends at once, try --align.',
  ];
  for (const note of notes) if (note) tell(system, `${nameOfInput(input)}: note: ${note}`);
  const title = titleOf(analysis, call.options.mirror ? reflectedTitle(nameOfInput(input)) : nameOfInput(input));
  if (await drawDiagrams(call, analysis, title, system)) return;
  if (output === 'json') return deliver(call, printJson(summary, { recipes: call.recipes, advice, steps }), system);
  if (output === 'text') return deliver(call, printText(summary, title), system);
  const pieces = inPieces(file.pieces);
  if (out === undefined) printPieces(pieces, system);
  else await savePieces(out, withSeparatorLine(pieces, analysis.reading.text), encoding, system);
}
