import type { Position, TextDocumentContentChangeEvent } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { KINDS, type Code } from '../../core/formats/codes';
import type { Finding, Reading } from '../../core/formats/types';

/** Where the caret is after a change that is a keystroke, or little more. */
export function typedAt(changes: readonly TextDocumentContentChangeEvent[]): Position | undefined {
  const [change] = changes;
  if (changes.length !== 1 || !('range' in change) || change.text.length > 40 || /[\r\n]/.test(change.text))
    return undefined;
  const { line, character } = change.range.start;
  return { line, character: character + change.text.length };
}

/** A line that ends in a pair of brackets. A directive may go on after those. */
const CLOSED_INTERVAL = /^(?!\s*@).*\[[^[\]()]{0,80}[)\]]$/;

/** The codes of findings which say that something is missing from the line. */
const LACKING: readonly Code[] = [
  'unfinished',
  'missing-end',
  'skipped-title',
  'skipped-row',
  'whole-track',
  'odd-row',
];

/** The reading without its findings on the line being typed. Gives undefined if more typing cannot mend that line. */
export function withoutUnfinished(document: TextDocument, reading: Reading, caret: Position): Reading | undefined {
  const [start, end] = [0, 2 ** 31 - 1].map((character) => document.offsetAt({ line: caret.line, character }));
  const offset = document.offsetAt(caret);
  const isHeld = (finding: Finding) => finding.start >= start && finding.start <= end && !finding.isDoubt;
  // More typing can mend anything that reaches the caret, unless a bracket has just closed it.
  const isOpen = !/[)\]]/.test(reading.text.charAt(offset - 1));
  const reach = start + reading.text.slice(start, offset).trimEnd().length;
  const endsInInterval = CLOSED_INTERVAL.test(reading.text.slice(start, offset));
  const isFinished = (finding: Finding) => endsInInterval && finding.end >= offset - 1;
  const couldBeMended = (finding: Finding) =>
    (LACKING.includes(finding.code) && !isFinished(finding)) || (isOpen && finding.end >= reach);
  const held = reading.findings.filter(isHeld);
  if (reading.problem.kind !== 'family' || !held.some(couldBeMended)) return undefined;
  const counts = { ...reading.counts };
  for (const { severity, isRepeat } of held) if (!isRepeat) counts[severity]--;
  const leftOut = reading.leftOut - held.filter(({ code }) => KINDS[code].skips === 'row').length;
  return { ...reading, findings: reading.findings.filter((finding) => !isHeld(finding)), counts, leftOut };
}
