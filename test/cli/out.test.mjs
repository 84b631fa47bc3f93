import assert from 'node:assert/strict';
import { openSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { cli, useScratch } from '../support/cli.mjs';

const TEXT = 'sep=;\r\nName;Start;End\r\nZoë €;0;4\r\n';
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, high byte first': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

describe('--out', () => {
  const file = useScratch();

  for (const [name, encoded] of Object.entries(ENCODINGS)) {
    it(`keeps ${name} and the sep= line, which standard output does not`, () => {
      const input = file('in.csv', encoded(TEXT));
      for (const list of ['generators', 'irredundant', 'recipes', 'annotated']) {
        const { stdout } = cli([input, '--print', list]);
        assert.equal(stdout.startsWith('sep='), list === 'annotated');
        assert.deepEqual(cli([input, '--print', list, '--out', file('out.csv')]), {
          status: 0,
          stdout: '',
          stderr: '',
        });
        assert.deepEqual(readFileSync(file('out.csv')), encoded(stdout.replace(/^(?!sep=)/, 'sep=;\r\n')));
      }
      cli([input, '--json', '--out', file('out.json')]);
      assert.equal(JSON.parse(readFileSync(file('out.json'), 'utf8')).irredundant[0].name, 'Zoë €');
    });
  }

  it('never overwrites the input, under any name', () => {
    const input = file('mine.csv', TEXT);
    symlinkSync(input, file('link.csv'));
    const calls = [
      cli([input, '--out', input]),
      cli([input, '--out', file('link.csv')]),
      cli(['-', '--out', input], { stdio: [openSync(input), 'pipe', 'pipe'] }),
    ];
    for (const { status, stderr } of calls) assert.deepEqual([status, /would overwrite/.test(stderr)], [2, true]);
    assert.equal(readFileSync(input, 'utf8'), TEXT);
  });

  it('leaves the old file whole if the new one cannot be finished', () => {
    const rows = Array.from({ length: 9000 }, (_, i) => `{"name": "é", "start": ${i}, "end": ${i + 1}}\n`);
    const input = file(
      'long.jsonl',
      Buffer.from(`${rows.join('')}{"name": "\\u4e00", "start": 0, "end": 2}`, 'latin1'),
    );
    const { status, stderr } = cli([input, '--print', 'recipes', '--out', file('kept.tsv', 'old')]);
    assert.deepEqual([status, readFileSync(file('kept.tsv'), 'utf8')], [1, 'old']);
    assert.match(stderr, /Windows-1252, has no “一”/);
    assert.deepEqual(
      readdirSync(file()).filter((name) => name.startsWith('kept')),
      ['kept.tsv'],
    );
  });
});
