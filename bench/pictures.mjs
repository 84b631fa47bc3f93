import { seeded } from './families.mjs';

export const draw = (width, height, has) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => (has(x, y) ? '#' : '.')).join(''));

export function ring(side) {
  const middle = (side - 1) / 2;
  const distance = (x, y) => Math.hypot(x - middle, y - middle) / side;
  return draw(side, side, (x, y) => distance(x, y) < 0.49 && distance(x, y) > 0.22);
}

export function noise(width, height, percent, seed = 1) {
  const random = seeded(seed);
  return draw(width, height, () => random(100) < percent);
}

/** Noise, smoothed by letting each cell go with most of its neighbours. */
export function caves(width, height, seed = 1) {
  let rows = noise(width, height, 54, seed);
  const around = (x, y) => [-1, 0, 1].flatMap((dy) => [-1, 0, 1].filter((dx) => rows[y + dy]?.[x + dx] === '#')).length;
  for (let round = 0; round < 4; round++) rows = draw(width, height, (x, y) => around(x, y) >= 5);
  return rows;
}

/** Like a line of bold letters: bowls, upright stems and slanted strokes, joined in many ways. */
export function lettering(letters, height) {
  const random = seeded(5);
  const width = Math.round(0.75 * height);
  const STROKES = [
    (u, v) => Math.abs(Math.hypot(u - 0.5, 1.3 * (v - 0.62)) - 0.33) < 0.12,
    (u, v) => Math.abs(Math.hypot(u - 0.5, 1.6 * (v - 0.28)) - 0.28) < 0.11,
    (u, v) => u > 0.06 && u < 0.28 && v > 0.04,
    (u, v) => Math.abs(u - 0.15 - 0.7 * v) < 0.13,
    (u, v) => Math.abs(u - 0.85 + 0.7 * v) < 0.13,
  ];
  const chosen = Array.from({ length: letters }, () => [random(2), random(5), random(5)]);
  return draw(letters * (width + 1), height, (x, y) => {
    const u = (x % (width + 1)) / width;
    return u < 1 && chosen[Math.floor(x / (width + 1))].some((stroke) => STROKES[stroke](u, y / height));
  });
}
