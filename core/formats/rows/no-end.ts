// Rows with no end, such as a top tax band or a current post, and the points that the user has stand in for those.
import { extent, max, min } from 'd3-array';
import { axisOf } from '../../axis/axes';
import { readPoint, type Point } from '../../axis/moments';
import { Excerpt, Fault, type Span } from '../../text';
import type { Family, Fix } from '../types';
import type { ReadOptions } from '../../options';

/** The option for each side of an interval. */
export type Side = 'since' | 'until';
export type StandIns = Pick<ReadOptions, Side>;

export const NO_END_WORD = '[-+]?(?:infinity|inf|∞)|null|none|present';
/** The `+` of `65+` stands where its right end would. */
const NO_END = new RegExp(String.raw`^(?:${NO_END_WORD}|\+)?$`, 'i');

export const isNoEnd = (text: string) => NO_END.test(text);

/** The fault of a row with no start or no end. `other` is its other end, if it has one. */
export class NoEnd extends Fault {
  readonly other?: Point;

  constructor(
    fault: Fault,
    readonly side: Side,
    other: Point | Fault,
  ) {
    super(fault, fault.message, fault.code);
    if (!(other instanceof Fault)) this.other = other;
  }
}

/** The point that stands in for an end, as if it were written `at` a place. If the user has given none, it is that fault. */
export function absentEnd(fault: NoEnd, standIns: StandIns = {}, at: Span = fault): Point | Fault {
  const text = standIns[fault.side];
  if (text === undefined) return fault;
  return Object.assign(readPoint(new Excerpt(text, 0)), { start: at.start, end: at.end, text });
}

/** Offers a round point on each side of all the ends, those of the rows that are skipped too. */
export function offersFor(family: Family, skipped: readonly NoEnd[]): Record<Side, Fix[]> | undefined {
  const { entries, circle } = family;
  if (skipped.length === 0 || entries.count === 0 || circle) return undefined;
  const others = skipped.flatMap(({ other }) => (other && Number.isFinite(other.value) ? other.value : []));
  const [low = 0, high = 0] = extent([...others, min(entries.from) ?? 0, max(entries.to) ?? 0]);
  const axis = axisOf(family.axis);
  const grid = axis.grid((high - low) / 20);
  const [since, until] = [axis.point(grid.beyond(low, -1)), axis.point(grid.beyond(high, 1))];
  return {
    since: [{ title: `Read each missing start as ${since}`, options: { since } }],
    until: [{ title: `Read each missing end as ${until}`, options: { until } }],
  };
}
