import { EntryList } from './entries';
import { Findings } from './findings';
import type { Format, Reading, Severity, Span } from './types';

/** A reading with nothing to solve, and one finding that says why. */
export function refusal(format: Format, text: string, severity: Severity, message: string, at?: Span): Reading {
  const findings = new Findings();
  findings.add(severity, at ?? { start: 0, end: /^[^\r\n]{0,80}/.exec(text)?.[0].length ?? 0 }, message);
  const entries = new EntryList().finish();
  return { format, text, entries, points: { kind: 'integers' }, refused: true, ...findings.finish() };
}
