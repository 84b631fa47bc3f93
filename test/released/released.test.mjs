// Guards the two promises: programs written against the release keep working, and its files open whole.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { seeded } from '../../bench/families.mjs';
import { solve } from '../../core';
import { accountOf } from '../../core/analysis/describe';
import { printJson } from '../../core/analysis/print';
import { nameOf } from '../../core/formats/entries';
import { extensionOf } from '../../core/formats/read';
import { inRoot } from '../../scripts/paths.mjs';
import { cli } from '../support/cli.mjs';
import { arbitrary, mutate } from '../support/mutate.mjs';
import { analyse } from '../support/product.mjs';
import { NEW_FINDINGS, NEW_READINGS } from './differences.mjs';
import { inRelease, loadRelease } from './release.mjs';

const RUNS = Number(process.env.RELEASED_RUNS ?? 100_000);
const SHARED = inRoot('../shared/cases');
const release = await loadRelease();

const filesIn = (folder, pattern = /./) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, text: readFileSync(`${folder}/${name}`, 'utf8') }));
const EXAMPLES = filesIn(inRelease('examples'));

function outcome({ entries, tracks, name, findings, json }) {
  return {
    family: Array.from(entries?.from ?? [], (from, i) => [
      from,
      entries.to[i],
      tracks?.[entries.track?.[i]],
      name(i),
      entries.line[i],
    ]),
    findings: findings.map(({ severity, start, end, message }) => ({ severity, start, end, message })),
    errors: findings.filter(({ severity }) => severity === 'error').length,
    json: json && JSON.parse([...json].join('')),
  };
}

function released({ name, text }) {
  const analysis = release.analyse(release.detectFormat(name, text), text);
  const { reading } = analysis;
  const account = release.accountOf(analysis);
  const tracks = reading.points.kind === 'tracks' ? reading.points.names : undefined;
  const json = account && release.printJson(account);
  return outcome({ ...reading, tracks, name: (i) => release.nameOf(reading, i), findings: reading.problems, json });
}

function current({ name, text }) {
  const analysis = analyse(name && extensionOf(name), text);
  const { reading } = analysis;
  const { entries, runs, tracks } = reading.problem;
  const account = accountOf(analysis);
  const json = account && printJson(account);
  const found = outcome({
    ...reading,
    entries: entries ?? runs,
    tracks,
    name: (i) => entries && nameOf(reading, i),
    json,
  });
  return { ...found, reading };
}

/** What a program that knows only the released keys sees. */
function withKeysOf(old, value) {
  if (Array.isArray(value)) return value.map((each, i) => withKeysOf(old?.[i], each));
  if (typeof old !== 'object' || typeof value !== 'object') return value;
  return Object.fromEntries(Object.keys(old).map((key) => [key, withKeysOf(old[key], value[key])]));
}

function assertAgree(files) {
  const tally = new Map();
  const unexplained = [];
  const count = (reason) => tally.set(reason, (tally.get(reason) ?? 0) + 1);
  for (const file of files) {
    const [before, after] = [released(file), current(file)];
    const changed = ({ findings }, other) =>
      findings.filter((finding) => !other.findings.some((each) => isDeepStrictEqual(each, finding)));
    const news = [...changed(before, after), ...changed(after, before)];
    const excuses = news.map(({ message }) => NEW_FINDINGS.find((each) => each.message.test(message)));
    const sameResult = isDeepStrictEqual(
      [before.family, before.json],
      [after.family, withKeysOf(before.json, after.json)],
    );
    if (sameResult && (before.errors > 0 || after.errors === 0) && excuses.every(Boolean)) {
      count(excuses[0]?.reason ?? 'The same.');
      continue;
    }
    const reason = NEW_READINGS.find(({ applies }) => applies(file, before, after))?.reason;
    if (reason) count(reason);
    else unexplained.push({ file, before, after });
  }
  for (const [reason, times] of tally) console.log(`${String(times).padStart(12)}  ${reason}`);
  const shortest = unexplained.sort((a, b) => a.file.text.length - b.file.text.length).slice(0, 25);
  const brief = ({ family, findings }) =>
    `${JSON.stringify(family).slice(0, 200)} ${findings
      .map((each) => `${each.severity}@${each.start}: ${each.message}`)
      .join(' | ')
      .slice(0, 300)}`;
  const report = shortest.map(
    ({ file, before, after }) =>
      `${file.name} ${JSON.stringify(file.text).slice(0, 400)}\n  was ${brief(before)}\n  is  ${brief(after)}`,
  );
  assert.ok(unexplained.length === 0, `${unexplained.length} differ:\n${report.join('\n')}`);
  assert.ok(tally.get('The same.') > 0);
}

const FORMS = [
  (a, b) => `[${a}..${b})`,
  (a, b) => `(${a}, ${b}]`,
  (a, b, name) => `${name}: [${a}; ${b}) # note`,
  (a, b) => `${a} ${b}`,
  (a, b) => `${a}-${b}`,
  (a, b) => `${a},5;${b},25`,
  (a, b, name) => `${name},${a},${b}`,
  (a, b, name) => `"${name} x"\t${a}.5\t${b}`,
  (a, b, name) => `${name} ${a} ≤ x < ${b}`,
  (a, b) => `chr${a % 3}:${a}-${b}`,
];
const OPENINGS = ['', '', '', 'A plan\n', 'Name,Start,End\n', 'id\tfrom\tto\n', '@circle 40\n', '@weight [3..9) = 2\n'];

function generated(random) {
  const form = random(FORMS.length);
  const lines = Array.from({ length: 1 + random(5) }, (_, i) => {
    const a = 1 + random(20);
    return FORMS[random(8) ? form : random(FORMS.length)](a, a + 1 + random(12), `n${i}`);
  });
  return {
    name: ['a.intervals', 'a.intervals', 'a.csv', undefined][random(4)],
    text: OPENINGS[random(OPENINGS.length)] + lines.join('\n'),
  };
}

const END_TITLES = ['Start,End', 'From,To', 'start_time,end_time', 'Begin (h),Finish (h)', 'min,max', 'left,right'];
/** Columns that a spreadsheet has beside its ends. Many have a word that means something else to the reader. */
const OTHER_COLUMNS = [
  ...['Seq No', 'seq', 'Sequence', 'ID', 'No', 'Track length', 'contig size'].map((title) => [title, (i) => i + 1]),
  ...['Size', 'Width', 'Hours', 'Days', 'Priority', 'First', 'Last', 'In', 'Out'].map((title) => [
    title,
    (i) => 97 - i,
  ]),
  ...['Name', 'Task', 'Note', 'Start by', 'Zone', 'Tag', 'Due', 'On'].map((title) => [
    title,
    (i) => `w${'xyz'[i % 3]}${i}`,
  ]),
  ['sequence', (i) => 'ACGT'.repeat(i + 1)],
  ['Closed', (i) => i % 2 === 0],
];

function spreadsheet(random) {
  const [front, back] = [0, 1].map(() =>
    Array.from({ length: random(3) }, () => OTHER_COLUMNS[random(OTHER_COLUMNS.length)]),
  );
  const row = (ends, cell) => [...front.map(cell), ends, ...back.map(cell)].join(',');
  const rows = Array.from({ length: 1 + random(5) }, (_, i) => {
    const a = 1 + random(20);
    return row(`${a},${a + 1 + random(12)}`, ([, cell]) => cell(i));
  });
  return { name: 'a.csv', text: [row(END_TITLES[random(END_TITLES.length)], ([title]) => title), ...rows].join('\n') };
}

function* texts() {
  for (let seed = 0; seed < RUNS; seed++) {
    const random = seeded(seed);
    const mutated = (file) => ({ ...file, text: mutate(file.text, random) });
    const SOURCES = [
      () => generated(random),
      () => mutated(generated(random)),
      () => spreadsheet(random),
      () => mutated(EXAMPLES[random(EXAMPLES.length)]),
      () => ({ name: 'a.intervals', text: arbitrary(random) }),
    ];
    yield SOURCES[seed % SOURCES.length]();
  }
}

describe('against the release', function () {
  this.timeout(30 * 60_000);

  it('its examples are read the same', () => assertAgree(EXAMPLES));

  it('the reference cases are read the same, where they are beside the project', function () {
    if (!existsSync(SHARED)) this.skip();
    const cases = (name) => JSON.parse(readFileSync(`${SHARED}/${name}.json`, 'utf8'));
    const listed = ({ family, circle, weights = [] }) =>
      [
        circle ? `@circle ${circle}` : '',
        ...weights.map((w, x) => `@weight ${x} = ${w}`),
        ...family.map(([a, b]) => `[${a}..${b})`),
      ].join('\n');
    assertAgree([
      ...filesIn(`${SHARED}/graphbase`, /\.gb$/),
      ...filesIn(`${SHARED}/public`, /\.(bed|interval_list)$/),
      ...['line', 'weighted', 'circular'].flatMap(cases).map((each) => ({ name: 'a.intervals', text: listed(each) })),
      ...['shapes', 'any-shapes'].flatMap(cases).map(({ rows }) => ({ name: 'a.polyomino', text: rows.join('\n') })),
      ...['typed', 'written'].flatMap(cases).map(({ file = 'a.intervals', text }) => ({ name: file, text })),
    ]);
  });

  it(`${RUNS} generated and mutated texts are read the same`, () => assertAgree(texts()));

  it('the files that it wrote are read the same', () => {
    const written = EXAMPLES.flatMap(({ name, text }) => {
      const format = release.detectFormat(name, text);
      const converted = release.convert(format, text, name);
      const edited = ['mirror', 'format', 'replaceByGenerators', 'keepIrredundant'].map((kind) =>
        release.rewrite(format, text, { kind }),
      );
      return [
        ...edited.filter(({ edits }) => edits).map(({ edits }) => ({ name, text: release.applyEdits(text, edits) })),
        ...(converted.text
          ? [{ name: converted.format === 'graphbase' ? 'a.gb' : 'a.intervals', text: converted.text }]
          : []),
      ];
    });
    assertAgree(written);
  });

  it('its command lines print the same', () => {
    const files = EXAMPLES.map(({ name }) => `examples/${name}`);
    const calls = [
      ...files.flatMap((file) => [[file], [file, '--mirror']]),
      ['-gexamples/railway.gb'],
      [40, 30, 7],
      [-40, 30],
      [7, 3],
    ];
    for (const args of calls) {
      const old = spawnSync(process.execPath, ['cli.js', ...args], { cwd: inRelease(), encoding: 'utf8' });
      const { status, stdout } = cli(args, { cwd: inRelease() });
      assert.deepEqual([args, status, stdout], [args, old.status, old.stdout]);
    }
  });

  it('its library, commands, settings and paths are all still there', () => {
    const families = [
      [
        [0, 8],
        [1, 5],
        [0, 5],
        [1, 8],
      ],
      [[0.5, 2]],
      [],
    ];
    assert.deepEqual(families.map(solve), families.map(release.solve));
    const [old, now] = [release.manifest, JSON.parse(readFileSync(inRoot('package.json'), 'utf8'))];
    const ids = (list, key) => list.map((each) => each[key]);
    for (const id of ids(old.contributes.commands, 'command'))
      assert.ok(ids(now.contributes.commands, 'command').includes(id), id);
    for (const id of ids(old.contributes.languages, 'id'))
      assert.ok(ids(now.contributes.languages, 'id').includes(id), id);
    for (const [key, { type, enum: values, default: usual }] of Object.entries(
      old.contributes.configuration.properties,
    )) {
      const setting = now.contributes.configuration.properties[key];
      assert.deepEqual([setting.type, setting.enum, setting.default], [type, values, usual]);
    }
    for (const key of ['main', 'browser', 'types', 'bin', 'exports'])
      assert.deepEqual(withKeysOf(old[key], now[key]), old[key]);
  });
});
