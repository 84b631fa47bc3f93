// Reading and writing what is already open, whatever kind of file it is.
import { readSync, writeSync } from 'node:fs';
import { codeOf } from '../system';

export const [STDIN, STDOUT, STDERR] = [0, 1, 2];

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** A pipe that another program left non-blocking says EAGAIN where it would have waited. */
function withRetries(operation: () => number): number {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      pause(2);
    }
  }
}

/** Fills `bytes` from `offset` with what has arrived, and gives its count, which is 0 at the end. */
export function readSome(descriptor: number, bytes: Uint8Array, offset: number): number {
  try {
    return withRetries(() => readSync(descriptor, bytes, offset, bytes.length - offset, null));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (codeOf(error) === 'EOF') return 0;
    throw error;
  }
}

/** Without a `position`, the bytes go where the descriptor stands. */
export function writeAll(descriptor: number, bytes: Uint8Array, position?: number): void {
  try {
    for (let done = 0; done < bytes.length;) {
      const at = position === undefined ? null : position + done;
      done += withRetries(() => writeSync(descriptor, bytes, done, bytes.length - done, at));
    }
  } catch (error) {
    // This is how Windows says that the reader of a pipe has left.
    if (codeOf(error) === 'EOF') throw Object.assign(new Error('the pipe is closed'), { code: 'EPIPE' });
    throw error;
  }
}
