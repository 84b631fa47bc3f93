// Nothing here is timed. Each case runs in a process with a cap on memory and a deadline far beyond linear time,
// which quadratic work would overrun by orders of magnitude.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/paths.mjs';
import { cli, useScratch } from '../support/cli.mjs';
import { generatedText, graphText } from '../support/families.mjs';
import { hostileLines } from '../support/hostile.mjs';

const capped = (args, heap = 512) =>
  cli(args, { timeout: 100_000, env: { ...process.env, NODE_OPTIONS: `--max-old-space-size=${heap}` } });

function assertRefused(args, cause, heap) {
  const { status, stdout, stderr } = capped(args, heap);
  assert.deepEqual([status, stdout], [3, '']);
  assert.match(stderr, cause);
}

describe('limits', function () {
  this.timeout(15 * 60_000);
  const scratch = useScratch();

  it('5,000,000 intervals are solved', () => {
    const { status, stdout } = capped([scratch('many.intervals', generatedText('short', 5_000_000))]);
    assert.equal(status, 0);
    const [, generators, chosen] = stdout.split('\n').map((line) => line.split('[').length - 1);
    assert.ok(generators > 3_000_000 && chosen === generators);
  });

  it('more than 10,000,000 are refused', () =>
    assertRefused([scratch('more.intervals', '1 2\n'.repeat(10_000_001))], /more than 10,000,000 intervals/));

  it('a file over 400 MiB is refused unread', () => {
    truncateSync(scratch('huge.intervals', ''), 401 * 2 ** 20);
    assertRefused([scratch('huge.intervals')], /larger than 400 MiB/, 32);
  });

  it('a small archive that unpacks past the limit is refused', () => {
    const member = gzipSync(Buffer.alloc(2 ** 24, '1 2\n'));
    assertRefused(
      [scratch('bomb.bed.gz', Buffer.concat(Array(40).fill(member)))],
      /unpacked, this is larger than 400 MiB/,
      64,
    );
    assertRefused([scratch('cut.bed.gz', member.subarray(0, 99))], /cut short/);
  });

  it('more than 10,000,000 rows of BED or of a table are refused', () => {
    for (const [name, head, row] of [
      ['more.bed', '', '1\t1\t2\n'],
      ['more.csv', 'Start,End\n', '1,2\n'],
    ])
      assertRefused([scratch(name, head + row.repeat(10_000_001))], /more than 10,000,000 intervals/);
  });

  it('a picture with 2,000,000 blank rows is solved', () =>
    assert.equal(capped([scratch('blank.polyomino', `#${'\n'.repeat(2_000_000)}#`)]).status, 0));

  it('a million intervals in one value or on one line are solved in 256 MB, and 11 million are refused', () => {
    const FORMS = {
      'keyed.json': (count) => `{"a":[${'[1,2],'.repeat(count - 1)}[1,2]]}`,
      'nested.json': (count) => `{"a":{"b":[[${'{"to":2,"from":1},'.repeat(count - 1)}{"to":2,"from":1}]]}}`,
      'columns.json': (count) => `{"start":[${'1,'.repeat(count - 1)}1],"end":[${'2,'.repeat(count - 1)}2]}`,
      'line.intervals': (count) => '[1..2) '.repeat(count),
      'regions.intervals': (count) => 'c:1-2 '.repeat(count),
      'ranges.txt': (count) => `${'1-2,'.repeat(count - 1)}1-2`,
    };
    for (const [name, text] of Object.entries(FORMS)) {
      const { status, stdout, stderr } = capped([scratch(name, text(1_000_000))], 256);
      assert.deepEqual([name, status, stdout.split('\n').length], [name, 0, 4], stderr.slice(0, 300));
    }
    for (const name of ['keyed.json', 'line.intervals'])
      assertRefused([scratch(name, FORMS[name](11_000_000))], /more than 10,000,000 intervals/, 256);
  });

  it('a bitmap whose header claims 10¹⁶ cells allocates nothing', () => {
    for (const kind of ['P1', 'P4'])
      assertRefused([scratch('claim.pbm', `${kind} 100000000 100000000\n1`)], /header counts|limit/, 32);
  });

  it('a header that claims 10¹² vertices allocates nothing', () => {
    const text = graphText({ graph: '"g",1000000000000,0', vertices: [], arcs: [] }).replace(
      '0V,0A',
      '1000000000000V,1000000000000A',
    );
    assertRefused([scratch('claim.gb', text)], /counts 1,000,000,000,000 vertex records/, 32);
  });

  it('100,000 lists that share 100,000 arcs are refused without being walked', () => {
    const arcs = Array.from({ length: 100_000 }, (_, i) => `V0,${i ? `A${i - 1}` : 0},1`);
    assertRefused(
      [scratch('shared.gb', graphText({ vertices: arcs.map(() => '"",A99999'), arcs }))],
      /sharing arcs, the lists hold 10,000,000,000/,
      128,
    );
  });

  it('100,000 bad lines give 20 messages and a count', () => {
    assertRefused([scratch('bad.intervals', '[1..x) "\n'.repeat(100_000))], /and 99,980 more errors\.\n$/, 128);
    assertRefused(
      [scratch('bad.gb', graphText({ vertices: Array(100_000).fill('x,'), arcs: [] }))],
      /more errors\.\n$/,
      128,
    );
    assertRefused([scratch('titles.intervals', `${'some words\n'.repeat(100_000)}1 x`)], /:100001:3: /, 128);
  });

  for (const { name, text } of hostileLines(10_000_000)) {
    it(`a 10 MB line of ${name} is read or refused`, () => {
      for (const file of [
        scratch('line.intervals', text),
        scratch('line.bed', `chr1\t1\t2\n${text}`),
        scratch('line.json', `[[1, 2], ${text}`),
        scratch('line.gb', graphText({ vertices: [text], arcs: [] })),
      ]) {
        const { status, stderr } = capped([file], 1024);
        assert.ok(status === 0 || status === 3, `${file}: status ${status}: ${stderr.slice(0, 300)}`);
        assert.ok(stderr.length < 10_000);
      }
    });
  }

  for (const language of ['intervals', 'graphbase', 'polyomino', 'bed']) {
    it(`the ${language} grammar gets through long lines and 100,000 bad ones`, () => {
      const script = `
        import { tokenize } from './test/support/grammar.mjs';
        import { hostileLines } from './test/support/hostile.mjs';
        const texts = [...hostileLines(100_000).map(({ text }) => text), ...[...'1a #'].map((part) => '"' + part.repeat(10_000_000)), '1'.repeat(10_000_000), 'c 1 2 [1..x) "\\n'.repeat(100_000)];
        let tokens = 0;
        for (const text of texts) tokens += (await tokenize('${language}', text)).length;
        console.log(tokens);`;
      const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
        cwd: root,
        timeout: 300_000,
        encoding: 'utf8',
      });
      assert.ok(status === 0 && Number(stdout) > 100_000, `status ${status}, ${stdout} tokens`);
    });
  }
});
