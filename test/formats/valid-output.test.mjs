import assert from 'node:assert/strict';
import { seeded } from '../../bench/families.mjs';
import { applyEdits } from '../../core/text/splice';
import { cases, familyIn } from '../support/families.mjs';
import { GENOMIC_FORMATS, genomicText } from '../support/genomic-files.mjs';
import { printed, runInProcess } from '../support/in-process.mjs';
import { read, rewrite } from '../support/product.mjs';
import { randomFile } from '../support/random-files.mjs';

async function solved(name, text, flags) {
  const { stdout, stderr } = await runInProcess([name, '--json', ...flags], text);
  assert.equal(stderr.replace(/.*: note: .*\n/g, ''), '', `${flags.join(' ')}\n${text}`);
  return JSON.parse(stdout);
}

const sorted = (list) => list.map(({ from, to, track }) => `${track} ${from} ${to}`).sort();

/** Each list reads back with no error or warning, and as the intervals that it was to hold. */
async function assertReadsBack(name, text, flags) {
  await assertListsReadBack(name, text, flags);
  await assertListsReadBack(name, text, [...flags, '--goal', 'additive']);
}

async function assertListsReadBack(name, text, flags) {
  const result = await solved(name, text, [...flags, '--recipes']);
  const expected = { generators: result.generators, irredundant: result.irredundant, annotated: result.recipes };
  for (const [list, intervals] of Object.entries(expected)) {
    const output = await printed(name, text, list, ...flags);
    const { recipes } = await solved(name, output, [...flags, '--recipes']);
    if (!result.circle) assert.deepEqual(sorted(recipes), sorted(intervals), `${list} of\n${text}\nis\n${output}`);
    else assert.equal(recipes.length, intervals.length);
    if (name.endsWith('.json') && list !== 'recipes') JSON.parse(output);
  }
  for (const table of ['recipes', 'parts']) {
    const rows = (await printed(name, text, table, ...flags)).trimEnd().split(/\r\n?|\n/);
    const separator = rows[0].includes('\t') ? '\t' : /[;,]/.exec(rows[0])[0];
    assert.equal(
      new Set(rows.map((row) => row.replace(/"[^"]*"/g, '').split(separator).length)).size,
      1,
      rows.join('\n'),
    );
  }
}

/** A table in which any column of words can be given any role. Some wards are blank. */
function rota(random) {
  const separator = [',', ';', '\t', '|'][random(4)];
  const line = (cells) => (separator === '|' ? `| ${cells.join(' | ')} |` : cells.join(separator));
  const rows = Array.from({ length: 4 + random(8) }, (_, i) => {
    const start = random(12);
    return [
      `shift ${'abcdefghijkl'[i]}`,
      ['East', 'West', ''][random(3)],
      start,
      start + 2 + 2 * random(4),
      ['-', '+', '=A1'][random(3)],
    ];
  });
  const titles = ['Who', 'Ward', 'Start', 'End', 'Grade'];
  const head = separator === '|' ? [titles, titles.map(() => '---')] : [titles];
  return {
    name: separator === '|' ? 'a.md' : 'a.csv',
    text: [...head, ...rows].map((cells) => `${line(cells)}\n`).join(''),
  };
}

describe('a result is valid in its format, and holds nothing else', () => {
  for (const [format, { name, roles = [], ...writer }] of Object.entries(GENOMIC_FORMATS)) {
    it(`${format}, with each role for its columns`, async () => {
      for (let seed = 0; seed < cases(12, 2); seed++) {
        const text = genomicText(writer, seeded(seed));
        for (const flags of [[], ...roles.map((role) => ['--columns', role])]) {
          await assertReadsBack(name, text, flags);
          for (const list of ['generators', 'annotated'])
            assert.doesNotMatch(await printed(name, text, list, ...flags), /\t\t|\t$|'[-+]|type=/m);
        }
      }
    });
  }

  it('each other dialect, on each axis', async () => {
    for (let seed = 0; seed < cases(400); seed++) {
      const { extension, text, kind } = randomFile(seeded(seed));
      const order = /3\/1/.test(kind)
        ? ['--dates', 'month-first']
        : /01\.03/.test(kind)
          ? ['--dates', 'day-first']
          : [];
      await assertReadsBack(`a.${extension}`, text, /6:30/.test(kind) ? [...order, '--points', 'times'] : order);
    }
  });

  it('a table, with each role for its columns', async () => {
    for (let seed = 0; seed < cases(60, 5); seed++) {
      const { name, text } = rota(seeded(seed));
      for (const roles of [
        'ignore=Ward',
        'track=Ward',
        'track=Ward+Grade',
        'name=Grade,track=Who',
        'name=Ward',
        'start=Start,length=End',
      ])
        await assertReadsBack(name, text, ['--columns', roles]);
    }
  });

  const ANNOTATED = [
    [
      'a.interval_list',
      '@SQ\tSN:c\tLN:9\nc\t1\t4\t+\ta\nc\t5\t8\t-\t.\n',
      'c\t1\t4\t+\ta|generators=g1\nc\t5\t8\t-\tgenerators=g2\n',
    ],
    ['a.gff3', 'c\t.\tgene\t1\t4\t.\t+\t.\tID=a;generators=g7;Note=b\n', '\tID=a;Note=b;generators=g1\n'],
    ['a.gff3', '##gff-version 3\nc\t.\tgene\t1\t4\t.\t+\t.\n', '\t+\t.\tgenerators=g1\n'],
    ['a.gff', 'c\t.\tgene\t1\t4\t.\t+\t.\tNote "a"\n', '\tNote "a"; generators "g1";\n'],
    ['a.gtf', 'c\t.\texon\t1\t4\t.\t+\t.\tgene_id "#a"; # seen\n', '\tgene_id "#a"; generators "g1"; # seen\n'],
  ];
  for (const [name, text, ending] of ANNOTATED) {
    it(`annotating ${name} gives ${JSON.stringify(ending)}, and again changes nothing`, async () => {
      const once = await printed(name, text, 'annotated');
      assert.ok(once.endsWith(ending), once);
      assert.equal(await printed(name, once, 'annotated'), once);
    });
  }

  it('in Markdown a short row has its generators under their title, and prose stays as it is', async () => {
    const text = '| From | To | Who | Note |\n|---|---|---|---|\n| 0 | 4 |\n| 4 | 8 | Bo\n\nUse a | b.\n';
    assert.equal(
      await printed('a.md', text, 'annotated'),
      '| From | To | Who | Note | Generators |\n|---|---|---|---| --- |\n| 0 | 4 | | | g1 |\n| 4 | 8 | Bo | | g2 |\n\nUse a | b.\n',
    );
  });

  it('a name that hides a formula behind another separator keeps its quotes', async () => {
    assert.match(await printed('a.csv', 'Name;Start;End\n"x,=1+1,";0;4\n', 'recipes'), /^"x,=1\+1,";0;4;g1$/m);
  });

  it('an end keeps the offset that it was written with', async () => {
    const text =
      'Start,End\n2031-03-29T22:00+01:00,2031-03-30T06:00+02:00\n2031-03-30T06:00+02:00,2031-03-30T14:00+02:00\n';
    assert.equal(await printed('a.csv', text, 'generators'), text);
    const { generators } = await solved('a.csv', text, []);
    assert.equal(generators[0].toName, '2031-03-30T06:00+02:00');
    const edited = (before, request) => applyEdits(before, rewrite('csv', before, request).edits);
    const moved = edited(text, { kind: 'moveEnd', entry: 0, end: 'to', value: generators[0].to - 3600 });
    assert.equal(moved, text.replace('06:00', '05:00'));
    assert.equal(edited(edited(text, { kind: 'mirror' }), { kind: 'mirror' }), text);
  });

  it('replacing a family gives no two rows one name', () => {
    const text = 'g2: [1..5)\na: [0..8)\nb: [0..7)\nc: [1..6)\nd: [3..9)\ne: [2..9)\n';
    const names = applyEdits(text, rewrite('intervals', text, { kind: 'replaceByGenerators' }).edits).match(/^\w+/gm);
    assert.deepEqual([names.length, new Set(names).size], [5, 5]);
  });

  it('rows with a blank track are a track of their own, and only rows count as left out', () => {
    const reading = read('csv', 'A rota\nWard,Start,End\nEast,0,4\n,0,4\nWest,,\n', { columns: { track: 'Ward' } });
    assert.deepEqual(
      [familyIn(reading), reading.leftOut],
      [
        [
          [0, 4, 'East'],
          [0, 4, ''],
        ],
        1,
      ],
    );
  });
});
