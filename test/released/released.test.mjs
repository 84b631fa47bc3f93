// Guards the two promises: programs written against a release keep working, and its files open whole.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import * as library from '../../core';
import { newExercise } from '../../core/analysis/practice/new-exercise';
import { inRoot } from '../../scripts/paths.mjs';
import { cli } from '../support/cli.mjs';
import { KNUTH } from '../support/families.mjs';
import { isSame, OTHER_WARNINGS, reasonFor, REASONS } from './differences.mjs';
import { outcomeOf, THIS_BUILD, withKeysOf } from './outcome.mjs';
import { loadReleases } from './release.mjs';
import { texts } from './texts.mjs';

const RUNS = Number(process.env.RELEASED_RUNS ?? 100_000);
const SHARED = inRoot('../shared/cases');
const releases = await loadReleases();
const [first, last] = [releases[0], releases.at(-1)];

const filesIn = (folder, pattern = /./) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, text: readFileSync(`${folder}/${name}`, 'utf8') }));
const examplesOf = (release) => filesIn(release.inRelease('examples'));
const EXAMPLES = releases.flatMap(examplesOf);

/** A reading that the last release corrected is held to the last release's result. */
function assertAgree(files) {
  const tally = new Map();
  const unexplained = [];
  for (const file of files) {
    const [oldest, before, after] = [first, last, THIS_BUILD].map((build) => outcomeOf(build, file));
    const found = reasonFor(last, before, after);
    const isCorrected = found === 'The same.' && !isSame(oldest, after);
    const reason = isCorrected ? `As in ${last.commit}, which differs from ${first.commit}.` : found;
    if (reason) tally.set(reason, (tally.get(reason) ?? 0) + 1);
    else unexplained.push({ file, before, after });
  }
  for (const [reason, times] of tally) console.log(`${String(times).padStart(12)}  ${reason}`);
  const brief = ({ rows, flags }) =>
    `${JSON.stringify(rows.map(Object.values)).slice(0, 200)} ${flags
      .map(({ severity, line, message }) => `${severity} ${line}: ${message.slice(0, 70)}`)
      .join(' | ')
      .slice(0, 300)}`;
  const report = unexplained
    .sort((a, b) => a.file.text.length - b.file.text.length)
    .filter((_, i) => i % Math.ceil(unexplained.length / 16) === 0)
    .map(
      ({ file, before, after }) =>
        `${file.name} ${JSON.stringify(file.text).slice(0, 400)}\n  was ${brief(before)}\n  is  ${brief(after)}`,
    );
  assert.ok(unexplained.length === 0, `${unexplained.length} differ:\n${report.join('\n')}`);
  assert.ok(tally.get('The same.') > 0);
}

describe('against the releases', function () {
  this.timeout(30 * 60_000);

  it('their examples are read the same', () => assertAgree(EXAMPLES));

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

  it(`${RUNS} generated and mutated texts are read the same`, () => assertAgree(texts(RUNS, EXAMPLES)));

  it('each exercise has the same family', () => {
    for (let seed = 0; seed < 200; seed++)
      assert.equal(newExercise(seed).split('\n@answer')[0], last.newExercise(seed));
  });

  it('no reason excuses a wrong result', () => {
    const inAnswer = (change) => (after) => ({ ...after, json: { ...after.json, ...change(after.json) } });
    const inFirstRow = (change) => (after) => ({
      ...after,
      rows: after.rows.with(0, { ...after.rows[0], ...change(after.rows[0]) }),
    });
    const WRONG = {
      'every row lost': (after) => ({ ...after, rows: [] }),
      'a row lost': (after) => ({ ...after, rows: after.rows.slice(1) }),
      'an end moved': inFirstRow(({ to }) => ({ to: to + 1 })),
      'another track': inFirstRow(() => ({ track: 'other' })),
      'a row invented': (after) => ({ ...after, rows: [...after.rows, { ...after.rows[0], line: 999 }] }),
      refused: (after) => ({ ...after, rows: [], flags: [{ severity: 'error', line: 0, message: 'No.' }] }),
      'no answer': (after) => ({ ...after, json: undefined }),
      'another size': inAnswer(() => ({ size: 999 })),
      'a generator lost': inAnswer(({ generators = [] }) => ({ generators: generators.slice(1), rectangles: [] })),
      'a proof cut short': inAnswer(({ irredundant = [] }) => ({ irredundant: irredundant.slice(1), cells: [] })),
    };
    const outcomes = (example) => [last, THIS_BUILD].map((build) => outcomeOf(build, example));
    const cases = [
      ...REASONS.map(({ reason, example }) => [reason, example, ...outcomes(example)]),
      ...[...EXAMPLES, { name: 'a.csv', text: 'Start,End\n1,5\n2,4x\n3,9\n' }].flatMap((example) => {
        const [before, after] = outcomes(example);
        const warned = { ...after, flags: [...after.flags, { severity: 'warning', line: 0, message: 'Look.' }] };
        return [
          ['The same.', example, before, after],
          [OTHER_WARNINGS, example, before, warned],
        ];
      }),
    ];
    for (const [reason, { text }, before, after] of cases) {
      assert.equal(reasonFor(last, before, after), reason, text);
      for (const [fault, spoil] of Object.entries(WRONG))
        assert.equal(reasonFor(last, before, spoil(after)), undefined, `${fault} in ${text}`);
    }
  });

  for (const release of releases) {
    const { commit, inRelease, manifest } = release;

    it(`the files that ${commit} wrote are read the same`, () => {
      const weighted = ['Start,End,Track', 'Start,End,Name', 'Name,Start,End,Note', 'Name,Start,End'].map((titles) => ({
        name: 'a.csv',
        text: `@weight 1 = 2\n${titles}\n${titles
          .replace('Start', '0')
          .replace('End', '4')
          .replace(/[A-Z]\w+/g, 'x')}\n`,
      }));
      const tables = [...texts(600, EXAMPLES)].filter(({ name }, i) => name && i % 6 === 5);
      const written = [...examplesOf(release), ...(release === first ? [] : [...weighted, ...tables])].flatMap(
        (file) => {
          const { converted, texts } = release.written(file, [
            'mirror',
            'format',
            'replaceByGenerators',
            'keepIrredundant',
          ]);
          const name = converted.format === 'graphbase' ? 'a.gb' : 'a.intervals';
          return [
            ...texts.map((text) => ({ ...file, text })),
            ...(converted.text ? [{ name, text: converted.text }] : []),
          ];
        },
      );
      assertAgree(written);
    });

    it(`the command lines of ${commit} print the same`, () => {
      const names = ['generators', 'irredundant', 'recipes', ...(release === last ? ['annotated'] : [])];
      const lists = release === first ? [] : names.map((list) => ['--print', list]);
      const calls = [
        ...examplesOf(release).flatMap(({ name }) =>
          [[], ['--mirror'], ...lists].map((flags) => [`examples/${name}`, ...flags]),
        ),
        ['-gexamples/railway.gb'],
        [40, 30, 7],
        [-40, 30],
        [7, 3],
      ];
      // The release is built without the optimiser, which its examples of shapes do not need.
      for (const args of calls) {
        const old = spawnSync(process.execPath, ['cli.js', ...args], { cwd: inRelease(), encoding: 'utf8' });
        const { status, stdout } = cli(args, { cwd: inRelease() });
        assert.deepEqual([args, status, stdout], [args, old.status, old.stdout]);
      }
    });

    it(`the library, commands, settings and paths of ${commit} are all still there`, () => {
      assert.deepEqual(
        Object.keys(release.library).filter((name) => !(name in library)),
        [],
      );
      const calls = [
        ...[JSON.parse('[[0, 8], [1, 5], [0, 5], [1, 8]]'), [[0.5, 2]], []].map((family) => ['solve', family]),
        ['solveText', KNUTH, { mirror: true, recipes: true }],
        ['solveText', 'a,b,c\n1,5,x\n', { columns: { start: 'a', end: 'b', track: 'c' }, ends: 'closed' }],
      ];
      for (const [name, ...args] of calls.filter(([name]) => name in release.library)) {
        const old = release.library[name](...args);
        assert.deepEqual(withKeysOf(old, library[name](...args)), old);
      }
      const now = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
      for (const [list, key] of Object.entries({ commands: 'command', languages: 'id' })) {
        const ids = ({ contributes }) => contributes[list].map((each) => each[key]);
        assert.deepEqual(
          ids(manifest).filter((id) => !ids(now).includes(id)),
          [],
        );
      }
      for (const [key, { type, enum: values, default: usual }] of Object.entries(
        manifest.contributes.configuration.properties,
      )) {
        const setting = now.contributes.configuration.properties[key];
        const kept = setting.enum?.filter((value) => values.includes(value));
        assert.deepEqual([setting.type, kept, setting.default], [type, values, usual]);
      }
      for (const key of ['main', 'browser', 'types', 'bin', 'exports'])
        assert.deepEqual(withKeysOf(manifest[key], now[key]), manifest[key]);
    });
  }
});
