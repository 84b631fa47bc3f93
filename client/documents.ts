import * as vscode from 'vscode';
import { plainMessage, type Span } from '../core/text';
import { RESULT_SCHEME, MADE_TEXT_SCHEME, type Refusal } from '../server/protocol';

export function findOpen(uri: string | undefined): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
}

export function rangeIn(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

/** The file that a document's text comes from. For a sheet, that is its workbook. */
export function fileOf(uri: vscode.Uri): vscode.Uri {
  return uri.scheme === MADE_TEXT_SCHEME ? vscode.Uri.parse(uri.query) : uri;
}

export function stem(uri: vscode.Uri): string {
  return baseName(fileOf(uri)).replace(/\.[^.]*$/, '');
}

/** Gives undefined if there is no such file. */
export function statOf(uri: vscode.Uri): Thenable<vscode.FileStat | undefined> {
  return vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
}

/** A column in which something can open without hiding anything but another of its kind. */
export function freeColumn(isOfKind: (input: unknown) => boolean): vscode.ViewColumn {
  const groups = vscode.window.tabGroups.all;
  const group =
    groups.find(({ activeTab }) => activeTab && isOfKind(activeTab.input)) ??
    groups.find(({ tabs }) => tabs.length === 0);
  return group?.viewColumn ?? groups.length + 1;
}

// Neither of the next two functions waits, since a notification's promise settles only when the user dismisses it.

export function inform(message: string): void {
  void vscode.window.showInformationMessage(plainMessage(message));
}

export function warn(message: string): void {
  void vscode.window.showWarningMessage(plainMessage(message));
}

/** The server's answer. If that is a refusal, it is shown as a warning instead. */
export function unlessRefused<Answer extends object>(answer: Answer | Refusal | null): Answer | undefined {
  return answer && 'refused' in answer ? void warn(answer.refused) : (answer ?? undefined);
}

/** A result stands for the document that it is made from. */
export function sourceOf(document: vscode.TextDocument | undefined): vscode.TextDocument | undefined {
  return document?.uri.scheme === RESULT_SCHEME ? findOpen(document.uri.query) : document;
}
