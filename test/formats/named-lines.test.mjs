import assert from 'node:assert/strict';
import { cases, forSeeds } from '../support/families.mjs';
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
    assert.ok(compared > cases(6000) / 3);
  });
});

describe('a time beside a plain number', () => {
  const warningsOf = (text, options) =>
    read('txt', text, options).findings.filter(({ severity }) => severity === 'warning');
  const NAMES = ['', 'Late ', 'Late: ', 'Late=', '"Late" ', 'Late 2031-03-03 '];
  const ENDS = ['9:15 17', '09:15 1700', '09:15:00 1700', '9:15 17.30', '9 17:30', '0900 17:30'];

  it('is never read silently, with its hour as part of a name or a track', () => {
    const ranges = ENDS.flatMap((ends) => ['-', ' - ', '..', ' to '].map((between) => ends.replace(' ', between)));
    const lines = NAMES.flatMap((name) => ranges.map((range) => name + range));
    const readLines = lines.filter((line) => read('txt', line).problem.entries?.count === 1);
    assert.ok(readLines.length > 50);
    assert.deepEqual(
      readLines.filter((line) => warningsOf(line).length === 0),
      [],
    );
  });

  it('gets one warning at that time, on whichever line, and its option keeps the reading', () => {
    const text = `${'1-5\n'.repeat(1500)}Late: 14:00-2200\nNight: 22:00-2400\n`;
    const [{ start, end, code, fixes }, ...others] = warningsOf(text);
    assert.deepEqual([text.slice(start, end), code, others], ['14:00', 'number-or-time', []]);
    assert.deepEqual(warningsOf(text, fixes.at(-1).options), []);
  });

  it('is not seen where there is none', () => {
    for (const text of [
      'Room 12: 10-20',
      'chr1:10-20',
      '1:10-20\n1:5-9',
      '1:10-90000',
      'Lot 31:10 to 20',
      'Lot 3:60 to 70',
      'f1:10 to 20',
    ])
      assert.deepEqual([text, warningsOf(text)], [text, []]);
  });
});
