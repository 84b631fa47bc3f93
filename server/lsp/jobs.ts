import type { CancellationToken, Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import { plainMessage } from '../../core/text';
import { Cancelled, Pool, type Spawn } from '../work/pool';
import type { InputOf, OutputOf, TaskName } from '../work/tasks';
import { cancelled } from './cancellation';

const SLOW_MS = 500;

interface JobOptions {
  readonly title: string;
  readonly controller: AbortController;
  readonly onSlow?: () => void;
}

/** Runs tasks in the pool, and shows cancellable progress for those that turn out to be slow. */
export class Jobs {
  private readonly pool: Pool;

  constructor(
    private readonly connection: Connection,
    spawn: Spawn,
  ) {
    this.pool = new Pool(spawn);
  }

  dispose(): void {
    this.pool.dispose();
  }

  async run<N extends TaskName>(
    task: N,
    input: InputOf<N>,
    { title, controller, onSlow }: JobOptions,
  ): Promise<OutputOf<N>> {
    let reporter: Promise<WorkDoneProgressServerReporter | undefined> | undefined;
    const timer = setTimeout(() => {
      onSlow?.();
      reporter = this.begin(title, controller);
    }, SLOW_MS);
    try {
      return await this.pool.run(task, input, controller.signal, (stage, fraction) => {
        // Solving is most of the work, and the only stage that can say how far it is.
        const percentage = { Reading: 0, Solving: 10 + 70 * fraction, Checking: 85 }[stage];
        void reporter?.then((shown) => shown?.report(percentage, `${Math.round(percentage)}%`));
      });
    } finally {
      clearTimeout(timer);
      void reporter?.then((shown) => shown?.done());
    }
  }

  /** Runs the task of a request. It fails as cancelled if the client cancels, and gives null if the user does. */
  async answer<N extends TaskName>(
    task: N,
    input: InputOf<N>,
    title: string,
    token: CancellationToken,
  ): Promise<OutputOf<N> | null> {
    const controller = new AbortController();
    if (token.isCancellationRequested) throw cancelled();
    const subscription = token.onCancellationRequested(() => controller.abort());
    try {
      return await this.run(task, input, { title, controller });
    } catch (error) {
      if (token.isCancellationRequested) throw cancelled();
      if (error instanceof Cancelled) return null;
      throw error;
    } finally {
      subscription.dispose();
    }
  }

  private async begin(title: string, controller: AbortController): Promise<WorkDoneProgressServerReporter | undefined> {
    // The work goes on whether or not the client can show it.
    const reporter = await this.connection.window.createWorkDoneProgress().catch(() => undefined);
    reporter?.token.onCancellationRequested(() => controller.abort());
    reporter?.begin(plainMessage(title), 0, undefined, true);
    return reporter;
  }
}
