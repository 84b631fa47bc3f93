import * as vscode from 'vscode';
import { ServerLink } from './server-link';
import { findOpen } from './documents';

/** Tells the server where the caret is. It holds back the errors of a line that is still being typed. */
export function reportCaret(link: ServerLink): vscode.Disposable {
  const report = () => {
    const editor = vscode.window.activeTextEditor;
    link.notify('irredundant/caret', { uri: editor?.document.uri.toString(), line: editor?.selection.active.line });
  };
  return vscode.Disposable.from(
    vscode.window.onDidChangeTextEditorSelection(report),
    vscode.window.onDidChangeActiveTextEditor(report),
    // An edit can come from elsewhere than the caret, as a quick fix or the diagram's does.
    link.onDidChange((status) => (status?.state === 'typing' || status?.state === 'waiting') && report()),
  );
}

/** Undoing every edit, or reloading from the disk, leaves a text that has no save to wait for. */
export function solveWhenSaved(link: ServerLink): vscode.Disposable {
  const check = (document?: vscode.TextDocument) => {
    const status = document && link.status(document);
    if (status?.state === 'waiting' && status.version === document?.version && !document.isDirty)
      link.notify('irredundant/solve', { uri: status.uri });
  };
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document }) => check(document)),
    link.onDidChange((status) => check(findOpen(status?.uri))),
  );
}
