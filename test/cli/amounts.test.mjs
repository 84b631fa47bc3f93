import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drawSvg, solve } from '../../core';
import { checkSums } from '../../core/certificate/runs';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { TASKS } from '../../server/work/tasks';
import { forSeeds } from '../support/families.mjs';
import { printed, runInProcess } from '../support/in-process.mjs';

const ROTA = 'Shift,Start,End,Count\nEarly,06:00,14:00,6\nDay,09:00,17:00,5\n';
const SUMMED = ['--goal', 'disjoint', '--columns', 'amount=Count'];

describe('amounts', () => {
  it('add up at every point to those of the rows there, on lines and circles', () =>
    forSeeds(600, (random) => {
      const circle = random(2) ? 12 : undefined;
      const rows = Array.from({ length: 1 + random(9) }, () => {
        const from = random(12);
        return { from, to: (from + 1 + random(11)) % (circle ?? 99), amount: (random(400) - 100) / 10 };
      });
      const holds = ({ from, to }, x) => (from < to ? from <= x && x < to : from <= x || x < to);
      const tenths = (list, x) =>
        list.reduce((sum, each) => sum + (holds(each, x) ? Math.round(10 * each.amount) : 0), 0);
      for (const goal of ['additive', 'disjoint']) {
        const { generators } = solve(rows, { goal, circle });
        for (const { amount } of generators) assert.equal(amount, Math.round(10 * amount) / 10);
        for (let x = 0; x < (circle ?? 24); x++) assert.equal(tenths(generators, x), tenths(rows, x));
      }
    }));

  it('are exact past the digits of a double', async () => {
    const text = 'Start,End,Count\n0,2,12345678901234567890.1\n0,2,0.2\n';
    assert.match(await printed('a.csv', text, 'generators', ...SUMMED), /^0,2,12345678901234567890\.3,g1,2$/m);
    assert.match(
      (await runInProcess(['a.csv', '--json', ...SUMMED], text)).stdout,
      /"exactAmount":"12345678901234567890.3"/,
    );
  });

  it('are what bedmap --sum gives', async function () {
    if (!optionalProgram('bedmap', ['bedops'])) this.skip();
    const row = (i) =>
      `chr${1 + (i % 2)}\t${(i * 37) % 500}\t${((i * 37) % 500) + 1 + ((i * 11) % 90)}\tr${i}\t${(i % 13) - 3}\n`;
    const input = Array.from({ length: 300 }, (_, i) => row(i)).join('');
    const ours = await printed('a.bed', input, 'generators', '--goal', 'disjoint', '--columns', 'amount=5');
    const folder = mkdtempSync(join(tmpdir(), 'amounts-'));
    writeFileSync(join(folder, 'a.bed'), execFileSync('sort-bed', ['-'], { input }));
    const pipeline = 'bedops --partition a.bed | bedmap --echo --sum --prec 0 --delim "\t" - a.bed';
    const theirs = execFileSync('sh', ['-c', pipeline], { cwd: folder, encoding: 'utf8' });
    rmSync(folder, { recursive: true });
    assert.equal(ours.replace(/\tg\d+/g, ''), theirs);
  });

  it('are checked by the certificate', () => {
    const claim = { first: Int32Array.of(0, 1), last: Int32Array.of(1, 1) };
    assert.equal(checkSums(claim, Float64Array.of(6, 11), Float64Array.of(6, 5)), undefined);
    assert.match(checkSums(claim, Float64Array.of(6, 12), Float64Array.of(6, 5)), /wrong sum/);
  });

  it('are offered, and our count never stands under the file’s own title', async () => {
    const { stdout, stderr } = await runInProcess(['a.csv', '--goal', 'disjoint', '--print', 'generators'], ROTA);
    assert.match(stdout, /^Shift,Start,End,Count,Rows\ng1,06:00,09:00,,1\n/);
    assert.match(stderr, /note: .*--columns amount=Count/);
    assert.match(await printed('a.csv', ROTA, 'generators', ...SUMMED), /^g2,09:00,14:00,11,2$/m);
    assert.match(await printed('a.csv', ROTA, 'parts', ...SUMMED), /^Day,09:00,17:00,g2,09:00,14:00,5,3$/m);
  });

  it('count a blank as 0 with a note, refuse other text, and say which goals use them', async () => {
    const stderrOf = async (text, flags = SUMMED) => (await runInProcess(['a.csv', ...flags], text)).stderr;
    assert.match(await stderrOf(ROTA.replace(/[56]$/gm, '')), /^[^\n]*note: 2 rows have no amount[^\n]*\n$/);
    assert.match(await stderrOf(ROTA.replace(/5$/m, 'five')), /^a.csv:3:17: This amount cannot be added up. “five”/);
    assert.match(await stderrOf(ROTA, SUMMED.slice(2)), /only under the goals additive and disjoint/);
  });

  it('keep their rows from being simplified away', () => {
    const source = {
      text: `${ROTA}Again,09:00,17:00,1\n`,
      extension: '.csv',
      options: { columns: { amount: 'Count' } },
    };
    for (const kind of ['removeRedundant', 'keepIrredundant', 'replaceByGenerators'])
      assert.match(
        TASKS.rewrite({ ...source, request: { kind } }, () => undefined).refused,
        /sums of “Count” would change/,
      );
  });

  it('have their peak labelled, however narrow it is', async () => {
    const rows = Array.from({ length: 90 }, (_, i) => ({ from: 10 * i, to: 10 * i + 11, amount: i === 40 ? 7654 : 3 }));
    assert.match(await drawSvg(rows, { goal: 'disjoint' }), /class="peak"[^>]*>7657</);
  });
});
