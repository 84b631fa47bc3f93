import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { findProgram } from '../../scripts/vscode/system-packages.mjs';
import { cli, useScratch } from '../support/cli.mjs';
import { hasOpenpyxl, ROTA, saveWorkbook } from '../support/workbook.mjs';

describe('workbooks', () => {
  const file = useScratch();
  before(function () {
    if (!hasOpenpyxl()) this.skip();
  });
  const asCsv = (path, ...flags) =>
    cli([path, '--print', 'irredundant', ...flags], { env: { ...process.env, TZ: 'Pacific/Auckland' } });
  const CSV =
    'Shift,Date,Start,End\n"Early, ""A"" ward",2031-02-03,06:00,14:00\nLate,2031-02-03,14:00,22:00\nNight,2031-02-04,22:00,00:00\n';

  for (const is1904 of [false, true]) {
    it(`a rota in the ${is1904 ? 1904 : 1900} system has ISO dates, its merged day in each row, and the sheet’s row numbers`, () => {
      const path = saveWorkbook(file('rota.xlsx'), { ...ROTA, is1904 });
      assert.deepEqual(asCsv(path), { status: 0, stdout: CSV, stderr: '' });
      assert.deepEqual(
        JSON.parse(cli([path, '--json', '--recipes']).stdout).recipes.map(({ line }) => line),
        [3, 4, 5],
      );
    });
  }

  it('[h]:mm is a length, and midnight stays a time among others', () => {
    const rows = [
      ['Start', 'Duration'],
      [
        ['stamp', '2031-03-03T00:00'],
        ['hours', 30.5],
      ],
      [
        ['stamp', '2031-03-09T06:15'],
        ['hours', 2],
      ],
    ];
    assert.equal(
      asCsv(saveWorkbook(file('long.xlsx'), { sheets: { A: rows } })).stdout,
      'Start,Duration\n2031-03-03 00:00,30:30\n2031-03-09 06:15,02:00\n',
    );
  });

  it('LibreOffice’s copy reads the same, and a formula gives its stored value [slow]', function () {
    const office = findProgram('soffice') ?? this.skip();
    const resaved = (name, described) => {
      const options = [
        '--headless',
        `-env:UserInstallation=file://${file('office')}`,
        '--convert-to',
        'xlsx',
        '--outdir',
        file('saved'),
      ];
      execFileSync(office, [...options, saveWorkbook(file(name), described)], { stdio: 'ignore' });
      return asCsv(file(`saved/${name}`)).stdout;
    };
    assert.equal(resaved('rota.xlsx', ROTA), CSV);
    assert.equal(
      resaved('sum.xlsx', {
        sheets: {
          A: [
            ['Start', 'End'],
            [0.1, '=A2+0.2'],
          ],
        },
      }),
      'Start,End\n0.1,0.3\n',
    );
  });

  it('says which of several sheets is read, and takes another by name', () => {
    const path = saveWorkbook(file('two.xlsx'), {
      sheets: {
        Blank: [],
        East: [
          ['Start', 'End'],
          [0, 4],
        ],
        'West & Co': [
          ['Start', 'End'],
          [5, 9],
        ],
      },
    });
    assert.match(asCsv(path).stderr, /The sheet “East” is read\. Choose among “East”, “West & Co”/);
    assert.deepEqual(asCsv(path, '--sheet', 'West & Co'), { status: 0, stdout: 'Start,End\n5,9\n', stderr: '' });
    assert.match(asCsv(path, '--sheet', 'North').stderr, /no sheet named “North”/);
    assert.equal(asCsv(path, '--out', path).status, 2);
  });

  it('a stray cell far from the rest is named at once, and a far cell that only has a format is no obstacle', () => {
    const sheets = {
      A: [
        ['Start', 'End'],
        [0, 4],
      ],
    };
    const stray = asCsv(saveWorkbook(file('stray.xlsx'), { sheets, cells: { ZZ2: 'x', A99999: 'y' } }));
    assert.equal(stray.status, 3);
    assert.match(stray.stderr, /reaches to row 99999 and column ZZ\. .*20,000,000 cells/);
    const formatted = asCsv(saveWorkbook(file('far.xlsx'), { sheets, formats: { ZZ99999: '0.0' } }));
    assert.deepEqual(formatted, { status: 0, stdout: 'Start,End\n0,4\n', stderr: '' });
  });

  it('a date beyond the calendar costs only its row', () => {
    const sheets = {
      A: [
        ['Start', 'End'],
        [0, 4],
        [1e12, 9],
      ],
    };
    const { stdout, stderr } = asCsv(saveWorkbook(file('late.xlsx'), { sheets, formats: { A3: 'yyyy-mm-dd' } }));
    assert.equal(stdout, 'Start,End\n0,4\n');
    assert.match(stderr, /late\.xlsx:3:2: warning: This row has the error “#NUM!” for its start/);
  });

  it('a broken, encrypted or oversized one is refused', () => {
    const whole = readFileSync(saveWorkbook(file('whole.xlsx'), ROTA));
    const large = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(9) }));
    // The size that the archive's directory states for the part.
    large.writeUInt32LE(2 ** 30, large.indexOf('PK\x01\x02') + 24);
    for (const [bytes, message] of [
      [whole.subarray(0, whole.length / 2), /damaged or cut short/],
      [zipSync({ 'xl/workbook.xml': Buffer.from('<workbook') }), /damaged/],
      [zipSync({ 'content.xml': new Uint8Array(9) }), /no Excel workbook/],
      [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /encrypted, or is an old \.xls file/],
      [large, /larger than 256 MiB/],
    ]) {
      const { status, stderr } = cli([file('bad.xlsx', bytes)]);
      assert.deepEqual([status, message.test(stderr)], [3, true], stderr);
    }
  });
});
