import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';

export function cancelled(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}

/** Waits for something, unless the request is cancelled first. */
export function unlessCancelled<R>(token: CancellationToken, awaited: R | Promise<R>): Promise<R> {
  return new Promise((resolve, reject) => {
    if (token.isCancellationRequested) return reject(cancelled());
    const subscription = token.onCancellationRequested(() => reject(cancelled()));
    void Promise.resolve(awaited)
      .then(resolve, reject)
      .finally(() => subscription.dispose());
  });
}

/** Lets the messages that have come meanwhile be handled: other files' requests, and this one's cancellation. */
export function yieldToMessages(token: CancellationToken): Promise<void> {
  return unlessCancelled(token, new Promise<void>((resolve) => setTimeout(resolve)));
}
