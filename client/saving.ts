import * as vscode from 'vscode';
import { numberedName, plainMessage } from '../core/text';
import { decode, encode } from '../core/text/encoding';
import { MADE_TEXT_SCHEME, WRONGLY_DECODED } from '../server/protocol';
import { baseName, fileOf, inform, statOf, warn } from './documents';
import { columnOf } from './source-editor';

/** VS Code has these from version 1.100 on. */
type KnowsEncoding = vscode.TextDocument & { readonly encoding?: string };
type Encodes = { readonly encode?: (text: string, options: { encoding: string }) => Thenable<Uint8Array> };

/** A text in the encoding of the file that it was made from, and with that file's byte-order mark. */
export async function encodedLike({ uri, encoding }: KnowsEncoding, text: string): Promise<Uint8Array> {
  // Without the mark, Excel would open the result of a workbook in its own code page.
  if (uri.scheme === MADE_TEXT_SCHEME) return encode(text, { name: 'utf-8', hasMark: true }, true);
  const workspace = vscode.workspace as Encodes;
  try {
    if (encoding !== undefined && workspace.encode) return await workspace.encode(text, { encoding });
  } catch {
    // In VS Code 1.98 and 1.99 the function is a proposal, and throws unless the extension has opted into it.
  }
  const stored = await vscode.workspace.fs.readFile(uri).then(undefined, () => new Uint8Array());
  return encode(text, decode(stored).encoding, true);
}

/** If the file was opened in the wrong encoding, asks first whether to go on. */
export async function mayBeSavedFrom(source: vscode.TextDocument): Promise<boolean> {
  if (!source.getText().includes('\ufffd')) return true;
  const [reopen, anyway] = ['Reopen with Encoding…', 'Save anyway'];
  const choice = await vscode.window.showWarningMessage(plainMessage(WRONGLY_DECODED), reopen, anyway);
  if (choice === reopen) {
    await vscode.window.showTextDocument(source, columnOf(source));
    await vscode.commands.executeCommand('workbench.action.editor.changeEncoding');
  }
  return choice === anyway;
}

/** Asks where to save something made from a document, and never writes it over that document. Several files are numbered. */
export async function saveBeside(
  document: vscode.Uri,
  name: string,
  dialog: vscode.SaveDialogOptions,
  content: Uint8Array | Uint8Array[],
  caveat?: string,
): Promise<void> {
  const source = fileOf(document);
  const folder =
    source.scheme === 'untitled' ? vscode.workspace.workspaceFolders?.[0]?.uri : vscode.Uri.joinPath(source, '..');
  const target = await vscode.window.showSaveDialog({
    ...dialog,
    defaultUri: folder && vscode.Uri.joinPath(folder, name),
  });
  if (!target) return;
  const contents = [content].flat();
  const targets = contents.map((_, i) => target.with({ path: numberedName(target.path, i, contents.length) }));
  for (const each of targets)
    if (await isSameFile(source, each))
      return warn(`Nothing was saved, since that would overwrite ${baseName(source)}.`);
  const names = [...new Set([targets[0], targets[targets.length - 1]].map(baseName))].join(' to ');
  // The dialog has asked only about the name that was typed.
  const isTaken = targets.length > 1 && (await Promise.all(targets.map(statOf))).some(Boolean);
  if (
    isTaken &&
    !(await vscode.window.showWarningMessage(plainMessage(`Replace ${names}?`), { modal: true }, 'Replace'))
  )
    return;
  for (const [i, each] of targets.entries()) await vscode.workspace.fs.writeFile(each, contents[i]);
  if (caveat) warn(`It is saved as ${names}. ${caveat}`);
  else inform(`It is saved as ${names}.`);
}

/**
 * Where file names ignore case, and through a link, two URIs name one file. VS Code cannot be asked that, so files
 * count as one if they agree in their size and in both of their times, to the millisecond.
 */
async function isSameFile(a: vscode.Uri, b: vscode.Uri): Promise<boolean> {
  if (a.toString() === b.toString()) return true;

  const [first, second] = await Promise.all([statOf(a), statOf(b)]);
  return (
    first !== undefined && first.size === second?.size && first.mtime === second.mtime && first.ctime === second.ctime
  );
}

/** Copies a result. A caveat on it is said beside it, and is never copied. */
export async function copy(result: string, caveat?: string): Promise<void> {
  await vscode.env.clipboard.writeText(result);
  if (caveat) warn(`The result is copied. ${caveat}`);
  else vscode.window.setStatusBarMessage('$(check) The result is copied', 3000);
}
