import { answerIn, readOnOneAxis } from '../core/analysis/check/answer';
import { verdictOn } from '../core/analysis/check/verdict';
import { safeJson } from '../core/analysis/print';
import type { SolvedFamily } from '../core/analysis/types';
import { strictly } from '../core/formats/report';
import { printable } from '../core/text/words';
import type { SolveCall } from './arguments';
import { extensionOfInput, nameOfInput, reportReading, sourceOf } from './load';
import { Exit, Stop, type System } from './system';

/** Prints the verdict on someone's own answer, and returns the exit status. */
export function checkAnswer(
  call: SolveCall,
  check: NonNullable<SolveCall['check']>,
  solved: SolvedFamily,
  system: System,
): number {
  const name = nameOfInput(check.answer);
  const familySource = { extension: extensionOfInput(call.input), options: call.options };
  const { family, answer: reading } = readOnOneAxis(solved.reading, familySource, sourceOf(check.answer, system));
  reportReading(strictly(reading), name, system);
  const answer = answerIn(family, reading);
  if (typeof answer === 'string') throw new Stop(Exit.Unreadable, `${name}: ${answer}`);
  const verdict = verdictOn(check.what, { ...solved, reading: family }, answer);
  system.out(
    `${call.output === 'json' ? safeJson(JSON.stringify(verdict, undefined, 2)) : printable(verdict.message)}\n`,
  );
  return verdict.optimal ? Exit.Done : verdict.holds ? Exit.NotOptimal : Exit.DoesNotHold;
}
