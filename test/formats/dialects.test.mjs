import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { extensionOf } from '../../core/formats/read';
import { Notation } from '../../core/axis/notation';
import { locator } from '../../core/text/lines';
import { applyEdits } from '../../core/text/splice';
import { familyIn } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';
import { read, rewrite } from '../support/product.mjs';

const numbers = (reading) =>
  familyIn(reading)
    .map(([from, to, track]) => `${track ? `${track}:` : ''}${from}~${to}`)
    .join(' ');
const flags = ({ text, findings }) =>
  findings
    .filter(({ severity }) => severity === 'error' || severity === 'warning')
    .map(({ severity, start, message }) => `${severity} ${locator(text)(start).line}: ${message}`)
    .join('\n');

const h = (hours) => hours * 3600;
const day = (iso) => Date.parse(iso) / 86_400_000;
const days = (first, next) => `${day(first)}~${day(next)}`;
const seconds = (first, last) => `${Date.parse(first) / 1000}~${Date.parse(last) / 1000}`;
const MARCH = days('2031-03-01', '2031-03-15');

/** A file's name, its text, what it means, and the one message that it must get, if any. */
const CASES = [
  ['a.bed', 'browser position chr1:1-9\ntrack name="x y"\n# c\n1\t0\t5\tfirst one\n2\t3\t9\t.\n', '1:0~5 2:3~9'],
  ['a.bedGraph', 'chr1 0 5 0.25\nchr1 5 9 -1\n', 'chr1:0~5 chr1:5~9'],
  ['a.narrowPeak', 'chrX\t1e+05\t200000\t.\t0\t.\t5.1\t-1\t-1\t50\n', 'chrX:100000~200000'],
  ['a.intervals', 'chr1 100 200\nchr2 150 300\nchr3 100 300\n', 'chr1:100~200 chr2:150~300 chr3:100~300'],
  ['a.txt', 'NC_000001.11\t5\t9\nNC_000002.12\t5\t9\n', 'NC_000001.11:5~9 NC_000002.12:5~9'],
  ['a.csv', 'chr2L,5,9\nchr3R,5,9\n', 'chr2L:5~9 chr3R:5~9'],
  ['a.bed', 'chr1\t1\t9\nchr1\t4\t4\n', 'chr1:1~9', /^warning 2: .*empty/],
  ['a.bed', 'chr1\t1\t9\nchr1\t-4\t4\n', 'chr1:1~9', /^error 2: .*not a position/],
  ['a.bed', 'chr1\t1\t9\nchr1\t8\n', 'chr1:1~9', /^error 2: A row begins with a track/],
  ['a.intervals', '@HD\tVN:1.6\n@SQ\tSN:7\tLN:90\n7\t1\t10\t-\tx\n', '7:1~11'],
  ['a.interval_list', '@SQ\tSN:7\tLN:90\n7\t1\t10\t+\tx\n7\t5\t4\t+\ty\n', '7:1~11', /^warning 3: .*empty/],
  ['a.interval_list', '@SQ\tSN:7\tLN:9\n7\t1\t10\t+\tx\n', '7:1~11', /^warning 2: .*past the end/],
  ['a.list', 'GENE1 chr1:5-9\nchr2:1e+03-2e+03:+\nHLA-A*01:01:1-5\tx\n', 'chr1:5~10 chr2:1000~2001 HLA-A*01:01:1~6'],
  ['a.intervals', 'chr1:5-9\nHLA-C*07:02:01:03\n', 'chr1:5~10', /^warning 2: .*whole track/],
  ['a.intervals', 'Morning:5-13\nEvening:13-21\n', 'Morning:5~14 Evening:13~22', /^warning 1: .*read as a track/],
  ['a.tsv', 'Scaffold\tBegin\tLength\ns1\t5\t4\ns2\t5\t1\n', 's1:5~9 s2:5~6'],
  ['a.csv', 'start,end,width\n1,10,10\n4,5,2\n', '1~11 4~6'],
  ['a.csv', 'start,end,team size\n1,10,7\n4,5,2\n', '1~10 4~5'],
  ['a.txt', '  begin stop\nx     1    4\ny     2    9\n', '1~4 2~9'],
  [
    'a.txt',
    '+----+-------+-----+\n| id | start | end |\n+----+-------+-----+\n|  1 |     2 |   7 |\n+----+-------+-----+\n1 row in set (0.00 sec)\n',
    '2~7',
  ],
  ['a.txt', '2\n1 5\n3 9\n', '1~5 3~9'],
  ['a.csv', 'txStart,txEnd,cdsStart,cdsEnd\n1,9,2,8\n', '', /^error 1: More than one pair/],
  ['a.csv', 'who,p,q,r\nx,1,5,9\ny,2,6,9\n', '', /^error 1: No title says/],
  ['a.csv', 'room,start,end\nA,1,5\nA,3,9\nB,1,9\n', '1~5 3~9 1~9'],
  ['a.json', '{"data": [{"from": 1, "to": 5, "chrom": "c"}]}', 'c:1~5'],
  ['a.py', 'spans = [(1, 5), (2, 9),]\n', '1~5 2~9'],
  ['a.txt', "[Interval(1, 5, 'x'), range(2, 9)]", '1~5 2~9'],
  ['a.json', '[[1, 5], [2, 9, 11]]', '1~5', /^error 1: This has 3 values/],
  [
    'a.intervals',
    'Opening: 07:00-13:00\nLunch 12pm – 1:30 p.m.\nnoon to midnight',
    `${h(7)}~${h(13)} ${h(12)}~${h(13.5)} ${h(12)}~${h(24)}`,
  ],
  [
    'a.intervals',
    'Night 22:00-06:00\nLate 14:00-24:00\nLong 20:00-25:30',
    `${h(22)}~${h(6)} ${h(14)}~0 ${h(20)}~${h(1.5)}`,
  ],
  ['a.csv', 'Shift,Start,Duration (min)\nx,6:30:15,90\n', `${h(6.5) + 15}~${h(8) + 15}`],
  ['a.csv', 'Who,Clock in,Clock out\nx,9h,17h30\n', `${h(9)}~${h(17.5)}`],
  ['a.intervals', '9:00-5pm', '', /^error 1: Write am or pm after both/],
  ['a.intervals', '9:00-10:61', '', /^error 1: There is no such time/],
  ['a.csv', 'Day,Start,End\nMon,9:00,12:00\nTue,9:00,17:00\n', `${h(9)}~${h(12)} ${h(33)}~${h(41)}`],
  ...[
    '2031-03-01,2031-03-14',
    '01.03.2031,14.03.2031',
    '3/1/31,3/14/31',
    '1-Mar-2031,14-Mar-2031',
    '"March 1st, 2031","Fri, March 14th, 2031"',
  ].map((row) => ['a.csv', `Start,End\n${row}\n`, MARCH]),
  ['a.intervals', '[2031-03-01, 2031-03-15)', MARCH],
  ['a.intervals', '@ends open\n2031-03-01 to 2031-03-15', MARCH],
  ['a.csv', 'From,To\n2032-01,2032-02\n', days('2032-01-01', '2032-03-01')],
  ['a.csv', 'Start,End\n1/2/2031,3/4/2031\n', '', /^error 2: .*the day or the month first/],
  ['a.csv', 'Start,End\n2031-03-01,2031-03-14\n1,5\n', MARCH, /^error 3: .*plain numbers/],
  [
    'a.csv',
    'Start,End\n2031-03-01T10:00+02:00,2031-03-01T09:00:30Z\n',
    seconds('2031-03-01T08:00Z', '2031-03-01T09:00:30Z'),
  ],
  ['a.csv', 'Start,End\n3/14/2031 9:00 PM,3/15/2031 6:00 AM\n', seconds('2031-03-14T21:00Z', '2031-03-15T06:00Z')],
  ['a.csv', 'Start,End\n2031-03-01T10:00Z,2031-03-01T11:00\n', '', /^error 2: .*zone/],

  // Which column tells tracks apart.
  ['a.tsv', 'gene\tlocation\tstart\tend\na\tchr1\t1\t5\nb\tchr2\t1\t5\n', 'chr1:1~5 chr2:1~5', /is a guess/],
  ['a.csv', 'name,start,end\nNC_000001.11,1,5\nNC_000002.12,1,5\n', 'NC_000001.11:1~5 NC_000002.12:1~5', /is a guess/],
  [
    'a.json',
    '[{"ref": "chr1", "start": 1, "end": 5}, {"ref": "chr2", "start": 1, "end": 5}]',
    'chr1:1~5 chr2:1~5',
    /is a guess/,
  ],
  ['a.json', '[[1, 5, "chr1"], [1, 5, "chr2"]]', 'chr1:1~5 chr2:1~5'],
  ['a.csv', 'Chromosom,Start,Ende\n1,1,5\n2,1,5\n', '1:1~5 2:1~5'],
  ['a.csv', 'seq_name,start,end\np,1,5\nq,1,5\n', 'p:1~5 q:1~5', /is a guess/],
  ['a.csv', 'seq,start,end\n1,1,5\n1,2,6\n2,1,5\n', '1:1~5 1:2~6 2:1~5', /is a guess/],
  ['a.csv', 'Seq No,Task,Start,End\n1,a,0,5\n2,b,0,3\n', '0~5 0~3'],
  ['a.json', '[{"seq": 1, "start": 0, "end": 5}, {"seq": 2, "start": 0, "end": 3}]', '0~5 0~3'],
  ['a.csv', 'primer,start,end,sequence\na,0,8,ACGTTGCA\nb,4,12,TGCAAGGT\n', '0~8 4~12'],
  ['a.csv', 'name,start,end,contig length\na,0,5,900\nb,0,3,800\n', '0~5 0~3'],
  ['a.csv', 'Seq,Start,End\n1.0,0,5\n2.0,0,3\n', '0~5 0~3'],
  ['a.csv', 'where,start,end\nchr1,1,5\npUC19,1,5\nphiX,1,5\n', '1~5 1~5 1~5', /^warning 1: .*chromosomes/],
  ['a.csv', 'arm,start,end\n2L,1,50000\n2R,1,50000\n', '1~50000 1~50000', /^warning 1: .*chromosomes/],
  ['a.txt', 'I 1 5\nII 1 5\n', '1~5 1~5', /^warning 1: .*BED[^\n]*$/],
  ['a.txt', 'Pf_01\t1\t50000\nPf_02\t1\t50000\n', '1~50000 1~50000', /^warning 1: .*BED[^\n]*$/],
  ['a.txt', 'intro\t0\t5\nverse\t5\t9\n', '0~5 5~9'],
  ['a.txt', '0.5\t1.5\tintro\n1.5\t3\tverse\n', '0.5~1.5 1.5~3'],
  ['a.bedpe', 'chr1\t1\t5\tchr5\t7\t9\tx\n', 'chr1:1~5', /^warning 1: .*second interval/],

  // Columns that put the times of the rows apart.
  ...[
    ['a.csv', 'Who,Tag,Von,Bis\na,erster,9:00,17:00\nb,zweiter,9:00,17:00\n'],
    ['a.csv', 'Who,Day,Start,End\na,1,9:00,17:00\nb,2,9:00,17:00\n'],
    ['a.csv', 'Who,Start,End,Time zone\na,9:00,17:00,UTC\nb,9:00,17:00,EST\n'],
    ['a.json', '[{"day": 1, "from": "9:00", "to": "17:00"}, {"day": 2, "from": "9:00", "to": "17:00"}]'],
  ].map((file) => [...file, `${h(9)}~${h(17)} ${h(9)}~${h(17)}`, /^warning 1: The (days|zones) in[^\n]*$/]),

  ['a.csv', 'Who,Day,Start,End\na,Mon,9,17\nb,Tue,9,17\n', '9~17 9~17', /^warning 1: The days in/],

  // Data that must not go missing without a word.
  ['a.txt', '1-5 March\n2-7 April\n', '', /^\w+ 1: /],
  ['a.txt', '1-5,first,x\n2-7,second,y\n', '', /^\w+ 1: /],
  ['a.txt', 'pages 1-5, 7-9\n', '7~9', /^warning 1: .*“1-5” is read as part of a name/],
  ['a.txt', '"pages 1-5", 7-9\nFY 2030-31: 1-5\nFY 2031-32,3,8\n', '7~9 1~5 3~8'],
  ['a.json', '{"start": 0, "end": 99, "items": [{"start": 1, "end": 5}]}', '0~99', /^warning 1: .*“items”/],
  ['a.json', '[{"start": 0, "end": 9, "tags": ["a"], "by": [{"id": 1}]}]', '0~9'],
  ['a.json', '[{"chrom": "1", "spans": [[1, 5]]}, {"chrom": "2", "spans": [[1, 5]]}]', '1:1~5 2:1~5'],
  ['a.json', '[{"on": "chr1", "spans": [[1, 5]]}, {"on": "chr2", "spans": [[1, 5]]}]', 'chr1:1~5 chr2:1~5'],
  ['a.json', '[{"room": "A", "at": [[1, 5]]},\n{"room": "B", "at": [[1, 5]]}]', '1~5 1~5', /^warning 2: .*together/],
  ['a.py', 'a = [(1, 5)]\nb = [(2, 6)]', '1~5 2~6', /^warning 2: .*together/],
  ['a.json', '[[[1, 5], [2, 6]],\n[[1, 5]]]', '1~5 2~6 1~5', /^warning 2: .*together/],
  [
    'a.csv',
    'Start,End,Second start,Second end\n9:00,12:00,13:00,17:00\n',
    `${h(9)}~${h(12)}`,
    /^warning 1: .*other columns could be meant/,
  ],
  ['a.csv', 'chrom,start,end,thickStart,thickEnd\nchr1,1,9,2,8\n', 'chr1:1~9'],
  ['a.csv', 'Start,AM/PM,End,AM/PM\n9:00,AM,11:00,PM\n', `${h(9)}~${h(11)}`, /^warning 1: .*same cell/],
  ['a.json', '[{"left": 1, "right": 5, "closed": "both"}]', '1~5', /^warning 1: .*which ends/],
  ['a.csv', 'Start,Duration (mm:ss)\n9:00:00,03:20\n', '', /^error 1: .*0:03:20/],
  ['a.csv', 'Start (mm:ss),Duration (mm:ss)\n9:00,03:20\n', `${h(9)}~${h(12) + 1200}`],

  // What the titles say about the ends.
  ['a.csv', 'Start (excl.),End (incl.)\n1,3\n2,7\n4,9\n', '2~4 3~8 5~10'],
  ['a.json', '[{"startExclusive": 1, "end_inclusive": 3}]', '2~4'],
  ['a.csv', 'From (excl. tax),To (excl. tax)\n1,3\n', '1~3'],
  ...['Duration (months)', 'duration_years', 'Length (working days)', 'Dauer (Quartale)'].map((title) => [
    'a.csv',
    `Start,${title}\n2031-03-01,3\n`,
    '',
    /^error 1: .*fixed length/,
  ]),
  ['a.csv', 'Start,Duration (wks)\n2031-03-01,2\n', MARCH],
  ['a.csv', 'Start,Duration (ms)\n9:00:00,500\n', `${h(9)}~${h(9) + 0.5}`],
  ['a.csv', 'Start (s),Duration (ms)\n1,300\n', '', /^error 1: .*different units/],
  ['a.csv', 'Start (kb),Length (bp)\n1,300\n', '', /^error 1: .*different units/],
  ['a.csv', 'Start (min),End (h)\n1,3\n', '1~3', /^warning 1: .*different units/],
  ['a.csv', 'Min (h),Max (hours)\n1,3\n', '1~3'],

  // Ends that are likely meant otherwise.
  ['a.csv', 'From,To\n20310101,20310331\n', '20310101~20310331', /^warning 2: .*looks like a date/],
  ['a.json', '[[203101, 203103], [203104, 203112]]', '203101~203103 203104~203112', /^warning 1: .*like a month/],
  ['a.intervals', '[20310101..20310401)', '20310101~20310401'],
  ['a.csv', 'In,Out\n0630,1400\n', '630~1400', /^warning 2: .*looks like a time/],
  ['a.intervals', '0001 0010\n0005 0020\n', '1~10 5~20'],
  ['a.csv', 'Start,End\n9:00,5:00\n9:00,12:00\n', `${h(9)}~${h(5)} ${h(9)}~${h(12)}`, /^warning 2: .*afternoon/],
  [
    'a.intervals',
    '06:00-13:59\n14:00-21:59\n06:00-21:59\n',
    `${h(6)}~${h(14) - 60} ${h(14)}~${h(22) - 60} ${h(6)}~${h(22) - 60}`,
    /^warning 1: .*gap before line 2/,
  ],
  [
    'a.intervals',
    '08:00-16:00\n16:00-23:59\n00:00-08:00\n16:00-08:00\n',
    `${h(8)}~${h(16)} ${h(16)}~${h(24) - 60} 0~${h(8)} ${h(16)}~${h(8)}`,
    /^warning 2: .*gap before line 3/,
  ],
];

describe('the files that people have', () => {
  for (const [name, text, family, flag = /^$/] of CASES) {
    it(`${name}: ${JSON.stringify(text)}`, () => {
      const reading = read(extensionOf(name), text);
      assert.equal(numbers(reading), family, flags(reading));
      assert.match(flags(reading), flag);
    });
  }

  it('each fix that is offered settles the message that offers it', () => {
    let tried = 0;
    for (const [name, text] of CASES) {
      for (const { start, message, fixes = [] } of read(extensionOf(name), text).findings) {
        for (const { title } of fixes) {
          const { edits, options } = rewrite(extensionOf(name), text, { kind: 'fix', start, title });
          const after = read(extensionOf(name), applyEdits(text, edits), options);
          assert.deepEqual(
            [title, after.counts.error, after.findings.filter((each) => each.message === message)],
            [
              title,
              read(extensionOf(name), text).findings.filter(
                (each) => each.severity === 'error' && each.message !== message,
              ).length,
              [],
            ],
          );
          tried++;
        }
      }
    }
    assert.ok(tried > 20, `only ${tried} fixes`);
  });

  it('each flag that the command line advises makes the file readable', async () => {
    for (const [name, text] of CASES.filter(([, , , flag]) => /pair|title|month first/.test(flag))) {
      const advice = [...(await runInProcess([name], text)).stderr.matchAll(/(--\w+) (\S+)/g)];
      assert.ok(advice.length > 1, text);
      for (const [, flag, value] of advice) assert.equal((await runInProcess([name, flag, value], text)).status, 0);
    }
  });

  it('asks about right ends where periods just fail to meet, and the answer closes the gap', async () => {
    const size = async (text, ...flags) => {
      const { stdout, stderr } = await runInProcess(['a.csv', '--json', ...flags], text);
      return [JSON.parse(stdout).size, /gap before line 3/.test(stderr)];
    };
    const periods = (a, b, c, d) => `First,Last\n${a},${b}\n${c},${d}\n${a},${d}\n`;
    const quarters = (first, last) =>
      periods(`2031-01-01${first}`, `2031-03-31${last}`, `2031-04-01${first}`, `2031-06-30${last}`);
    for (const text of [periods(2010, 2014, 2015, 2019), quarters(' 00:00:00', ' 23:59:59')]) {
      assert.deepEqual(await size(text), [3, true]);
      assert.deepEqual(await size(text, '--ends', 'closed'), [2, false]);
      assert.deepEqual(await size(text, '--ends', 'open'), [3, false]);
    }
    assert.deepEqual(await size(quarters(' 00:00', ' 00:00')), [3, true]);
    assert.deepEqual(await size(quarters('', '')), [2, false]);
    // No row spans the gap; or other rows meet exactly, as half-open ones do.
    assert.deepEqual(await size('First,Last\n1,7\n8,14\n'), [2, false]);
    assert.deepEqual(await size(`${periods(1, 7, 8, 14)}14,20\n`), [4, false]);
  });

  it('reads numbers that look like times as times once asked, those past midnight too', () => {
    const text = 'Early 0600-1400\nNight 2200-0600\n';
    const { start } = read('intervals', text).findings.find(({ isDoubt }) => isDoubt);
    const fixed = applyEdits(text, rewrite('intervals', text, { kind: 'fix', start }).edits);
    assert.deepEqual([start, fixed], [6, `@points times\n${text}`]);
    assert.equal(numbers(read('intervals', fixed)), `${h(6)}~${h(14)} ${h(22)}~${h(6)}`);
  });

  it('edits a table whose rows are numbered in a column that could be one of tracks', () => {
    const text = 'Task,Seq,Start,End\na,1,0,8\nb,2,0,7\nc,3,1,6\nd,4,1,5\ne,5,3,9\nf,6,2,9\n';
    const { edits, refused } = rewrite('csv', text, { kind: 'replaceByGenerators' });
    assert.match(refused ?? applyEdits(text, edits), /^g\d,,\d,\d$/m);
  });

  it('takes the track that stands before the chosen ends', () => {
    const text = 'chrom1,start1,end1,chrom2,start2,end2\nchr1,1,5,chr2,7,9\n';
    assert.equal(numbers(read('csv', text, { columns: { start: 'start2', end: 'end2' } })), 'chr2:7~9');
  });

  it('says how a file was read, and spells results as it does', () => {
    const { readAs, problem } = read('csv', 'shift,in,out\nN,10:00 PM,6:00 AM\n');
    assert.equal(readAs, 'table, ends in `in` and `out`, clock times on a 24-hour circle, right ends left out');
    assert.equal(new Notation(problem).interval(h(13), h(25)), '[1:00 PM..1:00 AM)');
    assert.equal(read('bed', '1 0 5\n2 0 5\n').readAs, 'BED, 2 tracks, 0-based, right ends left out');
  });

  it('takes weights in times and in dates', async () => {
    for (const text of ['@weight 12:00-13:00 = 3\n09:00-17:00\n', '@weight 2031-03-05 = 3\n2031-03-01..2031-03-09\n'])
      assert.equal(JSON.parse((await runInProcess(['a.intervals', '--json'], text)).stdout).size, 3);
  });

  it('fails on the command line where no line is an interval', async () => {
    const { status, stderr } = await runInProcess(['a.txt'], 'Some words\nand more\n');
    assert.deepEqual([status, /No interval could be read/.test(stderr)], [3, true]);
  });
});

describe('a file as Windows and spreadsheets save it', () => {
  const SAVED = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16 the other way round, unmarked': (text) => Buffer.from(text, 'utf16le').swap16(),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
    'two gzip members, as bgzip writes': (text) => Buffer.concat([gzipSync(text.slice(0, 9)), gzipSync(text.slice(9))]),
    semicolons: (text, name) => (name.endsWith('csv') ? text.replaceAll(',', ';') : text),
    'a title row': (text, name) => (name.endsWith('csv') ? `Plan für May,,\n,,\n${text}` : text),
  };
  const SAMPLES = {
    'a.bed': 'chr1\t1\t5\tcafé\nchr2\t1\t5\tb\n',
    'a.interval_list': '@HD\tVN:1.6\nchr1\t1\t5\t+\tcafé\n',
    'a.intervals': 'café\tchr1:1-5\n',
    'rota.csv': 'Name,Start,End\ncafé,22:00,06:00\n',
    'plan.csv': 'Name,Start,End\ncafé,01.03.2031,14.03.2031\n',
    'a.json': '[{"name": "café", "start": 1, "end": 5}]\n',
    'a.cells': '!café\n.OO\nOO.\n',
  };
  for (const [way, save] of Object.entries(SAVED)) {
    it(`reads the same with ${way}`, async () => {
      for (const [name, text] of Object.entries(SAMPLES)) {
        const json = async (content) =>
          (await runInProcess([name, '--json'], content)).stdout.replace(/"line":\d+/g, '');
        assert.match(await json(text), /café|rectangles/);
        assert.equal(await json(save(text, name)), await json(text));
      }
    });
  }

  it('reads a picture in each of its forms', async () => {
    const cover = async (name, content) =>
      JSON.parse((await runInProcess([name, '--json'], content)).stdout).rectangles;
    const FORMS = [
      '110\n011\n',
      '1 1 0\n0 1 1\n',
      '**.\n.**\n',
      'P1 3 2\n1100\n11',
      Buffer.from('P4 3 2\n\xc0\x60', 'latin1'),
    ];
    for (const form of FORMS) assert.deepEqual(await cover('a.txt', form), await cover('a.polyomino', '##.\n.##\n'));
  });
});
