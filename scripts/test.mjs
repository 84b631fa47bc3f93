// node scripts/test.mjs fast | quick | slow | editor | soak | windows | released [pattern of test names]
import { readdirSync } from 'node:fs';
import Mocha from 'mocha';
import { inRoot } from './paths.mjs';
import './test-typescript.mjs';

const [name = 'fast', grep] = process.argv.slice(2);
const suite = name === 'quick' ? 'fast' : name;
const suiteOf = (file) => /^(editor|slow|soak|windows|released)\b/.exec(file)?.[1] ?? 'fast';

/** The fast suite in two processes, without the tests whose titles say “[slow]”. */
const QUICK = {
  grep: `^(?!.*\\[slow\\]).*(?:${grep ?? ''})`,
  parallel: true,
  jobs: 2,
  require: [inRoot('scripts/test-typescript.mjs')],
  reporter: 'dot',
  // In parallel, mocha would count each file that holds only slow tests as a failure.
  failZero: false,
};

const mocha = new Mocha({
  timeout: 120_000,
  slow: 10_000,
  grep,
  forbidOnly: true,
  failZero: true,
  ...(name === 'quick' && QUICK),
});
readdirSync(inRoot('test'), { recursive: true })
  .filter((file) => file.endsWith('.test.mjs') && suiteOf(file) === suite)
  .sort()
  .forEach((file) => mocha.addFile(inRoot('test', file)));
if (name !== 'quick') await mocha.loadFilesAsync();

// If the process ends before mocha does, that is a failure too.
process.exitCode = 1;
const runner = mocha.run((failures) => {
  const { passes, pending } = runner.stats;
  console.log(`${passes} passed, ${failures} failed, ${pending} skipped`);
  process.exit(failures > 0 || passes + pending === 0 ? 1 : 0);
});
