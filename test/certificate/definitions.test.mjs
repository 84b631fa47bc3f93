// Each checker against the definition that it stands for, on claims that are mostly false.
import assert from 'node:assert/strict';
import { checkCircle } from '../../core/certificate/circle';
import { checkSizes, grouping } from '../../core/certificate/claim';
import { checkGenerates } from '../../core/certificate/generates';
import { checkGeneratesWeighted } from '../../core/certificate/generates-weighted';
import { checkLine, checkRanks } from '../../core/certificate/line';
import { checkRectangles, checkWitnessCell } from '../../core/certificate/shape';
import { assertJudges, bitmapOf, columns, range, rectanglesOf } from '../support/claims.mjs';

const ints = (...values) => Int32Array.from(values);
const points = (n) => Float64Array.from(range(0, n));
const intervalOn = (random, ends) => {
  const a = random(ends - 1);
  return [a, a + 1 + random(ends - 1 - a)];
};
const some = (random, most, make) => range(0, random(most + 1)).map(make);

describe('each checker keeps to its definition', () => {
  it('grouping keeps the order within a key', () => {
    assert.deepEqual(grouping(ints(2, 0, 2), 3), { start: ints(0, 1, 1, 3), values: ints(1, 0, 2) });
  });

  it('unions', () => {
    assertJudges(4000, (random) => {
      const ends = 2 + random(20);
      const generators = some(random, 2 * ends, () =>
        ((a) => [a, Math.min(ends - 1, a + 1 + random(5))])(random(ends - 1)),
      );
      const [a, b] = intervalOn(random, ends);
      const holds = range(a, b).every((x) => generators.some(([c, d]) => a <= c && c <= x && x < d && d <= b));
      return [
        checkGenerates(columns([[a, b]]), columns(generators), ends),
        !holds && `the interval on ends ${a} and ${b} is not a union of generators`,
      ];
    });
  });

  for (const unit of [1n, 2n ** 53n + 1n]) {
    it(`weighted covers, in units of ${unit}`, () => {
      assertJudges(3000, (random) => {
        const weights = range(0, 6).map(() => BigInt(random(3)) * unit + BigInt(random(2)));
        const generators = some(random, 9, () => [...intervalOn(random, 6), unit * BigInt(1 + random(2))]);
        const family = some(random, 3, () => intervalOn(random, 6));
        const covering = (a, b, x) =>
          generators.reduce((sum, [c, d, copies]) => (a <= c && c <= x && x < d && d <= b ? sum + copies : sum), 0n);
        const short = family.findIndex(([a, b]) => range(a, b).some((x) => covering(a, b, x) < weights[x]));
        const claimed = { ...columns(generators), copies: generators.map(([, , copies]) => copies) };
        return [
          checkGeneratesWeighted(columns(family), claimed, weights),
          short >= 0 && 'a point of an interval lies in too few generators',
        ];
      });
    });
  }

  it('a generator without a number of copies counts once', () => {
    const check = (weight) => checkGeneratesWeighted(columns([[0, 1]]), columns([[0, 1]]), [weight, 0n]);
    assert.deepEqual([check(1n), typeof check(2n)], [undefined, 'string']);
  });

  it('irredundant orders', () => {
    assertJudges(3000, (random) => {
      const family = some(random, 4, () => intervalOn(random, 7));
      const witnesses = family.map(([a, b]) => (random(5) ? a + random(b - a) : random(7)));
      const holds = ([a, b], x) => a <= x && x < b;
      const flaws = witnesses.flatMap((x, i) => {
        if (!holds(family[i], x)) return `witness ${i + 1} is outside its interval`;
        return family.slice(0, i).some((earlier) => holds(earlier, x))
          ? `witness ${i + 1} lies in an earlier interval`
          : [];
      });
      const claim = { generators: columns(family), members: ints(...family.keys()), witnesses: ints(...witnesses) };
      return [checkLine({ ...columns(family), coordinates: points(7) }, claim), flaws[0]];
    });
  });

  it('sizes and ranges', () => {
    const instance = { ...columns([[0, 2]]), coordinates: points(3) };
    const claim = { generators: columns([[0, 2]]), members: ints(0), witnesses: ints(0) };
    const weighing = (copies) => [{ generators: { ...claim.generators, copies } }, { weights: [2n, 5n, 0n] }];
    const generator = (a, b) => [{ generators: columns([[a, b]]) }];
    const CASES = [
      [undefined, {}],
      [undefined, ...weighing([2n])],
      ['its columns differ in length', { generators: { left: ints(0), right: ints() } }],
      ['its columns differ in length', { witnesses: ints() }],
      ...[
        [-1, 1],
        [1, 1],
        [1, 3],
      ].map((ends) => ['generator 1 is not an interval', ...generator(...ends)]),
      ...[-1, 1].map((member) => ['chosen interval 1 is not in the family', { members: ints(member) }]),
      ...[-1, 3].map((witness) => ['witness 1 is not a point', { witnesses: ints(witness) }]),
      ...[[0n], [], [1n, 1n]].map((copies) => ['a generator has no positive number of copies', ...weighing(copies)]),
      [
        'a generator has no positive number of copies',
        {
          generators: {
            ...columns([
              [0, 1],
              [1, 2],
            ]),
            copies: [2n, -1n],
          },
        },
      ],
      ['the generators count 3 and the witnesses 2', ...weighing([3n])],
    ];
    for (const [flaw, changed, more] of CASES)
      assert.equal(checkSizes({ ...instance, ...more }, { ...claim, ...changed }, 2), flaw);
    assert.equal(checkLine(instance, { ...claim, generators: columns([[0, 3]]) }), 'generator 1 is not an interval');
  });

  it('ranks', () => {
    assertJudges(4000, (random) => {
      const tracked = random(2) === 1;
      const coordinates = Float64Array.from(range(0, 3), (x) => (random(4) ? x : random(3)));
      const tracks = tracked ? ints(0, random(2), random(2)) : undefined;
      const [left, right] = [random(3), random(3)];
      const maybe = (value) => (random(6) ? value : value + 1);
      const given = {
        from: [maybe(coordinates[left])],
        to: [maybe(coordinates[right])],
        track: tracks && [maybe(tracks[left])],
      };
      const key = (end) => 10 * (tracks?.[end] ?? 0) + coordinates[end];
      const standsFor = (end, x) => key(end) === 10 * (given.track?.[0] ?? 0) + x;
      const flaw =
        key(0) < key(1) && key(1) < key(2)
          ? !(standsFor(left, given.from[0]) && standsFor(right, given.to[0])) && 'interval 1 has the wrong ends'
          : 'the ends are out of order';
      return [checkRanks({ ...columns([[left, right]]), coordinates, tracks }, given), flaw];
    });
  });

  it('arcs', () => {
    assertJudges(6000, (random) => {
      const n = 3 + random(4);
      const arc = () => ((a) => [a, a + 1 + random(n - 1)])(random(n));
      const family = some(random, 3, arc);
      const generators = family.map(
        (each) => [each, each, each, arc(), [random(2 * n - 1), 2 * n - 1 + random(2)]][random(5)],
      );
      const witnesses = family.map(([a, b]) => (random(6) ? a + random(b - a) : random(n)) % n);
      const weights = random(2) ? range(0, n).map((x) => (witnesses.includes(x) ? 1n : BigInt(random(2)))) : undefined;
      const holds = ([a, b], x) => (x - a + n) % n < b - a;
      const joins = (i, j) =>
        range(0, 1 + ((witnesses[j] - witnesses[i] + n) % n)).every((k) =>
          [i, j].every((each) => holds(family[each], (witnesses[i] + k) % n)),
        );
      const serves = ([a, b], x) =>
        generators.some(([c, d]) => [0, n].some((by) => a <= c + by && c + by <= x && x < d + by && d + by <= b));
      const flaws = [
        ...generators.map(([, d], i) => d >= 2 * n && `generator ${i + 1} is not an interval`),
        ...witnesses.flatMap((x, i) => [
          witnesses.indexOf(x) < i && `witness ${i + 1} is used twice`,
          !holds(family[i], x) && `witness ${i + 1} is outside its arc`,
        ]),
        family.some((_, i) => family.some((_, j) => i !== j && joins(i, j))) &&
          'two chosen arcs hold each other’s witnesses',
        ...generators.map(([c, d], i) => (c >= n || d - c >= n) && `generator ${i + 1} is not an arc`),
        family.some((each) => range(...each).some((x) => weights?.[x % n] !== 0n && !serves(each, x))) && 'uncovered',
      ];
      const copies = weights && generators.map(() => 1n);
      const claim = {
        generators: { ...columns(generators), copies },
        members: ints(...family.keys()),
        witnesses: ints(...witnesses),
      };
      const found = checkCircle({ ...columns(family), coordinates: points(n), weights }, claim);
      return [found?.replace(/.*(not a union of|too few) generators/, 'uncovered'), flaws.find(Boolean)];
    });
  });

  it('copies count on both turns of a circle', () => {
    const instance = { ...columns([[2, 5]]), coordinates: points(4), weights: [2n, 2n, 2n, 2n] };
    assert.equal(
      checkCircle(instance, {
        generators: { ...columns([[2, 5]]), copies: [2n] },
        members: ints(0),
        witnesses: ints(0),
      }),
      undefined,
    );
  });

  it('rectangles', () => {
    assertJudges(6000, (random) => {
      const boxes = some(random, 3, () => [...intervalOn(random, 4), ...intervalOn(random, 4)]);
      const covers = (x, y) => boxes.some(([a, b, c, d]) => a <= x && x < b && c <= y && y < d);
      const rows = range(0, 3).map((y) =>
        range(0, 3)
          .map((x) => (covers(x, y) === random(12) > 0 ? '#' : '.'))
          .join('')
          .replace(/\.+$/, (gaps) => (random(2) ? '' : gaps)),
      );
      if (boxes.length > 0 && random(3) === 0) boxes[0][random(4)] = random(6) - 1;
      const outside = boxes.findIndex(
        ([a, b, c, d]) => !(a >= 0 && a < b && c >= 0 && c < d && d <= 3 && b <= rows[c].length),
      );
      const wrong = rows.findIndex((row, y) => range(0, 5).some((x) => covers(x, y) !== (row[x] === '#')));
      const flaw =
        outside >= 0
          ? `rectangle ${outside + 1} is not inside the picture`
          : wrong >= 0 && `the rectangles do not match row ${wrong + 1}`;
      return [checkRectangles(bitmapOf(rows), rectanglesOf(boxes)), flaw];
    });
  });

  it('witness cells', () => {
    assertJudges(4000, (random) => {
      const rows = range(0, 3).map(() => some(random, 3, () => '##.'[random(3)]).join(''));
      const [x, y, upright] = [random(5) - 1, random(5) - 1, random(2) === 1];
      const has = (at) => (upright ? rows[at]?.[x] : rows[y]?.[at]) === '#';
      const at = upright ? y : x;
      const [from, to] = [at - random(2), at + 1 + random(2)];
      const flaw = !(has(at) && !has(from - 1) && !has(to)) && `the witness in row ${y + 1} is not in a whole run`;
      return [checkWitnessCell(bitmapOf(rows), { x, y, from, to, upright }), flaw];
    });
  });
});
