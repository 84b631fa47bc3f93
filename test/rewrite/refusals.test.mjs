import assert from 'node:assert/strict';
import { applyEdits } from '../../core/text/splice';
import { graphText } from '../support/families.mjs';
import { convert, read, rewrite } from '../support/product.mjs';

const edited = (extension, text, request) => applyEdits(text, rewrite(extension, text, request).edits);
const MIRROR = { kind: 'mirror' };
const EDGE = graphText({ vertices: ['"a",A0', '"b",A1'], arcs: ['V1,0,1', 'V0,0,1'] });

describe('what a rewrite refuses', () => {
  for (const [extension, text, request, reason] of [
    ['intervals', '[1..2)', { kind: 'moveEnd', entry: 1, end: 'to', value: 5 }, /no longer|no such/i],
    ['intervals', '[1..2)', { kind: 'remove', entry: 1 }, /no longer|no such/i],
    ['intervals', '[1..2)', { kind: 'fix', start: 0 }, /nothing to fix/],
    ['intervals', 'BEGIN:VCALENDAR', MIRROR, /iCalendar/],
    ['polyomino', '##\n#.', { kind: 'removeRedundant' }, /only be mirrored/],
    ['polyomino', '##\n#?', MIRROR, /Correct the errors/],
    ['pbm', 'P1\n2 1\n1 0\n', { kind: 'format' }, /only be mirrored/],
    ['gb', EDGE, { kind: 'keepIrredundant' }, /only be mirrored/],
  ]) {
    it(`${request.kind} in ${JSON.stringify(text.slice(0, 20))}`, () =>
      assert.match(rewrite(extension, text, request).refused, reason));
  }

  it('converting a shape, or a file of another kind', () => {
    assert.match(convert('polyomino', '##', 'a').refused, /no other format/);
    assert.match(convert('intervals', 'BEGIN:VCALENDAR', 'a').refused, /iCalendar/);
  });
});

describe('what a rewrite keeps apart', () => {
  it('each of a finding’s fixes, by its title', () => {
    const text = 'Start,End\n1/2/2031,3/4/2031\n';
    const [{ start, fixes }] = read('csv', text).findings;
    const chosen = fixes.map(({ title }) => rewrite('csv', text, { kind: 'fix', start, title }).options.dates);
    assert.deepEqual(chosen.sort(), ['day-first', 'month-first']);
  });

  it('the utility fields of each arc of a mirrored graph', () => {
    const text = graphText({
      types: 'ZZZZZZIIZZZZZZ',
      vertices: ['"a",0', '"b",A0', '"c",A1'],
      arcs: ['V0,0,1,11,12', 'V0,0,1,21,22'],
    });
    assert.deepEqual(
      edited('gb', text, MIRROR)
        .match(/\d\d,\d\d$/gm)
        .sort(),
      ['11,12', '21,22'],
    );
  });

  it('the cells of a bitmap, and the lines with errors in a formatted list', () => {
    assert.equal(edited('pbm', 'P1\n3 2\n1 1 0\n0 1 1\n', MIRROR), 'P1\n3 2\n0 1 1\n1 1 0\n');
    assert.equal(
      edited('intervals', 'a:[1..2)\nbb:   [1..2)   [5..x)\n', { kind: 'format' }).split('\n')[1],
      'bb:   [1..2)   [5..x)',
    );
  });

  it('the names of vertices and their numbers, where a graph is converted', () => {
    const ends = (...names) =>
      convert(
        'gb',
        graphText({ vertices: [`"${names[0]}",A0`, `"${names[1]}",A1`], arcs: ['V1,0,1', 'V0,0,1'] }),
        'a',
      ).text.match(/^\[.*?\)/m)[0];
    assert.deepEqual(
      [ends(5, 9), ends(9, 5), ends(5, 5), ends(5, '09'), ends(5, 'x')],
      ['[5..9)', ...Array(4).fill('[0..1)')],
    );
  });
});
