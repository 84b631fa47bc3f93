// npm test. The editor's tests mostly wait, so everything else runs beside them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from './paths.mjs';

/** Runs commands one after another, and prints each one's output in one piece. */
async function inTurn(...commands) {
  const results = [];
  for (const command of commands) {
    const child = spawn(command, { cwd: root, shell: true });
    const chunks = [];
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
    const [status] = await once(child, 'close');
    const output = Buffer.concat(chunks).toString();
    console.log(`> ${command}\n${output}`);
    results.push({ command, status, counts: /^(\d+) passed, (\d+) failed, (\d+) skipped$/m.exec(output) });
  }
  return results;
}

const suite = (name) => `node scripts/test.mjs ${name}`;
console.log('Running the tests, which takes about ten minutes.');
const results = (
  await Promise.all([
    inTurn(suite('editor')),
    inTurn('npm run lint', 'npm run typecheck', suite('fast'), suite('slow')),
  ])
).flat();
const total = (group) => results.reduce((sum, { counts }) => sum + Number(counts?.[group] ?? 0), 0);
const failed = results.filter(({ status }) => status !== 0);
for (const { command } of failed) console.log(`Failed: ${command}`);
console.log(`In all: ${total(1)} passed, ${total(2)} failed, ${total(3)} skipped`);
process.exitCode = failed.length > 0 ? 1 : 0;
