import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { runInProcess } from '../support/in-process.mjs';
import { styled, typed, workbook } from '../support/xlsx.mjs';

// The test runner follows this module's own lazy import only if it is required.
const { sheetAsText } = createRequire(import.meta.url)('../../core/binary-files');

const HEADER = ['Name', 'Start', 'End'];
const DATA = [HEADER, ['a', 0, 2], ['b', 1, 5]];
const textOf = async (rows, settings) => (await sheetAsText(workbook({ A: rows }, settings))).text;
const run = (sheets, ...flags) => runInProcess(['a.xlsx', '--json', ...flags], workbook(sheets));

describe('the cells of a workbook', () => {
  it('are dates, times or numbers as their formats show them', async () => {
    for (const [format, value, text] of [
      ['hhmm', 0.25, '06:00'],
      ['yyyymmdd', 47909, '2031-03-02'],
      ['[h]:mm', 1.5, '36:00'],
      ['mm:ss', 0.0625, '01:30'],
      ['0.0 &quot;days&quot;', 2.5, '2.5'],
      ['[Red]0', 7, '7'],
      [14, 59, '1900-02-28'],
      [14, 61, '1900-03-01'],
      [22, 47909.75, '2031-03-02 18:00'],
      [31, 47909, '2031-03-02'],
      [10, 0.1 + 0.2, '0.3'],
    ])
      assert.equal(await textOf([[styled(1, value)]], { formats: [format] }), `${text}\n`, String(format));
  });

  it('count from 1904 under either spelling of true', async () => {
    for (const [value, day] of Object.entries({ 1: '2031-03-02', true: '2031-03-02', false: '2027-03-01' }))
      assert.equal(await textOf([[styled(1, 46447)]], { formats: [14], settings: `date1904="${value}"` }), `${day}\n`);
  });

  it('may be ISO dates and times, which no zone moves', async () => {
    const zone = process.env.TZ;
    process.env.TZ = 'Pacific/Auckland';
    const text = await textOf([['2031-03-02T06:30:00', '2031-03-02', '14:30:00.000'].map((each) => typed('d', each))]);
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
    assert.equal(text, '2031-03-02 06:30,2031-03-02,14:30\n');
  });

  it('hold the text of all their runs, without phonetic guides', async () => {
    const strings = ['<r><t>A &amp; </t></r><r><t>B_x0021_</t></r><rPh><t>guide</t></rPh>'];
    assert.equal(await textOf([[typed('s', 0), typed('b', 1), typed('str', 'x')]], { strings }), 'A & B!,true,x\n');
  });

  it('keep their midnights as a start beside an end with a time, and not beside another column’s', async () => {
    const formats = [14, 22];
    assert.match(
      await textOf([HEADER, ['a', styled(1, 47909), styled(2, 47909.5)]], { formats }),
      /02 00:00,2031-03-02 12:00/,
    );
    const booked = [
      [...HEADER, 'Booked'],
      ['a', styled(1, 47909), styled(1, 47911), styled(2, 47900.5)],
    ];
    assert.match(await textOf(booked, { formats }), /a,2031-03-02,2031-03-04,/);
  });

  it('are named if they hold an error or a formula with no value, and no option fills them in', async () => {
    for (const [row, message] of [
      [['c', 1, typed('e', '#N/A')], /4:\d+: warning: .*“#N\/A” for its end/],
      [['c', typed('e', '#DIV/0!'), 9], /4:\d+: warning: .*“#DIV\/0!” for its start/],
      [['c', 1, { xml: '><f>B4+1</f>' }], /4:\d+: warning: .*formula with no value/],
      [[typed('e', '#REF!'), 0, 2], /4:\d+: warning: .*“#REF!” is read as this row’s name/],
    ]) {
      const { stdout, stderr } = await run({ A: [...DATA, row] }, '--until', '99', '--since', '-9');
      assert.match(stderr, message);
      assert.equal(JSON.parse(stdout).size, 2);
    }
  });

  it('are counted in hidden rows too, with a note', async () => {
    const { stdout, stderr } = await run({ A: [...DATA, { hidden: ['c', 7, 9] }, { hidden: [] }] });
    assert.deepEqual(
      [JSON.parse(stdout).size, stderr],
      [3, 'a.xlsx: note: 1 hidden row is counted like the others.\n'],
    );
  });
});

describe('the sheets of a workbook', () => {
  it('a chart, and a sheet of notes, are passed over', async () => {
    const { stdout, stderr } = await run({
      Chart: null,
      Notes: [['Rota 2031-2032'], ['Ask', 'the office']],
      Data: DATA,
    });
    assert.equal(JSON.parse(stdout).size, 2);
    assert.match(stderr, /“Data” is read, since it is the first that has intervals/);
  });

  it('a first sheet with a fault in its rows is not', async () => {
    assert.equal((await run({ First: [HEADER, ['a', 5, 2]], Second: DATA })).status, 3);
  });

  it('only the one that is read counts against the limits', async () => {
    const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
    assert.equal((await run({ Data: DATA, Far: far })).status, 0);
    assert.match((await run({ Data: DATA, Far: far }, '--sheet', 'Far')).stderr, /row 1048576 and column XFD/);
  });
});
