import * as vscode from 'vscode';
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from 'vscode-languageclient/browser';
import type { InitializationOptions } from '../../server/protocol';
import { OPTIMISER_URL } from '../../server/protocol';
import { loadOnDemand, type Client } from '../on-demand';
import { start } from '../start';

export { deactivate } from '../on-demand';

/** A worker has no connection to close, so an uncaught error in it counts as the server's death. */
class ServerReader extends BrowserMessageReader {
  constructor(worker: Worker) {
    super(worker);
    worker.addEventListener('error', () => this.fireClose(), { once: true });
  }
}

/** A web extension must be one file, so here the client is only started late, and not loaded late. */
export function activate(context: vscode.ExtensionContext): void {
  loadOnDemand(context, () => Promise.resolve(startInBrowser(context)));
}

function startInBrowser(context: vscode.ExtensionContext): Client {
  // A worker cannot start from the extension's own URI unless that is HTTP, so the scripts are read and given Blob URLs.
  const blobUrl = async (name: string) => {
    const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', name));
    return URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'text/javascript' }));
  };
  let urls: string[] = [];
  let optimiserUrl: Promise<string> | undefined;
  let server: Worker | undefined;
  context.subscriptions.push({ dispose: () => server?.terminate() });
  const startServer = async () => {
    if (urls.length === 0) urls = await Promise.all(['web/server.js', 'web/worker.js'].map(blobUrl));
    server?.terminate();
    server = new Worker(urls[0]);
    // VS Code wraps `Worker`, so the client would not recognise one and must be given its two ends.
    return { reader: new ServerReader(server), writer: new BrowserMessageWriter(server) };
  };
  return start(context, (id, name, options) => {
    const usual = options.initializationOptions as () => InitializationOptions;
    const initializationOptions = (): InitializationOptions => ({ ...usual(), workerUrl: urls[1] });
    const client = new LanguageClient(id, name, startServer, { ...options, initializationOptions });
    client.onRequest(OPTIMISER_URL, () => (optimiserUrl ??= blobUrl('optimiser.js')));
    return client;
  });
}
