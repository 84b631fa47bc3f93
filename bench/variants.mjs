import { analyseReading } from '../core/analysis/analyse';
import { read } from '../core/formats/read';
import { rank } from '../core/solver/ranks';
import { generatedText, seeded } from './families.mjs';
import { ms, sideBySide, table, times, verdict } from './measure.mjs';
import { solvePublished } from './published.mjs';

const random = seeded(2);
const row = table('Weights, circles and shapes', 'problem', 'against', 'that', 'this', 'ratio', 'target');

function compare(problem, against, target, theirs, ours) {
  const [before, after] = sideBySide(3, theirs, ours);
  row(
    problem,
    against,
    ms(before),
    ms(after),
    times(after / before),
    target ? `${times(target)}: ${verdict(after <= target * before)}` : 'none',
  );
}

/** Solving with the certificate, without reading. */
function solving(text) {
  const reading = read({ extension: 'intervals', text: text });
  return () => analyseReading(reading).solution.size;
}

const family = generatedText('uniform', 10_000);
const { entries } = read({ extension: 'intervals', text: family }).problem;
for (const [name, most] of [
  ['10⁹', 1e9],
  ['10³', 1e3],
]) {
  const weights = Array.from({ length: 10_000 }, (_, x) => `@weight ${x} = ${1 + random(most)}\n`).join('');
  const published = () => solvePublished(rank(entries.from, entries.to));
  compare(
    `10,000 intervals, weights up to ${name}`,
    'the published algorithm, unweighted',
    5,
    published,
    solving(weights + family),
  );
}

const m = 100_000;
const arcs = generatedText('uniform', m, (a, b) => (random(2) ? `[${a}..${b})\n` : `[${b}..${a})\n`));
compare(
  '100,000 arcs, half of them wrapping',
  '100,000 `uniform` intervals',
  10,
  solving(generatedText('uniform', m)),
  solving(`@circle ${m + 1}\n${arcs}`),
);

const SIDE = 2000;
const PICTURES = {
  disc: (x, y) => Math.hypot(x - SIDE / 2, y - SIDE / 2) < SIDE / 2,
  'random skyline': (
    (heights) => (x, y) =>
      y >= heights[x]
  )(Array.from({ length: SIDE }, () => random(SIDE))),
};
for (const [name, has] of Object.entries(PICTURES)) {
  const text = Array.from({ length: SIDE }, (_, y) =>
    Array.from({ length: SIDE }, (_, x) => (has(x, y) ? '#' : '.')).join(''),
  ).join('\n');
  const reading = () => read({ extension: 'polyomino', text: text });
  compare(
    `a 2,000 × 2,000 ${name}, read and covered`,
    'reading it',
    undefined,
    reading,
    () => analyseReading(reading()).cover.cells,
  );
}
