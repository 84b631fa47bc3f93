import { range } from 'd3-array';
import { gather, orderBy, startsOf, upperBound } from '../solver/sort';
import type { ViewChoices } from './choices';
import type { CountedBars, FamilyFigure, Portion } from './figure';

/** A track with more intervals than this cannot be read whole. */
const MOST_READ_WHOLE = 100;

/** A track cut wherever no interval crosses. It is made once; a cluster then costs only its own size. */
export class Clusters {
  /** The extent of each cluster, from left to right. */
  readonly from: number[] = [];
  readonly to: number[] = [];
  /** The clusters that have fewer generators than intervals. */
  readonly saving: number[];
  readonly largest: number;
  private readonly bars: { order: Int32Array; starts: Int32Array };
  private readonly chosen: { order: Int32Array; starts: Int32Array };
  private last?: { index: number; portion: Portion };

  constructor(private readonly whole: Portion) {
    const { from, to } = whole.family;
    const clusterOf = new Int32Array(from.length);
    for (const bar of Int32Array.from(from.keys()).sort((a, b) => from[a] - from[b])) {
      if (from[bar] >= (this.to.at(-1) ?? -Infinity)) this.to[this.from.push(from[bar]) - 1] = to[bar];
      clusterOf[bar] = this.count - 1;
      this.to[this.count - 1] = Math.max(this.to[this.count - 1], to[bar]);
    }
    const grouped = (keys: Int32Array) => ({ order: orderBy(keys, this.count), starts: startsOf(keys, this.count) });
    this.bars = grouped(clusterOf);
    this.chosen = grouped(gather(clusterOf, Int32Array.from(whole.chosen.bar)));
    const size = ({ starts }: Clusters['bars'], index: number) => starts[index + 1] - starts[index];
    const { to: ends, counts } = whole.generators;
    const needed = (index: number) =>
      counts ? upperBound(ends, this.to[index]) - upperBound(ends, this.from[index]) : size(this.chosen, index);
    this.saving = [...this.from.keys()].filter((index) => needed(index) < size(this.bars, index));
    this.largest = this.from.reduce((most, _, index) => Math.max(most, size(this.bars, index)), 0);
  }

  get count(): number {
    return this.from.length;
  }

  /** The index of the cluster that holds a point, or else the nearest. With no point, the first that saves something. */
  indexAt(point?: number): number {
    if (point === undefined) return this.saving.at(0) ?? 0;
    const before = Math.max(0, upperBound(this.from, point) - 1);
    return this.from[before + 1] - point < point - this.to[before] ? before + 1 : before;
  }

  portion(index: number): Portion {
    if (this.last?.index !== index) this.last = { index, portion: this.cut(index) };
    return this.last.portion;
  }

  private cut(index: number): Portion {
    const { family, chosen, generators, published, generatorsBefore } = this.whole;
    const extent = { from: this.from[index], to: this.to[index] };
    const [bars, places] = [this.bars, this.chosen].map(({ order, starts }) => [
      ...order.subarray(starts[index], starts[index + 1]),
    ]);
    const barOf = new Map(bars.map((bar, i) => [bar, i]));
    // Generators come by their right ends.
    const within = (list: CountedBars) =>
      rowsOf(list, range(upperBound(list.to, extent.from), upperBound(list.to, extent.to)));
    const own = rowsOf(chosen, places);
    return {
      ...this.whole,
      extent,
      family: rowsOf(family, bars),
      generators: within(generators),
      generatorsBefore: generatorsBefore + upperBound(generators.to, extent.from),
      published: published && within(published),
      chosen: { ...own, bar: own.bar.map((bar) => barOf.get(bar) ?? 0), place: places },
    };
  }
}

/** Picks the same rows from each column. */
function rowsOf<Columns extends object>(columns: Columns, rows: readonly number[]): Columns {
  const all = Object.entries(columns) as [string, unknown[] | undefined][];
  return Object.fromEntries(all.map(([name, column]) => [name, column && rows.map((row) => column[row])])) as Columns;
}

const known = new WeakMap<Portion, Clusters>();

/** The clusters of a track. There are none for a track that can be read whole, or that does not fall apart. */
export function clustersOf(figure: FamilyFigure, track: number): Clusters | undefined {
  const whole = figure.portions[track];
  if (figure.circle || whole.practice || whole.family.from.length <= MOST_READ_WHOLE) return undefined;
  const clusters = known.get(whole) ?? new Clusters(whole);
  known.set(whole, clusters);
  return clusters.count > 1 ? clusters : undefined;
}

/** What is on show: a track, or one of its clusters. Unless the user says, a track that is mostly one cluster is whole. */
export function portionOf(
  figure: FamilyFigure,
  { track, scope, at }: Pick<ViewChoices, 'track' | 'scope' | 'at'>,
): Portion {
  const own = Math.min(track, figure.portions.length - 1);
  const whole = figure.portions[own];
  const clusters = scope === 'whole' ? undefined : clustersOf(figure, own);
  if (!clusters || (scope !== 'cluster' && 2 * clusters.largest > whole.family.from.length)) return whole;
  return clusters.portion(clusters.indexAt(at));
}

export function saves({ family, generators, chosen }: Portion): boolean {
  return (generators.counts ?? chosen.bar).length < family.from.length;
}

/** The next cluster with fewer generators than intervals, or the next such track that is shown whole. It goes round to the first. */
export function nextSaving(
  figure: FamilyFigure,
  { track: now, at }: ViewChoices,
): Pick<ViewChoices, 'track' | 'at'> | undefined {
  const count = figure.portions.length;
  for (let ahead = 0; ahead <= count; ahead++) {
    const track = (now + ahead) % count;
    const clusters = clustersOf(figure, track);
    if (!clusters && ahead > 0 && saves(figure.portions[track])) return { track };
    const next = clusters?.saving.at(ahead > 0 ? 0 : upperBound(clusters.saving, clusters.indexAt(at)));
    if (next !== undefined) return { track, at: clusters?.from[next] };
  }
  return undefined;
}
