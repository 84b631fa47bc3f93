import { DocumentHighlightKind, type DocumentHighlight, type Location, type Position } from 'vscode-languageserver';
import { rangeOf, type Snapshot } from './open-document';

export function highlights({ document, explainer }: Snapshot, position: Position): DocumentHighlight[] {
  const spans = explainer?.related(document.offsetAt(position), position.line) ?? [];
  return spans.map((span) => ({ range: rangeOf(document, span), kind: DocumentHighlightKind.Read }));
}

export function references(snapshot: Snapshot, position: Position): Location[] {
  return highlights(snapshot, position).map(({ range }) => ({ uri: snapshot.document.uri, range }));
}

export function definition({ document, textMap }: Snapshot, position: Position): Location | null {
  const span = textMap.definition(document.offsetAt(position));
  return span ? { uri: document.uri, range: rangeOf(document, span) } : null;
}
