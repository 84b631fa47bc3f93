import type * as vscode from 'vscode';
import { reportCaret } from './caret';
import { registerCommands } from './commands/register';
import { trackContext } from './context';
import { Families } from './families';
import { DiagramPanels } from './panel/panel';
import { ResultDocuments } from './result-documents';
import { ServerLink, type ClientFactory } from './server-link';
import { showStatus } from './status-bar';
import { reportViewports } from './viewport';

let link: ServerLink | undefined;

export function activateWith(context: vscode.ExtensionContext, createClient: ClientFactory): void {
  const families = new Families(context.globalState);
  link = new ServerLink(createClient, families);
  const results = new ResultDocuments(link);
  const panel = new DiagramPanels(context.extensionUri, link);
  const commands = registerCommands(context.extensionUri, link, results, panel);
  context.subscriptions.push(
    families,
    link,
    results,
    panel,
    commands,
    showStatus(link),
    reportViewports(link),
    reportCaret(link),
    trackContext(link),
  );
}

export async function deactivate(): Promise<void> {
  await link?.stop();
}
