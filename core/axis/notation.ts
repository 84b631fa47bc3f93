import { numberText } from '../text/decimal';
import type { Points } from '../formats/types';

/** Writes points and intervals the way the user's file does. */
export class Notation {
  constructor(
    private readonly points: Points,
    private readonly circle?: number,
  ) {}

  point(x: number): string {
    const { points } = this;
    if (points.kind !== 'vertices') return numberText(this.circle ? x % this.circle : x);
    return points.names?.[x] ?? String(points.reversed ? points.count - 1 - x : x);
  }

  interval(from: number, to: number, track = 0): string {
    if (this.points.kind !== 'tracks') return `[${this.point(from)}..${this.point(to)})`;
    return `${this.points.names[track]}:${from}${to - from > 1 ? `-${to - 1}` : ''}`;
  }

  /** An interval with its witness in front. */
  chosen(witness: number, from: number, to: number, track = 0): string {
    return `${this.point(witness)}${this.points.kind === 'tracks' ? '@' : ''}${this.interval(from, to, track)}`;
  }
}

/** A generator with its number of copies, if it has one. */
export function withCopies(interval: string, copies?: string): string {
  return copies === undefined ? interval : `${copies}×${interval}`;
}
