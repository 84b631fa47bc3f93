import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fewestGenerators } from '../support/brute-force.mjs';
import { familyOf, forAll, solveText, textOf, weightLines, weightsOf } from '../support/families.mjs';
import { analyse } from '../support/product.mjs';

describe('weights', () => {
  it('match brute force, zeros included', () => {
    forAll([familyOf(5, 4), weightsOf(5, fc.nat(2))], (family, weights) => {
      assert.equal(solveText(weightLines(weights) + textOf(family)).size, fewestGenerators(family, { weights }));
    });
  });

  it('give the unweighted answer when all are 1', () => {
    forAll([familyOf(30, 40)], (family) => {
      const [plain, weighted] = ['#\n', '@weight [0..30) = 1\n'].map((first) => solveText(first + textOf(family)));
      assert.deepEqual(weighted, {
        goal: plain.goal,
        size: plain.size,
        length: plain.length,
        readAs: weighted.readAs,
        generators: plain.generators.map((generator) => ({ ...generator, copies: 1 })),
        irredundant: plain.irredundant.map((chosen) => ({ ...chosen, weight: 1 })),
      });
    });
  });

  it('scale exactly, far beyond what a double holds', () => {
    const factor = 10n ** 30n + 7n;
    forAll([familyOf(12, 15), weightsOf(12, fc.nat(1000))], (family, weights) => {
      const size = (each) => BigInt(analyse('intervals', weightLines(each) + textOf(family)).solution.size);
      assert.equal(size(weights.map((weight) => BigInt(weight) * factor)), size(weights) * factor);
    });
  });

  it('add decimals exactly, and say so in JSON when a number cannot', () => {
    assert.equal(solveText('@weight 0 = 0.1\n@weight 1 = 0.2\n[0..1) [1..2)').size, 0.3);
    const wide = solveText('@weight 0 = 1000000000\n@weight 1 = 0.000000000001\n[0..1) [1..2)');
    assert.equal(wide.exactSize, '1000000000.000000000001');
  });

  it('let a later line override an earlier one, and put the witness on the heaviest point', () => {
    const { size, irredundant } = solveText('@weight [0..100) = 5\n@weight [40..1000) = 2\n[10..90)');
    assert.deepEqual([size, irredundant[0].witness], [5, 39]);
    assert.equal(solveText('@weight [0.5..0.75) = 3\n[0..1)').irredundant[0].witness, 0.5);
  });
});
