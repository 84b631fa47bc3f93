import type * as vscode from 'vscode';
import { registerCommands } from './commands/register';
import { trackContext } from './context';
import { Families } from './families';
import { DiagramPanels } from './panel/panel';
import { ResultDocuments } from './result-documents';
import { ServerLink, type ClientFactory } from './server-link';
import { showStatus } from './status-bar';
import { reportViewports } from './viewport';
import { Identity } from './identity';
import { Memory } from './memory';
import { joinOldExercises } from './old-exercises';
import { reportCaret, solveWhenSaved } from './typing';
import { serveMadeTexts } from './made-texts';

let link: ServerLink | undefined;

export function activateWith(context: vscode.ExtensionContext, createClient: ClientFactory): void {
  const identity = new Identity();
  const families = new Families(new Memory(context), identity);
  link = new ServerLink(createClient, families);
  context.subscriptions.push(serveMadeTexts(link, identity));
  const results = new ResultDocuments(link, identity, context.workspaceState);
  const panel = new DiagramPanels(context.extensionUri, link, identity);
  const commands = registerCommands(context.extensionUri, link, results, panel);
  context.subscriptions.push(
    identity,
    families,
    link,
    results,
    panel,
    commands,
    showStatus(link),
    reportViewports(link),
    reportCaret(link),
    trackContext(link),
    solveWhenSaved(link),
    joinOldExercises(link),
  );
}

export async function deactivate(): Promise<void> {
  await link?.stop();
}
