import assert from 'node:assert/strict';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { seeded } from '../../bench/families.mjs';
import { generatedText, KNUTH } from '../support/families.mjs';
import { HOLD, useHeldServer } from '../support/held-server.mjs';
import { at, lines, LspClient, MODERN } from '../support/lsp-client.mjs';
import { until } from '../support/until.mjs';

describe('when the language server solves', () => {
  const held = useHeldServer();
  let client;
  const start = async (...args) => (client = await LspClient.start(...args));
  const startWithStatus = () => start(MODERN, { script: held.script(), initializationOptions: { ownClient: true } });
  const states = (uri) =>
    client
      .all('irredundant/status')
      .filter((status) => status.uri === uri)
      .map(({ state, version }) => `${state} ${version}`)
      // A result's status is sent again, sooner or later, with what the shortest generators would gain.
      .filter((state, i, all) => !state.startsWith('certified') || state !== all[i - 1]);
  const progress = (kind) =>
    until(() => client.all('$/progress').find((report) => report.kind === kind) ?? assert.fail(`no progress ${kind}`));
  beforeEach(() => held.hold());
  afterEach(() => client.stop());

  it('answers for one file while it solves another', async () => {
    await startWithStatus();
    const large = client.open('large.intervals', HOLD + KNUTH);
    const small = client.open('small.intervals', KNUTH);
    assert.match((await client.diagnostics(small))[0].message, /5 generators/);
    assert.deepEqual(states(large), ['solving 1']);
    assert.equal((await progress('begin')).cancellable, true);
    held.release();
    await until(() => assert.equal(states(large).length, 2));
    assert.deepEqual(states(large), ['solving 1', 'certified 1']);
    await progress('end');
    await until(() => assert.ok(client.all('workspace/diagnostic/refresh').length > 0));
  });

  it('drops a long solve for a newer edit, a close, or the user’s cancel', async () => {
    await startWithStatus();
    const text = HOLD;
    const uri = client.open('stairs.intervals', text);
    const begun = (count) =>
      until(
        () =>
          client
            .all('$/progress')
            .filter(({ kind }) => kind === 'begin')
            .slice(count - 1)
            .at(-1) ?? assert.fail('not begun'),
      );
    client.notify('window/workDoneProgress/cancel', { token: (await begun(1)).token });
    await until(() => assert.equal(states(uri).at(-1), 'cancelled 1'));
    assert.equal((await client.ask('codeLens', uri))[0].command.title, 'Solve now');

    client.notify('irredundant/solve', { uri });
    await begun(2);
    const hover = client.ask('hover', uri, at(0, 1));
    client.edit(uri, 0, KNUTH, 1);
    assert.equal(await hover, null);
    await until(() =>
      assert.deepEqual(states(uri), ['solving 1', 'cancelled 1', 'solving 1', 'solving 2', 'certified 2']),
    );

    const earlier = client.all('$/progress').filter(({ kind }) => kind === 'begin').length;
    client.edit(uri, 0, text);
    const { token } = await begun(earlier + 1);
    client.notify('textDocument/didClose', { textDocument: { uri } });
    await until(() =>
      assert.ok(client.all('$/progress').some((report) => report.token === token && report.kind === 'end')),
    );
    assert.equal(states(uri).at(-1), 'solving 3');
  });

  it('lets the user cancel the solve for another goal', async () => {
    await startWithStatus();
    held.hold('goalResult');
    const uri = client.open('goal.intervals', HOLD + KNUTH);
    await until(() => assert.equal(states(uri).at(-1), 'certified 1'));

    held.hold();
    client.notify('irredundant/options', { uri, options: { goal: 'shortest' } });
    const cancelled = new Set();
    await until(() => {
      for (const { kind, token } of client.all('$/progress')) {
        if (kind === 'begin' && !cancelled.has(token)) client.notify('window/workDoneProgress/cancel', { token });
        cancelled.add(token);
      }
      assert.equal(states(uri).at(-1), 'cancelled 1');
    });
    held.release();
    client.notify('irredundant/solve', { uri });
    await until(() => assert.equal(states(uri).at(-1), 'certified 1'));
    assert.equal(client.all('irredundant/status').at(-1).goal.name, 'shortest');
  });

  it('ends every kind of request that is cancelled, with the specified error', async () => {
    await startWithStatus();
    const uri = client.open('held.intervals', HOLD + KNUTH);
    const params = {
      textDocument: { uri },
      uri,
      version: 1,
      ...at(1, 1),
      ...lines(0, 5),
      context: { diagnostics: [] },
    };
    const FEATURES =
      'hover documentHighlight references definition documentSymbol foldingRange inlayHint codeAction formatting semanticTokens/range';
    const REQUESTS = [
      ...FEATURES.split(' ').map((name) => [`textDocument/${name}`]),
      ...['figure', 'family', 'convert', 'columns', 'moves'].map((name) => [`irredundant/${name}`]),
      ['irredundant/print', { printing: 'json' }],
      ['irredundant/step', { track: 0, index: 0 }],
      ['irredundant/rewrite', { rewrite: { kind: 'mirror' } }],
    ];
    for (const [method, more] of REQUESTS) {
      const source = new CancellationTokenSource();
      const asked = client.connection.sendRequest(method, { ...params, ...more }, source.token);
      // The answer to a later request shows that this one is under way.
      await client.ask('completion', uri, at(0, 0));
      source.cancel();
      await assert.rejects(asked, { code: -32800 }, method);
    }
    assert.deepEqual(states(uri), ['solving 1']);
  });

  it('holds back the error of a line that is being typed and could yet be right, until the caret leaves', async () => {
    await startWithStatus();
    const TYPED = [
      ['a.intervals', '[0..8)\n', 'late: [10..15)'],
      ['b.intervals', '', '@weight [1..3) = 2'],
      ['c.intervals', 'a 06:30-14:00\n', 'Night 22:00-23:30'],
      ['d.csv', 'Name,Start,End\na,2031-03-01,2031-03-09\n', 'b,2031-04-11,2031-05-20'],
      ['e.bed', 'chr1\t5\t9\n', 'chr2\t100\t250'],
      ['morning.csv', 'Name,Start,End\na,06:00,08:00\n', 'b,09:00,11:00'],
    ];
    const problems = async (uri) =>
      (await client.diagnostics(uri)).filter(({ severity }) => severity < 3).map(({ message }) => message);
    for (const [name, above, row] of TYPED) {
      const uri = client.open(name, above);
      for (const [i, character] of [...row].entries()) {
        client.type(uri, above.split('\n').length - 1, i, character);
        assert.deepEqual([row.slice(0, i + 1), await problems(uri)], [row.slice(0, i + 1), []]);
      }
    }

    const uri = client.open('f.intervals', '[0..8)\n');
    client.type(uri, 1, 0, '[5..');
    assert.deepEqual([await problems(uri), states(uri).at(-1)], [[], 'typing 2']);
    client.notify('irredundant/caret', { uri, line: 0 });
    assert.deepEqual([(await problems(uri)).length, states(uri).at(-1)], [1, 'partial 2']);
    client.type(uri, 1, 4, '1)');
    assert.match((await problems(uri))[0], /left end is after/);
    for (const [i, line] of ['f2: [0.7)', 'f2: [0..)', 'f2: [7)'].entries()) {
      const closed = client.open(`closed-${i}.intervals`, '[0..8)\n');
      client.type(closed, 1, 0, line);
      assert.deepEqual([(await problems(closed)).length, states(closed).at(-1)], [1, 'partial 2'], line);
    }
    const weighted = client.open('weighted.intervals', '[0..8)\n');
    client.type(weighted, 1, 0, '@weight [2..5)');
    assert.deepEqual(await problems(weighted), []);
  });

  it('gives after a burst of edits what a fresh open gives', async () => {
    await start();
    const random = seeded(3);
    const rows = generatedText('uniform', 300).match(/.*\n/g);
    const uri = client.open('burst.intervals', rows.join(''));
    for (let edit = 0; edit < 300; edit++) {
      const [line, removed, added] = [random(rows.length), random(2), `[${random(300)}..${random(300)})\n`];
      rows.splice(line, removed, added);
      client.edit(uri, line, added, removed);
    }
    const after = await client.diagnostics(uri);
    client.notify('textDocument/didClose', { textDocument: { uri } });
    assert.deepEqual(await client.diagnostics(client.open('burst.intervals', rows.join(''))), after);
    assert.ok(after.length > 100);
  });

  it('pushes versioned diagnostics to a client that cannot pull, and none that are stale', async () => {
    await start({});
    assert.equal(client.capabilities.diagnosticProvider, undefined);
    const pushed = (version, count) =>
      until(() => {
        const last = client.all('textDocument/publishDiagnostics').at(-1);
        assert.deepEqual([last?.version, last?.diagnostics.length], [version, count]);
      });
    const uri = client.open('push.intervals', KNUTH);
    await pushed(1, 3);
    client.notify('workspace/didChangeConfiguration', { settings: { irredundant: { run: 'onSave' } } });
    client.edit(uri, 0, '[0..x)\n');
    // The error shows at once, and the families wait for the save.
    await pushed(2, 1);
    client.notify('textDocument/didSave', { textDocument: { uri } });
    await pushed(2, 4);
    client.notify('textDocument/didClose', { textDocument: { uri } });
    await pushed(undefined, 0);
  });
});
