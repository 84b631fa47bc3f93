/** A small seeded generator (mulberry32): `random(k)` is uniform in [0..k). */
export function seeded(seed) {
  return (k) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return Math.floor((((t ^ (t >>> 14)) >>> 0) / 2 ** 32) * k);
  };
}

function anywhere(r, last) {
  for (;;) {
    const [a, b] = [r(last + 1), r(last + 1)];
    if (a !== b) return a < b ? [a, b] : [b, a];
  }
}
const lasting = (a, length) => [a, a + length];
const part = (m, k) => Math.max(1, Math.floor(m / k));

function stair(i, q, step) {
  if (i < 2 * q) return lasting(step * i, step * 4 * q);
  return lasting(step * (i < 3 * q ? i - 2 * q : 2 * q - 1 + i), step);
}

/** Each kind gives interval i of m. */
export const KINDS = {
  uniform: (i, m, r) => anywhere(r, m),
  dense: (i, m, r) => anywhere(r, part(m, 10)),
  short: (i, m, r) => lasting(r(m), 1 + r(20)),
  band: (i, m, r) => lasting(r(m), 1000 + r(20)),
  scales: (i, m, r) => lasting(r(m), Math.floor(m ** (r(2 ** 30) / 2 ** 30))),
  nested: (i, m) => [i, 2 * m - i],
  units: (i, m, r) => (i < m / 2 ? lasting(i, 1) : anywhere(r, part(m, 2))),
  'two-windows': (i, m) => lasting(i >> 1, i % 2 ? part(m, 8) : 100),
  stairs: (i, m) => stair(i, part(m, 4), 1),

  // Built to defeat one shortcut each.
  /** `units` with the middle unit missing: half the long intervals are nearly unions, but not quite. */
  'holed-units': (i, m, r) => (i < m / 2 && i !== m >> 2 ? lasting(i, 1) : anywhere(r, part(m, 2))),
  /** Overlapping tiles, under long intervals that start and end where no tile does. */
  shingles: (i, m, r) => (i < m / 2 ? lasting(2 * i, 3) : anywhere(r, m)),
  /** Both ends crowd into a few places, so that many slots share a left end. */
  clusters: (i, m, r) => {
    const [a, b] = anywhere(r, 9);
    return [a * m + r(part(m, 100)), b * m + r(part(m, 100))];
  },
  /** `stairs` with a short interval between each two steps, so that its chains are not runs of slots. */
  'rough-stairs': (i, m) => {
    const q = part(m, 5);
    return i < 4 * q ? stair(i, q, 4) : lasting(4 * (i - 3 * q) + 1, 1);
  },
  /** `stairs` whose steps are about √m long and tile a long range: chains that cannot be deferred. */
  'long-chains': (i, m) => {
    const depth = Math.ceil(Math.sqrt(m));
    const steps = Math.max(1, m - 2 * depth);
    if (i < steps) return lasting(i, 2 * depth);
    return lasting(i < steps + depth ? i - steps : i - 1, 1);
  },
};

/** m intervals of a kind, as columns. */
export function generate(kind, m, seed = 1) {
  const random = seeded(seed);
  const [from, to] = [new Float64Array(m), new Float64Array(m)];
  for (let i = 0; i < m; i++) [from[i], to[i]] = KINDS[kind](i, m, random);
  return { from, to };
}

/** The same as text, one interval a line. */
export function generatedText(kind, m, line = (a, b) => `[${a}..${b})\n`) {
  const { from, to } = generate(kind, m);
  return Array.from(from, (a, i) => line(a, to[i])).join('');
}

/** Sorted rows of BED on two tracks, in clusters of one to eight that often share their ends. */
export function clusteredBed(count) {
  const random = seeded(11);
  let [base, left] = [0, 0];
  const row = (_, i) => {
    if (left-- === 0) [base, left] = [base + 2000 + random(20_000), random(8)];
    const start = base + 50 * random(4);
    return `chr${i < count / 2 ? 1 : 2}\t${start}\t${base + 200 + 50 * random(4)}\tt${i}\n`;
  };
  return Array.from({ length: count }, row).join('');
}
