import * as vscode from 'vscode';
import { MAX_EXERCISE_SEED } from '../../core/formats/limits';
import { inform, stem, unlessRefused, warn } from '../documents';
import { showUntitled } from '../untitled';
import type { ServerLink } from '../server-link';
import { columnOf } from '../source-editor';

export const NO_EXERCISE = 'This file is no exercise. Run “Intervals: Practise on this family” first.';

/** Opens a copy of a family as an exercise. */
export async function practise(link: ServerLink, family: vscode.TextDocument): Promise<void> {
  const { kind, goal, isExercise } = link.status(family) ?? {};
  if (isExercise) return inform('This file is an exercise already. Write your answer under its @answer lines.');
  if (kind === 'shape') return warn('One can practise only on a family of intervals.');
  if (kind === 'graph') return warn('Convert this graph to .intervals first, and practise on that.');
  if (goal && !goal.hasWitnesses)
    return warn(`One practises on unions of generators, and not on the ${goal.name} goal.`);
  const copy = unlessRefused(await link.request('irredundant/practise', { uri: family.uri.toString() }));
  if (copy) await showExercise(`${stem(family.uri)}-exercise`, copy.text);
}

/** Shows an exercise, with the caret where the first generator goes. */
async function showExercise(name: string, content: string): Promise<void> {
  const document = await showUntitled({ name: `${name}.intervals`, language: 'intervals', content });
  const line = document.positionAt(document.getText().lastIndexOf('@answer')).line - 1;
  await vscode.window.showTextDocument(document, {
    viewColumn: columnOf(document),
    selection: new vscode.Range(line, 0, line, 0),
  });
}

/** Opens the family of an exercise on its own. The exercise stays as it is, so the student's own answer is not lost. */
export async function showAnswer(link: ServerLink, exercise: vscode.TextDocument): Promise<void> {
  if (!link.status(exercise)?.isExercise) return inform(NO_EXERCISE);
  const content = await link.request('irredundant/family', { uri: exercise.uri.toString() });
  const name = `${stem(exercise.uri)}-solved.intervals`;
  if (content !== null) await showUntitled({ name, language: 'intervals', content }, columnOf(exercise));
}

/** Opens the exercise that has this number, and asks for the number if none is given. */
export async function newExercise(link: ServerLink, given: unknown): Promise<void> {
  const validateInput = (text: string) =>
    /^\s*\d+\s*$/.test(text) && Number(text) <= MAX_EXERCISE_SEED
      ? undefined
      : `Type a whole number from 0 to ${MAX_EXERCISE_SEED}.`;
  const seed =
    typeof given === 'number' && !validateInput(String(given))
      ? given
      : await vscode.window.showInputBox({
          title: 'New exercise',
          prompt: 'Its number. Everyone who types the same number gets the same exercise.',
          value: String(Math.floor(Math.random() * 10_000)),
          validateInput,
        });
  const content = seed === undefined ? null : await link.request('irredundant/exercise', { seed: Number(seed) });
  if (content !== null) await showExercise(`exercise-${Number(seed)}`, content);
}
