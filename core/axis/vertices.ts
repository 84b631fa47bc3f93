import { integers, wholeTicks } from './numbers';
import type { Axis, AxisSpec } from './types';

/** Without `names`, each vertex is named by its position, counted from the far end if `reversed`. */
export interface VerticesSpec extends AxisSpec {
  readonly kind: 'vertices';
  readonly count: number;
  readonly names?: readonly string[];
  readonly reversed?: boolean;
}

export function vertices({ count, names, reversed }: VerticesSpec): Axis {
  const point = (x: number) => names?.[x] ?? String(reversed ? count - 1 - x : x);
  return {
    ...integers(),
    isNamed: true,
    isWordy: names?.some((name) => /\D/.test(name)) ?? false,
    point,
    rightEnd: point,
    interval: (from, to) => `[${point(from)}..${point(to)})`,
    ticks: (low, high, ticks) => wholeTicks(low, high, ticks).map((at) => ({ at, text: point(at) })),
  };
}
