import assert from 'node:assert/strict';
import { solveText } from '../../core';
import { applyEdits } from '../../core/text/splice';
import { cases, familyIn, forSeeds } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';
import { read, rewrite } from '../support/product.mjs';
import { randomTable } from '../support/random-tables.mjs';

const warningsOf = (reading) =>
  reading.findings.filter(({ severity }) => severity === 'warning' || severity === 'error');
const endsIn = (reading) => familyIn(reading).map(([from, to]) => [from, to]);

describe('silence must be earned', () => {
  it('a date on which a row was made is not even guessed to be its day', () => {
    const reading = read('csv', 'Created,Start,End\n2031-01-03,06:00,14:00\n2031-01-09,06:00,12:00\n');
    assert.deepEqual(
      [reading.problem.axis.kind, warningsOf(reading).map(({ code }) => code)],
      ['clock', ['ignored-column']],
    );
  });
  for (const text of [
    'shift_start,shift_end,Pay\n06:00,14:00,9\n',
    'Start time (UTC),End time (UTC),Pay\n06:00,14:00,9\n',
    'Who,Start,duration_minutes,Pay\na,06:00,30,9\n',
    'Who,Came,Went\na,06:00,14:00\n',
    'Day of week,Clock in,Clock out,Pay\nMon,06:00,14:00,9\nTue,06:00,14:00,9\n',
    'Tag,Von,Bis\nDi,06:00,14:00\nMi,06:00,14:00\n',
    'Birthday,Start,End\n1990-03-03,06:00,14:00\n',
    'Chrom name,Start,End\na,1,5\nb,1,5\n',
    'Start,End\n1.50,2.25\n2.50,7.75\n',
    'Start (min),Duration (min)\n600,30\n1400,45\n',
    'Start,Length\n600,30\n1400,45\n',
  ])
    it(`${JSON.stringify(text)} is stated`, () => assert.deepEqual(warningsOf(read('csv', text)), []));

  for (const [text, said] of [
    [
      'id,net,created_at,updated_at\n1,x,2031-02-03 10:00,2031-02-04 11:00\n',
      /“created_at” as the start, “updated_at” as the end\.$/,
    ],
    ['Name,Start,Deadline,Team size\na,3,10,4\n', /takes “Team size” as the length\.$/],
    ['Person,Start,End\nSam,06:00,14:00\nMar,06:00,14:00\n', /“Person” as the day/],
    ['Name,Birthday,Start,End\na,1990-03-03,06:00,14:00\nb,1985-01-15,06:00,14:00\n', /“Birthday” as the day/],
    ['Jour,Début,Fin\nSa,08:00,12:00\nDi,02:00,10:00\n', /“Jour” as the day/],
    ['Where,Start,End\nchr1,1,5\nchr2,1,5\n', /“Where” as the track/],
  ]) {
    it(`${JSON.stringify(text)} gets one warning, whose option confirms the same reading`, () => {
      const guessed = read('csv', text);
      const [warning, ...others] = warningsOf(guessed);
      assert.deepEqual([warning.code, others], ['guess', []]);
      assert.match(warning.message, said);
      const confirmed = read('csv', text, warning.fixes[0].options);
      assert.deepEqual([warningsOf(confirmed), familyIn(confirmed)], [[], familyIn(guessed)]);
    });
  }

  for (const [text, family] of [
    [
      'Start,End\n06.30,14.30\n14.30,22.15\n',
      [
        [23_400, 52_200],
        [52_200, 80_100],
      ],
    ],
    [
      'Start,Hours\n0600,8\n1400,8\n',
      [
        [21_600, 50_400],
        [50_400, 79_200],
      ],
    ],
    // A spreadsheet drops the leading zero.
    [
      'Start,Hours\n600,8\n1400,8\n',
      [
        [21_600, 50_400],
        [50_400, 79_200],
      ],
    ],
  ]) {
    it(`the points of ${JSON.stringify(text)} are in doubt until they are called times`, () => {
      const [{ fixes }] = warningsOf(read('csv', text));
      assert.deepEqual([fixes[0].options, endsIn(read('csv', text, fixes[0].options))], [{ points: 'times' }, family]);
    });
  }

  it('a column that may hold days is a doubt on a clock, whatever its title', () => {
    for (const days of [
      ['03/Mar', '04/Mar'],
      ['3-Mar', '4-Mar'],
      ['3-mrt', '4-mrt'],
    ])
      assert.match(
        warningsOf(read('csv', `X,Start,End\n${days.map((day) => `${day},9:00,17:00\n`).join('')}`))[0].message,
        /days in “X”/,
      );
  });

  it('the first row does not decide a column that holds as many cells of one kind as of another', () => {
    const KINDS = [
      (i) => `${i + 1}`,
      (i) => `${60 + i}+`,
      (i) => `${i}-${i + 9}`,
      (i) => `1${i}:00`,
      (i) => `1${i}:00-19:00`,
      (i) => `2031-03-1${i}`,
      (i) => `2031-03-1${i} 10:00`,
      (i) => ['Mon', 'Tue', 'Wed', 'Thu'][i],
      (i) => `chr${i}`,
      (i) => `word${'abcd'[i]}`,
      () => '',
    ];
    const ENDS = [(i) => `${i + 1},${i + 20}`, (i) => `1${i}:00,19:30`, (i) => `${60 + i}+,`];
    const outcomeOf = (header, rows) => {
      const reading = read('csv', [header, ...rows].join('\n'));
      return reading.counts.error > 0
        ? 'refused'
        : [reading.readAs, endsIn(reading).map(String).sort(), reading.counts.warning];
    };
    let readCount = 0;
    forSeeds(4000, (random) => {
      const pair = (kinds) => [0, 1].map(() => kinds[random(kinds.length)]);
      const [others, ends] = [pair(KINDS), pair(ENDS)];
      const header = `${['X', 'Day', 'Name', 'Hours'][random(4)]},${['Start,End', 'In,Out', 'p,q'][random(3)]}`;
      const rows = Array.from({ length: 2 + 2 * random(2) }, (_, i) => `${others[i % 2](i)},${ends[i % 2](i)}`);
      const outcome = outcomeOf(header, rows);
      assert.deepEqual(outcomeOf(header, rows.toReversed()), outcome, [header, ...rows].join('\n'));
      readCount += Number(outcome !== 'refused');
    });
    assert.ok(readCount > cases(4000) / 4);
  });

  it('the order of the rows never changes the reading', () => {
    const rowsOf = (reading) => [reading.readAs, familyIn(reading).map(String).sort()];
    const assertAlike = (extension, join, rows, random, options) => {
      const orders = [
        rows,
        rows.toReversed(),
        rows
          .map((row) => [random(1e6), row])
          .sort(([a], [b]) => a - b)
          .map(([, row]) => row),
      ];
      const [first, ...others] = orders.map((order) => rowsOf(read(extension, join(order), options)));
      for (const other of others) assert.deepEqual(other, first);
    };
    // Each column is one thing in the first rows, and another in the rest.
    const COLUMNS = [
      (i) => ['Mon', 'Tue'][i % 2],
      (i) => `chr${i % 3}`,
      () => '',
      (i) => `2031-03-${13 + (i % 9)}`,
      (i) => `p${i}`,
    ];
    forSeeds(120, (random) => {
      const [early, late, turn] = [COLUMNS[random(5)], COLUMNS[random(5)], 40 + random(200)];
      const cells = Array.from({ length: 260 }, (_, i) => [
        (i < turn ? early : late)(i),
        `${10 + (i % 7)}:00`,
        `${18 + (i % 5)}:30`,
      ]);
      assertAlike('csv', (rows) => ['X,Start,End', ...rows].join('\n'), cells, random);
      assertAlike(
        'jsonl',
        (rows) => rows.map(([x, start, end]) => JSON.stringify({ x, start, end })).join('\n'),
        cells,
        random,
      );
    });
    forSeeds(500, (random) => {
      const { text, options } = randomTable(random);
      const [header, ...rows] = text.match(/(?:"[^"]*"|[^"\r\n])+/g);
      assertAlike('csv', (order) => [header, ...order].join('\n'), rows, random, options);
    });
  });
});

describe('a refusal names the cell', () => {
  const refusal = async (text) => (await runInProcess(['a.csv'], text)).stderr;

  it('that is the first bad one under a title', async () => {
    const rows = Array.from({ length: 300 }, (_, i) => `job ${i},2031-03-04 01:00,"${i + 1} hours, 30 minutes"\n`);
    assert.match(
      await refusal(`Job,Start,Duration\n${rows.join('')}`),
      /^a\.csv:1:11: The column “Duration” cannot be read: “1 hours, 30 minutes” is not/,
    );
  });

  it('no id and no flag is offered as an end', async () =>
    assert.match(await refusal('id,ok,p,q\n1,0,3,9\n2,1,4,8\n3,0,5,7\n'), /Choose with --columns start=p,end=q\n$/));

  it('a table with no header gets one message', async () =>
    assert.match(
      await refusal('a,x,1,5,k\nb,y,2,7,l\nc,z,4,9,m\n'),
      /^a\.csv:1:1: This table has no header.* --columns start=3,end=4\n$/,
    ));

  it('so does one with a row that is cut short', async () =>
    assert.match(
      await refusal('a,x,1,5\nb,y,2,7\nc,z,4\n'),
      /^a\.csv:1:1: This table has no header.* --columns start=3,end=4\n$/,
    ));

  it('so does one of three numbers in each row', async () => {
    assert.match(
      await refusal('1,5,9\n2,6,12\n3,7,20\n'),
      /^a\.csv:1:1: This table has no header.* --columns start=2,end=3\n$/,
    );
    assert.match(
      await refusal('5 9 3\n6 12 2\n'),
      /^a\.csv:1:1: This table has no header.* --columns start=1,end=2\n$/,
    );
  });

  it('a length may not run past the calendar', async () =>
    assert.match(await refusal('Start,Days\n2031-03-03,99999999999\n'), /:2:12: This length runs past/));
});

describe('ordinary files', () => {
  for (const [extension, text, family] of [
    ['csv', 'Plan,,,\nName,Room,Start,End\na,x,1,5\n', [[1, 5]]],
    ['csv', 'Plan,,,\nName,Room,In,Out\na,x,06:00,14:00\n', [[21_600, 50_400]]],
    ['csv', ',Plan,,\nName,Came,Went,\na,06:00,14:00,\n', [[21_600, 50_400]]],
    ['csv', 'Plan,\nCame,Went\n06:00,14:00\n', [[21_600, 50_400]]],
    ['csv', 'Plan,\n,\nPost,Period\na,1-5\n', [[1, 5]]],
    ['csv', ',Range\n0,1-5\n', [[1, 5]]],
    ['md', '| Name | **Start** | End |\n|---|---|---|\n| A \\| 2 | **08:30** | `09:00` |\n', [[30_600, 32_400]]],
  ])
    it(`${JSON.stringify(text)} is read`, () =>
      assert.deepEqual([endsIn(read(extension, text)), warningsOf(read(extension, text))], [family, []]));
});

describe('a backslash before a bar', () => {
  it('is part of a name, except in Markdown', () => {
    const nameIn = (fileName, text) => solveText(text, { fileName }).irredundant[0].name;
    assert.equal(nameIn('a.md', '| Name | Start | End |\n|---|---|---|\n| a\\|b | 1 | 5 |\n'), 'a|b');
    assert.equal(nameIn('a.csv', 'Name,Start,End\na\\|b,1,5\n'), 'a\\|b');
    assert.equal(nameIn('a.intervals', 'a\\|b: [1..5)\n'), 'a\\|b');
  });
});

describe('a header whose first title is empty', () => {
  it('stays the header above a row that holds no digit', () =>
    assert.match(warningsOf(read('csv', ',Range\na,tbd\nb,1-5\n'))[0].message, /“tbd” is not an interval/));
});

describe('JSON whose first record lacks a key', () => {
  it('is read by the keys that the user has chosen, too', () => {
    const text = '[{"p": 1}, {"p": 2, "q": 6}]';
    assert.deepEqual(endsIn(read('json', text, { columns: { start: 'p', end: 'q' }, until: '9' })), [
      [1, 9],
      [2, 6],
    ]);
  });

  it('loses no interval that such a record holds', () => {
    const text = '[{"start": 0, "parts": [[1, 3], [2, 4]]}, {"start": 2, "end": 6, "parts": []}]';
    assert.equal(read('json', text).entries.count, 3);
  });
});

describe('rows with no end', () => {
  it('a plus gives way to a range when its row is mirrored, or its end is moved', () => {
    for (const [extension, head] of [
      ['csv', 'Name,Range\na,10-19\nb,'],
      ['intervals', 'a: 10-19\nb: '],
    ]) {
      const text = `${head}65+\n`;
      const edited = (request) => applyEdits(text, rewrite(extension, text, request, { until: '70' }).edits);
      assert.equal(edited({ kind: 'moveEnd', entry: 1, end: 'to', value: 80 }), `${head}65..80\n`);
      assert.equal(edited({ kind: 'moveEnd', entry: 1, end: 'from', value: 60 }), `${head}60+\n`);
      assert.equal(edited({ kind: 'mirror' }), `${head.replace('10-19', '61-70')}10..15\n`);
    }
  });
  const CASES = [
    ['csv', 'band,min,max\nlow,0,900\na,900,\nb,900,null\nc,900,inf\nd,900,∞\ne,900,present\nf,900+,\n', 6],
    ['csv', 'Name,Range\nyoung,10-19\nretired,65+\n', 1],
    ['csv', 'Post,From,To\na,2031-03-03,2031-04-30\nb,2031-06-01,present\n', 1],
    ['csv', 'Start date,Start time,End date,End time\n2031-03-03,06:00,2031-03-03,14:00\n2031-03-04,06:00,,\n', 1],
    ['csv', 'Start,Days\n2031-03-03,5\n2031-03-04,\n', 1],
    ['json', '[{"start": 1}, {"start": 2, "end": 6}, {"start": 7, "end": null}]', 2],
    ['json', '[{"start": 1, "note": "new"}, {"start": 2, "end": 6}]', 1],
    ['json', '[{"start": 1, "tags": ["x"]}, {"start": 2, "end": 6, "tags": []}]', 1],
    ['json', '[[0, 4], [4, null]]', 1],
    ['txt', '10-19\nretired: 65+\n', 1],
    ['csv', 'Band,From,To\na,0,18\nb,65+,\n', 1],
    ['csv', 'Post,Period\na,2001-2004\nb,2004-present\nc,2005–\nd,"[2006,)"\ne,2007..∞\n', 4],
    ['csv', 'Post,Period\na,2031-01-01/2031-03-01\nb,2031-03-01/null\n', 1],
    ['txt', 'Clerk: 2001-2004\nHead clerk 2004 - present\n"No. 2": 2005-\n2006 ≤ x < ∞\nfrom: 2007, to: null\n', 4],
    ['txt', 'Clerk Jan 2001 - Mar 2004\nHead clerk Apr 2004 - present\nMay 2005 -\n', 2],
    ['csv', 'a,0,18\nb,18,\nc,65,inf\n', 2],
    ['tsv', 'a\t0\t18\nb\t18\t\n', 1],
  ];

  for (const [extension, text, count] of CASES) {
    it(`${JSON.stringify(text)} skips them, and offers a point with which all are read`, () => {
      const skipped = read(extension, text);
      const [{ options }] = warningsOf(skipped)[0].fixes;
      const whole = read(extension, text, options);
      assert.deepEqual(
        [skipped.leftOut, warningsOf(whole), whole.entries.count],
        [count, [], skipped.entries.count + count],
      );
      const last = Math.max(...whole.entries.to);
      assert.ok(
        last > Math.max(...skipped.entries.to) && whole.entries.to.filter((end) => end === last).length === count,
      );
    });

    it(`the lists of ${JSON.stringify(text)} read back`, async () => {
      const { until } = warningsOf(read(extension, text))[0].fixes[0].options;
      const { stdout } = await runInProcess([`a.${extension}`, '--until', until, '--print', 'generators'], text);
      const { generators } = solveText(text, { fileName: `a.${extension}`, until });
      assert.deepEqual(
        endsIn(read(extension, stdout)),
        generators.map(({ from, to }) => [from, to]),
        stdout,
      );
    });
  }

  it('a row is read as if the point were written in its gap, with its name and its other end in their places', () => {
    const options = { since: '1', until: '90' };
    for (const [open, written] of [
      ['old age: 65 to infinity', 'old age: 65 to 90'],
      ['young: -infinity..18', 'young: 1..18'],
      ['old age: 65 -', 'old age: 65 - 90'],
      ['young: ..18', 'young: 1..18'],
      ['young,,18', 'young,1,18'],
      ['null,18,young', '1,18,young'],
      ['18,null,grown', '18,90,grown'],
      ['young: (,18]', 'young: (1,18]'],
    ]) {
      const [actual, expected] = [open, written].map((row) => `a: 3..40\n${row}\n`);
      assert.deepEqual(solveText(actual, options).irredundant, solveText(expected).irredundant, open);
      const mirrored = [actual, expected].map((text) =>
        applyEdits(text, rewrite('txt', text, { kind: 'mirror' }, options).edits),
      );
      assert.equal(mirrored[0], mirrored[1]);
    }
  });

  it('a slip in a row is not taken for a missing end', () => {
    for (const row of ['5x-', '1,2,3,', 'a,5,nul', 'none-present', 'a 5 3-', '7 8 9 inf']) {
      const { counts, entries } = read('txt', `1-9\n${row}\n`, { since: '0', until: '99' });
      assert.deepEqual([row, counts.error, entries.count], [row, 1, 1]);
    }
  });

  it('a title that reads as such a row is no error, even in our own format', () => {
    for (const title of ['Staff 2004-present', 'Ages: 65+']) {
      const { counts, entries } = read('intervals', `${title}\n[1..5)\n`);
      assert.deepEqual([title, counts.error, entries.count], [title, 0, 1]);
    }
  });

  it('a point that falls short of a row is named as the cause, and no swap is offered', () => {
    const [{ message, fixes }] = warningsOf(read('txt', '1-9\n65+\n', { until: '50' }));
    assert.deepEqual([/--until/.test(message), fixes], [true, undefined]);
  });

  it('the directives and --since do the same, and an end that is moved is written out', () => {
    assert.deepEqual(endsIn(read('intervals', '@since 0\n@until 9\n[-inf..4)\n[3..∞)\n')), [
      [0, 4],
      [3, 9],
    ]);
    const [text, options] = ['Start,End\n,4\n3,\n', { since: '0', until: '9' }];
    assert.equal(
      applyEdits(text, rewrite('csv', text, { kind: 'moveEnd', entry: 1, end: 'to', value: 8 }, options).edits),
      'Start,End\n,4\n3,8\n',
    );
    assert.throws(() => solveText(text, { until: 'later' }), /until takes a number, a time or a date/);
  });
});

describe('a table whose rows all lie within one day', () => {
  const ROWS = ['08:00,13:00', '10:00,15:00', '08:00,11:00', '12:00,15:00', '09:00,15:00', '08:00,14:00'];
  const table = (titles, day) => `${titles},Start,End\n${ROWS.map((ends) => `${day},${ends}\n`).join('')}`;
  const generators = async (name, text, ...flags) =>
    (await runInProcess([name, '--print', 'generators', ...flags], text)).stdout;

  it('keeps that day in its generators, even if the last row leaves it out', async () => {
    for (const [title, day] of [
      ['Date', '2031-03-03'],
      ['Day', 'Mon'],
      ['Date', '"3 Mar, 2031"'],
    ]) {
      const rows = (await generators('a.csv', `${table(title, day)},08:00,09:00\n`)).split('\n').slice(1, -1);
      assert.ok(rows.length > 0);
      assert.deepEqual(
        rows.filter((row) => !row.startsWith(`${day},`)),
        [],
      );
    }
  });

  it('keeps it when the family is replaced by its generators', () => {
    const records = ROWS.map((ends) => ends.split(',')).map(([start, end]) => ({ date: '2031-03-03', start, end }));
    for (const [extension, text] of [
      ['csv', table('Date', '2031-03-03')],
      ['json', JSON.stringify(records)],
    ]) {
      const { edits, notice } = rewrite(extension, text, { kind: 'replaceByGenerators' });
      const edited = applyEdits(text, edits);
      assert.match(notice, /and added/);
      assert.equal(edited.match(/2031-03-03/g).length, read(extension, edited).problem.entries.count);
    }
  });

  it('has no day to keep once several are folded onto one', async () => {
    const text = `${table('Date', '2031-03-03')}2031-03-04,08:00,09:00\n`;
    assert.doesNotMatch(await generators('a.csv', text, '--columns', 'ignore=Date'), /2031/);
    assert.doesNotMatch(await generators('a.intervals', `@circle 24\n${text}`), /2031/);
  });
});
