import * as vscode from 'vscode';
import { inform, warn } from './documents';
import { showUntitled } from './untitled';
import type { ServerLink } from './server-link';
import { closeTab, reopen, tabOf } from './source-editor';

/** Version 0.3 kept an exercise as two texts. When either is opened, they become one. */
export function joinOldExercises(link: ServerLink): vscode.Disposable {
  const started = new Set<string>();
  return link.onDidChange((status) => {
    const pair = status && link.families.oldExerciseOf(status.uri);
    if (!pair || started.has(pair.family)) return;
    // The server must have the family before it can copy it, and says so with a status of its own.
    if (status.uri !== pair.family) return void reopen(pair.family);
    started.add(pair.family);
    void join(link, pair).finally(() => started.delete(pair.family));
  });
}

/** An untitled family is completed in place. A file is left as it is, and its answer takes the family in instead. */
async function join(link: ServerLink, pair: { family: string; answer?: string }): Promise<void> {
  const [family, answer] = await Promise.all([reopen(pair.family), reopen(pair.answer)]);
  const joined =
    family && (await link.request('irredundant/practise', { uri: pair.family, answer: answer?.getText() }));
  if (!joined) return;
  for (const uri of [pair.family, pair.answer ?? []].flat()) link.families.change(uri, {});
  if ('refused' in joined) return warn(joined.refused);
  const target = family.isUntitled && family.languageId === 'intervals' ? family : answer;
  if (target && !(await replaceText(target, joined.text))) return;
  if (target)
    await vscode.window.showTextDocument(target, { viewColumn: tabOf(target)?.group.viewColumn, preview: false });
  else await showUntitled({ name: 'exercise.intervals', language: 'intervals', content: joined.text });
  // An empty untitled text closes without a question.
  if (answer?.isUntitled && answer !== target && (await replaceText(answer, ''))) await closeTab(answer.uri);
  inform('An exercise is now one file, so the family and your answer have been joined.');
}

function replaceText(document: vscode.TextDocument, text: string): Thenable<boolean> {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  return vscode.workspace.applyEdit(edit);
}
