import * as vscode from 'vscode';
import type { ViewChoices } from '../../core/diagram';
import { LANGUAGES } from '../../server/protocol';
import { stem, unlessRefused, warn } from '../documents';
import { showUntitled } from '../untitled';
import type { ServerLink } from '../server-link';
import { copy, saveBeside } from '../saving';

export async function copyResult(
  link: ServerLink,
  document: vscode.TextDocument,
  printing: 'text' | 'json',
): Promise<void> {
  const uri = document.uri.toString();
  // What is copied is of the current text, so a result that waits for a save is brought up to date too.
  if (link.status(document)?.state === 'waiting') link.notify('irredundant/solve', { uri });
  const printed = unlessRefused(await link.request('irredundant/print', { uri, printing }));
  if (printed) await copy(printed.text, printed.caveat);
}

/** Converts into a new untitled document, so that the original keeps whatever the other format cannot hold. */
export async function convert(link: ServerLink, document: vscode.TextDocument): Promise<void> {
  const converted = unlessRefused(await link.request('irredundant/convert', { uri: document.uri.toString() }));
  if (!converted) return;
  const name = `${stem(document.uri)}.${LANGUAGES[converted.format]}`;
  await showUntitled({ name, language: converted.format, content: converted.text });
  if (converted.losses.length > 0)
    warn(`The converted text lacks: ${converted.losses.join('; ')}. The original is unchanged.`);
}

const FILES = { svg: { name: 'SVG', extension: 'svg' }, tikz: { name: 'TikZ', extension: 'tex' } };

/** Saves the diagram as a file. `kind` is `svg` or `tikz`, perhaps with ` steps` after it. */
export async function exportDiagram(
  link: ServerLink,
  document: vscode.TextDocument,
  choices?: ViewChoices,
  kind?: unknown,
): Promise<void> {
  const words = typeof kind === 'string' ? kind.split(' ') : [];
  const [format, allSteps] = [words.includes('tikz') ? 'tikz' : 'svg', words.includes('steps')] as const;
  const { name, extension } = FILES[format];
  const texts = unlessRefused(
    await link.request('irredundant/export', { uri: document.uri.toString(), format, allSteps, choices }),
  );
  if (!texts) return;
  const dialog = { filters: { [name]: [extension] }, title: `Export diagram as ${name}` };
  await saveBeside(
    document.uri,
    `${stem(document.uri)}.${extension}`,
    dialog,
    texts.map((text) => new TextEncoder().encode(text)),
  );
}
