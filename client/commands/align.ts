import * as vscode from 'vscode';
import { applyEdits, lensLabel, printable } from '../../core/text';
import { MADE_TEXT_SCHEME } from '../../server/protocol';
import { baseName, inform, stem, unlessRefused } from '../documents';
import { showUntitled } from '../untitled';
import type { ServerLink } from '../server-link';
import { closeTab, columnOf } from '../source-editor';
import { applyRewrite } from './rewrite';

export const ALIGN = { command: 'irredundant.align', title: 'Align nearby ends…' };

const PREVIEW_SCHEME = 'irredundant-preview';
const OTHER = 'Another amount…';

/** Asks how far ends may move, shows the change, and makes it once that is confirmed. A sheet gets an aligned copy. */
export async function alignEnds(link: ServerLink, document: vscode.TextDocument): Promise<void> {
  const uri = document.uri.toString();
  const askedFor = { version: document.version, options: link.families.optionsOf(uri) };
  const offer = await pickAmount(link, uri);
  if (!offer) return;
  const rewrite = { kind: 'align', amount: offer.amount } as const;
  const change = unlessRefused(await link.request('irredundant/rewrite', { uri, ...askedFor, rewrite }));
  if (!change) return;
  if (change.edits.length === 0) return inform('No two ends are that near, so there is nothing to change.');

  const aligned = applyEdits(document.getText(), change.edits);
  const isCopied = document.uri.scheme === MADE_TEXT_SCHEME;
  const label = isCopied ? 'Open an aligned copy' : 'Align these ends';
  if (!(await isConfirmed(document, aligned, { label, description: lensLabel(offer.label), detail: change.notice })))
    return;
  if (!isCopied) return void (await applyRewrite(link, document, rewrite, askedFor));
  const name = `${stem(document.uri)}-aligned.csv`;
  const copy = (await showUntitled({ name, language: 'plaintext', content: aligned })).uri.toString();
  link.families.adopt(copy, true);
  link.families.change(copy, askedFor.options);
}

async function pickAmount(link: ServerLink, uri: string): Promise<{ amount: string; label: string } | undefined> {
  const offers = unlessRefused(await link.request('irredundant/alignments', { uri }));
  if (!offers) return undefined;
  const items = [...offers, { amount: '', label: OTHER, alwaysShow: true }];
  const title = 'How far may an end move?';
  const chosen = await vscode.window.showQuickPick(items, { title: 'Align nearby ends', placeHolder: title });
  if (chosen?.label !== OTHER) return chosen;
  const amount = await vscode.window.showInputBox({ title, prompt: `Such as ${offers[0].amount}.` });
  return amount ? unlessRefused(await link.request('irredundant/alignments', { uri, amount }))?.at(0) : undefined;
}

/** Shows the change in VS Code's own diff while the question is open. */
async function isConfirmed(
  document: vscode.TextDocument,
  changed: string,
  item: vscode.QuickPickItem,
): Promise<boolean> {
  const name = printable(baseName(document.uri));
  // VS Code keeps the text of a closed document for a while, so each preview has a URI of its own.
  const preview = vscode.Uri.from({ scheme: PREVIEW_SCHEME, path: 'aligned', query: String(Date.now()) });
  const provider = vscode.workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, {
    provideTextDocumentContent: () => changed,
  });
  try {
    const where = { viewColumn: columnOf(document), preview: false };
    await vscode.commands.executeCommand('vscode.diff', document.uri, preview, `${name} ↔ aligned`, where);
    const options = { title: 'Make this change?', ignoreFocusOut: true };
    return (await vscode.window.showQuickPick([item, { label: 'Cancel' }], options)) === item;
  } finally {
    await closeTab(preview);
    provider.dispose();
  }
}
