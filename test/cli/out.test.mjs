import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  closeSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../scripts/paths.mjs';
import { CLI, cli, useScratch } from '../support/cli.mjs';
import { generatedText } from '../support/families.mjs';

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
    it(`keeps ${name} and the sep= line, which standard output does not [slow]`, () => {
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

describe('the file that --out or --svg writes', () => {
  const scratch = useScratch();
  const INPUT = inRoot('examples/knuth.intervals');
  const onUnix = process.platform === 'win32' ? it.skip : it;
  let folder, result;
  before(() => void (result = cli([INPUT]).stdout));
  beforeEach(() => void (folder = mkdtempSync(scratch('case-'))));

  function file(name, content) {
    if (content !== undefined) writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  }
  const contentOf = (name) => readFileSync(file(name), 'utf8');
  const names = () => readdirSync(folder).sort();
  const run = (flags, options) => cli([INPUT, ...flags], { cwd: folder, ...options });
  const runWith = (fault, flags) =>
    spawnSync(process.execPath, ['--require', inRoot('test/cli/faults.cjs'), CLI, INPUT, ...flags], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, FAULT: JSON.stringify(fault) },
    });

  onUnix('is appended to, if it names a descriptor that appends', () => {
    symlinkSync('/dev/stdout', file('link'));
    for (const [name, number] of Object.entries({ '/dev/stdout': 1, '/dev/stderr': 2, '/dev/fd/3': 3, link: 1 })) {
      const log = openSync(file('log', 'earlier\n'), 'a');
      const { status } = run(['--out', name], { stdio: Array(4).fill('ignore').with(number, log) });
      closeSync(log);
      assert.deepEqual([name, status, contentOf('log')], [name, 0, `earlier\n${result}`]);
    }
  });

  onUnix('keeps its mode, whatever the umask', () => {
    for (const mode of [0o666, 0o640]) {
      chmodSync(file('a', 'old'), mode);
      run(['--out', 'a']);
      assert.deepEqual([statSync(file('a')).mode & 0o7777, contentOf('a')], [mode, result]);
    }
  });

  it('keeps its owner', function () {
    if (process.getuid?.() !== 0) this.skip();
    chownSync(file('a', 'old'), 1234, 5678);
    run(['--out', 'a']);
    const { uid, gid } = statSync(file('a'));
    assert.deepEqual([uid, gid, contentOf('a')], [1234, 5678, result]);
  });

  it('stays the same file, if a new one cannot be given its owner', () => {
    const { ino } = statSync(file('a', 'old'));
    runWith({ call: 'fchownSync', code: 'EPERM' }, ['--out', 'a']);
    assert.deepEqual([statSync(file('a')).ino, contentOf('a'), names()], [ino, result, ['a']]);
  });

  it('keeps its hard links, whether it grows or shrinks', () => {
    linkSync(file('a', ''), file('b'));
    for (const old of ['old', 'old'.repeat(9000)]) {
      run(['--out', file('a', old)]);
      assert.deepEqual([contentOf('a'), contentOf('b'), names()], [result, result, ['a', 'b']]);
    }
  });

  it('is left as it was, if it has hard links and the disk fills while it grows', () => {
    linkSync(file('a', 'old'), file('b'));
    // The draft of a diagram takes one write.
    const { status, stderr } = runWith({ call: 'writeSync', code: 'ENOSPC', after: 1, partly: true }, ['--svg', 'a']);
    assert.deepEqual([status, stderr], [1, 'a: cannot be written: the disk is full.\n']);
    assert.deepEqual([contentOf('b'), names()], ['old', ['a', 'b']]);
  });

  onUnix('is written through symbolic links, whether or not they dangle', () => {
    mkdirSync(file('deep/inner'), { recursive: true });
    symlinkSync('deep/inner', file('short'));
    symlinkSync('../new', file('deep/inner/link'));
    symlinkSync('short/link', file('a'));
    for (const old of [undefined, 'old']) {
      file('deep/new', old);
      assert.equal(run(['--out', 'a']).status, 0);
      assert.deepEqual([lstatSync(file('a')).isSymbolicLink(), contentOf('deep/new')], [true, result]);
    }
    symlinkSync('loop', file('loop'));
    assert.match(run(['--out', 'loop']).stderr, /its symbolic links go round in a circle/);
  });

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    onUnix(`is left as it was by ${signal}, with no draft beside it`, () => {
      const ended = runWith({ call: 'writeSync', signal, times: 1 }, ['--svg', file('a', 'old')]);
      assert.deepEqual([ended.signal, contentOf('a'), names()], [signal, 'old', ['a']]);
    });
  }

  onUnix('is the last that is written, if a signal comes as it gets its name', () => {
    const { signal } = runWith({ call: 'renameSync', signal: 'SIGINT', times: 1 }, ['--svg', 'a', '--out', 'b']);
    assert.deepEqual([signal, names()], ['SIGINT', ['a']]);
  });

  onUnix('cannot be the same for both, under any name, whether or not it exists', () => {
    symlinkSync('s.svg', file('link'));
    symlinkSync('.', file('here'));
    const assertRefused = (other) => {
      const { status, stderr } = run(['--out', 's.svg', '--svg', other]);
      assert.deepEqual(
        [other, status, stderr],
        [other, 2, 'irredundant: --out and --svg cannot write the same file.\n'],
      );
    };
    ['./s.svg', 'link', 'here/s.svg'].forEach(assertRefused);
    assert.deepEqual(names(), ['here', 'link']);
    linkSync(file('s.svg', 'old'), file('hard'));
    ['./s.svg', 'link', 'hard'].forEach(assertRefused);
    assert.equal(contentOf('s.svg'), 'old');
  });

  onUnix('may have one name in two folders, or be one stream for both', () => {
    mkdirSync(file('other'));
    assert.equal(run(['--out', 'a', '--svg', 'other/a']).status, 0);
    const log = openSync(file('log'), 'a');
    run(['--out', '/dev/stdout', '--svg', '/dev/stderr'], { stdio: ['ignore', log, log] });
    closeSync(log);
    assert.equal(contentOf('log'), contentOf('other/a') + result);
  });

  onUnix('may be a FIFO whose reader leaves', async () => {
    execFileSync('mkfifo', [file('fifo')]);
    // The result is far more than a pipe holds.
    const input = file('long.intervals', generatedText('uniform', 5000));
    const reader = spawn('head', ['-c', '1', file('fifo')], { stdio: 'ignore' });
    const { status, stderr } = cli([input, '--json', '--out', file('fifo')]);
    reader.kill();
    await once(reader, 'close');
    assert.deepEqual([status, stderr], [0, '']);
  });

  it('is renamed again while another program holds it, but not for ever', () => {
    for (const code of ['EPERM', 'EACCES', 'EBUSY']) {
      const { status } = runWith({ call: 'renameSync', code, times: 3 }, ['--out', file('a', 'old')]);
      assert.deepEqual([code, status, contentOf('a')], [code, 0, result]);
    }
    const { status } = runWith({ call: 'renameSync', code: 'EBUSY' }, ['--out', file('a', 'old')]);
    assert.deepEqual([status, contentOf('a'), names()], [1, 'old', ['a']]);
  });

  it('ends quietly, as standard output does, when Windows reports a closed pipe as EOF', () => {
    for (const flags of process.platform === 'win32' ? [[]] : [[], ['--out', '/dev/stdout']]) {
      const { status, stderr } = runWith({ call: 'writeSync', code: 'EOF' }, flags);
      assert.deepEqual([status, stderr], [0, '']);
    }
  });
});
