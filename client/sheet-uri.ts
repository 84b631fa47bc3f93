// The URIs of the documents that show a workbook's sheet. The query is the workbook's URI, and the fragment the sheet's name.
import * as vscode from 'vscode';
import { RESULT_SCHEME, SHEET_SCHEME } from '../server/protocol';
import { baseName } from './documents';

/** Its name cannot be taken for that of a real CSV file beside the workbook. */
export function uriOfSheet(workbook: vscode.Uri, sheet: string): vscode.Uri {
  const path = `${baseName(workbook)} (${sheet}).csv`;
  return vscode.Uri.from({ scheme: SHEET_SCHEME, path, query: workbook.toString(), fragment: sheet });
}

/** What a remembered URI is now. Version 0.4 named the sheet of `rota.xlsx` simply `rota.csv`. */
export function currentUri(remembered: string): string {
  if (![SHEET_SCHEME, RESULT_SCHEME].some((scheme) => remembered.startsWith(`${scheme}:`))) return remembered;
  const uri = vscode.Uri.parse(remembered);
  if (uri.scheme === RESULT_SCHEME) return uri.with({ query: currentUri(uri.query) }).toString();
  return uriOfSheet(vscode.Uri.parse(uri.query), uri.fragment).toString();
}
