import type { ReadOptions } from '../options';
import { Fault, locator } from '../text';
import { withFindings } from './findings';
import { sizeOf, type Finding, type Reading } from './types';

// How a reading is judged where nobody is typing: on the command line and in the library.

/** A finding with its place, counted from 1. */
export interface Report {
  readonly severity: 'error' | 'warning' | 'note';
  readonly code: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** Options of which each would settle it. */
  readonly options: readonly ReadOptions[];
}

/** A file whose lines were all skipped is not an empty family. */
export function strictly(reading: Reading): Reading {
  if (reading.skipped === 0 || sizeOf(reading.problem) > 0 || reading.counts.error > 0) return reading;
  const findings = reading.findings
    .filter(({ isRepeat }) => !isRepeat)
    .map((finding) => ({ ...finding, severity: 'error' as const }));
  const counts = { error: findings.length, warning: 0, note: 0, hint: 0 };
  const summary = new Fault(findings[0], 'No interval could be read from this file.');
  return withFindings({ ...reading, findings, counts }, [summary]);
}

export function hasFailed({ problem, counts }: Reading): boolean {
  return problem.kind === 'none' || counts.error > 0;
}

export function reportsOf({ text, problem }: Reading, findings: readonly Finding[]): Report[] {
  const locate = locator(text);
  return findings
    .filter(({ isRepeat }) => !isRepeat)
    .map(({ start, severity, code, message, fixes = [] }) => ({
      severity: problem.kind === 'none' ? 'error' : severity === 'hint' ? 'note' : severity,
      code,
      ...locate(start),
      message,
      options: fixes.flatMap(({ options }) => options ?? []),
    }));
}
