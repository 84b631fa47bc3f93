import { generatedText } from './families.mjs';
import { comparisons, sideBySide } from './measure.mjs';
import { inputFile, megabytes, script } from './processes.mjs';

const GOALS = ['additive', 'disjoint'];
const compare = comparisons('The goals that can be added up, on 1,000,000 intervals');
for (const name of ['uniform', 'short']) {
  const file = inputFile('goals.intervals', generatedText(name, 1_000_000));
  const [published, ...others] = ['published', ...GOALS].map((goal) => script('dist/cli.js', file, '--goal', goal));
  const [plain, ...times] = sideBySide(3, published, ...others);
  GOALS.forEach((goal, i) => {
    compare(`\`${name}\`, ${goal}: time`, 'published', [plain, times[i]], 1);
    compare('the same: peak memory', 'published', [published.peak, others[i].peak], 1, megabytes);
  });
}
