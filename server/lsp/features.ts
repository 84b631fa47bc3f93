import {
  DocumentDiagnosticReportKind,
  MarkupKind,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
} from 'vscode-languageserver';
import { unlessCancelled } from './cancellation';
import { codeActions } from './code-actions';
import { completions } from './completion';
import { diagnostics } from './diagnostics';
import { commandRunner } from './execute-command';
import { hover } from './hover';
import { inlayHints } from './inlay-hints';
import { Jobs } from './jobs';
import { lenses } from './lenses';
import { definition, highlights, references } from './navigation';
import type { Snapshot } from './open-document';
import { flatOutline, folding, outline } from './outline';
import { rewritten, textEdits } from './requests';
import { semanticTokens } from './semantic-tokens';
import { Workspace } from './workspace';
import type { LensWatch } from './lens-watch';

/** Connects each request of LSP with the function that answers it. */
export function serveFeatures(
  connection: Connection,
  client: ClientCapabilities,
  workspace: Workspace,
  jobs: Jobs,
  ownClient: boolean,
  lensWatch: LensWatch,
): void {
  const feature =
    <P extends { textDocument: { uri: string } }, R>(
      compute: (snapshot: Snapshot, params: P, token: CancellationToken) => R,
      waitsIfSlow = true,
    ) =>
    async (params: P, token: CancellationToken) =>
      (await workspace
        .get(params.textDocument.uri)
        ?.withSnapshot(token, (snapshot) => compute(snapshot, params, token), waitsIfSlow)) ?? null;
  const { textDocument } = client;
  const markdown = textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
  const tree = textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  const symbolKinds = textDocument?.documentSymbol?.symbolKind?.valueSet;

  connection.languages.diagnostics.on(async ({ textDocument: { uri } }, token) => {
    const open = await unlessCancelled(token, workspace.get(uri)?.settled());
    return {
      kind: DocumentDiagnosticReportKind.Full,
      items: open ? diagnostics(open, client, workspace.settings) : [],
    };
  });
  connection.onCodeLens(async ({ textDocument: { uri } }, token) => {
    const open = await unlessCancelled(token, workspace.get(uri)?.settled());
    lensWatch.answered(uri);
    return open ? lenses(open, ownClient) : [];
  });
  // A client shows its old hints until it is answered, so one that can be told to ask again is not kept waiting.
  connection.languages.inlayHint.on(
    feature(
      async (snapshot, { range }, token) => (workspace.settings.inlayHints ? inlayHints(snapshot, range, token) : []),
      !client.workspace?.inlayHint?.refreshSupport,
    ),
  );
  connection.languages.semanticTokens.onRange(feature((snapshot, { range }) => semanticTokens(snapshot, range)));
  connection.onHover(feature((snapshot, { position }) => hover(snapshot, position, markdown, ownClient)));
  connection.onCompletion(({ textDocument: { uri }, position }) => {
    const open = workspace.get(uri);
    return open ? completions(open, position, textDocument?.completion?.completionItem?.snippetSupport === true) : [];
  });
  connection.onDocumentHighlight(feature((snapshot, { position }) => highlights(snapshot, position)));
  connection.onReferences(feature((snapshot, { position }) => references(snapshot, position)));
  connection.onDefinition(feature((snapshot, { position }) => definition(snapshot, position)));
  connection.onDocumentSymbol(feature((snapshot) => (tree ? outline : flatOutline)(snapshot, symbolKinds)));
  connection.onFoldingRanges(feature(folding));
  connection.onCodeAction(async (params, token) => {
    const open = workspace.get(params.textDocument.uri);
    const solved = await open?.withSnapshot(token, (snapshot) => codeActions(snapshot, params));
    // While a text waits for its save, the fixes of its errors are known already.
    const actions =
      solved ??
      (open?.draft
        ? codeActions({ document: open.document, options: open.options, reading: open.draft }, params)
        : null);
    return textDocument?.codeAction?.codeActionLiteralSupport
      ? actions
      : (actions?.flatMap(({ command }) => command ?? []) ?? null);
  });
  connection.onDocumentFormatting(async ({ textDocument: { uri } }, token) => {
    const open = workspace.get(uri);
    const outcome =
      open &&
      (await rewritten(jobs, open, { uri, version: open.document.version, rewrite: { kind: 'format' } }, token));
    return outcome && 'edits' in outcome ? textEdits(open, outcome.edits) : null;
  });
  connection.onExecuteCommand(commandRunner(connection, workspace, jobs, client));
}
