import * as vscode from 'vscode';
import {
  Command,
  LANGUAGES,
  lensLabel,
  RESULT_SCHEME,
  SHOW_PROBLEMS,
  type Printed,
  type Which,
} from '../server/protocol';
import { baseName, findOpen, freeColumn, stem, warn } from './documents';
import { encodedLike, mayBeSavedFrom, saveBeside } from './saving';
import type { ServerLink } from './server-link';

const NO_RESULT = 'There is no result: the source is closed, or solving it was cancelled.';

/** Read-only documents that hold one list in the format of their source, and follow it. */
export class ResultDocuments implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.emitter.event;
  private readonly lensEmitter = new vscode.EventEmitter<void>();
  /** What each document was last given, by its URI. */
  private readonly shown = new Map<string, Printed>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly link: ServerLink) {
    this.subscriptions = vscode.Disposable.from(
      this.emitter,
      this.lensEmitter,
      vscode.workspace.registerTextDocumentContentProvider(RESULT_SCHEME, this),
      // An editor's own buttons show only while it has the focus, which stays with the source.
      vscode.languages.registerCodeLensProvider(
        { scheme: RESULT_SCHEME },
        { onDidChangeCodeLenses: this.lensEmitter.event, provideCodeLenses: ({ uri }) => this.lensesOf(uri) },
      ),
      vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => isClosed && this.shown.delete(uri.toString())),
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
    const isTable =
      which === 'recipes' || which === 'parts' || kind === 'shape' || (which === 'annotated' && kind === 'graph');
    // These formats have a fixed number of columns, all filled with measurements.
    const isPlainBed = which !== 'irredundant' && /^(?:bedgraph|bdg|\w+peak)$/i.test(own);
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

  async save(given: unknown): Promise<void> {
    const inView = [vscode.window.activeTextEditor ?? [], vscode.window.visibleTextEditors]
      .flat()
      .map(({ document }) => document.uri);
    const uri = [...(given instanceof vscode.Uri ? [given] : []), ...inView].find(
      ({ scheme }) => scheme === RESULT_SCHEME,
    );
    if (!uri) return warn('Show the generators, the irredundant subfamily or the recipes first.');
    const [printed, source] = [this.shown.get(uri.toString()), findOpen(uri.query)];
    if (!printed || !source) return warn(NO_RESULT);
    if ('refused' in printed) return warn(printed.refused);
    if (!(await mayBeSavedFrom(source))) return;
    const content = await encodedLike(source, printed.text);
    await saveBeside(source.uri, baseName(uri), { title: 'Save the result' }, content, printed.caveat);
  }

  async provideTextDocumentContent(uri: vscode.Uri, token: vscode.CancellationToken): Promise<string> {
    const params = { uri: uri.query, printing: whichOf(uri) };
    const printed = (await this.link.request('irredundant/print', params, token)) ?? { refused: NO_RESULT };
    this.shown.set(uri.toString(), printed);
    this.lensEmitter.fire();
    return 'text' in printed ? printed.text : '';
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private lensesOf(uri: vscode.Uri): vscode.CodeLens[] {
    const lens = (title: string, command: string, argument?: unknown) =>
      new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), { title: lensLabel(title), command, arguments: [argument] });
    const printed = this.shown.get(uri.toString());
    if (printed && 'refused' in printed) return [lens(printed.refused, '')];
    return [
      lens('Save as a file…', 'irredundant.saveResult', uri),
      ...(whichOf(uri) === 'recipes'
        ? [
            lens('Add them to your rows', Command.showAnnotated, uri.query),
            lens('One row for each part', Command.showParts, uri.query),
          ]
        : []),
      ...(whichOf(uri) === 'annotated' ? [lens('Show the generators', Command.showGenerators, uri.query)] : []),
      ...(printed?.caveat ? [lens(`⚠ ${printed.caveat}`, SHOW_PROBLEMS)] : []),
    ];
  }
}

function whichOf(uri: vscode.Uri): Which {
  return uri.path.split('.').at(-2) as Which;
}
