// Chooses the fewest anchors among some ends so that each end reaches one, and among those the least total movement.
// docs/proofs/align.md says why this finds them.
import { lowerBound, upperBound } from './sort';

/** The distinct ends of one track, ascending. */
export interface Ends {
  readonly places: Float64Array;
  /** How many rows have each. */
  readonly uses: Float64Array;
  /** The length of the shortest interval that has each, or on a circle of what one leaves out if that is less. */
  readonly shortest: Float64Array;
}

/** For each end, the index of its anchor. An end moves by at most `within`, and by less than half of its `shortest`. */
export function anchorsOf(ends: Ends, within: number, circle?: number): Int32Array {
  const count = ends.places.length;
  if (!circle) {
    const line = new Line(withSentinels(ends), within);
    return line.anchorsAlong(line.bestChain(0, count + 1).chain).map((anchor) => anchor - 1);
  }
  const line = new Line(unrolled(ends, circle), within);
  const chain = bestRound(line, count);
  const anchors = new Int32Array(count);
  line.anchorsAlong([...chain]).forEach((anchor, i) => (anchors[(chain[0] + 1 + i) % count] = anchor % count));
  anchors[chain[0] % count] = chain[0] % count;
  return anchors;
}

/** An end at each infinity, which no row uses, lets every chain start and stop at a known anchor. */
function withSentinels({ places, uses, shortest }: Ends): Ends {
  const padded = (column: Float64Array, first: number, last: number) => {
    const longer = new Float64Array(column.length + 2).fill(first, 0, 1).fill(last, -1);
    longer.set(column, 1);
    return longer;
  };
  return { places: padded(places, -Infinity, Infinity), uses: padded(uses, 0, 0), shortest: padded(shortest, 0, 0) };
}

/** A chain starts near the second turn and goes once round, and each end reaches less than a quarter of a turn. */
const TURNS = 4;

function unrolled({ places, uses, shortest }: Ends, circle: number): Ends {
  const count = places.length;
  const repeated = (column: Float64Array, shift: number) =>
    Float64Array.from({ length: TURNS * count }, (_, i) => column[i % count] + shift * Math.floor(i / count));
  return { places: repeated(places, circle), uses: repeated(uses, 0), shortest: repeated(shortest, 0) };
}

/** The best chain once round a circle of `count` ends. It starts at one of the ends that the choosiest end reaches. */
function bestRound(line: Line, count: number): Int32Array {
  const { low, high } = line;
  let choosiest = count;
  for (let end = count; end < 2 * count; end++)
    if (high[end] - low[end] < high[choosiest] - low[choosiest]) choosiest = end;
  const all = Array.from({ length: high[choosiest] - low[choosiest] + 1 }, (_, i) => low[choosiest] + i);
  const links = all.map((start) => line.lastPlaces(start, start + count).length);
  const fewest = links.reduce((least, each) => Math.min(least, each));
  const starts = all.filter((_, i) => links[i] === fewest);

  // The best chains from different starts do not cross, so each lies between those of the starts on its two sides.
  let best = { chain: new Int32Array(), movement: Infinity } as Chain;
  const search = (first: number, end: number, floor?: Int32Array, ceiling?: Int32Array) => {
    if (first >= end) return;
    const middle = (first + end) >>> 1;
    const found = line.bestChain(starts[middle], starts[middle] + count, floor, ceiling);
    if (found.movement < best.movement) best = found;
    search(first, middle, floor, found.chain);
    search(middle + 1, end, found.chain, ceiling);
  };
  search(0, starts.length);
  return best.chain;
}

interface Chain {
  readonly chain: Int32Array;
  readonly movement: number;
}

class Line {
  /** The first and the last end that each end reaches. */
  readonly low: Int32Array;
  readonly high: Int32Array;
  /** The furthest anchor that can follow each anchor, and the earliest that can come before it. */
  private readonly furthest: Int32Array;
  private readonly earliest: Int32Array;
  /** Before each end: the sum of the uses, and that of the uses times the places. */
  private readonly uses: Float64Array;
  private readonly moments: Float64Array;
  private readonly places: Float64Array;
  /** For the chain that is being sought: the least movement up to each anchor, and the anchor before it. */
  private readonly least: Float64Array;
  private readonly previous: Int32Array;

  constructor({ places, uses, shortest }: Ends, within: number) {
    const count = places.length;
    const indexes = () => new Int32Array(count);
    [this.low, this.high, this.furthest, this.earliest, this.previous] = Array.from({ length: 5 }, indexes);
    [this.uses, this.moments, this.least] = Array.from({ length: 3 }, () => new Float64Array(count + 1));
    this.places = places;
    const { low, high, furthest, earliest } = this;
    furthest.fill(count - 1);
    for (let end = 0, first = 0, last = 0; end < count; end++) {
      const [place, half] = [places[end], shortest[end] / 2];
      while (places[first] < place - within) first++;
      while (last + 1 < count && places[last + 1] <= place + within) last++;
      low[end] = half > within ? first : Math.min(end, upperBound(places, place - half, first, end));
      high[end] = half > within ? last : Math.max(end, lowerBound(places, place + half, end, last + 1) - 1);
      // An end that does not reach an anchor must reach the next one.
      if (low[end] > 0) furthest[low[end] - 1] = Math.min(furthest[low[end] - 1], high[end]);
      this.uses[end + 1] = this.uses[end] + uses[end];
      this.moments[end + 1] = this.moments[end] + (uses[end] === 0 ? 0 : uses[end] * (place - places[1]));
    }
    for (let end = count - 2; end >= 0; end--) furthest[end] = Math.min(furthest[end], furthest[end + 1]);
    for (let end = 0, anchor = 0; end < count; end++) {
      while (furthest[anchor] < end) anchor++;
      earliest[end] = anchor;
    }
  }

  /** The last place that each anchor can have in a shortest chain between two anchors. */
  lastPlaces(start: number, stop: number): number[] {
    const places = [start];
    for (let at = start; at < stop; places.push(at)) at = Math.min(stop, this.furthest[at]);
    return places;
  }

  /** Of the shortest chains between two anchors, the one of least movement. It may be held between two others. */
  bestChain(start: number, stop: number, floor?: Int32Array, ceiling?: Int32Array): Chain {
    const last = Int32Array.from(this.lastPlaces(start, stop));
    const first = last.slice();
    for (let k = last.length - 2; k > 0; k--) first[k] = this.earliest[first[k + 1]];
    this.least[start] = 0;
    for (let k = 1; k < last.length; k++) {
      if (floor) first[k] = Math.max(first[k], floor[k]);
      if (ceiling) last[k] = Math.min(last[k], ceiling[k]);
      this.link(first[k], last[k], first[k - 1], last[k - 1]);
    }
    for (let k = last.length - 1; k > 0; k--) last[k - 1] = this.previous[last[k]];
    return { chain: last, movement: this.least[stop] };
  }

  /** The anchor of each end that lies strictly between the first and the last anchor of a chain. */
  anchorsAlong(chain: ArrayLike<number>): Int32Array {
    const offset = chain[0] + 1;
    const anchors = new Int32Array(chain[chain.length - 1] - offset);
    for (let k = 1; k < chain.length; k++) {
      const [a, b] = [chain[k - 1], chain[k]];
      const split = this.split(a, b);
      for (let end = a + 1; end <= b && end - offset < anchors.length; end++)
        anchors[end - offset] = end < split ? a : b;
    }
    return anchors;
  }

  /** Finds the best anchor of `[fromA..toA]` before each of `[fromB..toB]`. That never moves left as the later one moves right. */
  private link(fromB: number, toB: number, fromA: number, toA: number): void {
    if (fromB > toB) return;
    const b = (fromB + toB) >>> 1;
    const { least, previous, places } = this;
    const firstA = Math.max(fromA, this.earliest[b]);
    least[b] = Infinity;
    for (let a = firstA, split = this.split(firstA, b); a <= toA; a++) {
      while (split <= a || (split < b && places[split] - places[a] <= places[b] - places[split])) split++;
      const movement = least[a] + this.movement(a + 1, split, a) - this.movement(split, b, b);
      if (movement >= least[b]) continue;
      least[b] = movement;
      previous[b] = a;
    }
    this.link(fromB, b - 1, fromA, previous[b]);
    this.link(b + 1, toB, previous[b], toA);
  }

  /** The first end after the anchor `a` that is nearer to the anchor `b`. */
  private split(a: number, b: number): number {
    const { places } = this;
    if (places[a] === -Infinity) return a + 1;
    return upperBound(places, places[a] + (places[b] - places[a]) / 2, a + 1, b);
  }

  /** How far the ends `[from..to)` lie to the right of an anchor, in all. */
  private movement(from: number, to: number, anchor: number): number {
    if (from >= to) return 0;
    const uses = this.uses[to] - this.uses[from];
    return this.moments[to] - this.moments[from] - uses * (this.places[anchor] - this.places[1]);
  }
}
