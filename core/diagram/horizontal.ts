import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { lowerBound } from '../solver/sort';
import { clamp } from './scene';
import type { Camera } from './viewpoint';

/** Places coordinates along the axis: by their value, or evenly by their rank among the ends. */
export class Spacing {
  /** `ends` are distinct and ascending, and at least two. */
  constructor(
    readonly ends: ArrayLike<number>,
    readonly byRank = false,
  ) {}

  get extent(): [number, number] {
    return [this.position(this.ends[0]), this.position(this.ends[this.ends.length - 1])];
  }

  position(coordinate: number): number {
    const { ends } = this;
    if (!this.byRank) return coordinate;
    const next = clamp(lowerBound(ends, coordinate), 1, ends.length - 1);
    return next - (ends[next] - coordinate) / (ends[next] - ends[next - 1]);
  }

  coordinate(position: number): number {
    const { ends } = this;
    if (!this.byRank) return position;
    const before = clamp(Math.floor(position), 0, ends.length - 2);
    return ends[before] + (position - before) * (ends[before + 1] - ends[before]);
  }
}

/** Whether true spacing would crowd many ends together, as it does when a few lie far off. */
export function isCrowded(ends: Float64Array): boolean {
  const gaps = ends.subarray(1).map((end, i) => end - ends[i]);
  return gaps.sort()[gaps.length >> 2] < (0.05 * (ends[ends.length - 1] - ends[0])) / gaps.length;
}

/** The map between coordinates and pixels, for one window. */
export class Horizontal {
  readonly scale: ScaleLinear<number, number>;

  constructor(
    readonly spacing: Spacing,
    readonly left: number,
    readonly right: number,
    window: Camera['window'],
  ) {
    const [low, high] = spacing.extent;
    const [from, to] = window?.map((coordinate) => spacing.position(coordinate)) ?? [low, high];
    // An edit may have left the window partly or wholly outside the family.
    const span = to > from ? Math.min(to - from, high - low) : high - low;
    const start = clamp(from, low, high - span);
    this.scale = scaleLinear([start, start + span], [left, right]);
  }

  x(coordinate: number): number {
    return this.scale(this.spacing.position(coordinate));
  }

  coordinateAt(x: number): number {
    return this.spacing.coordinate(this.scale.invert(x));
  }

  /** How many times the whole is wider than the window. */
  get magnification(): number {
    const [[low, high], [from, to]] = [this.spacing.extent, this.scale.domain()];
    return (high - low) / (to - from);
  }

  shows(x: number): boolean {
    return x >= this.left - 0.5 && x <= this.right + 0.5;
  }

  /** Where a bar that reaches a coordinate is drawn to. */
  confinedX(coordinate: number): number {
    return this.confine(this.x(coordinate));
  }

  /** The nearest pixel in the plot, or just outside it. */
  confine(x: number): number {
    return clamp(x, this.left - 6, this.right + 6);
  }
}
