import * as vscode from 'vscode';
import {
  CloseAction,
  ErrorAction,
  State,
  type BaseLanguageClient,
  type LanguageClientOptions,
} from 'vscode-languageclient';
import {
  LANGUAGES,
  type Answers,
  type ClientNotification,
  type InitializationOptions,
  type Params,
  type Status,
} from '../server/protocol';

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
  private deaths: number[] = [];
  /** Fires with a document's new status, or with nothing when the server starts or stops. */
  readonly onDidChange = this.emitter.event;

  constructor(createClient: ClientFactory, workerUrl?: string) {
    const initializationOptions: InitializationOptions = { ownClient: true, workerUrl };
    this.client = createClient('irredundant', NAME, {
      // No scheme is named, so untitled and virtual documents are served too.
      documentSelector: Object.keys(LANGUAGES).map((language) => ({ language })),
      initializationOptions,
      errorHandler: { error: () => ({ action: ErrorAction.Continue, handled: true }), closed: () => this.died() },
    });
    this.subscriptions = [
      this.emitter,
      this.client.onNotification('irredundant/status', (status: Status) => {
        this.statuses.set(status.uri, status);
        this.emitter.fire(status);
      }),
      this.client.onDidChangeState(() => {
        if (this.stopped) this.statuses.clear();
        this.emitter.fire(undefined);
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.statuses.delete(uri.toString())),
    ];
  }

  get stopped(): boolean {
    return this.client.state !== State.Running && this.client.state !== State.Starting;
  }

  start(): Promise<void> {
    return this.client.start();
  }

  async restart(): Promise<void> {
    this.deaths = [];
    await this.stop();
    await this.start();
  }

  async stop(): Promise<void> {
    // A server that hangs does not answer the request to stop, and is ended all the same.
    if (this.client.isRunning()) await this.client.stop().catch(() => undefined);
  }

  status(document: vscode.TextDocument): Status | undefined {
    return this.statuses.get(document.uri.toString());
  }

  request<M extends keyof Answers>(
    method: M,
    params: Params<M>,
    token?: vscode.CancellationToken,
  ): Promise<Answers[M] | null> {
    if (this.stopped)
      return Promise.reject(new Error('The language server is not running. Run “Intervals: Restart language server”.'));
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  notify<M extends ClientNotification>(method: M, params: Params<M>): void {
    if (this.client.isRunning()) this.client.sendNotification(method, params).catch(() => undefined);
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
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
