import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { inRoot } from '../../scripts/paths.mjs';

/** What a client says that can pull diagnostics and takes all the rest. */
export const MODERN = {
  textDocument: {
    diagnostic: {},
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1] } },
    hover: { contentFormat: ['markdown'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  },
  workspace: { applyEdit: true, diagnostics: { refreshSupport: true }, workspaceEdit: { documentChanges: true } },
  window: { workDoneProgress: true },
};

/** A language server in a process of its own, over standard input and output. */
export class LspClient {
  /** Every notification and request from the server, as { method, params }. */
  received = [];
  editReply = { applied: true };
  #versions = new Map();

  static async start(capabilities = MODERN, { script, initializationOptions } = {}) {
    const client = LspClient.spawn(script);
    await client.initialize(capabilities, initializationOptions);
    return client;
  }

  static spawn(script = inRoot('dist/cli.js')) {
    const client = new LspClient();
    client.process = spawn(process.execPath, [script, '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
    const { stdin, stdout } = client.process;
    const connection = (client.connection = createProtocolConnection(
      new StreamMessageReader(stdout),
      new StreamMessageWriter(stdin),
    ));
    connection.onNotification((method, params) => client.received.push({ method, params }));
    connection.onUnhandledProgress(({ token, value }) =>
      client.received.push({ method: '$/progress', params: { token, ...value } }),
    );
    connection.onRequest((method, params) => {
      client.received.push({ method, params });
      return method === 'workspace/applyEdit' ? client.editReply : null;
    });
    connection.listen();
    return client;
  }

  async initialize(capabilities, initializationOptions) {
    const params = { processId: process.pid, rootUri: null, capabilities, initializationOptions };
    ({ capabilities: this.capabilities } = await this.connection.sendRequest('initialize', params));
    await this.connection.sendNotification('initialized', {});
  }

  /** Gives the exit status. */
  async stop() {
    const exited = once(this.process, 'exit');
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    this.connection.dispose();
    return (await exited)[0];
  }

  all(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  open(name, text, languageId = '') {
    const uri = `file:///${name}`;
    this.#versions.set(uri, 1);
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return uri;
  }

  /** Inserts text at the start of a line, in place of `lines` lines. */
  edit(uri, line, text, lines = 0) {
    const version = this.#versions.get(uri) + 1;
    this.#versions.set(uri, version);
    const range = { start: { line, character: 0 }, end: { line: line + lines, character: 0 } };
    this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ range, text }] });
  }

  type(uri, line, character, text) {
    const version = this.#versions.get(uri) + 1;
    this.#versions.set(uri, version);
    const range = { start: { line, character }, end: { line, character } };
    this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ range, text }] });
  }

  notify(method, params) {
    void this.connection.sendNotification(method, params);
  }

  ask(feature, uri, params = {}) {
    return this.connection.sendRequest(`textDocument/${feature}`, { textDocument: { uri }, ...params });
  }

  /** Waits for the solve, however slow. Diagnostics and lenses alone would give up after a while, and be empty. */
  solved(uri) {
    return this.ask('foldingRange', uri);
  }

  async diagnostics(uri) {
    await this.solved(uri);
    return (await this.ask('diagnostic', uri)).items;
  }
}

export const at = (line, character) => ({ position: { line, character } });
export const lines = (first, last = first) => ({
  range: { start: { line: first, character: 0 }, end: { line: last, character: 0 } },
});
