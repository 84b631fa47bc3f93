import {
  accessSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  closeSync,
  fstatSync,
  openSync,
  readSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { isatty } from 'node:tty';
import { gunzipSync } from 'node:zlib';
import { loadOptimiser } from '../core/load-optimiser';
import { version } from '../package.json';
import { run } from './run';
import { codeOf } from './system';

const [STDIN, STDOUT, STDERR] = [0, 1, 2];
const CHUNK = 1 << 20;

/** A pipe that another program left non-blocking says EAGAIN where it would have waited. */
function withRetries(operation: () => number): number {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function write(descriptor: number, text: string): void {
  // A Windows console would take the bytes in its own code page. Node's stream gives it characters.
  if (isatty(descriptor)) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) done += withRetries(() => writeSync(descriptor, bytes, done));
}

function read(file: string | undefined, limit: number): Uint8Array | undefined {
  const descriptor = file === undefined ? STDIN : openSync(file, 'r');
  try {
    const size = file === undefined ? 0 : fstatSync(descriptor).size;
    if (size > limit) return undefined;
    let bytes = Buffer.allocUnsafe(size + CHUNK);
    for (let length = 0; length <= limit;) {
      if (length === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * length, limit + 1));
      const count = withRetries(() => readSync(descriptor, bytes, length, bytes.length - length, null));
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
    return gunzipSync(bytes, { maxOutputLength: limit, chunkSize: CHUNK });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

function isSameFile(a: string | undefined, b: string): boolean {
  // On Windows a file's number does not fit a double.
  const statOf = (file: string) => statSync(file, { throwIfNoEntry: false, bigint: true });
  const [first, second] = [a === undefined ? fstatSync(STDIN, { bigint: true }) : statOf(a), statOf(b)];
  return first !== undefined && first.isFile() && first.ino === second?.ino && first.dev === second.dev;
}

/** The pieces go into a file beside it, which takes its name once it is whole. A device or a pipe is written directly. */
function writeFile(file: string, pieces: Iterable<Uint8Array>): void {
  const old = statSync(file, { throwIfNoEntry: false });
  if (old && !old.isFile()) return writePieces(openSync(file, 'w'), pieces);
  if (old) accessSync(file, constants.W_OK);
  const target = old ? realpathSync(file) : file;
  const temporary = `${target}.${process.pid}.tmp`;
  const descriptor = openSync(temporary, 'wx', old?.mode);
  try {
    writePieces(descriptor, pieces);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function writePieces(descriptor: number, pieces: Iterable<Uint8Array>): void {
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

void run(process.argv.slice(2), {
  version,
  read,
  gunzip,
  loadOptimiser,
  isSameFile,
  writeFile,
  out: (text) => write(STDOUT, text),
  error: (text) => write(STDERR, text),
  outIsTerminal: isatty(STDOUT),
  errorIsTerminal: isatty(STDERR),
  // The server is a bundle of its own, so that solving a file does not pay for loading it.
  serve: () => void createRequire(__filename)('./server.js'),
}).then((status) => (process.exitCode = status));
