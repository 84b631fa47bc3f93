// Each rewrite runs in a process of its own, for its memory. That process is this script, with a task and a file.
import { readFileSync, writeSync } from 'node:fs';
import { analyse } from '../core/request/analyse';
import { explainerOf, withIndex } from '../core/analysis/describe';
import { rewrite } from '../core/rewrite/rewrite';
import { generatedText } from './families.mjs';
import { comparisons, median, sideBySide, time } from './measure.mjs';
import { inputFile, megabytes, script } from './processes.mjs';

const [task, file] = process.argv.slice(2);
if (task) {
  const source = { extension: 'intervals', text: readFileSync(file, 'utf8') };
  const work = () => (task === 'solve' ? analyse(source) : rewrite(source, { kind: task }).edits[0].text);
  writeSync(4, String(time(work)));
} else {
  const compare = comparisons('Rewrites and hints');
  // The blank gives Format something to change on every line.
  const input = inputFile(
    'untidy.intervals',
    generatedText('uniform', 1_000_000, (a, b) => `[${a}..${b}) \n`),
  );
  const TASKS = { solve: '', mirror: 'Mirror', format: 'Format', removeRedundant: 'Remove duplicates and unions' };
  const runs = Object.keys(TASKS).map((name) => script(process.argv[1], name, input));
  const rounds = [1, 2, 3].map(() => runs.map((run) => run()));
  const timeOf = (i) => median(rounds.map((round) => round[i]));
  Object.values(TASKS).forEach((name, i) => {
    if (i === 0) return;
    compare(`${name}, 1,000,000 \`uniform\`: time`, 'solving', [timeOf(0), timeOf(i)], 2);
    compare('the same: peak memory', 'solving', [runs[0].peak, runs[i].peak], 2, megabytes);
  });

  const source = { extension: 'intervals', text: generatedText('units', 300_000) };
  const solved = withIndex(analyse(source));
  const times = sideBySide(
    5,
    () => analyse(source),
    () => explainerOf(solved).hints(200_000, 200_999),
  );
  compare('1,000 hints on the long intervals of 300,000 `units`', 'solving', times, 0.25);
}
