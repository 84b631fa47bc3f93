import assert from 'node:assert/strict';
import { checkGenerators, checkIrredundant, solve, solveText } from '../../core';
import { example, forSeeds, KNUTH } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';

const status = async (what, [name, family], [answerName, answer]) =>
  (await runInProcess([name, `--check-${what}`, answerName], family, { [answerName]: answer })).status;

describe('no false verdict', () => {
  const onDay = (day) => `Day,Start,End\n${day},06:00,14:00\n${day},14:00,22:00\n`;

  for (const [family, answer, expected] of [
    ['2031-03-03', onDay('2031-03-03'), 0],
    ['2031-03-03', onDay('2031-03-09'), 4],
    ['2031-03-03', onDay('2031-03-10'), 4],
    ['2031-03-03', onDay('Mon'), 0],
    ['2031-03-03', onDay('Fri'), 3],
    ['Fri', onDay('Fri'), 0],
    ['Fri', onDay('Mon'), 4],
    ['2031-03-03', 'Start,End\n06:00,14:00\n14:00,22:00\n', 0],
    ['2031-03-03', 'Start,End\n2031-03-03 06:00,2031-03-03 14:00\n2031-03-03 14:00,2031-03-03 22:00\n', 0],
    ['2031-03-03', 'Start,End\n2031-03-09 06:00,2031-03-09 14:00\n2031-03-09 14:00,2031-03-09 22:00\n', 4],
  ]) {
    it(`rows on ${family} give ${JSON.stringify(answer.split('\n')[1])} the status ${expected}`, async () => {
      for (const what of ['generators', 'irredundant'])
        assert.equal(await status(what, ['a.csv', onDay(family)], ['b.csv', answer]), expected);
    });
  }

  for (const [answer, expected] of [
    ['8[1..5) 0[1..6) 99[0..7) 7[0..8) 8[3..9)', 4],
    ['4[1..5) 5[1..6) 6[0..7) 7[0..8) 8[3..9)', 0],
    ['8[3..9) 7[0..8) [0..7) 5[1..6) 1[1..5)', 0],
    ['4[1..5) 3[1..6) 6[0..7) 7[0..8) 8[3..9)', 4],
    ['1: [1..5)\n2: [1..6)\n3: [0..7)\n4: [0..8)\n5: [3..9)', 0],
    ['from,to,witness\n1,5,5', 4],
    ['[{"from": 1, "to": 5, "witness": 0}]', 4],
    ['[{"from": 1, "to": 5, "witness": 1}]', 5],
  ]) {
    it(`the subfamily ${JSON.stringify(answer)} has the status ${expected}`, async () =>
      assert.equal(await status('irredundant', ['a.intervals', KNUTH], ['b.txt', answer]), expected));
  }

  it('numbers that the family itself has as names are no witnesses', () =>
    assert.ok(checkIrredundant('7[0..4) 9[4..8)', '7[0..4) 9[4..8)').optimal));

  it('what the command prints passes, and fails once a witness is another', async () => {
    for (const name of ['knuth.intervals', 'rota.intervals', 'staffing.intervals', 'gene-panel.bed', 'ward-week.csv']) {
      const family = [name, example(name)];
      const line = (await runInProcess([name], family[1])).stdout.split('\n')[2];
      assert.equal(await status('irredundant', family, ['b.txt', line]), 0, line);
      const witnesses = line.match(/(?<=: |\) )[^@[]+(?=[@[])/g);
      const swapped = line.replace(`: ${witnesses[0]}`, `: ${witnesses.at(-2)}`);
      assert.equal(await status('irredundant', family, ['b.txt', swapped]), 4, swapped);
    }
  });

  it('stated witnesses hold exactly when no two intervals hold each other’s, on lines and circles', () => {
    const seen = new Set();
    forSeeds(3000, (random) => {
      const circle = random(2) ? 7 : undefined;
      const family = Array.from({ length: 4 }, () => random(7)).map((from) => [from, from + 1 + random(5)]);
      const stated = solve(family, { circle }).irredundant.map(({ from, to }) => {
        const length = (to - from + 7) % 7;
        return { from, to, length, offset: random(length) };
      });
      const [witness, ahead] = [(each) => each.from + each.offset, (each) => each.length - each.offset];
      const distance = (a, b) => (circle ? (witness(b) - witness(a) + 21) % 7 : witness(b) - witness(a));
      const clash = (a, b) => a !== b && distance(a, b) >= 0 && distance(a, b) < ahead(a) && distance(a, b) <= b.offset;
      const holds = !stated.some((a) => stated.some((b) => clash(a, b)));
      const verdict = checkIrredundant(
        family,
        stated.map((each) => ({ ...each, witness: witness(each) })),
        { circle },
      );
      assert.deepEqual([verdict.holds, verdict.reason?.kind], [holds, holds ? undefined : 'false-witness']);
      seen.add(holds);
    });
    assert.equal(seen.size, 2);
  });

  it('with weights, stated witnesses are worth what they weigh', () => {
    const verdicts = ['1[0..3)', '2[0..3)', '[0..3)'].map((answer) =>
      checkIrredundant('@weight 1 = 3\n[0..3)', answer),
    );
    assert.deepEqual(
      verdicts.map(({ size, optimal }) => [size, optimal]),
      [
        [3, true],
        [1, false],
        [3, true],
      ],
    );
  });

  it('a number of copies is positive', async () => {
    for (const family of ['@weight [1..3) = 2\n[1..3)', '[1..3)'])
      for (const answer of ['-2×[1..3)', '0×[1..3)', '[1..3) # -2 copies'])
        assert.equal(await status('generators', ['a.intervals', family], ['b.intervals', answer]), 3, answer);
  });

  it('the library takes back what it gave, on every axis', () => {
    for (const name of [
      'knuth.intervals',
      'rota.intervals',
      'staffing.intervals',
      'gene-panel.bed',
      'reporting-windows.csv',
    ]) {
      const [text, options] = [example(name), { fileName: name }];
      const { generators, irredundant, size } = solveText(text, options);
      assert.ok(checkGenerators(text, generators, options).optimal, name);
      assert.ok(checkIrredundant(text, irredundant, options).optimal, name);
      assert.ok(!checkGenerators(text, generators.slice(1), options).holds, name);
      if (name.endsWith('.bed')) assert.equal(solve(generators).size, size);
    }
    assert.equal(solve([{ from: 0, to: 2 }], { weights: [{ from: 0, to: 1, weight: 3 }] }).size, 3);
  });

  it('`ends` holds for pairs, and a fault in the answer is blamed on the answer', () => {
    const [family, answer] = [
      [[1, 4]],
      [
        [1, 2],
        [3, 4],
      ],
    ];
    assert.deepEqual(
      [{}, { ends: 'closed' }].map((options) => checkGenerators(family, answer, options).holds),
      [false, true],
    );
    assert.throws(() => checkGenerators(family, [[1, 2], [3]]), /^TypeError: answer\[1\]/);
    assert.throws(() => checkGenerators(family, [{ from: 1, to: 4, track: 'a' }]), /The answer has tracks/);
    assert.throws(() => solve([{ from: 1, to: 4, track: 'a' }, [1, 2]]), /intervals\[1\]: give a track/);
  });
});
