import { analyse } from '../core/request/analyse';
import { rank } from '../core/solver/ranks';
import { generate, generatedText, seeded } from './families.mjs';
import { comparisons, sideBySide } from './measure.mjs';
import { solvePublished } from './published.mjs';

const compare = comparisons('Weights and circles: reading, solving and checking');
const solving = (text) => () => analyse({ extension: 'intervals', text }).solution.size;
const random = seeded(2);

for (const [kind, m, target] of [
  ['short', 200_000, 5],
  ['band', 200_000, 5],
  ['uniform', 20_000],
]) {
  const text = generatedText(kind, m);
  const times = sideBySide(5, solving(text), solving(`@weight [${m / 2}..${m / 2 + 10}) = 3\n${text}`));
  compare(`one \`@weight\` line on ${m.toLocaleString('en')} \`${kind}\``, 'no weights', times, target);
}

const { from, to } = generate('uniform', 10_000);
const weights = Array.from({ length: 10_000 }, (_, x) => `@weight ${x} = ${1 + random(1e9)}\n`).join('');
compare(
  '10,000 `uniform`, each point with a weight up to 10⁹',
  'the published algorithm, unweighted',
  sideBySide(3, () => solvePublished(rank(from, to)), solving(weights + generatedText('uniform', 10_000))),
  5,
);

const m = 100_000;
const arcs = generatedText('uniform', m, (a, b) => (random(2) ? `[${a}..${b})\n` : `[${b}..${a})\n`));
const times = sideBySide(3, solving(generatedText('uniform', m)), solving(`@circle ${m + 1}\n${arcs}`));
compare('100,000 arcs, half of them wrapping', '100,000 `uniform`', times, 10);
