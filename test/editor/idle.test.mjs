import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../scripts/paths.mjs';
import { KNUTH } from '../support/families.mjs';
import { until } from '../support/until.mjs';
import { useEditor } from './support/editor.mjs';

const EXTENSION = 'irredundant-intervals.irredundant-intervals';

describe('in VS Code, an idle extension', () => {
  const editor = useEditor();
  const loadedBundles = () =>
    editor.api(function () {
      const files = Object.keys(this.require.cache).filter((file) => /irredundant-intervals.*dist/.test(file));
      return files.map((file) => file.split(/[/\\]/).at(-1));
    });
  const hasServer = async () =>
    spawnSync('pgrep', ['-P', await editor.api(() => process.pid), '-f', 'dist/server.js']).status === 0;
  const isIdle = () => until(async () => assert.deepEqual(await loadedBundles(), ['extension.js']));
  /** What any of the browser's databases holds for the extension. Only the page can reach those. */
  const storedState = () =>
    editor.page.evaluate(async (key) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const names = (await globalThis.indexedDB.databases()).map(({ name }) => name);
      const stored = names
        .filter((name) => name.startsWith('vscode-web-state-db'))
        .map(async (name) => {
          const database = await done(globalThis.indexedDB.open(name));
          return (await done(database.transaction('ItemTable').objectStore('ItemTable').get(key))) ?? '';
        });
      return (await Promise.all(stored)).join('');
    }, EXTENSION);

  it('has a small entry', () => {
    const { main } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
    assert.ok(statSync(inRoot(main)).size < 20_000);
  });

  it('loads nothing and writes nothing while other files are opened, saved and renamed', async function () {
    if (!editor.page.url().startsWith('http')) this.skip();
    await isIdle();
    for (const name of ['notes.csv', 'notes.txt']) {
      const file = await editor.open(name, 'Start,End\n1,5\n');
      await editor.type('2,6');
      await editor.command('workbench.action.files.save');
      await until(() => assert.match(readFileSync(file, 'utf8'), /2,6/));
    }
    await editor.rename('notes.txt', 'other.txt');
    assert.deepEqual(await editor.paletteTitles(), [
      'New exercise',
      'Open an example or a random family',
      'Open the manual',
      'Solve this file as intervals',
    ]);
    assert.deepEqual([await loadedBundles(), await hasServer()], [['extension.js'], false]);
    // A reload makes VS Code write all that it has been given to store.
    await editor.reload();
    await isIdle();
    assert.equal(await storedState(), '');

    await editor.open('notes.csv');
    await editor.palette('Solve this file as intervals');
    await editor.hasStatus(/2 generators, certified/);
    assert.deepEqual([await loadedBundles(), await hasServer()], [['extension.js', 'node-client.js'], true]);
    await until(async () => assert.match(await storedState(), /notes\.csv/));
  });

  it('wakes for a file of ours, for one that it was asked to solve, and to follow a rename of that', async () => {
    const sleep = async () => {
      await editor.reset();
      await editor.reload();
      await isIdle();
    };
    await editor.open('asked.csv', 'Start,End\n1,5\n');
    await editor.command('irredundant.solveFile');
    await editor.hasStatus(/1 generator/);
    await sleep();
    await editor.rename('asked.csv', 'moved.csv');
    await sleep();
    await editor.open('moved.csv');
    await editor.hasStatus(/1 generator, certified/);
    await sleep();
    await editor.open('other.csv', 'Start,End\n1,5\n');
    await editor.open('first.intervals', KNUTH);
    await editor.hasStatus(/5 generators, certified/);
    assert.ok((await editor.diagnostics()).every(({ file }) => file === 'first.intervals'));
  });

  it('reads no other document when that is saved, even once it is awake', async () => {
    await editor.open('large.txt', 'text\n');
    await editor.type('more');
    await editor.open('own.intervals', KNUTH);
    await editor.hasStatus(/certified/);
    // Documents are frozen, but the extension has to strip a text of its blanks before it can compare it.
    await editor.api(function () {
      const { replace } = String.prototype;
      this.stripped = [];
      this.restore = () => (String.prototype.replace = replace);
      const { stripped } = this;
      String.prototype.replace = function (...args) {
        if (String(this) === 'text\nmore') stripped.push(String(args[0]));
        return replace.apply(this, args);
      };
    });
    await editor.command('workbench.action.files.saveAll');
    await until(() => assert.equal(readFileSync(path.join(editor.folder, 'large.txt'), 'utf8'), 'text\nmore'));
    const stripped = await editor.api(function () {
      this.restore();
      return this.stripped;
    });
    assert.deepEqual(stripped, []);
  });
});
