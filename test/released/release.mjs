import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as esbuild from 'esbuild';
import { inRoot, root } from '../../scripts/paths.mjs';

/**
 * For a release that has the folder `core`. `summary` is the name that it gives the function `summaryOf`, and `annotated`
 * is where a summary has that list.
 */
const coreAdapter = (summary, annotated = 'summary.annotated') => `
  import { analyse } from './core/analysis/analyse';
  import { ${summary} as summaryOf } from './core/analysis/describe';
  import { printJson } from './core/analysis/print';
  import { nameOf } from './core/formats/entries';
  import { extensionOf } from './core/formats/read';
  import { convert } from './core/rewrite/convert';
  import { rewrite } from './core/rewrite/rewrite';
  import { applyEdits } from './core/text/splice';
  export * as library from './core';
  const sourceOf = ({ name, text, options }) => ({ text, options, extension: name && extensionOf(name) });
  export function open(file, optimiser) {
    const analysis = analyse(sourceOf(file), undefined, optimiser);
    const { reading } = analysis;
    const { entries, runs, tracks } = reading.problem;
    const summary = summaryOf(analysis);
    const json = summary && printJson(summary);
    return { ...reading, entries: entries ?? runs, tracks, name: (i) => entries && nameOf(reading, i), json };
  }
  export function written(file, kinds) {
    const edited = kinds.map((kind) => rewrite(sourceOf(file), { kind }).edits).filter(Boolean);
    const analysis = analyse(sourceOf(file));
    const summary = analysis.kind === 'family' ? summaryOf(analysis) : {};
    const { generators, irredundant } = summary;
    const annotated = ${annotated};
    const lists = [generators, irredundant, annotated].filter(Boolean);
    const texts = [...edited.map((edits) => applyEdits(file.text, edits)), ...lists.map((list) => [...list.file()].join(''))];
    return { converted: convert(sourceOf(file), file.name), texts };
  }`;

const EXERCISES = `export { newExercise } from './core/analysis/practice/new-exercise';`;
const printing = (...lists) => lists.map((list) => ['--print', list]);

/**
 * Each release, oldest first. `adapter` is a module that gives its functions one shape: `open`, `written` and `library`.
 * `flags` are those that its command line is compared with, besides none and --mirror.
 */
const RELEASES = [
  {
    commit: '3584841',
    folders: ['server'],
    cli: 'server/entry/cli.ts',
    flags: [],
    adapter: `
      import { analyse } from './server/analysis/analyse';
      import { accountOf } from './server/analysis/describe';
      import { printJson } from './server/analysis/print';
      import { nameOf } from './server/formats/entries';
      import { applyEdits } from './server/formats/lines';
      import { detectFormat } from './server/formats/read';
      import { convert } from './server/rewrite/convert';
      import { rewrite } from './server/rewrite/rewrite';
      export * as library from './server/entry/library';
      export function open({ name, text }) {
        const analysis = analyse(detectFormat(name, text), text);
        const { reading } = analysis;
        const account = accountOf(analysis);
        const tracks = reading.points.kind === 'tracks' ? reading.points.names : undefined;
        const json = account && printJson(account);
        return { ...reading, tracks, name: (i) => nameOf(reading, i), findings: reading.problems, json };
      }
      export function written({ name, text }, kinds) {
        const edited = kinds.map((kind) => rewrite(detectFormat(name, text), text, { kind }).edits).filter(Boolean);
        return { converted: convert(detectFormat(name, text), text, name), texts: edited.map((edits) => applyEdits(text, edits)) };
      }`,
  },
  {
    commit: '1a774b6',
    folders: ['core', 'cli'],
    cli: 'cli/main.ts',
    flags: printing('generators', 'irredundant', 'recipes'),
    adapter: coreAdapter('accountOf'),
  },
  {
    commit: '512ffb5',
    folders: ['core', 'cli'],
    cli: 'cli/main.ts',
    flags: printing('generators', 'irredundant', 'recipes', 'annotated'),
    adapter: `${coreAdapter('summaryOf')} ${EXERCISES}`,
  },
  {
    commit: '100eea7',
    folders: ['core', 'cli'],
    cli: 'cli/main.ts',
    flags: [
      ...printing('generators', 'irredundant', 'recipes', 'annotated', 'parts', 'moves'),
      ...['published', 'shortest', 'additive', 'disjoint'].map((goal) => ['--goal', goal]),
    ],
    adapter: `${coreAdapter('summaryOf', 'summary.recipes && { file: summary.recipes.files.annotated }')}
      ${EXERCISES}
      export { KINDS } from './core/formats/codes';`,
  },
];

/** A release's optimiser is HiGHS, packed. The installed package stands in for it. All else, './workbook' too, is bundled. */
const installedOptimiser = {
  name: 'installed-optimiser',
  setup: (build) => build.onResolve({ filter: /^\.\/optimiser$/ }, () => ({ path: 'highs', external: true })),
};

/** Builds each released commit from the repository's history, and gives its functions. */
export const loadReleases = () => Promise.all(RELEASES.map(load));

async function load({ commit, folders, cli, flags, adapter }) {
  const inRelease = (...parts) => inRoot('.cache', `release-${commit}`, ...parts);
  const git = (...args) => execFileSync('git', args, { cwd: root });
  const node = { bundle: true, platform: 'node', plugins: [installedOptimiser] };
  if (!existsSync(inRelease('cli.js'))) {
    const files = git('ls-tree', '-r', '--name-only', commit, ...folders, 'examples', 'package.json');
    for (const file of String(files).match(/.+/g)) {
      mkdirSync(path.dirname(inRelease(file)), { recursive: true });
      writeFileSync(inRelease(file), git('show', `${commit}:${file}`));
    }
    await esbuild.build({ ...node, entryPoints: [inRelease(cli)], outfile: inRelease('cli.js') });
  }
  const stdin = { contents: adapter, resolveDir: inRelease() };
  await esbuild.build({ ...node, stdin, format: 'esm', outfile: inRelease('adapter.mjs') });
  const manifest = JSON.parse(readFileSync(inRelease('package.json'), 'utf8'));
  return { ...(await import(pathToFileURL(inRelease('adapter.mjs')))), commit, flags, manifest, inRelease };
}
