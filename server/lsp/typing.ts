import type { Position, TextDocumentContentChangeEvent } from 'vscode-languageserver';
import type { Finding, Reading } from '../../core/formats/types';
import { couldBeFinished } from '../../core/formats/unfinished';
import { OpenDocument } from './open-document';

/** Where the caret is after a change that is a keystroke, or little more. */
export function typedAt(changes: readonly TextDocumentContentChangeEvent[]): Position | undefined {
  const [change] = changes;
  if (changes.length !== 1 || !('range' in change) || change.text.length > 40 || /[\r\n]/.test(change.text))
    return undefined;
  const { line, character } = change.range.start;
  return { line, character: character + change.text.length };
}

/** The reading without what it says of the line being typed, if that could yet become valid. Otherwise undefined. */
export function withoutUnfinished(
  { document, source }: Pick<OpenDocument, 'document' | 'source'>,
  reading: Reading,
  caret: Position,
): Reading | undefined {
  const [start, end] = [0, 2 ** 31 - 1].map((character) => document.offsetAt({ line: caret.line, character }));
  const isHeld = (finding: Finding) => finding.start >= start && finding.start <= end && !finding.isDoubt;
  const held = reading.findings.filter(isHeld);
  if (
    held.length === 0 ||
    reading.problem.kind === 'none' ||
    !couldBeFinished(source, reading, document.offsetAt(caret))
  )
    return undefined;
  const counts = { ...reading.counts };
  for (const { severity } of held) counts[severity]--;
  return { ...reading, findings: reading.findings.filter((finding) => !isHeld(finding)), counts };
}
