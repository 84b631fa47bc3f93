import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/paths.mjs';
import { CLI } from './cli.mjs';

const BUILT_IN = {
  printf: ([format]) => format.replaceAll('\\n', '\n').replaceAll('\\t', '\t'),
  cat: ([file]) => readFileSync(path.join(root, file), 'utf8'),
  head: ([, count], input) => input.match(/.*\n/g).slice(0, Number(count)).join(''),
};

/** Runs a pipeline of the manual without a shell, which Windows lacks. Gives what a terminal would show. */
export function runPipeline(line) {
  const commands = [[]];
  for (const [word, quoted] of line.matchAll(/'([^']*)'|[^\s']+/g)) {
    if (word === '|') commands.push([]);
    else commands.at(-1).push(quoted ?? word);
  }
  let [messages, stream] = ['', ''];
  for (const [name, ...args] of commands) {
    if (name in BUILT_IN) {
      stream = BUILT_IN[name](args, stream);
      continue;
    }
    const [program, ...first] = name === 'irredundant' ? [process.execPath, CLI] : [name];
    const run = spawnSync(program, [...first, ...args], { cwd: root, input: stream, encoding: 'utf8' });
    assert.ok(run.status !== null, `${name} did not run: ${run.error}`);
    messages += run.stderr;
    stream = run.stdout;
  }
  return messages + stream;
}
