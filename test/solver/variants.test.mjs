import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Ranked } from '../../core/analysis/family/ranked';
import { checkCircle } from '../../core/certificate/circle';
import { solveByUnrolling } from '../../core/solver/solve-circle';
import { fewestGenerators, fewestRectangles } from '../support/brute-force.mjs';
import { endsOf, familyOf, forAll, KNUTH, solveText, textOf } from '../support/families.mjs';
import { analyse, read } from '../support/product.mjs';

const weightLines = (weights) => weights.map((weight, x) => `@weight ${x} = ${weight}\n`).join('');
const weightsOf = (points, weight) => fc.array(weight, { minLength: points, maxLength: points });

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
        size: plain.size,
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

describe('circles', () => {
  const circles = (most, arcs) =>
    fc.integer({ min: 2, max: most }).chain((n) => {
      const arc = fc.tuple(fc.nat(n - 1), fc.integer({ min: 1, max: n - 1 })).map(([a, length]) => [a, a + length]);
      return fc.tuple(fc.constant(n), fc.array(arc, { maxLength: arcs, size: 'max' }), weightsOf(n, fc.nat(2)));
    });
  const onCircle = (n, family, more = '') => solveText(`@circle ${n}\n${more}${textOf(family)}`);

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

  it('take more turns when five give no certificate', () => {
    const text = '@circle 17\n[0..1) [0..16) [7..2) [11..1) [13..12) [16..0) [16..9)';
    const circle = { ...new Ranked(read('intervals', text).problem).family, circumference: 17 };
    assert.notEqual(checkCircle(circle, solveByUnrolling(circle, 5)), undefined);
    const seven = solveByUnrolling(circle, 7);
    assert.equal(checkCircle(circle, seven), undefined);
    assert.equal(solveText(text).size, seven.members.length);
  });

  it('give the line’s answer when nothing wraps', () => {
    assert.deepEqual(solveText(`@circle 1000000000000\n${KNUTH}`).generators, solveText(KNUTH).generators);
  });
});

describe('shapes', () => {
  const pictures = fc.array(fc.string({ unit: fc.constantFrom('#', '#', '.'), maxLength: 6, size: 'max' }), {
    maxLength: 5,
    size: 'max',
  });

  it('match brute force whenever every piece can be solved', () => {
    let solved = 0;
    const check = (rows) => {
      const { reading, cover } = analyse('polyomino', rows.join('\n'));
      if (reading.counts.error > 0) return;
      solved++;
      assert.equal(cover.cells.x.length, fewestRectangles(rows));
    };
    forAll([pictures], check, 3000);
    assert.ok(solved > 2000, `only ${solved} pictures were solvable`);
  });

  it('are refused exactly when some piece has both a broken row and a broken column', () => {
    const check = (rows) => {
      const cells = rows.flatMap((row, y) => [...row].flatMap((cell, x) => (cell === '#' ? [[x, y]] : [])));
      const pieceOf = (start) => {
        const piece = new Set([start]);
        for (const [x, y] of piece)
          for (const cell of cells) if (Math.abs(cell[0] - x) + Math.abs(cell[1] - y) === 1) piece.add(cell);
        return [...piece];
      };
      const broken = (piece, along) =>
        piece.some((a) => {
          const line = piece.filter((b) => b[1 - along] === a[1 - along]).map((b) => b[along]);
          return Math.max(...line) - Math.min(...line) >= line.length;
        });
      const expected = cells.map(pieceOf).some((piece) => broken(piece, 0) && broken(piece, 1));
      assert.equal(analyse('polyomino', rows.join('\n')).reading.counts.error > 0, expected);
    };
    forAll([pictures], check, 1500);
  });

  it('transpose a piece whose rows are unbroken', () => {
    assert.equal(solveText('###\n#..\n###', 'polyomino').size, 3);
  });

  it('point at a broken row and a broken column, and still solve the other pieces', () => {
    const text = '// a ring, and a bar\n###.#\n#.#.#\n###.#';
    const { reading, cover } = analyse('polyomino', text);
    const [{ start, end, related, message }] = reading.findings;
    const hole = text.indexOf('#.#.#') + 1;
    assert.deepEqual([start, end, related.start], [hole, hole + 1, hole]);
    assert.match(message, /broken both ways.*column 2 at line 3/);
    assert.deepEqual([...cover.rectangles.left], [4]);
  });
});
