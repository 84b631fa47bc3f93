// What a path leads to.
import { fstatSync, lstatSync, readlinkSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, isAbsolute, sep } from 'node:path';
import { STDIN } from './descriptors';

const MOST_LINKS = 64;
const DESCRIPTOR_FOLDER = new RegExp(`^/(dev|proc/${process.pid}(/task/\\d+)?)/fd$`);
const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** On Windows a file's number does not fit a double. */
const statOf = (path: string) => statSync(path, { throwIfNoEntry: false, bigint: true });

function isSame(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

/**
 * Where writing to a path ends up: one of this process's descriptors, as for /dev/stdout, or else the name at the end of
 * its symbolic links, which need not exist.
 */
export function destinationOf(path: string): number | string {
  for (let links = 0; links < MOST_LINKS; links++) {
    const [folder, name] = [dirname(path), basename(path)];
    if (process.platform !== 'win32' && /^\d+$/.test(name) && DESCRIPTOR_FOLDER.test(realpathSync.native(folder)))
      return Number(name);
    if (!isLink(path)) return path;
    const target = readlinkSync(path);
    // To tidy this path would be wrong: after a link to a folder, only the system knows where “..” leads.
    path = isAbsolute(target) ? target : `${folder}${sep}${target}`;
  }
  throw Object.assign(new Error('too many symbolic links'), { code: 'ELOOP' });
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    // It is missing, or else opening it will say what is wrong.
    return false;
  }
}

export function isSameFile(a: string | undefined, b: string): boolean {
  const first = a === undefined ? fstatSync(STDIN, { bigint: true }) : statOf(a);
  return first !== undefined && first.isFile() && isSame(first, statOf(b));
}

export function isSameTarget(a: string, b: string): boolean {
  try {
    const [first, second] = [destinationOf(a), destinationOf(b)];
    // What goes to descriptors is written in turn, and nothing is replaced.
    if (typeof first === 'number' && typeof second === 'number') return false;
    if (typeof first === 'number' || typeof second === 'number' || statOf(a) || statOf(b)) return isSameFile(a, b);
    const nameOf = (path: string) => (IGNORES_CASE ? basename(path).toLowerCase() : basename(path));
    return nameOf(first) === nameOf(second) && isSame(statOf(dirname(first)), statOf(dirname(second)));
  } catch {
    // One of them cannot be written at all, and the attempt will say why.
    return false;
  }
}
