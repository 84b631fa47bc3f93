import { optionalProgram } from '../scripts/vscode/system-packages.mjs';

import { hasOpenpyxl, saveWorkbook } from '../test/support/workbook.mjs';
import { generatedText, seeded } from './families.mjs';
import { comparisons, sideBySide } from './measure.mjs';
import { inputFile, megabytes, runProgram, script } from './processes.mjs';

const M = 1_000_000;
const compare = comparisons('The command line on 1,000,000 intervals');
const cli = (name, text) => script('dist/cli.js', inputFile(name, text));

const brackets = cli('uniform.intervals', generatedText('uniform', M));
const floor = script('bench/floor.cjs', '.cache/bench/uniform.intervals');
let row = 0;
const named = cli('named.csv', `Name,Start,End\n${generatedText('uniform', M, (a, b) => `row${row++},${a},${b}\n`)}`);
const day = (days) => new Date(days * 86_400_000).toISOString().slice(0, 10);
const dates = cli('dates.csv', `Start,End\n${generatedText('uniform', M, (a, b) => `${day(a)},${day(b - 1)}\n`)}`);

const [least, plain, ...tables] = sideBySide(5, floor, brackets, named, dates);
compare('`uniform`, time', 'scan, sort, print', [least, plain], 4);
compare('`uniform`, peak memory', 'scan, sort, print', [floor.peak, brackets.peak], undefined, megabytes);
compare('the same as a CSV with names', 'brackets', [plain, tables[0]], 1.5);
compare('the same as a CSV of dates', 'brackets', [plain, tables[1]], 1.5);

const minute = (minutes) => new Date(minutes * 60_000).toISOString().slice(0, 16);
const TABLES = {
  'quoted names': ['Name,Start,End', (a, b) => `"Ward ${a % 90}, bay ""${b % 9}""",${a},${b}`],
  decimals: ['Start,End', (a, b) => `${a / 100},${b / 100}`],
  timestamps: ['Start,End', (a, b) => `${minute(a)},${minute(b)}`],
  'dates and times in columns of their own': [
    'Start date,Start time,End date,End time',
    (a, b) => `${minute(a)},${minute(b)}`.replaceAll('T', ','),
  ],
};
const tableOf = (header, rowOf, count) => `${header}\n${generatedText('uniform', count, (a, b) => `${rowOf(a, b)}\n`)}`;
const integers = cli(
  'integers.csv',
  tableOf('Start,End', (a, b) => `${a},${b}`, M),
);
for (const [kind, [header, rowOf]] of Object.entries(TABLES)) {
  const times = sideBySide(3, integers, cli('table.csv', tableOf(header, rowOf, M)));
  compare(`the same as a CSV of ${kind}`, 'a CSV of integers', times, kind === 'timestamps' ? 1.3 : 2);
}

const staffed = (count) =>
  inputFile(
    `staff-${count}.csv`,
    tableOf('Start,End,Staff', (a, b) => `${a},${b},${a % 9}`, count),
  );
const [million, tenth] = [staffed(M), staffed(M / 10)];
const onStaff = (file, ...flags) => script('dist/cli.js', file, ...flags);
const disjoint = ['--goal', 'disjoint', '--print', 'generators'];
const summed = [onStaff(million, ...disjoint), onStaff(million, ...disjoint, '--columns', 'amount=Staff')];
compare('a head count with amounts', 'without them', sideBySide(5, ...summed), 1.3);
for (const amount of ['3', '1000', '1000000']) {
  const aligning = (file) => onStaff(file, '--align', amount);
  const [unmoved, few, all] = sideBySide(3, onStaff(million), aligning(tenth), aligning(million));
  compare(`\`--align ${amount}\``, 'the plain command', [unmoved, all], 3);
  compare(`\`--align ${amount}\`, ten times the rows`, '100,000 rows', [few, all], 15);
}

const wide = (rows, columns) => {
  const [titles, cells] = [(i) => `,Note${i}`, (i) => `,text${i}`].map((cell) =>
    Array.from({ length: columns - 2 }, (_, i) => cell(i)).join(''),
  );
  return cli(
    `wide-${rows}-${columns}.csv`,
    tableOf(`Start,End${titles}`, (a, b) => `${minute(a)},${minute(b)}${cells}`, rows),
  );
};
const sizes = [wide(100_000, 10), wide(M, 10), wide(100_000, 100)];
const [small, ...grown] = sideBySide(3, ...sizes);
['rows', 'columns'].forEach((what, i) => {
  compare(`ten times the ${what}, time`, '100,000 rows of 10 columns', [small, grown[i]], 12);
  compare(
    `ten times the ${what}, peak memory`,
    '100,000 rows of 10 columns',
    [sizes[0].peak, sizes[i + 1].peak],
    10,
    megabytes,
  );
});

// A column whose cells differ is examined for doubts, which must not look at all the other columns again.
const varied = (columns) => {
  const line = (ends, cell) => `${ends}${Array.from({ length: columns }, (_, i) => `,${cell(i)}`).join('')}\n`;
  const rows = Array.from({ length: 20 }, (_, row) => line('06:00,14:00', (i) => `text${row}_${i}`));
  return cli(`varied-${columns}.csv`, line('Start,End', (i) => `n${i.toString(16)}`) + rows.join(''));
};
compare(
  'ten times the columns, all varying',
  '20 rows of 1,000 columns',
  sideBySide(3, varied(1000), varied(10_000)),
  12,
);

const spaced = (spaces) => cli(`spaced-${spaces}.csv`, `Start,End,a${' '.repeat(spaces)}b\n0,5,x\n`);
compare('ten times the spaces in a title', '90,000 spaces', sideBySide(5, spaced(90_000), spaced(900_000)), 10);

const start = [
  () => runProgram(process.execPath, ['-e', '0']),
  () => runProgram(process.execPath, ['dist/cli.js', 'examples/knuth.intervals']),
];
compare('knuth.intervals', '`node -e 0`', sideBySide(21, ...start), 1.8);

if (hasOpenpyxl()) {
  const shifts = Array.from({ length: 100_000 }, (_, i) => [`Shift ${i}`, 10 * i, 10 * i + 15]);
  const rows = [['Name', 'Start', 'End'], ...shifts];
  const workbook = script('dist/cli.js', saveWorkbook('.cache/bench/rows.xlsx', { sheets: { Rows: rows } }));
  compare(
    'a workbook of 100,000 rows',
    'the same as CSV',
    sideBySide(5, cli('rows.csv', rows.join('\n')), workbook),
    3,
  );
} else console.log('openpyxl is not installed, so workbooks are not measured.');

const random = seeded(4);
const target = (_, i) => {
  const start = random(50_000_000);
  return `chr${1 + random(22)}\t${start}\t${start + 50 + random(2000)}\tt${i}\t0\t+\n`;
};
const targets = Array.from({ length: M }, target).join('');
const asCsv = `Chromosome,Start,End,Name,Score,Strand\n${targets}`.replaceAll('\t', ',').replaceAll('\n', '\r\n');
const files = { BED: inputFile('targets.bed', targets), CSV: inputFile('targets.csv', asCsv) };
const PEERS = [
  ['bedtools', 'bedtools sort -i FILE | bedtools merge', 'BED', [], 0.7],
  ['bedops', 'sort-bed FILE | bedops --partition -', 'BED', disjoint, 0.8],
  ['bedops', 'sort-bed FILE | bedops --partition -', 'CSV', disjoint, 1],
];
for (const [program, pipeline, format, flags, goal] of PEERS) {
  const theirs = () => runProgram('sh', ['-c', pipeline.replace('FILE', files.BED)]);
  const title = `unsorted ${format} on 22 tracks${flags.length > 0 ? `, \`${flags.join(' ')}\`` : ''}`;
  if (optionalProgram(program))
    compare(
      title,
      `\`${pipeline.replace('|', '\\|')}\``,
      sideBySide(7, theirs, script('dist/cli.js', files[format], ...flags)),
      goal,
    );
  else console.log(`${program} is not installed, so it is not measured.`);
}
