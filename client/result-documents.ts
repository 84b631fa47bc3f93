import * as vscode from 'vscode';
import { lensLabel } from '../core/text';
import {
  Command,
  LANGUAGES,
  RESULT_SCHEME,
  MADE_TEXT_SCHEME,
  SHOW_PROBLEMS,
  type Printed,
  type Status,
  type ListName,
} from '../server/protocol';
import { baseName, findOpen, freeColumn, stem, warn } from './documents';
import { copy, encodedLike, mayBeSavedFrom, saveBeside } from './saving';
import type { ServerLink } from './server-link';
import { Identity, type UriChange, movedBy } from './identity';
import { reopen, hasTab, closeTab, tabsOfScheme } from './source-editor';
import { currentUri } from './made-text-uri';
import { TABS_KEY } from './ours';

const NO_RESULT = 'There is no result: the source is closed, or solving it was cancelled.';

/** What a result document was last given, and the version of the source that it was made from. */
interface Shown {
  readonly printed: Printed;
  readonly source?: vscode.TextDocument;
  readonly version?: number;
}

/** Read-only documents that hold one list in the format of their source, and follow it. The query of such a URI is the source's. */
export class ResultDocuments implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.emitter.event;
  private readonly lensEmitter = new vscode.EventEmitter<void>();
  private readonly shown = new Map<string, Shown>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly link: ServerLink,
    identity: Identity,
    private readonly memory: vscode.Memento,
  ) {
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
      vscode.window.tabGroups.onDidChangeTabs(
        ({ opened, closed }) => opened.length + closed.length > 0 && this.tabsChanged(),
      ),
      identity.onDidMove((move) => void this.follow(move)),
      link.onDidChange((status) => {
        this.lensEmitter.fire();
        if (!status || ['solving', 'waiting', 'cancelled'].includes(status.state)) return;
        for (const { uri } of vscode.workspace.textDocuments) {
          if (uri.scheme === RESULT_SCHEME && uri.query === status.uri) this.emitter.fire(uri);
        }
      }),
    );
    void this.restore();
  }

  async show(source: vscode.TextDocument, list: ListName): Promise<void> {
    const viewColumn = freeColumn(
      (input) => input instanceof vscode.TabInputText && input.uri.scheme === RESULT_SCHEME,
    );
    await this.open(source, list, viewColumn, this.link.status(source)?.kind);
  }

  private async open(
    source: vscode.TextDocument,
    list: ListName,
    viewColumn: vscode.ViewColumn,
    kind: Status['kind'],
  ): Promise<void> {
    const own = /\.(\w+)$/.exec(baseName(source.uri))?.[1] ?? LANGUAGES[source.languageId] ?? 'txt';
    const isTable =
      list === 'recipes' || list === 'parts' || kind === 'shape' || (list === 'annotated' && kind === 'graph');
    // These formats have a fixed number of columns, all filled with measurements.
    const isPlainBed = list !== 'irredundant' && /^(?:bedgraph|bdg|\w+peak)$/i.test(own);
    const extension = isTable && own !== 'csv' ? 'tsv' : isPlainBed ? 'bed' : own;
    const uri = vscode.Uri.from({
      scheme: RESULT_SCHEME,
      path: `${stem(source.uri)}.${list}.${extension}`,
      query: source.uri.toString(),
    });
    this.shown.delete(uri.toString());
    // VS Code may still hold an earlier copy.
    this.emitter.fire(uri);
    await vscode.window.showTextDocument(uri, { viewColumn, preserveFocus: true, preview: false });
  }

  private tabsChanged(): void {
    this.lensEmitter.fire();
    const following = tabsOfScheme(RESULT_SCHEME).filter(
      ({ uri }) => hasTab({ uri: vscode.Uri.parse(uri.query) }) && !this.isOrphan(uri),
    );
    const tabs = [...tabsOfScheme(MADE_TEXT_SCHEME), ...following];
    const places = tabs.map(({ uri, tab }) => [uri.toString(), tab.group.viewColumn]);
    if (String(places) !== String(this.memory.get(TABS_KEY, []))) void this.memory.update(TABS_KEY, places);
  }

  /** VS Code does not bring back results, or the sheets of workbooks, when the window is reloaded. */
  private async restore(): Promise<void> {
    for (const [given, viewColumn] of this.memory.get<[string, number][]>(TABS_KEY, [])) {
      const uri = vscode.Uri.parse(currentUri(given));
      if (uri.scheme === MADE_TEXT_SCHEME || (await reopen(uri.query)))
        await vscode.window.showTextDocument(uri, { viewColumn, preserveFocus: true, preview: false });
    }
  }

  /** A result's name is made from its source's, so each is opened anew in the same place. */
  private async follow(move: UriChange): Promise<void> {
    for (const { uri, tab } of tabsOfScheme(RESULT_SCHEME)) {
      const before = this.shown.get(uri.toString())?.source;
      const source = await reopen(movedBy(move, uri.query));
      if (!source) continue;
      await this.open(source, listOf(uri), tab.group.viewColumn, before && this.link.status(before)?.kind);
      await closeTab(uri);
    }
  }

  /** Copies what the named or the active document shows, if that is a result. Says whether it is. */
  async copy(given: unknown): Promise<boolean> {
    const document =
      given instanceof vscode.Uri ? findOpen(given.toString()) : vscode.window.activeTextEditor?.document;
    if (document?.uri.scheme !== RESULT_SCHEME) return false;
    await copy(document.getText(), this.notesOn(document.uri).join(' '));
    return true;
  }

  /** Writes exactly what the document shows, even if that is out of date. */

  async save(given: unknown): Promise<void> {
    const inView = [vscode.window.activeTextEditor ?? [], vscode.window.visibleTextEditors]
      .flat()
      .map(({ document }) => document.uri);
    const uri = [...(given instanceof vscode.Uri ? [given] : []), ...inView].find(
      ({ scheme }) => scheme === RESULT_SCHEME,
    );
    if (!uri) return warn('Run “Intervals: Show a result…” first.');
    const { printed = { refused: NO_RESULT }, source } = this.shown.get(uri.toString()) ?? {};
    if ('refused' in printed || !source) return warn('refused' in printed ? printed.refused : NO_RESULT);
    const content = await encodedLike(source, findOpen(uri.toString())?.getText() ?? printed.text);
    const caveat = this.notesOn(uri).join(' ');
    if (await mayBeSavedFrom(source))
      await saveBeside(source.uri, baseName(uri), { title: 'Save the result' }, content, caveat);
  }

  async provideTextDocumentContent(uri: vscode.Uri, token: vscode.CancellationToken): Promise<string> {
    const source = this.isOrphan(uri) ? undefined : findOpen(uri.query);
    const version = source?.version;
    const params = { uri: uri.query, printing: listOf(uri) };
    const fresh = source && (await this.link.request('irredundant/print', params, token));
    // Without a new result the old one stays, and its lens says why.
    const shown = fresh
      ? { printed: fresh, source, version }
      : (this.shown.get(uri.toString()) ?? { printed: { refused: NO_RESULT } });
    const { printed } = shown;
    if (!token.isCancellationRequested) this.shown.set(uri.toString(), shown);
    this.lensEmitter.fire();
    return 'text' in printed ? printed.text : '';
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** Once its untitled source is closed, a later text with the same URI is no source of it. */
  private isOrphan(uri: vscode.Uri): boolean {
    const source = this.shown.get(uri.toString())?.source;
    return source !== undefined && source.isUntitled && source.isClosed;
  }

  /** What is to be said beside a result: that its source has moved on or is closed, or that it is partial or in doubt. */
  private notesOn(uri: vscode.Uri): string[] {
    const { printed, source, version } = this.shown.get(uri.toString()) ?? {};
    if (!printed || !source || 'refused' in printed) return [];
    const name = baseName(source.uri);
    const isClosed = source.isClosed || !hasTab(source);
    const staleness = isClosed
      ? `${name} is closed, so this no longer follows it.`
      : source.version !== version && `Out of date: ${name} has changed.`;
    const stopped =
      !isClosed && !this.link.families.has(source) && `${name} is no longer solved, so this no longer follows it.`;
    return [stopped || staleness || [], printed.caveat ?? []].flat();
  }

  private lensesOf(uri: vscode.Uri): vscode.CodeLens[] {
    const lens = (title: string, command: string, argument?: unknown) =>
      new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), { title: lensLabel(title), command, arguments: [argument] });
    const printed = this.shown.get(uri.toString())?.printed;
    const source = findOpen(uri.query);
    const status = source && this.link.status(source);
    if (printed && 'refused' in printed) return [lens(printed.refused, '')];
    return [
      lens('Save as a file…', 'irredundant.saveResult', uri),
      lens('Copy', 'irredundant.copyResult', uri),
      ...(status && !status.isExercise ? [lens(`Goal: ${status.goal.name}`, Command.chooseGoal, uri.query)] : []),
      ...this.notesOn(uri).map((note) => lens(`⚠ ${note}`, note === printed?.caveat ? SHOW_PROBLEMS : '')),
      ...(listOf(uri) === 'recipes'
        ? [
            lens('Add them to your rows', Command.showAnnotated, uri.query),
            lens('One row for each part', Command.showParts, uri.query),
          ]
        : []),
      ...(listOf(uri) === 'annotated' ? [lens('Show the generators', Command.showGenerators, uri.query)] : []),
    ];
  }
}

function listOf(uri: vscode.Uri): ListName {
  return uri.path.split('.').at(-2) as ListName;
}
