import { MAX_FINDINGS } from './limits';
import type { Finding, Reading, Severity, Span } from './types';

export class Findings {
  private readonly kept: Finding[] = [];
  private readonly counts = { error: 0, warning: 0, note: 0, hint: 0 };

  add(severity: Severity, { start, end }: Span, message: string, fix?: Finding['fix']): void {
    if (this.counts[severity]++ < MAX_FINDINGS) this.kept.push({ severity, start, end, message, ...(fix && { fix }) });
  }

  get errors(): number {
    return this.counts.error;
  }

  finish(): Pick<Reading, 'findings' | 'counts'> {
    return { findings: this.kept.sort((a, b) => a.start - b.start), counts: this.counts };
  }
}

/** Adds the errors that show only after reading. */
export function withErrors(reading: Reading, errors: readonly Omit<Finding, 'severity'>[]): Reading {
  const kept = errors.slice(0, MAX_FINDINGS).map((error): Finding => ({ ...error, severity: 'error' }));
  return {
    ...reading,
    findings: [...reading.findings, ...kept].sort((a, b) => a.start - b.start),
    counts: { ...reading.counts, error: reading.counts.error + errors.length },
  };
}
