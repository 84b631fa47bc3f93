import assert from 'node:assert/strict';
import { tokenize } from './support/grammar.mjs';

async function kinds(language, text) {
  const tokens = await tokenize(language, text);
  return tokens
    .filter(([, scope]) => !scope.startsWith('punctuation'))
    .map(([token, scope]) => `${token}→${scope.split('.')[0]}`)
    .join(' ');
}

describe('the grammars', () => {
  it('colour intervals', async () => {
    assert.equal(
      await kinds('intervals', 'f1: [-1..2.5) # c'),
      'f1→variable -1→constant ..→keyword 2.5→constant # c→comment',
    );
    assert.equal(
      await kinds('intervals', '@circle 9\nchr1:3-4\n"a # b"'),
      '@circle→keyword 9→constant chr1→entity 3→constant -→keyword 4→constant "a # b"→string',
    );
  });

  it('colour times, dates and BED', async () => {
    assert.equal(
      await kinds('intervals', '@ends open\na 06:30-7pm'),
      '@ends→keyword open→variable a→variable 06:30→constant -→keyword 7pm→constant',
    );
    assert.match(await kinds('bed', '# c\nchr1\t3\t4\tx'), /^# c→comment chr1→entity 3→constant 4→constant/);
  });

  it('colour a graph, whose strings go on only after a backslash', async () => {
    assert.equal(
      await kinds('graphbase', '* Arcs\nV1,A2,-3\n* c'),
      '* Arcs→keyword V1→entity A2→entity -3→constant * c→comment',
    );
    assert.equal(
      await kinds('graphbase', '"a\\\nV1",V2\n"b\nV3'),
      '"→string a\\→string V1→string "→string V2→entity "→string b→string V3→entity',
    );
    assert.equal(await kinds('graphbase', '* Checksum 7\nV1'), '* Checksum→keyword 7→constant V1→comment');
  });

  it('colour a picture', async () => {
    assert.equal(await kinds('polyomino', '##.o // c'), '##→keyword o→invalid // c→comment');
  });
});
