import assert from 'node:assert/strict';
import { readGraph } from '../../core/formats/graphbase/read';
import { writeGraph } from '../../core/formats/graphbase/write';
import { applyEdits } from '../../core/text/splice';
import { example, familyOf, forAll, graphText, KNUTH, pairsOf, textOf } from '../support/families.mjs';
import { graphs } from '../support/graphs.mjs';
import { assertMatesAdjacent, assertRestorable } from '../support/restore-graph.mjs';
import { convert, read, rewrite } from '../support/product.mjs';

const EDGE = graphText({ vertices: ['"a",A0', '"b",A1'], arcs: ['V1,0,1', 'V0,0,1'] });
const changed = (text, request) => applyEdits(text, rewrite('gb', text, request).edits);
const mirrored = (text) => changed(text, { kind: 'mirror' });

describe('GraphBase itself accepts', () => {
  it('the example, and any graph that is written or mirrored', () => {
    assertRestorable(example('railway.gb'));
    forAll([graphs], (graph) => [writeGraph(graph), mirrored(writeGraph(graph))].forEach(assertRestorable));
  });

  it('the mirror of an undirected graph, with each arc beside its mate', () => {
    forAll([familyOf(9, 12)], (family) => {
      const { text } = convert('intervals', textOf(family), 'f');
      for (const each of [text, mirrored(text)]) assertMatesAdjacent(readGraph(each).graph);
    });
  });

  it('a mirror in which lengths and pointers to arcs have gone with their arcs', () => {
    const text = graphText({
      types: 'AZZZZZAZAZZZZZ',
      graph: '"g",2,2,A1',
      vertices: ['"a",A0,A1', '"b",A1,0'],
      arcs: ['V1,0,5,A1', 'V0,0,7,0'],
    });
    assert.match(mirrored(text), /,2,2,A0\n\* Vertices\n"b",A0,0\n"a",A1,A0\n\* Arcs\nV1,0,7,0\nV0,0,5,A0\n/);
  });

  it('a long id after Convert and after Mirror', () => {
    for (const length of [77, 145, 146, 154, 155, 400]) {
      const { text } = convert('intervals', KNUTH, 'x'.repeat(length));
      [text, mirrored(text)].forEach(assertRestorable);
      assert.equal(mirrored(mirrored(text)), text);
    }
  });

  it('a string with stars where it would be broken', () => {
    for (const name of [`${'a'.repeat(77)}**b`, '*'.repeat(200)]) {
      const text = writeGraph({ ...readGraph(EDGE).graph, names: [name, 'b'] });
      assertRestorable(text);
      assert.deepEqual([readGraph(text).graph.names[0], read('gb', text).findings], [name, []]);
      if (name[0] === 'a') assert.doesNotMatch(text, /\\\n\*/);
    }
  });
});

describe('a graph that GraphBase would refuse', () => {
  const REFUSED = [
    ['note', /before its header/, `* made by hand\n${EDGE}`],
    ['note', /end in LF/, EDGE.replaceAll('\n', '\r\n')],
    ['warning', /ASCII/, EDGE.replace('"a"', '"Győri 区"')],
    ['warning', /no space/, EDGE.replace('V1,0,1', 'V1,0,1\t')],
    ['warning', /no space/, EDGE.replace('V1,0,1', 'V1, 0, 1')],
    ['warning', /plus sign/, EDGE.replace('V1,0,1', 'V1,0,+1')],
    ['warning', /empty cell/, EDGE.replace('V1,0,1', 'V1,0,1,')],
    ['warning', /empty cell/, EDGE.replace('"a",A0', '"a",A0,,,,,,')],
    ['warning', /blank line or comment/, EDGE.replace('"b"', '\n"b"')],
    ['warning', /blank line or comment/, EDGE.replace('* Arcs', '* made by hand\n* Arcs')],
    ['warning', /79 characters/, EDGE.replace('"a"', `"${'a'.repeat(80)}"`)],
    ['warning', /154 characters/, EDGE.replace('test', `${'t'.repeat(60)}\\\n`.repeat(3))],
    ['warning', /more than two lines/, EDGE.replace('test', 't\\\ne\\\nst')],
    ['warning', /“\* Arcs”/, graphText({ vertices: ['"a",0'], arcs: [] }).replace('* Arcs\n', '')],
  ];
  for (const [i, [severity, cause, text]] of REFUSED.entries()) {
    it(`is read with a ${severity}, whose fix writes it properly (${i + 1}: ${cause.source})`, () => {
      assert.throws(() => assertRestorable(text));
      const { findings, entries } = read('gb', text);
      assert.deepEqual(
        findings.map((finding) => finding.severity),
        [severity],
      );
      assert.match(findings[0].message, cause);
      const fixed = changed(text, { kind: 'fix', start: findings[0].start });
      assertRestorable(fixed);
      const after = read('gb', fixed);
      assert.deepEqual([after.findings, pairsOf(after.entries)], [[], pairsOf(entries)]);
      for (const kept of ['made by hand', 'Győri 区']) assert.equal(fixed.includes(kept), text.includes(kept));
    });
  }

  it('keeps its warning when only the checksum is updated', () => {
    const text = example('railway.gb').replace('Airport', 'Aéroport');
    const stale = read('gb', text).findings.find(({ message }) => message.includes('checksum'));
    assert.match(read('gb', changed(text, { kind: 'fix', start: stale.start })).findings[0].message, /refuse/);
  });
});
