import type { Family, WeightRules } from '../../formats/types';
import { rank } from '../../solver/ranks';
import { lowerBound, upperBound } from '../../solver/sort';
import { decimalText, parseDecimal, simplest, unitsAt } from '../../text';
import type { IntervalList } from '../types';

/** The weight of every point, as a step function in whole units of the finest decimal place in use. */
export class Weights {
  /** Step i starts at `starts[i]` and ends at the next. The first starts at -Infinity. */
  readonly starts: readonly number[];
  readonly units: readonly bigint[];
  private readonly places: number;
  private last = { units: 0n, text: '0' };

  static of({ weights, circle }: Pick<Family, 'weights' | 'circle'>): Weights | undefined {
    return weights && new Weights(weights, circle);
  }

  private constructor({ ranges, amounts }: WeightRules, circle?: number) {
    // On a circle the rules repeat, far enough for any arc that starts in the first turn.
    const shifts = circle ? [-circle, 0, circle] : [0];
    const rules = amounts.flatMap((weight, i) =>
      shifts.map((by) => ({ weight, from: ranges.from[i] + by, to: ranges.to[i] + by })),
    );
    const { left, right, coordinates } = rank(
      Float64Array.from(rules, (rule) => rule.from),
      Float64Array.from(rules, (rule) => rule.to),
    );
    this.places = rules.reduce((most, rule) => Math.max(most, rule.weight.places), 0);
    this.starts = [-Infinity, ...coordinates];
    const units = this.starts.map(() => 10n ** BigInt(this.places));

    // The last rule wins, so they are laid down backwards, each skipping what is already set.
    const skip = new Int32Array(coordinates.length);
    for (let i = rules.length - 1; i >= 0; i--) {
      const weight = unitsAt(rules[i].weight, this.places);
      for (let gap = left[i]; gap < right[i];) {
        if (skip[gap] === 0) units[gap + 1] = weight;
        const next = skip[gap] || gap + 1;
        skip[gap] = Math.max(next, right[i]);
        gap = next;
      }
    }
    this.units = units;
  }

  /** The last of the heaviest stretches of `[from..to)`. Among points that the same intervals hold, only it counts. */
  heaviest(from: number, to: number): { units: bigint; from: number; to: number } {
    const { starts, units } = this;
    let best = lowerBound(starts, to) - 1;
    for (let step = best; starts[step] > from; step--) if (units[step - 1] > units[best]) best = step - 1;
    let first = best;
    while (starts[first] > from && units[first - 1] === units[best]) first--;
    return { units: units[best], from: Math.max(from, starts[first]), to: Math.min(to, starts[best + 1] ?? to) };
  }

  at(point: number): bigint {
    return this.units[upperBound(this.starts, point) - 1];
  }

  /** The stretches of one weight into which a range falls. */
  within(from: number, to: number): { from: number; to: number; weight: bigint }[] {
    const { starts, units } = this;
    const stretches = [];
    for (let step = upperBound(starts, from) - 1; starts[step] < to; step++) {
      stretches.push({
        from: Math.max(from, starts[step]),
        to: Math.min(to, starts[step + 1] ?? to),
        weight: units[step],
      });
    }
    return stretches;
  }

  /** The places at which the weight changes within the span of each track, or round the circle, as empty intervals. */
  changesAmong({ from, to, track }: IntervalList, circle?: number): IntervalList {
    const { starts, units } = this;
    const spans = new Map<number, [low: number, high: number]>();
    from.forEach((start, i) => {
      const [low, high] = spans.get(track?.[i] ?? 0) ?? [start, to[i]];
      spans.set(track?.[i] ?? 0, circle ? [0, circle] : [Math.min(low, start), Math.max(high, to[i])]);
    });
    const [places, tracks]: number[][] = [[], []];
    for (const [id, [low, high]] of spans) {
      for (let step = lowerBound(starts, low); starts[step] < high; step++) {
        if (units[step] === units[step - 1]) continue;
        places.push(starts[step]);
        tracks.push(id);
      }
    }
    return { from: Float64Array.from(places), to: Float64Array.from(places), track: Int32Array.from(tracks) };
  }

  unitsOf(amount: string): bigint {
    return unitsAt(parseDecimal(amount), this.places);
  }

  text(units: bigint): string {
    // Most amounts in a large answer are the same as the one before.
    if (units !== this.last.units) this.last = { units, text: decimalText(simplest({ units, places: this.places })) };
    return this.last.text;
  }
}
