import * as vscode from 'vscode';
import type { Range } from 'vscode-languageclient';
import { CHANGED_MEANWHILE, type Rewrite } from '../../server/protocol';
import { baseName, inform, warn } from '../documents';
import type { ServerLink } from '../server-link';
import { editorOf } from '../source-editor';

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

  // A workspace edit would go through to a read-only text, which would then differ from its file without a sign.
  const editor = await editorOf(document);
  if (document.version !== version) return warn(CHANGED_MEANWHILE);
  const { edits, needsLineFeeds, notice } = outcome;
  const wasCurrent = await editor.edit(
    (builder) => {
      for (const { range, newText } of edits) builder.replace(toRange(range), newText);
    },
    { undoStopBefore: true, undoStopAfter: !needsLineFeeds },
  );
  if (!wasCurrent) return warn(CHANGED_MEANWHILE);
  if (document.version === version) return warn(`${baseName(document.uri)} is read-only, so nothing was edited.`);
  // Line ends come last, since an editor changes them even in a read-only text.
  if (needsLineFeeds)
    await editor.edit((builder) => builder.setEndOfLine(vscode.EndOfLine.LF), {
      undoStopBefore: false,
      undoStopAfter: true,
    });
  if (notice) inform(notice);
}

function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
