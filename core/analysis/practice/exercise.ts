import { withFindings } from '../../formats/findings';
import { ownOptions } from '../../formats/option-lines';
import { read } from '../../formats/read';
import { familyPart, PARTS, sectionsOf } from '../../formats/sections';
import { isFamily, type FamilyReading, type Reading, type Source } from '../../formats/types';
import { Fault } from '../../text';
import type { Answer } from '../check/answer';
import { readPart } from '../check/part';

/** The family, whose reading has the findings of the whole text, and the two parts of the answer. */
export interface Exercise {
  readonly family: FamilyReading;
  readonly generators: Answer;
  readonly subfamily: Answer;
}

/** If an answer cannot be compared with the family, the reading has an error that says why. */
export function readExercise(source: Source): Exercise | { readonly reading: Reading; readonly refused: string } {
  const { text } = source;
  const family = read(source);
  if (!isFamily(family)) return { reading: family, refused: 'There is no family of intervals to practise on.' };
  const { ends, dates, points } = { ...ownOptions(familyPart(text)).options, ...source.options };
  const familySource = { ...source, extension: 'intervals', options: { ...source.options, ends, dates, points } };
  const sections = sectionsOf(text);
  const unnamed = sections.filter(({ part }) => !part);
  const faults = unnamed.map(({ heading }) => new Fault(heading, '@answer takes generators or subfamily.'));
  let reading = withFindings(family, faults);
  const answers: Answer[] = [];
  for (const part of PARTS) {
    const { answer, reading: own } = readPart(part, family, familySource, { text, extension: 'intervals' });
    reading = withFindings(reading, own.findings);
    if (typeof answer !== 'string') {
      answers.push(answer);
      continue;
    }
    const { heading } = sections.find((section) => section.part === part) ?? sections[0];
    return { reading: withFindings(reading, [new Fault(heading, answer)]), refused: answer };
  }
  return { family: reading, generators: answers[0], subfamily: answers[1] };
}
