import * as vscode from 'vscode';
import { isWithin } from './ours';
import { hasTab } from './source-editor';

/** A document, or a folder of them, has another URI from now on. After Save As, the old file is still there too. */
export interface UriChange {
  readonly from: string;
  readonly to: string;
  readonly cause: 'rename' | 'save';
}

/** What a URI becomes by a move. Undefined if it stays. */
export function movedBy({ from, to }: UriChange, uri: string): string | undefined {
  return isWithin(uri, from) ? to + uri.slice(from.length) : undefined;
}

/**
 * Knows when two URIs are one document to the user. VS Code reports a rename, but not a first save or Save As. Those
 * show as the saving of another file with the same text, which then takes the place of the first in its tab.
 */
export class Identity implements vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<UriChange>();
  readonly onDidMove = this.emitter.event;
  /** Whether a document is solved. Only such a document is compared with one that is saved. */
  isOurs: (document: vscode.TextDocument) => boolean = () => false;
  /** The document that was edited last, unless that was the active one. Save As edits its target so, and Save All does not. */
  private overwritten?: vscode.TextDocument;
  /** A save over a file that is open too. It was a Save As only if the source's tab closes next. */
  private suspected?: { readonly source: vscode.TextDocument; readonly move: UriChange };
  private readonly subscriptions = vscode.Disposable.from(
    this.emitter,
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files)
        this.emitter.fire({ from: oldUri.toString(), to: newUri.toString(), cause: 'rename' });
    }),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.isSaveable(document))
        this.overwritten = document === vscode.window.activeTextEditor?.document ? undefined : document;
    }),
    vscode.workspace.onDidSaveTextDocument((saved) => this.saved(saved)),
    vscode.workspace.onDidCloseTextDocument((closed) => closed === this.suspected?.source && this.settle()),
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => closed.length > 0 && this.settle()),
  );

  /** Reports the move of a document that is named after another, and so moves with it. */
  moved(move: UriChange): void {
    this.emitter.fire(move);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** A result or a log can change at any moment, and is never the target of a save. */
  private isSaveable({ uri }: vscode.TextDocument): boolean {
    return vscode.workspace.fs.isWritableFileSystem(uri.scheme) === true;
  }

  private saved(target: vscode.TextDocument): void {
    const wasOverwritten = this.overwritten === target;
    this.suspected = this.overwritten = undefined;
    const active = vscode.window.activeTextEditor?.document;
    if (active === target || (hasTab(target) && !wasOverwritten)) return;
    const candidates = vscode.workspace.textDocuments.filter((each) => each !== active && each.isUntitled);
    if (active) candidates.unshift(active);
    // Saving may format the text, and change its line ends.
    const contentOf = (document: vscode.TextDocument) => document.getText().replace(/\s+/g, '');
    const source = candidates.find((each) => this.isOurs(each) && contentOf(each) === contentOf(target));
    if (!source) return;
    const move = { from: source.uri.toString(), to: target.uri.toString(), cause: 'save' } as const;
    if (hasTab(target)) this.suspected = { source, move };
    else this.emitter.fire(move);
  }

  private settle(): void {
    const { suspected } = this;
    this.suspected = undefined;
    if (suspected && (suspected.source.isClosed || !hasTab(suspected.source))) this.emitter.fire(suspected.move);
  }
}
