import assert from 'node:assert/strict';
import { checkLowerBound } from '../../core/certificate/weighted-cells';
import { assertJudges, bitmapOf, range } from '../support/claims.mjs';

const cellsOf = (list) => ({
  x: list.map(([x]) => x),
  y: list.map(([, y]) => y),
  weight: list.map(([, , weight]) => weight),
});

describe('the check of a lower bound for a shape', () => {
  const RING = bitmapOf(['###', '#.#', '###']);
  const CORNERS = [
    [0, 0, 0.5],
    [2, 0, 0.5],
    [0, 2, 0.5],
    [2, 2, 0.5],
  ];

  it('accepts a true fractional proof, and whole witnesses', () => {
    assert.equal(checkLowerBound(RING, cellsOf(CORNERS), 2), undefined);
    assert.equal(checkLowerBound(RING, { x: [1, 0, 2, 1], y: [0, 1, 1, 2] }, 4), undefined);
  });

  const FALSE = {
    'a total of only the bound less one': [CORNERS, 3, /too little/],
    'a rectangle that holds a grain too much': [[...CORNERS, [1, 2, 2 ** -20]], 3, /more than 1/],
    'a cell that is listed twice': [[...CORNERS, CORNERS[0]], 3, /more than 1/],
    'weight on a gap': [[...CORNERS, [1, 1, 1]], 3, /witness 5 is not a cell/],
    'weight outside the picture': [[...CORNERS, [3, 0, 1]], 3, /witness 5 is not a cell/],
    'a negative weight that hides an excess': [
      [
        [0, 0, 2],
        [1, 0, -1],
        [0, 1, -1],
      ],
      1,
      /witness 2 has no exact, positive/,
    ],
    'a weight of nothing': [[...CORNERS, [1, 0, 0]], 2, /no exact, positive/],
    'a weight that sums would round': [[[0, 0, 1 / 3]], 1, /no exact, positive/],
    'a weight that is not a number': [[[0, 0, NaN]], 1, /no exact, positive/],
  };
  for (const [name, [cells, bound, flaw]] of Object.entries(FALSE))
    it(`rejects ${name}`, () => assert.match(checkLowerBound(RING, cellsOf(cells), bound), flaw));

  it('agrees with trying every rectangle', () => {
    assertJudges(8000, (random) => {
      const rows = range(0, 4).map(() =>
        range(0, 2 + random(4))
          .map(() => '###.'[random(4)])
          .join(''),
      );
      const all = rows.flatMap((row, y) => [...row].flatMap((cell, x) => (cell === '#' ? [[x, y]] : [])));
      const cells = all.filter(() => random(4) === 0).map((cell) => [...cell, (1 + random(4)) / 4]);
      const total = (list) => list.reduce((sum, [, , weight]) => sum + weight, 0);
      const isHeavy = ([x0, y0], [x1, y1]) => {
        const holds = ([x, y]) => x0 <= x && x <= x1 && y0 <= y && y <= y1;
        return all.filter(holds).length === (x1 - x0 + 1) * (y1 - y0 + 1) && total(cells.filter(holds)) > 1;
      };
      const bound = random(4);
      const flaw =
        total(cells) <= bound - 1
          ? 'the witnesses weigh too little'
          : all.some((corner) => all.some((far) => isHeavy(corner, far))) &&
            'a rectangle holds more than 1 of the weight';
      return [checkLowerBound(bitmapOf(rows), cellsOf(cells), bound), flaw];
    });
  });
});
