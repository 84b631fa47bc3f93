import { axisOf, type Drag, type Grid } from '../../core/diagram';
import type { Model } from './model';

/** A ring is about this many pixels round. */
const RING_PIXELS = 1200;

/** The places to which an end can be moved, near a point. None if the file cannot be edited. */
export function gridAt({ figure, picture, frame }: Model, point: number): Grid | undefined {
  if (figure?.kind !== 'family' || !figure.editable || !picture) return undefined;
  const { horizontal } = picture.layout(frame);
  const twoPixels = picture.pointAt
    ? (2 * (figure.circle ?? 0)) / (RING_PIXELS * horizontal.magnification)
    : horizontal.coordinateAt(horizontal.x(point) + 2) - point;
  return axisOf(figure.axis).grid(twoPixels);
}

/** The move that takes an end as near to `wanted` as the grid allows, without emptying its interval. */
export function snapped(
  model: Model,
  { index, end }: Omit<Drag, 'value'>,
  wanted: number,
  grid?: Grid,
): Drag | undefined {
  if (model.figure?.kind !== 'family' || !grid) return undefined;
  const other = model.endOf({ index, end: end === 'from' ? 'to' : 'from' });
  const nearest = grid.nearest(wanted);
  const { circle } = model.figure;
  if (circle) {
    const value = ((nearest % circle) + circle) % circle;
    return (value - other) % circle === 0 ? model.drag : { index, end, value };
  }
  const value = end === 'from' ? Math.min(nearest, grid.beyond(other, -1)) : Math.max(nearest, grid.beyond(other, 1));
  return { index, end, value };
}
