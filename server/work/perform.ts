import type { Progress } from '../../core/analysis/types';
import type { Order, Reply } from './messages';
import { TASKS } from './tasks';

const REPORT_EVERY_MS = 100;

/** The worker's side: runs one order, and posts its progress and its end. */
export function perform({ task, input }: Order, post: (reply: Reply, transfer: ArrayBuffer[]) => void): void {
  let reported = Date.now();
  const progress: Progress = (stage, fraction) => {
    if (Date.now() - reported < REPORT_EVERY_MS) return;
    reported = Date.now();
    post({ kind: 'progress', stage, fraction }, []);
  };
  try {
    if (!Object.hasOwn(TASKS, task)) throw new Error(`there is no task ${task}`);
    const output: unknown = TASKS[task](input as never, progress);
    post({ kind: 'done', output }, [...largeBuffers(output, new Set())]);
  } catch (error) {
    post({ kind: 'failed', message: error instanceof Error ? error.message : String(error) }, []);
  }
}

/** Smaller buffers are quicker to copy than to hand over. */
const LARGE = 1 << 16;

function largeBuffers(value: unknown, found: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof ArrayBuffer && value.buffer.byteLength >= LARGE) found.add(value.buffer);
  } else if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    for (const part of Object.values(value)) largeBuffers(part, found);
  }
  return found;
}
