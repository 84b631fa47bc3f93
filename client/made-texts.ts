// Read-only documents that stand for a file which is no text, and follow it on the disk. The server makes their text.
import * as vscode from 'vscode';
import { lensLabel } from '../core/text';
import { unavailableText } from '../core/text/unavailable';
import { MADE_TEXT_SCHEME, type Refusal } from '../server/protocol';
import { baseName, fileOf, inform, warn } from './documents';
import { movedBy, type Identity } from './identity';
import type { ServerLink } from './server-link';
import { uriOfMadeText } from './made-text-uri';
import { closeTab, tabsOfScheme } from './source-editor';

/** While a program saves a file, it is missing or half written for a moment. These are the pauses before each new try. */
const PAUSES_MS = [200, 500, 1000];

const cannotRead = (file: vscode.Uri, { refused }: Refusal) => `${baseName(file)} cannot be read: ${refused}.`;

function base64Of(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

/** Asks the server about a file's content, and tries again if that fails. */
async function askAbout<Answer extends object>(
  file: vscode.Uri,
  ask: (base64: string) => Promise<Answer | Refusal | null>,
): Promise<Answer | Refusal> {
  const unread = (error: unknown): Refusal => ({
    refused: (error as vscode.FileSystemError).code === 'FileNotFound' ? 'it is deleted or moved' : 'it does not open',
  });
  for (let tries = 0; ; tries++) {
    const answer = await vscode.workspace.fs.readFile(file).then((bytes) => ask(base64Of(bytes)), unread);
    if (!answer) return { refused: 'reading it was cancelled' };
    if (!('refused' in answer) || tries === PAUSES_MS.length) return answer;
    await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[tries]));
  }
}

export const isBinary = (file: vscode.Uri) => /\.(?:xlsx|png)$/i.test(file.path);

/** Shows a picture as a drawing, or a sheet of a workbook as CSV. */
export async function openMadeText(link: ServerLink, file: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  const sheet = /\.png$/i.test(file.path) ? '' : await pickSheet(link, file);
  if (sheet === undefined) return undefined;
  return (await vscode.window.showTextDocument(uriOfMadeText(file, sheet), { preview: false })).document;
}

/** Chooses the sheet to show, and asks only if several hold data. */
async function pickSheet(link: ServerLink, workbook: vscode.Uri): Promise<string | undefined> {
  const names = await askAbout(workbook, (base64) => link.request('irredundant/sheets', { base64 }));
  if ('refused' in names) return void warn(cannotRead(workbook, names));
  if (names.length === 0) return void warn(`No sheet of ${baseName(workbook)} holds any data.`);
  const items = names.map((name) => ({ label: lensLabel(name), name }));
  const chosen = items.length > 1 ? await vscode.window.showQuickPick(items, { title: 'Which sheet?' }) : items[0];
  return chosen?.name;
}

/** Gives the made documents their text, and has them follow their file. */
export function serveMadeTexts(link: ServerLink, identity: Identity): vscode.Disposable {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  const followed = new Map<string, { readonly watcher: vscode.Disposable; told?: string }>();
  const follow = (uri: vscode.Uri) => {
    // Excel saves by putting another file in its place, which shows as any of these three.
    const folder = new vscode.RelativePattern(vscode.Uri.joinPath(fileOf(uri), '..'), '*');
    const watcher = vscode.workspace.createFileSystemWatcher(folder);
    for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
      on((file) => file.toString() === uri.query && changed.fire(uri));
    return { watcher };
  };
  const provideTextDocumentContent = async (uri: vscode.Uri) => {
    const own = followed.get(uri.toString()) ?? follow(uri);
    followed.set(uri.toString(), own);
    const params = { sheet: uri.fragment || undefined, options: link.families.optionsOf(uri.toString()) };
    const made = await askAbout(fileOf(uri), (base64) => link.request('irredundant/madeText', { ...params, base64 }));
    if ('refused' in made) return unavailableText(cannotRead(fileOf(uri), made));
    const notes = made.notes.join(' ');
    if (notes !== '' && notes !== followed.get(uri.toString())?.told) inform(`${baseName(fileOf(uri))}: ${notes}`);
    Object.assign(own, { told: notes });
    return made.text;
  };
  return vscode.Disposable.from(
    changed,
    { dispose: () => followed.forEach(({ watcher }) => void watcher.dispose()) },
    vscode.workspace.registerTextDocumentContentProvider(MADE_TEXT_SCHEME, {
      onDidChange: changed.event,
      provideTextDocumentContent,
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
      if (!isClosed) return;
      followed.get(uri.toString())?.watcher.dispose();
      followed.delete(uri.toString());
    }),
    identity.onDidMove(async (move) => {
      for (const { uri, tab } of tabsOfScheme(MADE_TEXT_SCHEME)) {
        const moved = movedBy(move, uri.query);
        if (moved === undefined) continue;
        const renamed = uriOfMadeText(vscode.Uri.parse(moved), uri.fragment);
        await vscode.window.showTextDocument(renamed, { viewColumn: tab.group.viewColumn, preview: false });
        identity.moved({ from: uri.toString(), to: renamed.toString(), cause: 'rename' });
        await closeTab(uri);
      }
    }),
  );
}
