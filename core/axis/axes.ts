import { decimals, integers, positions } from './numbers';
import type { Axis, AxisSpec } from './types';
import { vertices } from './vertices';

/** Each kind of axis, by the `kind` of its spec. */
const AXES: Readonly<Record<string, (spec: never) => Axis>> = {
  integers,
  decimals,
  positions,
  vertices,
};

export function axisOf(spec: AxisSpec): Axis {
  return AXES[spec.kind](spec as never);
}
