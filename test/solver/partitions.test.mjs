import assert from 'node:assert/strict';
import { caves, noise } from '../../bench/pictures.mjs';
import { drawSvg, solveShape } from '../../core';
import { checkPartition } from '../../core/certificate/partition';
import { bitmapOf } from '../../core/formats/picture/bitmap';
import { analyse } from '../../core/request/analyse';
import { forSeeds } from '../support/families.mjs';

const cut = (rows) => analyse({ text: rows.join('\n'), extension: 'polyomino', options: { goal: 'disjoint' } });

/** Tries every rectangle whose top left corner is the first cell that is left. */
function fewest(rows) {
  const width = rows[0].length;
  const known = new Map([[0, 0]]);
  const search = (left) => {
    if (known.has(left)) return known.get(left);
    const first = 31 - Math.clz32(left & -left);
    let best = Infinity;
    for (let across = 1; (first % width) + across <= width; across++)
      for (let at = first, box = 0; at < width * rows.length; at += width) {
        box |= (2 ** across - 1) << at;
        if ((box & left) !== box) break;
        best = Math.min(best, 1 + search(left ^ box));
      }
    known.set(left, best);
    return best;
  };
  return search([...rows.join('')].reduce((all, cell, i) => all | (Number(cell === '#') << i), 0));
}

describe('cutting a shape into rectangles', () => {
  it('takes as few as a full search, with holes and cells that touch at a corner', () =>
    forSeeds(3000, (random) => {
      const rows = noise(1 + random(6), 1 + random(5), 55 + random(40), 1 + random(1e6));
      assert.equal(cut(rows).cover.rectangles.left.length, fewest(rows), rows.join('\n'));
    }));

  it('gives back every cell of a large picture once', async () => {
    for (const rows of [caves(120, 90), noise(150, 150, 90)]) {
      const { goal, size, optimal, lowerBound, rectangles } = await solveShape(rows, { goal: 'additive' });
      assert.deepEqual([goal, optimal, lowerBound, rectangles.length], ['additive', true, size, size]);
      const depth = rows.map((row) => Array.from(row, () => 0));
      for (const { x, y, width, height } of rectangles)
        for (let cell = 0; cell < width * height; cell++) depth[y + Math.floor(cell / width)][x + (cell % width)]++;
      assert.deepEqual(
        depth.map((row) => row.map((count) => '.#'[count]).join('')),
        rows,
      );
    }
    assert.match(await drawSvg('.#.\n###\n.#.\n', { goal: 'disjoint' }), /3 rectangles · 2 meeting points/);
  });

  const BAR = [0, 3, 1, 2];
  const TOP = [1, 2, 0, 1];
  const FOOT = [1, 2, 2, 3];
  const ACROSS = [
    [1, 1],
    [2, 2],
  ];
  for (const [flaw, boxes, points] of [
    [/^undefined$/, [BAR, TOP, FOOT], ACROSS],
    [/prove 2 rectangles/, [BAR, TOP, FOOT], [[1, 1]]],
    [/prove 3 rectangles/, [[0, 1, 1, 2], [1, 3, 1, 2], TOP, FOOT], ACROSS],
    [
      /shares a chord/,
      [BAR, TOP, FOOT],
      [
        [1, 1],
        [2, 1],
      ],
    ],
    [
      /shares a chord/,
      [BAR, TOP, FOOT],
      [
        [1, 1],
        [1, 2],
      ],
    ],
    [
      /not on two chords/,
      [BAR, TOP, FOOT],
      [
        [1, 1],
        [3, 2],
      ],
    ],
    [
      /outside the picture/,
      [BAR, TOP, FOOT],
      [
        [1, 1],
        [7, 1],
      ],
    ],
    [/a cell of another/, [BAR, [1, 2, 0, 2], FOOT], ACROSS],
    [/holds a gap/, [BAR, [0, 2, 0, 1], FOOT], ACROSS],
    [/in no rectangle/, [[0, 2, 1, 2], TOP, FOOT], ACROSS],
    [/not inside/, [[0, 6, 1, 2], TOP, FOOT], ACROSS],
  ])
    it(`its certificate says ${flaw} of ${JSON.stringify([boxes[0], boxes[1], points])} on a cross`, () => {
      const columns = (list, keys) =>
        Object.fromEntries(keys.map((key, i) => [key, Int32Array.from(list, (each) => each[i])]));
      const claim = [columns(boxes, ['left', 'right', 'top', 'bottom']), columns(points, ['x', 'y'])];
      assert.match(String(checkPartition(bitmapOf(cut(['.#.', '###', '.#.']).reading), ...claim)), flaw);
    });
});
