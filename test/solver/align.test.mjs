import assert from 'node:assert/strict';
import { solve } from '../../core';
import { checkedMovement } from '../../core/analysis/align';
import { alignment, bestAlignment } from '../support/aligning.mjs';
import { forSeeds } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';

function randomFamily(random, points, circle) {
  return Array.from({ length: 1 + random(5) }, () => {
    const from = random(points);
    const to = from + 1 + random(points - 1);
    return [from, circle ? to % points : to];
  });
}

describe('aligning', () => {
  for (const isCircle of [false, true])
    it(`on a ${isCircle ? 'circle' : 'line'} is as good as any set of anchors, and never needs more generators`, () =>
      forSeeds(1500, (random) => {
        const points = 6 + random(40);
        const circle = isCircle ? points : undefined;
        const [family, within] = [randomFamily(random, points, circle), 1 + random(8)];
        assert.deepEqual(alignment(family, within, circle), bestAlignment(family, within, circle));
        for (const goal of ['published', 'additive', 'disjoint'])
          assert.ok(solve(family, { circle, goal, align: within }).size <= solve(family, { circle, goal }).size);
      }));

  it('keeps tracks apart, and allows a decimal move of exactly the amount', () => {
    const rows = [
      { from: 0.1, to: 5, track: 'a' },
      { from: 0.4, to: 5, track: 'a' },
      { from: 0.2, to: 5, track: 'b' },
    ];
    const { size, aligned } = solve(rows, { align: 0.3 });
    assert.deepEqual([size, aligned.map(({ track }) => track)], [2, ['a']]);
  });

  it('is checked: an end that has gone too far, or a lost row, is no result', () => {
    const list = (from, to) => ({ from: Float64Array.from(from), to: Float64Array.from(to) });
    assert.deepEqual(checkedMovement(list([0], [9]), list([23], [9]), 1, 24), { moved: 1, furthest: 1 });
    assert.throws(() => checkedMovement(list([0], [9]), list([0], [11]), 1), /further than allowed/);
    assert.throws(() => checkedMovement(list([0], [9]), list([], []), 1), /number of rows/);
  });

  it('says what it moved, and writes the input in its own spelling', async () => {
    const text = 'Name;In;Out\na;06:00;14:00\nb;06:04;14:00\nc;06:00;13:58\n';
    const run = (...flags) => runInProcess(['a.csv', '--align', '5min', ...flags], text);
    const { stdout, stderr } = await run('--print', 'aligned');
    assert.equal(stdout, 'Name;In;Out\na;06:00;14:00\nb;06:00;14:00\nc;06:00;14:00\n');
    assert.match(stderr, /2 ends moved, by at most 4 min: 1 generator in place of 2/);
    const [{ line, name, from, to, oldFrom, oldTo }] = JSON.parse((await run('--json')).stdout).aligned;
    assert.deepEqual([line, name, from, to, oldFrom, oldTo], [3, 'b', 21_600, 50_400, 21_840, 50_400]);
  });

  for (const [name, text, reason] of [
    ['a.intervals', '@weight 1 = 2\n[0..4)\n', /Weights belong to points/],
    ['a.polyomino', '##\n#.\n', /A shape has no ends/],
    ['a.intervals', '[0..4)\n@answer generators\n', /is an exercise, so it is marked/],
    ['a.intervals', '06:00-14:00\n', /with its unit/],
  ])
    it(`is refused with ${reason}`, async () => {
      const { status, stdout, stderr } = await runInProcess([name, '--align', '2'], text);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, reason);
    });
});
