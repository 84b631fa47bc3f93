import * as vscode from 'vscode';
import { type Choices } from '../../server/protocol';
import { showUntitled, stem, unlessRefused, warn } from '../documents';
import type { ServerLink } from '../server-link';
import { copy, saveBeside } from '../saving';

export async function copyResult(
  link: ServerLink,
  document: vscode.TextDocument,
  printing: 'text' | 'json',
): Promise<void> {
  const printed = unlessRefused(await link.request('irredundant/print', { uri: document.uri.toString(), printing }));
  if (printed) await copy(printed.text, printed.caveat);
}

/** Into a new untitled document, so that the original keeps whatever the other format cannot hold. */
export async function convert(link: ServerLink, document: vscode.TextDocument): Promise<void> {
  const converted = unlessRefused(await link.request('irredundant/convert', { uri: document.uri.toString() }));
  if (!converted) return;
  await showUntitled(converted.format, converted.text);
  if (converted.losses.length > 0)
    warn(`The converted text lacks: ${converted.losses.join('; ')}. The original is unchanged.`);
}

export async function exportDiagram(link: ServerLink, document: vscode.TextDocument, choices?: Choices): Promise<void> {
  const dialog = { filters: { SVG: ['svg'] }, title: 'Export diagram as SVG' };
  const text = await link.request('irredundant/svg', { uri: document.uri.toString(), choices });
  if (text === null) return;
  await saveBeside(document.uri, `${stem(document.uri)}.svg`, dialog, new TextEncoder().encode(text));
}
