import { closeSync, fstatSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Tty from 'node:tty';
import type * as Zlib from 'node:zlib';
import { loadOptimiser } from '../core/load-optimiser';
import { version } from '../package.json';
import { readSome, STDERR, STDIN, STDOUT, writeAll } from './node/descriptors';
import { isSameFile, isSameTarget } from './node/paths';
import { writeFile } from './node/write-file';
import { run } from './run';
import { codeOf } from './system';

const CHUNK = 1 << 20;

/** For what most runs do without. */
const load = createRequire(__filename);

function isTerminal(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor);
    if (stats.isFile() || stats.isFIFO() || stats.isSocket()) return false;
  } catch {
    // Some consoles of Windows have no status, and only the question below can tell.
  }
  return (load('node:tty') as typeof Tty).isatty(descriptor);
}

const terminals = [STDOUT, STDERR].filter(isTerminal);

function write(descriptor: number, text: string): void {
  // A Windows console would take the bytes in its own code page. Node's stream gives it characters.
  if (terminals.includes(descriptor)) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  writeAll(descriptor, Buffer.from(text));
}

function read(file: string | undefined, limit: number): Uint8Array | undefined {
  const descriptor = file === undefined ? STDIN : openSync(file, 'r');
  try {
    const size = file === undefined ? 0 : fstatSync(descriptor).size;
    if (size > limit) return undefined;
    let bytes = Buffer.allocUnsafe(size + CHUNK);
    for (let length = 0; length <= limit;) {
      if (length === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * length, limit + 1));
      const count = readSome(descriptor, bytes, length);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
    }
    return undefined;
  } finally {
    if (file !== undefined) closeSync(descriptor);
  }
}

function gunzip(bytes: Uint8Array, limit: number): Uint8Array | undefined {
  try {
    return (load('node:zlib') as typeof Zlib).gunzipSync(bytes, { maxOutputLength: limit, chunkSize: CHUNK });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

void run(process.argv.slice(2), {
  version,
  read,
  gunzip,
  loadOptimiser,
  isSameFile,
  isSameTarget,
  writeFile,
  out: (text) => write(STDOUT, text),
  error: (text) => write(STDERR, text),
  outIsTerminal: terminals.includes(STDOUT),
  errorIsTerminal: terminals.includes(STDERR),
  // The server is a bundle of its own, so that solving a file does not pay for loading it.
  serve: () => void load('./server.js'),
}).then((status) => (process.exitCode = status));
