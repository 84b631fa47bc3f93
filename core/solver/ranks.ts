import { lowerBound, orderBy } from './sort';
import type { RankedFamily } from './types';

export interface Ranking extends RankedFamily {
  /** The track of each end, when the family has tracks. */
  readonly tracks?: Int32Array;
}

/** Replaces coordinates by their ranks. Tracks are laid end to end, so one solve serves them all. */
export function rank(from: Float64Array, to: Float64Array, track?: Int32Array): Ranking {
  const ranks = new Int32Array(2 * from.length);
  const distinct = rankByTable(from, to, ranks) ?? rankBySorting(from, to, ranks);
  const ends = { left: ranks.subarray(0, from.length), right: ranks.subarray(from.length) };
  return { ...ends, ...(track ? separateTracks(ranks, distinct, track) : { coordinates: distinct }) };
}

/** Integers that lie close together need no sort. */
function rankByTable(from: Float64Array, to: Float64Array, ranks: Int32Array): Float64Array | undefined {
  const count = from.length;
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < count; i++) {
    if (!Number.isInteger(from[i]) || !Number.isInteger(to[i])) return undefined;
    low = Math.min(low, from[i], to[i]);
    high = Math.max(high, from[i], to[i]);
  }
  if (count === 0 || high - low > 8 * count) return undefined;

  const table = new Int32Array(high - low + 1);
  for (let i = 0; i < count; i++) table[from[i] - low] = table[to[i] - low] = 1;
  const distinct = new Float64Array(Math.min(table.length, 2 * count));
  let ends = 0;
  for (let offset = 0; offset < table.length; offset++) {
    if (table[offset] === 0) continue;
    distinct[ends] = low + offset;
    table[offset] = ends++;
  }
  for (let i = 0; i < count; i++) {
    ranks[i] = table[from[i] - low];
    ranks[count + i] = table[to[i] - low];
  }
  return distinct.subarray(0, ends);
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
