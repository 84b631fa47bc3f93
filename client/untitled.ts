// New texts that the user has yet to save.
import * as vscode from 'vscode';
import { statOf } from './documents';

interface NewText {
  /** The name of the file that it is saved as. */
  readonly name: string;
  readonly language: string;
  readonly content: string;
}

/** The URI of an untitled text that will be saved under this name, or under a numbered one if that is taken. */
async function unusedUri(folder: vscode.Uri, name: string): Promise<vscode.Uri> {
  for (let number = 1; ; number++) {
    const file = vscode.Uri.joinPath(folder, number === 1 ? name : name.replace(/\.\w+$/, `-${number}$&`));
    const untitled = file.with({ scheme: 'untitled' });
    const isOpen = vscode.workspace.textDocuments.some(({ uri }) => uri.path === file.path);
    if (!isOpen && !(await statOf(file))) return untitled;
  }
}

/** VS Code names a text after its first line, unless it has a path. So it gets one, or else an empty first line. */
async function newText({ name, language, content }: NewText): Promise<vscode.TextDocument> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  if (folder?.scheme !== 'file')
    return vscode.workspace.openTextDocument({ language, content: content.replace(/^#/, '\n#') });
  const document = await vscode.workspace.openTextDocument(await unusedUri(folder, name));
  const lineEnd = content.includes('\r\n') ? vscode.EndOfLine.CRLF : vscode.EndOfLine.LF;
  const edit = new vscode.WorkspaceEdit();
  edit.set(document.uri, [
    vscode.TextEdit.insert(new vscode.Position(0, 0), content),
    vscode.TextEdit.setEndOfLine(lineEnd),
  ]);
  await vscode.workspace.applyEdit(edit);
  // Another extension may own the ending, as those for Game Boy programs own `.gb`.
  const hasLanguage = language === 'plaintext' || document.languageId === language;
  return hasLanguage ? document : vscode.languages.setTextDocumentLanguage(document, language);
}

export async function showUntitled(text: NewText, column?: vscode.ViewColumn): Promise<vscode.TextDocument> {
  const document = await newText(text);
  // A walkthrough makes an empty group for what its buttons open, but may have taken the focus back by now.
  const empty = vscode.window.tabGroups.all.find(({ tabs }) => tabs.length === 0);
  await vscode.window.showTextDocument(document, { preview: false, viewColumn: column ?? empty?.viewColumn });
  return document;
}
