import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import ts from 'typescript';
import { notices } from './notices.mjs';
import { inRoot, root } from './paths.mjs';

const watch = process.argv.includes('--watch');
const node = { platform: 'node', target: 'node20', supported: { 'dynamic-import': false } };
const browser = { platform: 'browser', target: 'es2022' };

/** Leaves what few runs need to bundles of its own. A web extension must be one file. */
const apart = {
  name: 'apart',
  setup(build) {
    const filter =
      build.initialOptions.platform === 'node'
        ? /^\.\/(optimiser|workbook|png|diagrams|node-client)$/
        : /^\.\/optimiser$/;
    build.onResolve({ filter }, ({ path }) => ({ path: `${path}.js`, external: true }));
  },
};

/** Packed before it is written as text, it makes the .vsix half a megabyte smaller. */
const packedWasm = {
  name: 'packed-wasm',
  setup: (build) =>
    build.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({
      contents: gzipSync(readFileSync(path), { level: 9 }),
      loader: 'binary',
    })),
};

/** One script for `require`, `import` and `importScripts`. With no `process`, HiGHS asks nothing of its platform. */
const OPTIMISER = {
  ...browser,
  entryPoints: { optimiser: 'core/optimiser.ts' },
  plugins: [packedWasm],
  define: { 'globalThis.process': 'undefined' },
  alias: Object.fromEntries(
    ['module', 'fs', 'path', 'url', 'crypto'].map((name) => [`node:${name}`, 'data:text/javascript,']),
  ),
  logOverride: { 'empty-import-meta': 'silent' },
  globalName: 'irredundantOptimiser',
  footer: {
    js: 'irredundantOptimiser = irredundantOptimiser.default;\nif (typeof module === "object") module.exports = irredundantOptimiser;',
  },
};

const BUNDLES = [
  OPTIMISER,
  {
    ...node,
    external: ['vscode'],
    entryPoints: {
      extension: 'client/entry/node.ts',
      'node-client': 'client/entry/node-client.ts',
      server: 'server/entry/node.ts',
      library: 'core/index.ts',
      diagrams: 'cli/diagrams.ts',
    },
  },
  { ...browser, entryPoints: { workbook: 'core/workbook/index.ts', png: 'core/png/index.ts' }, format: 'cjs' },
  { ...node, entryPoints: { cli: 'cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } },
  { ...node, entryPoints: { library: 'core/index.ts' }, format: 'esm', supported: {}, outExtension: { '.js': '.mjs' } },
  { ...browser, entryPoints: { 'web/extension': 'client/entry/browser.ts' }, format: 'cjs', external: ['vscode'] },
  {
    ...browser,
    entryPoints: [
      { out: 'web/server', in: 'server/entry/browser-server.ts' },
      { out: 'web/worker', in: 'server/entry/browser-worker.ts' },
      { out: 'panel/panel', in: 'client/webview/main.ts' },
      { out: 'panel/panel', in: 'client/webview/panel.css' },
    ],
  },
].map((bundle) => ({
  absWorkingDir: root,
  outdir: 'dist',
  bundle: true,
  minify: !watch,
  sourcemap: watch,
  metafile: true,
  plugins: [apart],
  ...bundle,
}));

rmSync(inRoot('dist'), { recursive: true, force: true });
mkdirSync(inRoot('dist'));
writeFileSync(inRoot('dist/worker.js'), "require('./server.js');\n");
if (watch) await watchAll();
else await buildAll();

async function buildAll() {
  const results = await Promise.all(BUNDLES.map((bundle) => esbuild.build(bundle)));
  chmodSync(inRoot('dist/cli.js'), 0o755);
  const { outputText } = ts.transpileDeclaration(readFileSync(inRoot('core/index.ts'), 'utf8'), {});
  for (const file of ['library.d.ts', 'library.d.mts']) writeFileSync(inRoot('dist', file), outputText);
  writeFileSync(
    inRoot('dist/THIRD-PARTY.txt'),
    notices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
  );
}

/** Prints the lines that the problem matcher in .vscode/tasks.json waits for. */
async function watchAll() {
  let running = 0;
  const report = {
    name: 'report',
    setup(build) {
      build.onStart(() => void (running++ === 0 && console.log('Building')));
      build.onEnd(({ errors }) => {
        for (const { location, text } of errors)
          console.log(`${location?.file}:${location?.line}:${location?.column}: error: ${text}`);
        if (--running === 0) console.log('Built');
      });
    },
  };
  const contexts = await Promise.all(
    BUNDLES.map((bundle) => esbuild.context({ ...bundle, logLevel: 'silent', plugins: [...bundle.plugins, report] })),
  );
  await Promise.all(contexts.map((context) => context.watch()));
}
