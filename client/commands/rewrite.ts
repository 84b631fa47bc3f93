import * as vscode from 'vscode';
import { CHANGED_MEANWHILE, type Rewrite } from '../../server/protocol';
import { inform, warn } from '../documents';
import type { ServerLink } from '../server-link';

/** Applies a rewrite as one undoable edit, and only to the version of the text that it was asked for. */
export async function applyRewrite(
  link: ServerLink,
  document: vscode.TextDocument,
  rewrite: Rewrite,
  version = document.version,
): Promise<void> {
  const outcome = await link.request('irredundant/rewrite', { uri: document.uri.toString(), version, rewrite });
  if (!outcome) return;
  if ('refused' in outcome) return warn(outcome.refused);
  if (document.version !== version) return warn(CHANGED_MEANWHILE);
  if (outcome.options) return link.families.remember(document.uri.toString(), outcome.options);
  if (outcome.edits.length === 0) return inform('There is nothing to change.');

  const edit = new vscode.WorkspaceEdit();
  for (const {
    range: { start, end },
    newText,
  } of outcome.edits) {
    edit.replace(document.uri, new vscode.Range(start.line, start.character, end.line, end.character), newText);
  }
  if (outcome.needsLineFeeds) edit.set(document.uri, [vscode.TextEdit.setEndOfLine(vscode.EndOfLine.LF)]);
  if (!(await vscode.workspace.applyEdit(edit)))
    warn('The edit was not applied: the text is read-only, or has just changed.');
  else if (outcome.notice) inform(outcome.notice);
}
