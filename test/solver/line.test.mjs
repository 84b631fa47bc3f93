import assert from 'node:assert/strict';
import fc from 'fast-check';
import { generate, KINDS, seeded } from '../../bench/families.mjs';
import { solvePublished } from '../../bench/published.mjs';
import { checkLine } from '../../core/certificate/line';
import { searchTree } from '../../core/solver/search-tree';
import { replayReductions, solveLine } from '../../core/solver/solve-line';
import { Redundancy } from '../../core/solver/types';
import { fewestGenerators, largestIrredundant } from '../support/brute-force.mjs';
import { byRight, cases, endsOf, familyOf, forAll, pairsOf, ranked, solveText, textOf } from '../support/families.mjs';

const pairs = ({ left, right }) => Array.from(left, (a, i) => [a, right[i]]);
const generatorsOf = (family) => endsOf(solveText(textOf(family)).generators);

function assertAsPublished(family, label) {
  const instance = ranked(family);
  const [answer, expected, given] = [solveLine(instance), solvePublished(instance), pairs(instance)];
  assert.equal(checkLine(instance, answer), undefined, label);
  const reductions = [...pairs(answer.reductions), ...given.filter((_, i) => answer.redundancy[i] !== Redundancy.None)];
  const summary = ({ generators, members, witnesses }, reduced) => ({
    generators: pairs(generators),
    reductions: byRight(reduced),
    chosen: Array.from(members, (i) => given[i]),
    witnesses: [...witnesses],
  });
  const published = summary(expected, pairs(expected.reductions));
  assert.deepEqual(summary(answer, reductions), { ...published, generators: byRight(published.generators) }, label);
}

describe('the line solver', () => {
  it('matches brute force on both sides of the theorem', () => {
    forAll([familyOf(7, 7)], (family) => {
      const { size } = solveText(textOf(family));
      assert.equal(size, fewestGenerators(family));
      assert.equal(size, largestIrredundant(family));
    });
  });

  it('gives the same two families whatever the order of the lines', () => {
    const shuffled = familyOf(25, 40).chain((family) =>
      fc.tuple(fc.constant(family), fc.shuffledSubarray(family, { minLength: family.length })),
    );
    forAll([shuffled], (both) => {
      const [first, second] = both.map((family) => solveText(textOf(family)));
      assert.deepEqual(second.generators, first.generators);
      assert.deepEqual(endsOf(second.irredundant), endsOf(first.irredundant));
    });
  });

  it('gives the mirror of G for the mirror of F', () => {
    const mirror = (family) => family.map(([a, b]) => [25 - b, 25 - a]);
    forAll([familyOf(25, 40)], (family) =>
      assert.deepEqual(generatorsOf(mirror(family)), byRight(mirror(generatorsOf(family)))),
    );
  });

  it('marks exactly the duplicates and unions, and G does not need them', () => {
    forAll([familyOf(40, 60)], (family) => {
      const expected = family.map(([a, b], i) => {
        if (family.slice(0, i).some(([c, d]) => c === a && d === b)) return Redundancy.Duplicate;
        const inside = family.filter(([c, d]) => a <= c && d <= b && d - c < b - a);
        const covered = Array.from({ length: b - a }).every((_, k) => inside.some(([c, d]) => c <= a + k && a + k < d));
        return covered ? Redundancy.Union : Redundancy.None;
      });
      assert.deepEqual([...solveLine(ranked(family)).redundancy], expected);
      assert.deepEqual(generatorsOf(family.filter((_, i) => !expected[i])), generatorsOf(family));
    });
  });

  it('reduces a repeated first interval', () => {
    assert.deepEqual(solveText('[0..1)\n[0..1)').irredundant, [{ from: 0, to: 1, witness: 0, line: 1 }]);
  });

  it('builds a tree 100,000 levels deep', () => {
    const { witnesses } = solveLine(ranked(pairsOf(generate('nested', 100_000))));
    assert.equal(searchTree(witnesses).depth[0], 99_999);
  });

  it('lists the witnesses in postorder of their search tree', () => {
    forAll([familyOf(60, 30, 1)], (family) => {
      const { witnesses } = solveLine(ranked(family));
      const { parent } = searchTree(witnesses);
      const children = (node) =>
        [...parent.keys()].filter((i) => parent[i] === node).sort((a, b) => witnesses[a] - witnesses[b]);
      const postorder = (node) => [...children(node).flatMap(postorder), node];
      assert.deepEqual(postorder(witnesses.length - 1), [...witnesses.keys()]);
      for (const node of witnesses.keys()) {
        const sides = children(node).map(
          (child) => new Set(postorder(child).map((i) => witnesses[i] < witnesses[node])),
        );
        assert.ok(
          sides.every((side) => side.size === 1) && new Set(sides.flatMap((side) => [...side])).size === sides.length,
        );
      }
    });
  });

  it('replays the reductions in the published order', () => {
    forAll([familyOf(30, 50)], (family) => {
      const seen = [];
      replayReductions(ranked(family), ({ left, right }) => seen.push([left, right]));
      assert.deepEqual(seen, pairs(solvePublished(ranked(family)).reductions));
    });
  });

  for (const kind of Object.keys(KINDS)) {
    it(`gives the published G, S and witnesses on ${cases(2000)} ${kind} families`, () => {
      for (let seed = 0; seed < cases(2000); seed++) {
        const random = seeded(seed);
        const family = pairsOf(generate(kind, 1 + random(seed % 100 === 0 ? 1500 : 120), seed));
        // Some kinds use no random numbers, so every other family is disturbed a little.
        for (let changes = (seed % 2) * (1 + random(4)); changes > 0; changes--) {
          const [[a], [, b]] = [family[random(family.length)], family[random(family.length)]];
          family.splice(random(family.length), random(2), a < b ? [a, b] : [b, a + 1]);
        }
        assertAsPublished(family, `seed ${seed}`);
      }
    });
  }

  it('gives the published answer when deferred blocks are filled, entered and crossed by short chains', () => {
    for (let seed = 0; seed < cases(150); seed++) {
      const random = seeded(seed);
      const m = 600 + random(900);
      const noise = Array.from({ length: random(200) }, () => [random(m), 1 + random(seed % 3 === 0 ? m : 40)]);
      const stairs = pairsOf(generate(seed % 2 ? 'stairs' : 'rough-stairs', m));
      assertAsPublished([...stairs, ...noise.map(([a, length]) => [a, a + length])], `seed ${seed}`);
    }
  });
});
