import assert from 'node:assert/strict';
import { columnsPage } from '../../core/analysis/columns/page';
import { solveText } from '../../core/index';
import { applyEdits } from '../../core/text/splice';
import { printed, runInProcess } from '../support/in-process.mjs';
import { read, rewrite } from '../support/product.mjs';

const HOUR = 3600;
const ROTA = `Name,Day,Date,In,Out
a,Mon,2031-03-03,23:30,06:00
b,Wed,2031-03-05,00:00,06:00
c,Wed,2031-03-05,06:00,14:00
`;
const LONG = `Name,Start Date,Start Time,End Date,End Time
Weekend,2031-03-07,18:00,2031-03-10,08:00
Day,2031-03-10,08:00,2031-03-10,18:00
`;
const IGNORED = { columns: { ignore: 'Start Date+End Date' } };

describe('folding', () => {
  it('is one press, whether the day stands in two columns or with its time', () => {
    for (const text of [ROTA, 'Start,End\n2031-03-03 23:30,2031-03-04 06:00\n2031-03-05 00:00,2031-03-05 06:00\n']) {
      const [{ options }] = columnsPage({ text, extension: 'csv' }, 'a.csv').queries.at(-1).answers;
      const { axis, findings, circle } = read('csv', text, options);
      assert.deepEqual(
        [options, axis.kind, circle, findings.filter(({ severity }) => severity !== 'hint')],
        [{ fold: 'day' }, 'clock', 24 * HOUR, []],
      );
    }
  });

  it('keeps the day of a row whose start crosses midnight, where ignoring the date refuses', () => {
    const move = { kind: 'moveEnd', entry: 0, end: 'from', value: 0 };
    const { edits } = rewrite('csv', ROTA, move, { fold: 'day' });
    assert.equal(applyEdits(ROTA, edits), ROTA.replace('Mon,2031-03-03,23:30', 'Tue,2031-03-04,00:00'));
    assert.match(rewrite('csv', ROTA, move, { columns: { ignore: 'Day+Date' } }).refused, /another date/);
  });

  it('names a row that is as long as the period', () => {
    assert.throws(() => solveText(LONG, { fold: 'day' }), /Line 2.*“Weekend” lasts 62 h/);
    assert.throws(() => solveText('Start,End\n00:00,24:00\n', { fold: 'day' }), /lasts 24 h/);
    assert.equal(solveText(LONG, { fold: 'week' }).length, 72 * HOUR);
  });

  it('is offered where ignored days show a row to be longer than it is read', () => {
    const [{ code, message, options }, ...others] = solveText(LONG, IGNORED).problems.filter(
      ({ severity }) => severity === 'warning',
    );
    assert.deepEqual([code, others], ['ignored-column', []]);
    assert.match(message, /lasts 2 days longer/);
    assert.equal(solveText(LONG, options[0]).length, 72 * HOUR);
    assert.ok(solveText(LONG.replace('03-07', '03-09'), IGNORED).problems.every(({ severity }) => severity === 'note'));
  });

  it('goes by the clock on the wall when summer time begins', () => {
    const text =
      'Start,End\n2031-03-28T22:00+01:00,2031-03-29T06:00+01:00\n2031-03-29T22:00+01:00,2031-03-30T06:00+02:00\n';
    const { generators } = solveText(text, { fold: 'day', goal: 'disjoint' });
    assert.deepEqual(
      generators.map(({ fromName, toName, count }) => [fromName, toName, count]),
      [['22:00', '06:00', 2]],
    );
  });

  it('says over how many days it counts', async () => {
    const flags = ['a.csv', '--fold', 'day', '--goal', 'disjoint'];
    assert.match((await runInProcess([...flags, '--print', 'generators'], ROTA)).stderr, /a sum over 2 days/);
    assert.match((await runInProcess([...flags, '--svg', '-'], ROTA)).stdout, /rows that use it over 2 days/);
    assert.equal(solveText(ROTA, { fold: 'day' }).days, 2);
  });
});

describe('where two features meet', () => {
  it('a move of exactly a quarter is found among decimals', () => {
    const { moves } = solveText('0.2 0.6\n0.2 0.5\n', { moves: true });
    assert.deepEqual(
      moves.map(({ from, to, line }) => [from, to, line]),
      [[0.2, 0.5, 1]],
    );
  });

  it('a move that needs the other end written anew names both', async () => {
    assert.match(
      await printed('a.csv', 'Name,Start,End\na,23:30,30:00\nb,00:00,06:00\n', 'moves'),
      /^a,both,23:30\.\.30:00,00:00\.\.06:00,1,2$/m,
    );
  });

  it('a blank clock-out beside a date is offered a time of day', () => {
    const text = `${ROTA}d,Thu,2031-03-20,22:00,\n`;
    const [{ message, options }] = solveText(text).problems;
    assert.match(message, /time of day/);
    assert.deepEqual(options, [{ until: '06:00' }]);
    const { from, to } = solveText(text, { ...options[0], recipes: true }).recipes.at(-1);
    assert.equal(to - from, 8 * HOUR);
  });
});
