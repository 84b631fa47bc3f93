import assert from 'node:assert/strict';
import { forSeeds } from '../support/families.mjs';
import { read } from '../support/product.mjs';

const LINES = ['[0..7)', '[1, 6]', '(1..5)', '1..6', '3 9', '2,7', '2 to 7', '14:00-22:00', '2031-03-01..2031-03-09'];

/** Each error of a file's second line, with the text that it marks. */
function errorsOf(first, line) {
  const text = `${first}\n${line}\n`;
  const errors = read('intervals', text).findings.filter(({ severity }) => severity === 'error');
  return errors.map(({ start, end, message }) => [text.slice(start, end), message]);
}

describe('a name in front of a line', () => {
  it('is not blamed for a slip after it', () => {
    for (const line of ['[0.7)', '1..6)', '{1..5)', '14:00-22:0']) {
      assert.equal(errorsOf('[0..8)', line).length, 1);
      assert.deepEqual(errorsOf('[0..8)', `f2: ${line}`), errorsOf('[0..8)', line));
    }
  });

  it('changes neither the message of any slip nor the text that it marks', () => {
    let compared = 0;
    forSeeds(6000, (random) => {
      const right = LINES[random(LINES.length)];
      const at = random(right.length);
      const line = right.slice(0, at) + ['', ...'.,:-[)({]x 0'][random(13)] + right.slice(at + random(2));
      const lines = [line, `${['f2', 'Late', 'Night shift'][random(3)]}: ${line}`];
      const [alone, named] = lines.map((each) => errorsOf(right, each));
      // A line that is right alone has no slip, and one that a release read with its name must still be read.
      const isRead = (each) => read('intervals', each).counts.error === 0;
      if (alone.length === 0 || named.length === 0 || lines.some(isRead)) return;
      assert.deepEqual(named, alone, line);
      compared++;
    });
    assert.ok(compared > 2000);
  });
});
