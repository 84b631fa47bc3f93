import assert from 'node:assert/strict';
import fc from 'fast-check';
import { stepAt } from '../../core/analysis/steps/steps';
import { buildFigure } from '../../core/diagram/build-figure';
import { compose } from '../../core/diagram/compose';
import { DEFAULT_CHOICES } from '../../core/diagram/picture';
import { range } from '../support/claims.mjs';
import {
  circles,
  endsOf,
  example,
  familyOf,
  forAll,
  generatedText,
  pairsOf,
  solveText,
  textOf,
  weightLines,
} from '../support/families.mjs';
import { extentOf, touching } from '../support/labels.mjs';
import { analyse } from '../support/product.mjs';

const FRAME = { width: 700, height: 600, camera: {} };
const flat = (marks) => marks.flatMap((mark) => [mark, ...flat(mark.children ?? [])]);
const sorted = (pairs) => pairs.map(String).sort();

function run(text, picks, extension = 'intervals', track = 0) {
  const analysis = analyse(extension, text);
  const page = (index) => stepAt(analysis.reading, { track, index, picks });
  const picture = (step) =>
    compose(buildFigure(analysis), { ...DEFAULT_CHOICES, tab: 'steps', step, track }, page(step));
  return { analysis, page, picture, reductions: page(0).reductions };
}

describe('the steps', () => {
  const picks = fc.array(fc.nat(2), { minLength: 20 });

  it('tell the paper’s example from F to the last witness, under its names', () => {
    const { page, picture } = run(example('knuth.intervals'));
    assert.deepEqual(
      page(1).step.rows.map(({ name, role }) => `${name} ${role}`),
      ['f1 outside', 'f2 outside', 'f3 goes', 'f4 stays', 'f5 stays', 'f6 goes', 'f3 ∩ f6 comes'],
    );
    assert.deepEqual(
      page(1).step.coverage.map(({ depth }) => depth),
      [2, 3, 4, 3, 2, 2, 2],
    );
    const told = range(0, 8).map((step) => picture(step).caption);
    const SAID = [
      /^The family F has 6/,
      /\[1\.\.9\) is bad.*f3, f6, give way/,
      /is G, 5 generators/,
      /the 5th of 5.* 8 is the last.*f5/,
      /left of 8,.*: 7 is/,
    ];
    SAID.forEach((sentence, step) => assert.match(told[step], sentence));
    assert.match(told[7], /All are found now/);
  });

  it('show under each point the count that finds a witness, which is the last 1 among them', () => {
    forAll(
      [familyOf(10, 12, 1)],
      (family) => {
        const { picture, reductions } = run(textOf(family));
        for (const [found, { witness }] of solveText(textOf(family)).irredundant.toReversed().entries()) {
          const all = (mark) => [mark, ...(mark.children ?? []).flatMap(all)];
          const marks = picture(reductions + 2 + found)
            .draw({ width: 900, height: 1200, camera: {} })
            .flatMap(all);
          const counts = marks
            .filter(({ attributes }) => /^count( |$)/.test(attributes.class))
            .sort((a, b) => a.attributes.x - b.attributes.x);
          const tick = marks.find(({ attributes, text }) => attributes.class === 'tick' && text === String(witness));
          const last = counts.findLast(({ text }) => text === '1');
          assert.deepEqual([last.attributes.class, last.attributes.x], ['count found', tick.attributes.x]);
        }
      },
      100,
    );
  });

  it('offer exactly the minimal bad intervals of the moment', () => {
    forAll([familyOf(10, 12), picks], (family, picks) => {
      const { page, reductions } = run(textOf(family), picks);
      for (let index = 1; index <= reductions; index++) {
        const { rows, options } = page(index).step;
        const now = endsOf(rows.filter(({ role }) => role !== 'comes'));
        const isBad = ([u, v]) =>
          range(u, v).every((x) => now.filter(([a, b]) => u <= a && a <= x && x < b && b <= v).length >= 2);
        const bad = range(0, 10)
          .flatMap((u) => range(u + 1, 11).map((v) => [u, v]))
          .filter(isBad);
        assert.deepEqual(
          sorted(endsOf(options)),
          sorted(bad.filter(([u, v]) => bad.filter(([a, b]) => u <= a && b <= v).length === 1)),
        );
      }
    });
  });

  it('end in the solver’s G in any order, on a line and on a circle, with weights too', () => {
    const check = ([n, arcs, weights], picks, isCircle, isWeighted) => {
      const text = (isCircle ? `@circle ${n}\n` : '') + (isWeighted ? weightLines(weights) : '') + textOf(arcs);
      const { analysis, page, picture, reductions } = run(text, picks);
      const { generators } = analysis.solution;
      const copies = (pairs, counts) => sorted(pairs.flatMap((pair, i) => Array(Number(counts?.[i] ?? 1)).fill(pair)));
      const { rows } = page(Infinity).end;
      assert.deepEqual(
        copies(
          endsOf(rows),
          rows.map((row) => row.copies),
        ),
        copies(pairsOf(generators), generators.copies),
      );
      for (let step = 0; arcs.length > 0 && step < reductions + 4; step++)
        assert.doesNotMatch(
          JSON.stringify([picture(step).draw(FRAME), picture(step).caption]),
          /NaN|undefined|Infinity/,
        );
    };
    forAll([circles(9, 9), picks, fc.boolean(), fc.boolean()], check, 600);
  });

  it('say that every order agrees, once there was a choice', () => {
    const ending = (picks) => run(example('branching.intervals'), picks).picture(4).caption;
    assert.match(ending([]), /\[1\.\.10\), \[4\.\.13\), \[7\.\.15\), are S.*§17.*try another/);
    assert.match(ending([2, 1]), /\[7\.\.15\), \[4\.\.13\), \[1\.\.10\), are S.*§17.*another order/);
  });

  it('draw a weight only where it holds', () => {
    const { picture } = run(example('staffing.intervals'));
    const lines = flat(picture(1).draw(FRAME)).filter(({ attributes }) => attributes.class === 'threshold');
    const { attributes: highest } = lines.toSorted((a, b) => a.attributes.y1 - b.attributes.y1)[0];
    const { horizontal } = picture(1).layout(FRAME);
    assert.deepEqual(
      [highest.x1, highest.x2].map((x) => Math.round(horizontal.coordinateAt(x))),
      [12, 14],
    );
  });

  it('label the new witness of the growing tree, and let no two labels touch', () => {
    forAll([familyOf(300, 14, 1)], (family) => {
      const { analysis, picture, reductions } = run(textOf(family));
      const last = picture(reductions + 1 + analysis.solution.members.length);
      const tree = flat(last.draw(FRAME)).find(({ attributes }) => attributes.class === 'tree');
      const labels = flat([tree]).filter(({ text }) => text);
      assert.ok(labels.some(({ text }) => last.caption.includes(`: ${text} is the last`)));
      assert.deepEqual(touching(labels), []);
      const diamonds = flat([tree]).filter(({ attributes }) => attributes.class?.includes('witness'));
      for (const { attributes } of diamonds) {
        const [x, top] = attributes.d.match(/[\d.]+/g).map(Number);
        assert.ok(!labels.map(extentOf).some(({ left, right, y }) => left < x && x < right && top < y && y < top + 8));
      }
    });
  });

  it('are those of the chosen track', () => {
    const text = 'a 1 5\nb 2 9\nb 2 9\n';
    assert.deepEqual(
      [0, 1].map((track) => run(text, [], 'bed', track).reductions),
      [0, 1],
    );
  });

  it('stay of bounded size for a large family [slow]', () => {
    for (const opening of ['', '@circle 5001\n']) {
      const { picture, reductions } = run(opening + generatedText('uniform', 5000));
      for (const step of [0, reductions, reductions + 1, reductions + 500]) {
        const { length } = flat(picture(step).draw(FRAME));
        assert.ok(length > 30 && length < 3000, `${length} marks`);
      }
    }
  });
});

describe('the steps with weights', () => {
  it('say that only some copies of an interval go', () => {
    const { picture } = run(example('staffing.intervals'));
    const told = [1, 2, 3, 4, 5].map((step) => picture(step).caption).join('\n');
    assert.match(told, /often enough without \d+ cop(?:y|ies) of it/);
    assert.doesNotMatch(told, /can simply go/);
  });
});
