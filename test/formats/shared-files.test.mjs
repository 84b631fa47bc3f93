import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inRoot } from '../../scripts/paths.mjs';
import { runInProcess } from '../support/in-process.mjs';

/** These are older than the rule that a role from part of a title, or from the cells alone, gets a warning. */
const GUESSED = ['pandas-interval-index', 'apostrophe-is-no-unit'];

const file = (...parts) => inRoot('../shared/cases', ...parts);
const cases = (name) => (existsSync(file()) ? JSON.parse(readFileSync(file(name), 'utf8')) : []);

(existsSync(file()) ? describe : describe.skip)('files as people write them, where they are beside the project', () => {
  it('made-up ones mean what they should, or are flagged at their line', async () => {
    const wrong = [];
    for (const { name, file, text, gzip, args = [], family, tracks, circle, rows, flagged, either, refused } of [
      'written.json',
      'tables.json',
    ].flatMap(cases)) {
      const flags = rows ? ['--json'] : ['--json', '--recipes'];
      const { status, stdout, stderr } = await runInProcess([file, ...flags, ...args], gzip ? gzipSync(text) : text);
      const result = status === 0 ? JSON.parse(stdout) : {};
      const found = result.recipes?.map(({ from, to, track }) => [from, to, track]) ?? result.rectangles;
      const drawn =
        rows && JSON.parse((await runInProcess(['a.polyomino', '--json'], rows.join('\n'))).stdout).rectangles;
      const meant =
        drawn ??
        family ??
        (tracks && Object.entries(tracks).flatMap(([track, list]) => list.map((pair) => [...pair, track])));
      const key = (list) =>
        JSON.stringify(list?.map((each) => (Array.isArray(each) ? [each[0], each[1], each[2]] : each)));
      const isRight = key(found) === key(meant) && result.circle === circle;
      const isFlagged = flagged && new RegExp(`:${flagged.line}:\\d+: (?!note)`).test(stderr);
      const messages = stderr.match(/:\d+:\d+: (?!note).*/g) ?? [];
      const isQuiet = GUESSED.includes(name)
        ? messages.length === 1 && /is a guess/.test(messages[0])
        : messages.length === 0;
      const holds = either ? isRight || isFlagged : (!meant || isRight) && (flagged ? isFlagged : isQuiet);
      if (refused ? status !== 3 || !stderr.includes(refused) : !holds) wrong.push(`${name}: ${key(found)} ${stderr}`);
    }
    assert.equal(wrong.join('\n'), '');
  });

  it('those that were once misread are read rightly, or say what is in doubt', async () => {
    const wrong = [];
    for (const { name, file, text, args = [], family, orMessage, warned = false } of cases('guesses.json')) {
      const { status, stdout, stderr } = await runInProcess([file, '--json', '--recipes', ...args], text);
      const found = status === 0 && JSON.parse(stdout).recipes.map(({ from, to }) => [from, to]);
      const messages = stderr.match(/:\d+:\d+: (?!note).*/g) ?? [];
      const isRight = JSON.stringify(found) === JSON.stringify(family) && messages.length > 0 === warned;
      if (!isRight && !messages.some((message) => orMessage !== undefined && message.includes(orMessage)))
        wrong.push(`${name}: ${found} ${stderr}`);
    }
    assert.equal(wrong.join('\n'), '');
  });

  for (const index of ['everyday.json', 'odd-workbooks/index.json']) {
    it(`those of ${index} are read rightly, or say what is wrong`, async () => {
      const wrong = [];
      for (const { file: name, text, args = [], family, orMessage, notMessage, says = '', mayWarn } of cases(index)) {
        const content = text ?? readFileSync(file('odd-workbooks', name));
        const { status, stdout, stderr } = await runInProcess([name, '--json', '--recipes', ...args], content);
        const found = status === 0 && JSON.parse(stdout).recipes.map(({ from, to }) => [from, to]);
        const messages = stderr.match(/:\d+:\d+: (?!note).*/g) ?? [];
        const isRight = JSON.stringify(found) === JSON.stringify(family) && (mayWarn || messages.length === 0);
        const holds = isRight || messages.some((message) => orMessage !== undefined && message.includes(orMessage));
        if (!holds || !stderr.includes(says) || (notMessage && stderr.includes(notMessage)))
          wrong.push(`${name}: ${found} ${stderr}`);
      }
      assert.equal(wrong.join('\n'), '');
    });
  }

  it('public BED files and interval lists have their rows, tracks and size', async () => {
    for (const { file: name, rows, empty, size } of cases('public/index.json')) {
      const { stdout, stderr } = await runInProcess([name, '--json', '--recipes'], readFileSync(file('public', name)));
      const result = JSON.parse(stdout || assert.fail(stderr));
      assert.deepEqual(
        [name, result.recipes.length, result.size, stderr.split('\n').length - 1],
        [name, rows, size, Math.min(1, empty)],
        stderr,
      );
    }
    for (const { file: name, tracks } of cases('public/index.json')) {
      const { stdout } = await runInProcess([name, '--json'], readFileSync(file('public', name)));
      assert.match(JSON.parse(stdout).readAs, new RegExp(`, ${tracks} tracks?,`), name);
    }
  });
});
