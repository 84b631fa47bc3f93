// npm run bench [-- PART...]. The parts are bundled as the product is, so that the same code is measured.
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import * as esbuild from 'esbuild';
import { inRoot, root } from './paths.mjs';

const ALL = [
  'baseline',
  'scaling',
  'command-line',
  'shortest',
  'goals',
  'moves',
  'weights',
  'shapes',
  'partitions',
  'editing',
  'latency',
  'frames',
];
const parts = process.argv.length > 2 ? process.argv.slice(2) : ALL;
if (!parts.every((part) => ALL.includes(part))) {
  console.error(`The parts are: ${ALL.join(', ')}.`);
  process.exit(2);
}

// Scripts and test helpers find files by their own location, so they stay where they are.
const inPlace = (build) =>
  build.onResolve({ filter: /^\.\.\/(scripts|test)\// }, ({ path }) => ({ path: `../${path}`, external: true }));
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const part of parts) {
  const outfile = inRoot('.cache/bench', `${part}.mjs`);
  const options = { bundle: true, minify: true, platform: 'node', format: 'esm', packages: 'external' };
  await esbuild.build({
    ...options,
    entryPoints: [inRoot('bench', `${part}.mjs`)],
    outfile,
    plugins: [{ name: 'in-place', setup: inPlace }],
  });
  execFileSync(process.execPath, [outfile], { cwd: root, stdio: 'inherit' });
}
