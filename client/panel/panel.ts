import * as vscode from 'vscode';
import type { Choices } from '../../server/protocol';
import type { ServerLink } from '../server-link';
import type { SavedSource } from '../webview/messages';
import { PanelSession } from './session';

const VIEW_TYPE = 'irredundant.diagram';

/** The one diagram panel: opens it, restores it with the window, and points it at the active family. */
export class DiagramPanel implements vscode.Disposable {
  private session?: PanelSession;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly link: ServerLink,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel, saved?: SavedSource) => this.restore(panel, saved?.uri),
      }),
      vscode.window.onDidChangeActiveTextEditor(() => this.followActiveEditor()),
      link.families.onDidChange(() => this.followActiveEditor()),
      vscode.workspace.onDidOpenTextDocument(() => this.followActiveEditor()),
    );
  }

  /** The document of the panel, while the panel has the focus. */
  get activeDocument(): vscode.TextDocument | undefined {
    return this.session?.panel.active ? this.session.document : undefined;
  }

  choicesFor(document: vscode.TextDocument): Choices | undefined {
    return this.session?.document === document ? this.session.choices : undefined;
  }

  show(document: vscode.TextDocument): void {
    // The text need not be in the active column, as when a walkthrough asks, and the panel must not hide it.
    const column = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn;
    const isActive = vscode.window.activeTextEditor?.document === document;
    const viewColumn: vscode.ViewColumn = column && !isActive ? column + 1 : vscode.ViewColumn.Beside;
    const session =
      this.session ??
      this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Diagram', { viewColumn, preserveFocus: true }));
    if (!session.panel.visible)
      session.panel.reveal(session.panel.viewColumn === column ? viewColumn : undefined, true);
    session.follow(document);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private adopt(panel: vscode.WebviewPanel): PanelSession {
    const session = new PanelSession(panel, this.extension, this.link);
    this.session = session;
    panel.onDidDispose(() => {
      session.dispose();
      if (this.session === session) this.session = undefined;
    });
    return session;
  }

  private async restore(panel: vscode.WebviewPanel, uri?: string): Promise<void> {
    // A hidden panel is restored only when it is shown, and by then there may be a newer one.
    this.session?.panel.dispose();
    const session = this.adopt(panel);
    const document =
      uri === undefined
        ? undefined
        : await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)).then(undefined, () => undefined);
    if (document && !session.document) session.follow(document);
    this.followActiveEditor();
  }

  private followActiveEditor(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (document && this.link.families.has(document)) this.session?.follow(document);
  }
}
