import assert from 'node:assert/strict';
import { read } from '../../core/formats/read';
import { cannotEdit, guarded } from '../../core/rewrite/guard';
import { Splice } from '../../core/text/splice';

const NOT_AS_MEANT = { refused: 'Nothing was edited, because the result would not be read as it was meant.' };

/** Replaces one text by another, with the intention of keeping the family of a third. */
function guard(before, after, meant = before) {
  const source = { extension: 'intervals', text: before };
  const { entries, weights } = read({ ...source, text: meant }).problem;
  const splice = new Splice(before).replaceAll([{ start: 0, end: before.length, text: after }]);
  return guarded(source, read(source), splice, { intervals: entries, weights });
}

describe('the guard of an edit', () => {
  it('lets through a text that holds the intended family', () => {
    for (const [before, after, meant] of [
      ['[1..2) [3..4)', '1 2\n3 4'],
      ['[1..2)', '[1..5)', '[1..5)'],
      ['chr1:1-2\nchr2:1-2', 'chr1:1-2 chr2:1-2'],
      ['@weight 1 = 2.50\n[1..2)', '[1..2)\n@weight [1..2) = 2.5'],
    ]) {
      const { after: reading, ...change } = guard(before, after, meant);
      assert.deepEqual(change, { edits: [{ start: 0, end: before.length, text: after }], notice: undefined });
      assert.equal(reading.text, after);
    }
  });

  it('says that text with errors was passed over', () => {
    assert.equal(guard('[1..2) [5..1)', '[1..2)\n[5..1)').notice, 'The text that has an error was not changed.');
    assert.equal(guard('[5..1) [5..1)', '[5..1)\n[5..1)').notice, 'The text that has errors was not changed.');
  });

  const WRONG = {
    'an interval too few': ['[1..2) [3..4)', '[1..2)'],
    'an interval too many': ['[1..2)', '[1..2) [3..4)'],
    'another left end': ['[1..2) [3..5)', '[1..2) [4..5)'],
    'another right end': ['[1..2) [3..5)', '[1..2) [3..4)'],
    'another track': ['chr1:1-2\nchr2:1-2', 'chr1:1-2\nchr1:1-2'],
    'a track that has become a name': ['chr1:1-2', 'chr1: [1..3)'],
    'another weight': ['@weight 1 = 2\n[1..2)', '@weight 1 = 3\n[1..2)'],
    'a weight elsewhere': ['@weight 1 = 2\n[1..2)', '@weight 2 = 2\n[1..2)'],
    'a lost weight': ['@weight 1 = 2\n[1..2)', '[1..2)'],
    'a new weight': ['[1..2)', '@weight 1 = 2\n[1..2)'],
    'a line with an error that has gone': ['[1..2)\n[5..1)', '[1..2)'],
    'a text of another kind': ['[1..2)', '\0\0\0'],
    'a warning in place of an interval': ['a 1 2\nb 3 4', 'a 1 2\na 3 5'],
    'one more of an old error': ['[1..2) [5..1)', '[1..2) [5..1) [5..1)'],
  };
  for (const [name, texts] of Object.entries(WRONG)) {
    it(`refuses ${name}`, () => assert.deepEqual(guard(...texts), NOT_AS_MEANT));
  }

  it('passes on an editor’s reason', () => {
    assert.deepEqual(cannotEdit('it is so'), { refused: 'Nothing was edited, because it is so.' });
  });

  it('names a new error, and not an old one', () => {
    assert.deepEqual(guard('[5..1) [1..2)', '[5..1) [1..2) [3..3)'), {
      refused: 'Nothing was edited, because the result would have an error: The interval is empty: it holds no point.',
    });
  });
});
