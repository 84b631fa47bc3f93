import { runningSums } from './sort';

/** A pass of the radix sort writes to so many places at once, which must all stay in the cache. */
const MOST_DIGIT_BITS = 13;

/** Replaces each key, all below `limit`, by its rank. Gives the distinct keys in order. */
export function rankKeys(keys: Uint32Array, limit: number): Uint32Array {
  return limit <= 4 * keys.length ? byTable(keys, limit) : byRadixSort(keys, limit);
}

/** Keys that lie close together need no sort. A bit for each, and a count for each word of bits, fit the cache. */
function byTable(keys: Uint32Array, limit: number): Uint32Array {
  const words = (limit >>> 5) + 1;
  // Word w has its bits at 2w, and at 2w + 1 the number of keys before it.
  const table = new Int32Array(2 * words);
  for (let i = 0; i < keys.length; i++) table[2 * (keys[i] >>> 5)] |= 1 << keys[i];
  const distinct = new Uint32Array(Math.min(limit, keys.length));
  let count = 0;
  for (let word = 0; word < words; word++) {
    table[2 * word + 1] = count;
    for (let bits = table[2 * word]; bits !== 0; bits &= bits - 1)
      distinct[count++] = 32 * word + 31 - Math.clz32(bits & -bits);
  }
  for (let i = 0; i < keys.length; i++) {
    const at = 2 * (keys[i] >>> 5);
    keys[i] = table[at + 1] + countBits(table[at] & ~(-1 << keys[i]));
  }
  return distinct.subarray(0, count);
}

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function byRadixSort(keys: Uint32Array, limit: number): Uint32Array {
  let [pairs, spare] = [withPlaces(keys), new Uint32Array(2 * keys.length)];
  const keyBits = 32 - Math.clz32(limit - 1);
  const mostBits = Math.min(MOST_DIGIT_BITS, Math.max(4, 32 - Math.clz32(keys.length)));
  const bits = Math.ceil(keyBits / Math.ceil(keyBits / mostBits));
  for (let shift = 0; shift < keyBits; shift += bits) {
    moveByDigit(pairs, spare, shift, startsOfDigits(pairs, shift, 1 << bits));
    [pairs, spare] = [spare, pairs];
  }
  return spare.subarray(0, numberInOrder(pairs, keys, spare));
}

/** A key at 2i and its place at 2i + 1, so that each move touches one line of the cache. */
function withPlaces(keys: Uint32Array): Uint32Array<ArrayBuffer> {
  const pairs = new Uint32Array(2 * keys.length);
  for (let i = 0; i < keys.length; i++) {
    pairs[2 * i] = keys[i];
    pairs[2 * i + 1] = i;
  }
  return pairs;
}

function startsOfDigits(pairs: Uint32Array, shift: number, digits: number): Int32Array {
  const starts = new Int32Array(digits + 1);
  for (let at = 0; at < pairs.length; at += 2) starts[((pairs[at] >>> shift) & (digits - 1)) + 1] += 2;
  return runningSums(starts);
}

function moveByDigit(pairs: Uint32Array, sorted: Uint32Array, shift: number, next: Int32Array): void {
  const mask = next.length - 2;
  for (let at = 0; at < pairs.length; at += 2) {
    const key = pairs[at];
    const digit = (key >>> shift) & mask;
    const to = next[digit];
    sorted[to] = key;
    sorted[to + 1] = pairs[at + 1];
    next[digit] = to + 2;
  }
}

/** Writes the rank of each sorted key at its place, and lists the distinct keys. Gives their number. */
function numberInOrder(pairs: Uint32Array, ranks: Uint32Array, distinct: Uint32Array): number {
  let count = 0;
  for (let at = 0; at < pairs.length; at += 2) {
    if (count === 0 || pairs[at] !== distinct[count - 1]) distinct[count++] = pairs[at];
    ranks[pairs[at + 1]] = count - 1;
  }
  return count;
}
