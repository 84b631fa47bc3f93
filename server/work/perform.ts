import { optimising } from '../../core/analysis/analyse';
import type { Progress } from '../../core/analysis/types';
import type { Optimiser } from '../../core/solver/optimiser';
import { messageOf } from '../../core/text';
import type { Order, Reply } from './messages';
import { TASKS } from './tasks';

const REPORT_EVERY_MS = 100;

type Post = (reply: Reply, transfer: ArrayBuffer[]) => void;

/** The worker's side of the pool. Gives the function that runs an order, and posts its progress and its end. */
export function performer(post: Post, loadOptimiser: () => Promise<Optimiser>): (order: Order) => void {
  const withOptimiser = optimising(loadOptimiser);
  return (order) => void perform(order, post, withOptimiser);
}

async function perform(
  { task, input }: Order,
  post: Post,
  withOptimiser: ReturnType<typeof optimising>,
): Promise<void> {
  let reported = Date.now();
  const progress: Progress = (stage, fraction) => {
    if (Date.now() - reported < REPORT_EVERY_MS) return;
    reported = Date.now();
    post({ kind: 'progress', stage, fraction }, []);
  };
  try {
    if (!Object.hasOwn(TASKS, task)) throw new Error(`there is no task ${task}`);
    const output: unknown = await withOptimiser((optimiser) => TASKS[task](input as never, progress, optimiser));
    post({ kind: 'done', output }, [...largeBuffers(output, new Set())]);
  } catch (error) {
    post({ kind: 'failed', message: messageOf(error) }, []);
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
