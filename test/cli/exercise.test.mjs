import assert from 'node:assert/strict';
import { example } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';

const FAMILY = example('knuth.intervals');
const [FEWEST, PROOF] = ['[1..5) [2..6) [0..7) [3..8) [8..9)', 'f4 f3 f2 f1 f5'];
const exercise = (generators, subfamily) =>
  `${FAMILY}@answer generators\n${generators}\n@answer subfamily\n${subfamily}\n`;
const run = (text, ...flags) => runInProcess(['task.intervals', ...flags], text);

describe('an exercise on the command line', () => {
  for (const [generators, subfamily, status] of [
    [FEWEST, PROOF, 0],
    [FEWEST, '', 5],
    [`${FEWEST} [0..8)`, PROOF, 5],
    ['[1..5)', PROOF, 4],
    [FEWEST, `${PROOF} f6`, 4],
    [FEWEST, 'f9', 4],
    [`${FEWEST} [1..x)`, PROOF, 3],
    ['06:00-07:00', PROOF, 3],
  ]) {
    it(`“${generators}” and “${subfamily}” have the status ${status}`, async () =>
      assert.equal((await run(exercise(generators, subfamily))).status, status));
  }

  it('gives nothing of the solution away', async () => {
    const blank = exercise('', '');
    for (const flags of [[], ['--json'], ['--svg', '-']]) {
      const { stdout, status } = await run(blank, ...flags);
      assert.deepEqual(
        [status, /is not\s+made/.test(stdout), /\[2\.\.6\)|5 generators/.test(stdout)],
        [4, flags[0] !== '--svg', false],
      );
    }
    const { stdout, stderr, status } = await run(blank, '--print', 'generators');
    assert.deepEqual([status, stdout, /marked and not solved/.test(stderr)], [2, '', true]);
  });

  it('each check reads its own part, also of an answer as version 0.3 laid it out', async () => {
    const old = `# Generators, one to a line\n${FEWEST}\n\n# Subfamily: the proof\n[1..5) [1..6) [0..7) [0..8) [3..9)\n`;
    for (const answer of [exercise(FEWEST, PROOF), old])
      for (const family of [FAMILY, exercise('', '')])
        for (const flag of ['--check-generators', '--check-irredundant'])
          assert.equal(
            (await runInProcess(['a.intervals', flag, 'b.intervals'], family, { 'b.intervals': answer })).status,
            0,
          );
  });

  it('--exercise prints one that can be marked', async () => {
    const { stdout } = await runInProcess(['--exercise', '7']);
    assert.match(stdout, /^# Exercise 7\n(?:[a-h]: .*\n){8}\n@answer generators\n[^]*@answer subfamily\n/);
    assert.equal((await run(stdout)).status, 4);
    assert.equal((await runInProcess(['--exercise', '7', '--size', '99'])).status, 2);
  });
});
