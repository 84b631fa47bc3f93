import type { Stage } from '../../core/analysis/types';
import type { TaskName } from './tasks';

// The messages between the server and one of its workers. A worker has one order at a time.

export interface Order {
  readonly task: TaskName;
  readonly input: unknown;
}

export type Reply =
  | { readonly kind: 'progress'; readonly stage: Stage; readonly fraction: number }
  | { readonly kind: 'done'; readonly output: unknown }
  | { readonly kind: 'failed'; readonly message: string };

/** In a browser a worker posts this, and is sent the URL of the optimiser's script. */
export const OPTIMISER_WANTED = 'optimiser';
