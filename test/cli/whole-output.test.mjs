import assert from 'node:assert/strict';
import { solveText } from '../../core';
import { runInProcess } from '../support/in-process.mjs';

/** A file's name and text, the flags, and all that is printed. */
const CASES = [
  ['a.bed', 'a\t2\t5\na\t0\t9\nb\t1\t2\n', '--print generators', 'a\t0\t9\tg2\na\t2\t5\tg1\nb\t1\t2\tg3\n'],
  [
    'a.bed',
    'chr1\t0\t5\tx\t0\t+\nchr1\t3\t9\ty\t0\t+\n',
    '--columns track=1+6 --goal disjoint --print generators',
    'chr1\t0\t3\tg1\t1\t+\nchr1\t3\t5\tg2\t2\t+\nchr1\t5\t9\tg3\t1\t+\n',
  ],
  [
    'a.gff3',
    '##gff-version 3\nchr1\ts\tgene\t1\t5\t.\t+\t.\tID=a\n',
    '--goal disjoint --print generators',
    '##gff-version 3\nchr1\t.\tregion\t1\t5\t.\t.\t.\tID=g1;count=1\n',
  ],
  [
    'a.saf',
    'GeneID\tChr\tStart\tEnd\tStrand\na\tchr1\t1\t5\t+\n',
    '--goal disjoint --print generators',
    'GeneID\tChr\tStart\tEnd\tStrand\ng1\tchr1\t1\t5\t.\n',
  ],
  [
    'a.csv',
    '# note\nStart,End\n0,4\n# aside\nFrom;To\n4;8\n',
    '--print annotated',
    '# note\nStart,End,Generators\n0,4,g1\n# aside\nFrom;To;Generators\n4;8;g2\n',
  ],
  ['a.txt', 'Start End\n0 4\n4 8\n0 8\n', '--print annotated', 'Start End Generators\n0 4 g1\n4 8 g2\n0 8 g1,g2\n'],
  ['a.csv', 'Start,End\n0,4\n4,8\n0,8\n', '--print annotated', 'Start,End,Generators\n0,4,g1\n4,8,g2\n0,8,g1 g2\n'],
  [
    'a.intervals',
    '@circle 8\n[6..0) [0..2) [6..2)\n',
    '--print recipes',
    'name\tstart\tend\tgenerators\n2\t6\t0\tg2\n2\t0\t2\tg1\n2\t6\t2\tg2 g1\n',
  ],
  ['a.csv', 'Track,Start,End\nx,0,4\n', '--print recipes', 'Line,Track,Start,End,Generators\n2,x,0,4,g1\n'],
  [
    'a.csv',
    'Start,Duration (days)\n2031-03-01,3\n2031-03-10,1\n',
    '--mirror --print irredundant',
    'Start,Duration (days)\n2031-03-08,3\n2031-03-01,1\n',
  ],
  [
    'a.json',
    '[{"name":"a","start":0,"end":4},{"name":"b","start":2,"end":6}]',
    '--goal disjoint --print generators',
    '[\n  {"name":"g1","start":0,"end":2,"count":1},\n  {"name":"g2","start":2,"end":4,"count":2},\n  {"name":"g3","start":4,"end":6,"count":1}\n]\n',
  ],
  [
    'a.json',
    '{"start":[0,2],"end":[4,6]}',
    '--print generators',
    '[\n  {"name":"g1","start":0,"end":4},\n  {"name":"g2","start":2,"end":6}\n]\n',
  ],
  ['a.intervals', '[0..1.5)\n@weight [0..1.5) = 2.5\n', '--print generators', 'g1: [0..1.5)  # 2.5 copies\n'],
];

describe('the whole output of a small file', () => {
  for (const [name, text, flags, expected] of CASES) {
    it(`${flags}, of ${JSON.stringify(text.slice(0, 24))}`, async () => {
      assert.equal((await runInProcess([name, ...flags.split(' ')], text)).stdout, expected);
    });
  }

  it('has an exact length, with decimal copies counted', () => {
    assert.equal(solveText('[0..1.5)\n@weight [0..1.5) = 2.5\n').length, 3.75);
    assert.equal(solveText('[0..2)\n@weight [0..2) = 3\n').length, 6);
  });
});
