import assert from 'node:assert/strict';
import { axisOf } from '../../core/axis/axes';
import { applyEdits } from '../../core/text/splice';
import { read, rewrite } from '../support/product.mjs';

const axisIn = (text) => axisOf(read('intervals', text).axis);
const days = (iso) => Date.parse(iso) / 86_400_000;
const HOUR = 3600;

describe('an axis', () => {
  it('writes a moved end as its file writes the others', () => {
    for (const [text, value, expected] of [
      ['Mon 3 Mar 2031 to Tue 4 Mar 2031', days('2031-04-07'), 'Mon 3 Mar 2031 to Sun 6 Apr 2031'],
      ['3 MAR 2031 to 4 MAR 2031', days('2031-04-07'), '3 MAR 2031 to 6 APR 2031'],
      ['13.03.31;14.03.31', days('2032-01-02'), '13.03.31;01.01.32'],
      ['2031-01..2031-03', days('2031-07-01'), '2031-01..2031-06'],
      ['[06:00..13:59]', 15 * HOUR, '[06:00..14:59]'],
      ['6am to 2pm', 12.5 * HOUR, '6am to 12:30pm'],
      ['Fri 22:00-Sat 06:00', 6 * 24 * HOUR, 'Fri 22:00-Sun 00:00'],
      ['chr1:1,001-1,400', 2001, 'chr1:1,001-2,000'],
      ['[0.12345678901234567891..2)', 3.5, '[0.12345678901234567891..3.5)'],
    ]) {
      const { edits } = rewrite('intervals', text, { kind: 'moveEnd', entry: 0, end: 'to', value });
      assert.equal(applyEdits(text, edits), expected);
    }
  });

  it('has a grid of whole points, months or round decimals for a moved end', () => {
    const places = (text, resolution, x) => {
      const grid = axisIn(text).grid(resolution);
      return [grid.beyond(grid.nearest(x), -1), grid.nearest(x), grid.beyond(grid.nearest(x), 1)];
    };
    assert.deepEqual(places('[0..9)', 0.01, -2.6), [-4, -3, -2]);
    assert.deepEqual(places('[0.5..9)', 0.07, 0.31), [0.2, 0.3, 0.4]);
    assert.deepEqual(
      places('06:00-14:00', 1, 6 * HOUR + 50),
      [0, 60, 120].map((seconds) => 6 * HOUR + seconds),
    );
    assert.deepEqual(
      places('2031-01..2031-03', 1, days('2031-02-25')),
      ['2031-02-01', '2031-03-01', '2031-04-01'].map(days),
    );
  });

  it('has ticks at round places, in its own words', () => {
    const ticks = (text, low, high, count) =>
      axisIn(text)
        .ticks(low, high, count)
        .map((tick) => tick.text)
        .join();
    assert.equal(ticks('06:00-14:00', 5 * HOUR, 18 * HOUR, 3), '06:00,12:00,18:00');
    assert.equal(ticks('Fri 22:00-Sat 06:00', 10 * HOUR, 37 * HOUR, 3), '12:00,Tue,12:00');
    assert.equal(ticks('Fri 22:00-Sat 06:00', 5 * HOUR, 18 * HOUR, 3), 'Mon 06:00,12:00,18:00');
    assert.equal(
      ticks('2031-01..2031-03', days('2031-01-01'), days('2031-04-01'), 20),
      '2031-01,2031-02,2031-03,2031-04',
    );
    assert.equal(
      axisIn('[0..9)')
        .dial(24, 7)
        .map(({ at }) => at)
        .join(),
      '0,4,8,12,16,20',
    );
  });

  it('refuses times and dates that do not exist', () => {
    for (const text of [
      '06:60-08:00',
      '06:00:60-08:00:00',
      '13am to 2pm',
      '2031-02-29..2031-03-09',
      '2031-04-31..2031-05-09',
      '2031-13-01..2032-01-01',
    ])
      assert.deepEqual([text, read('intervals', text).counts.error], [text, 1]);
    assert.equal(read('intervals', '2032-02-29..2032-03-09').counts.error, 0);
  });

  it('takes the sign of a zone, and a night’s next day whichever of day and month is first', () => {
    const { from, to } = read('intervals', '2031-03-01T00:00+01:30/2031-03-01T00:00-02:00').entries;
    assert.deepEqual(
      [from[0], to[0]].map((end) => end - 86_400 * days('2031-03-01')),
      [-1.5 * HOUR, 2 * HOUR],
    );
    for (const dates of ['day-first', 'month-first']) {
      const { entries } = read('csv', 'Date,In,Out\n1/2/2031,22:00,06:00\n3/4/2031,22:00,06:00\n', { dates });
      assert.equal(entries.to[0] - entries.from[0], 8 * HOUR);
    }
  });
});
