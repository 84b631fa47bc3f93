import assert from 'node:assert/strict';
import { summaryOf } from '../../core/analysis/describe';
import { stepAt } from '../../core/analysis/steps/steps';
import { exportSvg } from '../../core/diagram/export-svg';
import { nameOf } from '../../core/formats/entries';
import { extensionOf } from '../../core/formats/read';
import { applyEdits } from '../../core/text/splice';
import { cases, example, familyIn, forSeeds } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';
import { analyse, read, rewrite } from '../support/product.mjs';
import { randomTable } from '../support/random-tables.mjs';

const codes = ({ findings }) => findings.filter(({ severity }) => severity !== 'hint').map(({ code }) => code);
const printed = (extension, text, options) => {
  const { reading, solution } = analyse(extension, text, options);
  if (!solution) return '';
  const { recipes } = summaryOf({ kind: 'family', reading, solution });
  const spelled = ({ from, to, fromName, toName, track }) =>
    `${track ? `${track}: ` : ''}${fromName ?? from}~${toName ?? to}`;
  return [...recipes.records()].map(spelled).join(' | ');
};

/** A file, its intervals as they are printed, the codes of its warnings and errors, and its options. */
const CASES = [
  // A day and a time.
  ['a.csv', 'Date,In,Out\n3 Mar 2031,22:00,06:00\n', '3 Mar 2031 22:00~4 Mar 2031 06:00'],
  ['a.csv', 'Date,In,Out\n1/2/2031,06:00,14:00\n1/2/2031,14:00,22:00\n', '06:00~14:00 | 14:00~22:00'],
  ['a.csv', 'Date,In,Out\n1/2/2031,06:00,14:00\n1/3/2031,14:00,22:00\n', '', 'question'],
  [
    'a.csv',
    'Subject,Start Date,Start Time,End Date,End Time,All Day Event\nx,3/14/2031,9:00 PM,3/15/2031,6:00 AM,False\ny,3/16/2031,,3/16/2031,,True\n',
    '3/14/2031 9:00 PM~3/15/2031 6:00 AM',
    'skipped-row',
  ],
  [
    'a.csv',
    'Startdatum;Startzeit;Enddatum;Endzeit\n14.03.2031;08:00;16.03.2031;07:00\n',
    '14.03.2031 08:00~16.03.2031 07:00',
  ],
  ['a.csv', 'Date,Time,Duration (min)\n2031-03-03,23:30,45\n', '2031-03-03 23:30~2031-03-04 00:15'],
  ['a.csv', 'Day,Period\nMon,09:00-10:00\nTue,09:00-10:00\n', 'Mon 09:00~Mon 10:00 | Tue 09:00~Tue 10:00'],
  ['a.csv', 'Start,End\nFri 22:00,Mon 06:00\n', 'Fri 22:00~Mon 06:00'],
  ['a.csv', 'jour;début;fin\nlundi;22h;6h\n', 'lundi 22h~mardi 6h'],
  [
    'a.csv',
    '2031-03-03,06:00,14:00\n2031-03-04,06:00,14:00\n',
    '2031-03-03 06:00~2031-03-03 14:00 | 2031-03-04 06:00~2031-03-04 14:00',
  ],
  [
    'a.csv',
    'Date,Day,Start,End\n2031-03-03,Mon,22:00,06:00\n2031-03-04,Tue,06:00,14:00\n',
    '2031-03-03 22:00~2031-03-04 06:00 | 2031-03-04 06:00~2031-03-04 14:00',
  ],
  ['a.csv', 'Date,Day,Start,End\n2031-03-03,Tue,22:00,06:00\n', '2031-03-03 22:00~2031-03-04 06:00', 'ignored-column'],
  ['a.csv', 'Date,Start,End\n2031-03-03,9:00,5:00\n', '2031-03-03 9:00~2031-03-04 5:00', 'number-or-time'],
  ['a.csv', 'date,in,out\n20310303,2230,615\n', '20310303 2230~20310304 615', '', { points: 'times' }],
  ['a.csv', 'Day,Start,End\nMon,9,17\nTue,22,6\n', 'Mon 9~Mon 17 | Tue 22~Wed 6', '', { points: 'times' }],
  ['a.csv', 'Start,End\n2300,15\n', '2300~015', '', { points: 'times' }],
  ['a.csv', 'Start,End\n2245,645\n', '', 'reversed-ends number-or-time'],
  ['a.csv', 'From,To\n20310101,20310331\n', '20310101~20310331', '', { points: 'numbers' }],
  [
    'a.csv',
    'a+b,c,d\n2031-03-03,22:00,06:00\n',
    '2031-03-03 22:00~2031-03-04 06:00',
    '',
    { columns: { start: 'a+b+c', end: 'd+a+b' } },
  ],
  [
    'a.csv',
    'Ward,Room,Start,End\nA,1,0,4\nA,2,0,4\n',
    'A / 1: 0~4 | A / 2: 0~4',
    '',
    { columns: { track: 'Ward+Room' } },
  ],
  ['a.csv', 'Train,Departure,Arrival\nx,08:00,09:30\n', '08:00~09:30'],

  ['a.csv', 'Track,Start,End\nMon,06:00,14:00\nTue,06:00,14:00\n', 'Mon: 06:00~14:00 | Tue: 06:00~14:00'],

  // Columns with no role.
  [
    'a.csv',
    'Start,End,Hired\n06:00,14:00,2020-01-05\n06:00,14:00,2021-01-05\n',
    '06:00~14:00 | 06:00~14:00',
    'ignored-column',
  ],
  [
    'a.csv',
    'Week,Day,Start,End\n1,Mon,06:00,14:00\n2,Tue,06:00,14:00\n',
    'Mon 06:00~Mon 14:00 | Tue 06:00~Tue 14:00',
    'ignored-column',
  ],
  ['a.csv', 'Days,Start,End\nMon-Fri,06:00,14:00\nSat,06:00,14:00\n', '06:00~14:00 | 06:00~14:00', 'ignored-column'],
  [
    'a.csv',
    'Room,Day,Start,End\nA,1,6,14\nA,2,6,14\n',
    'A: 6~14 | A: 6~14',
    'ignored-column',
    { columns: { track: 'Room' } },
  ],
  ['a.csv', 'Room,Day,Start,End\nA,1,6,14\nA,2,6,14\n', '6~14 | 6~14', '', { columns: { ignore: 'Day' } }],
  ['a.csv', 'Tag,Start,End,Hours\nred,06:00,14:00,8:00\nblue,06:00,15:00,9:00\n', '06:00~14:00 | 06:00~15:00'],
  ['a.csv', 'Clock In,Clock Out,Lunch Start,Lunch End\n08:00,17:00,12:00,13:00\n', '08:00~17:00', 'other-ends'],
  ['a.txt', 'Mon 09:00-17:00\nTue 09:00-17:00\n', '09:00~17:00 | 09:00~17:00', 'ignored-column'],

  // A cell is a cell, and a title is matched whole.
  ['a.csv', 'Start,End,Track\n0,4,Room #1\n4,8,a // b\n', 'Room #1: 0~4 | a // b: 4~8'],
  ['a.csv', 'Track,Start,End\nA,0,4  # 2 copies\nA,1,5 # a note, with a comma\n', 'A: 0~4 | A: 1~5'],
  ['a.csv', 'Start,End,Track\n0,4,A  # 2 copies\n', 'A: 0~4'],
  [
    'a.csv',
    'No,Start,End,Staff\n1,0,4,7\nStart of week two,,,to be confirmed\nNo,Start,End,Staff\n2,4,8,9\n',
    '0~4 | 4~8',
    'skipped-row',
  ],
  ['a.csv', "Start,Patient's duration (min)\n09:00,30\n", '09:00~09:30', 'guess'],
  ['a.csv', 'Start,Hours worked\n09:00,2\n', '09:00~11:00', 'guess'],
  ['a.csv', 'From,To (incl. VAT)\n0,100\n', '0~100', 'unclear-title'],
  ['a.csv', 'Start (UTC),End (hh:mm)\n09:00,10:00\n', '09:00~10:00'],
  ['a.csv', 'Start,End\n1,NA\n2,5\n', '2~5', 'skipped-row'],

  // Points at the limits.
  [
    'a.csv',
    'start,end\n0001-01-01T00:00:00.25,9999-12-31T23:59:59.997\n',
    '0001-01-01T00:00:00.25~9999-12-31T23:59:59.997',
  ],
  [
    'a.csv',
    'start,end\n2031-03-03 10:00:00.123456789,2031-03-03 10:00:01\n',
    '2031-03-03 10:00:00.123456789~2031-03-03 10:00:01',
  ],
  [
    'a.csv',
    'start,end\n2031-03-03 10:00:00.123456789,2031-03-03 10:00:01\n2031-03-03 10:00:00.123456788,2031-03-03 10:00:02\n',
    undefined,
    'unreadable',
  ],
  [
    'a.csv',
    'start,end\n2031-03-01T10:00-03:30,2031-03-01T15:00+01:00\n',
    '2031-03-01T10:00-03:30~2031-03-01T15:00+01:00',
  ],
  ['a.txt', 'Range Name\n9-10 a\n3-8 b\n', '9~10 | 3~8'],
  ['a.txt', '1-3,7-9; 12..14\n', '1~3 | 7~9 | 12~14'],

  // JSON.
  ['a.txt', '```json\n[{"start":1,"end":5}]\n```\n', '1~5'],
  [
    'a.json',
    '[{"track":"K\\u00fcche","start":"2031\\/03\\/01","end":"2031/03/02"},{"track":"Küche","start":"2031/03/01","end":"2031/03/03"}]',
    'Küche: 2031/03/01~2031/03/02 | Küche: 2031/03/01~2031/03/03',
  ],
  ['a.json', '[{"date":"2031-03-03","time":{"from":"22:00","to":"06:00"}}]', '2031-03-03 22:00~2031-03-04 06:00'],
  ['a.json', '[{"start":1,"end":5},{"start":2,"end":null},{"start":3}]', '1~5', 'skipped-row'],
  ['a.json', '{"start":{"0":1,"1":2},"end":{"0":5,"1":6},"chrom":"7"}', '7: 1~5 | 7: 2~6'],
  ['a.json', '{"start":[1,2,3],"end":[5,6]}', '1~5 | 2~6', 'unreadable'],
  ['a.json', '{"a":{"start":1,"end":5},"b":{"start":2,"end":6}}', '1~5 | 2~6'],

  // Presets, and what is refused by name.
  ['a.bed', '1\t0\t1\n', '1: 0~1'],
  ['a.csv', 'Name,Start,End,Strand,Chr\na,10,20,+,1\nb,15,25,-,2\n', '1: 10~20 | 2: 15~25'],
  ['a.csv', 'Gene,Start,End,Strand,Note\na,10,20,+,x\nb,15,25,-,y\n', '10~20 | 15~25'],
  ['a.interval_list', '1\t0\t5\t+\tx\n', '1: 0~6', 'out-of-bounds'],
  ['a.txt', '##gff-version 3\nc\t.\tgene\t5\t9\t.\t+\t.\tID=a\n##FASTA\n>c\nACGT\n', 'c: 5~10'],
  ['a.txt', 'c\tx\texon\t5\t9\t.\t-\t.\tgene_id "a"; transcript_id "a.1";\n', 'c: 5~10'],
  ['a.txt', 'GeneID\tChr\tStart\tEnd\tStrand\na\t1\t5\t9\t+\n', '1: 5~10'],
  ['a.vtt', 'WEBVTT\n\n00:02.000 --> 00:05.000\nHello\n', '', 'other-kind'],
  ['a.txt', 'BEGIN:VCALENDAR\nEND:VCALENDAR\n', '', 'other-kind'],
];

describe('tables', () => {
  for (const [name, text, family, expected = '', options] of CASES) {
    it(`${name}: ${JSON.stringify(text)}${options ? ` with ${JSON.stringify(options)}` : ''}`, () => {
      const reading = read(extensionOf(name), text, options);
      assert.equal(codes(reading).join(' '), expected, reading.findings[0]?.message);
      if (family !== undefined) assert.equal(printed(extensionOf(name), text, options), family);
    });
  }

  it('every doubt can be settled by an option that it offers', () => {
    const doubts = CASES.flatMap(([name, text, , , options]) =>
      read(extensionOf(name), text, options)
        .findings.filter(({ isDoubt }) => isDoubt)
        .map((doubt) => ({ name, text, options, doubt })),
    );
    assert.ok(doubts.length > 10);
    for (const { name, text, options, doubt } of doubts) {
      assert.ok(doubt.fixes?.length > 0 || doubt.severity === 'hint', doubt.message);
      for (const fix of doubt.fixes ?? []) {
        const { findings } = read(extensionOf(name), text, { ...options, ...fix.options });
        assert.ok(!findings.some(({ message }) => message === doubt.message), `${fix.title} in ${text}`);
      }
    }
  });

  it('a column counts as a whole, not by its first rows', () => {
    const late = (title, first, last) =>
      `Start,End,${title}\n${`06:00,14:00,${first}\n`.repeat(3000)}06:00,14:00,${last}\n`;
    assert.equal(read('csv', late('Date', '2031-03-03', '2031-03-04')).axis.kind, 'timestamp');
    assert.deepEqual(codes(read('csv', late('Day', '1', '2'))), ['ignored-column']);
    assert.deepEqual(codes(read('csv', `${late('x', '', 'Mon')}06:00,14:00,Tue\n`)), ['ignored-column']);
  });

  it('keeps the spelling of a decimal that has more digits than a double', async () => {
    const { stdout } = await runInProcess(['a.csv'], 'start,end\n0.10000000000000001,1.4142135623730951\n');
    assert.match(stdout, /family: \[0\.10000000000000001\.\.1\.4142135623730951\)/);
  });

  it('decodes the names of JSON', () => assert.equal(nameOf(read('json', '[[1,2,"a\\"\\u00e9"]]'), 0), 'a"é'));

  it('draws and replays a week', () => {
    const analysis = analyse(
      'csv',
      'Day,Start,End\nMon,06:00,14:00\nMon,06:00,18:00\nMon,10:00,20:00\nMon,12:00,20:00\nSun,22:00,06:00\n',
    );
    assert.match(exportSvg(analysis, 'week'), />Wed</);
    assert.equal(stepAt(analysis.reading, { track: 0, index: 1 }).reductions, 1);
    assert.match(exportSvg(analyse('csv', example('ward-week.csv')), 'week'), />2031<[^]*>5 Mar</);
  });
});

describe('a random table, with hostile text in its other cells', () => {
  const isDoubted = ({ findings }) => findings.some(({ severity }) => severity === 'warning' || severity === 'error');
  const sorted = (family) => family.map(String).sort();

  it('is read as its family, or has a warning; and few have one', () => {
    let warned = 0;
    forSeeds(6000, (random) => {
      const { text, family, options } = randomTable(random);
      // This title names the day only in part, and so is always a guess.
      const reading = read('csv', text.replace('shift_date', 'date'), options);
      if (isDoubted(reading)) warned++;
      else
        assert.deepEqual(
          familyIn(reading),
          family,
          `${JSON.stringify(text)} gives ${JSON.stringify(familyIn(reading))}`,
        );
    });
    assert.ok(warned < cases(6000) / 10, `${warned} warned`);
  });

  it('prints, mirrors, prunes and moves an end in its own columns', () =>
    forSeeds(1200, (random) => {
      const { text, family, options, step } = randomTable(random);
      const analysis = analyse('csv', text, options);
      if (isDoubted(analysis.reading)) return;
      const after = (before, request) => {
        const { edits, refused } = rewrite('csv', before, request, options);
        return applyEdits(before, edits ?? assert.fail(`${request.kind} of ${JSON.stringify(before)}: ${refused}`));
      };
      const { generators } = summaryOf(analysis);
      const expected = Array.from({ length: generators.count }, (_, i) => generators.record(i));
      const lengths = (list) => sorted(list.map(([from, to, track]) => [to - from, track]));
      for (const result of [[...generators.file()].join(''), after(text, { kind: 'replaceByGenerators' })]) {
        const found = familyIn(read('csv', result, options));
        assert.deepEqual(sorted(found), sorted(expected.map(({ from, to, track }) => [from, to, track])), result);
      }
      const mirrored = after(text, { kind: 'mirror' });
      if (!analysis.reading.problem.circle)
        assert.deepEqual(lengths(familyIn(read('csv', mirrored, options))), lengths(family));
      assert.deepEqual(familyIn(read('csv', after(mirrored, { kind: 'mirror' }), options)), family, mirrored);
      const value = family[0][1] + step;
      assert.equal(
        familyIn(read('csv', after(text, { kind: 'moveEnd', entry: 0, end: 'to', value }), options))[0][1],
        value,
      );
    }));
});
