import * as vscode from 'vscode';
import { lensLabel, messageOf, SHEET_SCHEME, sheetsOf } from '../server/protocol';
import { baseName, warn } from './documents';
import { movedBy, type Identity } from './identity';
import { closeTab, tabsOfScheme } from './source-editor';

/** Its query is the workbook's URI, and its fragment the sheet's name. */
function uriOf(workbook: vscode.Uri, sheet: string): vscode.Uri {
  return vscode.Uri.from({
    scheme: SHEET_SCHEME,
    path: baseName(workbook).replace(/\.xlsx$/i, '.csv'),
    query: workbook.toString(),
    fragment: sheet,
  });
}

/** Undefined if the file cannot be read, which it then says. */
async function sheetsIn(workbook: vscode.Uri) {
  try {
    return await sheetsOf(await vscode.workspace.fs.readFile(workbook));
  } catch (error) {
    return void warn(`${baseName(workbook)} cannot be read: ${messageOf(error)}.`);
  }
}

/** Shows a sheet of a workbook as read-only CSV. If several hold data, it asks which. */
export async function openSheet(workbook: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  const items = (await sheetsIn(workbook))?.map(({ name }) => ({ label: lensLabel(name), name }));
  if (items?.length === 0) warn(`No sheet of ${baseName(workbook)} holds any data.`);
  const chosen =
    items && items.length > 1 ? await vscode.window.showQuickPick(items, { title: 'Which sheet?' }) : items?.at(0);
  return chosen && (await vscode.window.showTextDocument(uriOf(workbook, chosen.name), { preview: false })).document;
}

/** Gives those documents their text, and has them follow their workbook on the disk. */
export function serveSheets(identity: Identity): vscode.Disposable {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  const watchers = new Map<string, vscode.Disposable>();
  const provideTextDocumentContent = async (uri: vscode.Uri) => {
    const workbook = vscode.Uri.parse(uri.query);
    // Excel saves by putting another file in its place, which shows as a change or as a creation.
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(workbook, '..'), '*'),
    );
    for (const on of [watcher.onDidChange, watcher.onDidCreate])
      on((file) => file.toString() === uri.query && changed.fire(uri));
    watchers.get(uri.toString())?.dispose();
    watchers.set(uri.toString(), watcher);
    const sheets = await sheetsIn(workbook);
    const sheet = sheets?.find(({ name }) => name === uri.fragment);
    if (sheets && !sheet) warn(`The sheet “${uri.fragment}” of ${baseName(workbook)} is gone, or is empty.`);
    return sheet?.text ?? '';
  };
  return vscode.Disposable.from(
    changed,
    { dispose: () => watchers.forEach((watcher) => void watcher.dispose()) },
    vscode.workspace.registerTextDocumentContentProvider(SHEET_SCHEME, {
      onDidChange: changed.event,
      provideTextDocumentContent,
    }),
    vscode.workspace.onDidCloseTextDocument(
      ({ uri, isClosed }) => void (isClosed && watchers.get(uri.toString())?.dispose()),
    ),
    identity.onDidMove(async (move) => {
      for (const { uri, tab } of tabsOfScheme(SHEET_SCHEME)) {
        const moved = movedBy(move, uri.query);
        if (moved === undefined) continue;
        const renamed = uriOf(vscode.Uri.parse(moved), uri.fragment);
        await vscode.window.showTextDocument(renamed, { viewColumn: tab.group.viewColumn, preview: false });
        identity.moved({ from: uri.toString(), to: renamed.toString(), cause: 'rename' });
        await closeTab(uri);
      }
    }),
  );
}
