import * as vscode from 'vscode';
import { freeColumn, rangeIn } from './documents';
import type { Span } from '../core/text';

// Where a text is on show.

export function tabOf({ uri }: Pick<vscode.TextDocument, 'uri'>): vscode.Tab | undefined {
  const shows = (input: unknown) =>
    input instanceof vscode.TabInputText
      ? input.uri
      : input instanceof vscode.TabInputTextDiff
        ? input.modified
        : undefined;
  return vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .find((tab) => shows(tab.input)?.toString() === uri.toString());
}

export function hasTab(document: Pick<vscode.TextDocument, 'uri'>): boolean {
  return tabOf(document) !== undefined;
}

export async function closeTab(uri: vscode.Uri): Promise<void> {
  const tab = tabOf({ uri });
  if (tab) await vscode.window.tabGroups.close(tab, true);
}

/** The tabs whose documents have this scheme. Those that are in front come last. */
export function tabsOfScheme(scheme: string): { uri: vscode.Uri; tab: vscode.Tab }[] {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs.toSorted((a, b) => Number(a.isActive) - Number(b.isActive)))
    .flatMap((tab) =>
      tab.input instanceof vscode.TabInputText && tab.input.uri.scheme === scheme ? { uri: tab.input.uri, tab } : [],
    );
}

/**
 * Opens a document without showing it, or gives undefined if it is gone. Opening an untitled one would otherwise make a
 * new text.
 */
export async function reopen(given: string | undefined): Promise<vscode.TextDocument | undefined> {
  const uri = given === undefined ? undefined : vscode.Uri.parse(given);
  if (!uri || (uri.scheme === 'untitled' && !hasTab({ uri }))) return undefined;
  return vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
}

export async function reveal(document: vscode.TextDocument, span: Span): Promise<void> {
  const selection = rangeIn(document, span);
  await vscode.window.showTextDocument(document, { viewColumn: columnOf(document), selection, preserveFocus: true });
}

export function columnOf(document: vscode.TextDocument): vscode.ViewColumn | undefined {
  return visibleEditorOf(document)?.viewColumn ?? tabOf(document)?.group.viewColumn;
}

/** Brings the text into view if it is not, but never in the focused group, where it would get keys meant for another. */
export async function editorOf(document: vscode.TextDocument): Promise<vscode.TextEditor> {
  const own = columnOf(document);
  const viewColumn = own && own !== vscode.window.tabGroups.activeTabGroup.viewColumn ? own : freeColumn(() => false);
  return visibleEditorOf(document) ?? vscode.window.showTextDocument(document, { viewColumn, preserveFocus: true });
}

function visibleEditorOf(document: vscode.TextDocument): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((each) => each?.document === document);
}
