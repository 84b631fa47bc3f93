import type { Span } from '../text/span';
import { MAX_FINDINGS } from './limits';
import type { Finding, Fix, Reading, Severity } from './types';

export class Findings {
  private readonly kept: Finding[] = [];
  private readonly counts = { error: 0, warning: 0, note: 0, hint: 0 };

  add(severity: Severity, { start, end }: Span, message: string, ...fixes: Fix[]): void {
    this.counts[severity]++;
    if (this.counts[severity] > MAX_FINDINGS) return;
    this.kept.push({ severity, start, end, message, ...(fixes.length > 0 && { fixes }) });
  }

  get errors(): number {
    return this.counts.error;
  }

  finish(): Pick<Reading, 'findings' | 'counts'> {
    return { findings: this.kept.sort((a, b) => a.start - b.start), counts: this.counts };
  }
}

/** Adds the errors that show only after reading. */
export function withErrors<R extends Reading>(reading: R, errors: readonly Omit<Finding, 'severity'>[]): R {
  const kept = errors.slice(0, MAX_FINDINGS).map((error): Finding => ({ ...error, severity: 'error' }));
  return {
    ...reading,
    findings: [...reading.findings, ...kept].sort((a, b) => a.start - b.start),
    counts: { ...reading.counts, error: reading.counts.error + errors.length },
  };
}

/** A reading with nothing to solve, and one finding that says why. */
export function refusal(format: string, text: string, severity: Severity, message: string, at?: Span): Reading {
  const findings = new Findings();
  findings.add(severity, at ?? { start: 0, end: /^[^\r\n]{0,80}/.exec(text)?.[0].length ?? 0 }, message);
  return { format, text, problem: { kind: 'none' }, skeleton: undefined, ...findings.finish() };
}

/** Why a reading has nothing to solve. */
export function reasonOf({ findings }: Reading): string {
  return (findings.find(({ severity }) => severity === 'error') ?? findings[0]).message;
}
