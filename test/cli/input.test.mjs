import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inRoot, root } from '../../scripts/paths.mjs';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { CLI, cli, useScratch } from '../support/cli.mjs';
import { FRACTIONAL, generatedText, graphText } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';
import { read } from '../support/product.mjs';

describe('input that other tools make', () => {
  const scratch = useScratch();

  it('a bgzip file that is cut between two blocks gets a warning, and a whole one none', async function () {
    const bgzip = optionalProgram('bgzip', ['tabix']);
    if (!bgzip) this.skip();
    // Rows of 16 bytes, so that a block ends with a row.
    const text = generatedText('short', 9000, (a, b) => `chr\t${10_000 + a}\t${10_000 + b}\n`);
    const whole = execFileSync(bgzip, ['-c'], { input: text });
    const warnings = async (bytes) => (await runInProcess(['a.bed.gz'], bytes)).stderr;
    assert.deepEqual([await warnings(whole), await warnings(gzipSync(text))], ['', '']);
    for (const length of [whole.readUInt16LE(16) + 1, whole.length - 28])
      assert.match(await warnings(whole.subarray(0, length)), /^a\.bed\.gz: warning: .*end marker/);
  });

  it('a P4 bitmap may end in a line end, and in nothing else', async () => {
    const status = async (tail) =>
      (await runInProcess(['a.pbm'], Buffer.from(`P4 3 2\n\xc0\x60${tail}`, 'latin1'))).status;
    assert.deepEqual(await Promise.all(['', '\n', '\r\n', '\xc0'].map(status)), [0, 0, 0, 3]);
  });

  it('a tab is at home in a graph’s string, and not between its fields', () => {
    const warnings = (vertex) => read('gb', graphText({ vertices: [vertex], arcs: [] })).counts.warning;
    assert.deepEqual([warnings('"a\tb",0'), warnings('"a",\t0')], [0, 1]);
  });

  it('with no room for the optimiser, a shape gets a greedy cover, its bounds and a warning', function () {
    if (process.platform !== 'linux') this.skip();
    const confined = (...args) =>
      spawnSync('sh', ['-c', 'ulimit -v 4000000 && exec "$@"', 'sh', process.execPath, ...args], {
        cwd: root,
        encoding: 'utf8',
      });
    const file = scratch('hard.polyomino', FRACTIONAL.join('\n'));
    const { status, stdout, stderr } = confined(CLI, file, '--json');
    assert.match(stderr, /warning: The optimiser could not start/);
    const least = JSON.parse(cli([file, '--json']).stdout).size;
    const { optimal, lowerBound, size } = JSON.parse(stdout);
    assert.deepEqual([status, optimal, lowerBound < least, least <= size], [0, false, true, true]);

    const script = `require('./dist/library.js').solveShape(${JSON.stringify(FRACTIONAL)}).then(({ problems }) => console.log(problems[0].severity))`;
    assert.equal(confined('-e', script).stdout, 'warning\n');
  });

  it('the notices name what the optimiser bundles', () =>
    assert.match(readFileSync(inRoot('dist/THIRD-PARTY.txt'), 'utf8'), /cuPDLP-C.*COPT-Public.*Permission.*pdqsort/s));
});
