import type * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { Client } from '../on-demand';
import { start } from '../start';

export function startInNode(context: vscode.ExtensionContext): Client {
  const run = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const debug = { ...run, options: { execArgv: ['--nolazy', '--inspect=127.0.0.1:6009'] } };
  return start(context, (id, name, options) => new LanguageClient(id, name, { run, debug }, options));
}
