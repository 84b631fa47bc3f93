// How to tell what belongs to this extension, without reading a document or loading the client.
import * as vscode from 'vscode';
import { FOREIGN_EXTENSIONS, LANGUAGES, MADE_TEXT_SCHEME, RESULT_SCHEME } from '../server/names';

export const PANEL_VIEW_TYPE = 'irredundant.diagram';
/** The key under which VS Code stores what the user has chosen for each file. */
export const FILES_KEY = 'files';
/** The key under which VS Code stores the read-only tabs that we open again after a reload. */
export const TABS_KEY = 'results';

/** No scheme is named, so untitled and virtual documents are served too. */
export const ALWAYS_SERVED = [
  ...Object.keys(LANGUAGES).map((language) => ({ language })),
  { pattern: `**/*.{${FOREIGN_EXTENSIONS.join(',')}}` },
  { scheme: MADE_TEXT_SCHEME },
];

export function isAlwaysServed(document: vscode.TextDocument): boolean {
  return document.uri.scheme !== RESULT_SCHEME && vscode.languages.match(ALWAYS_SERVED, document) > 0;
}

/** A text keeps its language when it is saved under another name, but only until the window is reloaded. */
export function hasOurExtension(uri: string): boolean {
  return [...Object.values(LANGUAGES), ...FOREIGN_EXTENSIONS].some((extension) => uri.endsWith(`.${extension}`));
}

/** Whether a URI is that of `place`, or of a file in that folder. */
export function isWithin(uri: string, place: string): boolean {
  return uri === place || uri.startsWith(`${place}/`);
}
