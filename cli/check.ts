// Verdicts on someone's own answer. Each function prints its verdict, and returns the exit status.
import { readPart } from '../core/analysis/check/part';
import { verdictOn, type Verdict } from '../core/analysis/check/verdict';
import { fewOf } from '../core/analysis/explainer';
import { solvePublished } from '../core/analysis/family/solve';
import { goalOf, PUBLISHED } from '../core/analysis/goals';
import { readExercise } from '../core/analysis/practice/exercise';
import { safeJson } from '../core/analysis/print';
import type { Practice, WitnessedFamily } from '../core/analysis/types';
import { reasonOf } from '../core/formats/findings';
import { strictly } from '../core/formats/report';
import type { Source } from '../core/formats/types';
import { printable } from '../core/text';
import type { SolveCall } from './arguments';
import { extensionOfInput, nameOfInput, reportReading, sourceOf } from './load';
import { deliver, drawDiagrams } from './output';
import { Exit, tell, unreadable, wrongCall, type System } from './system';

export async function checkAnswer(
  call: SolveCall,
  check: NonNullable<SolveCall['check']>,
  solved: WitnessedFamily,
  system: System,
): Promise<number> {
  const name = nameOfInput(check.answer);
  const familySource = { extension: extensionOfInput(call.input), options: call.options };
  const { family, reading, answer } = readPart(
    check.part,
    solved.reading,
    familySource,
    await sourceOf(check.answer, system),
  );
  reportReading(strictly(reading), name, system);
  if (typeof answer === 'string') throw unreadable(name, answer);
  const verdict = verdictOn(check.part, { ...solved, reading: family }, answer);
  system.out(`${call.output === 'json' ? asJson(verdict) : printable(verdict.message)}\n`);
  if (call.output !== 'json' && verdict.order?.length) tell(system, `${name}: note: ${orderText(verdict.order)}`);
  return statusOf(verdict);
}

/** Nothing that is printed or drawn gives the solution away. */
export async function markExercise(
  call: SolveCall,
  source: Source,
  practice: Practice,
  system: System,
): Promise<number> {
  const { output } = call;
  const name = nameOfInput(call.input);
  if (
    (output !== 'text' && output !== 'json') ||
    call.recipes ||
    call.moves ||
    call.steps ||
    call.options.mirror ||
    call.options.align !== undefined ||
    goalOf(call) !== PUBLISHED
  )
    throw wrongCall(
      `${name} is an exercise, so it is marked and not solved. To solve it, remove its @answer lines and all below them.`,
    );
  const { holds, optimal, generators, subfamily } = marksOf(source, name, system);
  const marks = { holds, optimal, generators, subfamily };
  if (await drawDiagrams(call, practice, name, system)) return statusOf(marks);
  const lines = [`Generators: ${marks.generators.message}`, `Subfamily: ${marks.subfamily.message}`];
  await deliver(call, output === 'json' ? [`${asJson(marks)}\n`] : lines.map((line) => `${printable(line)}\n`), system);
  return statusOf(marks);
}

/** The verdicts on both parts of an exercise. It reports how that was read, and stops if it could not be. */
export function marksOf(source: Source, name: string, system: System) {
  const exercise = readExercise(source);
  reportReading('refused' in exercise ? exercise.reading : exercise.family, name, system);
  if ('refused' in exercise) throw unreadable(name, exercise.refused);
  if (exercise.family.problem.entries.count === 0) throw unreadable(name, 'There is no family above the answer.');
  const solved = solvePublished(exercise.family);
  if (solved.kind !== 'family') throw unreadable(name, reasonOf(solved.reading));

  const generators = verdictOn('generators', solved, exercise.generators);
  const subfamily = verdictOn('subfamily', solved, exercise.subfamily);
  const both = { holds: generators.holds && subfamily.holds, optimal: generators.optimal && subfamily.optimal };
  return { ...both, generators, subfamily, family: exercise.family };
}

function orderText(order: NonNullable<Verdict['order']>): string {
  const textOf = ({ name, line, witness, witnessName }: (typeof order)[number]) =>
    `${name ?? `line ${line}`} at ${witnessName ?? witness}`;
  return `In irredundant order, with witnesses: ${fewOf(order, 20, textOf, ', ')}.`;
}

function asJson(value: object): string {
  return safeJson(JSON.stringify(value, undefined, 2));
}

export function statusOf({ holds, optimal }: Pick<Verdict, 'holds' | 'optimal'>): number {
  return optimal ? Exit.Done : holds ? Exit.NotOptimal : Exit.DoesNotHold;
}
