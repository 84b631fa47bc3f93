import { type ReadPart, readPart } from '../analysis/check/part';
import { withFindings } from '../formats/findings';
import { optionTexts, type OptionName, type ReadOptions } from '../formats/options';
import { extensionOf, optionsFrom, read } from '../formats/read';
import { hasFailed, reportsOf, strictly } from '../formats/report';
import type { Part } from '../formats/sections';
import { isFamily, type FamilyReading, type Reading, type Source } from '../formats/types';
import { readMirrored } from '../rewrite/mirrored';
import { Fault, TOP } from '../text';

// The texts that the library is given, checked and read.

type Options = Partial<Record<OptionName, unknown>> & { readonly fileName?: string; readonly mirror?: boolean };

export function readText(text: unknown, options: Options): Reading {
  const source = sourceOf(text, options);
  const reading = checked(read(source));
  const wanted = options.mirror ? readMirrored(source, reading) : reading;
  if ('refused' in wanted) throw refusal(reading, wanted.refused);
  return wanted;
}

export function readFamily(text: unknown, options: Options): FamilyReading {
  const reading = readText(text, options);
  if (!isFamily(reading)) throw refusal(reading, 'This is a picture. Give it to solveShape.');
  return reading;
}

export function readAnswerText(
  part: Part,
  family: FamilyReading,
  text: string,
  options: Options,
  fileName = options.fileName,
): ReadPart {
  const own = readPart(part, family, sourceOf('', options), sourceOf(text, { fileName }));
  return { ...own, reading: checked(own.reading) };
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

function sourceOf(text: unknown, { fileName, ...given }: Options): Source {
  if (typeof text !== 'string') throw new TypeError('The text must be a string.');
  const options = optionsFrom(optionTexts(given as ReadOptions));
  if (typeof options === 'string') throw new TypeError(options);
  return { text, options, extension: fileName === undefined ? undefined : extensionOf(fileName) };
}

function checked(given: Reading): Reading {
  const reading = strictly(given);
  if (hasFailed(reading)) throw new ReadError(reading);
  return reading;
}

function refusal(reading: Reading, message: string): Error {
  return new ReadError(withFindings(reading, [new Fault(TOP, message)]));
}
