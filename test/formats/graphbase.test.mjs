import assert from 'node:assert/strict';
import { Flip } from '../../core/formats/graphbase/random';
import { readGraph } from '../../core/formats/graphbase/read';
import { writeGraph } from '../../core/formats/graphbase/write';
import { applyEdits } from '../../core/text/splice';
import { example, forAll, graphText, pairsOf } from '../support/families.mjs';
import { graphs } from '../support/graphs.mjs';
import { read } from '../support/product.mjs';

const PATH = graphText({ vertices: ['"a",0', '"b",A0', '"c",A1'], arcs: ['V0,0,1', 'V1,A2,1', 'V0,0,1'] });
const FAMILY = [
  [0, 1],
  [1, 2],
  [0, 2],
];

function findingsOf(text) {
  return read('gb', text).findings.map(({ severity, start, end, message }) => ({
    severity,
    marks: text.slice(start, end),
    message,
  }));
}

/** Less what only GraphBase itself would object to, which has tests of its own. */
const ownFindingsOf = (text) => findingsOf(text).filter(({ message }) => !message.includes('is read here'));

describe('GraphBase files', () => {
  it('give the same graph after writing and reading, in lines of at most 79 characters', () => {
    forAll([graphs], (graph) => {
      const text = writeGraph(graph);
      const { graph: again, reading } = readGraph(text);
      assert.deepEqual(again, { ...graph, comments: [], trailer: [...graph.comments, graph.trailer].join('\n') });
      assert.deepEqual(
        reading.findings.filter(({ message }) => !message.includes('no mate')),
        [],
      );
      assert.ok(text.split('\n').every((line) => line.length <= 79));
    });
  });

  const NEAR_MISSES = {
    'CRLF and trailing blanks': PATH.replaceAll('\n', '  \r\n'),
    'comments, blank lines and a trailer': `* made by hand\n${PATH.replace('* Arcs', '\n* next:\n* Arcs')}anything, "even this\n`,
    'empty cells for Z fields': PATH.replace(/^"[abc]".*/gm, '$&,,,,,,').replace(/^V.*/gm, '$&,,'),
    'empty cells around a utility field': PATH.replace('ZZZ', 'ZZI').replace(/^"[abc]".*/gm, '$&,,,5,,,'),
    'records that go on after a comma': PATH.replace('V1,A2,1', 'V1,\nA2,\n1'),
    'a byte-order mark': `\ufeff${PATH}`,
  };
  for (const [name, text] of Object.entries(NEAR_MISSES)) {
    it(`are read with ${name}`, () =>
      assert.deepEqual([pairsOf(read('gb', text).entries), ownFindingsOf(text)], [FAMILY, []]));
  }

  it('keep their checksum under CRLF', () =>
    assert.deepEqual(ownFindingsOf(example('railway.gb').replaceAll('\n', ' \r\n')), []));

  const DAMAGED = {
    'an end cut off': [PATH.slice(0, PATH.indexOf('V1,A2')), 'V0,0,1', /cut short.*1 of 3 arc records/],
    'a pointer out of range': [PATH.replace('V1,A2', 'V3,A2'), 'V3', /out of range/],
    'a cyclic list': [PATH.replace('V1,A2,1\nV0,0', 'V1,A2,1\nV0,A1'), 'V0,A1,1', /list of V2 is cyclic/],
    'an arc in use with no tip': [PATH.replace('V1,A2', '0,A2'), '0,A2,1', /no tip/],
    'too few vertex records': [PATH.replace('3V', '4V'), '4', /counts 4 vertex records, and the file has 3/],
    'a header that claims 10¹² vertices': [PATH.replace('3V', '1000000000000V'), '1000000000000', /the file has 3/],
    'n beyond the records': [PATH.replace(',3,3', ',1000000000000,3'), '"test",1000000000000,3', /n = 1000000000000/],
    'm beyond the records': [PATH.replace(',3,3', ',3,4'), '"test",3,4', /m = 4/],
    'a field too many': [PATH.replace('"a",0', '"a",0,7'), '"a",0,7', /should have 2 fields/],
    'a name without quotes': [PATH.replace('"a"', 'a'), 'a', /a string in quotes/],
    'no section line': [PATH.replace('* Vertices\n', ''), '"a",0', /Vertices” line is missing/],
    'no header': ['"test",3,3\n', '"test",3,3', /starts with a header/],
  };
  for (const [name, [text, marks, cause]] of Object.entries(DAMAGED)) {
    it(`get one error for ${name}`, () => {
      const findings = findingsOf(text);
      assert.deepEqual(
        findings.map((finding) => [finding.severity, finding.marks]),
        [['error', marks]],
      );
      assert.match(findings[0].message, cause);
    });
  }

  it('get a warning, with a fix, for a stale checksum', () => {
    const text = example('railway.gb').replace('Airport', 'Airfield');
    const { findings, entries } = read('gb', text);
    assert.deepEqual([findings.map(({ severity }) => severity), entries.count], [['warning'], 10]);
    assert.deepEqual(findingsOf(applyEdits(text, findings[0].fixes[0].edits)), []);
  });

  it('ignore loops and rightward arcs, and warn of a rightward arc with no mate', () => {
    const text = graphText({
      vertices: ['"a",A0', '"b",A3', '"c",0'],
      arcs: ['V0,A1,1', 'V1,A2,1', 'V2,0,1', 'V0,0,1'],
    });
    assert.deepEqual(pairsOf(read('gb', text).entries), [[0, 1]]);
    assert.deepEqual(
      findingsOf(text).map(({ severity, marks }) => [severity, marks]),
      [['warning', 'V2,0,1']],
    );
  });

  it('give an interval for each list that shares an arc', () => {
    const text = graphText({ graph: '"test",3,2', vertices: ['"a",0', '"b",A0', '"c",A0'], arcs: ['V0,0,1'] });
    assert.deepEqual(
      [pairsOf(read('gb', text).entries).sort(), findingsOf(text)],
      [
        [
          [0, 1],
          [0, 2],
        ],
        [],
      ],
    );
  });

  it('give one note for a GenBank record or a binary file', () => {
    const genBank = 'LOCUS       X00001     120 bp    DNA     linear\nDEFINITION  A made-up sequence.\n';
    for (const [text, kind] of [
      [genBank, /GenBank/],
      ['\0\u00c3P\u0001\u00ce\u00ed'.repeat(200), /binary/],
    ]) {
      const findings = findingsOf(text);
      assert.deepEqual(
        findings.map(({ severity }) => severity),
        ['note'],
      );
      assert.match(findings[0].message, kind);
    }
  });
});

describe('GraphBase’s random numbers', () => {
  it('pass GraphBase’s own check', () => {
    const flip = new Flip(-314159);
    assert.equal(flip.next(), 119318998);
    for (let i = 0; i < 133; i++) flip.next();
    assert.equal(flip.below(0x55555555), 748103812);
  });
});
