import { axisOf, type Drag, type Grid, type Horizontal } from '../../core/diagram';
import type { Model } from './model';

/** The places to which an end can be moved, near a place on the screen. None if the file cannot be edited. */
export function gridAt({ figure }: Model, horizontal: Horizontal, x: number): Grid | undefined {
  if (figure?.kind !== 'family' || !figure.editable) return undefined;
  return axisOf(figure.axis).grid(horizontal.coordinateAt(x + 2) - horizontal.coordinateAt(x));
}

/** The move that takes an end as near to `wanted` as the grid allows, without emptying its interval. */
export function snapped(
  model: Model,
  { index, end }: Omit<Drag, 'value'>,
  wanted: number,
  grid?: Grid,
): Drag | undefined {
  if (model.figure?.kind !== 'family' || !grid) return undefined;
  const { from, to } = model.figure.sheets[model.choices.track].family;
  const value =
    end === 'from'
      ? Math.min(grid.nearest(wanted), grid.beyond(to[index], -1))
      : Math.max(grid.nearest(wanted), grid.beyond(from[index], 1));
  return { index, end, value };
}
