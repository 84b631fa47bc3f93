import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { GOALS } from '../core/analysis/goals';
import { DIALECTS } from '../core/formats/dialects';
import { solve, solveText, checkGenerators } from '../core/index';
import { areOptionsIn, namesIn, OPTIONS, sameOptions, withReading } from '../core/options';
import { TASKS } from '../server/work/tasks';
import { inRoot } from '../scripts/paths.mjs';
import { tokenize } from './support/grammar.mjs';
import { runInProcess } from './support/in-process.mjs';

const choicesOf = (name) => Object.keys(OPTIONS[name].values.choices);

/** The errors that the compiler finds in a program which uses the built library. */
function typeErrors(program) {
  const name = inRoot('dist/use.ts');
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es2022.d.ts'] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file.endsWith('use.ts') ? program : readFile(file));
  return ts
    .getPreEmitDiagnostics(ts.createProgram([name], options, host))
    .map(
      ({ messageText, start }) =>
        `${program.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}

describe('the table of options', () => {
  it('has the names of the goals, the dialects and the setting', () => {
    const { contributes } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
    assert.deepEqual(
      GOALS.map(({ name }) => name),
      choicesOf('goal'),
    );
    assert.deepEqual(contributes.configuration.properties['irredundant.generators'].enum, choicesOf('goal'));
    assert.deepEqual(
      DIALECTS.map(({ format }) => format),
      choicesOf('format'),
    );
  });

  it('has just the directives that the grammar colours, in either case', async () => {
    for (const name of namesIn('flag').flatMap((each) => [each, each.toUpperCase()])) {
      const [[, scope]] = await tokenize('intervals', `@${name} x`);
      assert.deepEqual([name, scope.startsWith('keyword')], [name, namesIn('directive').includes(name.toLowerCase())]);
    }
  });

  it('has just the options of the library’s types, and those reject what would fail', () => {
    const union = (names) => names.map((name) => `'${name}'`).join(' | ');
    const withChoices = namesIn('library').filter((name) => OPTIONS[name].values.choices && name !== 'format');
    const program = `
      import { solve, solveText, type Goal, type TextOptions } from './library';
      type Same<A, B> = [A, B] extends [B, A] ? true : false;
      const names: Same<keyof TextOptions, 'fileName' | ${union(namesIn('library'))}> = true;
      ${withChoices.map((name) => `const ${name}Values: Same<TextOptions['${name}'] & {}, ${union(choicesOf(name))}> = true;`).join('\n')}
      declare const goal: Goal;
      solve([], { goal }).generators.length + solve([], { goal: 'additive' }).irredundant.length;
      solve([]).irredundant[0].witness + solveText('', { recipes: true }).recipes.length;
      [[[0, 1]]].map(solve)[0].irredundant;
      // @ts-expect-error: the goal may be one that has no subfamily.
      solve([], { goal }).irredundant.length;
      // @ts-expect-error: the option is misspelt.
      solve([], { goal: 'additive', recipe: true });
      // @ts-expect-error: the option is misspelt.
      solveText('', { fileName: 'a.csv', untill: 5 });
    `;
    assert.deepEqual(typeErrors(program), []);
  });

  it('validates, compares and replaces what the editor remembers', () => {
    assert.ok(areOptionsIn('editor', { goal: 'disjoint', fold: 'day', columns: { start: 'a' }, until: undefined }));
    for (const wrong of [null, { mirror: true }, { ends: 'ajar' }, { columns: { begin: 'a' } }, { until: 5 }])
      assert.ok(!areOptionsIn('editor', wrong), JSON.stringify(wrong));
    assert.ok(sameOptions({ fold: 'day', goal: 'additive' }, { goal: 'additive', ends: undefined, fold: 'day' }));
    assert.ok(!sameOptions({ fold: 'day' }, { fold: 'week' }));
    assert.deepEqual(withReading({ goal: 'additive', fold: 'day' }, { ends: 'open' }), {
      goal: 'additive',
      ends: 'open',
    });
  });
});

describe('where the front ends were released differently', () => {
  it('the editor covers a shape under the shortest goal, and Columns offers a command that does', async () => {
    const request = { text: '##\n#.\n', title: 'a.polyomino', extension: 'polyomino', options: { goal: 'shortest' } };
    assert.equal(TASKS.analyse(request, () => undefined).kind, 'shape');
    assert.equal(TASKS.columns(request).command, 'irredundant a.polyomino');
    assert.equal((await runInProcess(['a.polyomino', '--goal', 'shortest'], request.text)).status, 2);
  });

  it('the library solves the family of an exercise, which the command marks', async () => {
    const text = '[0..2)\n[2..4)\n[0..4)\n@answer generators\n@answer subfamily\n';
    assert.equal(solveText(text).size, 2);
    assert.match((await runInProcess(['a.intervals'], text)).stdout, /^Generators: /);
  });
});

describe('pairs in the library', () => {
  it('may have closed ends, and the checker agrees', () => {
    const family = JSON.parse('[[0, 1], [2, 3], [0, 3]]');
    const { generators } = solve(family, { ends: 'closed' });
    assert.deepEqual(generators, [
      { from: 0, to: 2 },
      { from: 2, to: 4 },
    ]);
    assert.ok(checkGenerators(family, generators, { ends: 'closed' }).optimal);
  });

  it('keep their names', () => {
    const { irredundant, recipes } = solve([{ from: 0, to: 2, name: 'a' }, [2, 4]], { recipes: true });
    for (const list of [irredundant, recipes])
      assert.deepEqual(
        list.map(({ name }) => name),
        ['a', undefined],
      );
  });
});
