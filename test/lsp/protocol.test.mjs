import assert from 'node:assert/strict';
import { KNUTH } from '../support/families.mjs';
import { HOLD, useHeldServer } from '../support/held-server.mjs';
import { at, LspClient, MODERN } from '../support/lsp-client.mjs';
import { until } from '../support/until.mjs';

describe('the language server keeps to the protocol', () => {
  const held = useHeldServer();
  let client;
  const execute = (command, argument) =>
    client.connection.sendRequest('workspace/executeCommand', {
      command: `irredundant.${command}`,
      arguments: [argument],
    });
  const lastMessage = () => client.all('window/showMessage').at(-1)?.message;
  afterEach(() => client.process.kill());

  it('refuses requests before initialize and after shutdown', async () => {
    client = LspClient.spawn();
    await assert.rejects(client.ask('hover', 'file:///a', at(0, 0)), { code: -32002 });
    await client.initialize(MODERN);
    await assert.rejects(client.initialize(MODERN), { code: -32600 });
    await client.connection.sendRequest('shutdown');
    await assert.rejects(client.ask('hover', 'file:///a', at(0, 0)), { code: -32600 });
  });

  it('sends no tags, related information or edits to a client that has not announced them', async () => {
    client = await LspClient.start({});
    const uri = client.open('a.intervals', `${KNUTH}[0..8)`);
    const { diagnostics } = await until(
      () => client.all('textDocument/publishDiagnostics').findLast((each) => each.diagnostics.length) ?? assert.fail(),
    );
    assert.ok(diagnostics.some(({ code }) => code === 'duplicate'));
    assert.deepEqual(
      diagnostics.filter((each) => each.tags || each.relatedInformation),
      [],
    );
    await execute('mirror', uri);
    assert.deepEqual(client.all('workspace/applyEdit'), []);
    assert.match(lastMessage(), /takes no edits/);
  });

  it('says so when an edit is not applied', async () => {
    client = await LspClient.start();
    client.editReply = { applied: false, failureReason: 'Read-only.' };
    await execute('mirror', client.open('a.intervals', KNUTH));
    assert.equal(lastMessage(), 'The editor did not apply the edit. Read-only.');
  });

  it('edits nothing for a request that it does not know', async () => {
    client = await LspClient.start();
    const uri = client.open('a.intervals', KNUTH);
    const WRONG = [
      { kind: 'shuffle' },
      { kind: 'remove' },
      { kind: 'remove', entry: -1 },
      { kind: 'moveEnd', entry: 0, end: 'up', value: 3 },
      null,
    ];
    for (const rewrite of WRONG) {
      await execute('rewrite', { uri, version: 1, rewrite });
      assert.match(lastMessage(), /does not know that edit/);
      await assert.rejects(client.connection.sendRequest('irredundant/rewrite', { uri, version: 1, rewrite }), {
        code: -32602,
      });
    }
    await assert.rejects(client.connection.sendRequest('irredundant/print', { uri, printing: 'x' }), { code: -32602 });
    assert.deepEqual(client.all('workspace/applyEdit'), []);
  });

  it('gives no edits for a text that changed while they were worked out', async () => {
    client = await LspClient.start(MODERN, { script: held.script() });
    held.hold('rewrite');
    const uri = client.open('a.intervals', HOLD + KNUTH);
    const asked = client.connection.sendRequest('irredundant/rewrite', {
      uri,
      version: 1,
      rewrite: { kind: 'mirror' },
    });
    client.edit(uri, 1, '[20..21)\n');
    assert.match((await client.diagnostics(uri))[0].message, /6 generators/);
    held.release();
    assert.match((await asked).refused, /changed in the meantime/);
  });
});
