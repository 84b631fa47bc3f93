import { axisOf } from '../../axis/axes';
import { inFirstTurn } from '../../axis/notation';
import { checkRanks } from '../../certificate/line';
import { rank, type Ranking } from '../../solver/ranks';
import { gather, lowerBound, upperBound } from '../../solver/sort';
import type { Multiset } from '../../solver/types';
import { nearestSum } from '../../text';
import { certify, type Generators, type FamilyProblem } from '../types';
import { concatenated } from './by-track';
import { Weights } from './weights';

/** A family as the solver takes it, and the way back to the user's coordinates. */
export class Ranked {
  readonly family: Ranking;
  readonly weights?: Weights;
  private readonly unit: number;

  /** Besides the family's ends, it can rank the places at which the weight changes. */
  constructor(
    private readonly problem: FamilyProblem,
    { atWeightChanges = false } = {},
  ) {
    const { entries, circle } = problem;
    this.unit = axisOf(problem.axis).unit;
    this.weights = Weights.of(problem);
    const all = concatenated([entries, atWeightChanges ? this.weights?.changesAmong(entries, circle) : undefined]);
    const given = circle ? { ...all, to: all.to.map((end) => inFirstTurn(end, circle)) } : all;
    const ranking = rank(given.from, given.to, given.track);
    certify(checkRanks(ranking, given));
    const { left, right, coordinates, tracks } = ranking;
    if (circle) right.forEach((end, i) => (right[i] = end < left[i] ? end + coordinates.length : end));

    const count = entries.from.length;
    // A literal has the same shape for each track, which keeps the solver's compiled code valid.
    this.family = { left: left.subarray(0, count), right: right.subarray(0, count), coordinates, tracks };
    if (this.weights) this.family = { ...this.family, weights: Array.from(coordinates, (_, x) => this.gap(x).units) };
  }

  /** Ends past the last belong to a circle's later turns. */
  coordinate(end: number): number {
    const { coordinates } = this.family;
    if (end < coordinates.length) return coordinates[end];
    const turns = Math.floor(end / coordinates.length);
    return nearestSum(coordinates[end % coordinates.length], turns * (this.problem.circle ?? 0));
  }

  /** The point that stands for gap x: its last, or its left end where no point is the last. */
  witness(x: number): number {
    if (!this.weights && !this.problem.circle) return this.pointOf(this.coordinate(x), this.coordinate(x + 1));
    const { from, to } = this.gap(x);
    return this.pointOf(from, to) % (this.problem.circle ?? Infinity);
  }

  intervals({ left, right, copies }: Multiset): Generators {
    const [from, to] = [new Float64Array(left.length), new Float64Array(left.length)];
    for (let i = 0; i < left.length; i++) {
      from[i] = this.coordinate(left[i]);
      to[i] = this.coordinate(right[i]);
    }
    const { tracks } = this.family;
    return {
      from,
      to,
      track: tracks && gather(tracks, left),
      copies: copies?.map((count) => this.amount(count)),
    };
  }

  /** The way back from `intervals`. Each end must be among those that were ranked. */
  ranksOf({ from, to, track, copies }: Generators): Multiset {
    const { coordinates, tracks } = this.family;
    const { circle } = this.problem;
    const rankOf = (end: number, id = 0) =>
      tracks
        ? lowerBound(coordinates, end, lowerBound(tracks, id), upperBound(tracks, id))
        : lowerBound(coordinates, end);
    const left = Int32Array.from(from, (end, i) => rankOf(end, track?.[i]));
    const right = Int32Array.from(to, (end, i) => rankOf(inFirstTurn(end, circle), track?.[i]));
    return {
      left,
      right: right.map((end, i) => (end < left[i] ? end + coordinates.length : end)),
      copies: copies?.map((count) => this.weights?.unitsOf(count) ?? BigInt(count)),
    };
  }

  amount(units: bigint): string {
    return this.weights?.text(units) ?? String(units);
  }

  private pointOf(from: number, to: number): number {
    return this.unit === 0 ? from : to - this.unit;
  }

  /** The part of gap x that counts. On a line the last end has no gap after it. */
  private gap(x: number): { units: bigint; from: number; to: number } {
    const [from, to] = [this.coordinate(x), this.coordinate(x + 1)];
    return this.weights && from < to ? this.weights.heaviest(from, to) : { units: 0n, from, to };
  }
}
