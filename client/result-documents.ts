import * as vscode from 'vscode';
import { Command, LANGUAGES, partialNote, printable, RESULT_SCHEME, type Which } from '../server/protocol';
import { baseName, freeColumn, saveBeside, stem, warn } from './documents';
import type { ServerLink } from './server-link';

/** Read-only documents that hold one list in the format of their source, and follow it. */
export class ResultDocuments implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.emitter.event;
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly link: ServerLink) {
    this.subscriptions = vscode.Disposable.from(
      this.emitter,
      vscode.workspace.registerTextDocumentContentProvider(RESULT_SCHEME, this),
      // An editor's own buttons show only while it has the focus, which stays with the source.
      vscode.languages.registerCodeLensProvider(
        { scheme: RESULT_SCHEME },
        { provideCodeLenses: ({ uri }) => lensesOf(uri) },
      ),
      link.onDidChange((status) => {
        if (!status || ['solving', 'waiting', 'cancelled'].includes(status.state)) return;
        for (const { uri } of vscode.workspace.textDocuments) {
          if (uri.scheme === RESULT_SCHEME && uri.query === status.uri) this.emitter.fire(uri);
        }
      }),
    );
  }

  async show(source: vscode.TextDocument, which: Which): Promise<void> {
    const own = /\.(\w+)$/.exec(baseName(source.uri))?.[1] ?? LANGUAGES[source.languageId] ?? 'txt';
    const { kind } = this.link.status(source) ?? {};
    const isTable = which === 'recipes' || kind === 'shape' || (which === 'annotated' && kind === 'graph');
    // Generators have no measurements, so for these they are plain BED.
    const isPlainBed = which === 'generators' && /^(?:bedgraph|bdg|\w+peak)$/i.test(own);
    const extension = isTable && own !== 'csv' ? 'tsv' : isPlainBed ? 'bed' : own;
    const uri = vscode.Uri.from({
      scheme: RESULT_SCHEME,
      path: `${stem(source.uri)}.${which}.${extension}`,
      query: source.uri.toString(),
    });
    // VS Code may still hold an earlier copy.
    this.emitter.fire(uri);
    const viewColumn = freeColumn(
      (input) => input instanceof vscode.TabInputText && input.uri.scheme === RESULT_SCHEME,
    );
    await vscode.window.showTextDocument(uri, { viewColumn, preserveFocus: true, preview: false });
  }

  /** Saves what the source gives now, which a document on show may not have caught up with. */
  async save(given: unknown): Promise<void> {
    const inView = [vscode.window.activeTextEditor ?? [], vscode.window.visibleTextEditors]
      .flat()
      .map(({ document }) => document.uri);
    const uri = [...(given instanceof vscode.Uri ? [given] : []), ...inView].find(
      ({ scheme }) => scheme === RESULT_SCHEME,
    );
    if (!uri) return warn('Show the generators, the irredundant subfamily or the recipes first.');
    await saveBeside(vscode.Uri.parse(uri.query), baseName(uri), { title: 'Save the result' }, async () => {
      const printed = await this.print(uri);
      if (printed && 'text' in printed) return printed.text;
      warn(printed?.refused ?? NO_RESULT);
      return undefined;
    });
  }

  async provideTextDocumentContent(uri: vscode.Uri, token: vscode.CancellationToken): Promise<string> {
    const printed = await this.print(uri, token);
    return printed && 'text' in printed ? printed.text : `# ${printable(printed?.refused ?? NO_RESULT)}\n`;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async print(uri: vscode.Uri, token?: vscode.CancellationToken) {
    const printing = whichOf(uri);
    const printed = await this.link.request('irredundant/print', { uri: uri.query, printing }, token);
    if (!printed || 'refused' in printed || printed.errors === 0) return printed;
    // GraphBase takes nothing before its header, and anything after its checksum.
    const note = `# ${partialNote(printed.errors)}\n`;
    return { text: printed.text.startsWith('* GraphBase') ? printed.text + note : note + printed.text };
  }
}

function whichOf(uri: vscode.Uri): Which {
  return uri.path.split('.').at(-2) as Which;
}

function lensesOf(uri: vscode.Uri): vscode.CodeLens[] {
  const lens = (title: string, command: string, argument: unknown) =>
    new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), { title, command, arguments: [argument] });
  const save = lens('Save as a file…', 'irredundant.saveResult', uri);
  if (whichOf(uri) === 'recipes') return [save, lens('Add them to your rows', Command.showAnnotated, uri.query)];
  return whichOf(uri) === 'annotated' ? [save, lens('Show the generators', Command.showGenerators, uri.query)] : [save];
}

const NO_RESULT = 'There is no result: the source is closed, or solving it was cancelled.';
