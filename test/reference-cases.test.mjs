import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { inRoot } from '../scripts/paths.mjs';
import { solveShape } from '../core';
import { stepAt } from '../core/analysis/steps/steps';
import { readGraph } from '../core/formats/graphbase/read';
import { writeGraph } from '../core/formats/graphbase/write';
import { locator } from '../core/text/lines';
import { alignment } from './support/aligning.mjs';
import { cli } from './support/cli.mjs';
import { byRight, endsOf, pairsOf, solveText, textOf } from './support/families.mjs';
import { read } from './support/product.mjs';

const file = (...parts) => inRoot('../shared/cases', ...parts);
const cases = (name) => JSON.parse(readFileSync(file(`${name}.json`), 'utf8'));

/** The title exactly, the generators as a set, and the witnesses in order. */
function assertPrints(args, expected) {
  const essence = (output) => {
    const [title, generators, chosen] = output.split('\n');
    const items = (line) => line.slice(line.indexOf(':') + 1).match(/[^[]*\[.*?\.\..*?\)(?= |$)/g) ?? [];
    return {
      title,
      generators: items(generators).sort(),
      witnesses: items(chosen).map((item) => item.slice(0, item.indexOf('['))),
    };
  };
  const { status, stdout } = cli(args);
  assert.equal(status, 0);
  assert.deepEqual(essence(stdout), essence(expected));
}

(existsSync(file()) ? describe : describe.skip)('the reference cases, where they are beside the project [slow]', () => {
  it('shapes are cut into as few rectangles', async () => {
    for (const { rows, size } of cases('partitions'))
      assert.equal((await solveShape(rows, { goal: 'disjoint' })).size, size);
  });

  it('aligning leaves as few ends, and moves them as little', () => {
    for (const { family, within, circle, ends, moved } of cases('align'))
      assert.deepEqual(alignment(family, within, circle), { ends, moved }, JSON.stringify(family));
  });

  it('GraphBase files give what Knuth’s program printed, and are written back byte for byte', () => {
    const names = readdirSync(file('graphbase')).filter((name) => name.endsWith('.gb'));
    assert.ok(names.length > 0);
    for (const name of names) {
      const path = file('graphbase', name);
      assertPrints([`-g${path}`], readFileSync(path.replace(/gb$/, 'out'), 'utf8'));
      assert.equal(writeGraph(readGraph(readFileSync(path, 'utf8')).graph), readFileSync(path, 'utf8'));
    }
  });

  it('random families give what Knuth’s program printed', () => {
    for (const { args, output } of cases('random')) assertPrints(args, output);
  });

  it('lines', () => {
    for (const { family, size, generators, witnesses, reductions } of cases('line')) {
      const result = solveText(textOf(family));
      assert.deepEqual(
        [result.size, endsOf(result.generators), result.irredundant.map(({ witness }) => witness)],
        [size, generators, witnesses],
      );
      const reading = read('intervals', textOf(family));
      const page = (index) => stepAt(reading, { track: 0, index });
      const steps = Array.from({ length: page(0).reductions }, (_, i) => page(i + 1).step.bad);
      assert.deepEqual(byRight(endsOf(steps)), byRight(reductions));
    }
  });

  it('weights', () => {
    for (const { family, weights, size } of cases('weighted')) {
      assert.equal(
        solveText(weights.map((weight, x) => `@weight ${x} = ${weight}\n`).join('') + textOf(family)).size,
        size,
      );
    }
  });

  it('circles', () => {
    for (const { circle, family, size } of cases('circular'))
      assert.equal(solveText(`@circle ${circle}\n${textOf(family)}`).size, size);
  });

  it('shapes', () => {
    for (const { rows, size } of cases('shapes')) assert.equal(solveText(rows.join('\n'), 'polyomino').size, size);
  });

  it('any shapes, with weights exactly where witness cells are too few', () => {
    for (const { rows, size, witnessCells } of cases('any-shapes')) {
      const { cells, ...result } = solveText(rows.join('\n'), 'polyomino');
      assert.deepEqual([result.size, result.optimal, 'weight' in cells[0]], [size, true, witnessCells < size]);
    }
  });

  it('text as people type it', () => {
    for (const { name, text, family, line } of cases('typed')) {
      const { entries, tracks, findings } = read('intervals', text);
      const errorLines = findings
        .filter(({ severity }) => severity === 'error')
        .map(({ start }) => locator(text)(start).line);
      assert.deepEqual(errorLines, family ? [] : [line], name);
      const found = pairsOf(entries).map((pair, i) => (entries.track ? [...pair, tracks[entries.track[i]]] : pair));
      if (family) assert.deepEqual(found, family, name);
    }
  });
});
