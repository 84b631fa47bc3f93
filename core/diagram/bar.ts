import { diamond, dot, line, marks, type Mark } from './scene';

export type BarKind = 'chosen' | 'left-out' | 'duplicate' | 'union' | 'generator' | 'maximal';

/** Weight tells the kinds apart where colour does not. `room` is the height that a bar may take. */
export function barSizes(kind: BarKind, room: number): { weight: number; radius: number } {
  const heavy = kind === 'chosen' || kind === 'generator' || kind === 'maximal';
  return {
    weight: heavy ? Math.min(4, 0.45 * room + 0.2) : Math.min(1.25, 0.25 * room + 0.2),
    radius: Math.min(4, 0.36 * room),
  };
}

export function witnessSize(room: number): number {
  return Math.min(6.5, 0.5 * room + 0.8);
}

export interface BarShape {
  readonly kind: BarKind;
  readonly x1: number;
  readonly x2: number;
  readonly y: number;
  readonly room: number;
  /** Which ends are in view. */
  readonly ends?: readonly [boolean, boolean];
  readonly witness?: number;
}

/** A notch across a bar, between two of its parts. */
export function cutMark(x1: number, y1: number, x2: number, y2: number): Mark[] {
  return [line('notch', x1, y1, x2, y2), line('cut', x1, y1, x2, y2)];
}

/** A half-open interval: a filled left end, an open right end. */
export function bar({ kind, x1, x2, y, room, ends = [true, true], witness }: BarShape): Mark[] {
  const { weight, radius } = barSizes(kind, room);
  const hasEnds = radius >= 1.4;
  const size = witnessSize(room);
  // A witness is often the last point, and steps aside so as not to hide the open end.
  const clear = hasEnds && ends[1] ? Math.max(x1, x2 - radius - size) : x2;
  return marks(
    line('stroke', x1, y, Math.max(x2, x1 + 1), y, weight),
    hasEnds && ends[1] && dot('open', x2, y, radius - 0.25),
    hasEnds && ends[0] && dot('closed', x1, y, radius),
    witness !== undefined && diamond(Math.min(witness, clear), y, size),
  );
}
