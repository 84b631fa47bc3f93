// Small rules that no other test would miss.
import assert from 'node:assert/strict';
import { Search } from '../../core/solver/shortest/search';
import { joined } from '../../core/analysis/family/by-track';
import { Ranked } from '../../core/analysis/family/ranked';
import { shortened } from '../../core/analysis/family/shorten';
import { unwatched } from '../../core/analysis/types';
import { clustersOf } from '../../core/diagram';
import { buildFigure } from '../../core/diagram/build-figure';
import { applyEdits } from '../../core/text/splice';
import { sameOptions } from '../../core/options';
import { KNUTH } from '../support/families.mjs';
import { analyse, read, rewrite } from '../support/product.mjs';

describe('small rules', () => {
  it('the shortest generators must be as many as the proof is worth', () => {
    const { reading, solution } = analyse('intervals', KNUTH);
    const shorten = (size) =>
      shortened(reading.problem, new Ranked(reading.problem), { ...solution, size }, new Search(), unwatched);
    assert.equal(shorten('5').generators.from.length, 5);
    assert.throws(() => shorten('4'), /failed its check/);
  });

  it('the generators are proved shortest only if those of every track are', () => {
    const { solution } = analyse('intervals', '[0..1)');
    const isProved = (...proofs) => {
      const tracks = proofs.map((each) => ({
        ...solution,
        shortening: { published: solution.generators, isProved: each },
      }));
      return joined(tracks, [Int32Array.of(0), Int32Array.of(1)], 2).shortening.isProved;
    };
    assert.deepEqual([isProved(true, true), isProved(true, false), isProved(false, true)], [true, false, false]);
  });

  it('a weekday follows the date that is moved', () => {
    const text = 'Weekday,Start,End\nMon,2031-03-03,2031-03-09\nTue,2031-03-04,2031-03-09\n';
    const value = Date.UTC(2031, 2, 6) / 86_400_000;
    const { edits } = rewrite('csv', text, { kind: 'moveEnd', entry: 0, end: 'from', value });
    assert.equal(applyEdits(text, edits), text.replace('Mon,2031-03-03', 'Thu,2031-03-06'));
  });

  it('a shift that ends when it starts is empty, and not a whole day', () => {
    for (const text of [
      'Start,End\n06:00,06:00\n22:00,02:00\n',
      'Date,Start,End\n2031-03-03,06:00,06:00\n2031-03-04,22:00,02:00\n',
    ]) {
      const { entries, leftOut } = read('csv', text);
      assert.deepEqual([entries.count, leftOut], [1, 1]);
    }
  });

  it('intervals that only touch are in different clusters', () => {
    const text = Array.from({ length: 300 }, (_, i) => `[${4 * i}..${4 * i + 3}) [${4 * i + 1}..${4 * i + 4})\n`).join(
      '',
    );
    assert.equal(clustersOf(buildFigure(analyse('intervals', text)), 0).from.length, 300);
  });

  it('an edit is refused once other generators are chosen', () => {
    const options = [{ goal: 'shortest' }, { goal: 'published' }, { goal: 'shortest', ends: 'open' }];
    assert.deepEqual(
      options.map((each) => sameOptions(each, options[0])),
      [true, false, false],
    );
  });
});
