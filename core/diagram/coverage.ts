import { maxIndex } from 'd3-array';
import { rank } from '../solver/ranks';
import type { Bars, CountedBars, Portion } from './figure';
import type { LegendItem } from './legend';

/** A number for each of some adjoining stretches. `before` is what it was, where there is something to compare with. */
export interface Levels extends Bars {
  readonly value: readonly (number | string)[];
  readonly before?: readonly number[];
}

/**
 * How many generators cover each point, and with the shortest also how many of the published ones did. Where the
 * generators have counts, it is how many rows do, or the sum of those rows' amounts.
 */
export function coverageOf({ family, generators, published }: Portion, circle?: number): Levels {
  const lists: CountedBars[] = published
    ? [generators, published]
    : [generators.counts ? { ...family, copies: family.amounts } : generators];
  const pieces = lists.map((bars) => inOneTurn(bars, circle));
  const { left, right, coordinates } = rank(
    Float64Array.from(pieces.flatMap(({ from }) => from)),
    Float64Array.from(pieces.flatMap(({ to }) => to)),
  );
  let first = 0;
  const [value, before] = pieces.map(({ from, copies }) => {
    const change = new Float64Array(coordinates.length);
    for (let i = 0; i < from.length; i++) {
      change[left[first + i]] += Number(copies?.[i] ?? 1);
      change[right[first + i]] -= Number(copies?.[i] ?? 1);
    }
    first += from.length;
    let depth = 0;
    // Decimal copies leave noise in a sum.
    return Array.from(change.subarray(0, -1), (step) =>
      copies ? (depth = Number((depth + step).toFixed(9))) : (depth += step),
    );
  });

  const levels = {
    from: [] as number[],
    to: [] as number[],
    value: [] as number[],
    before: published && ([] as number[]),
  };
  value.forEach((depth, x) => {
    // Where rows are counted, each stretch has its own rows, even if its neighbour has as many.
    if (x > 0 && !generators.counts && depth === value[x - 1] && before?.[x] === before?.[x - 1]) levels.to.pop();
    else {
      levels.from.push(coordinates[x]);
      levels.value.push(depth);
      levels.before?.push(before[x]);
    }
    levels.to.push(coordinates[x + 1]);
  });
  return levels;
}

/** The first of the stretches with the greatest value. */
export function peakOf({ value }: Levels): number {
  return maxIndex(value, Number);
}

function inOneTurn(bars: CountedBars, circle?: number): CountedBars {
  if (!circle) return bars;
  const wrapping = [...bars.to.keys()].filter((i) => bars.to[i] > circle);
  const { copies } = bars;
  return {
    from: [...bars.from, ...wrapping.map(() => 0)],
    to: [...bars.to.map((end) => Math.min(end, circle)), ...wrapping.map((i) => bars.to[i] - circle)],
    copies: copies && [...copies, ...wrapping.map((i) => copies[i])],
  };
}

/** The label of a stretch, such as "1", or "2→1" if that fits. Gives undefined if neither fits. */
export function levelText(
  { value, before }: Levels,
  step: number,
  fits: (text: string) => boolean,
): string | undefined {
  const now = String(value[step]);
  return [...(before && before[step] !== value[step] ? [`${before[step]}→${now}`] : []), now].find(fits);
}

export function coverageLegend({ generators, published }: Portion): LegendItem[] {
  const counted = generators.amounts ? 'sum at each point' : 'rows at each point';
  const items: LegendItem[] = [{ sign: 'covered', text: generators.counts ? counted : 'times covered' }];
  return published ? [...items, { sign: 'saved', text: 'saved by the shortest' }] : items;
}
