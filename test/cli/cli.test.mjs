import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { text as textOf } from 'node:stream/consumers';
import * as esbuild from 'esbuild';
import { inRoot } from '../../scripts/paths.mjs';
import { findProgram } from '../../scripts/vscode/system-packages.mjs';
import { CLI, cli, useScratch } from '../support/cli.mjs';
import { endsOf, KNUTH } from '../support/families.mjs';
import { LspClient } from '../support/lsp-client.mjs';

const json = (args, options) => JSON.parse(cli([...args, '--json'], options).stdout);

describe('the command line', () => {
  const scratch = useScratch();

  it('prints JSON with lines and names, tracks, or vertex names', () => {
    assert.deepEqual(json(['examples/knuth.intervals']).irredundant[0], {
      from: 1,
      to: 5,
      witness: 4,
      line: 6,
      name: 'f4',
    });
    assert.deepEqual(json(['examples/gene-panel.bed']).generators.at(-1), {
      from: 700,
      to: 1200,
      track: 'chr12',
    });
    const names = { fromName: 'Harbour', toName: 'Central', witnessName: 'Old Town' };
    assert.deepEqual(json(['-gexamples/railway.gb']).irredundant[0], {
      from: 0,
      to: 3,
      witness: 2,
      line: 14,
      ...names,
    });
    const cover = json(['-'], { input: '##\n' });
    assert.deepEqual(cover, {
      size: 1,
      optimal: true,
      lowerBound: 1,
      readAs: 'picture, 1 row, cells drawn as #',
      rectangles: [{ x: 0, y: 0, width: 2, height: 1 }],
      cells: [{ x: 1, y: 0 }],
    });
    assert.deepEqual(json(['-'], { input: '' }), {
      goal: 'published',
      size: 0,
      length: 0,
      readAs: 'intervals, integers',
      generators: [],
      irredundant: [],
    });
  });

  it('mirrors a file, a graph and a random family', () => {
    assert.deepEqual(endsOf(json(['-', '--mirror'], { input: '[0..1) [0..9)' }).generators), [
      [0, 9],
      [8, 9],
    ]);
    assert.match(
      cli(['-g', 'examples/railway.gb', '--mirror']).stdout,
      /to reflect\(railway\):\n.*: \[Airport\.\.University\)/,
    );
    assert.equal(cli([12, 9, 4, '--mirror']).stdout, cli([12, -9, 4]).stdout);
    assert.equal(cli([-12, 9, 4, '--mirror']).stdout, cli([12, 9, 4]).stdout);
  });

  it('decodes UTF-8, UTF-16 and Windows-1252, marked or not', () => {
    const text = 'Café € – x;0,5;8\r\nb;1;5\r\n';
    const utf16 = (each) => Buffer.from(each, 'utf16le');
    const legacy = Buffer.from(text.replace('€', '\x80').replace('–', '\x96'), 'latin1');
    const marked = `\ufeff${text}`;
    for (const input of [
      text,
      marked,
      utf16(text),
      utf16(marked),
      utf16(text).swap16(),
      utf16(marked).swap16(),
      legacy,
    ]) {
      assert.deepEqual(json(['-'], { input }).irredundant.at(-1), {
        from: 0.5,
        to: 8,
        witness: 5,
        line: 1,
        name: 'Café € – x',
      });
    }
  });

  it('exits with 3, a place, and no partial answer for input that cannot be read', () => {
    const file = scratch('bad.intervals', '[0..8)\r  [5..1)\r');
    assert.deepEqual(cli([file]), {
      status: 3,
      stdout: '',
      stderr: `${file}:2:3: The left end is after the right end.\n`,
    });
    assert.deepEqual(cli(['nowhere']), {
      status: 3,
      stdout: '',
      stderr: 'nowhere: there is no such file or folder.\n',
    });
    assert.deepEqual(cli(['examples']), { status: 3, stdout: '', stderr: 'examples: this is a folder, not a file.\n' });
    for (const [name, content, cause] of [
      ['rom.gb', Buffer.alloc(999, '\0\0\0\xff', 'latin1'), /binary/],
      ['ring.polyomino', '###\n#?#\n###', /:2:2: .*not part of a picture/],
    ]) {
      const { status, stdout, stderr } = cli([scratch(name, content)]);
      assert.deepEqual([status, stdout, stderr.trim().split('\n').length], [3, '', 1]);
      assert.match(stderr, cause);
    }
  });

  it('says so when a file holds nothing to solve', () => {
    const { status, stdout, stderr } = cli(['-', '--json'], { input: 'Name,Start,End\n' });
    assert.deepEqual([status, JSON.parse(stdout).size], [0, 0]);
    assert.match(stderr, /^standard input: note: There is nothing to solve/);
  });

  it('exits with 2 for a wrong call', () => {
    const file = scratch('kept.intervals', KNUTH);
    for (const args of [
      [],
      ['--jsn', 'a'],
      ['a', 'b'],
      [5],
      [1, 2, 3, 4],
      ['-g'],
      ['a', '--svg'],
      ['--stdio', 'a'],
      [7, 3],
      [2e7, 1e6],
      [file, '--svg', file],
    ]) {
      const { status, stdout, stderr } = cli(args);
      assert.deepEqual([status, stdout], [2, ''], args.join(' '));
      assert.match(stderr, /^irredundant: /);
    }
    assert.match(cli([7, 3]).stderr, /Only 6 different intervals exist on 3 points/);
    assert.equal(readFileSync(file, 'utf8'), KNUTH);
  });

  it('reports warnings and still answers', () => {
    const { status, stdout, stderr } = cli(['-'], { input: 'a 1 2\na 3 4' });
    assert.deepEqual([status, stdout.split('\n').length], [0, 4]);
    assert.match(stderr, /^standard input:2:1: warning: The name “a” is also on line 1/);
  });

  it('lets no control character from a file reach the terminal', () => {
    const outputs = [
      cli(['-'], { input: 'c\u001bM:1-2' }).stdout,
      cli(['-'], { input: '[1..\u009b2J)' }).stderr,
      cli(['-', '--json'], { input: 'a\u009bb [1..2)' }).stdout,
    ];
    for (const output of outputs) assert.match(output, /^[\P{Cc}\n]+$/u);
  });

  it('writes the diagram, or says why it cannot', () => {
    assert.match(cli(['examples/knuth.intervals', '--svg', scratch('out.svg')]).stdout, /^Applying/);
    assert.equal(readFileSync(scratch('out.svg'), 'utf8'), cli(['examples/knuth.intervals', '--svg', '-']).stdout);
    const { status, stderr } = cli([5, 5, '--svg', scratch('no/such.svg')]);
    assert.equal(status, 1);
    assert.match(stderr, /such\.svg: cannot be written: there is no such file or folder\.\n$/);
  });

  it('ends quietly when its reader closes the pipe', async () => {
    const child = spawn(process.execPath, [CLI, '200000', '200000']);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([textOf(child.stderr), once(child, 'exit')]);
    assert.deepEqual([status, stderr], [0, '']);
  });

  it('shows progress on a terminal, and only there [slow]', function () {
    if (process.platform !== 'linux' || !findProgram('script')) this.skip();
    const command = `'${process.execPath}' '${CLI}' 1000000 1000000 >/dev/null`;
    assert.match(spawnSync('script', ['-qec', command, '/dev/null'], { encoding: 'utf8' }).stdout, /Solving… \d+%/);
    assert.equal(cli([1_000_000, 1_000_000]).stderr, '');
  });

  it('leaves a terminal to Node, which knows its encoding', () => {
    const terminal = `require('node:tty').isatty = () => true;
      process.stderr.write = (text) => require('node:fs').writeSync(1, 'stream: ' + text);`;
    const args = ['-r', scratch('terminal.cjs', terminal), CLI, '-'];
    // The null device stands for the terminal, since a pipe is known to be none.
    const options = { input: '[1..x)', encoding: 'utf8', stdio: ['pipe', 'pipe', 'ignore'] };
    assert.match(spawnSync(process.execPath, args, options).stdout, /^stream: .*“x”/);
  });

  describe('with a fault planted in the solver', () => {
    before(async () => {
      const plant = (build) => {
        build.onLoad({ filter: /shape.plan\.ts$/ }, ({ path }) => ({
          loader: 'ts',
          contents: readFileSync(path, 'utf8').replace('return [from, to];', 'return [from, from + 1];'),
        }));
        build.onLoad({ filter: /line.witnesses\.ts$/ }, ({ path }) => ({
          loader: 'ts',
          contents: readFileSync(path, 'utf8').replace(
            'return { members, witnesses };',
            'return { members: members.reverse(), witnesses: witnesses.reverse() };',
          ),
        }));
      };
      const entryPoints = { cli: inRoot('cli/main.ts'), worker: inRoot('server/entry/node-worker.ts') };
      await esbuild.build({
        entryPoints,
        outdir: scratch(),
        bundle: true,
        platform: 'node',
        external: ['./optimiser'],
        plugins: [{ name: 'fault', setup: plant }],
      });
      cpSync(inRoot('dist/server.js'), scratch('server.js'));
      writeFileSync(scratch('knuth.intervals'), KNUTH);
    });

    it('the command line gives an internal error and no result', () => {
      const { status, stdout, stderr } = spawnSync(process.execPath, [scratch('cli.js'), scratch('knuth.intervals')], {
        encoding: 'utf8',
      });
      assert.deepEqual([status, stdout], [1, '']);
      assert.match(stderr, /^irredundant: internal error.*failed its check.*earlier interval/);
    });

    it('so it does for a shape', () => {
      const { status, stdout, stderr } = spawnSync(process.execPath, [scratch('cli.js'), '-'], {
        input: '#\n#',
        encoding: 'utf8',
      });
      assert.deepEqual([status, stdout], [1, '']);
      assert.match(stderr, /failed its check.*do not match row 2/);
    });

    it('so does the language server', async () => {
      const client = await LspClient.start(undefined, { script: scratch('cli.js') });
      const uri = client.open('knuth.intervals', KNUTH);
      const [items, lenses] = [await client.diagnostics(uri), await client.ask('codeLens', uri)];
      await client.stop();
      assert.deepEqual([items.length, items[0].severity, lenses[0].command.title], [1, 1, 'No result']);
      assert.match(items[0].message, /^Internal error.*failed its check/);
    });
  });
});
