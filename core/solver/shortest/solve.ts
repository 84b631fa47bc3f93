import { gather, orderBy, startsOf } from '../sort';
import type { Intervals, Multiset, RankedFamily, Watcher } from '../types';
import type { CountedArc } from './demands';
import { shortestOnLine } from './line';
import type { Search } from './search';

export interface Shortened {
  /** By right end and then left. */
  readonly generators: Multiset;
  readonly isProved: boolean;
}

export interface ShorteningTask {
  /** Without duplicates and unions. Weights change only at its `coordinates`. */
  readonly family: RankedFamily;
  /** Any minimum generating family. */
  readonly known: () => Multiset;
  readonly isCircle: boolean;
  /** Of so many points from one on, in any one unit. */
  readonly lengthsOf: (first: number, count: number) => bigint[];
}

/**
 * A minimum generating family of the least length. No generator crosses an end that no interval crosses, so the
 * clusters between such ends are solved apart. Those of one weight throughout are plain lines; the rest are searched.
 */
export function shortestGenerators(task: ShorteningTask, search: Search, watcher: Watcher): Shortened {
  const { family, isCircle } = task;
  const { weights, coordinates } = family;
  const n = coordinates.length;
  if (!isCircle && !weights) {
    const generators = shortestOnLine(family, n, watcher);
    return { generators: generators ?? task.known(), isProved: generators !== undefined };
  }

  const cuts = uncrossedEnds(family, n);
  const origin = cuts[0] ?? 0;
  const bounds = cuts.length > 0 ? [...cuts.map((cut) => cut - origin), n] : [0, n];
  const known = task.known();
  const [intervalsIn, knownIn] = [arcsByStart(family, origin, n), arcsByStart(known, origin, n)];
  const weightAt = (x: number) => weights?.[(x + origin) % n] ?? 1n;

  const found: CountedArc[] = [];
  const plain: CountedArc[] = [];
  const plainKnown: CountedArc[] = [];
  let isProved = true;
  for (const [i, first] of bounds.slice(0, -1).entries()) {
    const end = bounds[i + 1];
    const [intervals, generators] = [intervalsIn(first, end), knownIn(first, end)];
    if (generators.length === 0) continue;
    const own = Array.from({ length: end - first }, (_, x) => weightAt(first + x));
    if (cuts.length > 0 && own.every((weight) => weight === own[0])) {
      for (const interval of intervals) plain.push(interval);
      for (const generator of generators) plainKnown.push(generator);
      continue;
    }
    watcher.progress?.(first / n);
    const result = search.shorten({
      family: moved(intervals, -first),
      generators: moved(generators, -first),
      weights: own,
      lengths: () => task.lengthsOf(origin + first, end - first),
    });
    for (const generator of moved(result.generators, first)) found.push(generator);
    isProved &&= result.isProved;
  }

  const line = shortestOnLine(asIntervals(plain), n + 1, watcher);
  const shortened = line
    ? Array.from(line.left, (start, i) => ({ start, count: line.right[i] - start, copies: weightAt(start) }))
    : plainKnown;
  const all = [...found, ...shortened].map((arc) => ({ ...arc, start: (arc.start + origin) % n }));
  const generators = merged(all);
  return {
    generators: { ...asIntervals(generators), copies: weights && generators.map(({ copies }) => copies) },
    isProved: isProved && line !== undefined,
  };
}

function uncrossedEnds({ left, right }: Intervals, n: number): number[] {
  const change = new Int32Array(2 * n + 1);
  left.forEach((start, i) => {
    change[start + 1]++;
    change[right[i]]--;
  });
  for (let end = 1; end < change.length; end++) change[end] += change[end - 1];
  return Array.from({ length: n }, (_, end) => end).filter((end) => change[end] + change[end + n] === 0);
}

/** Gives the function that lists those that start in a range, with all ends counted from `origin`. */
function arcsByStart({ left, right, copies }: Multiset, origin: number, n: number) {
  const start = left.map((end) => (end - origin + n) % n);
  const order = orderBy(start, n, orderBy(right, 2 * n));
  const [firsts, starts] = [startsOf(start, n), gather(start, order)];
  return (first: number, end: number): CountedArc[] =>
    Array.from(order.subarray(firsts[first], firsts[end]), (i, at) => ({
      start: starts[firsts[first] + at],
      count: right[i] - left[i],
      copies: copies?.[i] ?? 1n,
    }));
}

function moved(arcs: readonly CountedArc[], by: number): CountedArc[] {
  return arcs.map((arc) => ({ ...arc, start: arc.start + by }));
}

function asIntervals(arcs: readonly CountedArc[]): Intervals {
  return {
    left: Int32Array.from(arcs, ({ start }) => start),
    right: Int32Array.from(arcs, ({ start, count }) => start + count),
  };
}

/** By right end and then left, with the copies of equal arcs added up. */
function merged(arcs: CountedArc[]): CountedArc[] {
  const distinct: CountedArc[] = [];
  for (const arc of arcs.sort((a, b) => a.start + a.count - b.start - b.count || a.start - b.start)) {
    const last = distinct.at(-1);
    if (last?.start !== arc.start || last.count !== arc.count) distinct.push(arc);
    else distinct[distinct.length - 1] = { ...arc, copies: arc.copies + last.copies };
  }
  return distinct;
}
