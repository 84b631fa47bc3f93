// All that runs in a window which has no use for the extension. It watches for a reason to load the client.
import * as vscode from 'vscode';
import { Command } from '../server/names';
import { FILES_KEY, hasOurExtension, isAlwaysServed, isWithin, PANEL_VIEW_TYPE, TABS_KEY } from './ours';
import type { SavedSource } from './webview/messages';

export type Commands = Record<string, (...args: unknown[]) => unknown>;

/** The rest of the extension, once it runs. */
export interface Client {
  readonly commands: Commands;
  restorePanel(panel: vscode.WebviewPanel, saved?: SavedSource): Promise<void>;
  stop(): Promise<void>;
}

interface Manifest {
  readonly contributes: { readonly commands: readonly { readonly command: string }[] };
}

let client: Promise<Client> | undefined;

export function loadOnDemand(context: vscode.ExtensionContext, load: () => Promise<Client>): void {
  const loaded = () => (client ??= load());
  const rememberedIn = (memento: vscode.Memento) =>
    memento.get<Record<string, { isAdopted?: boolean }>>(FILES_KEY) ?? {};
  const noticeDocument = (document: vscode.TextDocument) => {
    if (client) return;
    if (isAlwaysServed(document) || rememberedIn(context.globalState)[document.uri.toString()]?.isAdopted)
      void loaded();
  };
  /** Whether the client must hear that this file or folder is renamed or deleted. */
  const matters = (file: vscode.Uri) =>
    hasOurExtension(file.path) ||
    Object.keys(rememberedIn(context.globalState)).some((uri) => isWithin(uri, file.toString()));

  const { commands } = (context.extension.packageJSON as Manifest).contributes;
  context.subscriptions.push(
    ...[...commands.map(({ command }) => command), Command.rewrite].map((id) =>
      vscode.commands.registerCommand(id, async (...args: unknown[]) => (await loaded()).commands[id](...args)),
    ),
    vscode.window.registerWebviewPanelSerializer(PANEL_VIEW_TYPE, {
      deserializeWebviewPanel: async (panel, saved?: SavedSource) => (await loaded()).restorePanel(panel, saved),
    }),
    vscode.workspace.onDidOpenTextDocument(noticeDocument),
    vscode.workspace.onWillRenameFiles((event) => {
      if (event.files.some(({ oldUri }) => matters(oldUri))) event.waitUntil(loaded());
    }),
    vscode.workspace.onWillDeleteFiles((event) => {
      if (event.files.some(matters)) event.waitUntil(loaded());
    }),
  );

  vscode.workspace.textDocuments.forEach(noticeDocument);
  const hasUntitledTexts = Object.keys(rememberedIn(context.workspaceState)).length > 0;
  if (hasUntitledTexts || context.workspaceState.get<unknown[]>(TABS_KEY, []).length > 0) void loaded();
}

export async function deactivate(): Promise<void> {
  await (await client)?.stop();
}
