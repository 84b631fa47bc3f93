import * as vscode from 'vscode';
import { sourceOf } from './documents';
import type { DiagramPanels } from './panel/panel';

/** The document that the status bar and the commands are about. A result or a panel stands for its source. */
export class Focus {
  constructor(private readonly panels: DiagramPanels) {}

  get document(): vscode.TextDocument | undefined {
    return this.panels.activeDocument ?? sourceOf(vscode.window.activeTextEditor?.document);
  }

  onDidChange(listener: () => void): vscode.Disposable {
    return vscode.Disposable.from(
      vscode.window.onDidChangeActiveTextEditor(listener),
      this.panels.onDidChangeActiveDocument(listener),
      // A change of language closes the document and opens it again.
      vscode.workspace.onDidOpenTextDocument(listener),
    );
  }
}
