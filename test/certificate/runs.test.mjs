import assert from 'node:assert/strict';
import { checkAdditive } from '../../core/certificate/additive';
import { checkDisjoint } from '../../core/certificate/disjoint';

const spans = (list) => ({ left: Int32Array.from(list, ([a]) => a), right: Int32Array.from(list, ([, b]) => b) });

/** `runs` has the first and the last generator of each interval. */
function flawIn(check, { ends, family, generators, runs, counts, members = [], ring = [0, 0], isCircle = false }) {
  const { left: first, right: last } = spans(runs);
  const claim = { generators: spans(generators), first, last, ring, members: Int32Array.from(members) };
  return check({ ...spans(family), coordinates: new Float64Array(ends) }, claim, Int32Array.from(counts), isCircle);
}

const LINE = {
  ends: 3,
  family: [
    [0, 1],
    [1, 2],
    [0, 2],
  ],
  generators: [
    [0, 1],
    [1, 2],
  ],
  runs: [
    [0, 0],
    [1, 1],
    [0, 1],
  ],
  counts: [2, 2],
  members: [0, 1],
};
const RING = {
  ends: 3,
  isCircle: true,
  family: [
    [0, 2],
    [2, 4],
    [1, 3],
  ],
  generators: [
    [0, 1],
    [1, 2],
    [2, 3],
  ],
  runs: [
    [0, 1],
    [2, 0],
    [1, 2],
  ],
  ring: [0, 3],
  counts: [2, 2, 2],
  members: [0, 1, 2],
};
const EACH_ALONE = {
  runs: [
    [0, 0],
    [1, 1],
    [2, 2],
  ],
  counts: [1, 1, 1],
  members: [0, 1, 2],
};

describe('the certificates of the goals that can be added up', () => {
  for (const check of [checkAdditive, checkDisjoint]) {
    it(`${check.name} takes a right claim, and refuses one whose runs or counts are wrong`, () => {
      assert.deepEqual([flawIn(check, LINE), flawIn(check, RING)], [undefined, undefined]);
      for (const [claim, flaw] of [
        [
          {
            ...LINE,
            generators: [
              [0, 1],
              [1, 3],
            ],
          },
          /generator 2 is not an interval/,
        ],
        [
          {
            ...LINE,
            generators: [
              [0, 1],
              [1, 1],
            ],
          },
          /generator 2 is not an interval/,
        ],
        [
          {
            ...RING,
            generators: [
              [0, 1],
              [1, 2],
              [2, 5],
            ],
          },
          /generator 3 is not an interval/,
        ],
        [
          {
            ...LINE,
            runs: [
              [0, 0],
              [1, 1],
              [0, 0],
            ],
          },
          /interval 3 is not its run/,
        ],
        [
          {
            ...LINE,
            runs: [
              [1, 1],
              [1, 1],
              [0, 1],
            ],
          },
          /interval 1 is not its run/,
        ],
        [
          {
            ...LINE,
            runs: [
              [0, 0],
              [1, 1],
              [0, 9],
            ],
          },
          /interval 3 is not its run/,
        ],
        [
          {
            ...LINE,
            ends: 4,
            family: [
              [0, 1],
              [2, 3],
              [0, 2],
            ],
            generators: [
              [0, 1],
              [2, 3],
            ],
          },
          /interval 3 is not its run/,
        ],
        [
          {
            ...RING,
            ring: [1, 3],
            runs: [
              [0, 1],
              [2, 1],
              [1, 2],
            ],
          },
          /interval 2 is not its run/,
        ],
        [{ ...LINE, counts: [2, 1] }, /wrong count/],
        [{ ...RING, counts: [1, 2, 2] }, /wrong count/],
      ])
        assert.match(flawIn(check, claim) ?? 'none', flaw);
    });
  }

  it('disjoint generators may not overlap, go unused, or be cut in vain', () => {
    for (const [claim, flaw] of [
      [
        {
          ends: 4,
          family: [
            [0, 2],
            [1, 3],
          ],
          generators: [
            [0, 2],
            [1, 3],
          ],
          runs: [
            [0, 0],
            [1, 1],
          ],
          counts: [1, 1],
        },
        /overlaps/,
      ],
      [
        {
          ends: 4,
          isCircle: true,
          family: [
            [0, 2],
            [3, 5],
          ],
          generators: [
            [0, 2],
            [3, 5],
          ],
          runs: [
            [0, 0],
            [1, 1],
          ],
          counts: [1, 1],
        },
        /2 overlaps/,
      ],
      [
        {
          ends: 4,
          family: [
            [0, 1],
            [2, 3],
          ],
          generators: [
            [0, 1],
            [1, 2],
            [2, 3],
          ],
          runs: [
            [0, 0],
            [2, 2],
          ],
          counts: [1, 0, 1],
        },
        /not used/,
      ],
      [
        {
          ends: 3,
          family: [[0, 2]],
          generators: [
            [0, 1],
            [1, 2],
          ],
          runs: [[0, 1]],
          counts: [1, 1],
        },
        /cut where no interval ends/,
      ],
    ])
      assert.match(flawIn(checkDisjoint, claim) ?? 'none', flaw);
  });

  it('the subfamily of additive generators is as large as they are, and has no needless cycle', () => {
    const both = [
      [0, 1],
      [1, 2],
      [0, 1],
    ];
    for (const [claim, flaw] of [
      [{ ...LINE, members: [0] }, /2 generators and 1 chosen/],
      [{ ...LINE, members: [1, 1] }, /not different ones/],
      [{ ...LINE, members: [1, 3] }, /not different ones/],
      [{ ...LINE, ...EACH_ALONE, generators: LINE.family }, /does not wind/],
      [{ ...LINE, ...EACH_ALONE, family: both, generators: both }, /does not wind/],
      [{ ...EACH_ALONE, ends: 2, isCircle: true, family: both, generators: both }, /two cycles/],
    ])
      assert.match(flawIn(checkAdditive, claim) ?? 'none', flaw);
  });
});
