import assert from 'node:assert/strict';
import { seeded } from '../../bench/families.mjs';
import { cases } from './families.mjs';

export const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

export const columns = (family) => ({
  left: Int32Array.from(family, ([a]) => a),
  right: Int32Array.from(family, ([, b]) => b),
});

/** From [left, right, top, bottom]. */
export const rectanglesOf = (boxes) =>
  Object.fromEntries(
    ['left', 'right', 'top', 'bottom'].map((side, i) => [side, Int32Array.from(boxes, (box) => box[i])]),
  );

/** Like a picture in a text, it has other characters beyond the ends of its rows. */
export const bitmapOf = (rows) => ({
  height: rows.length,
  width: (y) => rows[y].length,
  has: (x, y) => (rows[y]?.[x] ?? '#') === '#',
});

/** `trial` gives a checker's verdict on a random claim, and the right one. Some claims must be true, and some false. */
export function assertJudges(runs, trial) {
  const verdicts = new Set();
  for (let seed = 0; seed < cases(runs); seed++) {
    const [found, expected] = trial(seeded(seed));
    assert.equal(found, expected || undefined, `seed ${seed}: ${found}, not ${expected}`);
    verdicts.add(found === undefined);
  }
  assert.equal(verdicts.size, 2);
}
