import * as vscode from 'vscode';
import {
  CloseAction,
  ErrorAction,
  State,
  type BaseLanguageClient,
  type LanguageClientOptions,
} from 'vscode-languageclient';
import {
  OPEN_MANUAL,
  type Answers,
  type ClientNotification,
  type InitializationOptions,
  type Params,
  type Status,
} from '../server/protocol';
import { serveFile } from './adoption';
import type { Families } from './families';
import { ALWAYS_SERVED, isAlwaysServed } from './ours';
import { progressNotifications } from './progress';

export type ClientFactory = (id: string, name: string, options: LanguageClientOptions) => BaseLanguageClient;

const NAME = 'Irredundant Intervals';
const MAX_RESTARTS = 4;
const RESTART_WINDOW_MS = 3 * 60 * 1000;

/** The connection to the language server: typed requests, each document's status, and restarts. */
export class ServerLink implements vscode.Disposable {
  private readonly client: BaseLanguageClient;
  private readonly statuses = new Map<string, Status>();
  private readonly emitter = new vscode.EventEmitter<Status | undefined>();
  private readonly subscriptions: vscode.Disposable[];
  /** The files that the running client serves because the user asked. */
  private readonly adopted = new Map<string, vscode.Disposable>();
  private started?: Promise<void>;
  private deaths: number[] = [];
  /** Fires with a document's new status, or with nothing when the server starts or stops. */
  readonly onDidChange = this.emitter.event;

  constructor(
    createClient: ClientFactory,
    readonly families: Families,
  ) {
    const progress = progressNotifications(
      (token) => void this.client.sendNotification('window/workDoneProgress/cancel', { token }),
    );
    this.client = createClient('irredundant', NAME, {
      documentSelector: ALWAYS_SERVED,
      initializationOptions: (): InitializationOptions => ({ ownClient: true, readOptions: families.allOptions }),
      markdown: { isTrusted: { enabledCommands: [OPEN_MANUAL] } },
      middleware: { handleWorkDoneProgress: progress.handle },
      errorHandler: { error: () => ({ action: ErrorAction.Continue, handled: true }), closed: () => this.died() },
    });
    this.subscriptions = [
      this.emitter,
      this.client.onNotification('irredundant/status', (status: Status) => {
        this.statuses.set(status.uri, status);
        this.emitter.fire(status);
      }),
      this.client.onDidChangeState(() => {
        if (this.stopped) {
          progress.endAll();
          this.statuses.clear();
          this.adopted.clear();
        }
        // The client says that it runs just before it has its features.
        if (this.client.isRunning()) void this.client.start().then(() => this.serveAdopted());
        this.emitter.fire(undefined);
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.statuses.delete(uri.toString())),
      vscode.workspace.onDidOpenTextDocument(() => this.serveAdopted()),
      families.onDidChange((uri) => {
        this.notify('irredundant/options', { uri, options: families.optionsOf(uri) });
        this.serveAdopted();
        this.emitter.fire(undefined);
      }),
    ];
    this.serveAdopted();
  }

  get stopped(): boolean {
    return this.started !== undefined && this.client.state !== State.Running && this.client.state !== State.Starting;
  }

  async restart(): Promise<void> {
    this.deaths = [];
    await this.stop();
    this.started = this.client.start();
    await this.started;
  }

  async stop(): Promise<void> {
    // A server that hangs does not answer the request to stop, and is ended all the same.
    if (this.client.isRunning()) await this.client.stop().catch(() => undefined);
  }

  status(document: vscode.TextDocument): Status | undefined {
    return this.statuses.get(document.uri.toString());
  }

  async request<M extends keyof Answers>(
    method: M,
    params: Params<M>,
    token?: vscode.CancellationToken,
  ): Promise<Answers[M] | null> {
    this.started ??= this.client.start();
    await this.started.catch(() => undefined);
    if (this.stopped) throw new Error('The language server is not running. Run “Intervals: Restart language server”.');
    if (!token) return this.client.sendRequest(method, params);
    return this.client.sendRequest<Answers[M] | null>(method, params, token).catch((error: unknown) => {
      if (token.isCancellationRequested) return null;
      throw error;
    });
  }

  notify<M extends ClientNotification>(method: M, params: Params<M>): void {
    if (this.started && !this.stopped) this.client.sendNotification(method, params).catch(() => undefined);
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  /** Starts the server once a document of ours is open, and has it serve the files that the user has added. */
  private serveAdopted(): void {
    const { client, families, adopted } = this;
    const open = vscode.workspace.textDocuments.filter((document) => families.has(document));
    if (open.length > 0) this.started ??= client.start();
    if (!client.isRunning() || !client.initializeResult) return;
    for (const [uri, registration] of adopted) {
      if (families.isAdopted(uri)) continue;
      registration.dispose();
      adopted.delete(uri);
      this.statuses.delete(uri);
    }
    for (const { uri } of open.filter((document) => !isAlwaysServed(document))) {
      if (families.isAdopted(uri.toString()) && !adopted.has(uri.toString()))
        adopted.set(uri.toString(), serveFile(client, uri));
    }
  }

  private died() {
    const now = Date.now();
    this.deaths = [...this.deaths.filter((time) => now - time < RESTART_WINDOW_MS), now];
    if (this.deaths.length <= MAX_RESTARTS) {
      void vscode.window.showWarningMessage(`The ${NAME} server stopped unexpectedly and is being restarted.`);
      return { action: CloseAction.Restart, handled: true };
    }
    void vscode.window
      .showErrorMessage(`The ${NAME} server keeps stopping, so results are not being updated.`, 'Restart', 'Show log')
      .then((choice) => (choice === 'Restart' ? this.restart() : choice && this.client.outputChannel.show()));
    return { action: CloseAction.DoNotRestart, handled: true };
  }
}
