import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { inRoot, root } from '../../scripts/paths.mjs';
import { standIn } from './stand-in.mjs';

export const CLI = inRoot('dist/cli.js');

export function cli(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args.map(String)], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    ...options,
  });
  return { status, stdout, stderr };
}

/** A folder for the tests of a `describe`. The function gives a path in it, after writing the content, if any. */
export function useScratch() {
  let folder;
  before(() => void (folder = mkdtempSync(path.join(tmpdir(), 'irredundant-'))));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '', content) => {
    if (content !== undefined) writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
}

/** Gives the tests of a `describe` an environment in which `irredundant` is the built command. */
export function useCommandOnPath() {
  const bin = useScratch();
  before(() => void standIn(bin('irredundant'), `require(${JSON.stringify(CLI)});`));
  // Windows spells it Path, and a second spelling would be ignored.
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH');
  return () => ({ ...process.env, [key]: `${bin()}${path.delimiter}${process.env.PATH}` });
}
