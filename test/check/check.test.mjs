import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkGenerators, checkIrredundant, solve } from '../../core/index';
import { cli, useScratch } from '../support/cli.mjs';
import { generates, liesIn, pointsOf, unmadePoints, worthOf } from '../support/definitions.mjs';
import { circles, example, familyOf, forAll, KNUTH, weightsOf } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';

const KINDS = {
  lines: familyOf(8, 8, 1).map((family) => [family, {}]),
  'lines with weights': fc
    .tuple(familyOf(7, 7, 1), weightsOf(8, fc.nat(3)))
    .map(([family, weights]) => [family, { weights }]),
  circles: circles(7, 7).map(([circle, family]) => [family, { circle }]),
  'circles with weights': circles(6, 6).map(([circle, family, weights]) => [family, { circle, weights }]),
};
const picks = fc.array(fc.nat(100), { minLength: 40, maxLength: 40 });

describe('an answer of one’s own', () => {
  for (const [kind, problems] of Object.entries(KINDS)) {
    it(`on ${kind}: generators are judged as the definition has it`, () => {
      const seen = new Set();
      const check = ([family, options], dice) => {
        const { size, generators } = solve(family, { ...options, shortest: dice[0] % 2 === 0 });
        const answer = [
          ...generators.map(({ from, to, copies }) => [from, to, copies ?? 1]).filter((_, i) => dice[1 + i] > 8),
          ...family.filter((_, i) => dice[20 + i] < 12),
          ...(dice[39] < 20 ? [[0, 1]] : []),
        ];
        const verdict = checkGenerators(family, answer, options);
        const holds = generates(family, answer, options);
        const count = answer.reduce((sum, [, , copies = 1]) => sum + copies, 0);
        assert.deepEqual([verdict.holds, verdict.optimal, verdict.size], [holds, holds && count === size, count]);
        seen.add(`${verdict.holds} ${verdict.optimal}`);
        const { interval, point } = verdict.reason ?? {};
        if (!holds) return assert.ok(unmadePoints([interval.from, interval.to], answer, options).includes(point));

        const kept = [...answer];
        for (const { from, to } of verdict.unneeded.toReversed())
          kept.splice(
            kept.findLastIndex(([a, b]) => a === from && b % (options.circle ?? Infinity) === to),
            1,
          );
        const isDistinct =
          new Set(answer.map(([a, b]) => `${a} ${b % (options.circle ?? Infinity)}`)).size === answer.length;
        if (options.weights && !isDistinct) return;
        assert.ok(generates(family, kept, options));
        for (const i of kept.keys()) assert.ok(!generates(family, kept.toSpliced(i, 1), options));
      };
      forAll([problems, picks], check, 1000);
      assert.equal(seen.size, 3);
    });

    it(`on ${kind}: a subfamily is judged as the definition has it`, () => {
      const seen = new Set();
      const check = ([family, options], dice) => {
        const subfamily = family.filter((_, i) => dice[i] < 75);
        const verdict = checkIrredundant(family, subfamily, options);
        const worth = worthOf(subfamily, options);
        assert.deepEqual([verdict.holds, verdict.optimal], [worth >= 0, worth === solve(family, options).size]);
        seen.add(`${verdict.holds} ${verdict.optimal}`);
        if (verdict.holds) return assert.equal(verdict.size, worth);

        const { circle } = options;
        const { from, to, turns = 0 } = verdict.reason.interval;
        const end = circle ? from + pointsOf([from, to], circle).length + turns * circle : to;
        const unrolled = subfamily.flatMap(([a, b]) =>
          circle ? [0, 1, 2, 3, 4, 5, 6].map((turn) => [a + turn * circle, b + turn * circle]) : [[a, b]],
        );
        const inside = unrolled.filter((each) => liesIn(each, [from, end]));
        assert.ok(
          from < end && pointsOf([from, end]).every((x) => inside.filter(([a, b]) => a <= x && x < b).length >= 2),
        );
      };
      forAll([problems, picks], check, 1000);
      assert.equal(seen.size, 3);
    });
  }
});

describe('the command line’s check', () => {
  const scratch = useScratch();
  const check = (what, [name, family], [answerName, answer], ...more) =>
    cli([scratch(name, family), `--check-${what}`, scratch(`answer-${answerName}`, answer), ...more]);
  const knuth = ['k.intervals', KNUTH];

  it('has a status for each verdict, gives the reason, and never the answer', () => {
    for (const [what, answer, status, message] of [
      [
        'generators',
        '[1..5) [2..6) [0..7) [3..8) [8..9)',
        0,
        'Every interval is made with 5 generators, and no fewer will do.',
      ],
      ['generators', KNUTH, 5, 'Every interval is made with 6 generators, but fewer will do.'],
      [
        'generators',
        '[0..7) [0..8) [7..12)',
        4,
        '[1..6) on line 3 is not made: no generator inside it holds the point 1. No interval needs [7..12).',
      ],
      [
        'irredundant',
        KNUTH.replace('[2..9)', ''),
        0,
        'The subfamily of 5 intervals is irredundant, and none is larger.',
      ],
      ['irredundant', '[0..8)', 5, 'The subfamily of 1 interval is irredundant, but there is a larger one.'],
      ['irredundant', '[0..8) [0..3)', 4, '[0..3) is not in the family.'],
      [
        'irredundant',
        KNUTH,
        4,
        'The subfamily is redundant: its intervals inside [1..9) cover every point of that range at least twice.',
      ],
    ]) {
      const { status: found, stdout } = check(what, knuth, ['a.intervals', answer]);
      assert.deepEqual([found, stdout], [status, `${message}\n`]);
    }
    assert.deepEqual(JSON.parse(check('generators', knuth, ['a.json', '[[0,7]]'], '--json').stdout).reason, {
      kind: 'not-made',
      interval: { from: 0, to: 8, line: 1 },
      point: 7,
    });
  });

  it('accepts what it prints itself, for every kind of family [slow]', async () => {
    const files = [
      'knuth.intervals',
      'rota.intervals',
      'staffing.intervals',
      'gene-panel.bed',
      'ward-week.csv',
      'reporting-windows.csv',
      'railway.gb',
    ];
    for (const [name, text, ...flags] of [
      ...files.map((file) => [file, example(file)]),
      ['w.csv', '@circle 12\n@weight [1..3) = 2.5\nTrack,Start,End\na,10,4\na,1,6\nb,0,5\n'],
      ['c.csv', 'p,q,r\n1,5,9\n2,6,8\n', '--columns', 'start=q,end=r', '--ends', 'closed'],
      ['d.csv', 'Start,End\n1/2/2031,3/4/2031\n', '--dates', 'month-first'],
    ]) {
      for (const what of ['generators', 'irredundant']) {
        const { stdout } = await runInProcess([name, '--print', what, '--shortest', ...flags], text);
        const { status, stdout: said, stderr } = check(what, [name, text], [name, stdout], ...flags);
        assert.equal(status, 0, `${name} ${what}: ${said}${stderr}`);
      }
    }
  });

  it('reads an answer in another format as that format means it', () => {
    const bed = ['t.bed', 'chr1\t100\t200\nchr2\t0\t50\n'];
    assert.equal(check('irredundant', bed, ['a.txt', 'chr2:1-50\nchr1:101-200\n']).status, 0);
    assert.equal(check('irredundant', bed, ['a.txt', 'chr2:1-50\nchr1:100-199\n']).status, 4);
    for (const [first, second] of [
      ['2031-03-03', '2031-03-04'],
      ['Mon', 'Tue'],
    ]) {
      const day = `Day,In,Out\n${first},06:00,14:00\n`;
      assert.equal(check('irredundant', ['r.csv', `${day}${second},06:00,14:00\n`], ['a.csv', day]).status, 5);
    }
    assert.equal(check('generators', ['c.intervals', '@circle 12\n[10..2)'], ['a.json', '[[10, 2]]']).status, 0);
    assert.equal(check('generators', ['w.intervals', '@weight 1 = 2\n[0..3)'], ['a.txt', '2×[0..3)']).status, 0);
    assert.equal(check('generators', ['w.intervals', '@weight 1 = 2\n[0..3)'], ['a.txt', '[0..3)\n[1..2)']).status, 0);
  });

  it('refuses an answer that cannot be read or compared, and a call that asks for more', () => {
    for (const [family, answer, status, cause, ...more] of [
      [knuth, '[1..x)', 3, /answer-a.intervals:1:5/],
      [knuth, '06:00-07:00', 3, /The family has numbers, and the answer has/],
      [knuth, 'chr1:1-5', 3, /the family has none/],
      [knuth, '@circle 5\n[4..1)', 3, /circle/],
      [['t.bed', 'chr1\t1\t2\nchr2\t1\t2\n'], '[1..2)', 3, /line 1 of the answer names none/],
      [['s.polyomino', '##'], '[1..2)', 2, /family of intervals/],
      [knuth, '[1..2)', 2, /--json alone/, '--print', 'generators'],
    ]) {
      const { status: found, stderr, stdout } = check('generators', family, ['a.intervals', answer], ...more);
      assert.deepEqual([found, stdout], [status, '']);
      assert.match(stderr, cause);
    }
  });
});
