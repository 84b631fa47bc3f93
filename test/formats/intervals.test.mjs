import assert from 'node:assert/strict';
import { nameOf } from '../../core/formats/entries';
import { familyOf, forAll, pairsOf } from '../support/families.mjs';
import { read } from '../support/product.mjs';

/** The family as "name=from~to" or "track:from~to", and each finding with the text that it marks. */
function summary(text) {
  const reading = read('intervals', text);
  const { entries, tracks, findings } = reading;
  const prefix = (i) =>
    entries.track ? `${tracks[entries.track[i]]}:` : nameOf(reading, i) === undefined ? '' : `${nameOf(reading, i)}=`;
  return {
    family: (entries ? pairsOf(entries) : []).map((pair, i) => prefix(i) + pair.join('~')).join(' '),
    findings: findings.map(({ severity, start, end, message }) => ({
      severity,
      marks: text.slice(start, end),
      message,
    })),
  };
}

const READ = [
  ['[2..7) [2, 7) [2; 7) [2..7[ [ 2 … 7 ) [2...7) [2 . . 7) [2 7) [2–7)', '2~7 2~7 2~7 2~7 2~7 2~7 2~7 2~7 2~7'],
  ['[2..7] (2..7) (2..7] ]2,7[ ]2;7]', '2~8 3~7 3~8 3~7 3~8'],
  ['a: [1..2), b = [2..3); c [3..4) and 4[4..5).', 'a=1~2 b=2~3 c=3~4 4=4~5'],
  [
    '"x # y": [1..2)\n"say ""hi""" [2..3)\n“curly” [3..4)\n"[9..1)": [4..5)',
    'x # y=1~2 say "hi"=2~3 curly=3~4 [9..1)=4~5',
  ],
  ['F = {[2,7), [3,4)}', '2~7 3~4'],
  ['$\\{[2,7),\\ [3,4)\\}$\n$I_{1} = \\left[1, 2\\right)$\n[5\\ldots 6)', '2~7 3~4 I_{1}=1~2 5~6'],
  ['x[1] = [2..7)\nEarly (long),1,3', 'x[1]=2~7 Early (long)=1~3'],
  ['- [2..7)\n• 1 3\n2) [4..5)', '2~7 1~3 2)=4~5'],
  ['［２，７）\n[−4‥−1)\n\u200b[1\u00a0..\u20093)', '2~7 -4~-1 1~3'],
  ['2 ≤ x < 7\na: 1 < t <= 3\nfrom 4 to 6', '2~7 a=2~4 4~6'],
  ['2 7\n2,7\n2;7\n2\t7\n2..7\n2-7\n2 - 7\n2|7\n"2","7"\n2,\t7\n\t2\t7\t\n,2,7,,', Array(12).fill('2~7').join(' ')],
  ['-5 -2\n-5--2\n-5-2\n+1 +2\n-0 1', '-5~-2 -5~-2 -5~2 1~2 0~1'],
  [
    'a: 2, 7\nb = 1..3\nc d 4 5\ne,5-6\n6,8,tea\n"7" 1 2\nItem #3,1,4',
    'a=2~7 b=1~3 c d=4~5 e=5~6 tea=6~8 7=1~2 Item #3=1~4',
  ],
  ['"[2, 7)"\na,"[1, 3)"', '2~7 a=1~3'],
  ['1e2 1.5E+03\n.5 5.\n0.000000001 0.123456789012345', '100~1500 0.5~5 1e-9~0.123456789012345'],
  ['0,125;2,5\n"0,5","1,25"\n[1,5; 3)\n1.234,5\t2.000.000', '0.125~2.5 0.5~1.25 1.5~3 1234.5~2000000'],
  ['1\u202f000;2 000\n1\'000 1_500\n"1,000,000","1,000,000.5"', '1000~2000 1000~1500 1000000~1000000.5'],
  ['[2.0..7.00]', '2~8'],
  ['Note\tEnd time\tID\tStart (h)\nx\t7\t12\t2\n\t\t\t\n\t3\t\t1\n[4..5)\n8 9', '12=2~7 1~3 4~5 8~9'],
  ['sep=;\nvon;bis\n2;7\nbis;von\n3;1', '2~7 1~3'],
  ['| Name | From | To |\n|---|--:|--:|\n| a | 2 | 7 |', 'a=2~7'],
  ['Start,End (inclusive)\n2,7', '2~8'],
  ['Start,Note,End,Name\r\n2,"two\r\nlines, # and more",7,a\r\n1,,3,b', 'a=2~7 b=1~3'],
  ['name start end\na 2 7', 'a=2~7'],
  ['[2..7)\r[1..3) // old Mac\r\n\n# the end', '2~7 1~3'],
  [
    'chrX:2-7\nchrX:9\n12:1,000-2,500 HLA-A*01:01:3-4\n"chrX:1-2"',
    'chrX:2~8 chrX:9~10 12:1000~2501 HLA-A*01:01:3~5 chrX:1~3',
  ],
  [
    'Applying Franzblau/Kleitman to random_graph(3,1,0):\nMinimum generating family: [0..2)\nMaximum irredundant family: 1[0..2)',
    '0~2 1=0~2',
  ],
  ['Maximum irredundant family: 7@c:2-7 9@c:9', 'c:2~8 c:9~10'],
  ['[10..2) [10..14) [-2..2) [10..1] [22..24)\n@circle 12', '10~14 10~14 10~14 10~14 10~12'],
];

const REFUSED = [
  ['[7..2)', '[7..2)', /left end is after the right/],
  ['[2..2)', '[2..2)', /empty/],
  ['(2..3)', '(2..3)', /empty/],
  ['[2..7', '[2..7', /no closing bracket/],
  ['[2..7 [3..4)', '[2..7', /no closing bracket/],
  ['[1..2) 2..7) [3..4)', '2..7)', /not an interval/],
  ['[1..2) 4 6 [3..4)', '4 6', /not an interval/],
  ['[1..2) tea', 'tea', /name goes in front/],
  ['[l..7)', 'l', /not a number/],
  ['[2:7]', '[2:7]', /Put \.\. between/],
  ['[1,000,2,000)', '[1,000,2,000)', /more than two numbers/],
  ['[0,∞)', '∞', /finite/],
  ['1/2 3', '1/2', /fraction/],
  ['O 7', 'O', /not a number/],
  ['a 2 7O', '7O', /not a number/],
  ['a,2', 'a', /not a number/],
  ['#N/A,7', '#N/A', /not a number/],
  ['Name,Start,End\na,#DIV/0!,7', '#DIV/0!', /has the error .* for its start/],
  ['2,#N/A', '#N/A', /not a number/],
  ['\u001b[32m[2..7)', '\u001b', /control character/],
  ['1 2\n2 7\0', '\0', /control character/],
  ['7', '7', /only one number/],
  ['Room 1 2 7', 'Room 1 2 7', /three numbers/],
  ['a,b,2,7', 'a,b,2,7', /4 cells, and no header/],
  ['- 2 7', '-', /minus sign/],
  ['1-2 3-4', '1-2 3-4', /one such range/],
  ['[1.5..7) (2..7)', '(2..7)', /Open left ends need integer points/],
  ['[2..7]\n[1.5..7)', '[2..7]', /Closed ends need integer points/],
  ['[0..9007199254740992)', '9007199254740992', /too many digits/],
  ['[0..9007199254740991]', '[0..9007199254740991]', /too many digits/],
  ['0 0.1\n0 0.10000000000000001', '0.10000000000000001', /held apart/],
  ['0\t1,250', '1,250', /decimal or a thousands mark/],
  ['1.250;2000\n0,5;1', '1.250', /could be a thousands mark/],
  ['[0,5..7)', '0,5', /decimal comma is read only/],
  ['9:00,600', '9:00,600', /Write a time as 06:30/],
  ['Start date,Start time,End\n', 'Start date,Start time,End', /More than one pair/],
  ['Name,Start,End\nSmith, J,2,7', 'Smith, J,2,7', /4 cells and the header has 3/],
  ['Name,Start,End\na,,7', 'a,,7', /no start/],
  ['1 2\n"a,2,7', '"a,2,7', /quote is not closed/],
  ['[1..2)\nc:2-7', 'c:2-7', /with and without a track/],
  ['c:2-7\nc:3-x', 'x', /not a number/],
  ['c:2-7\n@circle 9', '@circle 9', /tracks cannot have/],
  ['@cricle 9', '@cricle', /Unknown directive/],
  ['@circle 2.5', '2.5', /A circle has from 2/],
  ['@circle 9\n@circle 8', '@circle 8', /earlier line/],
  ['@circle 9\n[1..10)', '[1..10)', /shorter than the circle/],
  ['@circle 9\n[3..2]', '[3..2]', /shorter than the circle/],
  ['@circle 9\n[0.5..2)', '[0.5..2)', /are integers/],
  ['@weight 2 = -1', '-1', /negative/],
  ['@weight 2', '@weight 2', /Write a weight as/],
  ['@weight 2 = 3\n[0.5..4)', '2', /Single points need integer points/],
];

const REMARKED = [
  ['Rota for 2026\n\n2 7', '2~7', 'hint', 'Rota for 2026'],
  ['Rota 2025-2026\nStart,End\n2,7', '2~7', 'warning', 'Rota 2025-2026'],
  ['Exported,2026-01-05 10:30,\nStart,End\n2,7', '2~7', 'warning', 'Exported,2026-01-05 10:30,'],
  ['Rota 2025-2026\n2,7', 'Rota=2025~2026 2~7', 'warning', 'Rota 2025-2026'],
  ['c,1,2\nc,3,4', 'c=1~2 c=3~4', 'warning', 'c'],
  ['c:1-2\nc:2+', 'c:1~3', 'warning', 'c:2'],
  ['1.000;2.500', '1~2.5', 'warning', '1.000'],
  ['1\t5\n1.000\t25.000', '1~5 1~25', 'warning', '1.000'],
  ['a,1,2\nTotal,1,2', 'a=1~2 Total=1~2', 'warning', 'Total'],
  ['chrM\nc:2-7', 'c:2~8', 'warning', 'chrM'],
  ['c:2-7\nchrM', 'c:2~8', 'warning', 'chrM'],
];

describe('reading .intervals', () => {
  for (const [text, family] of READ)
    it(`reads ${JSON.stringify(text)}`, () => assert.deepEqual(summary(text), { family, findings: [] }));

  for (const [text, marks, cause] of REFUSED) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      const { findings } = summary(text);
      assert.deepEqual(
        findings.map((finding) => [finding.severity, finding.marks]),
        [['error', marks]],
      );
      assert.match(findings[0].message, cause);
    });
  }

  for (const [text, family, ...remark] of REMARKED) {
    it(`reads ${JSON.stringify(text)} with a ${remark[0]}`, () => {
      const found = summary(text);
      assert.deepEqual(
        [found.family, found.findings.map(({ severity, marks }) => [severity, marks])],
        [family, [remark]],
      );
    });
  }

  it('goes on after an error, on its line too', () => {
    assert.equal(summary('[1..2) [5..3) [2..4)\nwhat?\n7 8').family, '1~2 2~4 7~8');
  });

  it('reads a line that is like the one before as it reads it alone', () => {
    forAll([familyOf(2000, 20)], (family) => {
      const forms = [
        (a, b) => `[${a}..${b})`,
        (a, b) => `${a},${b}`,
        (a, b) => `${b} ${a}`,
        (a, b) => `0${a}\t${b}`,
        (a) => `[${a}..)`,
        (a, b) => `(${a}; ${b}]`,
        (a, b) => `${a}-${b % 13}`,
        (a, b) => `${a} ≤ x < ${b}`,
      ];
      const text = family
        .map(([a, b], i) => forms[Math.floor((family[0][0] + i) / 4) % forms.length](a, b))
        .join('\r\n');
      // A line with a digit in its comment is a pattern for no other.
      const [alike, alone] = ['#a\n', '#1\n'].map((lineEnd) => read('intervals', text.replaceAll('\r\n', lineEnd)));
      assert.deepEqual([alike.problem, alike.findings], [alone.problem, alone.findings]);
    });
  });

  it('counts every finding, and keeps a bounded number', () => {
    const { findings, counts } = read('intervals', '[2..1)\n'.repeat(5000));
    assert.deepEqual([findings.length, counts.error], [1000, 5000]);
  });
});

describe('telling formats apart', () => {
  it('goes by a GraphBase header, then by the name, and with no name by the look of a picture', () => {
    assert.equal(read('txt', '* note\n* GraphBase graph (util_types').format, 'graphbase');
    assert.equal(read('gb', '').format, 'graphbase');
    assert.equal(read('polyomino', '').format, 'picture');
    assert.equal(read('intervals', '##\n').format, 'intervals');
    assert.equal(read(undefined, '// a step\n##.\n.##\n').format, 'picture');
    assert.equal(read(undefined, '## a step\n1 2\n').format, 'intervals');
  });
});
