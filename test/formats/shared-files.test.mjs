import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inRoot } from '../../scripts/paths.mjs';
import { runInProcess } from '../support/in-process.mjs';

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
      const isQuiet = !/:\d+:\d+: (?!note)/.test(stderr);
      const holds = either ? isRight || isFlagged : (!meant || isRight) && (flagged ? isFlagged : isQuiet);
      if (refused ? status !== 3 || !stderr.includes(refused) : !holds) wrong.push(`${name}: ${key(found)} ${stderr}`);
    }
    assert.equal(wrong.join('\n'), '');
  });

  it('public BED files and interval lists have their rows, tracks and size', async () => {
    for (const { file: name, rows, empty, size } of cases('public/index.json')) {
      const { stdout, stderr } = await runInProcess([name, '--json', '--recipes'], readFileSync(file('public', name)));
      const result = JSON.parse(stdout || assert.fail(stderr));
      assert.deepEqual(
        [name, result.recipes.length, result.size, stderr.split('\n').length - 1],
        [name, rows, size, empty],
        stderr,
      );
    }
    for (const { file: name, tracks } of cases('public/index.json')) {
      const { stdout } = await runInProcess([name, '--json'], readFileSync(file('public', name)));
      assert.match(JSON.parse(stdout).readAs, new RegExp(`, ${tracks} tracks?,`), name);
    }
  });
});
