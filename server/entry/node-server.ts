import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { createConnection } from 'vscode-languageserver/node';
import { serve } from '../lsp/server';

// The transport comes from the command line: --stdio, or --node-ipc from VS Code.
serve(createConnection, () => (onReply, onDeath) => {
  const worker = new Worker(path.join(__dirname, 'worker.js'));
  worker.on('message', onReply).on('error', (error: Error) => onDeath(error.message));
  return { post: (order) => worker.postMessage(order), terminate: () => void worker.terminate() };
});
