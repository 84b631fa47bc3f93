import { extent, max, min } from 'd3-array';
// Rows with no end, such as a top tax band or a current post, and the points that the user has stand in for those.
import { axisOf } from '../../axis/axes';
import { readPoint, type Point } from '../../axis/moments';
import { Excerpt, Fault, type Span } from '../../text';
import type { ReadOptions } from '../options';
import type { Family, Fix } from '../types';
import { type Parsed, pairOf } from './item';

/** The option for each side of an interval. */
export type Side = 'since' | 'until';
export type StandIns = Pick<ReadOptions, Side>;

/** The `+` of `65+` stands where its right end would. */
export function isNoEnd(text: string): boolean {
  return /^(?:[-+]?(?:inf|infinity|∞)|null|none|present|\+)?$/i.test(text);
}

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

/** A start with a plus after it, as in `65+`, perhaps after a name. Undefined for any other text. */
export function readOnwards(source: Excerpt, standIns?: StandIns): Parsed | undefined {
  const match = /^(?:(\p{L}[^:,;\t]{0,200})[:,;\t] *)?(\d[^+]{0,40})\+$/du.exec(source.text);
  const start = match && readPoint(source.group(match, 2).trimmed());
  if (!match || !start || start instanceof Fault) return undefined;
  const plus = new Fault({ start: source.end - 1, end: source.end }, 'This interval has no end.', 'missing-end');
  const label = { name: match[1] ? source.group(match, 1) : undefined, labelStart: source.start };
  return pairOf('row', start, absentEnd(new NoEnd(plus, 'until', start), standIns), label);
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
