const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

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
  // A key at 2i and its place at 2i + 1, so that each move touches one line of the cache.
  let pairs = new Uint32Array(2 * keys.length);
  let spare = new Uint32Array(2 * keys.length);
  for (let i = 0; i < keys.length; i++) {
    pairs[2 * i] = keys[i];
    pairs[2 * i + 1] = i;
  }
  for (let shift = 0; 2 ** shift < limit; shift += DIGIT_BITS) {
    sortByDigit(pairs, spare, shift);
    [pairs, spare] = [spare, pairs];
  }
  let count = 0;
  for (let at = 0; at < pairs.length; at += 2) {
    if (count === 0 || pairs[at] !== spare[count - 1]) spare[count++] = pairs[at];
    keys[pairs[at + 1]] = count - 1;
  }
  return spare.subarray(0, count);
}

function sortByDigit(pairs: Uint32Array, sorted: Uint32Array, shift: number): void {
  const next = new Int32Array(DIGITS + 1);
  for (let at = 0; at < pairs.length; at += 2) next[((pairs[at] >>> shift) & (DIGITS - 1)) + 1] += 2;
  for (let digit = 0; digit < DIGITS; digit++) next[digit + 1] += next[digit];
  for (let at = 0; at < pairs.length; at += 2) {
    const digit = (pairs[at] >>> shift) & (DIGITS - 1);
    sorted[next[digit]] = pairs[at];
    sorted[next[digit] + 1] = pairs[at + 1];
    next[digit] += 2;
  }
}
