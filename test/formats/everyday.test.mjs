import assert from 'node:assert/strict';
import { columnsPage } from '../../core/analysis/columns/page';
import { withRole } from '../../core/analysis/columns/with-role';
import { solveText } from '../../core/index';
import { applyEdits } from '../../core/text/splice';
import { read, rewrite } from '../support/product.mjs';

const HOUR = 3600;
const endsIn = (text, options, extension = 'csv') => {
  const { entries, findings } = read(extension, text, options);
  assert.deepEqual(
    findings.filter(({ severity }) => severity !== 'hint'),
    [],
    text,
  );
  return Array.from(entries.from, (from, i) => [from, entries.to[i] - from]);
};
const problemsOf = (text, options) => {
  try {
    return solveText(text, { fileName: 'a.csv', ...options }).problems;
  } catch (error) {
    return error.problems;
  }
};
const warningsOf = (text, options) => problemsOf(text, options).filter(({ severity }) => severity !== 'note');
const at = (text) => Date.parse(text) / 1000;

describe('the header of a table', () => {
  const NOTES = 'Plan,,,\nkept by,the office,since 2029,\nsee,also,the,wall\n';

  it('is the row that has the chosen titles, and the rows above it get one note', () => {
    const text = `${NOTES}Who,Role,Alpha,Omega\na,x,1,5\nb,y,2,7\n`;
    const options = { columns: { start: 'Alpha', end: 'Omega' } };
    assert.deepEqual(endsIn(text, options), [
      [1, 4],
      [2, 5],
    ]);
    assert.deepEqual(
      problemsOf(text, options).map(({ message }) => /3 rows/.test(message)),
      [true],
    );
  });

  it('is otherwise the last row of words above the data', () => {
    assert.deepEqual(endsIn(`${NOTES}Who,Role,Start,End\na,x,1,5\n`), [[1, 4]]);
    assert.deepEqual(warningsOf(`${NOTES}Who,Role,Alpha,Omega\na,x,3,5\nb,y,2,7\n`)[0].options, [
      { columns: { start: 'Alpha', end: 'Omega' } },
    ]);
  });

  it('never has a duration offered as the end', () => {
    const [{ options }] = warningsOf('Job,Slot,Duration,Done\na,3,5,x\nb,2,9,y\n');
    assert.deepEqual(options, [{ columns: { start: 'Slot', length: 'Duration' } }]);
  });
});

describe('warnings', () => {
  it('are one for all the rows that are skipped for one cause', () => {
    const text = 'Name,Start,End\na,0,9\nb,1,\nc,2,\nd,3,3\ne,4,\nf,5,5\n';
    assert.deepEqual(
      warningsOf(text).map(({ line, message }) => [line, /(\d) rows/.exec(message)[1]]),
      [
        [3, '3'],
        [5, '2'],
      ],
    );
    assert.equal(read('csv', text).leftOut, 5);
  });

  it('are none for other dates beside whole ones, or beside a matched pair', () => {
    for (const text of [
      'day,start,end\n2031-11-05,2031-11-05T07:07Z,2031-11-05T07:59Z\n2031-11-06,2031-11-06T09:55Z,2031-11-06T10:36Z\n',
      'Start,End,Logged\n2031-12-01,2031-12-05,2031-11-19 14:30\n2031-12-03,2031-12-15,2031-11-20 15:00\n',
      'Term Start,Term End,Fees Due,First Exam\n2031-07-13,2031-07-26,2031-07-28,2031-07-20\n2031-07-27,2031-08-09,2031-08-11,2031-08-01\n',
    ])
      assert.deepEqual(warningsOf(text), [], text);
  });

  it('remain for dates beside times that a program has put on one day', () => {
    assert.equal(
      warningsOf(
        'Day,Start,End\n2031-11-05,1900-01-01 07:00,1900-01-01 08:00\n2031-11-06,1900-01-01 09:00,1900-01-01 10:00\n',
      ).length,
      1,
    );
  });
});

describe('offers', () => {
  it('put no other columns in place of a Start and an End that cannot be read', () => {
    const [{ message, options }] = warningsOf(
      'Start,End,Start Pixel,End Pixel\n900 BC,400 BC,0,50\n400 BC,60 AD,50,96\n',
    );
    assert.deepEqual([/“Start” cannot be read: “900 BC”/.test(message), options], [true, []]);
  });

  it('make no track of cells that name several days', () => {
    for (const days of ['MWF', 'Mon/Wed', 'TTh']) {
      const [{ message, options }] = warningsOf(`Name,Day,Start,End\na,${days},09:30,10:30\nb,Tue/Fri,13:00,14:00\n`);
      assert.deepEqual([/a row of its own/.test(message), options], [true, [{ columns: { ignore: 'Day' } }]]);
    }
  });

  it('join a week to its day', () => {
    const [{ options }] = warningsOf('Week,Day,Start,End\n1,1,09:00,17:00\n1,2,09:00,17:00\n2,1,09:00,17:00\n');
    assert.deepEqual(options[0], { columns: { track: 'Week+Day' } });
  });

  it('keep the other choices when a column has been renamed, and add none', () => {
    const text = 'Who,Ward,Alpha,Last one,Zone\na,x,3,5,p\nb,y,2,7,q\n';
    const columns = { start: 'Alpha', end: 'Omega', track: 'Ward', ignore: 'Zone+Gone' };
    assert.deepEqual(warningsOf(text, { columns })[0].options, [
      { columns: { start: 'Alpha', end: 'Last one', track: 'Ward', ignore: 'Zone' } },
    ]);
    const kept = { start: 'Alpha', end: 'Last one' };
    assert.deepEqual(warningsOf(text, { columns: { ...kept, track: 'Unit' } })[0].options, [{ columns: kept }]);
    const page = columnsPage({ text: 'Name,Track,Start,End,Zone\na,x,3,5,p\n', extension: 'csv' }, 'a.csv');
    assert.deepEqual(withRole(page, 4, 'ignore').columns, { ignore: 'Zone' });
  });
});

describe('ordinary spellings', () => {
  it('a date with dashes and a short year needs its order', () => {
    const text = 'Start,End\n25-03-31,27-03-31\n';
    assert.deepEqual(endsIn(text, warningsOf(text)[0].options[0]), [[at('2031-03-25') / 86_400, 3]]);
  });

  it('two hyphens are a dash, unless the second can be a minus sign', () => {
    assert.deepEqual(endsIn('90--100\n-5--3\n', {}, 'intervals'), [
      [90, 10],
      [-5, 2],
    ]);
    assert.deepEqual(endsIn('@circle 12\n2--3\n', {}, 'intervals'), [[2, 7]]);
  });

  it('ISO 8601 has a short end, a duration and a basic format', () => {
    const start = at('2031-03-03T06:00Z');
    for (const text of [
      '2031-03-03T06:00/08:00',
      '2031-03-03T07:00+01:00/09:00',
      '2031-03-03T06:00/PT2H',
      '20310303T060000Z/20310303T080000Z',
    ])
      assert.deepEqual(endsIn(text, {}, 'intervals'), [[start, 2 * HOUR]], text);
    const table = 'Start,Duration\n20310303T060000Z,PT1H30M\n';
    assert.deepEqual(endsIn(table), [[start, 1.5 * HOUR]]);
    const { edits } = rewrite('csv', table, { kind: 'moveEnd', entry: 0, end: 'from', value: start - HOUR });
    assert.equal(applyEdits(table, edits), 'Start,Duration\n20310303T050000Z,PT2H30M\n');
  });

  it('more words stand for a missing end, and none of them for a missing start', () => {
    for (const word of ['today', 'Now', 'ongoing', 'N/A', '-']) {
      assert.deepEqual(
        endsIn(`Start,End\n1,2\n4,${word}\n`, { until: '9' }),
        [
          [1, 1],
          [4, 5],
        ],
        word,
      );
      assert.equal(read('csv', `Start,End\n1,2\n${word},4\n`, { since: '0' }).leftOut, 1, word);
    }
    assert.deepEqual(endsIn('a: 2004-now\n', { until: '2031' }, 'intervals'), [[2004, 27]]);
  });

  it('a bad cell among dates is not a date', () => {
    assert.match(warningsOf('Start,End\n2031-03-01,2031-03-09\n2031-03-01,soon\n')[0].message, /“soon” is not a date/);
  });

  it('a quoted cell past its limit is one error', () => {
    const problems = warningsOf(`Start,End,Note\n0,4,"${'a line\n'.repeat(6000)}"\n5,9,x\n`);
    assert.deepEqual(
      problems.map(({ code, line }) => [code, line]),
      [['too-large', 2]],
    );
  });
});

describe('a mistyped time in a list of times', () => {
  it('is blamed on that end, with a fix', () => {
    const lines = ['Early: 06:00-14:00', 'Mid: 10:00-14:00', 'Night: 22:00-06:00'];
    for (const [line, right, slip] of [
      [1, '10:00', '1000'],
      [2, '06:00', '6.00'],
      [0, '14:00', '1400'],
    ]) {
      const text = lines.with(line, lines[line].replace(right, slip)).join('\n');
      const [error, ...others] = read('intervals', text).findings.filter(({ severity }) => severity !== 'hint');
      assert.deepEqual([error.severity, text.slice(error.start, error.end), others], ['error', slip, []]);
      assert.equal(applyEdits(text, error.fixes[0].edits), lines.join('\n'));
    }
  });
});
