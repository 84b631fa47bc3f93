import type { InlayHint, Range } from 'vscode-languageserver';
import type { LineHint } from '../../core/analysis/guide';
import { lowerBound } from '../../core/solver/sort';
import type { Snapshot } from './open-document';

/** Some clients ask for the whole file at once. */
const MAX_LINES = 1000;

/** At the ends of lines, where they never move the caret. */
export function inlayHints(snapshot: Snapshot, range: Range): InlayHint[] {
  const { document, guide } = snapshot;
  const first = range.start.line;
  const last = Math.min(range.end.line, first + MAX_LINES);
  return [...vertexNumbers(snapshot, first, last), ...(guide?.hints(first, last) ?? [])].map(({ line, label }) => ({
    position: document.positionAt(document.offsetAt({ line, character: 2 ** 31 - 1 })),
    // The padding alone is a hair's width.
    label: ` ${label}`,
    paddingLeft: true,
  }));
}

/** Arcs refer to vertices by number, and the file does not show those numbers. */
function vertexNumbers({ document, reading }: Snapshot, first: number, last: number): LineHint[] {
  const section = reading.graph?.sections.find(({ kind }) => kind === 'vertex');
  if (!section || reading.points.kind !== 'vertices') return [];
  const hints: LineHint[] = [];
  const start = lowerBound(section.recordEnd, document.offsetAt({ line: first, character: 0 }));
  for (let vertex = start; vertex < reading.points.count; vertex++) {
    const { line } = document.positionAt(section.recordEnd[vertex]);
    if (line > last) break;
    hints.push({ line, label: `V${vertex}` });
  }
  return hints;
}
