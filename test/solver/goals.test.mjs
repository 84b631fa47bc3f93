import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { checkGenerators, solve, solveText } from '../../core';
import { inRoot } from '../../scripts/paths.mjs';
import { endsOf, example, forSeeds } from '../support/families.mjs';

const pointsOf = ([from, to], circle) => {
  const length = circle ? (to - from + circle) % circle : to - from;
  return Array.from({ length }, (_, i) => 1 << (circle ? (from + i) % circle : from + i)).reduce(
    (all, bit) => all | bit,
  );
};
const lengthOf = (points) => points.toString(2).replaceAll('0', '').length;

/** From the definitions: tries every set of intervals, smallest sets first. Each interval is the bit set of its points. */
function search(family, size, circle, isDisjoint) {
  const all = [];
  for (let from = 0; from < size; from++)
    for (let to = from + 1; to < (circle ? from + size : size + 1); to++) all.push(pointsOf([from, to], circle));
  const wanted = family.map((ends) => pointsOf(ends, circle));
  const useful = all.filter((piece) => wanted.some((whole) => (piece & whole) === piece));
  const isTiled = (rest, set) =>
    rest === 0 || set.some((piece) => piece & rest & -rest && (piece & rest) === piece && isTiled(rest ^ piece, set));
  const shortest = (set, next, count) => {
    if (set.length === count)
      return wanted.every((whole) => isTiled(whole, set))
        ? set.reduce((sum, piece) => sum + lengthOf(piece), 0)
        : Infinity;
    let least = Infinity;
    for (let i = next; i < useful.length; i++)
      if (!isDisjoint || set.every((piece) => !(piece & useful[i])))
        least = Math.min(least, shortest([...set, useful[i]], i + 1, count));
    return least;
  };
  for (let count = 1; ; count++) {
    const length = shortest([], 0, count);
    if (length < Infinity) return { size: count, length };
  }
}

function randomFamily(random, size, circle, count) {
  return Array.from({ length: count }, () => {
    const from = random(size);
    return [from, circle ? (from + 1 + random(size - 1)) % size : from + 1 + random(size - from)];
  });
}

describe('the goals that can be added up', () => {
  for (const goal of ['additive', 'disjoint']) {
    for (const isCircle of [false, true]) {
      it(`${goal} generators on a ${isCircle ? 'circle' : 'line'} are the fewest and the shortest that a search finds`, () =>
        forSeeds(250, (random) => {
          const size = 3 + random(isCircle ? 3 : 4);
          const circle = isCircle ? size : undefined;
          const family = randomFamily(random, size, circle, 1 + random(6));
          const result = solve(family, { goal, circle });
          assert.deepEqual(
            { size: result.size, length: result.length },
            search(family, size, circle, goal === 'disjoint'),
            JSON.stringify(family),
          );
        }));
    }

    it(`each ${goal} recipe tiles its interval, and each count is the number of recipes, on tracks too`, () =>
      forSeeds(1500, (random) => {
        const circle = random(2) ? 24 : undefined;
        const family = randomFamily(random, 24, circle, 1 + random(30)).map(([from, to]) => ({
          from,
          to,
          track: 'ab'[random(2)],
        }));
        const { generators, recipes, irredundant, size } = solve(family, { goal, circle, recipes: true });
        for (const { from, to, track, parts } of recipes) {
          const run = parts.map((part) => generators[part]);
          assert.deepEqual([...run.map((each) => each.from), to], [from, ...run.map((each) => each.to)]);
          assert.equal(
            run.reduce((sum, each) => sum + pointsOf([each.from, each.to], circle), 0),
            pointsOf([from, to], circle),
          );
          assert.ok(run.every((each) => each.track === track));
        }
        generators.forEach(({ count }, g) =>
          assert.equal(count, recipes.filter(({ parts }) => parts.includes(g)).length),
        );
        if (goal === 'disjoint') return assert.equal(irredundant, undefined);
        assert.deepEqual([irredundant.length, solve(irredundant, { goal, circle }).size], [size, size]);
        assert.ok(irredundant.every((each) => !('witness' in each)));
      }));

    it(`${goal} agrees with the reference cases, where they are beside the project`, function () {
      const file = inRoot('../shared/cases/goals.json');
      if (!existsSync(file)) this.skip();
      for (const { family, circle, [goal]: expected } of JSON.parse(readFileSync(file, 'utf8'))) {
        const { size, length } = solve(family, { goal, circle });
        assert.deepEqual({ size, length }, expected);
      }
    });
  }

  it('Knuth’s example and the reporting windows need the known numbers', () => {
    const sizes = (name) =>
      ['published', 'shortest', 'additive', 'disjoint'].map(
        (goal) => solveText(example(name), { fileName: name, goal }).size,
      );
    assert.deepEqual(
      [sizes('knuth.intervals'), sizes('reporting-windows.csv')],
      [
        [5, 5, 6, 8],
        [7, 7, 9, 10],
      ],
    );
  });

  it('fractions, an empty family and a graph are solved too', () => {
    assert.deepEqual(
      endsOf(
        solve(
          [
            [0.1, 0.3],
            [0.2, 0.7],
          ],
          { goal: 'disjoint' },
        ).generators,
      ),
      [
        [0.1, 0.2],
        [0.2, 0.3],
        [0.3, 0.7],
      ],
    );
    assert.deepEqual(solve([], { goal: 'additive' }), {
      goal: 'additive',
      size: 0,
      length: 0,
      generators: [],
      irredundant: [],
    });
    assert.ok(
      solveText(example('railway.gb'), { goal: 'disjoint' }).generators.every(
        ({ fromName, count }) => fromName && count > 0,
      ),
    );
  });

  it('what a goal cannot do is refused with the reason, and never done under another goal', () => {
    const family = [[0, 4]];
    assert.throws(() => solve(family, { goal: 'additive', weights: [2] }), /^TypeError: Weights .* additive goal/);
    assert.throws(() => solve(family, { goal: 'disjoint', shortest: true }), /two goals/);
    assert.throws(() => solve(family, { goal: 'fewest' }), /goal takes published, shortest, additive or disjoint/);
    assert.throws(() => checkGenerators(family, family, { goal: 'additive' }), /not against the additive goal/);
    const nested = Array.from({ length: 4000 }, (_, i) => [i, 10_000 + i]);
    assert.throws(
      () => solve(nested, { goal: 'disjoint', recipes: true }),
      /^RangeError: The recipes have 16,000,000 parts/,
    );
  });
});
