import type { Progress } from '../../core/analysis/types';
import type { Order, Reply } from './messages';
import type { InputOf, OutputOf, TaskName } from './tasks';

/** A worker thread, in Node or in a browser. */
export interface Thread {
  post(order: Order): void;
  terminate(): void;
}
export type Spawn = (onReply: (reply: Reply) => void, onDeath: (message: string) => void) => Thread;

export class Cancelled extends Error {}

interface Job extends Order {
  readonly progress?: Progress;
  resolve(output: unknown): void;
  reject(error: Error): void;
}

interface Worker {
  readonly thread: Thread;
  job?: Job;
  /** Whether its job has run for longer than others should wait. */
  slow: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/** A warm worker is much faster than a new one, so it gets this long to finish before it is bypassed or ended. */
const GRACE_MS = 80;
const MAX_WORKERS = 8;
const MAX_IDLE = 2;

/** Runs tasks off the message loop. The solver never yields, so a job is cancelled by ending its worker. */
export class Pool {
  private readonly workers = new Set<Worker>();
  private readonly waiting = new Set<Job>();
  private readonly abandoned = new WeakSet<Job>();

  constructor(private readonly spawn: Spawn) {
    this.addWorker();
  }

  run<N extends TaskName>(task: N, input: InputOf<N>, signal: AbortSignal, progress?: Progress): Promise<OutputOf<N>> {
    return new Promise((resolve, reject) => {
      if (signal.aborted) return reject(new Cancelled());
      const job: Job = { task, input, progress, resolve, reject };
      signal.addEventListener('abort', () => this.cancel(job));
      this.waiting.add(job);
      this.dispatch();
    });
  }

  dispose(): void {
    for (const job of this.waiting) this.cancel(job);
    for (const worker of this.workers) {
      worker.job?.reject(new Cancelled());
      this.end(worker);
    }
  }

  private cancel(job: Job): void {
    job.reject(new Cancelled());
    this.waiting.delete(job);
    this.abandoned.add(job);
    for (const worker of this.workers) if (worker.job === job && worker.slow) this.end(worker);
    this.dispatch();
  }

  private dispatch(): void {
    for (const job of this.waiting) {
      const all = [...this.workers];
      const mayAdd = all.length < MAX_WORKERS && all.every(({ slow }) => slow);
      const worker = all.find((each) => !each.job) ?? (mayAdd ? this.addWorker() : undefined);
      if (!worker) return;
      this.waiting.delete(job);
      worker.job = job;
      worker.timer = setTimeout(() => {
        worker.slow = true;
        if (this.abandoned.has(job)) this.end(worker);
        this.dispatch();
      }, GRACE_MS);
      worker.thread.post({ task: job.task, input: job.input });
    }
  }

  private addWorker(): Worker {
    const onDeath = (message: string) => {
      worker.job?.reject(new Error(message));
      this.end(worker);
      this.dispatch();
    };
    const worker: Worker = { thread: this.spawn((reply) => this.receive(worker, reply), onDeath), slow: false };
    this.workers.add(worker);
    return worker;
  }

  private receive(worker: Worker, reply: Reply): void {
    const { job } = worker;
    if (!job) return;
    if (reply.kind === 'progress') return job.progress?.(reply.stage, reply.fraction);
    if (reply.kind === 'done') job.resolve(reply.output);
    else job.reject(new Error(reply.message));
    clearTimeout(worker.timer);
    worker.job = undefined;
    worker.slow = false;
    this.dispatch();
    if ([...this.workers].filter((each) => !each.job).length > MAX_IDLE) this.end(worker);
  }

  private end(worker: Worker): void {
    clearTimeout(worker.timer);
    worker.job = undefined;
    this.workers.delete(worker);
    worker.thread.terminate();
  }
}
