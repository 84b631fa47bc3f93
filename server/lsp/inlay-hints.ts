import type { CancellationToken, InlayHint, Range } from 'vscode-languageserver';
import type { LineHint } from '../../core/analysis/explainer';
import { yieldToMessages } from './cancellation';
import type { Snapshot } from './open-document';

/** Some clients ask for the whole file at once. */
const MAX_LINES = 25_000;
/** After this many lines of hints, other requests get their turn. */
const LINES_AT_ONCE = 1000;

/** The hints stand at the ends of lines, where they never move the caret. Gives null if the text changes meanwhile. */
export async function inlayHints(
  snapshot: Snapshot,
  range: Range,
  token: CancellationToken,
): Promise<InlayHint[] | null> {
  const { document, explainer } = snapshot;
  const { version } = document;
  const end = Math.min(range.end.line + 1, document.lineCount, range.start.line + MAX_LINES);
  const hints: InlayHint[] = [];
  for (let first = range.start.line; first < end; first += LINES_AT_ONCE) {
    if (first > range.start.line) await yieldToMessages(token);
    if (document.version !== version) return null;
    const last = Math.min(first + LINES_AT_ONCE, end) - 1;
    for (const { line, label } of [...ownLabels(snapshot, first, last), ...(explainer?.hints(first, last) ?? [])]) {
      const position = document.positionAt(document.offsetAt({ line, character: 2 ** 31 - 1 }));
      // The padding alone is a hair's width.
      hints.push({ position, label: ` ${label}`, paddingLeft: true });
    }
  }
  return hints;
}

function ownLabels({ document, textMap }: Snapshot, first: number, last: number): LineHint[] {
  const [start, next] = [first, last + 1].map((line) => document.offsetAt({ line, character: 0 }));
  return textMap
    .labels({ start, end: next - 1 })
    .map(({ offset, label }) => ({ line: document.positionAt(offset).line, label }));
}
