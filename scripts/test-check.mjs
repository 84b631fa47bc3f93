// npm run check. The type check runs beside the quick tests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { inRoot, root } from './paths.mjs';

async function passes(...args) {
  const env = { CASE_SHARE: '0.05', ...process.env };
  const [status] = await once(spawn(process.execPath, args, { cwd: root, env, stdio: 'inherit' }), 'close');
  return status === 0;
}

const [types, tests] = await Promise.all([
  passes(
    inRoot('node_modules/typescript/bin/tsc'),
    '--incremental',
    '--tsBuildInfoFile',
    inRoot('.cache/check.tsbuildinfo'),
  ),
  passes(inRoot('scripts/test.mjs'), 'quick'),
]);
console.log(`The type check ${types ? 'passed' : 'failed'}, and the tests ${tests ? 'passed' : 'failed'}.`);
process.exitCode = types && tests ? 0 : 1;
