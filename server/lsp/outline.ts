import { SymbolKind, type DocumentSymbol, type FoldingRange, type SymbolInformation } from 'vscode-languageserver';
import { Notation } from '../../core/axis/notation';
import { recordLabel } from '../../core/analysis/graph-fields';
import { nameOf, spanOf } from '../../core/formats/entries';
import type { GraphSection, Span } from '../../core/formats/types';
import { grouped, plural, printable, shorten } from '../../core/text/words';
import { lowerBound } from '../../core/solver/sort';
import { rangeOf, type Snapshot } from './open-document';

const MAX_CHILDREN = 1000;

/** A graph's sections with their vertices and intervals; for other files, the intervals that have names. */
export function outline(snapshot: Snapshot): DocumentSymbol[] {
  const { reading } = snapshot;
  if (reading.graph) return reading.graph.sections.map((section) => sectionSymbol(snapshot, section));
  const { entries } = reading;
  const symbols: DocumentSymbol[] = [];
  for (let entry = 0; entry < entries.count && symbols.length < MAX_CHILDREN; entry++) {
    const name = nameOf(reading, entry)?.trim();
    if (!name) continue;
    const at = { start: Math.min(entries.nameStart[entry], entries.start[entry]), end: entries.end[entry] };
    symbols.push(symbol(snapshot, at, name, SymbolKind.Constant, entryText(snapshot, entry)));
  }
  return symbols;
}

function sectionSymbol(snapshot: Snapshot, section: GraphSection): DocumentSymbol {
  const { reading } = snapshot;
  const { entries, points } = reading;
  if (section.kind === 'graph') return symbol(snapshot, section, reading.title?.trim() || 'Graph', SymbolKind.Struct);
  const isVertices = section.kind === 'vertex' && points.kind === 'vertices';
  const count = isVertices ? points.count : entries.count;
  const children = Array.from({ length: Math.min(count, MAX_CHILDREN) }, (_, i) => {
    if (isVertices) {
      return symbol(
        snapshot,
        { start: section.recordStart[i], end: section.recordEnd[i] },
        recordLabel(reading, 'vertex', i),
        SymbolKind.Constant,
      );
    }
    const arc = recordLabel(reading, 'arc', lowerBound(section.recordStart, entries.start[i]));
    return symbol(snapshot, spanOf(entries, i), arc, SymbolKind.Field, entryText(snapshot, i));
  });
  const total = isVertices ? plural(count, 'vertex', 'vertices') : plural(count, 'interval');
  const detail = count > MAX_CHILDREN ? `the first ${grouped(MAX_CHILDREN)} of ${total}` : total;
  return { ...symbol(snapshot, section, isVertices ? 'Vertices' : 'Arcs', SymbolKind.Namespace, detail), children };
}

function entryText({ reading: { entries, points, circle } }: Snapshot, entry: number): string {
  return new Notation(points, circle).interval(entries.from[entry], entries.to[entry], entries.track?.[entry]);
}

function symbol({ document }: Snapshot, at: Span, name: string, kind: SymbolKind, detail?: string): DocumentSymbol {
  const range = rangeOf(document, at);
  const clean = (text: string) => printable(shorten(text, 120));
  return { name: clean(name), detail: detail && clean(detail), kind, range, selectionRange: range };
}

/** For clients that take no tree. */
export function flatOutline(snapshot: Snapshot): SymbolInformation[] {
  const { uri } = snapshot.document;
  return outline(snapshot)
    .flatMap((parent) => [parent, ...(parent.children ?? [])])
    .map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
}

export function folding({ document, reading }: Snapshot): FoldingRange[] {
  return (reading.graph?.sections ?? [])
    .map(({ start, end }) => ({ startLine: document.positionAt(start).line, endLine: document.positionAt(end).line }))
    .filter(({ startLine, endLine }) => startLine < endLine);
}
