import * as vscode from 'vscode';
import { LANGUAGES, plainMessage, RESULT_SCHEME } from '../server/protocol';

/** Whether the server solves this document. */
export function isFamily(document: vscode.TextDocument): boolean {
  return document.languageId in LANGUAGES && document.uri.scheme !== RESULT_SCHEME;
}

export function findOpen(uri: string | undefined): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function stem(uri: vscode.Uri): string {
  return baseName(uri).replace(/\.[^.]*$/, '');
}

export async function showUntitled(language: string, content: string): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ language, content });
  // A walkthrough makes an empty group for what its buttons open, but may have taken the focus back by now.
  const empty = vscode.window.tabGroups.all.find(({ tabs }) => tabs.length === 0);
  await vscode.window.showTextDocument(document, { preview: false, viewColumn: empty?.viewColumn });
}

// Neither waits: a notification's promise settles only when the user dismisses it.

export function inform(message: string): void {
  void vscode.window.showInformationMessage(plainMessage(message));
}

export function warn(message: string): void {
  void vscode.window.showWarningMessage(plainMessage(message));
}
