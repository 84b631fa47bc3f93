import assert from 'node:assert/strict';
import { applyEdits } from '../../core/text/splice';
import { runInProcess } from '../support/in-process.mjs';
import { read } from '../support/product.mjs';
import { styled, workbook } from '../support/xlsx.mjs';

const HOUR = 3600;
const flagsIn = (text, options, extension = 'csv') =>
  read(extension, text, options).findings.filter(({ severity }) => severity === 'error' || severity === 'warning');
const lengthsIn = (text, options, extension = 'csv') => {
  const { entries } = read(extension, text, options);
  return Array.from(entries.from, (from, i) => entries.to[i] - from);
};
const run = (name, content, ...flags) => runInProcess([name, ...flags], Buffer.from(content));

describe('a Start that cannot be read', () => {
  it('is an error of its row, where no other columns could be the ends', () => {
    const text = 'Name,Start,End\n7,5;18,25\n[1..4)\n';
    assert.deepEqual([flagsIn(text).map(({ code }) => code === 'question'), lengthsIn(text)], [[false], [3]]);
    assert.equal(flagsIn('Name,Start,End\n7,5;18\n')[0].code, 'bad-point');
  });
});

describe('one dot for two', () => {
  it('is an error with a fix', () => {
    const text = 'f1: [0..8)\nf2: [0.7) # late\n';
    const [{ fixes }] = flagsIn(text, {}, 'intervals');
    assert.equal(applyEdits(text, fixes[0].edits), text.replace('0.7', '0..7'));
  });
});

describe('dates with a duration', () => {
  const LIST = 'a: 2031-03-03/P10D\nb: 2031-03-03/P11D\n';

  it('have generators that read back as they are meant', async () => {
    for (const [extension, text] of [
      ['intervals', LIST],
      ['intervals', 'a: 2031-03-03T06:00/PT2H\nb: 2031-03-03T06:00/PT3H\n'],
      ['csv', 'Name,Period,Note\na,2031-03-03/P10D,x\nb,2031-03-03/P11D,y\n'],
      ['csv', 'Name,Start,Duration\na,2031-03-03,P10D\nb,2031-03-03,P11D\n'],
    ])
      for (const ends of [undefined, 'closed', 'open']) {
        const flags = ends ? ['--ends', ends] : [];
        const { stdout } = await run(`a.${extension}`, text, '--print', 'generators', ...flags);
        assert.deepEqual(lengthsIn(stdout, { ends }, extension), lengthsIn(text, { ends }, extension), stdout);
      }
  });

  it('show each end as it would be read', async () => {
    for (const [flags, last] of [
      [[], 12],
      [['--ends', 'closed'], 12],
      [['--ends', 'open'], 13],
    ])
      for (const table of ['moves', 'recipes', 'parts']) {
        const { stdout } = await run('a.intervals', LIST, '--print', table, ...flags);
        if (table !== 'recipes') assert.match(stdout, new RegExp(`^a\\t[^\\t]+\\t2031-03-${last}\\t`, 'm'));
        else assert.doesNotMatch(stdout, new RegExp(`2031-03-${last + 2}`));
      }
  });
});

describe('a line above the header', () => {
  const TEXT = 'Rota\nPeriod,2031-03-01,2031-03-31\n\nName,Start,End\na,2031-03-03,2031-03-05\n';

  it('is skipped with the one note, once the table is stated', () => {
    const [{ fixes }] = flagsIn(TEXT);
    for (const options of [fixes[0].options, { format: 'table' }, { columns: { start: 'Start', end: 'End' } }])
      assert.deepEqual([lengthsIn(TEXT, options), flagsIn(TEXT, options)], [[3], []]);
  });

  it('gets a warning in our own format, if it looks like data', () => {
    assert.equal(flagsIn('a 1 5x\nName,Start,End\na,1,5\n', {}, 'intervals')[0]?.code, 'skipped-row');
  });
});

describe('a line within a quoted cell', () => {
  it('is never the header', () => {
    const text = 'Remark;Slot;Room\n"x\nStart,End\n1,2";09:00-17:00;A\ny;10:00-12:00;B\n';
    assert.deepEqual(lengthsIn(text), [8 * HOUR, 2 * HOUR]);
  });
});

describe('a first row with a slip', () => {
  it('is an error, and not the header', () => {
    const text = 'Window,Sart,End\nFirst half,2031-01-0art,End\na,2031-01-01,2031-06-30\nb,2031-07-01,2031-12-31\n';
    assert.equal(flagsIn(text).at(-1)?.code, 'bad-point');
  });
});

describe('a row of clock times that lasts a day or more', () => {
  it('gets a warning', () => {
    for (const text of [
      'Early 06:00-41:00\nLate 14:00-22:00\n',
      'Name,Date,In,Out\na,2031-03-03,06:00,41:00\nb,2031-03-04,09:00,17:00\n',
    ]) {
      const [{ start, end, fixes }] = flagsIn(text);
      assert.deepEqual([text.slice(start, end), flagsIn(text, fixes[0].options)], ['41:00', []]);
    }
  });

  it('gets none among elapsed hours, or if it is one whole day', () => {
    for (const text of ['06:00-41:00\n25:00-30:00\n', '06:00-41:00\n08:00-50:00\n', '00:00-24:00\n14:00-22:00\n'])
      assert.deepEqual(flagsIn(text), [], text);
  });
});

describe('a row that lacks an end', () => {
  const OPEN = 'Name,Date,In,Out\na,2031-03-03,18:00,\nb,2031-03-04,09:00,12:00\n';

  it('is offered no point if it is a total', () => {
    const [{ message, fixes }] = flagsIn('Shift,Start,End\na,06:00,14:00\nb,14:00,22:00\nTotal,,16:00\n');
    assert.deepEqual([/total/.test(message), fixes], [true, undefined]);
  });

  it('is offered no time that takes it far past midnight, and gets a warning with one', () => {
    assert.equal(flagsIn(OPEN)[0].fixes, undefined);
    for (const [text, options] of [
      [OPEN, { until: '12:00' }],
      [OPEN, { until: '12:00', fold: 'day' }],
      ['In,Out\n,14:00\n14:00,22:00\n', { since: '15:00' }],
    ])
      assert.match(flagsIn(text, options)[0]?.message ?? '', /more than 16 hours/);
    assert.deepEqual(flagsIn(OPEN, { until: '02:00' }), []);
  });

  it('is said to lack both, if it does', () => {
    assert.match(flagsIn('Name,In,Out\na,06:00,14:00\nOff,,\n')[0].message, /neither a start nor an end/);
  });
});

describe('an end that is no time, in a list of times', () => {
  it('is what the message names', () => {
    for (const [text, slip, severity] of [
      ['Late 14:00-22:00\nEarly 06:00-14:O0\n', '14:O0', 'error'],
      ['Late 14:00-22:00\nEarly O6:00 to 14:00\n', 'O6:00', 'error'],
      ['nine-17:00\n09:00-17:00\n', 'nine', 'warning'],
      ['nine-17:30\n09:00-17:00\n', 'nine', 'error'],
    ])
      assert.deepEqual(
        flagsIn(text, {}, 'txt').map((flag) => [flag.severity, flag.message.split('.')[0]]),
        [[severity, `“${slip}” is not a time`]],
      );
  });
});

describe('the short end of an ISO interval', () => {
  it('is on the next day if it is the earlier time', () => {
    for (const text of ['2031-03-03T22:00/06:00', '2031-03-03T22:00+05:00/06:00'])
      assert.deepEqual(lengthsIn(text, {}, 'intervals'), [8 * HOUR]);
  });
});

describe('the dates of a workbook', () => {
  const MARCH = 47908;
  const solve = (format, rows, ...flags) => {
    const cells = rows.map((ends) => ['a', ...ends.map((days) => styled(1, MARCH + days))]);
    return run(
      'a.xlsx',
      workbook({ A: [['Name', 'Start', 'End', 'Booked'], ...cells] }, { formats: [format] }),
      ...flags,
    );
  };

  it('get a warning that names a cell which hides a time, if that is an end', async () => {
    assert.match(
      (
        await solve('yyyy-mm-dd', [
          [0, 2],
          [1, 4.5],
        ])
      ).stderr,
      /:3:\d+: warning: Cell C3 .* 12:00/,
    );
    assert.doesNotMatch((await solve('yyyy-mm-dd', [[0, 2, 0.5]])).stderr, /warning/);
  });

  it('are timestamps if they show their midnights', async () => {
    const { stdout, stderr } = await solve('yyyy-mm-dd hh:mm', [[0, 2]]);
    assert.deepEqual([stdout.includes('[2031-03-01 00:00..2031-03-03 00:00)'), stderr], [true, '']);
  });

  it('stay dates, with a warning, in the format that programs give to any date', async () => {
    const { stdout, stderr } = await solve('yyyy-mm-dd h:mm:ss', [[0, 2]]);
    assert.match(stdout, /\[2031-03-01\.\.2031-03-03\]/);
    assert.match(stderr, /:2:\d+: warning: Cell C2 .*--ends open/);
    assert.doesNotMatch((await solve('yyyy-mm-dd h:mm:ss', [[0, 2]], '--ends', 'closed')).stderr, /warning/);
  });

  it('are months if they show no day and are all on the first', async () => {
    for (const format of ['mmm yyyy', 17])
      assert.match((await solve(format, [[0, 31]])).stdout, /\[2031-03\.\.2031-04\]/);
    assert.match((await solve('mmm yyyy', [[3, 35]])).stdout, /\[2031-03-04\.\.2031-04-05\]/);
  });

  it('keep what is said of their cells out of the results', async () => {
    for (const what of ['generators', 'irredundant', 'recipes'])
      assert.doesNotMatch((await solve('yyyy-mm-dd', [[1, 4.5]], '--print', what)).stdout, /Cell/, what);
  });

  it('need the workbook saved, if they are formulas with no value', async () => {
    const rows = [
      ['Start', 'End'],
      [1, 2],
      [1, { xml: '><f>A3+1</f>' }],
    ];
    const { stderr } = await run('a.xlsx', workbook({ A: rows }));
    assert.deepEqual([/Open the workbook .* save it/.test(stderr), stderr.includes('#N/A')], [true, false]);
  });
});
