import * as vscode from 'vscode';
import type { ServerLink } from './server-link';

const THROTTLE_MS = 100;

/** Tells the server which lines are in view. In a large file, only those get hints. */
export function reportViewports(link: ServerLink): vscode.Disposable {
  const reported = new WeakMap<vscode.TextDocument, string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const report = (again: boolean) => {
    // Of two editors on one document, the active one counts.
    const editors = [...vscode.window.visibleTextEditors, vscode.window.activeTextEditor ?? []].flat();
    for (const [document, ranges] of new Map(editors.map((editor) => [editor.document, editor.visibleRanges]))) {
      const [first, last] = [ranges[0]?.start.line ?? 0, ranges.at(-1)?.end.line ?? 0];
      if (!link.families.has(document) || (!again && reported.get(document) === `${first} ${last}`)) continue;
      reported.set(document, `${first} ${last}`);
      link.notify('irredundant/viewport', { uri: document.uri.toString(), first, last });
    }
  };
  const soon = () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      report(false);
    }, THROTTLE_MS);
  };
  return vscode.Disposable.from(
    { dispose: () => clearTimeout(timer) },
    vscode.window.onDidChangeTextEditorVisibleRanges(soon),
    vscode.window.onDidChangeVisibleTextEditors(soon),
    // The server may be new, or may only now have the document.
    link.onDidChange((status) => status?.state === 'solving' && report(true)),
  );
}
