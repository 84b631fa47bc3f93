import { ErrorCodes, Message, ResponseError, type Connection, type MessageStrategy } from 'vscode-languageserver';

const REFUSED = 'irredundant/refused';

/** Keeps to LSP's rule that nothing is served before `initialize` or after `shutdown`. It sees every message first. */
export class Lifecycle implements MessageStrategy {
  private phase: 'new' | 'running' | 'shut down' = 'new';

  handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isNotification(message) && this.phase !== 'running' && message.method !== 'exit') return;
    if (!Message.isRequest(message)) return next(message);
    const allowed = this.phase === (message.method === 'initialize' ? 'new' : 'running');
    if (!allowed) return next({ ...message, method: REFUSED, params: { phase: this.phase } } as Message);
    this.phase = message.method === 'shutdown' ? 'shut down' : 'running';
    return next(message);
  };

  answerRefused(connection: Connection): void {
    connection.onRequest(REFUSED, ({ phase }: { phase: Lifecycle['phase'] }) =>
      phase === 'new'
        ? new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized yet.')
        : new ResponseError(ErrorCodes.InvalidRequest, `The server is already ${phase}.`),
    );
  }
}
