import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { noise } from '../../bench/pictures.mjs';
import { applyEdits } from '../../core/text/splice';
import { inRoot } from '../../scripts/paths.mjs';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { TASKS } from '../../server/work/tasks';
import { runInProcess } from '../support/in-process.mjs';

const cut = (name, content, ...flags) => runInProcess([name, '--goal', 'disjoint', '--json', ...flags], content);
const resultOf = async (...call) => {
  const { stdout, stderr } = await cut(...call);
  assert.equal(stderr, '');
  return JSON.parse(stdout);
};
const boxesOf = async (...call) => (await resultOf(...call)).rectangles;
const swapped = (text) => text.replace(/[#.]/g, (cell) => (cell === '#' ? '.' : '#'));

function png(width, height, data) {
  const word = (number) => Buffer.from(Uint32Array.of(number).buffer).reverse();
  const chunk = (type, content) => {
    const body = Buffer.concat([Buffer.from(type), content]);
    return [word(content.length), body, word(crc32(body))];
  };
  const header = Buffer.concat([word(width), word(height), Buffer.of(8, 0, 0, 0, 0)]);
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
  return Buffer.concat([
    signature,
    ...chunk('IHDR', header),
    ...chunk('IDAT', deflateSync(data)),
    ...chunk('IEND', Buffer.of()),
  ]);
}

describe('PNG files', () => {
  it('of every kind that ImageMagick writes give the cells that were drawn', async function () {
    // Other programs are called `convert` too, but none is called `mogrify`.
    if (!optionalProgram('mogrify', ['imagemagick'])) this.skip();
    const rows = noise(21, 13, 60);
    const input = `P1\n21 13\n${rows.join('\n').replaceAll('#', '1').replaceAll('.', '0')}\n`;
    const wanted = await boxesOf('a.polyomino', rows.join('\n'));
    const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
    const seen = new Set();
    for (const [type, depths] of Object.entries(DEPTHS))
      for (const depth of depths)
        for (const interlace of ['None', 'PNG'])
          for (const cells of ['dark', 'opaque']) {
            // The opaque cells are white, so that darkness would give the opposite.
            const paint = cells === 'opaque' ? ['-negate', '-transparent', 'black'] : [];
            const kind = [
              '-define',
              `png:color-type=${type}`,
              '-define',
              `png:bit-depth=${depth}`,
              '-interlace',
              interlace,
            ];
            const bytes = execFileSync('convert', ['pbm:-', ...paint, ...kind, 'png:-'], { input, stdio: 'pipe' });
            const hasAlpha = bytes[25] >= 4 || bytes.includes('tRNS');
            if (cells === 'opaque' && !hasAlpha) continue;
            const { rectangles, readAs } = await resultOf('a.png', bytes);
            assert.deepEqual(rectangles, wanted, `${cells} ${kind.join(' ')}`);
            assert.equal(readAs, `PNG picture, 13 rows, cells are the ${cells} pixels`);
            seen.add(`${bytes[24]} ${bytes[25]} ${bytes[28]}`);
          }
    assert.equal(seen.size, 2 * Object.values(DEPTHS).flat().length);
  });

  it('are refused if they are damaged, unpack to more or less than their header says, or are too large', async () => {
    const sound = png(2, 1, Buffer.of(0, 127, 128));
    assert.deepEqual(await boxesOf('a.png', sound), [{ x: 0, y: 0, width: 1, height: 1 }]);
    const whole = readFileSync(inRoot('examples/caves.png'));
    for (const [bytes, reason] of [
      [whole.subarray(0, -30), /damaged/],
      [sound.with(sound.length - 14, sound.at(-14) ^ 1), /damaged/],
      [png(2, 2, Buffer.of(0, 127, 128)), /damaged/],
      [png(2, 1, Buffer.alloc(1e6)), /damaged/],
      [png(0, 0, Buffer.of()), /damaged/],
      [png(90_000, 90_000, Buffer.of(0)), /90,000 × 90,000 cells and gaps, and the limit is 40,000,000/],
    ]) {
      const { status, stderr } = await cut('a.png', bytes);
      assert.equal(status, 3);
      assert.match(stderr, reason);
    }
  });
});

describe('tile maps, and inverted pictures', () => {
  const DRAWN = '#.#\n##.\n';
  for (const [text, gap] of [
    ['0,-1,12\n-2147483647,7,-1\n', -1],
    ['3, 0, 10,\n41, 1, 0,\n', 0],
    [' 5  0 17\n12  1  0\n', 0],
  ])
    it(`${JSON.stringify(text)} has ${gap} for its gaps, also inverted and mirrored`, async () => {
      const flags = ['--format', 'picture'];
      const { rectangles, readAs } = await resultOf('a.csv', text, ...flags);
      assert.deepEqual(
        [rectangles, readAs],
        [await boxesOf('a.txt', DRAWN), `tile map, 2 rows, gaps written as ${gap}`],
      );
      assert.deepEqual(await boxesOf('a.csv', text, ...flags, '--invert'), await boxesOf('a.txt', swapped(DRAWN)));
      const { edits } = TASKS.rewrite(
        { text, options: { format: 'picture' }, request: { kind: 'mirror' } },
        () => undefined,
      );
      const tiles = (map) => map.match(/.+/g).map((row) => row.match(/-?\d+/g));
      assert.deepEqual(
        tiles(applyEdits(text, edits)),
        tiles(text).map((row) => row.toReversed()),
      );
    });

  it('a row with a tile too few is an error, and zeros and ones with spaces are still a drawing', async () => {
    assert.match((await cut('a.polyomino', '3,0,4\n3,0\n')).stderr, /2:1: This row has 2 tiles, and the first has 3/);
    assert.match((await cut('a.polyomino', '10 10 0\n0 11 1\n')).stderr, /warning: Each digit is read as a cell/);
    assert.deepEqual(await boxesOf('a.polyomino', '11 11\n11111\n'), await boxesOf('a.txt', '##.##\n#####\n'));
  });

  it('short rows are filled up, and blank lines around a picture are no part of it', async () => {
    assert.deepEqual(await boxesOf('a.polyomino', '@invert\n# #\n\n#\n\n'), await boxesOf('a.txt', '.#.\n###\n.##\n'));
    assert.match((await cut('a.polyomino', '@invert no\n#.\n')).stderr, /@invert takes no value/);
    assert.match((await cut('a.intervals', '[0..2)\n', '--invert')).stderr, /Only a picture can be inverted/);
  });
});
