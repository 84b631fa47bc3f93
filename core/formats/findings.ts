import type { Span } from '../text/span';
import { MAX_FINDINGS } from './limits';
import type { Finding, Fix, Reading, Severity } from './types';

export class Findings {
  private readonly kept: Finding[] = [];
  private readonly counts = { error: 0, warning: 0, note: 0, hint: 0 };
  private skipped = 0;

  add(severity: Severity, { start, end }: Span, message: string, ...fixes: Fix[]): void {
    this.counts[severity]++;
    if (this.counts[severity] > MAX_FINDINGS) return;
    this.kept.push({ severity, start, end, message, ...(fixes.length > 0 && { fixes }) });
  }

  /** For a line that is left out. */
  skip(severity: 'warning' | 'hint', at: Span, message: string, ...fixes: Fix[]): void {
    this.skipped++;
    this.add(severity, at, message, ...fixes);
  }

  /** For a choice between two likely meanings. There are few of these, and each is kept. */
  doubt(severity: 'warning' | 'hint', { start, end }: Span, message: string, ...fixes: Fix[]): void {
    this.counts[severity]++;
    if (this.kept.length < 5 * MAX_FINDINGS) this.kept.push({ severity, start, end, message, fixes, isDoubt: true });
  }

  get errors(): number {
    return this.counts.error;
  }

  finish(): Pick<Reading, 'findings' | 'counts' | 'skipped'> {
    return { findings: this.kept.sort((a, b) => a.start - b.start), counts: this.counts, skipped: this.skipped };
  }
}

/** Adds what shows only after reading. */
export function withFindings<R extends Reading>(
  reading: R,
  severity: Severity,
  more: readonly Omit<Finding, 'severity'>[],
): R {
  const kept = more.slice(0, MAX_FINDINGS).map((finding): Finding => ({ ...finding, severity }));
  return {
    ...reading,
    findings: [...reading.findings, ...kept].sort((a, b) => a.start - b.start),
    counts: { ...reading.counts, [severity]: reading.counts[severity] + more.length },
  };
}

/** A reading with nothing to solve, and one finding that says why. */
export function refusal(
  format: string,
  text: string,
  severity: Severity,
  message: string,
  at?: Span,
  fixes: readonly Fix[] = [],
): Reading {
  const findings = new Findings();
  findings.add(severity, at ?? { start: 0, end: /^[^\r\n]{0,80}/.exec(text)?.[0].length ?? 0 }, message, ...fixes);
  return { format, text, problem: { kind: 'none' }, skeleton: undefined, readAs: 'not read', ...findings.finish() };
}

/** Why a reading has nothing to solve. */
export function reasonOf({ findings }: Reading): string {
  return (findings.find(({ severity }) => severity === 'error') ?? findings[0]).message;
}

/** The first warning that the file may mean another family than was read. */
export function doubtOf({ findings }: Reading): Finding | undefined {
  return findings.find(({ severity, isDoubt }) => isDoubt && severity === 'warning');
}
