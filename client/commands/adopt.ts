import * as vscode from 'vscode';
import { Command } from '../../server/protocol';
import { baseName, inform, warn } from '../documents';
import { isAlwaysServed } from '../families';
import type { ServerLink } from '../server-link';

/** If the first result has a doubt or a question, the Columns view opens. */
export function solveFile(link: ServerLink, document: vscode.TextDocument | undefined): void {
  if (!isOptional(document)) return;
  const uri = document.uri.toString();
  const waiting = link.onDidChange((status) => {
    if (!document.isClosed && (status?.uri !== uri || status.state === 'solving')) return;
    waiting.dispose();
    if (!document.isClosed && status?.needsChoice) void vscode.commands.executeCommand(Command.readAs, uri);
  });
  link.families.adopt(uri, true);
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
