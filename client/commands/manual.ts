import * as vscode from 'vscode';

const PROOFS = ['algorithm', 'shortest', 'sums', 'circles', 'moves', 'rectangles', 'align'];

/** Shows a page of the manual that is in the package, by the name of its file. */
export async function openManual(extension: vscode.Uri, page: unknown): Promise<void> {
  const name = typeof page === 'string' && /^[a-z-]+$/.test(page) ? page : 'README';
  const file = vscode.Uri.joinPath(extension, PROOFS.includes(name) ? 'docs/proofs' : 'docs', `${name}.md`);
  // The built-in Markdown extension can be turned off.
  await vscode.commands
    .executeCommand('markdown.showPreviewToSide', file)
    .then(undefined, () => vscode.window.showTextDocument(file));
}
