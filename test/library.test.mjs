import assert from 'node:assert/strict';
import { solve } from '../core/index';

describe('the library', () => {
  it('takes any finite numbers, and leaves its argument alone', () => {
    const family = Object.freeze([Object.freeze([0.1 + 0.2, 2]), Object.freeze([-0, 2])]);
    assert.deepEqual(solve(family).irredundant, [
      { from: 0.1 + 0.2, to: 2, witness: 0.1 + 0.2 },
      { from: 0, to: 2, witness: 0 },
    ]);
    assert.deepEqual(solve([]), { size: 0, generators: [], irredundant: [] });
  });

  it('says which argument is wrong, and why', () => {
    const WRONG = [
      ['[0..8)', TypeError, /array of \[from, to\] pairs/],
      [[0, 8], TypeError, /intervals\[0\] must be a pair/],
      [
        [
          [0, 8],
          ['1', 5],
        ],
        TypeError,
        /intervals\[1\] must be a pair/,
      ],
      [[[1, 2, 3]], TypeError, /must be a pair/],
      [[[5, 1]], RangeError, /left end is after/],
      [[[5, 5]], RangeError, /empty/],
      [[[0, NaN]], RangeError, /finite/],
      [[[0, 2 ** 53]], RangeError, /within/],
    ];
    for (const [argument, { name }, message] of WRONG) assert.throws(() => solve(argument), { name, message });
  });
});
