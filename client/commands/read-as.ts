import * as vscode from 'vscode';
import type { ReadOptions } from '../../server/protocol';
import { baseName, inform, warn } from '../documents';
import { isAlwaysServed } from '../families';
import type { ServerLink } from '../server-link';
import { applyRewrite } from './rewrite';

export function adopt(link: ServerLink, document: vscode.TextDocument | undefined, isAdopted: boolean): void {
  if (!document) return warn('Open the file first.');
  if (isAlwaysServed(document)) return inform(`${baseName(document.uri)} is always solved.`);
  link.families.adopt(document.uri.toString(), isAdopted);
}

/** Asks how a file should be read. The answers to the reader's own doubts come first. */
export async function chooseReading(link: ServerLink, document: vscode.TextDocument): Promise<void> {
  const offer = await link.request('irredundant/alternatives', { uri: document.uri.toString() });
  if (!offer) return;
  const item = ({ title, options }: { title: string; options: ReadOptions }) => ({
    label: withoutIcons(title),
    options,
  });
  const items: (vscode.QuickPickItem & { options?: ReadOptions })[] = [
    ...offer.suggested.map(item),
    ...(offer.columns.length > 1 ? [{ label: 'Choose the columns…' }] : []),
    { label: '', kind: vscode.QuickPickItemKind.Separator },
    ...offer.others.map(item),
  ];
  const picked = await vscode.window.showQuickPick(items, {
    title: `How to read ${baseName(document.uri)}`,
    placeHolder: `Now: ${offer.readAs}`,
  });
  const options = picked && (picked.options ?? (await chooseColumns(offer.columns)));
  if (options) await applyRewrite(link, document, { kind: 'readAs', options });
}

async function chooseColumns(titles: readonly string[]): Promise<ReadOptions | undefined> {
  const columns: Record<string, string> = {};
  const QUESTIONS = {
    start: 'the starts',
    end: 'the ends',
    name: 'the names',
    track: 'the tracks, which are solved apart',
  };
  for (const [role, question] of Object.entries(QUESTIONS)) {
    const free = titles.filter((title) => !Object.values(columns).includes(title));
    const isOptional = role === 'name' || role === 'track';
    if (isOptional && free.length === 0) break;
    const items = [
      ...(isOptional ? [{ label: 'None', title: undefined }] : []),
      ...free.map((title) => ({ label: withoutIcons(title), title })),
    ];
    const picked = await vscode.window.showQuickPick(items, { title: `Which column holds ${question}?` });
    if (!picked) return undefined;
    if (picked.title !== undefined) columns[role] = picked.title;
  }
  return { columns };
}

/** A quick pick would draw `$(name)` as an icon. */
function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}
