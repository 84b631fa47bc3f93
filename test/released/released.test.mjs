// Guards the two promises: programs written against a release keep working, and its files open whole.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import * as library from '../../core';
import { newExercise } from '../../core/analysis/practice/new-exercise';
import { KINDS } from '../../core/formats/codes';
import { inRoot } from '../../scripts/paths.mjs';
import { cli } from '../support/cli.mjs';
import { KNUTH } from '../support/families.mjs';
import {
  isReadAlike,
  lostFlags,
  NEW_WARNINGS,
  reasonFor,
  REASONS,
  RETIRED_WARNINGS,
  THE_SAME,
} from './differences.mjs';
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
const WITH_A_SLIP = { name: 'a.csv', text: 'Start,End\n1,5\n2,4x\n3,9\n' };
const outcomes = (example) => [last, THIS_BUILD].map((build) => outcomeOf(build, example));
const withFlags = (outcome, ...flags) => ({ ...outcome, flags: [...outcome.flags, ...flags] });
const WARNING = { severity: 'warning', line: 0, code: 'planted', message: 'Look.' };

/** A reading that the last release corrected is held to the last release's result. */
function assertAgree(files) {
  const tally = new Map();
  const unexplained = [];
  for (const file of files) {
    const [oldest, before, after] = [first, last, THIS_BUILD].map((build) => outcomeOf(build, file));
    const found = reasonFor(last, before, after);
    const isCorrected = found === THE_SAME && !isReadAlike(oldest, after);
    const reason = isCorrected ? `As in ${last.commit}, which differs from ${first.commit}.` : found;
    if (reason) tally.set(reason, (tally.get(reason) ?? 0) + 1);
    else unexplained.push({ file, before, after });
  }
  for (const [reason, times] of tally) console.log(`${String(times).padStart(12)}  ${reason}`);
  const brief = ({ rows, flags }) =>
    `${JSON.stringify(rows.map(Object.values)).slice(0, 200)} ${flags
      .map(({ severity, line, code, message }) => `${severity} ${line} ${code}: ${message.slice(0, 70)}`)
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
  assert.ok(tally.get(THE_SAME) > 0);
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
    const familyOf = (exercise) => exercise.split('\n@answer')[0];
    for (const release of releases.filter((each) => each === last || each.newExercise))
      for (let seed = 0; seed < 200; seed++)
        assert.equal(familyOf(newExercise(seed)), familyOf(release.newExercise(seed)));
  });

  it('each code is still there, unless its warning is retired', () => {
    const retired = RETIRED_WARNINGS.flatMap(({ example }) => lostFlags(...outcomes(example))).map(({ code }) => code);
    assert.deepEqual(
      Object.keys(last.KINDS).filter((code) => !(code in KINDS) && !retired.includes(code)),
      [],
    );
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
    const cases = [
      ...[...REASONS, ...RETIRED_WARNINGS].map(({ reason, example }) => [reason, example, ...outcomes(example)]),
      ...[...EXAMPLES, WITH_A_SLIP].flatMap((example) => {
        const [before, after] = outcomes(example);
        return [
          [THE_SAME, example, before, after],
          [NEW_WARNINGS, example, before, withFlags(after, WARNING)],
        ];
      }),
    ];
    for (const [reason, { text }, before, after] of cases) {
      assert.ok(reasonFor(last, before, after)?.includes(reason), `${reason} is not the reason in ${text}`);
      for (const [fault, spoil] of Object.entries(WRONG))
        assert.equal(reasonFor(last, before, spoil(after)), undefined, `${fault} in ${text}`);

      const old = { ...WARNING, code: 'old' };
      const judged = (then, now) => reasonFor(last, withFlags(before, ...then), withFlags(after, ...now));
      assert.ok(judged([old], [{ ...old, message: 'In other words.' }]), `a warning reworded in ${text}`);
      for (const [fault, [then, now]] of Object.entries({
        'a warning lost': [[old], []],
        'one of two warnings lost': [[old, old], [old]],
        'a warning on another line': [[old], [{ ...old, line: 1 }]],
        'a code renamed': [[old], [{ ...old, code: 'new' }]],
      }))
        assert.equal(judged(then, now), undefined, `${fault} in ${text}`);
    }
  });

  it('a difference that is listed is excused, and only that one', () => {
    const [before] = outcomes(WITH_A_SLIP);
    const [slip] = before.flags;
    const retired = [{ reason: 'Retired.', covers: ({ code }) => code === slip.code }];
    const reasons = [{ reason: 'Corrected.', explains: (_, { rows }) => rows.length === 3 }];
    const judged = (after, lists, then = before) =>
      reasonFor(last, then, after, { reasons: [], retired: [], ...lists });

    const silent = { ...before, flags: [] };
    assert.equal(judged(silent), undefined);
    assert.equal(judged({ ...before, flags: [{ ...slip, code: 'new' }] }), undefined);
    assert.equal(judged(silent, { retired }), 'Retired.');
    assert.equal(judged(silent, { retired }, withFlags(before, WARNING)), undefined);

    const [mended] = outcomes({ ...WITH_A_SLIP, text: WITH_A_SLIP.text.replace('x', '') });
    assert.equal(judged(mended, { reasons }), undefined);
    assert.equal(judged(mended, { retired }), undefined);
    assert.equal(judged(mended, { reasons, retired }), 'Retired. Corrected.');
    assert.equal(judged({ ...mended, json: { ...mended.json, size: 999 } }, { reasons, retired }), undefined);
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
      const calls = [
        ...examplesOf(release).flatMap(({ name }) =>
          [[], ['--mirror'], ...release.flags].map((flags) => [`examples/${name}`, ...flags]),
        ),
        ['-gexamples/railway.gb'],
        [40, 30, 7],
        [-40, 30],
        [7, 3],
      ];
      const neverPrinted = new Set(release.flags.map(String));
      for (const args of calls) {
        const old = spawnSync(process.execPath, ['cli.js', ...args], { cwd: inRelease(), encoding: 'utf8' });
        const { status, stdout } = cli(args, { cwd: inRelease() });
        // A shape was refused under these goals, and is now cut up.
        if (/A shape has no (?:additive|disjoint) generators/.test(old.stderr)) assert.equal(status, 0);
        else assert.deepEqual([args, status, stdout], [args, old.status, old.stdout]);
        if (status === 0 && stdout !== '') neverPrinted.delete(String(args.slice(1)));
      }
      assert.deepEqual([...neverPrinted], []);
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
