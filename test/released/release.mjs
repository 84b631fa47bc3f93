import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { inRoot, root } from '../../scripts/paths.mjs';

const COMMIT = '3584841';
export const inRelease = (...parts) => inRoot('.cache', `release-${COMMIT}`, ...parts);

const EXPORTS = `
  export { analyse } from './server/analysis/analyse';
  export { accountOf } from './server/analysis/describe';
  export { printJson } from './server/analysis/print';
  export { nameOf } from './server/formats/entries';
  export { applyEdits } from './server/formats/lines';
  export { detectFormat } from './server/formats/read';
  export { convert } from './server/rewrite/convert';
  export { rewrite } from './server/rewrite/rewrite';
  export { solve } from './server/entry/library';`;

/** Builds the released commit from the repository's history, once, and gives its functions. */
export async function loadRelease() {
  const git = (...args) => execFileSync('git', args, { cwd: root });
  if (!existsSync(inRelease('core.mjs'))) {
    for (const file of String(git('ls-tree', '-r', '--name-only', COMMIT, 'server', 'examples', 'package.json')).match(
      /.+/g,
    )) {
      mkdirSync(path.dirname(inRelease(file)), { recursive: true });
      writeFileSync(inRelease(file), git('show', `${COMMIT}:${file}`));
    }
    const node = { bundle: true, platform: 'node' };
    await esbuild.build({ ...node, entryPoints: [inRelease('server/entry/cli.ts')], outfile: inRelease('cli.js') });
    const stdin = { contents: EXPORTS, resolveDir: inRelease() };
    await esbuild.build({ ...node, stdin, format: 'esm', outfile: inRelease('core.mjs') });
  }
  const manifest = JSON.parse(readFileSync(inRelease('package.json'), 'utf8'));
  return { ...(await import(pathToFileURL(inRelease('core.mjs')))), manifest };
}
