import { plural, type Span } from '../text';
import { KINDS, type Code } from './codes';
import { MAX_FINDINGS } from './limits';
import type { Family, FamilyReading, Finding, Fix, Format, Message, Reading } from './types';

type Found = Pick<Reading, 'findings' | 'counts' | 'skipped' | 'leftOut'>;

/** How many rows are marked after the first one that is skipped for the same cause. */
const MAX_REPEATS = 100;

export class Findings {
  private readonly kept: Finding[];
  private readonly counts: Record<Finding['severity'], number>;
  private skipped: number;
  private leftOut: number;
  /** For each cause, its first finding and how many more rows have it. */
  private readonly causes = new Map<string, { readonly first?: Finding; more: number }>();

  constructor(earlier?: Found) {
    this.kept = [...(earlier?.findings ?? [])];
    this.counts = { error: 0, warning: 0, note: 0, hint: 0, ...earlier?.counts };
    this.skipped = earlier?.skipped ?? 0;
    this.leftOut = earlier?.leftOut ?? 0;
  }

  add(code: Code, { start, end }: Span, message: string, ...fixes: Fix[]): void {
    const { severity, isDoubt, skips } = KINDS[code];
    this.counts[severity]++;
    if (skips) this.skipped++;
    if (skips === 'row') this.leftOut++;
    // Many skipped rows must not crowd out a doubt.
    if (isDoubt ? this.kept.length >= 5 * MAX_FINDINGS : this.counts[severity] > MAX_FINDINGS) return;
    const finding = { code, severity, start, end, message };
    this.kept.push({ ...finding, ...(fixes.length > 0 && { fixes }), ...(isDoubt && { isDoubt }) });
  }

  error(at: Span, message: string): void {
    this.add('unreadable', at, message);
  }

  report(...messages: Message[]): void {
    for (const each of messages) {
      const known = each.cause === undefined ? undefined : this.causes.get(each.cause);
      if (known) {
        this.addRepeat(each, ++known.more);
        continue;
      }
      const index = this.kept.length;
      this.add(each.code, each, each.message, ...(each.fixes ?? []));
      if (each.cause !== undefined) this.causes.set(each.cause, { first: this.kept.at(index), more: 0 });
    }
  }

  private addRepeat({ code, start, end, message, fixes }: Message, number: number): void {
    const { skips } = KINDS[code];
    if (skips) this.skipped++;
    if (skips === 'row') this.leftOut++;
    if (number <= MAX_REPEATS) this.kept.push({ code, severity: 'hint', start, end, message, fixes, isRepeat: true });
  }

  get errors(): number {
    return this.counts.error;
  }

  finish(): Found {
    const { counts, skipped, leftOut } = this;
    const more = new Map(Array.from(this.causes.values(), (cause) => [cause.first, cause.more]));
    const findings = this.kept.map((finding) => {
      const count = more.get(finding);
      if (!count) return finding;
      return { ...finding, message: `${finding.message} ${plural(count + 1, 'row')} are skipped for this reason.` };
    });
    return { findings: findings.sort((a, b) => a.start - b.start), counts, skipped, leftOut };
  }
}

/** Adds what shows only after reading. */
export function withFindings<R extends Reading>(reading: R, more: readonly Message[]): R {
  const findings = new Findings(reading);
  for (const message of more) findings.report(message);
  return { ...reading, ...findings.finish() };
}

/** A reading with nothing to solve, and one finding that says why. If that has no place, it is on the first line. */
export function refusal(format: Format, text: string, why: Omit<Message, keyof Span>): Reading {
  const findings = new Findings();
  findings.report({ start: 0, end: /^[^\r\n]{0,80}/.exec(text)?.[0].length ?? 0, ...why });
  return { format, text, problem: { kind: 'none' }, details: undefined, readAs: 'not read', ...findings.finish() };
}

/** The reading of a family that was given as numbers. Its results are written as a list. */
export function withoutText(problem: Family, readAs: string): FamilyReading {
  return { format: 'intervals', text: '', problem, details: {}, readAs, ...new Findings().finish() };
}

/** Why a reading has nothing to solve. */
export function reasonOf({ findings }: Reading): string {
  return (findings.find(({ severity }) => severity === 'error') ?? findings[0]).message;
}

/** The first warning that the file may mean another family than was read. */
export function doubtOf({ findings }: Reading): Finding | undefined {
  return findings.find(({ severity, isDoubt }) => isDoubt && severity === 'warning');
}

/** Says what a result does not count: text with errors, and rows that were skipped. Undefined if it counts all. */
export function uncountedNote({ counts: { error }, leftOut }: Reading): string | undefined {
  const rows = `${plural(leftOut, 'row')} ${leftOut === 1 ? 'is' : 'are'} left out.`;
  if (error === 0) return leftOut > 0 ? rows : undefined;
  const errors = `Partial: the text with ${error === 1 ? 'an error' : plural(error, 'error')} is left out.`;
  return leftOut > 0 ? `${errors} Besides, ${rows}` : errors;
}

/** What must be said beside a result that is copied or saved: that it is partial, or in doubt. */
export function caveatOn(reading: Reading): string | undefined {
  const doubt = doubtOf(reading);
  const sentences = [uncountedNote(reading), doubt && `The file may be misread: ${doubt.message}`];
  return sentences.filter(Boolean).join(' ') || undefined;
}

export function needsChoice(reading: Reading): boolean {
  return doubtOf(reading) !== undefined || reading.findings.some(({ code }) => code === 'question');
}

/** Whether the Columns view is the place for a finding: it is a doubt or a question, or an option would settle it. */
export function isAboutReading({ code, isDoubt, fixes = [] }: Finding): boolean {
  return isDoubt === true || code === 'question' || fixes.some(({ options }) => options);
}
