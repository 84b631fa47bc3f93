import assert from 'node:assert/strict';
import { checkGenerators, checkIrredundant } from '../../core';

const BED = 'chr1\t0\t5\nchr1\t5\t9\nchr2\t0\t4\n';
const asBed = { fileName: 'a.bed', answerFileName: 'b.txt' };
const holds = (check, ...args) => check(...args).holds;

describe('an answer is put on the family’s axis', () => {
  it('positions from 1 and from 0 are converted both ways, witnesses too', () => {
    assert.ok(holds(checkGenerators, BED, 'chr1:1-5\nchr1:6-9\nchr2:1-4\n', asBed));
    assert.ok(!holds(checkGenerators, BED, 'chr1:2-5\nchr1:6-9\nchr2:1-4\n', asBed));
    assert.ok(holds(checkGenerators, 'chr1:1-5\nchr1:6-9\nchr2:1-4\n', BED, { answerFileName: 'b.bed' }));
    assert.ok(holds(checkIrredundant, BED, '5@chr1:1-5\n6@chr1:6-9\n', asBed));
    assert.ok(!holds(checkIrredundant, BED, '6@chr1:1-5\n', asBed));
  });

  it('the family’s options apply to an answer of the same kind of file, and to no other', () => {
    const family = 'a,b,c\n9,0,4\n9,5,8\n';
    const options = { fileName: 'a.csv', columns: { start: 'b', end: 'c' }, ends: 'closed' };
    assert.ok(holds(checkGenerators, family, family, options));
    assert.ok(holds(checkGenerators, family, 'Start,End\n0,4\n5,8\n', options));
    assert.ok(holds(checkGenerators, family, '0 5\n5 9\n', { ...options, answerFileName: 'b.txt' }));
  });

  it('dates that could be read either way take the family’s order, witnesses too', () => {
    const family = 'Start,End\n3/4/2031,3/6/2031\n3/20/2031,3/21/2031\n';
    const answer = (witness) => `Start,End,witness\n3/4/2031,3/6/2031,${witness}\n`;
    assert.ok(holds(checkIrredundant, family, answer('3/5/2031')));
    assert.equal(checkIrredundant(family, answer('5/3/2031')).reason.pointName, '5/3/2031');
  });

  it('a circle, or a track, that the family does not have is refused', () => {
    assert.throws(() => checkGenerators('[0..4)\n', '@circle 9\n[0..4)\n'), /circle that the family is not on/);
    assert.throws(() => checkGenerators('@circle 9\n[0..4)\n', [[0, 9]]), /shorter than the circle/);
    assert.equal(checkGenerators('06:00-14:00\n', '06:00-14:00\n22:00-02:00\n').unneeded.length, 1);
    assert.throws(() => checkGenerators('06:00-14:00\n20:00-50:00\n', '22:00-02:00\n'), /circle that the family/);
    assert.throws(() => checkGenerators(BED, '[0..5)\n', asBed), /names none of them/);
    assert.throws(() => checkGenerators(BED, 'chr9: [0..5)\n', asBed), /names none of them/);
    assert.ok(holds(checkGenerators, 'chr1\t0\t5\n', '[0..5)\n', asBed));
  });
});

describe('a verdict', () => {
  it('counts decimal copies against decimal weights', () => {
    const family = '[0..2)\n@weight 0 = 1.25\n';
    assert.ok(checkGenerators(family, '1.25×[0..2)\n').optimal);
    assert.ok(!holds(checkGenerators, family, '1.2×[0..2)\n'));
    assert.ok(!holds(checkGenerators, family, '1.249×[0..2)\n'));
    assert.ok(holds(checkGenerators, family, '1.251×[0..2)\n'));
  });

  it('weighs a subfamily by its own witnesses only if it states them all', () => {
    const family = '[0..2)\n[5..7)\n@weight 1 = 3\n';
    assert.deepEqual(
      ['0[0..2) 5[5..7)', '0[0..2) [5..7)'].map((answer) => checkIrredundant(family, answer).size),
      [2, 4],
    );
  });

  it('tells a number that names a row from one that is its witness', () => {
    const family = '7[0..4)\n1[5..9)\n';
    assert.deepEqual(
      ['7[0..4)', '1[5..9)', '7[5..9)', '1[0..4)', '4[0..4)'].map((answer) => holds(checkIrredundant, family, answer)),
      [true, true, true, true, false],
    );
    assert.ok(!holds(checkIrredundant, '7[0..4)\n1[0..3)\n', '7[0..3)'));
  });

  it('keeps the witnesses of two tracks apart', () => {
    assert.ok(holds(checkIrredundant, BED, '1@chr2:[0..4)\n1@chr1:[0..5)\n', asBed));
  });

  it('gives the line and the point that fail', () => {
    assert.deepEqual(checkGenerators('\n06:00-14:00\n', '06:00-13:00\n').reason, {
      kind: 'not-made',
      interval: { from: 21_600, to: 50_400, fromName: '06:00', toName: '14:00', line: 2 },
      point: 46_800,
      pointName: '13:00',
    });
  });
});
