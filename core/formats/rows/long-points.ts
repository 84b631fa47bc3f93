import { quoted, type Span } from '../../text';
import type { Entries } from '../entries';
import type { Findings } from '../findings';

/** The ends that have more digits than a double holds. Rounding keeps their order, unless it makes two of them equal. */
export class LongPoints {
  private readonly points = new Map<number, Span & { digits: string; written: string; uses: number }>();

  note(value: number, digits: string, written: string, { start, end }: Span): void {
    const known = this.points.get(value) ?? { start, end, digits, written, uses: 0 };
    this.points.set(value, known);
    if (known.digits === digits) known.uses++;
  }

  /** Reports each long end that has come to share its value with another end, and gives how all are written. */
  finish({ from, to }: Entries, findings: Findings): Record<number, string> | undefined {
    if (this.points.size === 0) return undefined;
    for (const value of [from, to].flatMap((ends) => [...ends])) {
      const point = this.points.get(value);
      if (!point || point.uses-- !== 0) continue;
      findings.error(point, `${quoted(point.written)} is too close to another end to be held apart from it.`);
    }
    return Object.fromEntries(Array.from(this.points, ([value, { written }]) => [value, written]));
  }
}
