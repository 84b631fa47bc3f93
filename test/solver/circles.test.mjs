import assert from 'node:assert/strict';
import fc from 'fast-check';
import { solvePublished } from '../../bench/published.mjs';
import { Ranked } from '../../core/analysis/family/ranked';
import { checkCircle } from '../../core/certificate/circle';
import { byMirrorImage, bySevenTurns, candidatesFor } from '../../core/solver/solve-circle';
import { fewestGenerators } from '../support/brute-force.mjs';
import { columns, range } from '../support/claims.mjs';
import {
  byRight,
  cases,
  circles,
  endsOf,
  forAll,
  KNUTH,
  solveText,
  textOf,
  weightLines,
} from '../support/families.mjs';
import { read } from '../support/product.mjs';

const onCircle = (n, family, more = '') => solveText(`@circle ${n}\n${more}${textOf(family)}`);
const rankedCircle = (n, family, more = '') => ({
  ...new Ranked(read('intervals', `@circle ${n}\n${more}${textOf(family)}`).problem).family,
  circumference: n,
});
const NEEDS_SEVEN = [
  17,
  [
    [0, 1],
    [0, 16],
    [7, 19],
    [11, 18],
    [13, 29],
    [16, 17],
    [16, 26],
  ],
];

describe('circles', () => {
  it('match brute force', () => {
    forAll([circles(6, 7)], ([n, family]) =>
      assert.equal(onCircle(n, family).size, fewestGenerators(family, { circle: n })),
    );
  });

  it('match brute force with weights', () => {
    forAll([circles(5, 4)], ([n, family, weights]) => {
      assert.equal(onCircle(n, family, weightLines(weights)).size, fewestGenerators(family, { circle: n, weights }));
    });
  });

  it('keep their size, and turn their generators, when rotated', () => {
    forAll([circles(30, 40), fc.nat(100)], ([n, family], by) => {
      const turn = (arcs) => arcs.map(([a, b]) => [(a + by) % n, (b + by) % n]);
      const [before, after] = [onCircle(n, family), onCircle(n, turn(family))];
      assert.equal(after.size, before.size);
      assert.deepEqual(endsOf(after.generators).sort(), turn(endsOf(before.generators)).sort());
    });
  });

  it('need n generators for the n arcs of length 2, which have no irredundant order', () => {
    assert.equal(solveText('@circle 5\n[0..2) [1..3) [2..4) [3..0) [4..1)').size, 5);
  });

  it('take seven turns when five give no certificate', () => {
    const circle = rankedCircle(...NEEDS_SEVEN);
    const [five, seven] = candidatesFor(circle);
    assert.notEqual(checkCircle(circle, five), undefined);
    assert.equal(checkCircle(circle, seven), undefined);
    assert.equal(onCircle(...NEEDS_SEVEN).size, seven.members.length);
  });

  it('get the same certified generators through the mirror image, with weights too', () => {
    const check = ([n, family, weights], isWeighted) => {
      const circle = rankedCircle(n, family, isWeighted ? weightLines(weights) : '');
      const [direct, mirrored] = [bySevenTurns(circle), byMirrorImage(circle)];
      assert.deepEqual(
        [checkCircle(circle, mirrored), mirrored.generators, mirrored.redundancy],
        [undefined, direct.generators, direct.redundancy],
      );
    };
    forAll([circles(14, 14), fc.boolean()], check, 2000);
  });

  it('give the line’s answer when nothing wraps', () => {
    assert.deepEqual(solveText(`@circle 1000000000000\n${KNUTH}`).generators, solveText(KNUTH).generators);
  });
});

describe('each step of the proof for circles, on the published algorithm', () => {
  const pairs = ({ left, right }) => Array.from(left, (a, i) => [a, right[i]]);

  /** The answer for the copies of the arcs that lie inside [u..v). */
  function solveWithin(n, arcs, u, v) {
    const copies = range(0, Math.ceil(v / n)).flatMap((turn) => arcs.map(([a, b]) => [a + turn * n, b + turn * n]));
    const family = copies.filter(([a, b]) => a >= u && b <= v);
    const { generators, reductions, witnesses } = solvePublished({
      ...columns(family),
      coordinates: Float64Array.from(range(0, v + 1)),
    });
    return { generators: pairs(generators), reductions: pairs(reductions), witnesses: [...witnesses] };
  }
  const cover = (intervals, x) => intervals.filter(([a, b]) => a <= x && x < b).length;
  const inTurn = (n, turn) => (x) => Math.floor(x / n) === turn;

  /** The last thin point before v, or -Infinity. Left of 3n the start of the line shows, so the search stops there. */
  function back(n, arcs, v) {
    const { generators } = solveWithin(n, arcs, 0, v);
    return range(3 * n, v).findLast((x) => cover(generators, x) <= 1) ?? -Infinity;
  }
  const sweepsBack = (n, arcs) => range(9 * n, 10 * n).every((v) => back(n, arcs, v) > -Infinity);
  const mirror = (n, arcs) => arcs.map(([a, b]) => [(2 * n - b) % n, ((2 * n - b) % n) + b - a]);
  const forCircles = (check) => {
    check(...NEEDS_SEVEN);
    forAll([circles(10, 10)], ([n, arcs]) => check(n, arcs), 400);
  };

  it('1: no bad interval that is reduced spans three turns', () =>
    forCircles((n, arcs) => assert.ok(solveWithin(n, arcs, 0, 12 * n).reductions.every(([u, v]) => v - u < 3 * n))));

  it('2: the middle of seven turns has the generators of any turn of a longer line', () =>
    forCircles((n, arcs) => {
      const of = (turns, turn) =>
        byRight(solveWithin(n, arcs, 0, turns * n).generators.filter(([a]) => inTurn(n, turn)(a))).map((ends) =>
          ends.map((end) => end - turn * n),
        );
      for (const turn of [5, 6, 7]) assert.deepEqual(of(7, 3), of(13, turn));
    }));

  it('3: points that are covered twice up to p stay so, by intervals that end by p', () =>
    forCircles((n, arcs) => {
      for (const p of range(3 * n, 4 * n)) {
        const then = solveWithin(n, arcs, 0, p).generators;
        const q = 1 + range(0, p).findLast((x) => cover(then, x) <= 1);
        for (const v of [p + 1, p + n, p + 3 * n]) {
          const later = solveWithin(n, arcs, 0, v).generators.filter(([, b]) => b <= p);
          assert.ok(range(q, p).every((x) => cover(later, x) >= 2));
        }
      }
    }));

  it('4: back(v) is within a turn or nowhere, and if never nowhere, the witnesses repeat and seven turns serve', () =>
    forCircles((n, arcs) => {
      const backs = range(9 * n, 10 * n).map((v) => [v, back(n, arcs, v)]);
      for (const [v, x] of backs) {
        assert.ok(x === -Infinity || x >= v - n);
        for (const [p, y] of backs) assert.ok(!(x < p && p < v) || y >= x);
      }
      if (!sweepsBack(n, arcs)) return;
      const { witnesses } = solveWithin(n, arcs, 0, 9 * n);
      const of = (turn) =>
        witnesses
          .filter(inTurn(n, turn))
          .map((x) => x % n)
          .sort();
      for (const turn of [4, 5, 6]) assert.deepEqual(of(turn), of(7));
      const circle = rankedCircle(n, arcs);
      assert.equal(checkCircle(circle, bySevenTurns(circle)), undefined);
    }));

  it('5: back(v) is never nowhere both for a family and for its mirror image', () => {
    let oneSided = 0;
    forCircles((n, arcs) => {
      if (sweepsBack(n, arcs)) return;
      oneSided++;
      assert.ok(sweepsBack(n, mirror(n, arcs)));
    });
    assert.ok(oneSided > cases(400) / 80, `only ${oneSided} families tried the case`);
  });
});
