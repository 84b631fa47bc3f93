import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
  type ConnectionOptions,
} from 'vscode-languageserver/browser';
import { serve } from '../lsp/server';
import type { Reply } from '../work/messages';

const connect = (options: ConnectionOptions) =>
  createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self), options);

serve(connect, ({ workerUrl = '' }) => (onReply, onDeath) => {
  const worker = new Worker(workerUrl);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
  worker.onerror = (event) => {
    // Left alone, the error would rise to the server's own worker and be taken for its death.
    event.preventDefault();
    onDeath(event.message);
  };
  return { post: (order) => worker.postMessage(order), terminate: () => worker.terminate() };
});
