import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkIrredundant, randomFamily, solve } from '../../core';
import { exerciseFor, newExercise } from '../../core/analysis/practice/new-exercise';
import { practise } from '../../core/analysis/practice/practise';
import { cli } from '../support/cli.mjs';
import { cases, endsOf, example, forSeeds, textOf } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';

const KNUTH = example('knuth.intervals');
const run = (text, ...flags) => runInProcess(['a.intervals', ...flags], text);
const intervalsIn = (text) => Array.from(text.matchAll(/\[(\d+)\.\.(\d+)\)/g), ([, a, b]) => [Number(a), Number(b)]);

describe('steps outside the editor', () => {
  it('the reductions lead from the family to its generators, and the parents make a search tree', () =>
    forSeeds(300, (random) => {
      const family = randomFamily(1 + random(25), 12, random(1e6));
      const { reductions, generators, irredundant } = solve(family, { steps: true });
      const now = family.map(String);
      for (const { removed, added } of reductions) {
        for (const each of endsOf(removed)) assert.equal(now.splice(now.indexOf(String(each)), 1)[0], String(each));
        now.push(...endsOf(added).map(String));
      }
      assert.deepEqual(now.sort(), endsOf(generators).map(String).sort());
      const inOrder = (node) => {
        const side = (sign) =>
          irredundant.flatMap(({ parent, witness }, i) =>
            parent === node && sign * (witness - irredundant[node].witness) > 0 ? inOrder(i) : [],
          );
        return [...side(-1), irredundant[node].witness, ...side(1)];
      };
      assert.deepEqual(
        inOrder(irredundant.findIndex(({ parent }) => parent === null)),
        irredundant.map(({ witness }) => witness).sort((a, b) => a - b),
      );
    }));

  it('are put into words, or refused with the reason', async () => {
    const lines = (await run(KNUTH, '--print', 'steps')).stdout.match(/.+/g);
    assert.equal(lines.length, 8);
    assert.match(lines[1], /^2\. Reduction 1 of 1\. The range \[1\.\.9\) is bad/);
    assert.match((await run(example('staffing.intervals'), '--print', 'steps')).stdout, /Each loses only 2 copies/);
    assert.match((await run(KNUTH, '--print', 'steps', '--goal', 'additive')).stderr, /steps only for/);
    assert.match((await run(example('rota.intervals'), '--json', '--steps')).stderr, /for a line without weights/);
  });

  it('a verdict tells maximal from maximum, and takes bare names', async () => {
    const check = (answer, ...flags) =>
      runInProcess(['a.intervals', '--check-irredundant', 'b', ...flags], KNUTH, { b: answer });
    const { status, stdout, stderr } = await check('f1 f3 f5 f6\n');
    assert.equal(status, 5);
    assert.match(stdout, /maximal, but not maximum/);
    assert.match(stderr, /with witnesses: (?:f\d at \d(?:, |\.)){4}/);
    assert.equal(JSON.parse((await check('f1 [1..6)\nf5', '--json')).stdout).order.length, 3);
    assert.equal(checkIrredundant(KNUTH, [[0, 8]]).maximal, false);
  });

  it('are drawn one to a file or to an overlay, all of one size', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'steps-'));
    assert.equal(cli(['examples/knuth.intervals', '--steps', '--svg', join(folder, 'step.svg')]).status, 0);
    const names = readdirSync(folder);
    const sizes = new Set(names.map((name) => /viewBox="[^"]*"/.exec(readFileSync(join(folder, name), 'utf8'))[0]));
    rmSync(folder, { recursive: true });
    assert.deepEqual([names.length, names[0], sizes.size], [8, 'step-01.svg', 1]);
    assert.equal((await run(KNUTH, '--steps', '--tikz', '-')).stdout.match(/\\only<\d>/g).length, 8);
    assert.match((await run(KNUTH, '--svg', 'x.pdf')).stderr, /x.pdf would not be what its name says/);
    assert.match((await run(KNUTH, '--svg', '-', '--title', 'Mine')).stdout, />Mine<[^]*Read as/);
    assert.doesNotMatch((await run(KNUTH, '--svg', '-', '--title', '')).stdout, /Read as|No fewer/);
  });
});

describe('a class', () => {
  const solved = (task) => exerciseFor(task, { isSolved: true }).text;

  it('gets tasks that are equally hard, and clean handouts', async () => {
    for (const id of ['s1', 's2', 'A "B" C']) {
      const { stdout } = await runInProcess(['--exercise', id, '--size', '10', '--savings', '2'], '');
      const family = intervalsIn(stdout);
      const isUnion = ([a, b]) =>
        Array.from({ length: b - a }, (_, i) => a + i).every((x) =>
          family.some(([c, d]) => a <= c && d <= b && d - c < b - a && c <= x && x < d),
        );
      assert.deepEqual([family.length, family.filter((each) => !isUnion(each)).length - solve(family).size], [10, 2]);
    }
    assert.doesNotMatch((await run(newExercise(7), '--svg', '-')).stdout, /class="unmade"|✓|not made/);
  });

  it('is marked in one table, whatever its files hold', async () => {
    const files = {
      good: solved({ id: '=A "1"', size: 9, savings: 1 }),
      blank: newExercise(7),
      changed: `\n${solved({ id: 's1' }).replace('s1', 's2')}`,
      broken: `[3..1)\n${newExercise(7)}`,
      plain: KNUTH,
    };
    const mark = async (...flags) =>
      (await runInProcess(['--mark', ...Object.keys(files), ...flags], '', files)).stdout.split('\n');
    const rows = await mark();
    assert.equal(rows[0], 'file,exercise,generators,subfamily,status,message');
    [
      /^good,"'=A ""1""",optimal,optimal,0,/,
      /^blank,7,wrong,holds,4,/,
      /^changed,s2,,,4,Its family is not that of the exercise/,
      /^broken,,,,3,.*left end/,
      /^plain,,,,4,It has no @answer/,
    ].forEach((pattern, i) => assert.match(rows[i + 1], pattern));
    assert.match((await mark('--against', 'blank'))[1], /,4,Its family is not that of the task/);
    assert.match((await runInProcess(['--mark', 'good', '--out', 'marks.xlsx'], '', files)).stderr, /no workbook/);
  });

  it('may answer on the @answer line, by names, or by both', async () => {
    const answer = (generators) =>
      run(`${KNUTH}@answer generators ${generators}\n@answer subfamily: f1 f2 [1..6) f4\nf5\n`);
    for (const right of ['f1 f2 f4 [2..6) f5', 'f1, f2\n[2..6) f4\nf5', 'f1 [0..7)\nf4 [1..5)\ng [2..6)\nlast: [3..9)'])
      assert.equal((await answer(right)).status, 0, right);
    assert.match((await answer('f1 f2 f4 f5 2..6')).stderr, /would only label the ends after it/);
    assert.match(
      (await run('a: [0..2)\nb: [1..3)\n@answer subfamily\nproof: a b\n')).stderr,
      /neither an interval nor a name/,
    );
    const { status, stderr } = await answer('f1 f2 and f4 [2..6) f5');
    assert.equal(status, 3);
    assert.match(stderr, /“and” is neither an interval nor the name of one/);
  });

  it('a student who does just what each hint says ends with a proof', function () {
    const stuck = intervalsIn('[0..3) [3..7) [6..10) [6..9) [3..5) [1..3) [2..8)');
    for (let seed = 0; seed < cases(200); seed++) {
      const family = intervalsIn(newExercise(seed));
      let [generators, chosen] = [seed === 7 ? stuck : [], []];
      const without = (list, gone) => list.filter((each) => !gone.map(String).includes(String(each)));
      const practice = (mine) =>
        practise({
          text: `${textOf(family)}@answer generators\n${textOf(mine)}@answer subfamily\n${textOf(chosen)}`,
          extension: 'intervals',
        });
      for (let turn = 0; !practice(generators).isProved; turn++) {
        const { hint } = practice(generators);
        assert.ok(turn < 80, `exercise ${seed}: ${hint}`);
        const named = intervalsIn(hint);
        const [[a, b] = []] = named;
        const point = Number(/holds (\d+)/.exec(hint)?.[1]);
        if (point >= 0)
          generators.push(
            [
              [a, b],
              [point, b],
              [point, point + 1],
            ][seed % 3],
          );
        else if (/still made without/.test(hint))
          generators = generators.toSpliced(generators.map(String).indexOf(String([a, b])), 1);
        else if (/^Inside/.test(hint)) {
          const inside = generators.filter(([c, d]) => a <= c && d <= b);
          const longest = inside
            .filter(([c, d]) => !inside.some(([e, f]) => e <= c && d <= f && f - e > d - c))
            .sort((f, g) => f[0] - g[0]);
          generators = [
            ...without(generators, longest),
            ...longest
              .slice(1)
              .map(([c], i) => [c, longest[i][1]])
              .filter(([c, d]) => c < d),
          ];
        } else if (/^One interval/.test(hint)) {
          const tries = randomFamily(55, 10).map((each) => [...without(generators, named), each]);
          generators = tries.find((mine) => practice(mine).drawing.unmade.every(({ length }) => length === 0));
        } else if (/Start again/.test(hint)) generators = [...family];
        else if (/Begin with the shortest/.test(hint))
          chosen.push(family.toSorted((f, g) => f[1] - f[0] - (g[1] - g[0]))[0]);
        else if (/can also take/.test(hint)) chosen.push([a, b]);
        else chosen = without(chosen, named);
      }
    }
  });
});
