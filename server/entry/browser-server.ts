import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
  type ConnectionOptions,
} from 'vscode-languageserver/browser';
import { serve } from '../lsp/server';
import { OPTIMISER_URL } from '../protocol';
import type { Reply } from '../work/messages';
import { OPTIMISER_WANTED } from '../work/messages';

const connect = (options: ConnectionOptions) =>
  createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self), options);

serve(connect, ({ workerUrl = '' }, connection) => (onReply, onDeath) => {
  const worker = new Worker(workerUrl);
  worker.onmessage = ({ data }: MessageEvent<Reply | typeof OPTIMISER_WANTED>) => {
    if (data !== OPTIMISER_WANTED) return onReply(data);
    connection.sendRequest<string>(OPTIMISER_URL).then(
      (url) => worker.postMessage(url),
      (error: Error) => onDeath(error.message),
    );
  };
  worker.onerror = (event) => {
    // Left alone, the error would rise to the server's own worker and be taken for its death.
    event.preventDefault();
    onDeath(event.message);
  };
  return { post: (order) => worker.postMessage(order), terminate: () => worker.terminate() };
});
