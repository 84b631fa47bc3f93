import { tickStep } from 'd3-array';
import type { Drag, Horizontal } from '../../core/diagram';
import type { Model } from './model';

/** The step by which ends move: 1, or for decimals a power of ten that is a few pixels wide. */
export function grainAt(model: Model, horizontal: Horizontal, x: number): number {
  if (model.figure?.kind !== 'family' || model.figure.points.kind !== 'reals') return 1;
  return 10 ** Math.ceil(Math.log10(tickStep(horizontal.coordinateAt(x), horizontal.coordinateAt(x + 2), 1)));
}

/** The move that takes an end as near to `wanted` as the grain allows, without emptying its interval. */
export function snapped(
  model: Model,
  { index, end }: Omit<Drag, 'value'>,
  wanted: number,
  grain: number,
): Drag | undefined {
  if (model.figure?.kind !== 'family' || !model.figure.editable) return undefined;
  const { from, to } = model.figure.sheets[model.choices.track].family;
  const steps = Math.round(wanted / grain);
  const allowed =
    end === 'from'
      ? Math.min(steps, Math.ceil(to[index] / grain - 1e-9) - 1)
      : Math.max(steps, Math.floor(from[index] / grain + 1e-9) + 1);
  // A multiple of 0.1 comes out with noise in its last digits.
  return { index, end, value: grain < 1 ? Number((allowed * grain).toPrecision(15)) : allowed * grain };
}
