import assert from 'node:assert/strict';
import { summaryOf } from '../../core/analysis/describe';
import { familyIn, forSeeds } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';
import { analyse, read } from '../support/product.mjs';
import { randomTable } from '../support/random-tables.mjs';

const CASES = [
  [
    'a.csv',
    'Rota\nWho,In,Out,Note\nAnn,0,4,"a, ""b""\nc"\nBo,4,8\nCy,,,off\n\nDi,0,8,x,,\n',
    'Rota\nWho,In,Out,Note,Generators\nAnn,0,4,"a, ""b""\nc",g1\nBo,4,8,,g2\nCy,,,off,\n\nDi,0,8,x,g1 g2,\n',
  ],
  ['a.csv', 'Start;End\r\n0;4\r\nStart;End\r\n4;8', 'Start;End;Generators\r\n0;4;g1\r\nStart;End;Generators\r\n4;8;g2'],
  ['a.csv', 'Start,End,Generators\n0,4,x\n', 'Start,End,Generators,Generators2\n0,4,x,g1\n'],
  [
    'a.md',
    '| From | To |\n| --- | --- |\n| 0 | 4 |\n',
    '| From | To | Generators |\n| --- | --- | --- |\n| 0 | 4 | g1 |\n',
  ],
  [
    'a.bed',
    'track name=x\nc\t0\t4\ta\nc\t5\t5\tz\nc\t4\t8\tb\nc\t0\t8\tc\n',
    'track name=x\nc\t0\t4\ta\tg1\nc\t5\t5\tz\t.\nc\t4\t8\tb\tg2\nc\t0\t8\tc\tg1,g2\n',
  ],
  [
    'a.gff3',
    '##gff-version 3\nc\t.\tgene\t1\t4\t.\t+\t.\tID=a\nc\t.\tgene\t5\t8\t.\t+\t.\t.\n',
    '##gff-version 3\nc\t.\tgene\t1\t4\t.\t+\t.\tID=a;generators=g1\nc\t.\tgene\t5\t8\t.\t+\t.\tgenerators=g2\n',
  ],
  ['a.gtf', 'c\t.\texon\t1\t4\t.\t+\t.\tgene_id "a";\n', 'c\t.\texon\t1\t4\t.\t+\t.\tgene_id "a"; generators "g1";\n'],
  [
    'a.json',
    '[{"start": 0, "end": 4, "x": {"y": 1}},\n {"start": 4, "end": 8}]',
    '[{"start": 0, "end": 4, "x": {"y": 1}, "generators": ["g1"]},\n {"start": 4, "end": 8, "generators": ["g2"]}]',
  ],
  ['a.json', '[[0, 4]]', '[{"interval": [0, 4], "generators": ["g1"]}]'],
  [
    'a.json',
    '{"start": [0, null, 4], "end": [4, 5, 8]}',
    '{"start": [0, null, 4], "end": [4, 5, 8], "generators": [["g1"], [], ["g2"]]}',
  ],
  [
    'a.json',
    '{"start": {"7": 0}, "end": {"7": 4}}',
    '{"start": {"7": 0}, "end": {"7": 4}, "generators": {"7": ["g1"]}}',
  ],
  [
    'a.intervals',
    '# mine\na: [0..4) # first\n[4..8) [0..8)\n',
    '# mine\na: [0..4) # first  # g1\n[4..8) [0..8)  # g2; g1 g2\n',
  ],
];

describe('--print annotated', () => {
  for (const [i, [name, text, expected]] of CASES.entries()) {
    it(`keeps all of the text, adds each row’s generators, and reads back (${i + 1}: ${name})`, async () => {
      const { stdout } = await runInProcess([name, '--print', 'annotated'], text);
      assert.equal(stdout, expected);
      const [before, after] = [text, stdout].map((each) => familyIn(read(name.split('.')[1], each)));
      assert.deepEqual(after, before);
    });
  }

  it('of any table only adds to it, and is the same family', () => {
    forSeeds(1500, (random) => {
      const { text, options } = randomTable(random);
      const analysis = analyse('csv', text, options);
      if (!analysis.solution || analysis.reading.counts.error > 0) return;
      const annotated = [...summaryOf(analysis).recipes.files.annotated()].join('');
      assert.equal(
        [...annotated].reduce((at, character) => at + (text.startsWith(character, at) ? character.length : 0), 0),
        text.length,
      );
      assert.deepEqual(familyIn(read('csv', annotated, options)), familyIn(analysis.reading), annotated);
    });
  });
});
