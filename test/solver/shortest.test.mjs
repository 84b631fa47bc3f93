import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { seeded } from '../../bench/families.mjs';
import { inRoot } from '../../scripts/paths.mjs';
import { generates as makesAll, pointsOf, range } from '../support/definitions.mjs';
import { byRight, cases, circles, endsOf, example, familyOf, forAll, weightsOf } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';
import { analyse, optimiser } from '../support/product.mjs';

// As built, since only the build has the optimiser inside it.
const { solve, solveAsync, solveText, solveTextAsync } = createRequire(import.meta.url)('irredundant-intervals');

/** The least cost of `size` generators, by an integer program straight from the definition, on every single point. */
function leastCost(family, size, { circle, weights = [] }, costOf = (points) => points.length) {
  const arcs = new Map();
  const rows = family.flatMap((interval) => {
    const points = pointsOf(interval, circle);
    return points.map((x, at) => {
      const names = range(at + 1).flatMap((first) =>
        range(points.length - at).map((more) => {
          const name = `z${points[first]}_${at + more + 1 - first}`;
          arcs.set(name, points.slice(first, at + more + 1));
          return name;
        }),
      );
      return `${names.join(' + ')} >= ${weights[x] ?? 1}`;
    });
  });
  if (size === 0) return 0;
  const names = [...arcs.keys()];
  const objective = names.map((name) => `${costOf(arcs.get(name))} ${name}`).join(' + ');
  const text = [
    'Minimize',
    objective,
    'Subject To',
    ...rows,
    `${names.join(' + ')} = ${size}`,
    'General',
    ...names,
    'End',
  ];
  const { Status, ObjectiveValue } = optimiser.solve(text.join('\n'), { output_flag: false, mip_rel_gap: 0 });
  assert.equal(Status, 'Optimal');
  return Math.round(ObjectiveValue);
}

const generates = (family, generators, options) =>
  makesAll(
    family,
    generators.map(({ from, to, copies }) => [from, to, copies]),
    options,
  );

const KINDS = {
  lines: familyOf(14, 14).map((family) => [family, {}]),
  'lines with weights': fc
    .tuple(familyOf(12, 10), weightsOf(12, fc.nat(3)))
    .map(([family, weights]) => [family, { weights }]),
  'lines with few weights': fc
    .tuple(familyOf(20, 6), fc.nat(19), fc.nat(3))
    .map(([family, x, weight]) => [family, { weights: Array(20).fill(2).with(x, weight) }]),
  circles: circles(12, 12).map(([circle, family]) => [family, { circle }]),
  'circles with weights': circles(9, 8).map(([circle, family, weights]) => [family, { circle, weights }]),
};

describe('the shortest generators', () => {
  for (const [kind, problems] of Object.entries(KINDS)) {
    it(`of ${kind} are as few, and as short as an integer program’s, in any order of the lines`, async () => {
      const check = async ([family, options]) => {
        const published = solve(family, options);
        const result = await solveAsync(family, { ...options, shortest: true, recipes: true });
        assert.deepEqual(
          [result.size, result.irredundant, result.shortest],
          [published.size, published.irredundant, true],
        );
        assert.ok(generates(family, result.generators, options));
        assert.equal(result.length, leastCost(family, result.size, options));
        assert.deepEqual(
          (await solveAsync(family.toReversed(), { ...options, shortest: true })).generators,
          result.generators,
        );
      };
      await fc.assert(fc.asyncProperty(problems, check), { seed: 1996, numRuns: cases(120) });
    });

    it(`of ${kind} are shrunk without the optimiser, and called shortest only if they are`, () => {
      const check = ([family, options]) => {
        const { generators, shortest, length, size } = solve(family, { ...options, shortest: true });
        if (shortest) return assert.equal(length, leastCost(family, size, options));
        for (const [i, { from, to, copies = 1 }] of generators.entries()) {
          if (pointsOf([from, to], options.circle).length === 1) continue;
          const others = generators.with(i, { from, to, copies: copies - 1 });
          for (const shorter of [
            { from: from + 1, to },
            { from, to: to - 1 },
          ])
            assert.ok(!generates(family, [...others, shorter], options));
        }
      };
      forAll([problems], check, 100);
    });
  }

  it('on a line cover each point as few times as any minimum family can', () => {
    const check = (family) => {
      const { generators, size } = solve(family, { shortest: true });
      for (const x of range(10)) {
        const fewest = leastCost(family, size, {}, (points) => Number(points.includes(x)));
        assert.equal(generators.filter(({ from, to }) => from <= x && x < to).length, fewest);
      }
    };
    forAll([familyOf(10, 12, 1)], check, 40);
  });

  it('on a line are proved, and mirror, at larger sizes too', () => {
    const mirrored = (family) => family.map(([a, b]) => [0 - b, 0 - a]);
    forAll(
      [fc.oneof(familyOf(12, 30), familyOf(60, 200), familyOf(400, 300))],
      (family) => {
        const [own, image] = [family, mirrored(family)].map((each) => solve(each, { shortest: true }));
        assert.deepEqual([own.shortest, endsOf(image.generators)], [true, byRight(mirrored(endsOf(own.generators)))]);
      },
      1000,
    );
  });

  it('may end where only the weight changes', () => {
    const { generators, length, shortest } = solve([[0, 10]], { weights: [[3, 4, 2]], shortest: true });
    assert.deepEqual(
      [endsOf(generators), length, shortest],
      [
        [
          [3, 4],
          [0, 10],
        ],
        11,
        true,
      ],
    );
  });

  it('have the lengths of the reference cases, where those are beside the project', async function () {
    const file = inRoot('../shared/cases/shortest.json');
    if (!existsSync(file)) this.skip();
    for (const { family, circle, weights, size, length, longest } of JSON.parse(readFileSync(file, 'utf8'))) {
      const result = await solveAsync(family, { circle, weights, shortest: true });
      assert.deepEqual([result.size, result.length, result.shortest], [size, length, true]);
      if (longest) assert.equal(solve(family).length, longest);
    }
  });

  it('are found on each track, whether it is a line or a circle', async () => {
    for (const directives of ['', '@circle 12\n', '@weight [3..5) = 2\n', '@circle 12\n@weight [3..5) = 0.5\n']) {
      const random = seeded(7);
      const row = () => [random(11)].map((a) => `${a},${a + 1 + random(11 - a)}`)[0];
      const tracks = ['a', 'b', 'c'].map((track) => range(9).map(() => `${track},${row()}\n`));
      const solved = (rows) => solveTextAsync(`${directives}Track,Start,End\n${rows.join('')}`, { shortest: true });
      const whole = await solved(range(9).flatMap((i) => tracks.map((rows) => rows[i])));
      const parts = await Promise.all(tracks.map(solved));
      assert.deepEqual([whole.shortest, whole.generators], [true, parts.flatMap(({ generators }) => generators)]);
    }
  });

  it('have an exact length, with copies counted', () => {
    assert.equal(solveText('[0.1..0.3) [0.4..0.5)').length, 0.3);
    assert.equal(solveText('@weight [0..3) = 0.1\n[0..3)').length, 0.3);
    assert.equal(solveText('[-9007199254740991..9007199254740990)').exactLength, '18014398509481981');
    assert.equal('shortest' in solveText('[0..3)'), false);
  });

  it('past the budget are said not to be proved', async () => {
    const random = seeded(3);
    const arcs = range(400).map(() => [random(400)].map((a) => `[${a}..${a + 100 + random(200)})\n`));
    const text = `@circle 400\n${arcs.join('')}`;
    const { stdout, stderr, status } = await runInProcess(['a.intervals', '--shortest', '--json'], text);
    const { shortest, length } = JSON.parse(stdout);
    assert.deepEqual([status, shortest, length < solveText(text).length], [0, false, true]);
    assert.match(stderr, /Shortest found: [\d,]+ instead of [\d,]+\. That is not proved/);
  });

  it('are what the command line prints and draws, and an error for a shape', async () => {
    const run = (name, ...more) => runInProcess([name, '--shortest', ...more], example(name));
    const { stdout } = await run('knuth.intervals', '--print', 'generators');
    assert.deepEqual(stdout.match(/\[.*\)/g), ['[1..5)', '[2..6)', '[0..7)', '[3..8)', '[8..9)']);
    assert.match((await run('rota.intervals', '--svg', '-')).stdout, /Shortest: 30 h instead of 54 h/);
    assert.match((await run('reporting-windows.csv', '--svg', '-')).stdout, /Shortest: 885 days instead of 1,068 days/);
    const { status, stderr } = await run('mask.polyomino');
    assert.deepEqual([status, /no shortest generators/.test(stderr)], [2, true]);
  });
});

describe('circles on several tracks', () => {
  it('mark the duplicates and unions on their own rows', () => {
    const text = 'Track,Start,End\na,22:00,02:00\nb,22:00,06:00\na,02:00,06:00\nb,22:00,06:00\na,22:00,06:00\n';
    assert.deepEqual([...analyse('csv', text).solution.redundancy], [0, 0, 0, 1, 2]);
  });
});
