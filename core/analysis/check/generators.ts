import type { Stretch } from '../../axis/notation';
import { nonUnions } from '../../certificate/generates';
import { firstUnmet } from '../../certificate/generates-weighted';
import type { Family } from '../../formats/types';
import { rank } from '../../solver/ranks';
import type { Intervals, Multiset } from '../../solver/types';
import { unneededAmong } from '../../solver/unneeded';
import { add, decimalText, nearestSum, parseDecimal, unitsAt } from '../../text';
import { concatenated } from '../family/by-track';
import { Weights } from '../family/weights';
import type { Answer } from './answer';

/** A family and someone's generators for it, on one ranked line. A circle is unrolled for two turns. */
export class GeneratorCheck {
  /** With copies counted. */
  readonly size: string;
  private readonly family: Intervals;
  private readonly generators: Multiset;
  private readonly coordinates: Float64Array;
  private readonly weights?: Weights;
  /** What a unit of weight is in units of copies, which may have more decimal places. */
  private readonly scale: bigint;
  private readonly needs?: bigint[];
  private spare?: readonly number[];

  constructor(
    problem: Family,
    private readonly answer: Answer,
  ) {
    const { entries, circle } = problem;
    const turned = (end: number) => nearestSum(end, circle ?? 0);
    const again = circle ? { ...answer, from: answer.from.map(turned), to: answer.to.map(turned) } : undefined;
    const all = concatenated([entries, answer, again]);
    const { left, right, coordinates } = rank(all.from, all.to, all.track);
    this.coordinates = coordinates;
    this.family = { left: left.subarray(0, entries.count), right: right.subarray(0, entries.count) };

    const weights = (this.weights = Weights.of(problem));
    const amounts = answer.copies?.map(parseDecimal);
    const places = amounts?.reduce((most, amount) => Math.max(most, amount.places), 0) ?? 0;
    const copies = amounts?.map((amount) => unitsAt(amount, places) * (weights?.unitsOf('1') ?? 1n));
    this.scale = 10n ** BigInt(places);
    this.size = amounts ? decimalText(amounts.reduce(add, parseDecimal('0'))) : String(answer.from.length);
    this.generators = {
      left: left.subarray(entries.count),
      right: right.subarray(entries.count),
      copies: copies && (again ? [...copies, ...copies] : copies),
    };
    this.needs =
      weights &&
      Array.from(coordinates, (from, x) =>
        from < coordinates[x + 1] ? weights.heaviest(from, coordinates[x + 1]).units * this.scale : 0n,
      );
  }

  /** An entry that the generators do not make. */
  firstUnmade(): number | undefined {
    const { family, generators, needs, coordinates } = this;
    const found = needs ? [firstUnmet(family, generators, needs)] : nonUnions(family, generators, coordinates.length);
    const keys = new Set(found.map((ends) => ends && ends[0] * coordinates.length + ends[1]));
    const entry = family.left.findIndex((left, i) => keys.has(left * coordinates.length + family.right[i]));
    return entry < 0 ? undefined : entry;
  }

  /** The stretches of an entry that the generators inside it do not cover often enough. */
  unmadeIn(entry: number): Stretch[] {
    const { family, generators, coordinates, weights } = this;
    const [first, end] = [family.left[entry], family.right[entry]];
    const change = new Array<bigint>(end - first + 1).fill(0n);
    generators.left.forEach((left, i) => {
      if (left < first || generators.right[i] > end) return;
      change[left - first] += generators.copies?.[i] ?? 1n;
      change[generators.right[i] - first] -= generators.copies?.[i] ?? 1n;
    });
    const unmade: Stretch[] = [];
    for (let x = first, depth = 0n; x < end; x++) {
      depth += change[x - first];
      const gap = { from: coordinates[x], to: coordinates[x + 1], weight: 1n };
      for (const { from, to, weight } of weights?.within(gap.from, gap.to) ?? [gap]) {
        if (depth < weight * this.scale)
          unmade.push({ from: unmade.at(-1)?.to === from ? (unmade.pop()?.from ?? from) : from, to });
      }
    }
    return unmade;
  }

  /** Generators that can all go together, with no point of any interval the worse for it. */
  unneeded(): readonly number[] {
    this.spare ??= unneededAmong(
      this.family,
      this.generators,
      this.needs ?? Array.from(this.coordinates, () => 1n),
      this.answer.from.length,
    );
    return this.spare;
  }
}
