import * as vscode from 'vscode';
import { Command } from '../../server/protocol';
import { baseName, findOpen, inform, warn } from '../documents';
import { isAlwaysServed } from '../ours';
import type { ServerLink } from '../server-link';
import { isBinary, openMadeText } from '../made-texts';

/** A file from the Explorer is opened first. If its first result has a doubt or a question, the Columns view opens. */
export async function solveFile(link: ServerLink, given: unknown): Promise<void> {
  const { input } = vscode.window.tabGroups.activeTabGroup.activeTab ?? {};
  const file =
    typeof given === 'string'
      ? vscode.Uri.parse(given)
      : given instanceof vscode.Uri
        ? given
        : (input as { uri?: vscode.Uri } | undefined)?.uri;
  if (!file) return warn('Open the file first.');
  const isMade = isBinary(file);
  const document = isMade
    ? await openMadeText(link, file)
    : (findOpen(file.toString()) ?? (await vscode.window.showTextDocument(file)).document);
  // Another extension may own this ending, as those for Game Boy programs do.
  if (document && /\.gb$/i.test(file.path) && !link.families.has(document)) return treatAsGraphBase(document);
  if (!document || !(isMade || isOptional(document))) return;
  const uri = document.uri.toString();
  const waiting = link.onDidChange((status) => {
    if (!document.isClosed && (status?.uri !== uri || status.state === 'solving')) return;
    waiting.dispose();
    if (!document.isClosed && status?.needsChoice) void vscode.commands.executeCommand(Command.readAs, uri);
  });
  if (!isMade) link.families.adopt(uri, true);
}

export async function treatAsGraphBase(document: vscode.TextDocument | undefined): Promise<void> {
  if (document) await vscode.languages.setTextDocumentLanguage(document, 'graphbase');
  else warn('Open the file first.');
}

export function stopSolving(link: ServerLink, document: vscode.TextDocument | undefined): void {
  if (isOptional(document)) link.families.adopt(document.uri.toString(), false);
}

/** Whether it is up to the user that a document is solved. If not, it says so. */
function isOptional(document: vscode.TextDocument | undefined): document is vscode.TextDocument {
  if (!document) warn('Open the file first.');
  else if (isAlwaysServed(document)) inform(`${baseName(document.uri)} is always solved.`);
  return document !== undefined && !isAlwaysServed(document);
}
