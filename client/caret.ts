import * as vscode from 'vscode';
import { ServerLink } from './server-link';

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
