import * as vscode from 'vscode';
import type { Edit } from '../core/text';
import { CHANGED_MEANWHILE } from '../server/protocol';
import { baseName, rangeIn, warn } from './documents';
import { editorOf } from './source-editor';

/** A click on another tab can take a text's editor away while an edit is on its way to it. */
const MAX_ATTEMPTS = 3;

/**
 * Edits one version of one document as a single undo step, whatever has the focus. Gives the changes that take the
 * edit back. If it cannot be made, says why and gives undefined.
 */
export async function editDocument(
  document: vscode.TextDocument,
  version: number,
  changes: readonly Edit[],
  needsLineFeeds = false,
): Promise<Edit[] | undefined> {
  if (document.version !== version) return void warn(CHANGED_MEANWHILE);
  let growth = 0;
  const inverse = changes.map((change) => {
    const start = change.start + growth;
    growth += change.text.length - (change.end - change.start);
    return { start, end: start + change.text.length, text: document.getText(rangeIn(document, change)) };
  });
  const editor = await applyIn(document, version, (editor) =>
    editor.edit((builder) => changes.forEach((change) => builder.replace(rangeIn(document, change), change.text)), {
      undoStopBefore: true,
      undoStopAfter: !needsLineFeeds,
    }),
  );
  if (!editor) return void warn(CHANGED_MEANWHILE);
  if (document.version === version) return void warn(`${baseName(document.uri)} is read-only, so nothing was edited.`);
  // Line ends come last, since an editor changes them even in a read-only text.
  if (needsLineFeeds) {
    await editor.edit((builder) => builder.setEndOfLine(vscode.EndOfLine.LF), {
      undoStopBefore: false,
      undoStopAfter: true,
    });
  }
  return inverse;
}

/**
 * Gives the editor that took the edit, or undefined if the text has moved on. A workspace edit needs no editor, but
 * would go through to a read-only text, which would then differ from its file without a sign.
 */
async function applyIn(
  document: vscode.TextDocument,
  version: number,
  edit: (editor: vscode.TextEditor) => Thenable<boolean>,
): Promise<vscode.TextEditor | undefined> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const editor = await editorOf(document);
    if (document.version !== version) return undefined;
    if (await edit(editor).then(undefined, () => false)) return editor;
    if (document.version !== version) return undefined;
  }
  throw new Error(`${baseName(document.uri)} could not be kept in view, so nothing was edited.`);
}
