import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { applyEdits } from '../../core/text/splice';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { useScratch } from '../support/cli.mjs';
import { runInProcess } from '../support/in-process.mjs';
import { rewrite } from '../support/product.mjs';

const print = (name, text, which = 'generators') => runInProcess([name, '--print', which], text);
const tabbed = (...rows) => rows.map((row) => `${row.replaceAll(' ', '\t').replaceAll('_', ' ')}\n`).join('');
function edited(extension, text, request) {
  const { edits, refused } = rewrite(extension, text, typeof request === 'string' ? { kind: request } : request);
  return refused ?? applyEdits(text, edits);
}
/** Four rows that three generators make, one of which is new. */
const rowsOf = (row) =>
  tabbed(
    ...[
      [10, 30],
      [10, 40],
      [20, 50],
      [30, 50],
    ].map(([a, b], i) => row(a, b, i)),
  );
const move = (end, value) => ({ kind: 'moveEnd', entry: 0, end, value });

describe('what is written for other tools', () => {
  const scratch = useScratch();

  it('bedGraph and peaks get no invented value: generators are plain BED, and replace nothing', async () => {
    for (const [name, head, row] of [
      ['a.bedGraph', 'track type=bedGraph\n', (a, b) => `c ${a} ${b} 7`],
      ['a.narrowPeak', '', (a, b) => `c ${a} ${b} . 0 . 5.1 -1 -1 3`],
      ['peaks.bed', '', (a, b) => `c ${a} ${b} . 0 . 5.1 2.2 -1`],
    ]) {
      const { stdout, stderr } = await print(name, head + rowsOf(row));
      assert.deepEqual([stdout, /plain BED/.test(stderr)], [tabbed('c 10 30 g1', 'c 20 40 g2', 'c 30 50 g3'), true]);
      assert.match(
        edited(name.split('.')[1].toLowerCase(), head + rowsOf(row), 'replaceByGenerators'),
        /^Nothing was edited.*plain BED/,
      );
    }
  });

  it('a new row among BED12 has one block, and other columns are dots', () => {
    const twelve = rowsOf((a, b) => `c ${a} ${b} n 5 + ${a} ${b} 0 1 ${b - a} 0 3.5`);
    assert.match(
      edited('bed', twelve, 'replaceByGenerators'),
      new RegExp(`${tabbed('c 20 40 g2 0 . 20 40 0 1 20 0 .')}$`),
    );
  });

  it('the thick part, the blocks and the summit follow the ends', () => {
    const gene = (row) => tabbed(row, 'c 0 1000 m 0 + 0 0 0 1 1000 0');
    const text = gene('c 100 200 n 0 + 110 150 0 2 20,30, 0,70,');
    assert.equal(
      edited('bed', text, 'mirror').split('\n')[0],
      tabbed('c 800 900 n 0 + 850 890 0 2 30,20, 0,80,').trim(),
    );
    assert.equal(edited('bed', edited('bed', text, 'mirror'), 'mirror'), text);
    assert.equal(edited('bed', text, move('from', 115)), gene('c 115 200 n 0 + 115 150 0 2 5,30, 0,55,'));
    assert.equal(edited('bed', text, move('to', 260)), gene('c 100 260 n 0 + 110 150 0 2 20,90, 0,70,'));
    assert.match(edited('bed', text, move('to', 160)), /whole block/);
    const peak = (ends, summit) => tabbed(`c ${ends} . 0 . 5.1 -1 -1 ${summit}`);
    assert.deepEqual(
      ['mirror', move('from', 12), move('to', 13)].map((request) => edited('narrowpeak', peak('10 20', 3), request)),
      [peak('10 20', 6), peak('12 20', 1), peak('10 13', -1)],
    );
  });

  it('GFF3 and GTF are valid for GenomeTools', async function () {
    const gt = optionalProgram('gt', ['genometools']);
    if (!gt) this.skip();
    const gff = `##gff-version 3\n${tabbed('c . gene 10 49 . + . ID=p')}${rowsOf((a, b, i) => `c . exon ${a} ${b - 1} . + . ${i % 2 ? `ID=e${i};` : ''}Parent=p`)}`;
    const gtf = rowsOf((a, b, i) => `c . exon ${a} ${b - 1} . + . gene-id_"a${i}";_transcript-id_"a${i}";`).replaceAll(
      '-id',
      '_id',
    );
    for (const which of ['generators', 'irredundant']) {
      for (const [name, text, tool] of [
        ['a.gff3', gff, 'gff3validator'],
        ['a.gtf', gtf, 'gtf_to_gff3'],
      ]) {
        const { stdout } = await print(name, text, which);
        const { status, stderr } = spawnSync(gt, [tool, scratch(name, stdout)], { encoding: 'utf8' });
        assert.deepEqual([stdout.match(/^c\t/gm).length, status], [3, 0], stdout + stderr);
      }
    }
    assert.match(edited('gff3', gff, 'removeRedundant'), /refer to one another/);
  });

  it('SAF keeps its titles and its included ends', async () => {
    const titles = tabbed('GeneID Chr Start End Strand');
    const { stdout } = await print('a.saf', titles + rowsOf((a, b) => `n c ${a} ${b - 1} +`));
    assert.equal(stdout, titles + tabbed('g1 c 10 29 .', 'g2 c 20 39 .', 'g3 c 30 49 .'));
  });

  it('SEG keeps its titles, whatever their words, and a generator has no measurement', async () => {
    const rows = rowsOf((a, b) => `s1 1 ${a} ${b - 1} 12 0.25`);
    for (const [name, titles] of [
      ['a.txt', 'ID chrom loc.start loc.end num.mark seg.mean'],
      ['a.seg', 'Sample Chromosome Start End Probes Mean'],
      ['a.seg', 'a b c d e f'],
    ]) {
      const { stdout } = await print(name, tabbed(titles) + rows);
      assert.equal(stdout, tabbed(titles, 'g1 1 10 29 NA NA', 'g2 1 20 39 NA NA', 'g3 1 30 49 NA NA'));
    }
  });

  it('copies have a column of their own', async () => {
    const text = '@weight 0 = 2\nName,Start,End\na,0,4\n';
    assert.equal((await print('a.csv', text)).stdout, 'Name,Start,End,Copies\ng1,0,4,2\n');
    const replaced = edited('csv', text, 'replaceByGenerators');
    assert.deepEqual(
      [replaced, edited('csv', replaced, 'replaceByGenerators')],
      Array(2).fill('@weight 0 = 2\nName,Start,End,Copies\ng1,0,4,2\n'),
    );
    assert.equal(
      (await print('a.md', '@weight 0 = 2\n| From | To |\n| --- | --- |\n| 0 | 4 |\n')).stdout,
      '| From | To | Copies |\n| --- | --- | --- |\n|0|4| 2 |\n',
    );
  });

  it('no track is written as a formula, and each reads back as it was', async () => {
    for (const [name, text] of [
      ['a.csv', 'Track,Start,End\n=1+1,0,4\n'],
      ['a.csv', 'Region,Note\n=1+1:1000-4000,x\n'],
      ['a.bed', '=1+1\t0\t4\n'],
      ['a.txt', '=1+1:1000-4000\n'],
    ]) {
      const { stdout } = await print(name, text);
      assert.doesNotMatch(stdout, /(?:^|[\t,])"?=/m);
      assert.equal(JSON.parse((await runInProcess([name, '--json'], stdout)).stdout).generators[0].track, '=1+1');
    }
  });

  it('a move updates the length, the days and the weekday of its row', () => {
    const at = (iso) => Date.parse(`${iso}Z`) / 1000;
    assert.equal(edited('csv', 'start,end,width\n1,10,10\n', move('to', 8)), 'start,end,width\n1,7,7\n');
    assert.equal(edited('csv', 'Start,Hours\n09:00,2\n', move('from', 8.5 * 3600)), 'Start,Hours\n08:30,2.5\n');
    assert.equal(edited('json', '[{"start":1,"length":4}]', move('to', 8)), '[{"start":1,"length":7}]');
    const rota = (row) => `Date,Day,In,Out\n${row}\n2031-03-09,Sun,09:00,17:00\n`;
    assert.equal(
      edited('csv', rota('2031-03-04,Tue,01:00,06:00'), move('from', at('2031-03-03T22:00'))),
      rota('2031-03-03,Mon,22:00,06:00'),
    );
    assert.equal(
      edited('csv', rota('2031-03-04,Tue,01:00,06:00'), move('to', at('2031-03-05T02:00'))),
      rota('2031-03-04,Tue,01:00,26:00'),
    );
  });
});
