// Rows with no end, such as a top tax band or a current post, and the points that the user has stand in for those.
import { extent, greatest, groups, max, min } from 'd3-array';
import { axisOf } from '../../axis/axes';
import { isMoment, readPoint, type Point } from '../../axis/moments';
import { Excerpt, Fault, type Span } from '../../text';
import type { Family, Fix } from '../types';
import type { ReadOptions } from '../../options';
import { DAY, HOUR } from '../../axis/clock';
import { inFirstTurn } from '../../axis/notation';
import { isWritten, Written } from '../entries';
import { CHECKED_ENTRIES } from '../limits';

/** The option for each side of an interval. */
export type Side = 'since' | 'until';
export type StandIns = Pick<ReadOptions, Side>;

/** Words which say that a row goes on, or that its end is not known. They say nothing of how early it starts. */
const STILL_OPEN = 'today|now|ongoing|n/a';
export const NO_END_WORD = `[-+]?(?:infinity|inf|∞)|null|none|present|${STILL_OPEN}`;
/** The `+` of `65+` stands where its right end would. */
const NO_END = new RegExp(String.raw`^(?:${NO_END_WORD}|[-+])?$`, 'i');
const ONLY_FOR_END = new RegExp(`^(?:${STILL_OPEN}|-)$`, 'i');

/** Whether a text says that an end is missing, or with `since` that a start is. */
export function isNoEnd(text: string, side: Side = 'until'): boolean {
  return NO_END.test(text) && (side === 'until' || !ONLY_FOR_END.test(text));
}

export const LONGEST_NIGHT = 16 * HOUR;

/** Whether a row between these times of day runs past midnight, and for longer than a shift does. */
export function isLongNight(start: number, end: number): boolean {
  const [from, to] = [inFirstTurn(start, DAY), inFirstTurn(end, DAY)];
  return to > 0 && to < from && to + DAY - from > LONGEST_NIGHT;
}

/** The fault of a row with no start or no end. `other` is its other end, if it has one. */
export class NoEnd extends Fault {
  readonly other?: Point;

  constructor(
    fault: Fault,
    readonly side: Side,
    other: Point | Fault,
    /** Whether the row has the day of this end, and lacks only its time. */
    readonly lacksOnlyTime = false,
  ) {
    super(fault, fault.message, fault.code);
    if (!(other instanceof Fault)) this.other = other;
  }
}

/**
 * The point that stands in for an end, as if it were written `at` a place. Gives the fault if the user has given no such
 * point, or if the row has neither end: a blank row or a day off is never an interval.
 */
export function absentEnd(fault: NoEnd, standIns: StandIns = {}, at: Span = fault): Point | Fault {
  const text = standIns[fault.side];
  if (text === undefined || !fault.other) return fault;
  return Object.assign(readPoint(new Excerpt(text, 0)), { start: at.start, end: at.end, text });
}

/** Gives the function that offers a point to stand in for what a row lacks. */
export function offersFor(family: Family, skipped: readonly NoEnd[]): (fault: NoEnd) => Fix[] | undefined {
  if (skipped.length === 0 || family.entries.count === 0) return () => undefined;
  const [times, points] = [commonestTimes(family), pointsBeyond(family, skipped)];
  for (const { side, other, lacksOnlyTime } of skipped) {
    const time = lacksOnlyTime && times[side] !== undefined && readPoint(new Excerpt(times[side], 0));
    if (!other || !time || time instanceof Fault || !isMoment(time)) continue;
    const [start, end] = side === 'since' ? [time, other] : [other, time];
    if (isLongNight(start.value, end.value)) times[side] = undefined;
  }
  return ({ side, other, lacksOnlyTime }) => {
    const point = other && (lacksOnlyTime ? times : points)?.[side];
    const noun = side === 'since' ? 'start' : 'end';
    const title = `Read each missing ${noun} as ${point}${lacksOnlyTime ? ', the commonest time' : ''}`;
    return point ? [{ title, options: { [side]: point } }] : undefined;
  };
}

/** The times of day at which most rows start and end. */
function commonestTimes({ entries, axis: spec }: Family): Record<Side, string | undefined> {
  const axis = axisOf(spec);
  const closing = isWritten(entries, 0, Written.ClosedRight) ? axis.unit : 0;
  const commonest = (ends: Float64Array, less: number) => {
    const timeOf = (end: number) => axis.dayAndTime?.(end - less)[1] ?? axis.point(end % DAY || end);
    return greatest(groups(ends.subarray(0, CHECKED_ENTRIES), timeOf), ([, same]) => same.length)?.[0];
  };
  return { since: commonest(entries.from, 0), until: commonest(entries.to, closing) };
}

/** A round point on each side of all the ends, those of the rows that are skipped too. A circle has no sides. */
function pointsBeyond({ entries, circle, axis: spec }: Family, skipped: readonly NoEnd[]) {
  if (circle) return undefined;
  const others = skipped.flatMap(({ other, lacksOnlyTime }) =>
    other && !lacksOnlyTime && Number.isFinite(other.value) ? other.value : [],
  );
  const [low = 0, high = 0] = extent([...others, min(entries.from) ?? 0, max(entries.to) ?? 0]);
  const axis = axisOf(spec);
  const grid = axis.grid((high - low) / 20);
  return { since: axis.point(grid.beyond(low, -1)), until: axis.point(grid.beyond(high, 1)) };
}
