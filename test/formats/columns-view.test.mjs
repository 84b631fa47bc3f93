import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { columnsPage } from '../../core/analysis/columns/page';
import { withRole } from '../../core/analysis/columns/with-role';
import { extensionOf } from '../../core/formats/read';
import { forSeeds } from '../support/families.mjs';
import { randomTable } from '../support/random-tables.mjs';

const pageOf = (name, text, options) => columnsPage({ extension: extensionOf(name), text, options }, name);
const roles = ({ columns }) => columns.map(({ role }) => role).join(' ');
const meanings = ({ rows }) => rows.map(({ meaning }) => meaning);
/** Gives columns their roles one after another, as a user does. */
const after = (name, text, ...changes) =>
  changes.reduce((page, [column, role]) => pageOf(name, text, withRole(page, column, role)), pageOf(name, text));

describe('the Columns view’s page', () => {
  it('has the role of each column, and what each row is read as', () => {
    for (const [name, text, expectedRoles, ...expected] of [
      [
        'a.csv',
        'Who,Date,In,Out\nAnn,2031-03-03,22:00,06:00\nBo,2031-03-04,,\n',
        'name start start end',
        /^Ann: 2031-03-03 22:00 until 2031-03-04 06:00 \(8 h\)$/,
        /skipped/,
      ],
      ['a.csv', 'Start,End\n22:00,06:30\n', 'start end', /^22:00 until 06:30 the next day \(8 h 30 min\)$/],
      ['a.csv', 'Start,End\n2031-03-01,2031-03-09\n', 'start end', /^2031-03-01 to 2031-03-09 inclusive \(9 days\)$/],
      [
        'a.bed',
        'track name=x\nchr1\t10\t30\ta\t5\n',
        'track start end name ignore',
        /^a: 10 until 30 on chr1 \(20 bases\)$/,
      ],
      [
        'a.json',
        '[{"id": "a", "start": 1, "length": 4}, {"length": 1, "start": 7}]',
        'name start length',
        /^a: 1 until 5 \(length 4\)$/,
        /^7 until 8/,
      ],
      ['a.json', '{"start": [1, 2], "end": [5, 6]}', 'start end', /^1 until 5/, /^2 until 6/],
      ['a.json', '[[1, 5]]', '', /^1 until 5/],
      ['a.intervals', '# mine\n[1..5) [2..3)\n', '', /^1 until 5 \(length 4\); 2 until 3/],
    ]) {
      const page = pageOf(name, text);
      assert.deepEqual([roles(page), page.rows.length], [expectedRoles, expected.length], text);
      meanings(page).forEach((meaning, i) => assert.match(meaning, expected[i]));
    }
  });

  it('puts a question about one column at that column, over the cells as they are written', () => {
    const { columns, queries, rows } = pageOf('a.csv', 'Job,Start,Duration\n“a”,2031-03-03 06:00,long\n');
    assert.deepEqual([columns.map((each) => each.queries.length), queries], [[0, 0, 1], []]);
    assert.deepEqual(rows[0].cells, ['“a”', '2031-03-03 06:00', 'long']);
  });

  it('puts a doubt at its column, and each answer settles it', () => {
    for (const [name, text] of [
      ['a.csv', 'Start,End,Day\n07:00,15:00,1\n07:00,15:00,2\n'],
      ['a.json', '[{"start":"07:00","end":"15:00","day":1},{"start":"07:00","end":"15:00","day":2}]'],
    ]) {
      const { columns, queries } = pageOf(name, text);
      assert.deepEqual([columns.map((each) => each.queries.length), queries], [[0, 0, 1], []]);
      const settled = columns[2].queries[0].answers.map(({ options }) => pageOf(name, text, options));
      assert.deepEqual(
        settled.map((page) => [roles(page), page.columns[2].queries]),
        [
          ['start end track', []],
          ['start end ignore', []],
        ],
      );
    }
  });

  it('shows the rows under a question, and lets roles answer it', () => {
    for (const [name, text] of [
      ['a.csv', 'who,p,q,r\nx,1,5,9\n'],
      ['a.csv', 'x,1,5,9\ny,2,6,9\n'],
      ['a.json', '[{"who":"x","p":1,"q":5,"r":9}]'],
    ]) {
      assert.deepEqual(pageOf(name, text).rows[0].cells, ['x', '1', '5', '9']);
      assert.equal(after(name, text, [1, 'start']).columns[1].role, 'start');
      assert.match(meanings(after(name, text, [1, 'start'], [3, 'end'], [2, 'start']))[0], /5 until 9/);
    }
    const dates = pageOf('a.csv', 'Start,End\n1/2/2031,3/4/2031\n');
    assert.deepEqual([roles(dates), dates.queries[0].answers.length], ['start end', 2]);
  });

  it('joins a day to a time, and lets tracks add up', () => {
    const text = 'Ward,Room,Made,In,Out\nA,1,2031-03-03,06:00,14:00\nA,2,2031-03-05,06:00,14:00\n';
    const page = after('a.csv', text, [2, 'ignore'], [0, 'track'], [1, 'track'], [2, 'start']);
    assert.deepEqual(
      [roles(page), page.options.columns],
      ['track track start start end', { start: 'Made+In', end: 'Out', track: 'Ward+Room' }],
    );
    assert.match(meanings(page)[1], /^2031-03-05 06:00 until/);
  });

  it('has a command line that a shell takes as it is meant', function () {
    if (process.platform === 'win32') this.skip();
    const { command } = pageOf('-a b.csv', 'x,y\n1,2\n', {
      columns: { start: "it's $HOME `id`", end: 'To end' },
      ends: 'closed',
    });
    const { stdout } = spawnSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' });
    assert.deepEqual(stdout.trim().split('\n'), [
      'irredundant',
      './-a b.csv',
      '--columns',
      "start=it's $HOME `id`,end=To end",
      '--ends',
      'closed',
    ]);
  });

  it('is there for any table, and for any role given to any column', () => {
    forSeeds(800, (random) => {
      const { text, options } = randomTable(random);
      const page = columnsPage({ extension: 'csv', text, options }, 'a');
      assert.ok(page.rows.length > 0, text);
      if (page.columns.length === 0) return;
      const role = ['start', 'end', 'length', 'interval', 'name', 'track', 'ignore'][random(7)];
      const changed = columnsPage(
        { extension: 'csv', text, options: withRole(page, random(page.columns.length), role) },
        'a',
      );
      assert.equal(changed.columns.length, page.columns.length, text);
    });
  });
});
