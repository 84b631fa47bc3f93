import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkCircle } from '../../core/certificate/circle';
import { checkGenerates } from '../../core/certificate/generates';
import { firstUnmet } from '../../core/certificate/generates-weighted';
import { checkLine, checkRanks } from '../../core/certificate/line';
import { checkOtherGenerators } from '../../core/certificate/other-generators';
import { bySevenTurns } from '../../core/solver/solve-circle';
import { solveLine } from '../../core/solver/solve-line';
import { columns } from '../support/claims.mjs';
import { familyOf, forAll, ranked } from '../support/families.mjs';

const without = (column, i) => column.filter((_, k) => k !== i);
const withoutGenerator = ({ left, right, copies }, i) => ({
  left: without(left, i),
  right: without(right, i),
  copies: copies && without(copies, i),
});
const points = (n) => Float64Array.from({ length: n }, (_, x) => x);

describe('the certificate of a line', () => {
  const BREAKS = {
    'a generator too few': [
      /the generators count/,
      (claim, i) => ({ generators: withoutGenerator(claim.generators, i) }),
    ],
    'a witness too few': [
      /the generators count/,
      (claim, i) => ({ members: without(claim.members, i), witnesses: without(claim.witnesses, i) }),
    ],
    'both families too small': [
      /not a union of generators/,
      (claim, i) => ({
        generators: withoutGenerator(claim.generators, i),
        members: without(claim.members, i),
        witnesses: without(claim.witnesses, i),
      }),
    ],
    'an empty generator': [
      /not an interval/,
      ({ generators }, i) => ({ generators: { ...generators, right: generators.right.with(i, generators.left[i]) } }),
    ],
    'a chosen interval from outside the family': [
      /not in the family/,
      (claim, i) => ({ members: claim.members.with(i, 1000) }),
    ],
    'a witness outside its interval': [
      /outside its interval/,
      (claim, i, family) => ({ witnesses: claim.witnesses.with(i, family.right[claim.members[i]]) }),
    ],
    'both families too large': [
      /lies in an earlier interval/,
      ({ generators, members, witnesses }, i) => {
        const again = (column) => Int32Array.of(...column, column[i]);
        return {
          generators: { left: again(generators.left), right: again(generators.right) },
          members: again(members),
          witnesses: again(witnesses),
        };
      },
    ],
  };
  for (const [name, [flaw, change]] of Object.entries(BREAKS)) {
    it(`rejects ${name}`, () => {
      forAll([familyOf(60, 50, 1), fc.nat()], (family, pick) => {
        const instance = ranked(family);
        const claim = solveLine(instance);
        assert.equal(checkLine(instance, claim), undefined);
        assert.match(checkLine(instance, { ...claim, ...change(claim, pick % claim.members.length, instance) }), flaw);
      });
    });
  }

  it('judges each union as the definition does', () => {
    const verdicts = new Set();
    forAll([familyOf(300, 150), familyOf(300, 30)], (generators, family) => {
      const joined = generators
        .slice(1)
        .map(([a, b], i) => [Math.min(a, generators[i][0]), Math.max(b, generators[i][1])]);
      for (const [a, b] of [...family, ...joined.slice(0, 30)]) {
        const inside = generators.filter(([c, d]) => a <= c && d <= b);
        const isUnion = Array.from({ length: b - a }).every((_, k) => inside.some(([c, d]) => c <= a + k && a + k < d));
        assert.equal(checkGenerates(columns([[a, b]]), columns(generators), 301) === undefined, isUnion);
        verdicts.add(isUnion);
      }
    });
    assert.equal(verdicts.size, 2);
  });

  it('rejects ranks that do not stand for the coordinates', () => {
    const given = { from: Float64Array.of(1, 3), to: Float64Array.of(5, 9) };
    const ranking = ranked([
      [1, 5],
      [3, 9],
    ]);
    assert.equal(checkRanks(ranking, given), undefined);
    assert.match(checkRanks({ ...ranking, left: Int32Array.of(1, 1) }, given), /wrong ends/);
    assert.match(checkRanks({ ...ranking, coordinates: Float64Array.of(1, 5, 3, 9) }, given), /out of order/);
  });

  for (const unit of [1n, 10n ** 25n]) {
    it(`rejects one copy moved to the wrong generator, with weights of about ${unit}`, () => {
      const instance = {
        ...columns([
          [0, 1],
          [1, 2],
        ]),
        coordinates: points(3),
        weights: [3n * unit, 2n * unit, 0n],
      };
      const claim = solveLine(instance);
      assert.equal(checkLine(instance, claim), undefined);
      const generators = { ...claim.generators, copies: [3n * unit - 1n, 2n * unit + 1n] };
      assert.match(checkLine(instance, { ...claim, generators }), /too few generators/);
    });
  }
});

describe('the certificate of a circle', () => {
  it('judges each two witnesses as the definition does', () => {
    const n = 9;
    const chosen = fc
      .tuple(fc.nat(n - 1), fc.integer({ min: 1, max: n - 1 }), fc.nat())
      .map(([a, length, pick]) => ({ a, length, x: (a + (pick % length)) % n }));
    const check = (arcs) => {
      const holds = ({ a, length }, x) => (x - a + n) % n < length;
      const joined = (p, q) =>
        Array.from({ length: 1 + ((q.x - p.x + n) % n) }).every(
          (_, k) => holds(p, (p.x + k) % n) && holds(q, (p.x + k) % n),
        );
      const independent = arcs.every((p) => arcs.every((q) => p === q || !joined(p, q)));
      const family = columns(arcs.map(({ a, length }) => [a, a + length]));
      const claim = {
        generators: family,
        members: Int32Array.from(arcs.keys()),
        witnesses: Int32Array.from(arcs, ({ x }) => x),
      };
      assert.equal(checkCircle({ ...family, coordinates: points(n) }, claim) === undefined, independent);
    };
    forAll([fc.array(chosen, { maxLength: 5 })], check, 3000);
  });

  it('rejects generators that miss a wrapping arc', () => {
    const circle = {
      ...columns([
        [1, 3],
        [3, 6],
      ]),
      coordinates: points(5),
      circumference: 5,
    };
    const claim = bySevenTurns(circle);
    assert.equal(checkCircle(circle, claim), undefined);
    assert.match(
      checkCircle(circle, {
        ...claim,
        generators: columns([
          [1, 3],
          [3, 5],
        ]),
      }),
      /not a union/,
    );
  });
});

describe('the certificate of other generators', () => {
  const flawOf = (family, generators, isCircle) =>
    checkOtherGenerators({ ...columns(family), coordinates: points(4) }, columns(generators), 1n, isCircle) ?? '';

  it('takes as many as the witnesses are worth, if they make the family', () => {
    assert.equal(flawOf([[0, 3]], [[0, 3]], false), '');
    assert.match(flawOf([[0, 3]], [[0, 2]], false), /not a union/);
    assert.match(
      flawOf(
        [[0, 3]],
        [
          [0, 2],
          [2, 3],
        ],
        false,
      ),
      /count 2 and the witnesses 1/,
    );
    assert.match(flawOf([[0, 3]], [[0, 4]], false), /not an interval/);
  });

  it('does so on a circle too', () => {
    assert.equal(flawOf([[3, 6]], [[3, 6]], true), '');
    assert.match(flawOf([[3, 6]], [[3, 5]], true), /not a union/);
    assert.match(
      flawOf(
        [[3, 6]],
        [
          [3, 5],
          [1, 2],
        ],
        true,
      ),
      /count 2 and the witnesses 1/,
    );
    assert.match(flawOf([[3, 6]], [[3, 8]], true), /not an interval/);
  });

  it('names the interval whose weight is not met', () => {
    const generators = {
      ...columns([
        [0, 1],
        [1, 3],
      ]),
      copies: [1n, 1n],
    };
    assert.deepEqual(
      firstUnmet(
        columns([
          [0, 1],
          [1, 3],
        ]),
        generators,
        [1n, 1n, 2n, 0n],
      ),
      [1, 3],
    );
  });
});
