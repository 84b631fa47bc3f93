import type { CodeLens } from 'vscode-languageserver';
import { lensLabel } from '../../core/text';
import { Command, Practise, MADE_TEXT_SCHEME, type State } from '../protocol';
import type { OpenDocument } from './open-document';
import { PUBLISHED } from '../../core/analysis/goals';

const NOTES: Partial<Record<State, string>> = {
  partial: 'partial',
  incomplete: 'rows left out',
  doubtful: 'if read rightly',
  solving: 'updating…',
  waiting: 'out of date until saved',
  cancelled: 'out of date',
};
const WITHOUT_RESULT: Partial<Record<State, string>> = {
  solving: 'Solving…',
  waiting: 'Solve now',
  cancelled: 'Solve now',
};

/** Every state has lenses on the first line, so that the text below them never jumps. */
export function lenses(
  { document, state, isForeign, isOwnFormat, latest, goal }: OpenDocument,
  isOwnClient: boolean,
): CodeLens[] {
  if (isForeign) return [];
  const { headlines, practice, kind, isDoubtful } = latest ?? {};
  const top = { line: 0, character: 0 };
  const lens = (title: string, command: string): CodeLens => ({
    range: { start: top, end: top },
    command: { title, command, arguments: [document.uri] },
  });
  const note = NOTES[state] ? ` (${NOTES[state]})` : '';
  if (practice && isOwnClient) {
    return [
      lens(lensLabel(`${practice.isProved ? '✓ ' : ''}${practice.headlines.join(' · ')}`) + note, Command.showDiagram),
      lens('Diagram', Command.showDiagram),
      ...(practice.isProved ? [] : [lens('Hint', Practise.hint)]),
      lens('Show the answer', Practise.showAnswer),
    ];
  }
  if (practice) return [lens(lensLabel(practice.headlines.join(' · ')) + note, Command.solve)];
  const isFamily = headlines !== undefined && kind !== 'shape';
  // A file that its goal refuses has no result, and needs the way to another goal all the more.
  const offersGoal = headlines !== undefined || (state === 'unsolved' && goal !== PUBLISHED);
  return [
    // The goal comes first, since a narrow editor cuts the last lenses off.
    ...(offersGoal ? [lens(`Goal: ${goal.name}`, Command.chooseGoal)] : []),
    ...(headlines
      ? [
          lens(headlines[0] + note, Command.showGenerators),
          ...headlines.slice(1).map((title) => lens(title.replace(/, weighing .*/, ''), Command.showIrredundant)),
        ]
      : [lens(WITHOUT_RESULT[state] ?? 'No result', Command.solve)]),
    ...(isFamily ? [lens('Recipes', Command.showRecipes)] : []),
    ...(isOwnClient ? [lens('Diagram', Command.showDiagram)] : []),
    ...(isOwnFormat && !document.uri.startsWith(`${MADE_TEXT_SCHEME}:`) ? [lens('Mirror', Command.mirror)] : []),
    ...(isOwnClient && isDoubtful ? [lens(headlines ? 'Read as…' : 'Choose how to read it', Command.readAs)] : []),
    ...(headlines && state === 'cancelled' ? [lens('Solve now', Command.solve)] : []),
  ];
}
