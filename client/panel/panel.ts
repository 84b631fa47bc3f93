import * as vscode from 'vscode';
import type { ViewChoices } from '../../core/diagram';
import { freeColumn } from '../documents';
import { currentUri } from '../made-text-uri';
import { PANEL_VIEW_TYPE } from '../ours';
import type { ServerLink } from '../server-link';
import type { PanelStart, SavedSource } from '../webview/messages';
import type { EndMove } from '../webview/moves';
import { PanelSession } from './session';
import { Identity, type UriChange, movedBy } from '../identity';
import { reopen } from '../source-editor';

/** The diagram panels: opens them, restores them with the window, and points those not pinned at the active family. */
export class DiagramPanels implements vscode.Disposable {
  private readonly sessions = new Set<PanelSession>();
  private readonly subscriptions: vscode.Disposable;
  private readonly emitter = new vscode.EventEmitter<void>();
  readonly onDidChangeActiveDocument = this.emitter.event;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly link: ServerLink,
    identity: Identity,
  ) {
    this.subscriptions = vscode.Disposable.from(
      this.emitter,
      vscode.window.onDidChangeActiveTextEditor(() => this.followActiveEditor()),
      link.families.onDidChange(() => this.followActiveEditor()),
      vscode.workspace.onDidOpenTextDocument((opened) => {
        // A new untitled text may get the URI of one that was closed, and is not that text.
        for (const session of this.sessions) {
          const isSame = opened.isUntitled
            ? session.document === opened
            : session.document?.uri.toString() === opened.uri.toString();
          if (isSame) session.follow(opened);
        }
        this.followActiveEditor();
      }),
      identity.onDidMove((move) => void this.followMove(move)),
    );
  }

  /** The document of the panel that has the focus. */
  get activeDocument(): vscode.TextDocument | undefined {
    return [...this.sessions].find(({ panel }) => panel.active)?.document;
  }

  choicesFor(document: vscode.TextDocument): ViewChoices | undefined {
    const showing = [...this.sessions].filter((session) => session.document === document);
    return (showing.find(({ panel }) => panel.active) ?? showing[0])?.choices;
  }

  show(document: vscode.TextDocument, start: PanelStart): void {
    const all = [...this.sessions];
    const place = { viewColumn: freeColumn(() => false), preserveFocus: true };
    const session =
      all.find((each) => each.document === document) ??
      all.find(({ isPinned }) => !isPinned) ??
      this.adopt(vscode.window.createWebviewPanel(PANEL_VIEW_TYPE, 'Diagram', place));
    if (!session.panel.visible) session.panel.reveal(place.viewColumn, true);
    session.follow(document, start);
  }

  /** Shows where an end would go, in each panel that is on this document. */
  preview(document: vscode.TextDocument, move: EndMove | undefined): void {
    for (const session of this.sessions) session.post({ type: 'preview', uri: document.uri.toString(), move });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private adopt(panel: vscode.WebviewPanel): PanelSession {
    const session = new PanelSession(panel, this.extension, this.link, {
      pinned: () => this.followActiveEditor(),
      turned: () => this.emitter.fire(),
    });
    panel.onDidChangeViewState(() => this.emitter.fire());
    this.sessions.add(session);
    panel.onDidDispose(() => {
      session.dispose();
      this.sessions.delete(session);
      this.emitter.fire();
    });
    return session;
  }

  async restore(panel: vscode.WebviewPanel, { uri, isPinned = false }: SavedSource = {}): Promise<void> {
    const session = this.adopt(panel);
    session.isPinned = isPinned;
    const document = await reopen(uri && currentUri(uri));
    if (document && !session.document) session.follow(document);
    this.followActiveEditor();
  }

  private async followMove(move: UriChange): Promise<void> {
    for (const session of this.sessions) {
      const document = await reopen(movedBy(move, session.document?.uri.toString() ?? ''));
      if (document) session.follow(document);
    }
  }

  private followActiveEditor(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || !this.link.families.has(document)) return;
    const all = [...this.sessions];
    // Going back to a pinned file leaves the other picture there to compare with.
    if (all.some((session) => session.isPinned && session.document === document)) return;
    for (const session of all) if (!session.isPinned) session.follow(document);
  }
}
