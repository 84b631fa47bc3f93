import { SymbolKind, type DocumentSymbol, type FoldingRange, type SymbolInformation } from 'vscode-languageserver';
import type { OutlineItem } from '../../core/analysis/text-map/text-map';
import { printable, shorten } from '../../core/text';
import { rangeOf, type Snapshot } from './open-document';

/** The kinds of symbol for each item of the outline, in order of preference. */
const KINDS: Record<OutlineItem['kind'], SymbolKind[]> = {
  record: [SymbolKind.Struct, SymbolKind.Class],
  section: [SymbolKind.Namespace],
  point: [SymbolKind.Constant],
  interval: [SymbolKind.Field],
};

/** A client that announces no kinds has those from File to Array. */
function kindAmong(wanted: readonly SymbolKind[], announced?: readonly SymbolKind[]): SymbolKind {
  const isKnown = (kind: SymbolKind) => announced?.includes(kind) ?? kind <= SymbolKind.Array;
  return wanted.find(isKnown) ?? announced?.[0] ?? SymbolKind.Field;
}

export function outline({ document, textMap }: Snapshot, kinds?: readonly SymbolKind[]): DocumentSymbol[] {
  const clean = (text: string) => printable(shorten(text, 120));
  const symbol = (item: OutlineItem): DocumentSymbol => {
    const { name, detail, kind, children } = item;
    const range = rangeOf(document, item);
    return {
      name: clean(name),
      detail: detail && clean(detail),
      kind: kindAmong(KINDS[kind], kinds),
      range,
      selectionRange: range,
      children: children?.map(symbol),
    };
  };
  return textMap.outline().map(symbol);
}

/** The outline as a flat list, for clients that take no tree. */
export function flatOutline(snapshot: Snapshot, kinds?: readonly SymbolKind[]): SymbolInformation[] {
  const { uri } = snapshot.document;
  return outline(snapshot, kinds)
    .flatMap((parent) => [parent, ...(parent.children ?? [])])
    .map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
}

export function folding({ document, textMap }: Snapshot): FoldingRange[] {
  return textMap.sections
    .map(({ start, end }) => ({ startLine: document.positionAt(start).line, endLine: document.positionAt(end).line }))
    .filter(({ startLine, endLine }) => startLine < endLine);
}
