import * as v from 'valibot';
import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  DocumentDiagnosticReportKind,
  MarkupKind,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ConnectionOptions,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { Options } from '../../core/rewrite/types';
import type { InitializationOptions } from '../protocol';
import { Pool, type Spawn } from '../work/pool';
import { codeActions } from './code-actions';
import { diagnostics, followsViewport } from './diagnostics';
import { commandRunner, SERVER_COMMANDS } from './execute-command';
import { hover } from './hover';
import { inlayHints } from './inlay-hints';
import { Jobs } from './jobs';
import { lenses } from './lenses';
import { Lifecycle } from './lifecycle';
import { definition, highlights, references } from './navigation';
import type { Snapshot } from './open-document';
import { flatOutline, folding, outline } from './outline';
import { Publisher } from './publisher';
import { checked, rewritten, serveRequests } from './requests';
import { semanticTokens, TOKEN_LEGEND } from './semantic-tokens';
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
    const pool = new Pool(spawner(options, connection));
    const jobs = new Jobs(connection, pool);
    const publisher = new Publisher(connection, capabilities, ownClient);
    const remembered = v.parse(v.fallback(v.record(v.string(), Options), {}), options.readOptions);
    const workspace = new Workspace(connection, jobs, publisher, new Map(Object.entries(remembered)));

    serveFeatures(connection, capabilities, workspace, jobs, ownClient);
    serveRequests(connection, workspace, jobs);
    followClient(connection, capabilities, workspace, publisher);
    connection.onShutdown(() => pool.dispose());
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

function serveFeatures(
  connection: Connection,
  client: ClientCapabilities,
  workspace: Workspace,
  jobs: Jobs,
  ownClient: boolean,
): void {
  const feature =
    <P extends { textDocument: { uri: string } }, R>(compute: (snapshot: Snapshot, params: P) => R, patient = true) =>
    async (params: P) =>
      (await workspace.get(params.textDocument.uri)?.withSnapshot((snapshot) => compute(snapshot, params), patient)) ??
      null;
  const { textDocument } = client;
  const markdown = textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
  const tree = textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;

  connection.languages.diagnostics.on(async ({ textDocument: { uri } }) => {
    const open = await workspace.get(uri)?.settled();
    return { kind: DocumentDiagnosticReportKind.Full, items: open ? diagnostics(open, client) : [] };
  });
  connection.onCodeLens(async ({ textDocument: { uri } }) => {
    const open = await workspace.get(uri)?.settled();
    return open ? lenses(open, ownClient) : [];
  });
  // A client shows its old hints until it is answered, so one that can be told to ask again is not kept waiting.
  connection.languages.inlayHint.on(
    feature(
      (snapshot, { range }) => (workspace.settings.inlayHints ? inlayHints(snapshot, range) : []),
      !client.workspace?.inlayHint?.refreshSupport,
    ),
  );
  connection.languages.semanticTokens.onRange(feature((snapshot, { range }) => semanticTokens(snapshot, range)));
  connection.onHover(feature((snapshot, { position }) => hover(snapshot, position, markdown)));
  connection.onDocumentHighlight(feature((snapshot, { position }) => highlights(snapshot, position)));
  connection.onReferences(feature((snapshot, { position }) => references(snapshot, position)));
  connection.onDefinition(feature((snapshot, { position }) => definition(snapshot, position)));
  connection.onDocumentSymbol(feature((snapshot) => (tree ? outline(snapshot) : flatOutline(snapshot))));
  connection.onFoldingRanges(feature(folding));
  connection.onCodeAction(
    feature((snapshot, params) => {
      const actions = codeActions(snapshot, params);
      return textDocument?.codeAction?.codeActionLiteralSupport
        ? actions
        : actions.flatMap(({ command }) => command ?? []);
    }),
  );
  connection.onDocumentFormatting(async ({ textDocument: { uri } }, token) => {
    const open = workspace.get(uri);
    const outcome =
      open &&
      (await rewritten(jobs, open, { uri, version: open.document.version, rewrite: { kind: 'format' } }, token));
    return outcome && 'edits' in outcome ? outcome.edits : null;
  });
  connection.onExecuteCommand(commandRunner(connection, workspace, jobs, client));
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
  };
  connection.onInitialized(() => {
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(() => undefined);
    }
    if (client.workspace?.configuration) void configure();
  });
  connection.onDidChangeConfiguration(({ settings }) => void configure(settings));

  connection.onNotification('irredundant/solve', (params: unknown) =>
    workspace.solve(checked('irredundant/solve', params).uri),
  );
  connection.onNotification('irredundant/options', (params: unknown) => {
    const { uri, options } = checked('irredundant/options', params);
    workspace.readAs(uri, options);
  });
  connection.onNotification('irredundant/viewport', (params: unknown) => {
    const { uri, first, last } = checked('irredundant/viewport', params);
    const open = workspace.get(uri);
    if (!open) return;
    open.viewport = { first, last };
    if (open.snapshot && followsViewport(open.snapshot)) publisher.diagnose(open);
  });
}
