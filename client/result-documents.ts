import * as vscode from 'vscode';
import { printable, RESULT_SCHEME, type Which } from '../server/protocol';
import { stem } from './documents';
import type { ServerLink } from './server-link';

/** Read-only documents that list one family in full, and follow their source. */
export class ResultDocuments implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.emitter.event;
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly link: ServerLink) {
    this.subscriptions = vscode.Disposable.from(
      this.emitter,
      vscode.workspace.registerTextDocumentContentProvider(RESULT_SCHEME, this),
      link.onDidChange((status) => {
        if (!status || ['solving', 'waiting', 'cancelled'].includes(status.state)) return;
        for (const { uri } of vscode.workspace.textDocuments) {
          if (uri.scheme === RESULT_SCHEME && uri.query === status.uri) this.emitter.fire(uri);
        }
      }),
    );
  }

  async show(source: vscode.TextDocument, which: Which): Promise<void> {
    const uri = vscode.Uri.from({
      scheme: RESULT_SCHEME,
      path: `${stem(source.uri)}.${which}.intervals`,
      query: source.uri.toString(),
    });
    // VS Code may still hold an earlier copy.
    this.emitter.fire(uri);
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  async provideTextDocumentContent(uri: vscode.Uri, token: vscode.CancellationToken): Promise<string> {
    const printing = uri.path.endsWith('.generators.intervals') ? 'generators' : 'irredundant';
    const printed = await this.link.request('irredundant/print', { uri: uri.query, printing }, token);
    if (!printed) return '# There is no result: the source is closed, or solving it was cancelled.\n';
    return 'refused' in printed ? `# ${printable(printed.refused)}\n` : printed.text;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
