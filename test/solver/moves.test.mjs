import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { solve, solveText } from '../../core';
import { findMoves } from '../../core/analysis/moves/search';
import { inRoot } from '../../scripts/paths.mjs';
import { cli } from '../support/cli.mjs';
import { cases, example, forSeeds, generatedText, KNUTH, textOf } from '../support/families.mjs';
import { analyse } from '../support/product.mjs';

const GOALS = ['published', 'shortest', 'additive', 'disjoint'];
const lengthOf = ({ from, to }, circle) => (circle ? (to - from + circle) % circle : to - from);

/** For each row, the least distance at which a move saves, by solving the whole family for every point. */
function tryEveryMove(rows, { within, ...options }) {
  const { circle } = options;
  const { size } = solve(rows, options);
  return rows.map((row, i) => {
    const length = lengthOf(row, circle);
    const saves = (end, change) => {
      const after = length + (end === 'to' ? change : -change);
      if (after <= 0 || after >= circle) return false;
      const value = circle ? (row[end] + change + 9 * circle) % circle : row[end] + change;
      return solve(rows.with(i, { ...row, [end]: value }), options).size < size;
    };
    for (let distance = 1; distance <= (within ?? length / 4); distance++)
      if (['from', 'to'].some((end) => saves(end, distance) || saves(end, -distance))) return distance;
    return null;
  });
}

/** The same from the search, whose rows are told by their lines. Each of its moves is solved again as a whole. */
function searched(rows, { circle, ...options }) {
  const lines = rows.map(({ from, to, track }) => `${track ? `${track},` : ''}${from},${to}\n`);
  const head = circle ? `@circle ${circle}\n` : rows[0].track ? 'track,start,end\n' : '\n';
  const { moves } = solveText(head + lines.join(''), { ...options, moves: true });
  const distances = moves.map(({ line, from, to, size }) => {
    const row = rows[line - 2];
    assert.ok(from === row.from || to === row.to);
    assert.equal(solve(rows.with(line - 2, { ...row, from, to }), { circle, goal: options.goal }).size, size);
    return Math.abs(lengthOf({ from, to }, circle) - lengthOf(row, circle));
  });
  assert.deepEqual(
    distances,
    distances.toSorted((a, b) => a - b),
  );
  return rows.map((_, i) => distances[moves.findIndex(({ line }) => line === i + 2)] ?? null);
}

describe('moves that save a generator', () => {
  for (const space of ['a line', 'tracks', 'a circle']) {
    it(`are those that trying every move finds, on ${space}`, () => {
      let found = 0;
      forSeeds(240, (random) => {
        const points = 6 + random(14);
        const circle = space === 'a circle' ? points : undefined;
        const rows = Array.from({ length: 2 + random(8) }, () => {
          const from = random(points);
          const to = from + 1 + random(random(2) ? 4 : points - 1);
          return { from, to: circle ? to % circle : to, ...(space === 'tracks' && { track: 'AB'[random(2)] }) };
        });
        const options = { circle, goal: GOALS[random(4)], within: random(4) ? 1 + random(7) : undefined };
        const expected = tryEveryMove(rows, options);
        assert.deepEqual(searched(rows, options), expected, JSON.stringify([rows, options]));
        found += expected.filter(Boolean).length;
      });
      assert.ok(found > (100 / 240) * cases(240), `only ${found} moves`);
    });
  }

  it('agree with the reference cases', function () {
    const file = inRoot('../shared/cases/moves.json');
    if (!existsSync(file)) this.skip();
    for (const { family, goal, within, least } of JSON.parse(readFileSync(file, 'utf8')))
      assert.deepEqual(
        searched(
          family.map(([from, to]) => ({ from, to })),
          { goal, within },
        ),
        least,
      );
  });

  it('are found on each circle of a file with tracks', () => {
    const ward = (name) => `${name},A,22:00,02:00\n${name},B,02:00,06:00\n${name},C,22:00,06:30\n`;
    const { moves } = solveText(`Track,Name,Start,End\n${ward('x')}${ward('y')}`, { moves: true });
    assert.deepEqual(
      moves.map(({ track, name, toName, size }) => `${track} ${name} ${toName} ${size}`),
      ['x B 06:30 5', 'x C 06:00 5', 'y B 06:30 5', 'y C 06:00 5'],
    );
  });

  it('count decimals exactly', () => {
    const { moves } = solve(
      [
        [0, 0.1],
        [0.1, 0.7],
        [0, 0.8],
      ],
      { moves: true, within: 0.1 },
    );
    assert.deepEqual(moves, [
      { from: 0.1, to: 0.8, size: 2 },
      { from: 0, to: 0.7, size: 2 },
    ]);
  });

  it('in small clusters are found before a huge cluster uses up the budget, which is then said [slow]', () => {
    const analysis = analyse(
      'intervals',
      generatedText('uniform', 30_000) +
        textOf([
          [-9, -5],
          [-5, -2],
          [-9, -1],
        ]),
    );
    const { moves, unsearched } = findMoves(analysis, 1, undefined, 100_000);
    assert.deepEqual(
      moves.filter(({ entry }) => entry >= 30_000).map(({ value }) => value),
      [-1, -2],
    );
    assert.ok(unsearched > 1000);
    assert.equal(findMoves(analyse('intervals', KNUTH), 1).unsearched, 0);
  });

  it('that were not all tried say so, and never that there is none [slow]', () => {
    const input = textOf(Array.from({ length: 4000 }, (_, i) => [i, i + 100]));
    const { stdout, stderr } = cli(['-', '--json', '--moves'], { input });
    assert.equal(JSON.parse(stdout).movesComplete, false);
    assert.match(
      stderr,
      /was found to save a generator\. The search ran out of its budget of steps, with [\d,]+ rows left/,
    );
  });

  it('are printed as the file spells its ends', () => {
    const printed = (input, ...flags) => cli(['-', '--print', 'moves', ...flags], { input }).stdout.split('\n')[1];
    assert.equal(printed('[0..3]\n[4..7]\n[0..8]\n'), '2\tend\t7\t8\t2\t2');
    assert.equal(printed('Name;Start;End\n=a;0;1,5\nb;1,5;3,5\nc;0;3,75\n'), 'b;end;3,5;3,75;2;3');
    assert.equal(printed('Name,Start,Length\na,0,4\nb,4,4\nc,0,9\n'), 'b,end,8,9,2,3');
    assert.equal(
      printed('a: 6am-2pm\nb: 2pm-9pm\nc: 6am-10pm\n', '--within', '1h')
        .split('\t')
        .slice(0, 4)
        .join(' ')
        .replaceAll(':00', ''),
      'b end 9pm 10pm',
    );
    const windows = example('reporting-windows.csv');
    assert.equal(printed(windows, '--within', '30d'), '');
    assert.equal(printed(windows, '--within', '31'), 'Storm season,end,2031-11-30,2031-12-31,6,12');
    assert.deepEqual(JSON.parse(cli(['-', '--json', '--moves'], { input: KNUTH }).stdout).moves[0], {
      from: 0,
      to: 7,
      line: 1,
      size: 4,
    });
  });

  it('are refused with the reason', () => {
    const refusals = [
      ['[0..4)\n@weight 1 = 2\n', [], /With weights/],
      ['##\n#.\n', [], /A shape has no ends/],
      ['06:00-14:00\n', ['--within', '2'], /with its unit/],
      [KNUTH, ['--within', '2h'], /plain numbers/],
      [KNUTH, ['--within', '0'], /more than 0/],
    ];
    for (const [input, flags, reason] of refusals) {
      const { status, stdout, stderr } = cli(['-', '--print', 'moves', ...flags], { input });
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, reason);
    }
    assert.match(cli(['-', '--json', '--moves'], { input: `${KNUTH}@answer generators\n` }).stderr, /is an exercise/);
    assert.match(cli(['-', '--within', '2'], { input: KNUTH }).stderr, /--within goes with/);
    assert.throws(() => solve([[0, 4]], { moves: true, weights: [2] }), /With weights/);
  });
});
