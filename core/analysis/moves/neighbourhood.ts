import { inFirstTurn } from '../../axis/notation';
import { rank, type Ranking } from '../../solver/ranks';
import { lowerBound, sweepOrder, upperBound } from '../../solver/sort';
import { nearestSum } from '../../text';
import { columnsAt } from '../family/by-track';
import type { IntervalList, FamilyProblem } from '../types';

/** One end of one entry, taken to `value`, which is `distance` away. `from` and `to` are the interval after that. */
export interface Shift {
  readonly end: 'from' | 'to';
  readonly value: number;
  readonly distance: number;
  readonly from: number;
  readonly to: number;
}

const WAYS = [
  ['to', -1],
  ['from', 1],
  ['to', 1],
  ['from', -1],
] as const;

/** What lies around each entry of a family: its cluster, and the ends in that to which it can move. */
export class Neighbourhood {
  /** The distinct intervals, cluster by cluster, and the entry that each of them is. */
  readonly rows: IntervalList;
  readonly entryOfRow: Int32Array;
  /** The first row of each cluster, and one more number for the end of the last. */
  readonly firstRows: number[] = [];
  /** The entries that have a copy. Moving one saves nothing, since the other stays. */
  readonly repeated = new Set<number>();
  private readonly ranking: Ranking;
  /** The ranks of the least and the greatest end of each cluster. A circle is one cluster. */
  private readonly lows: number[] = [];
  private readonly highs: number[] = [];

  constructor(private readonly problem: FamilyProblem) {
    const { entries, circle } = problem;
    this.ranking = rank(
      entries.from,
      circle ? entries.to.map((to) => inFirstTurn(to, circle)) : entries.to,
      entries.track,
    );
    const ends = this.ranking.coordinates.length;
    // With the ends exchanged, the sweep's order is by left end.
    const {
      left: rights,
      right: lefts,
      index,
    } = sweepOrder({ left: this.ranking.right, right: this.ranking.left }, ends);
    const distinct: number[] = [];
    for (let i = 0; i < index.length; i++) {
      if (lefts[i] === lefts[i - 1] && rights[i] === rights[i - 1]) {
        this.repeated.add(index[i - 1]).add(index[i]);
        continue;
      }
      const [low, high] = circle ? this.endsOfTrack(index[i]) : [lefts[i], rights[i]];
      const reach = this.highs.at(-1) ?? 0;
      if (low >= reach) {
        this.lows.push(low);
        this.highs.push(high);
        this.firstRows.push(distinct.length);
      } else this.highs[this.highs.length - 1] = Math.max(reach, high);
      distinct.push(index[i]);
    }
    this.firstRows.push(distinct.length);
    this.entryOfRow = Int32Array.from(distinct);
    this.rows = columnsAt({ from: entries.from, to: entries.to }, this.entryOfRow);
  }

  clusterOf(entry: number): number {
    return upperBound(this.lows, this.ranking.left[entry]) - 1;
  }

  rowsIn(cluster: number): number {
    return this.firstRows[cluster + 1] - this.firstRows[cluster];
  }

  /** The shifts of an entry onto the other ends of its cluster, by at most `within`, smallest first. */
  *shiftsOf(entry: number, within: number): Generator<Shift, undefined> {
    const cluster = this.clusterOf(entry);
    const ends = [this.lows[cluster], this.highs[cluster] + (this.problem.circle ? 0 : 1)] as const;
    const steps = WAYS.map(() => 1);
    const next = WAYS.map((way) => this.shift(entry, way, 1, ends));
    for (;;) {
      const distances = next.map((shift) => shift?.distance ?? Infinity);
      const nearest = distances.indexOf(Math.min(...distances));
      const shift = next[nearest];
      if (!shift || shift.distance > within) return;
      yield shift;
      next[nearest] = this.shift(entry, WAYS[nearest], ++steps[nearest], ends);
    }
  }

  /** Past so many ends. Undefined if there are not as many, or the interval would be empty or the whole circle. */
  private shift(
    entry: number,
    [end, direction]: (typeof WAYS)[number],
    steps: number,
    [low, high]: readonly [number, number],
  ): Shift | undefined {
    const { entries, circle = 0 } = this.problem;
    const { left, right, coordinates } = this.ranking;
    const start = (end === 'from' ? left : right)[entry];
    const turns = Math.floor((start + direction * steps - low) / (high - low));
    if (turns !== 0 && !circle) return undefined;
    const value = coordinates[start + direction * steps - turns * (high - low)];
    const change = nearestSum(nearestSum(value, turns * circle), -coordinates[start]);
    const [from, to] = [entries.from[entry], entries.to[entry]];
    const length = nearestSum(nearestSum(to, -from), end === 'to' ? change : -change);
    if (length <= 0 || (circle && length >= circle)) return undefined;
    const moved = { from, to: inFirstTurn(to, circle), [end]: value };
    if (moved.to < moved.from) moved.to = nearestSum(moved.to, circle);
    return { end, value, distance: Math.abs(change), from: moved.from, to: moved.to };
  }

  /** The ranks `[low..high)` of the ends on an entry's track. */
  private endsOfTrack(entry: number): [low: number, high: number] {
    const { tracks, coordinates } = this.ranking;
    const track = this.problem.entries.track?.[entry] ?? 0;
    return tracks ? [lowerBound(tracks, track), upperBound(tracks, track)] : [0, coordinates.length];
  }
}
