import { createRequire } from 'node:module';
import { generatedText, seeded } from './families.mjs';
import { comparisons, median, ms, sideBySide, table } from './measure.mjs';
import { inputFile, megabytes, script } from './processes.mjs';

const compare = comparisons('`--shortest` as a whole process');
for (const name of ['uniform', 'short']) {
  for (const count of [300_000, 1_000_000]) {
    const file = inputFile('shortest.intervals', generatedText(name, count));
    const [plain, shortest] = [script('dist/cli.js', file), script('dist/cli.js', file, '--shortest')];
    const what = `\`${name}\`, ${count.toLocaleString('en')}`;
    compare(`${what}, time`, 'the plain solve', sideBySide(3, plain, shortest), 4);
    compare(`${what}, peak memory`, 'the plain solve', [plain.peak, shortest.peak], 2, megabytes);
  }
}

const { solveAsync } = createRequire(import.meta.url)('irredundant-intervals');
const row = table(
  'Twenty random circles of each size, with the optimiser loaded',
  'arcs',
  'points',
  'longest arc',
  'proved',
  'median',
  'slowest',
);
for (const [arcs, points, longest] of [
  [30, 48, 24],
  [100, 96, 48],
  [100, 200, 100],
  [1000, 2000, 20],
]) {
  const times = [];
  let proved = 0;
  for (let seed = -1; seed < 20; seed++) {
    const random = seeded(seed + 2);
    const family = Array.from({ length: arcs }, () => random(points)).map((a) => [
      a,
      a + Math.ceil(longest / 3) + random(Math.floor((2 * longest) / 3) + 1),
    ]);
    const start = performance.now();
    const { shortest } = await solveAsync(family, { circle: points, shortest: true });
    if (seed < 0) continue;
    times.push(performance.now() - start);
    proved += Number(shortest);
  }
  row(arcs, points, longest, `${proved} of 20`, ms(median(times)), ms(Math.max(...times)));
}
