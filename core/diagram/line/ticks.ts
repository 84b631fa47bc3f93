import { range } from 'd3-array';
import { DAY } from '../../axis/clock';
import { wholeTicks } from '../../axis/numbers';
import type { Tick } from '../../axis/types';
import type { Horizontal } from '../horizontal';
import type { Labels } from '../labels';
import { textWidth } from '../scene';

/** In pixels. */
const SLANTED_APART = 12.5;
const NARROWEST_DAY = 10;

/** As many ticks as have room for their labels. Each is `at` a pixel. */
export function ticksOf(horizontal: Horizontal, labels: Labels, isSlanted: boolean, circle = Infinity): Tick[] {
  const { scale, spacing, left, right } = horizontal;
  const { notation } = labels;
  const [low, high] = scale.domain();
  const ticksFor = (count: number) => {
    const byRank = () => wholeTicks(low, high, count).map((at) => ({ at, text: notation.point(spacing.ends[at]) }));
    const found = spacing.byRank ? byRank() : notation.axis.ticks(low, high, count);
    return found.map(({ at, text }) => ({ at: scale(at), text: at >= circle ? notation.point(at) : text }));
  };
  const days = spacing.byRank ? undefined : dayTicks(horizontal, labels);
  if (days) return days;
  for (let count = Math.ceil((right - left) / 10); ; count = Math.floor(count / 1.4)) {
    const ticks = ticksFor(Math.max(1, count));
    const needed = isSlanted ? SLANTED_APART : roomFor(ticks);
    if (ticks.length < 2 || ticks[1].at - ticks[0].at >= needed || count <= 1) return ticks;
  }
}

/** A tick at each midnight, if a few days are in view. Where days are narrow, only some are named. */
function dayTicks({ scale }: Horizontal, { notation: { axis } }: Labels): Tick[] | undefined {
  const [low, high] = scale.domain();
  const dayWidth = scale(low + DAY) - scale(low);
  if (!axis.midnightOf || high - low < 3 * DAY || dayWidth < NARROWEST_DAY) return undefined;
  const ticks = range(axis.midnightOf(low), high + 1, DAY)
    .filter((at) => at >= low)
    .map((at) => ({ at: scale(at), text: axis.dayAndTime?.(at)[0] ?? '' }));
  const namedEvery = Math.ceil(roomFor(ticks) / dayWidth);
  return ticks.map((tick, day) => (day % namedEvery === 0 ? tick : { ...tick, text: '' }));
}

function roomFor(ticks: readonly Tick[]): number {
  return Math.max(26, ...ticks.map(({ text }) => textWidth(text) + 12));
}
