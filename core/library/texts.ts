// The texts and the options that the library is given, checked.
import { type ReadPart, readPart } from '../analysis/check/part';
import { chosenGoal } from '../analysis/goals';
import type { SolveRequest } from '../analysis/types';
import { extensionOf } from '../formats/read';
import { hasFailed, reportsOf, strictly } from '../formats/report';
import type { Part } from '../formats/sections';
import type { FamilyReading, Reading } from '../formats/types';
import { optionsFrom, optionTexts, type OptionName, type OptionsIn, type RequestOptions } from '../options';

/** A caller's options, which may hold anything. */
export type GivenOptions = Partial<Record<OptionName, unknown>> & { readonly fileName?: string };

export function checkedOptions(given: GivenOptions): RequestOptions {
  const options = optionsFrom(optionTexts('request', given as OptionsIn<'library'>));
  if (typeof options === 'string') throw new TypeError(options);
  const goal = chosenGoal(options.goal, given.shortest);
  if (typeof goal === 'string') throw new TypeError(goal);
  // A number is in the numbers of the axis, where the same digits as a text would need a unit.
  const align = typeof given.align === 'number' ? given.align : options.align;
  return { ...options, goal: goal.name, mirror: Boolean(given.mirror), align };
}

export function textRequest(text: unknown, given: GivenOptions): SolveRequest {
  if (typeof text !== 'string') throw new TypeError('The text must be a string.');
  const extension = given.fileName === undefined ? undefined : extensionOf(given.fileName);
  return { text, extension, options: checkedOptions(given) };
}

export function readAnswerText(
  part: Part,
  family: FamilyReading,
  text: string,
  options: GivenOptions,
  fileName = options.fileName,
): ReadPart {
  const own = readPart(part, family, textRequest('', options), textRequest(text, { fileName }));
  const reading = strictly(own.reading);
  if (hasFailed(reading)) throw new ReadError(reading);
  return { ...own, reading };
}

export class ReadError extends Error {
  override readonly name = 'ReadError';
  readonly problems: ReturnType<typeof reportsOf>;

  constructor(reading: Reading) {
    const problems = reportsOf(reading, reading.findings);
    const { line, column, message } = problems.find(({ severity }) => severity === 'error') ?? problems[0];
    super(`Line ${line}, column ${column}: ${message}`);
    this.problems = problems;
  }
}
