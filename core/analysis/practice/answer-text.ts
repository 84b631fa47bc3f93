import type { FamilyReading, Reading, Source } from '../../formats/types';
import { isFamily } from '../../formats/types';
import { read } from '../../formats/read';
import { answerIn, readAnswer, type Answer } from '../check/answer';
import { columnsAt } from '../family/by-track';

export interface Exercise {
  readonly family: Source;
  readonly answer: Source;
  /** Which of the two texts is being looked at. */
  readonly isAnswer: boolean;
}

/** One of the answer's two lists. `entries` are those of the answer's own reading. */
export type AnswerList = Answer & { readonly entries: Int32Array };

export interface ReadExercise {
  readonly family: FamilyReading;
  readonly answer: FamilyReading;
  readonly generators: AnswerList;
  readonly subfamily: AnswerList;
}

/** The offset of the heading, if there is one. */
export function subfamilyStart(text: string): number | undefined {
  return /^[ \t]*(?:#|\/\/)[ \t]*subfamily\b/im.exec(text)?.index;
}

/** If the two cannot be compared, gives their readings and the reason. */
export function readExercise(exercise: Exercise): ReadExercise | { family: Reading; answer: Reading; refused: string } {
  const family = read(exercise.family);
  if (!isFamily(family))
    return { family, answer: read(exercise.answer), refused: 'There is no family of intervals to practise on.' };
  const answer = readAnswer(family, exercise.family, exercise.answer);
  const all = answerIn(family, answer);
  if (typeof all === 'string' || !isFamily(answer)) return { family, answer, refused: all as string };
  const heading = subfamilyStart(answer.text) ?? Infinity;
  const list = (isBelow: boolean): AnswerList => {
    const entries = Int32Array.from(all.from.keys()).filter(
      (entry) => answer.problem.entries.start[entry] > heading === isBelow,
    );
    const copies = all.copies && Array.from(entries, (entry) => all.copies?.[entry] ?? '1');
    const witnesses = Float64Array.from(entries, (entry) => all.witnesses?.[entry] ?? NaN);
    return { ...columnsAt(all, entries), tracks: all.tracks, copies, witnesses, entries };
  };
  return { family, answer, generators: list(false), subfamily: list(true) };
}
