import * as vscode from 'vscode';

/** Shows a page of the manual that is in the package, by its name in `docs`. */
export async function openManual(extension: vscode.Uri, page: unknown): Promise<void> {
  const name = typeof page === 'string' && /^[a-z-]+$/.test(page) ? page : 'README';
  const file = vscode.Uri.joinPath(extension, 'docs', `${name}.md`);
  // The built-in Markdown extension can be turned off.
  await vscode.commands
    .executeCommand('markdown.showPreviewToSide', file)
    .then(undefined, () => vscode.window.showTextDocument(file));
}
