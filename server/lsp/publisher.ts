import { CodeLensRefreshRequest, type ClientCapabilities, type Connection } from 'vscode-languageserver';
import { needsChoice, reasonOf } from '../../core/formats/findings';
import type { Status } from '../protocol';
import { diagnostics } from './diagnostics';
import type { OpenDocument } from './open-document';
import type { Settings } from './settings';
import type { WorkspaceListener } from './workspace';
import { LensWatch } from './lens-watch';

/** Tells the client what it did not ask for: pushed diagnostics, status, and that it should ask again. */
export class Publisher implements WorkspaceListener {
  readonly pushes: boolean;
  readonly lensWatch = new LensWatch(() => this.refreshLenses());

  constructor(
    private readonly connection: Connection,
    private readonly capabilities: ClientCapabilities,
    private readonly wantsStatus: boolean,
    private readonly settings: () => Settings,
  ) {
    // A result that comes after a save or a long solve reaches a pulling client only if it can be told to pull again.
    this.pushes = !(capabilities.textDocument?.diagnostic && capabilities.workspace?.diagnostics?.refreshSupport);
  }

  changed(open: OpenDocument, overdue: boolean): void {
    if (this.wantsStatus) void this.connection.sendNotification('irredundant/status', statusOf(open));
    if (overdue) this.refresh();
    if (this.wantsStatus && !open.isBusy) this.lensWatch.changed(open.document.uri);
    if (!this.pushes) return;
    if (!open.isBusy) return this.diagnose(open);
    // If this solve is slow, the old diagnostics are withdrawn rather than left in the wrong places.
    const { version } = open.document;
    void open.settled().then(() => open.isBusy && open.document.version === version && this.diagnose(open));
  }

  closed(uri: string): void {
    this.lensWatch.answered(uri);
    if (this.pushes) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** Sends a document's diagnostics, or has the client fetch them. */
  diagnose(open: OpenDocument): void {
    const { uri, version } = open.document;
    if (this.pushes)
      void this.connection.sendDiagnostics({
        uri,
        version,
        diagnostics: diagnostics(open, this.capabilities, this.settings()),
      });
    else ignoreFailure(this.connection.languages.diagnostics.refresh());
  }

  private refreshLenses(): void {
    if (this.capabilities.workspace?.codeLens?.refreshSupport)
      ignoreFailure(this.connection.sendRequest(CodeLensRefreshRequest.type));
  }

  refresh(): void {
    const { connection } = this;
    const { inlayHint } = this.capabilities.workspace ?? {};
    if (!this.pushes) ignoreFailure(connection.languages.diagnostics.refresh());
    this.refreshLenses();
    if (inlayHint?.refreshSupport) ignoreFailure(connection.languages.inlayHint.refresh());
  }
}

function statusOf({ document, state, failure, snapshot, latest, goal }: OpenDocument): Status {
  const { name, hasWitnesses, hasSubfamily } = goal;
  const reason = state === 'unsolved' || state === 'unavailable' ? snapshot && reasonOf(snapshot.reading) : failure;
  return {
    uri: document.uri,
    version: document.version,
    state,
    headline: latest?.headlines?.[0],
    reason,
    leftOut: snapshot?.reading.leftOut,
    readAs: latest?.readAs,
    goal: { name, hasWitnesses, hasSubfamily },
    needsChoice: snapshot && needsChoice(snapshot.reading),
    isExercise: latest?.practice !== undefined,
    kind: latest?.kind,
  };
}

/** A refresh is only advice, and a client that is shutting down may reject it. */
function ignoreFailure(request: Promise<unknown>): void {
  request.catch(() => undefined);
}
