import { cpSync, rmSync } from 'node:fs';
import { inRoot } from '../../scripts/paths.mjs';
import { useScratch } from './cli.mjs';

/** A text that starts with this line keeps its worker busy until the test lets it go, on a machine of any speed. */
export const HOLD = '# hold\n';

/** The built server, whose workers stop before any job on such a text, or only before those of one task. */
export function useHeldServer() {
  const scratch = useScratch();
  before(() => {
    cpSync(inRoot('dist'), scratch(), { recursive: true });
    cpSync(scratch('worker.js'), scratch('real-worker.js'));
    scratch(
      'worker.js',
      `const fs = require('node:fs');
      const heldTask = () => { try { return fs.readFileSync(${JSON.stringify(scratch('gate'))}, 'utf8'); } catch {} };
      require('node:worker_threads').parentPort.on('message', ({ task, input }) => {
        while (input.text?.startsWith(${JSON.stringify(HOLD)}) && ['', task].includes(heldTask())) {
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
        }
      });
      require('./real-worker.js');`,
    );
  });
  return {
    script: () => scratch('cli.js'),
    hold: (task = '') => void scratch('gate', task),
    release: () => rmSync(scratch('gate'), { force: true, maxRetries: 5 }),
  };
}
