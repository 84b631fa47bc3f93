// node scripts/test.mjs fast | slow | editor | soak | windows | released [pattern of test names]
import { readdirSync } from 'node:fs';
import Mocha from 'mocha';
import { register } from 'tsx/esm/api';
import { register as registerRequire } from 'tsx/cjs/api';
import { inRoot } from './paths.mjs';

const [suite = 'fast', grep] = process.argv.slice(2);
const suiteOf = (file) => /^(editor|slow|soak|windows|released)\b/.exec(file)?.[1] ?? 'fast';

register();
registerRequire();
const mocha = new Mocha({ timeout: 120_000, slow: 10_000, grep, forbidOnly: true, failZero: true });
readdirSync(inRoot('test'), { recursive: true })
  .filter((file) => file.endsWith('.test.mjs') && suiteOf(file) === suite)
  .sort()
  .forEach((file) => mocha.addFile(inRoot('test', file)));
await mocha.loadFilesAsync();

// If the process ends before mocha does, that is a failure too.
process.exitCode = 1;
const runner = mocha.run((failures) => {
  const { passes, pending } = runner.stats;
  console.log(`${passes} passed, ${failures} failed, ${pending} skipped`);
  process.exit(failures > 0 ? 1 : 0);
});
