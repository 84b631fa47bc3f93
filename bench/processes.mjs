import { spawnSync } from 'node:child_process';
import { closeSync, openSync, writeFileSync } from 'node:fs';

const REPORT_MEMORY = './.cache/bench/report-memory.cjs';
// On Linux a child's maxRSS starts at its parent's, and this does not.
writeFileSync(
  REPORT_MEMORY,
  `const fs = require('node:fs');
  const peak = () => process.platform === 'linux' ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1] : process.resourceUsage().maxRSS;
  process.on('exit', () => fs.writeSync(3, String(peak())));`,
);

export const megabytes = (value) => `${value} MB`;

export function inputFile(name, text) {
  writeFileSync(`.cache/bench/${name}`, text);
  return `.cache/bench/${name}`;
}

/** Gives what the program wrote on its fourth and fifth streams. Its output goes to a file. */
export function runProgram(program, args) {
  const output = openSync('.cache/bench/output.txt', 'w');
  const run = spawnSync(program, args, { stdio: ['ignore', output, 'pipe', 'pipe', 'pipe'] });
  closeSync(output);
  if (run.status !== 0) throw new Error(`${args.join(' ')} failed: ${run.stderr}`);
  return run.output.slice(3).map(Number);
}

/** A function that runs a script, and keeps its largest resident set in `peak`. */
export function script(...args) {
  const run = () => {
    const [kilobytes, reported] = runProgram(process.execPath, ['-r', REPORT_MEMORY, ...args]);
    run.peak = Math.max(run.peak ?? 0, Math.round((kilobytes * 1024) / 1e6));
    return reported;
  };
  return run;
}
