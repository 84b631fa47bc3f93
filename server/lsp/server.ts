import * as v from 'valibot';
import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ConnectionOptions,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { FileOptions, type ClientNotification, type InitializationOptions, type Params } from '../protocol';
import type { Spawn } from '../work/pool';
import { followsViewport } from './diagnostics';
import { SERVER_COMMANDS } from './execute-command';
import { serveFeatures } from './features';
import { Jobs } from './jobs';
import { Lifecycle } from './lifecycle';
import { Publisher } from './publisher';
import { checked, serveRequests } from './requests';
import { TOKEN_LEGEND } from './semantic-tokens';
import { SECTION, settingsFrom } from './settings';
import { Workspace } from './workspace';

/** The whole language server, but for its transport and its threads, which the entry files give it. */
export function serve(
  connect: (options: ConnectionOptions) => Connection,
  spawner: (options: InitializationOptions, connection: Connection) => Spawn,
): void {
  const lifecycle = new Lifecycle();
  const connection = connect({ messageStrategy: lifecycle });
  lifecycle.answerRefused(connection);
  connection.onInitialize(({ capabilities, initializationOptions }) => {
    const options = Object(initializationOptions) as InitializationOptions;
    const ownClient = options.ownClient === true;
    const jobs = new Jobs(connection, spawner(options, connection));
    const publisher = new Publisher(connection, capabilities, ownClient, () => workspace.settings);
    const remembered = v.parse(v.fallback(v.record(v.string(), FileOptions), {}), options.readOptions);
    const workspace: Workspace = new Workspace(
      connection,
      jobs,
      publisher,
      new Map(Object.entries(remembered)),
      ownClient,
    );

    serveFeatures(connection, capabilities, workspace, jobs, ownClient, publisher.lensWatch);
    serveRequests(connection, workspace, jobs);
    followClient(connection, capabilities, workspace, publisher);
    connection.onShutdown(() => jobs.dispose());
    return { capabilities: offer(publisher.pushes, ownClient), serverInfo: { name: 'Irredundant Intervals' } };
  });
  connection.listen();
}

function offer(pushes: boolean, ownClient: boolean): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    diagnosticProvider: pushes ? undefined : { interFileDependencies: false, workspaceDiagnostics: false },
    codeLensProvider: {},
    inlayHintProvider: true,
    semanticTokensProvider: { legend: TOKEN_LEGEND, range: true },
    hoverProvider: true,
    completionProvider: { triggerCharacters: ['@'] },
    documentHighlightProvider: true,
    referencesProvider: true,
    definitionProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    documentFormattingProvider: true,
    executeCommandProvider: ownClient ? undefined : { commands: SERVER_COMMANDS },
  };
}

/** Keeps up with the client's settings and with what it has in view. */
function followClient(
  connection: Connection,
  client: ClientCapabilities,
  workspace: Workspace,
  publisher: Publisher,
): void {
  const configure = async (pushed?: unknown) => {
    const fetched: unknown = client.workspace?.configuration
      ? await connection.workspace.getConfiguration(SECTION).catch(() => undefined)
      : undefined;
    workspace.settings = settingsFrom(fetched ?? (Object(pushed) as Record<string, unknown>)[SECTION]);
    publisher.refresh();
    if (publisher.pushes) for (const open of workspace.all()) if (!open.isBusy) publisher.diagnose(open);
  };
  connection.onInitialized(() => {
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(() => undefined);
    }
    if (client.workspace?.configuration) void configure();
  });
  connection.onDidChangeConfiguration(({ settings }) => void configure(settings));

  const on = <M extends ClientNotification>(method: M, handle: (params: Params<M>) => void) =>
    connection.onNotification(method, (params: unknown) => handle(checked(method, params)));

  on('irredundant/solve', ({ uri }) => workspace.solve(uri));
  on('irredundant/options', ({ uri, options }) => workspace.choose(uri, options));
  on('irredundant/caret', ({ uri, line }) => {
    for (const open of workspace.all()) open.caretOn(open.document.uri === uri ? line : undefined);
  });
  on('irredundant/viewport', ({ uri, first, last }) => {
    const open = workspace.get(uri);
    if (!open) return;
    open.viewport = { first, last };
    if (open.snapshot && followsViewport(open.snapshot)) publisher.diagnose(open);
  });
}
