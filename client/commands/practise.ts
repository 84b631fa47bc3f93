import * as vscode from 'vscode';
import { EMPTY_ANSWER, MAX_EXERCISE_SEED, type Rewrite } from '../../server/protocol';
import { freeColumn, inform, warn } from '../documents';
import type { ServerLink } from '../server-link';
import { columnOf, hasTab } from '../source-editor';
import { applyRewrite } from './rewrite';

/** Hides a family's result, and shows the text for the student's answer. */
async function practise({ families }: ServerLink, family: vscode.TextDocument): Promise<vscode.TextDocument> {
  const uri = family.uri.toString();
  if (!families.optionsOf(uri).isPractised) families.change(uri, { isPractised: true });
  const known = families.answerTo(family);
  const answer = known ?? (await vscode.workspace.openTextDocument({ language: 'intervals', content: EMPTY_ANSWER }));
  if (!known) families.change(answer.uri.toString(), { answerTo: uri });
  const viewColumn = hasTab(answer) && known ? columnOf(answer) : freeColumn(() => false);
  const selection = known ? undefined : new vscode.Range(1, 0, 1, 0);
  await vscode.window.showTextDocument(answer, { viewColumn, preview: false, selection });
  return answer;
}

export function practiseIfPossible(link: ServerLink, family: vscode.TextDocument): unknown {
  const { kind, goal } = link.status(family) ?? {};
  if (goal && !goal.hasWitnesses)
    return warn(`One practises on unions of generators, and not on the ${goal.name} goal.`);
  if (kind === 'shape') return warn('One can practise only on a family of intervals.');
  return kind === 'graph'
    ? warn('Run “Intervals: Convert to .intervals” first, and practise on that.')
    : practise(link, family);
}

export async function editAnswer(link: ServerLink, family: vscode.TextDocument, rewrite: Rewrite): Promise<void> {
  await applyRewrite(link, link.families.answerTo(family) ?? (await practise(link, family)), rewrite);
}

export function showHint(link: ServerLink, document: vscode.TextDocument): void {
  inform(link.status(document)?.practice?.hint ?? 'Run “Intervals: Practise on this family” first.');
}

/** Without a seed, asks for one. */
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
  if (content === null) return;
  const family = await vscode.workspace.openTextDocument({ language: 'intervals', content });
  // Before it is on show, so that its result never is.
  link.families.change(family.uri.toString(), { isPractised: true });
  await vscode.window.showTextDocument(family, { preview: false, viewColumn: vscode.ViewColumn.One });
  await practise(link, family);
}
