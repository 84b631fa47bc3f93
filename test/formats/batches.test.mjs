import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { generate } from '../../bench/families.mjs';
import { forSeeds } from '../support/families.mjs';

const require = createRequire(import.meta.url);
const { Batch } = require('../../core/formats/batch/batch');
const { read } = require('../../core/formats/read');
const { newRowsOf } = require('../../core/analysis/family/summary');
const { analyse } = require('../../core/request/analyse');
const { writerOf } = require('../../core/formats/dialects');
const { Printer } = require('../../core/text/printer');
const { solve } = require('../../core');

const iso = (seconds) => new Date(1000 * seconds).toISOString();
const ENDS = {
  integers: (x) => String(x),
  'large integers': (x) => String(7_654_321 * x),
  decimals: (x) => String(x / 8),
  dates: (x) => iso(86_400 * (22_000 + x)).slice(0, 10),
  timestamps: (x) => iso(1.9e9 + 600 * x).slice(0, 16),
  'timestamps with a space': (x) =>
    iso(1.9e9 + 601 * x)
      .slice(0, 19)
      .replace('T', ' '),
  'timestamps in UTC': (x) => `${iso(1.9e9 + 600 * x).slice(0, 19)}Z`,
  clock: (x) => iso(60 * x).slice(11, 16),
  'a clock of twelve hours': (x) => iso(3600 + 29 * x).slice(11, 19),
};
// prettier-ignore
const ODD_CELLS = [
  '', ' ', '0', '007', '-3', '+3', '1.250', '2.5', '2,5', '1.', '.5', '1e3', '9007199254740993', '"7"', '" 7"', '7 ', ' 7', '"a\nb"', '#N/A',
  'a // b', 'a/b', 'a # b', "'x'", '.', 'Total', 'now', 'chrNew', ' chr1', 'chr1\u00a0', 'é', 'a\tb', 'a b', '@x', '24:00', '23:59', '00:00', '12:60',
  '3:00', '3:00 pm', '13:00:30', '2031-02-30', '2031-13-01', '2031-03', '0000-01-01', '2031-03-03T24:00', '2031-03-03T06:00Z', '1/2/2031',
];
const ODD_LINES = [
  '',
  '# a remark',
  '// a remark',
  '@ends closed',
  '@circle 2000',
  '[3..4)',
  'Start,End',
  'track name=b',
  '(9 rows)',
];

function randomFile(random, { oddness = [0, 1, 4, 40][random(4)] } = {}) {
  const pick = (list) => list[random(list.length)];
  const extension = pick(['csv', 'csv', 'csv', 'tsv', 'bed', 'interval_list', 'saf']);
  const isGenomic = !/sv$/.test(extension);
  const spell = isGenomic ? ENDS.integers : pick(Object.values(ENDS));
  const delimiter = extension === 'csv' ? pick([',', ';', '|']) : '\t';
  const some = (...titles) => titles.filter(() => random(2));
  const titles = {
    bed: ['Track', 'Start', 'End', 'Name', 'Staff', 'Strand'].slice(0, 3 + random(4)),
    interval_list: ['Track', 'Start', 'End', 'Strand', 'Name'],
    saf: ['Name', 'Track', 'Start', 'End', 'Strand'],
  }[extension] ?? [
    ...some('Name', 'Track'),
    ...pick([
      ['Start', 'End'],
      ['End', 'Staff', 'Start'],
    ]),
    ...some('Strand', 'Notes'),
  ];
  const rows = Array.from({ length: 1500 + random(1500) }, (_, i) => {
    const from = 1 + random(1300);
    const cells = {
      Name: `row${i}`,
      Track: `chr${1 + random(3)}`,
      Start: spell(from),
      End: spell(from + 1 + random(138)),
      Staff: random(9),
      Strand: '+',
      Notes: '',
    };
    return titles.map((title) => cells[title]);
  });
  for (let more = oddness; more > 0; more--) {
    const at = 990 + random(rows.length - 990);
    const [row, way] = [rows[at], random(9)];
    if (way === 0) rows[at] = [pick(ODD_LINES)];
    else if (way === 1) rows[at] = random(2) ? row.slice(0, -1) : [...row, ''];
    else if (way < 4) row[titles.indexOf('End')] = way === 2 ? row[titles.indexOf('Start')] : spell(0);
    else row[random(row.length)] = pick(ODD_CELLS);
  }
  const head = {
    bed: [],
    interval_list: [['@SQ', 'SN:chr1', 'LN:9000']],
    saf: [['GeneID', 'Chr', 'Start', 'End', 'Strand']],
  }[extension] ?? [titles];
  const lineEnd = pick(['\n', '\r\n', '\r']);
  const text = [...head, ...rows].map((cells) => cells.join(delimiter)).join(lineEnd) + pick(['', lineEnd]);
  const columns = titles.includes('Staff') && random(2) ? { amount: String(titles.indexOf('Staff') + 1) } : undefined;
  return { text, extension, options: { columns, ends: pick([undefined, undefined, 'closed', 'open']) } };
}

describe('the fast paths', () => {
  it('a table is read in batches just as it is row by row', () => {
    const { add } = Batch.prototype;
    const axes = new Set();
    let batched;
    Batch.prototype.add = function (...call) {
      const added = add.apply(this, call);
      batched += added;
      return added;
    };
    try {
      forSeeds(400, (random) => {
        const source = randomFile(random);
        batched = 0;
        const reading = read(source);
        if (batched > 400) axes.add(reading.problem.axis?.kind);
        batched = 0;
        assert.deepEqual(reading, read({ ...source, isUnbatched: true }));
        assert.equal(batched, 0);
      });
    } finally {
      Batch.prototype.add = add;
    }
    assert.ok(axes.size >= 4, `only ${[...axes]} were read in batches`);
  });

  it('the lines of a list are read by their pattern just as they are by the grammar', () => {
    const forms = ['[A..B)', '[A, B]', '(A..B]', '(A,B)', 'A B', 'A-B', 'A,B', '  A\tB  # a remark', '[[A, B]],'];
    const heads = ['', '', '@ends closed\n', '@circle 1500\n', '@fold 100\n', '[0.5..2)\n', 'chr1:5-9\n'];
    forSeeds(200, (random) => {
      const pick = (list) => list[random(list.length)];
      const form = pick(forms);
      const line = (from, to) => form.replace('A', from).replace('B', to);
      const lines = Array.from({ length: 1500 }, () => random(1300)).map((from) => line(from, from + 1 + random(138)));
      for (let more = pick([0, 1, 4, 40]); more > 0; more--)
        lines[random(lines.length)] = pick([pick(ODD_LINES), line(pick(ODD_CELLS), 1400), line(7, pick(ODD_CELLS))]);
      const source = { text: pick(heads) + lines.join(pick(['\n', '\r\n'])), extension: 'intervals', options: {} };
      assert.deepEqual(read(source), read({ ...source, isUnbatched: true }));
    });
  });

  it('rows are printed from their fixed pieces just as they are one by one', () =>
    forSeeds(100, (random) => {
      const file = randomFile(random, { oddness: random(2) });
      const list = { text: 'a: [1..5]\nb: [3..20000]  # last\n', extension: 'intervals' };
      const source = random(8) ? file : list;
      const goal = ['published', 'additive', 'disjoint'][random(3)];
      const { reading, solution } = analyse({ ...source, options: { ...source.options, goal } });
      if (!solution) return;
      const rows = newRowsOf(solution);
      const print = (given) => [...writerOf(reading).generators(given, solution.kind === 'runs')].join('');
      // Rows that may have copies are printed one by one.
      assert.equal(print(rows), print({ ...rows, copies: [] }));
    }));

  it('integers are printed as JavaScript spells them', () => {
    const printer = new Printer();
    const values = [
      1e4,
      0,
      -1,
      0.5,
      2 ** 31 - 1,
      2 ** 31,
      ...[...Array(11).keys()].flatMap((n) => [10 ** n - 1, 10 ** n, 10 ** n + 1]),
    ];
    for (const value of values) {
      printer.integer(value);
      assert.equal(printer.take(), String(value));
    }
  });

  it('large tracks are solved apart with the result of one line [slow]', () => {
    const { from, to } = generate('uniform', 100_000);
    const rows = Array.from(from, (start, i) => ({ from: start, to: to[i], track: `t${i % 3}` }));
    const asOneLine = ({ from, to, track }) => [from, to].map((end) => end + 1e9 * Number(track?.[1] ?? 0));
    for (const goal of ['published', 'additive', 'disjoint']) {
      const [apart, whole] = [rows, rows.map(asOneLine)].map((family) => solve(family, { goal }));
      for (const list of ['generators', 'irredundant'])
        assert.deepEqual(apart[list]?.map(asOneLine), whole[list]?.map(asOneLine));
    }
  });
});
