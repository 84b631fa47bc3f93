import assert from 'node:assert/strict';
import { analyse } from '../../core/request/analyse';
import { summaryOf } from '../../core/analysis/describe';
import { printText } from '../../core/analysis/print';
import { forSeeds } from '../support/families.mjs';

const summaryFor = (extension, text, goal) => summaryOf(analyse({ extension, text, options: { goal } }));

describe('what is printed as bytes', () => {
  it('is the text of each timestamp, whatever its zone and its seconds', () => {
    forSeeds(200, (random) => {
      const [zone, digits] = [['', 'Z', '+05:30', '-08:00'][random(4)], [16, 19][random(2)]];
      const spelled = (seconds) => new Date(seconds * 1000).toISOString().slice(0, digits) + zone;
      const row = (start) => `${spelled(start)},${spelled(start + 60 + random(200_000))}\n`;
      const rows = Array.from({ length: 6 }, () => row(30 * (random(20_000) - 10_000)));
      const summary = summaryFor('csv', `Start,End\n${rows.join('')}`);
      const expected = [summary.generators, summary.irredundant].map(
        (list) => `${list.title}: ${Array.from({ length: list.count }, (_, i) => list.text(i)).join(' ')}`,
      );
      assert.deepEqual([...printText(summary, '')].join('').split('\n').slice(1, 3), expected);
    });
  });

  it('is BED in the file’s own style', () => {
    const printed = (text, goal) => [...summaryFor('bed', text, goal).generators.file()].join('');
    assert.equal(printed('ché\t0\t5000\r\nb\t3\t9\r\n'), 'ché\t0\t5000\tg1\r\nb\t3\t9\tg2\r\n');
    assert.equal(printed('a\t0\t5\na\t3\t9\n', 'disjoint'), 'a\t0\t3\tg1\t1\na\t3\t5\tg2\t2\na\t5\t9\tg3\t1\n');
    assert.equal(printed('a\t1,000\t5,000\na\t0\t9\n'), 'a\t0\t9\tg1\na\t1,000\t5,000\tg2\n');
    assert.equal(printed('chr1 10 50\n'), 'chr1 10 50 g1\n');
  });
});
