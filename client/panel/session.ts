import * as v from 'valibot';
import * as vscode from 'vscode';
import type { ViewChoices } from '../../core/diagram';
import { messageOf } from '../../core/text';
import { Command, Practise, SHOW_PROBLEMS, type FileOptions, type State } from '../../server/protocol';
import { exportDiagram } from '../commands/output';
import { applyRewrite } from '../commands/rewrite';
import { baseName, fileOf, warn } from '../documents';
import type { ServerLink } from '../server-link';
import { hasTab, reopen, reveal } from '../source-editor';
import { FromPanel, type PanelStart, type ToPanel } from '../webview/messages';
import { EditHistory } from './history';
import { panelHtml } from './html';

const STALE: Partial<Record<State, string>> = {
  solving: 'Updating…',
  waiting: 'Out of date until the file is saved',
  cancelled: 'Out of date: solving was cancelled',
};

/** Keeps one webview in step with one document at a time. */
export class PanelSession implements vscode.Disposable {
  document?: vscode.TextDocument;
  choices?: ViewChoices;
  isPinned = false;
  /** The latest figure of the document. A webview forgets it when hidden, and may need it while there is no newer. */
  private figure?: Extract<ToPanel, { type: 'figure' }>;
  /** The reading options of the figure that the webview shows. */
  private options?: FileOptions;
  private isOutdated = false;
  /** Whether the document is closed, or is no longer solved. */
  private isGone = false;
  private history?: EditHistory;
  /** Whether the webview has the latest figure. */
  private delivered = false;
  private ready = false;
  private isDisposed = false;
  /** What a command asked for, until the webview can be told. */
  private start?: PanelStart;
  private showsColumns = false;
  /** The command line on the Columns view. */
  private command = '';
  private hasSentCursor = false;
  private readonly pending: Partial<Record<'figure' | 'step', vscode.CancellationTokenSource>> = {};
  private readonly subscriptions: vscode.Disposable;

  constructor(
    readonly panel: vscode.WebviewPanel,
    extension: vscode.Uri,
    private readonly link: ServerLink,
    /** Told when the panel is pinned or released, and when it turns to another document. */
    private readonly listener: { pinned(): void; turned(): void },
  ) {
    const failed = (error: unknown) => warn(messageOf(error));
    const update = () => void this.update().catch(() => undefined);
    this.subscriptions = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: unknown) => this.receive(message).catch(failed)),
      // A page that is hidden only for a moment lives on, and does not say again that it is ready.
      panel.onDidChangeViewState(update),
      link.onDidChange((status) => {
        if (status && status.uri !== this.document?.uri.toString()) return;
        // Other options and settings give another figure of the same version.
        if (status?.state === 'solving') this.isOutdated = true;
        update();
      }),
      vscode.workspace.onDidCloseTextDocument((closed) => {
        if (closed !== this.document) return;
        // A change of language closes a document and opens it again, at the same version.
        this.figure = undefined;
        update();
      }),
      vscode.window.tabGroups.onDidChangeTabs(({ opened, closed }) => opened.length + closed.length > 0 && update()),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.sendCursor(textEditor)),
    );
    panel.webview.options = { enableScripts: true, localResourceRoots: [] };
    panelHtml(extension).then((html) => this.isDisposed || (panel.webview.html = html), failed);
  }

  follow(document: vscode.TextDocument, start?: PanelStart): void {
    this.start = start ?? this.start;
    if (document === this.document) return start && void this.update().catch(() => undefined);
    this.document = document;
    this.hasSentCursor = this.isGone = false;
    this.figure = this.choices = undefined;
    this.history = new EditHistory(document);
    // The old picture must not pass for this document's while the new one is on its way.
    this.notice('Solving…');
    this.panel.title = `Diagram: ${baseName(document.uri)}`;
    this.listener.turned();
    this.update().catch(() => undefined);
  }

  dispose(): void {
    [this.ready, this.isDisposed] = [false, true];
    for (const source of Object.values(this.pending)) source.cancel();
    this.subscriptions.dispose();
  }

  private async update(): Promise<void> {
    const token = this.supersede('figure');
    const { document } = this;
    if (!this.ready || !this.panel.visible) return;
    if (!document) return this.notice('Open a file of intervals to see its diagram.');
    await this.sendFigure(document, token);
    if (token.isCancellationRequested) return;
    if (this.start) this.post({ type: 'start', uri: document.uri.toString(), start: this.start });
    this.start = undefined;
    const editor = vscode.window.visibleTextEditors.find((each) => each.document === document);
    if (editor && !this.hasSentCursor) this.sendCursor(editor, false);
    if (this.showsColumns && !this.isGone && this.link.status(document)?.state !== 'solving')
      await this.sendColumns(document, token);
  }

  /** Sends the Columns page. Without a token, it is the answer to a choice, which the webview's next choice waits for. */
  private async sendColumns(document: vscode.TextDocument, token?: vscode.CancellationToken): Promise<void> {
    const [uri, version] = [document.uri.toString(), document.version];
    const page = await this.link.request(
      'irredundant/columns',
      {
        uri,
        path: vscode.workspace.asRelativePath(fileOf(document.uri), false),
        sheet: document.uri.fragment || undefined,
      },
      token,
    );
    if (token?.isCancellationRequested) return;
    this.command = page?.command ?? this.command;
    this.post({ type: 'columns', uri, version, page: page ?? undefined, followsChoice: !token });
  }

  /** Sends the figure, or a notice that says why there is none. */
  private async sendFigure(document: vscode.TextDocument, token: vscode.CancellationToken): Promise<void> {
    const { link } = this;
    const title = baseName(document.uri);
    // VS Code keeps a document for a while after its last tab is gone. A pinned panel keeps it for good.
    if (document.isClosed && this.isPinned && !document.isUntitled) {
      const reopened = await reopen(document.uri.toString());
      if (token.isCancellationRequested) return;
      if (reopened) return this.follow(reopened);
    }
    const isClosed = document.isClosed || !(hasTab(document) || (this.isPinned && !document.isUntitled));
    this.isGone = isClosed || !link.families.has(document);
    if (isClosed) return this.notice(`${title} is closed. Open a family to see its diagram.`);
    if (this.isGone) return this.notice(`${title} is no longer read as a family of intervals.`);
    const { state = 'solving', reason = '' } = link.status(document) ?? {};
    if (state === 'failed') return this.notice(reason);

    const stale = link.stopped ? 'Out of date: the language server has stopped' : STALE[state];
    if (!stale && (this.isOutdated || this.figure?.version !== document.version)) {
      const uri = document.uri.toString();
      const options = link.families.optionsOf(uri);
      const answer = await link.request('irredundant/figure', { uri }, token);
      if (!answer || token.isCancellationRequested) return;
      this.figure = { type: 'figure', uri, title, ...answer };
      this.options = options;
      this.delivered = this.isOutdated = false;
    }
    if (!this.figure) return this.notice(state === 'solving' && !link.stopped ? 'Solving…' : `${stale}.`);
    if (!this.delivered) this.post(this.figure);
    this.delivered = true;
    this.post({
      type: 'state',
      uri: this.figure.uri,
      stale: stale ?? '',
      isTyping: state === 'typing',
    });
  }

  private notice(text: string): void {
    this.delivered = false;
    this.post({
      type: 'notice',
      uri: this.document?.uri.toString() ?? '',
      title: this.document ? baseName(this.document.uri) : '',
      text,
      isGone: this.isGone || !this.document,
    });
  }

  private async receive(given: unknown): Promise<unknown> {
    const { document, link } = this;
    const message = v.parse(FromPanel, given);
    if (message.type === 'ready') {
      [this.ready, this.delivered] = [true, false];
      return this.update();
    }
    if (message.type === 'columns') {
      this.showsColumns = message.isShown;
      return message.isShown ? this.update() : undefined;
    }
    if (message.type === 'pin') {
      this.isPinned = message.isPinned;
      this.listener.pinned();
      return this.update();
    }
    const { uri, version } = message;
    if (document?.uri.toString() !== uri) {
      if (message.type === 'rewrite') warn('The diagram has moved on to another file, so nothing was edited.');
      return;
    }
    // Offsets and steps mean nothing in any other version.
    const isCurrent = version === document.version;
    switch (message.type) {
      case 'choices':
        this.choices = message.choices;
        return;
      case 'chooseGoal':
        return vscode.commands.executeCommand(Command.chooseGoal, uri);
      case 'copyCommand':
        await vscode.env.clipboard.writeText(this.command);
        return void vscode.window.setStatusBarMessage('$(check) The command line is copied', 3000);
      case 'showProblems':
        return vscode.commands.executeCommand(SHOW_PROBLEMS);
      case 'showAnswer':
        return vscode.commands.executeCommand(Practise.showAnswer, uri);
      case 'save':
        return document.save();
      case 'export':
        return exportDiagram(link, document, this.choices);
      case 'rewrite':
        return this.rewrite(document, message);
      case 'undo':
      case 'redo':
        await this.history?.step(message.type);
        return link.notify('irredundant/solve', { uri });
      case 'reveal':
        return isCurrent ? reveal(document, message) : undefined;
      case 'step':
        return isCurrent ? this.sendStep(message) : undefined;
      default:
        return message satisfies never;
    }
  }

  private async rewrite(
    document: vscode.TextDocument,
    { uri, version, rewrite }: Extract<FromPanel, { type: 'rewrite' }>,
  ): Promise<void> {
    try {
      // A part of an answer is named by its ends, which mean the same in any version.
      const askedFor =
        rewrite.kind === 'answer' ? {} : { version, options: rewrite.kind === 'readAs' ? undefined : this.options };
      await this.history?.record(() => applyRewrite(this.link, document, rewrite, askedFor));
    } finally {
      if (document.version === version) this.post({ type: 'refused', uri });
      if (rewrite.kind === 'readAs') await this.sendColumns(document);
    }
    // The panel waits for the new figure, which should not wait for a save.
    this.link.notify('irredundant/solve', { uri });
  }

  private async sendStep({
    uri,
    version,
    choices,
    within,
    asked,
  }: Extract<FromPanel, { type: 'step' }>): Promise<void> {
    const token = this.supersede('step');
    const { track, step: index, picks } = choices;
    const page = await this.link.request('irredundant/step', { uri, track, index, picks, within }, token);
    if (page && !token.isCancellationRequested) this.post({ type: 'step', uri, version, asked, page });
  }

  private sendCursor({ document, selection }: vscode.TextEditor, moved = true): void {
    if (document !== this.document) return;
    this.hasSentCursor ||= this.delivered;
    this.post({
      moved,
      type: 'cursor',
      uri: document.uri.toString(),
      version: document.version,
      line: selection.start.line,
      offset: document.offsetAt(selection.start) + Number(!selection.isEmpty),
    });
  }

  /** Cancels the last request of a kind, and gives the token for the next. */
  private supersede(kind: keyof PanelSession['pending']): vscode.CancellationToken {
    this.pending[kind]?.cancel();
    const source = new vscode.CancellationTokenSource();
    this.pending[kind] = source;
    return source.token;
  }

  post(message: ToPanel): void {
    if (this.ready) void this.panel.webview.postMessage(message);
  }
}
