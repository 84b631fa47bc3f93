import assert from 'node:assert/strict';
import { seeded } from '../../bench/families.mjs';
import { analyse } from '../../core/request/analyse';
import { stepAt } from '../../core/analysis/steps/steps';
import { buildFigure } from '../../core/diagram/build-figure';
import { clustersOf, nextSaving, portionOf } from '../../core/diagram/clusters';
import { coverageOf } from '../../core/diagram/coverage';
import { range } from '../support/definitions.mjs';
import { example, generatedText, textOf } from '../support/families.mjs';
import { optimiser } from '../support/product.mjs';

const figureOf = (text, shortest) =>
  buildFigure(analyse({ text, options: shortest && { goal: 'shortest' } }, { optimiser }));

describe('the clusters of a large track', () => {
  const random = seeded(5);
  const family = range(600).map(() => [20 * random(80) + random(5)].map((a) => [a, a + 1 + random(5)])[0]);
  const text = textOf(family);

  it('are each what solving them alone gives, under the names that they have in the file', () => {
    const figure = figureOf(text, true);
    const clusters = clustersOf(figure, 0);
    const saving = [];
    for (const index of range(clusters.count)) {
      const portion = portionOf(figure, { track: 0, at: clusters.from[index] });
      const own = portion.family.entry.map((entry) => family[entry]);
      const [alone] = figureOf(textOf(own), true).portions;
      assert.deepEqual(
        [portion.generators, portion.published, portion.chosen.bar, portion.chosen.witness],
        [alone.generators, alone.published, alone.chosen.bar, alone.chosen.witness],
      );
      assert.equal(figure.portions[0].generators.to[portion.generatorsBefore], portion.generators.to[0]);
      assert.deepEqual(
        portion.chosen.place.map((place) => figure.portions[0].chosen.witness[place]),
        portion.chosen.witness,
      );
      const { reductions } = stepAt(analyse({ text }).reading, { track: 0, index: 0, within: portion.extent });
      assert.equal(reductions, own.length - alone.generators.from.length);
      if (reductions > 0) saving.push(index);
    }
    const after = (index) => clusters.indexAt(nextSaving(figure, { track: 0, at: clusters.from[index] }).at);
    assert.deepEqual([clusters.saving, after(saving[0]), after(saving.at(-1))], [saving, saving[1], saving[0]]);
  });

  it('are not used for a small track, for one that hangs together, or against the user’s wish', () => {
    const isWhole = (source, scope) => portionOf(figureOf(source), { track: 0, scope }).extent === undefined;
    const lopsided = `${generatedText('uniform', 500)}[900..901)`;
    assert.deepEqual(
      [
        isWhole(text),
        isWhole(text, 'whole'),
        isWhole(textOf(family.slice(0, 50))),
        isWhole(lopsided),
        isWhole(lopsided, 'cluster'),
      ],
      [false, true, true, true, false],
    );
  });
});

describe('how often the generators cover each point', () => {
  it('adds up to their length, before and after the shortening', () => {
    const figure = figureOf(example('rota.intervals'), true);
    const { from, to, value, before } = coverageOf(figure.portions[0], figure.circle);
    const hours = (depths) => depths.reduce((sum, depth, i) => sum + depth * (to[i] - from[i]), 0) / 3600;
    assert.deepEqual([hours(value), hours(before)], [30, 54]);
  });
});
