// Writes a file whole or not at all. The pieces go into a draft beside it, which takes its place once it is complete.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  type Stats,
} from 'node:fs';
import { setImmediate as hearSignals } from 'node:timers/promises';
import { codeOf } from '../system';
import { pause, writeAll } from './descriptors';
import { destinationOf } from './paths';

const CHUNK = 1 << 20;
const SIGNAL_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
const RENAME_PAUSES_MS = [20, 50, 100, 300, 600];

/** A descriptor, a device or a pipe cannot be replaced, so it gets each piece as it comes. */
export async function writeFile(path: string, pieces: Iterable<Uint8Array>): Promise<void> {
  const stream = (descriptor: number) => {
    for (const piece of pieces) writeAll(descriptor, piece);
  };
  const target = destinationOf(path);
  // To open it again would empty a file that the shell is appending to.
  if (typeof target === 'number') return stream(target);
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) return withOpen(path, 'w', stream);
  if (old) accessSync(target, constants.W_OK);

  const draft = `${target}.${process.pid}.tmp`;
  const stopListening = onInterrupt(() => rmSync(draft, { force: true }));
  try {
    // Until it has the old file's mode, nobody else may read it.
    const descriptor = openSync(draft, 'wx', old ? 0o600 : 0o666);
    try {
      const canReplace = await fill(descriptor, pieces, old);
      if (canReplace) renameWithRetries(draft, target);
      else copyInPlace(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  } finally {
    await hearSignals();
    stopListening();
  }
}

/** Writes the draft and closes it. Says whether it can take the old file's name with nothing lost. */
async function fill(descriptor: number, pieces: Iterable<Uint8Array>, old: Stats | undefined): Promise<boolean> {
  try {
    await hearSignals();
    for (const piece of pieces) {
      writeAll(descriptor, piece);
      await hearSignals();
    }
    return old === undefined || (old.nlink === 1 && takeOwnerAndMode(descriptor, old));
  } finally {
    closeSync(descriptor);
  }
}

/** False if that is not allowed, as for a file that another user owns. */
function takeOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): boolean {
  try {
    fchownSync(descriptor, uid, gid);
    fchmodSync(descriptor, mode & 0o7777);
    return true;
  } catch {
    return false;
  }
}

/** On Windows, a virus scanner or an indexer holds a new file open for a moment. */
function renameWithRetries(from: string, to: string): void {
  for (const milliseconds of RENAME_PAUSES_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '')) throw error;
      pause(milliseconds);
    }
  }
  renameSync(from, to);
}

/** The part that makes the file longer goes first, so a full disk is met while that can still be undone. */
function copyInPlace(draft: string, target: string): void {
  withOpen(draft, 'r', (from) =>
    withOpen(target, constants.O_WRONLY, (to) => {
      const [newSize, oldSize] = [fstatSync(from).size, fstatSync(to).size];
      try {
        copyRange(from, to, oldSize, newSize);
      } catch (error) {
        ftruncateSync(to, oldSize);
        throw error;
      }
      copyRange(from, to, 0, Math.min(oldSize, newSize));
      ftruncateSync(to, newSize);
    }),
  );
}

function copyRange(from: number, to: number, start: number, end: number): void {
  const bytes = Buffer.allocUnsafe(CHUNK);
  for (let position = start; position < end;) {
    const count = readSync(from, bytes, 0, Math.min(CHUNK, end - position), position);
    if (count === 0) throw new Error('its draft was cut short');
    writeAll(to, bytes.subarray(0, count), position);
    position += count;
  }
}

function withOpen(path: string, flags: string | number, use: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags);
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Has a signal tidy up before it ends the process, and gives the function that stops this. A listener runs only when the
 * program yields, so there must be none while it solves.
 */
function onInterrupt(tidy: () => void): () => void {
  const listeners = Object.entries(SIGNAL_NUMBERS).map(([signal, number]) => {
    const listener = () => {
      try {
        tidy();
      } finally {
        stopListening();
        // A shell stops its script only if the signal itself ended the command. Windows cannot send one.
        if (process.platform === 'win32') process.exit(128 + number);
        process.kill(process.pid, signal);
      }
    };
    process.on(signal, listener);
    return { signal, listener };
  });
  const stopListening = () => listeners.forEach(({ signal, listener }) => process.off(signal, listener));
  return stopListening;
}
