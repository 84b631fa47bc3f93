import { rankKeys } from './rank-keys';
import { lowerBound, orderBy } from './sort';
import type { RankedFamily } from './types';

export interface Ranking extends RankedFamily {
  /** The track of each end, when the family has tracks. */
  readonly tracks?: Int32Array;
}

/** Replaces coordinates by their ranks. Tracks are laid end to end, so one solve serves them all. */
export function rank(from: Float64Array, to: Float64Array, track?: Int32Array): Ranking {
  const ranks = new Int32Array(2 * from.length);
  const ends = { left: ranks.subarray(0, from.length), right: ranks.subarray(from.length) };
  const line = endToEnd(from, to, track);
  if (!line) {
    const distinct = rankBySorting(from, to, ranks);
    return { ...ends, ...(track ? separateTracks(ranks, distinct, track) : { coordinates: distinct }) };
  }

  const keys = new Uint32Array(ranks.buffer);
  placeOnLine(from, track, line, keys);
  placeOnLine(to, track, line, keys.subarray(from.length));
  const distinct = rankKeys(keys, line.start[line.low.length]);
  const coordinates = new Float64Array(distinct.length);
  const tracks = track && new Int32Array(distinct.length);
  takeOffLine(distinct, line, coordinates, tracks);
  return { left: ends.left, right: ends.right, coordinates, tracks };
}

/** Each track's least end, and its place on one line. One more place is where the line ends. */
interface Line {
  readonly low: Float64Array;
  readonly start: Float64Array;
}

// Each long loop has a function of its own. V8 would otherwise compile the first, and give that up at the second.

function placeOnLine(ends: Float64Array, track: Int32Array | undefined, { low, start }: Line, keys: Uint32Array): void {
  for (let i = 0; i < ends.length; i++) {
    const id = track ? track[i] : 0;
    keys[i] = ends[i] - low[id] + start[id];
  }
}

function takeOffLine(keys: Uint32Array, { low, start }: Line, coordinates: Float64Array, tracks?: Int32Array): void {
  for (let end = 0, id = 0; end < keys.length; end++) {
    while (keys[end] >= start[id + 1]) id++;
    coordinates[end] = keys[end] - start[id] + low[id];
    if (tracks) tracks[end] = id;
  }
}

/** The tracks as one line, if all ends are integers and that line fits 32 bits, as a genome does. */
function endToEnd(from: Float64Array, to: Float64Array, track?: Int32Array): Line | undefined {
  let count = 1;
  for (let i = 0; track && i < track.length; i++) if (track[i] >= count) count = track[i] + 1;
  const low = new Float64Array(count).fill(Infinity);
  const high = new Float64Array(count).fill(-Infinity);
  for (let i = 0; i < from.length; i++) {
    if (!Number.isInteger(from[i]) || !Number.isInteger(to[i])) return undefined;
    const id = track ? track[i] : 0;
    if (from[i] < low[id] || to[i] < low[id]) low[id] = Math.min(from[i], to[i]);
    if (from[i] > high[id] || to[i] > high[id]) high[id] = Math.max(from[i], to[i]);
  }
  const start = new Float64Array(count + 1);
  for (let id = 0; id < count; id++) start[id + 1] = start[id] + Math.max(0, high[id] - low[id] + 1);
  return start[count] < 2 ** 32 ? { low, start } : undefined;
}

function rankBySorting(from: Float64Array, to: Float64Array, ranks: Int32Array): Float64Array {
  const count = from.length;
  const sorted = new Float64Array(2 * count);
  sorted.set(from);
  sorted.set(to, count);
  sorted.sort();
  let ends = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (ends === 0 || sorted[i] !== sorted[ends - 1]) sorted[ends++] = sorted[i];
  }
  for (let i = 0; i < count; i++) {
    ranks[i] = lowerBound(sorted, from[i], 0, ends);
    ranks[count + i] = lowerBound(sorted, to[i], 0, ends);
  }
  return sorted.subarray(0, ends);
}

/** Ranks again, in place, by track and then by the old rank. */
function separateTracks(ranks: Int32Array, distinct: Float64Array, track: Int32Array) {
  const trackOfEnd = new Int32Array(ranks.length);
  trackOfEnd.set(track);
  trackOfEnd.set(track, track.length);
  const trackCount = track.reduce((most, id) => Math.max(most, id + 1), 0);
  const coordinates = new Float64Array(ranks.length);
  const tracks = new Int32Array(ranks.length);
  let ends = 0;
  for (const end of orderBy(trackOfEnd, trackCount, orderBy(ranks, distinct.length))) {
    const coordinate = distinct[ranks[end]];
    if (ends === 0 || coordinate !== coordinates[ends - 1] || trackOfEnd[end] !== tracks[ends - 1]) {
      coordinates[ends] = coordinate;
      tracks[ends++] = trackOfEnd[end];
    }
    ranks[end] = ends - 1;
  }
  return { coordinates: coordinates.subarray(0, ends), tracks: tracks.subarray(0, ends) };
}
