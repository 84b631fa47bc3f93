import { SymbolKind, type DocumentSymbol, type FoldingRange, type SymbolInformation } from 'vscode-languageserver';
import type { Landmark } from '../../core/analysis/anatomy/anatomy';
import { printable, shorten } from '../../core/text/words';
import { rangeOf, type Snapshot } from './open-document';

const KINDS: Record<Landmark['kind'], SymbolKind> = {
  record: SymbolKind.Struct,
  section: SymbolKind.Namespace,
  point: SymbolKind.Constant,
  interval: SymbolKind.Field,
};

export function outline({ document, anatomy }: Snapshot): DocumentSymbol[] {
  const clean = (text: string) => printable(shorten(text, 120));
  const symbol = (landmark: Landmark): DocumentSymbol => {
    const { name, detail, kind, children } = landmark;
    const range = rangeOf(document, landmark);
    return {
      name: clean(name),
      detail: detail && clean(detail),
      kind: KINDS[kind],
      range,
      selectionRange: range,
      children: children?.map(symbol),
    };
  };
  return anatomy.outline().map(symbol);
}

/** For clients that take no tree. */
export function flatOutline(snapshot: Snapshot): SymbolInformation[] {
  const { uri } = snapshot.document;
  return outline(snapshot)
    .flatMap((parent) => [parent, ...(parent.children ?? [])])
    .map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
}

export function folding({ document, anatomy }: Snapshot): FoldingRange[] {
  return anatomy.sections
    .map(({ start, end }) => ({ startLine: document.positionAt(start).line, endLine: document.positionAt(end).line }))
    .filter(({ startLine, endLine }) => startLine < endLine);
}
