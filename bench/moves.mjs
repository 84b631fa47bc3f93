import { seeded } from './families.mjs';
import { comparisons, sideBySide } from './measure.mjs';
import { inputFile, script } from './processes.mjs';

const compare = comparisons('Finding the moves that save a generator');
const random = seeded(7);
const moment = (halfHours) => new Date(Date.UTC(2031, 2, 3) + halfHours * 1_800_000).toISOString().slice(0, 16);

/** Shifts of 4 to 12 hours that start on a half hour, in so many days. */
function rota(days, spell) {
  const row = (_, i) => {
    const start = random(48 * days);
    return `Shift ${i},${spell(start)},${spell(start + 8 + random(17))}\n`;
  };
  return `Name,Start,End\n${Array.from({ length: 200 }, row).join('')}`;
}

/** Clusters of five rows within 20 points. */
function clusters(count) {
  const row = (_, i) => {
    const start = 30 * Math.floor(i / 5) + random(10);
    return `[${start}..${start + 1 + random(10)})\n`;
  };
  return Array.from({ length: count }, row).join('');
}

const CASES = [
  ['a rota of 200 rows on a 24-hour circle', 'day.csv', rota(1, (time) => moment(time).slice(11)), 3],
  ['a rota of 200 rows over a week', 'week.csv', rota(7, moment), 3],
  ['a rota of 200 rows over four weeks', 'month.csv', rota(28, moment), 3],
  ['100,000 rows in clusters of five', 'clusters.intervals', clusters(100_000), 10],
];
for (const [title, name, text, target] of CASES) {
  const file = inputFile(name, text);
  const times = sideBySide(5, script('dist/cli.js', file), script('dist/cli.js', file, '--print', 'moves'));
  compare(title, 'the plain command', times, target);
}
