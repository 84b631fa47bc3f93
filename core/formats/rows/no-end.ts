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
  constructor(
    fault: Fault,
    readonly side: Side,
    readonly other?: Point,
  ) {
    super(fault, fault.message, fault.code);
  }
}

/** The point that stands in for an end, as if it were written `at` a place. If the user has given none, it is that fault. */
export function absentEnd(
  fault: Fault,
  side: Side,
  standIns: StandIns = {},
  other?: Point | Fault,
  at: Span = fault,
): Point | Fault {
  const text = standIns[side];
  if (text === undefined) return new NoEnd(fault, side, other instanceof Fault ? undefined : other);
  return Object.assign(readPoint(new Excerpt(text, 0)), { start: at.start, end: at.end, text });
}

/** A start with a plus after it, as in `65+`, perhaps after a name. Undefined for any other text. */
export function readOnwards(source: Excerpt, standIns?: StandIns): Parsed | undefined {
  const match = /^(?:(\p{L}[^:,;\t]{0,200})[:,;\t] *)?(\d[^+]{0,40})\+$/du.exec(source.text);
  const start = match && readPoint(source.group(match, 2).trimmed());
  if (!match || !start || start instanceof Fault) return undefined;
  const plus = new Fault({ start: source.end - 1, end: source.end }, 'This interval has no end.', 'missing-end');
  return pairOf('row', start, absentEnd(plus, 'until', standIns, start), {
    name: match[1] ? source.group(match, 1) : undefined,
    labelStart: source.start,
  });
}

/** Offers a round point beyond all the ends, those of the rows that are skipped too. */
export function offerFor(side: Side, { entries, axis: spec, circle }: Family, skipped: readonly NoEnd[]): Fix[] {
  if (entries.count === 0 || circle) return [];
  const others = skipped.flatMap(({ other }) => (other && Number.isFinite(other.value) ? other.value : []));
  const low = others.reduce(
    (a, b) => Math.min(a, b),
    entries.from.reduce((a, b) => Math.min(a, b)),
  );
  const high = others.reduce(
    (a, b) => Math.max(a, b),
    entries.to.reduce((a, b) => Math.max(a, b)),
  );
  const axis = axisOf(spec);
  const grid = axis.grid((high - low) / 20);
  const point = axis.point(side === 'until' ? grid.beyond(high, 1) : grid.beyond(low, -1));
  return [{ title: `Read each missing ${side === 'until' ? 'end' : 'start'} as ${point}`, options: { [side]: point } }];
}
