// The URIs of the documents that stand for a file which is no text. The query is the file's URI, and the fragment a sheet's name.
import * as vscode from 'vscode';
import { RESULT_SCHEME, MADE_TEXT_SCHEME } from '../server/protocol';
import { baseName } from './documents';
import { tabsOfScheme } from './source-editor';

/** The URI of a made text. Its name cannot be taken for that of a real file in the same folder. A picture has no sheet. */
export function uriOfMadeText(file: vscode.Uri, sheet = ''): vscode.Uri {
  const path = sheet === '' ? `${baseName(file)} (drawing).polyomino` : `${baseName(file)} (${sheet}).csv`;
  return vscode.Uri.from({ scheme: MADE_TEXT_SCHEME, path, query: file.toString(), fragment: sheet });
}

/**
 * What a remembered URI is now. Version 0.4 named the sheet of `rota.xlsx` simply `rota.csv`. And when a remote window is
 * reloaded, an untitled text that has a path gets the remote host in its URI.
 */
export function currentUri(remembered: string): string {
  if (remembered.startsWith('untitled:')) {
    const { path } = vscode.Uri.parse(remembered);
    return (
      tabsOfScheme('untitled')
        .find(({ uri }) => uri.path === path)
        ?.uri.toString() ?? remembered
    );
  }
  if (![MADE_TEXT_SCHEME, RESULT_SCHEME].some((scheme) => remembered.startsWith(`${scheme}:`))) return remembered;
  const uri = vscode.Uri.parse(remembered);
  if (uri.scheme === RESULT_SCHEME) return uri.with({ query: currentUri(uri.query) }).toString();
  return uriOfMadeText(vscode.Uri.parse(uri.query), uri.fragment).toString();
}
