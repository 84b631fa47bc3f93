import * as esbuild from 'esbuild';
import { analyse } from '../core/request/analyse';
import { buildFigure } from '../core/diagram/build-figure';
import { launchChromium } from '../test/editor/support/launch.mjs';
import { clusteredBed, generatedText } from './families.mjs';
import { comparisons, ms, table, times, verdict } from './measure.mjs';

const VIEWS = [
  ['overview, all rows', 'overview'],
  ['overview, readable rows', 'overview', 18],
  ['tree, all levels', 'tree'],
];

const { outputFiles } = await esbuild.build({
  entryPoints: ['bench/frames-page.mjs'],
  bundle: true,
  minify: true,
  write: false,
});
const figures = [1000, 100_000].map((m) =>
  JSON.stringify(buildFigure(analyse({ extension: 'intervals', text: generatedText('uniform', m) }))),
);
const browser = await launchChromium();
const page = await browser.newPage();
await page.setContent('<style></style><svg width="800" height="700"></svg>');
await page.addScriptTag({ content: outputFiles[0].text });

const row = table('A frame of the diagram, in Chromium', 'view', '1,000', '100,000', 'ratio', 'target: 3×');
for (const [name, ...view] of VIEWS) {
  const cost = (json) => page.evaluate((args) => globalThis.frameCost(...args), [json, ...view]);
  await cost(figures[0]);
  const [small, large] = [await cost(figures[0]), await cost(figures[1])];
  row(name, ms(small), ms(large), times(large / small), verdict(large <= 3 * small));
}

const units = JSON.stringify(buildFigure(analyse({ extension: 'intervals', text: generatedText('units', 100_000) })));
const amongLong = (selected) =>
  page.evaluate((args) => globalThis.frameCost(...args), [units, 'overview', 18, selected, 70_000]);
const costs = [await amongLong(undefined), await amongLong({ lane: 'generator', index: 25_000 })];
comparisons('A selection')('a frame with a generator selected, on 100,000 `units`', 'none selected', costs, 2);
const cursorCost = (rows) =>
  page.evaluate(
    (json) => globalThis.cursorCost(json),
    JSON.stringify(buildFigure(analyse({ extension: 'bed', text: clusteredBed(rows) }))),
  );
await cursorCost(2000);
comparisons('The cursor')(
  'a move to another cluster, in 200,000 rows of BED',
  '2,000 rows',
  [await cursorCost(2000), await cursorCost(200_000)],
  2,
);
await browser.close();
