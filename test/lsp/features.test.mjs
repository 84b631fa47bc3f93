import assert from 'node:assert/strict';
import { namesIn } from '../../core/options';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { example, generatedText, KNUTH } from '../support/families.mjs';
import { at, lines, LspClient } from '../support/lsp-client.mjs';
import { until } from '../support/until.mjs';

describe('the language server’s features', () => {
  let client;
  let opened = 0;
  const open = (text, extension = 'intervals') => client.open(`${opened++}.${extension}`, text);
  const hover = async (uri, line, character) => (await client.ask('hover', uri, at(line, character)))?.contents.value;
  const hints = async (uri, last = 99) =>
    (await client.ask('inlayHint', uri, lines(0, last))).map(({ label }) => label.trim());
  before(async () => void (client = await LspClient.start()));
  after(async () => assert.equal(await client.stop(), 0));

  it('lists both families, fades what can go, and never fades what is only left out', async () => {
    const items = await client.diagnostics(open(`${KNUTH}[1..5)\n[0..9)\n`));
    assert.deepEqual(
      items.map(({ code, severity, tags, range }) => [code, severity, tags, range.start.line]),
      [
        ['generators', 3, undefined, 8],
        ['irredundant', 3, undefined, 8],
        ['left-out', 4, undefined, 5],
        ['duplicate', 4, [1], 6],
        ['union', 4, [1], 7],
      ],
    );
    assert.equal(items[0].message, 'Minimum generating family (5 generators): [1..5) [2..6) [0..7) [0..8) [3..9)');
    assert.deepEqual(
      items[1].relatedInformation.map(({ location }) => location.range.start.line),
      [3, 2, 1, 0, 4],
    );
    assert.match(items[3].message, /^Duplicate of \[1\.\.5\) on line 4\./);
    assert.match(items[4].message, /^Union of \[0\.\.7\) on line 2, \[2\.\.9\) on line 6\./);
  });

  it('solves the rest of a file with an error, and says that the result is partial', async () => {
    const uri = open('[0..2)\r\n🙂: [1..3) [5..x)\r\n');
    const [error, generators] = await client.diagnostics(uri);
    assert.deepEqual(error.range, { start: { line: 1, character: 15 }, end: { line: 1, character: 16 } });
    assert.match(generators.message, /\[0\.\.2\) \[1\.\.3\) Partial/);
    assert.equal((await client.ask('codeLens', uri))[1].command.title, '2 generators (partial)');
  });

  it('caps diagnostics with errors first, cuts long lists, and counts the rest', async () => {
    const items = await client.diagnostics(open(`${generatedText('uniform', 2000)}${'[2..1)\n'.repeat(5000)}`));
    assert.deepEqual(
      items.map(({ severity }) => severity),
      [...Array(200).fill(1), 3, 3, 3],
    );
    assert.match(items[200].message, /… and [\d,]+ more; the lens on the first line opens them all/);
    assert.match(items[202].message, /^Not shown: 4,800 more errors, \d+ more hints/);
  });

  it('gives the hints of a large file for the lines in view', async () => {
    const uri = open('[0..1)\n'.repeat(10_000));
    client.notify('irredundant/viewport', { uri, first: 7000, last: 7040 });
    const hinted = (await client.diagnostics(uri))
      .filter(({ code }) => code === 'duplicate')
      .map(({ range }) => range.start.line);
    assert.deepEqual([hinted[0], hinted.at(-1), hinted.length], [6970, 7070, 101]);
    assert.equal((await client.ask('inlayHint', uri, lines(500, 520))).length, 21);
  });

  it('puts hints at the ends of lines', async () => {
    const uri = open(`${KNUTH.replace('\n', ' # 🙂\r\n')}[20..21) [20..21)`);
    const all = await client.ask('inlayHint', uri, lines(0, 99));
    assert.deepEqual(all[0].position, { line: 0, character: 11 });
    assert.deepEqual((await hints(uri)).slice(4), [
      'witness 8 · 5th of 6',
      '= [2..6) ∪ [3..9)',
      '[20..21) witness 20 · 6th of 6;  [20..21) duplicate of [20..21)',
    ]);
  });

  it('serves the hints of a whole buffer of 20,000 lines', async () => {
    assert.equal((await hints(open(generatedText('short', 20_000)), 20_000)).length, 20_000);
  });

  it('completes directives with their meaning, tracks, and the ends in use', async () => {
    const offered = async (text, line, character, extension) => {
      const uri = open(text, extension);
      await client.solved(uri);
      return client.ask('completion', uri, at(line, character));
    };
    const directives = await offered('@w', 0, 2);
    assert.deepEqual(
      directives.map(({ label }) => label),
      ['circle', 'weight', 'answer', ...namesIn('directive')].map((name) => `@${name}`),
    );
    assert.ok(directives.every(({ detail, textEdit }) => detail.length > 20 && textEdit.range.start.character === 0));
    assert.deepEqual(
      (await offered('chr1\t5\t9\nchr2\t5\t7\nc', 2, 1, 'bed')).map(({ label }) => label),
      ['chr1', 'chr2', '5', '7', '9'],
    );
    const [first] = await offered('a 06:30-14:00\nb 06:3', 1, 6);
    assert.deepEqual([first.label, first.textEdit.range.start.character], ['06:30', 2]);
  });

  it('explains an interval, with links to the lines involved', async () => {
    const uri = open(example('knuth.intervals'));
    assert.match(await hover(uri, 4, 0), /\*\*f3\*\*.*`g1 \[1\.\.5\) ∪ g2 \[2\.\.6\)`.*Chosen.*2nd of 5.*the point 5/s);
    assert.match(
      await hover(uri, 7, 0),
      /Left out.*may change the generators.*\[f3 on line 5\]\(file:\/\/\/\d+\.intervals#L5\)/s,
    );
    // There the diagnostic says why it is left out, and the theorem is only ever a link.
    assert.doesNotMatch(await hover(uri, 7, 6), /Left out|No fewer/);
    assert.match(await hover(uri, 7, 6), /\]\(https:\/\/arxiv\.org/);
    assert.equal(await hover(uri, 0, 3), undefined);
  });

  it('highlights the lines that share a generator', async () => {
    const uri = open(KNUTH);
    assert.deepEqual(
      (await client.ask('documentHighlight', uri, at(5, 2))).map(({ range }) => range.start.line),
      [2, 4, 5],
    );
    const references = await client.ask('references', uri, { ...at(3, 2), context: { includeDeclaration: true } });
    assert.deepEqual(
      references.map(({ range }) => range.start.line),
      [2, 3],
    );
  });

  it('explains weights, circles, tracks and shapes in their own terms', async () => {
    assert.equal((await hints(open(example('staffing.intervals')))).at(-1), 'witness 13, weight 3 · 1st of 5');
    const rota = open(example('rota.intervals'));
    assert.match(await hover(rota, 8, 11), /On a circle there is no irredundant order/);
    assert.equal((await hints(rota)).at(-1), 'union of Night, Bridge');
    assert.equal((await hints(open(example('gene-panel.bed'), 'bed'))).at(-1), 'g5 · duplicate of A4');
    const shape = open('// a step\n##\n.##\n', 'polyomino');
    assert.deepEqual((await hints(shape)).sort(), ['witness at x = 1', 'witness at x = 2']);
    assert.match(await hover(shape, 2, 2), /`\(2,1\)`.*`\[1\.\.3\)×\[1\.\.2\)`.*A witness/s);
  });

  it('explains, follows, outlines and folds a graph', async () => {
    const uri = open(example('railway.gb'), 'gb');
    assert.match(await hover(uri, 13, 0), /\*\*tip\*\* of A1.*V0 “Harbour”.*`\[Harbour\.\.Central\)`/s);
    assert.match(await hover(uri, 0, 20), /types of the utility fields/);
    assert.equal((await client.ask('definition', uri, at(12, 1))).range.start.line, 6);
    assert.equal((await client.ask('definition', uri, at(3, 11))).range.start.line, 12 + 18);
    const symbols = await client.ask('documentSymbol', uri);
    // This client announces no kinds, and so has only the first 18.
    assert.ok(symbols.every(({ kind }) => kind <= 18));
    assert.deepEqual(
      symbols.map(({ name, children }) => [name, children?.length]),
      [
        ['railway', undefined],
        ['Vertices', 8],
        ['Arcs', 10],
      ],
    );
    assert.deepEqual(
      (await client.ask('foldingRange', uri)).map(({ startLine, endLine }) => [startLine, endLine]),
      [
        [0, 1],
        [2, 10],
        [11, 31],
      ],
    );
    assert.deepEqual((await hints(uri, 13)).slice(7), ['V7', '[Harbour..Central) witness Old Town · 1st of 5']);
  });

  it('gives another program’s .gb file one note and no lenses', async () => {
    const uri = open('LOCUS       X00001     120 bp    DNA\n', 'gb');
    assert.deepEqual(
      [(await client.diagnostics(uri)).map(({ severity }) => severity), await client.ask('codeLens', uri)],
      [[3], []],
    );
  });

  it('runs code actions as versioned edits, and refuses one made for older text', async () => {
    const text = '[5..1)\n[0..1)\n[0..1)\n';
    const uri = open(text);
    const actions = (line) => client.ask('codeAction', uri, { ...lines(line), context: { diagnostics: [] } });
    const run = ({ command }) => client.connection.sendRequest('workspace/executeCommand', command);
    const [[swap], removals] = [await actions(0), await actions(2)];
    assert.deepEqual(
      removals.map(({ title }) => title),
      ['Remove the duplicate [0..1)', 'Remove all duplicates and unions'],
    );
    await run(swap);
    const [{ textDocument, edits }] = client.all('workspace/applyEdit')[0].edit.documentChanges;
    assert.deepEqual(
      [textDocument.version, TextDocument.applyEdits(TextDocument.create(uri, '', 1, text), edits)],
      [1, '[1..5)\n[0..1)\n[0..1)\n'],
    );

    client.edit(uri, 0, '[7..8)\n');
    await run(removals[0]);
    assert.equal(client.all('workspace/applyEdit').length, 1);
    assert.match(client.all('window/showMessage').at(-1).message, /changed in the meantime/);
  });
});

describe('a file’s own choices', () => {
  let client;
  const lensTitles = async (uri) => (await client.ask('codeLens', uri)).map(({ command }) => command.title);
  const hasLens = (uri, title) => until(async () => assert.ok((await lensTitles(uri)).includes(title), title));
  const run = (command, uri) =>
    client.connection.sendRequest('workspace/executeCommand', { command, arguments: [uri] });
  before(async () => void (client = await LspClient.start()));
  after(async () => assert.equal(await client.stop(), 0));

  it('new reading options are followed at once', async () => {
    const uri = client.open('ends.intervals', '1 3\n3 5\n1 5\n');
    const generators = async () => (await client.diagnostics(uri))[0].message.split(': ')[1];
    assert.equal(await generators(), '[1..3) [3..5)');
    client.notify('irredundant/options', { uri, options: { ends: 'closed' } });
    assert.equal(await generators(), '[1..4) [3..6)');
  });

  it('hints, hovers, references and edits follow a goal that can be added up', async () => {
    const uri = client.open('sums.intervals', '[0..4)\n[0..8)\n[0..8)\n[9..10)\n');
    await client.connection.sendRequest('workspace/executeCommand', {
      command: 'irredundant.chooseGoal',
      arguments: [uri, 'disjoint'],
    });
    await hasLens(uri, 'Goal: disjoint');
    const hints = await client.ask('inlayHint', uri, {
      range: { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } },
    });
    assert.deepEqual(
      hints.map(({ label }) => label.trim()),
      ['g1', 'g1 + g2', 'g1 + g2', 'g3'],
    );
    assert.match((await client.ask('hover', uri, at(1, 1))).contents.value, /g1 \[0\.\.4\)` is in 3 rows/);
    assert.equal((await client.ask('references', uri, { ...at(0, 1), context: {} })).length, 3);
    assert.deepEqual(
      (await client.diagnostics(uri)).map(({ code }) => code),
      ['generators'],
    );
    await run('irredundant.removeRedundant', uri);
    assert.match(client.all('window/showMessage').at(-1).message, /every row counts/);
  });

  it('the lens names the goal, and the command switches hovers and edits to them', async () => {
    const uri = client.open('knuth.intervals', KNUTH);
    await hasLens(uri, 'Goal: published');
    await run('irredundant.switchGenerators', uri);
    await hasLens(uri, 'Goal: shortest');
    assert.match((await client.ask('hover', uri, at(4, 1))).contents.value, /g4 \[3\.\.8\) ∪ g5 \[8\.\.9\)/);
    await run('irredundant.replaceByGenerators', uri);
    assert.match(JSON.stringify(client.all('workspace/applyEdit').at(-1)), /\[8\.\.9\)/);
  });

  it('the setting applies to files with no switch of their own', async () => {
    const [own, other] = ['own', 'other'].map((name) => client.open(`${name}.intervals`, example('rota.intervals')));
    client.notify('irredundant/options', { uri: own, options: { goal: 'published' } });
    client.notify('workspace/didChangeConfiguration', { settings: { irredundant: { generators: 'shortest' } } });
    await hasLens(other, 'Goal: shortest');
    await hasLens(own, 'Goal: published');
  });
});
