import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readGraph } from '../../core/formats/graphbase/read';
import { writeGraph } from '../../core/formats/graphbase/write';
import { applyEdits } from '../../core/text/splice';
import {
  byRight,
  example,
  familyOf,
  forAll,
  generatedText,
  graphText,
  KNUTH,
  pairsOf,
  solveText,
  textOf,
} from '../support/families.mjs';
import { graphs } from '../support/graphs.mjs';
import { convert, read, rewrite } from '../support/product.mjs';

function rewritten(text, request, format = 'intervals') {
  const outcome = rewrite(format, text, typeof request === 'string' ? { kind: request } : request);
  assert.equal(outcome.refused, undefined);
  return applyEdits(text, outcome.edits);
}
const familyIn = (text, format = 'intervals') => pairsOf(read(format, text).entries);

describe('mirroring', () => {
  const MIRRORED = [
    ['# top\r\na: [1 .. 3)  // one\r\n"b c",2,9\r\n4-6', '# top\r\na: [7 .. 9)  // one\r\n"b c",1,8\r\n4-6'],
    ['[0..2] (3..9) (0..4]', '[6..8] (-1..5) (3..7]'],
    ['End,Name,Start\n3,a,1\n9,b,2\n', 'End,Name,Start\n9,a,7\n8,b,1\n'],
    ['[0.1..0.2) [0.15..0.7)', '[0.6..0.7) [0.1..0.65)'],
    ['1.50 2.25\n2.00 4.00\n', '3.25 4.00\n1.50 3.50\n'],
    ['0,5;1\n0,75;8\n', '7,5;8\n0,5;7,75\n'],
    ['[−3…−1) [0…4)', '[2…4) [−3…1)'],
    ['01 03\n02 12\n', '10 12\n01 11\n'],
    ['a:1,000-1,200\na:900\nb:5-6\nb:9\n', 'a:900-1,100\na:1,200\nb:8-9\nb:5\n'],
    ['@weight 1 = 2\n@weight [2..4) = 0.5\n[0..9)', '@weight 7 = 2\n@weight [5..7) = 0.5\n[0..9)'],
    ['track,start,end\na,0,3\nb,1,9\n@weight 1 = 2', 'track,start,end\na,6,9\nb,0,8\n@weight 7 = 2'],
    ['@circle 12\n[1..3) [9..2) [10..15)', '@circle 12\n[9..11) [10..3) [9..14)'],
    ['[1..2)\n[9..\n[1..5)', '[4..5)\n[9..\n[1..5)'],
  ];
  for (const [text, mirrored] of MIRRORED) {
    it(`takes ${JSON.stringify(text)} there and back`, () => {
      assert.equal(rewritten(text, 'mirror'), mirrored);
      assert.equal(rewritten(mirrored, 'mirror'), text);
    });
  }

  it('twice restores every decimal, with its trailing zeros', () => {
    const check = (family, zeros) => {
      const write = (x, i) =>
        (((x - 20) / 8).toFixed(3).replace(/0+$/, '') + '0'.repeat(zeros[i % zeros.length])).replace(/\.$/, '');
      const text = family.map(([a, b], i) => `[${write(a, 2 * i)}..${write(b, 2 * i + 1)})\n`).join('');
      const once = rewritten(text, 'mirror');
      const sum = Math.min(...familyIn(text).flat()) + Math.max(...familyIn(text).flat());
      assert.deepEqual(
        familyIn(once),
        familyIn(text).map(([a, b]) => [sum - b, sum - a]),
      );
      assert.equal(rewritten(once, 'mirror'), text);
    };
    forAll([familyOf(40, 3, 1), fc.array(fc.nat(2), { minLength: 1 })], check, 4000);
  });

  it('keeps the thousands marks of BED rows', () => {
    const text = 'chr1\t1,000\t2,000\nchr1\t1,500\t9,000\n';
    assert.equal(rewritten(text, 'mirror', 'bed'), 'chr1\t8,000\t9,000\nchr1\t1,000\t8,500\n');
  });

  it('refuses rather than round', () => {
    assert.match(
      rewrite('intervals', '[0.000000001..1) [5..1000000000)', { kind: 'mirror' }).refused,
      /too many digits/,
    );
  });

  it('makes one edit of a large file', () => {
    const text = generatedText('uniform', 3000);
    assert.equal(rewrite('intervals', text, { kind: 'mirror' }).edits.length, 1);
    assert.equal(rewritten(rewritten(text, 'mirror'), 'mirror'), text);
  });

  it('gives a valid graph with the mirror family, and keeps each vertex’s name and fields', () => {
    forAll([graphs], (graph) => {
      const text = writeGraph(graph);
      const { graph: mirrored, reading } = readGraph(rewritten(text, 'mirror', 'gb'));
      assert.deepEqual(
        reading.findings.filter(({ message }) => !message.includes('no mate')),
        [],
      );
      const last = graph.n - 1;
      assert.deepEqual(
        byRight(pairsOf(reading.problem.entries)),
        byRight(familyIn(text, 'gb').map(([a, b]) => [last - b, last - a])),
      );

      // An arc is known by its length, wherever its record has gone.
      const arcImage = (arc) => (arc === graph.m ? arc : mirrored.length.indexOf(graph.length[arc]));
      const image = (field) =>
        ({ V: `V${last - field.slice(1)}`, A: `A${arcImage(Number(field.slice(1)))}` })[field[0]] ?? field;
      const each = graph.vertexFields.length / graph.names.length;
      const vertex = ({ names, vertexFields }, v) => [`"${names[v]}"`, ...vertexFields.slice(v * each, (v + 1) * each)];
      for (let v = 0; v <= last; v++) assert.deepEqual(vertex(mirrored, last - v), vertex(graph, v).map(image));
      const perArc = graph.arcFields.length / graph.tip.length;
      const arc = ({ arcFields }, a) => arcFields.slice(a * perArc, (a + 1) * perArc);
      for (let a = 0; a <= graph.m; a++) assert.deepEqual(arc(mirrored, arcImage(a)), arc(graph, a).map(image));
      assert.deepEqual(
        [mirrored.graphFields, mirrored.trailer],
        [graph.graphFields.map(image), [...graph.comments, graph.trailer].join('\n')],
      );
      assert.equal(rewritten(reading.text, 'mirror', 'gb'), text);
    });
  });

  it('keeps a checksum that tells GraphBase not to check', () => {
    const text = example('railway.gb').replace(/Checksum \d+/, 'Checksum -1');
    assert.equal(rewritten(rewritten(text, 'mirror', 'gb'), 'mirror', 'gb'), text);
  });

  it('copies an arc that two lists share', () => {
    const text = graphText({ graph: '"g",3,2', vertices: ['"a",0', '"b",A0', '"c",A0'], arcs: ['V0,0,1'] });
    assert.deepEqual(byRight(familyIn(rewritten(text, 'mirror', 'gb'), 'gb')), [
      [0, 2],
      [1, 2],
    ]);
  });

  it('refuses a graph with errors, whose bad records would be lost', () => {
    assert.match(
      rewrite('gb', example('railway.gb').replace('V3,', 'V33,'), { kind: 'mirror' }).refused,
      /Correct the errors/,
    );
  });

  for (const [text, mirrored] of [
    ['.##.. // a\n.###.\n', '..##. // a\n.###.\n'],
    ['#\n###\n', '  #\n###\n'],
    ['.#\n####\n', '..#\n####\n'],
  ]) {
    it(`flips the picture ${JSON.stringify(text)} there and back`, () => {
      assert.deepEqual(
        [rewritten(text, 'mirror', 'polyomino'), rewritten(mirrored, 'mirror', 'polyomino')],
        [mirrored, text],
      );
    });
  }
});

describe('pruning', () => {
  const PRUNED = [
    [
      'removeRedundant',
      '[0..1)\r\n[1..2)\r\n[0..2) # both\r\n[0..1)\r\n[5..\r\n',
      '[0..1)\r\n[1..2)\r\n# both\r\n[5..\r\n',
    ],
    ['removeRedundant', 'a = [0..1), b = [0..1), c = [1..2), d = [0..2).', 'a = [0..1), c = [1..2).'],
    ['removeRedundant', '[0..1)\n[0..1) [9..3)\n', '[0..1)\n[9..3)\n'],
    ['removeRedundant', 'Start,End,Note\n0,1,x\n0,1,"y # z"\n', 'Start,End,Note\n0,1,x\n'],
    ['keepIrredundant', `# six\n${KNUTH}oops\n`, `# six\n${KNUTH.replace('[2..9)\n', '')}oops\n`],
    [
      'replaceByGenerators',
      `oops [\n${KNUTH}`.replace('oops [', '[3..'),
      '[3..\n[0..8)\n[0..7)\n[1..5)\n[3..9)\n[2..6)\n',
    ],
    ['replaceByGenerators', 'a 0 2\nb 0 3\nc 1 4\nd 2 4', 'a 0 2\nd 2 4\ng2 1 3\n'],
    ['replaceByGenerators', 'c:1-2\nc:1-3\nc:2-4\nc:3-4 # last', 'c:1-2\nc:3-4 # last\nc:2-3\n'],
    ['replaceByGenerators', '@weight 0 = 2\n[0..1)\n', '@weight 0 = 2\n[0..1)  # 2 copies\n'],
    [{ kind: 'remove', entry: 1 }, '[0..1) [0..1) [0..1)', '[0..1) [0..1)'],
  ];
  for (const [request, text, expected] of PRUNED) {
    it(`${request.kind ?? request} in ${JSON.stringify(text)}`, () => assert.equal(rewritten(text, request), expected));
  }

  it('deletes nothing for an unknown request or entry', () => {
    assert.throws(() => rewrite('intervals', KNUTH, { kind: 'shuffle' }), /unknown case/);
    assert.match(rewrite('intervals', KNUTH, { kind: 'remove', entry: 6 }).refused, /no longer there/);
  });

  it('leaves exactly the generators, or exactly the subfamily', () => {
    forAll([familyOf(12, 14)], (family) => {
      const text = textOf(family).replace(/\n(.*\n)/g, ' $1');
      const { generators, irredundant } = solveText(text);
      for (const [kind, expected] of [
        ['replaceByGenerators', generators],
        ['keepIrredundant', irredundant],
      ]) {
        assert.deepEqual(byRight(familyIn(rewritten(text, kind))), byRight(expected.map(({ from, to }) => [from, to])));
      }
    });
  });
});

describe('moving an end', () => {
  const move = (text, end, value) => rewritten(text, { kind: 'moveEnd', entry: 0, end, value });

  it('keeps the notation', () => {
    assert.equal(move('a: (1..5] # c', 'to', 9), 'a: (1..8] # c');
    assert.equal(move('a: (1..5] # c', 'from', 0), 'a: (-1..5] # c');
    assert.equal(move('0,5;2', 'to', 2.25), '0,5;2,25');
    assert.equal(move('c:7', 'to', 10), 'c:7-9');
  });

  it('refuses a move that would turn a track into a name', () => {
    assert.match(
      rewrite('intervals', 'chr1:1-10', { kind: 'moveEnd', entry: 0, end: 'from', value: -4 }).refused,
      /Nothing was edited/,
    );
  });

  it('refuses to empty the interval', () => {
    assert.match(rewrite('intervals', '[1..5)', { kind: 'moveEnd', entry: 0, end: 'to', value: 1 }).refused, /empty/);
  });
});

describe('formatting', () => {
  it('aligns names, intervals and comments, and then changes nothing more', () => {
    const text =
      '# head\n  a: [ 0 .. 8 ) # one\n区间:   [1,15)   // two\n[3..9)\n\nx 1 20 # c\nlong  100 200\n[7..  # broken\nb,1,2   # csv\n';
    const tidy =
      '# head\na:    [0..8)   # one\n区间: [1, 15)  // two\n      [3..9)\n\nx      1  20  # c\nlong 100 200\n[7..  # broken\nb,1,2  # csv\n';
    assert.equal(rewritten(text, 'format'), tidy);
    assert.equal(rewritten(tidy, 'format'), tidy);
  });
});

describe('converting', () => {
  it('gives a valid graph, and the same family back', () => {
    forAll([familyOf(30, 20), fc.constantFrom(1, -0.25, 1e12)], (whole, scale) => {
      const family = whole.map((pair) => pair.map((x) => x * scale + 0).sort((a, b) => a - b));
      const { text } = convert('intervals', textOf(family), 'f');
      assert.deepEqual(read('gb', text).findings, []);
      assert.deepEqual(familyIn(convert('gb', text, 'f').text), family);
    });
  });

  it('says what the other format cannot hold', () => {
    assert.deepEqual(convert('intervals', KNUTH, 'f').losses, []);
    const { losses } = convert('intervals', '@weight 1 = 2\na [0..2) # c\n[3..', 'f');
    assert.deepEqual(losses, ['the names of the intervals', 'comments', 'weights', 'the text with an error']);
    assert.match(convert('intervals', example('rota.intervals'), 'f').refused, /circle/);
    const listed = convert('gb', example('railway.gb'), 'f');
    assert.match(listed.losses.join(), /vertex names/);
    assert.match(listed.text, /^\[0\.\.3\) {2}# \[Harbour\.\.Central\)$/m);
  });
});

describe('moving an end on a circle', () => {
  const moved = (text, end, value) => {
    const { edits, refused } = rewrite('intervals', text, { kind: 'moveEnd', entry: 0, end, value });
    return refused ?? applyEdits(text, edits);
  };

  it('may make an arc wrap, or stop wrapping, and never fills the circle', () => {
    assert.equal(moved('N 22:00-06:00', 'to', 7 * 3600), 'N 22:00-07:00');
    assert.equal(moved('N 22:00-06:00', 'from', 3600), 'N 01:00-06:00');
    assert.equal(moved('@circle 12\n[3..9)', 'to', 1), '@circle 12\n[3..1)');
    assert.match(moved('@circle 12\n[3..9)', 'to', 3), /shorter than the circle/);
  });
});

describe('while the reading is in doubt', () => {
  const text = 'Day,Start,End\n1,07:00,15:00\n2,07:00,15:00\n';

  it('no request removes a row, until the doubt is settled', () => {
    for (const kind of ['remove', 'removeRedundant', 'keepIrredundant', 'replaceByGenerators']) {
      const { refused, isInDoubt } = rewrite('csv', text, { kind, entry: 1 });
      assert.deepEqual([/misread.*“Day”/.test(refused), isInDoubt], [true, true]);
      assert.equal(
        rewrite('csv', text, { kind, entry: 1 }, { columns: { name: 'Day' } }).notice,
        'Removed 1 of 2 rows.',
      );
    }
  });

  it('a replacement counts what went and what came', () =>
    assert.equal(
      rewrite('intervals', KNUTH.replaceAll('\n', ' '), { kind: 'replaceByGenerators' }).notice,
      'Removed 2 of 6 intervals, and added 1 generator.',
    ));
});
