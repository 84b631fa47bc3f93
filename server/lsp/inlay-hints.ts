import type { InlayHint, Range } from 'vscode-languageserver';
import type { LineHint } from '../../core/analysis/guide';
import type { Snapshot } from './open-document';

/** Some clients ask for the whole file at once. */
const MAX_LINES = 1000;

/** At the ends of lines, where they never move the caret. */
export function inlayHints(snapshot: Snapshot, range: Range): InlayHint[] {
  const { document, guide } = snapshot;
  const first = range.start.line;
  const last = Math.min(range.end.line, first + MAX_LINES);
  return [...ownLabels(snapshot, first, last), ...(guide?.hints(first, last) ?? [])].map(({ line, label }) => ({
    position: document.positionAt(document.offsetAt({ line, character: 2 ** 31 - 1 })),
    // The padding alone is a hair's width.
    label: ` ${label}`,
    paddingLeft: true,
  }));
}

function ownLabels({ document, anatomy }: Snapshot, first: number, last: number): LineHint[] {
  const [start, next] = [first, last + 1].map((line) => document.offsetAt({ line, character: 0 }));
  return anatomy
    .labels({ start, end: next - 1 })
    .map(({ offset, label }) => ({ line: document.positionAt(offset).line, label }));
}
