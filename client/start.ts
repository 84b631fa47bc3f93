import type * as vscode from 'vscode';
import { commandsFor } from './commands/table';
import { trackContext } from './context';
import { Families } from './families';
import { Focus } from './focus';
import type { Client } from './on-demand';
import { DiagramPanels } from './panel/panel';
import { ResultDocuments } from './result-documents';
import { ServerLink, type ClientFactory } from './server-link';
import { showStatus } from './status-bar';
import { reportViewports } from './viewport';
import { Identity } from './identity';
import { FileMemory } from './memory';
import { joinOldExercises } from './old-exercises';
import { reportCaret, solveWhenSaved } from './typing';
import { serveMadeTexts } from './made-texts';

export function start(context: vscode.ExtensionContext, createClient: ClientFactory): Client {
  const identity = new Identity();
  const families = new Families(new FileMemory(context), identity);
  const link = new ServerLink(createClient, families);
  context.subscriptions.push(serveMadeTexts(link, identity));
  const results = new ResultDocuments(link, identity, context.workspaceState);
  const panels = new DiagramPanels(context.extensionUri, link, identity);
  const focus = new Focus(panels);
  context.subscriptions.push(
    identity,
    families,
    link,
    results,
    panels,
    showStatus(link, focus),
    reportViewports(link),
    reportCaret(link),
    trackContext(link, focus),
    solveWhenSaved(link),
    joinOldExercises(link),
  );
  return {
    commands: commandsFor(context.extensionUri, { link, results, panels, focus }),
    restorePanel: (panel, saved) => panels.restore(panel, saved),
    stop: () => link.stop(),
  };
}
