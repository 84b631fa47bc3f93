import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { noise, ring } from '../../bench/pictures.mjs';
import { checkRectangles } from '../../core/certificate/shape';
import { checkLowerBound } from '../../core/certificate/weighted-cells';
import { exportSvg } from '../../core/diagram/export-svg';
import { coverAnyShape } from '../../core/solver/shape/solve-any';
import { spawnSync } from 'node:child_process';
import { fewestRectangles } from '../support/brute-force.mjs';
import { bitmapOf } from '../support/claims.mjs';
import { CLI, cli, useScratch } from '../support/cli.mjs';
import { FRACTIONAL, forSeeds, solveText } from '../support/families.mjs';
import { analyse, optimiser } from '../support/product.mjs';

const cover = (rows) => solveText(rows.join('\n'), 'polyomino');

describe('shapes', () => {
  const scratch = useScratch();

  it('match brute force, holes and all', () =>
    forSeeds(3000, (random) => {
      const rows = noise(1 + random(7), 1 + random(6), 55 + random(40), random(1e9));
      const { size, optimal } = cover(rows);
      assert.deepEqual([rows, size, optimal], [rows, fewestRectangles(rows), true]);
    }));

  it('transpose a piece whose rows are unbroken', () => assert.equal(cover(['###', '#..', '###']).size, 3));

  it('are proved by weights where there are too few witness cells', () => {
    const { size, optimal, cells } = cover(FRACTIONAL);
    assert.deepEqual([size, optimal], [fewestRectangles(FRACTIONAL), true]);
    assert.ok(cells.some(({ weight }) => weight < 1) && cells.reduce((sum, { weight }) => sum + weight, 0) > size - 1);
  });

  it('say “between” everywhere when the proof falls short', () => {
    const text = FRACTIONAL.map((row) => `${row}.${row}`).join('\n');
    const { size, lowerBound, optimal } = solveText(text, 'polyomino');
    assert.deepEqual([optimal, lowerBound], [false, size - 1]);
    const { stdout, stderr } = cli([scratch('two.polyomino', text)]);
    for (const shown of [stdout, stderr, exportSvg(analyse('polyomino', text), '')]) {
      assert.match(shown, new RegExp(`between ${lowerBound} and ${size}`));
      assert.doesNotMatch(shown, /Minimum|Maximum|certified/);
    }
  });

  it('keep a valid cover and bound on any budget, and with an optimiser that is wrong', () => {
    const rows = ring(90);
    const mask = { width: 90, height: 90, cells: Uint8Array.from(rows.join(''), (cell) => Number(cell === '#')) };
    const wrong = {
      infinity: optimiser.infinity,
      constants: optimiser.constants,
      createModel: (data) =>
        optimiser.createModel({ ...data, colCost: data.colCost.map((cost, i) => cost * (1 + (i % 3))) }),
      withModel: (data, work) => optimiser.withModel(data, work),
    };
    const gaps = [{ budget: 0 }, { budget: 1e5, optimiser }, { optimiser: wrong }, { optimiser }].map((effort) => {
      const { rectangles, cells } = coverAnyShape(mask, effort);
      const bound = Math.ceil(cells.weight.reduce((sum, weight) => sum + weight));
      const columns = Object.fromEntries(
        Object.entries(rectangles).map(([side, list]) => [side, Int32Array.from(list)]),
      );
      assert.equal(
        checkRectangles(bitmapOf(rows), columns) ?? checkLowerBound(bitmapOf(rows), cells, bound),
        undefined,
      );
      assert.deepEqual(coverAnyShape(mask, effort), { rectangles, cells });
      return rectangles.left.length - bound;
    });
    assert.ok(gaps[0] > 0 && gaps[3] === 0, String(gaps));
  });

  it('load the optimiser only when they need it', () => {
    copyFileSync(CLI, scratch('alone.js'));
    const missesIt = (input) =>
      /optimiser/.test(spawnSync(process.execPath, [scratch('alone.js'), '-'], { input, encoding: 'utf8' }).stderr);
    assert.deepEqual(['[1..5)', '###\n#.#\n###', FRACTIONAL.join('\n')].map(missesIt), [false, false, true]);
  });

  it('are refused past a size, where the other pieces are still covered', () => {
    const { reading, cover } = analyse('polyomino', `###.#${'.'.repeat(4000)}\n#.#.#\n###.#${'\n.'.repeat(3000)}`);
    assert.match(reading.findings[0].message, /may have 10,000,000 cells and gaps, and this one has 4,005 × 3,003/);
    assert.deepEqual([...cover.rectangles.left], [4]);
    assert.match(analyse('polyomino', ring(1500).join('\n')).reading.findings[0].message, /overlap in more than/);
  });
});
