import assert from 'node:assert/strict';
import { drawSvg, solve, solveShape, solveText } from '../core/index';
import { cli } from './support/cli.mjs';
import { example } from './support/families.mjs';

describe('the library', () => {
  it('takes any finite numbers, and leaves its argument alone', () => {
    const family = Object.freeze([Object.freeze([0.1 + 0.2, 2]), Object.freeze([-0, 2])]);
    assert.deepEqual(solve(family).irredundant, [
      { from: 0.1 + 0.2, to: 2, witness: 0.1 + 0.2 },
      { from: 0, to: 2, witness: 0 },
    ]);
    assert.deepEqual(solve([]), { goal: 'published', size: 0, length: 0, generators: [], irredundant: [] });
  });

  it('takes a circle, weights and recipes, and ignores the index that map passes', () => {
    const family = [
      [0, 2],
      [1, 3],
      [0, 3],
    ];
    assert.deepEqual([family, family].map(solve), [solve(family), solve(family)]);
    assert.deepEqual(solve(family, { recipes: true }).recipes[2], { from: 0, to: 3, parts: [0, 1] });
    assert.deepEqual(solve([[22, 6]], { circle: 24 }).generators, [{ from: 22, to: 6 }]);
    assert.deepEqual(
      [[1, 4], [[2, 3, 2.5]]].map((weights) => solve([[0, 3]], { weights }).size),
      [4, 2.5],
    );
    assert.throws(() => solve(family, { circle: 1 }), RangeError);
    assert.throws(() => solve(family, { weights: [-1] }), RangeError);
  });

  it('gives for a text what the command line does', async () => {
    for (const fileName of ['reporting-windows.csv', 'gene-panel.bed', 'rota.intervals', 'railway.gb']) {
      const { problems, ...result } = solveText(example(fileName), { fileName, recipes: true });
      const { stdout, stderr } = cli([`examples/${fileName}`, '--json', '--recipes']);
      assert.deepEqual(result, JSON.parse(stdout));
      assert.equal(problems.length, stderr.match(/:\d+:\d+:/g)?.length ?? 0);
    }
    const fileName = 'examples/knuth.intervals';
    assert.equal(await drawSvg(example('knuth.intervals'), { fileName }), cli([fileName, '--svg', '-']).stdout);
    assert.deepEqual(
      (await solveShape(['##', '#.'])).rectangles,
      JSON.parse(cli(['-', '--json'], { input: '##\n#.' }).stdout).rectangles,
    );
  });

  it('throws a text’s errors with their places, and the options that would settle them', () => {
    const text = 'Start,End\n1/2/2031,3/4/2031';
    assert.throws(
      () => solveText(text),
      ({ name, problems: [{ line, column, options }] }) => {
        assert.deepEqual(
          [name, line, column, options.map((each) => solveText(text, each).generators[0].from)],
          ['ReadError', 2, 1, [22311, 22281]],
        );
        return true;
      },
    );
    assert.throws(() => solveText('1 2', { ends: 'ajar' }), TypeError);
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

describe('the library’s errors and pictures', () => {
  it('throws a ReadError that instanceof can test', async () => {
    const { ReadError, solveText } = await import('../core');
    assert.throws(
      () => solveText('[0..'),
      (error) => error instanceof ReadError && error.name === 'ReadError' && error.problems.length === 1,
    );
    assert.ok(!(new Error('other') instanceof ReadError));
  });

  it('draws pairs, on a circle too', async () => {
    const { drawSvg } = await import('../core');
    assert.match(await drawSvg([[0, 2], { from: 2, to: 4 }, [0, 4]]), /2 generators/);
    assert.match(await drawSvg([[3, 1]], { circle: 5 }), /circle of 5|F outside/);
  });
});
