import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { summaryOf } from '../../core/analysis/describe';
import { applyEdits } from '../../core/text/splice';
import { range } from '../support/claims.mjs';
import { cli, useScratch } from '../support/cli.mjs';
import { example, familyIn, familyOf, forAll, generatedText, textOf } from '../support/families.mjs';
import { runInProcess } from '../support/in-process.mjs';
import { analyse, read, rewrite } from '../support/product.mjs';

const print = async (name, text, which) => (await runInProcess([name, '--print', which], text)).stdout;

describe('recipes', () => {
  it('have the fewest generators whose union is each interval', () => {
    const points = ({ from, to }) => (1 << to) - (1 << from);
    forAll([familyOf(9, 9)], (family) => {
      const { generators, recipes } = summaryOf(analyse('intervals', textOf(family)));
      const all = range(0, generators.count).map((i) => points(generators.record(i)));
      const union = (parts) => parts.reduce((sum, part) => sum | all[part], 0);
      const subsets = range(0, 1 << all.length).map((mask) => [...all.keys()].filter((i) => (mask >> i) & 1));
      const found = [...recipes.records()];
      assert.deepEqual(
        found.map(({ from, to }) => [from, to]),
        family,
      );
      for (const recipe of found) {
        const fewest = Math.min(
          ...subsets.filter((parts) => union(parts) === points(recipe)).map(({ length }) => length),
        );
        assert.deepEqual([union(recipe.parts), recipe.parts.length], [points(recipe), fewest]);
      }
    });
  });

  it('with weights, meet the weight of every point', () => {
    forAll([familyOf(8, 7), fc.array(fc.nat(3), { minLength: 8, maxLength: 8 })], (family, weights) => {
      const text = weights.map((weight, x) => `@weight ${x} = ${weight}\n`).join('') + textOf(family);
      const { generators, recipes } = summaryOf(analyse('intervals', text));
      for (const { from, to, parts } of recipes.records()) {
        const used = parts.map(generators.record);
        const cover = (x) => used.reduce((sum, part) => sum + (part.from <= x && x < part.to ? part.copies : 0), 0);
        assert.ok(
          used.every((part) => from <= part.from && part.to <= to) &&
            range(from, to).every((x) => cover(x) >= weights[x]),
        );
      }
    });
  });
});

describe('--print', () => {
  const scratch = useScratch();
  const TABLE =
    'Note;Bis;Von;Name\r\n"x;y";14.03.2031;01.03.2031;=a\r\n;31.03.2031;15.03.2031;b\r\n;31.03.2031;01.03.2031;"c ""d"""\r\n';

  it('keeps a table’s separator, titles, dates and line ends', async () => {
    assert.equal(
      await print('a.csv', TABLE, 'generators'),
      'Note;Bis;Von;Name\r\n;14.03.2031;01.03.2031;g1\r\n;31.03.2031;15.03.2031;g2\r\n',
    );
    assert.equal(await print('a.csv', TABLE, 'irredundant'), TABLE.replace(/.*\r\n$/, ''));
  });

  it('quotes a user’s text in recipes, and lets none start a formula', async () => {
    assert.equal(
      await print('a.csv', TABLE, 'recipes'),
      `Name;Von;Bis;Generators\r\n'=a;01.03.2031;14.03.2031;g1\r\nb;15.03.2031;31.03.2031;g2\r\n"c ""d""";01.03.2031;31.03.2031;g1 g2\r\n`,
    );
    for (const [name, text] of [
      ['a.bed', '+t\t1\t5\t@n\n'],
      ['a.intervals', '"-n": [1..5)\n'],
      ['a.json', '[{"name":"=1","track":"+","start":1,"end":2}]'],
    ])
      assert.doesNotMatch((await print(name, text, 'recipes')) || '=', /(?:^|\t)"?[-=+@]/m);
  });

  it('keeps an interval list’s header', async () => {
    assert.equal(
      await print('a.interval_list', '@HD\tVN:1.6\n1\t5\t9\t-\tx\n', 'generators'),
      '@HD\tVN:1.6\n1\t5\t9\t+\tg1\n',
    );
  });

  it('gives a graph with nothing in it that GraphBase would refuse', async () => {
    for (const which of ['generators', 'irredundant']) {
      const reading = read('gb', await print('a.gb', example('railway.gb'), which));
      assert.deepEqual([reading.findings, familyIn(reading).length, reading.axis.names[0]], [[], 5, 'Harbour']);
    }
  });

  it('gives a shape’s rectangles as a table, and no recipes', async () => {
    assert.equal(await print('a.polyomino', '.##\n', 'generators'), 'x\ty\twidth\theight\n1\t0\t2\t1\n');
    assert.equal((await runInProcess(['a.polyomino', '--print', 'recipes'], '#')).status, 2);
  });

  it('gives generators that bedtools merges as it does the file', function () {
    const bedtools = optionalProgram('bedtools');
    if (!bedtools) this.skip();
    const text = generatedText('short', 3000, (a, b) => `chr${a % 3}\t${5 * a}\t${5 * b}\n`);
    const run = (command, input) =>
      execFileSync(bedtools, [command, '-i', scratch('in.bed', input)], { encoding: 'utf8' });
    const rows = (merged) => merged.match(/.+/g).sort();
    const generators = cli([scratch('a.bed', text), '--print', 'generators']).stdout;
    assert.deepEqual(rows(run('merge', generators)), rows(run('merge', run('sort', text))));
  });
});

describe('replacing a family by its generators', () => {
  it('writes new rows in the file’s own style', () => {
    const text = 'Name,Start,End\na,0,8\nb,0,7\nc,1,6\nd,1,5\ne,3,9\nf,2,9\n';
    assert.equal(
      applyEdits(text, rewrite('csv', text, { kind: 'replaceByGenerators' }).edits),
      'Name,Start,End\na,0,8\nb,0,7\nd,1,5\ne,3,9\ng2,2,6\n',
    );
  });
});
