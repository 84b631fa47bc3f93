import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { seeded } from '../../bench/families.mjs';
import { inRoot } from '../../scripts/paths.mjs';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { cli, useScratch } from '../support/cli.mjs';
import { example, KNUTH } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';
import { blocks } from '../support/manual.mjs';

const printed = async (name, text, goal, list) =>
  (await runInProcess([name, '--goal', goal, '--print', list], text)).stdout;

describe('--goal', () => {
  const file = useScratch();

  for (const [name, text, expected] of [
    ['a.csv', 'Who,Start,End\na,0,4\nb,0,4\n', 'Who,Start,End,Count\ng1,0,4,2\n'],
    ['a.csv', 'Start;End;Count\n0;4;9\n', 'Start;End;Count;Name;Rows\n0;4;;g1;1\n'],
    [
      'a.md',
      '| From | To |\n|--|--|\n| 0 | 4 |\n',
      '| From | To | Name | Count |\n|--|--| --- | --- |\n|0|4| g1 | 1 |\n',
    ],
    ['a.intervals', '[0..4)\n', 'g1: [0..4)  # count 1\n'],
    ['a.txt', '0 4\n', '0 4  # g1, count 1\n'],
    ['a.json', '[[0, 4]]', '[\n  {"name":"g1","start":0,"end":4,"count":1}\n]\n'],
    ['a.bed', 'c\t0\t4\n', 'c\t0\t4\tg1\t1\n'],
    ['a.interval_list', 'c\t1\t4\t+\ta\n', 'c\t1\t4\t+\tg1|count=1\n'],
    ['a.gff3', 'c\t.\tgene\t1\t4\t.\t+\t.\tID=a\n', 'c\t.\tregion\t1\t4\t.\t.\t.\tID=g1;count=1\n'],
  ]) {
    it(`gives each generator its name and its count in ${JSON.stringify(text)}`, async () =>
      assert.equal(await printed(name, text, 'disjoint', 'generators'), expected));
  }

  it('says so where a format has no place for the counts', async () => {
    const { stderr } = await runInProcess(
      ['a.gb', '--goal', 'additive', '--print', 'generators'],
      example('railway.gb'),
    );
    assert.match(stderr, /no place for the counts/);
  });

  it('writes a long run short, also one that goes round a circle', async () => {
    assert.match(
      await printed('a.intervals', KNUTH, 'disjoint', 'annotated'),
      /^\[0\.\.8\) {2}# g1-g7\n.*\n.*\n\[1\.\.5\) {2}# g2 g3 g4$/m,
    );
    assert.match(
      await printed('a.txt', '@circle 9\n[1..2) [2..3) [3..4) [4..5) [6..8)\n[6..5)', 'disjoint', 'recipes'),
      /\tg5 g6 g1-g4\n$/,
    );
  });

  it('has a table of parts under every goal', async () => {
    const text = 'Ward;Start;End\r\n=a;0;4\r\nb;4;8\r\nc;0;8\r\n';
    const rows = ["'=a;0;4;g1;0;4;2", 'b;4;8;g2;4;8;3', 'c;0;8;g1;0;4;4', 'c;0;8;g2;4;8;4', ''];
    for (const goal of ['published', 'shortest', 'additive', 'disjoint'])
      assert.equal(
        await printed('a.csv', text, goal, 'parts'),
        ['name;start;end;generator;generator_start;generator_end;line', ...rows].join('\r\n'),
      );
  });

  it('refuses what belongs to the published problem, with the reason', async () => {
    for (const [name, flags, reason] of [
      ['staffing.intervals', ['--goal', 'additive'], /Weights ask for generators that overlap/],
      ['mask.polyomino', ['--goal', 'shortest'], /A shape has no shortest generators/],
      ['mask.polyomino', ['--print', 'parts'], /A shape has no recipes/],
      ['knuth.intervals', ['--goal', 'additive', '--check-generators', 'b'], /not against the additive goal/],
      ['knuth.intervals', ['--goal', 'disjoint', '--print', 'irredundant'], /no irredundant subfamily/],
      ['knuth.intervals', ['--goal', 'additive', '--shortest'], /two goals/],
    ]) {
      const { status, stdout, stderr } = await runInProcess([name, ...flags], example(name));
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, reason);
    }
  });

  it('disjoint generators are what bedops --partition prints', function () {
    const bedops = optionalProgram('bedops') ?? this.skip();
    const random = seeded(7);
    const rows = Array.from({ length: 3000 }, () => random(20_000)).map(
      (from) => `chr${1 + random(3)}\t${from}\t${from + 1 + random(40)}\n`,
    );
    const sorted = file('sorted.bed', execFileSync('sort-bed', [file('a.bed', rows.join(''))]));
    const ours = cli([sorted, '--goal', 'disjoint', '--print', 'generators']).stdout.replace(/\tg\d+\t\d+$/gm, '');
    assert.equal(ours, String(execFileSync(bedops, ['--partition', sorted])));
  });

  it('the manual’s SQL gives each reporting window its direct sum, and only under a goal that adds up', function () {
    const sqlite = optionalProgram('sqlite3') ?? this.skip();
    const random = seeded(3);
    const days = Array.from({ length: 365 }, (_, i) => [
      new Date(Date.UTC(2031, 0, 1 + i)).toISOString().slice(0, 10),
      1 + random(999),
    ]);
    file('sales.csv', ['day,amount', ...days].join('\n'));
    const windows = readFileSync(inRoot('examples/reporting-windows.csv'), 'utf8')
      .match(/^.*,\d{4}-.*/gm)
      .map((row) => row.split(','));
    const direct = windows.map(([name, first, last]) => {
      const total = days.filter(([day]) => first <= day && day <= last).reduce((sum, [, amount]) => sum + amount, 0);
      return `${name}|${total}\n`;
    });
    const totals = (goal) => {
      cli(['examples/reporting-windows.csv', '--goal', goal, '--print', 'parts', '--out', file('parts.csv')]);
      return execFileSync(sqlite, [], { cwd: file(), input: blocks('sql')[0].code, encoding: 'utf8' });
    };
    assert.deepEqual([totals('additive'), totals('disjoint')], [direct.join(''), direct.join('')]);
    assert.notEqual(totals('published'), direct.join(''));
  });
});
