import assert from 'node:assert/strict';
import { explainerOf, withIndex } from '../../core/analysis/describe';
import { stepAt } from '../../core/analysis/steps/steps';
import { buildFigure } from '../../core/diagram/build-figure';
import { opened, revealing, zoomed } from '../../core/diagram/camera';
import { compose } from '../../core/diagram/compose';
import { exportSvg } from '../../core/diagram/export-svg';
import { fitPoint } from '../../core/diagram/line/row';
import { DEFAULT_CHOICES } from '../../core/diagram/picture';
import { cases, example, familyOf, forAll, generatedText, textOf } from '../support/families.mjs';
import { extentOf, touching } from '../support/labels.mjs';
import { analyse } from '../support/product.mjs';

const FRAME = { width: 700, height: 600, camera: {}, interactive: true };
const pictureOf = (text, choices) =>
  compose(buildFigure(analyse('intervals', text)), { ...DEFAULT_CHOICES, ...choices });
const flat = (marks) => marks.flatMap((mark) => [mark, ...flat(mark.children ?? [])]);
const withClass = (marks, name) => flat(marks).filter(({ attributes }) => attributes.class?.split(' ').includes(name));

describe('the diagram', () => {
  it('draws each witness clear of all earlier bars, in either spacing', () => {
    for (const spacing of ['true', 'rank']) {
      forAll([familyOf(40, 12, 1)], (family) => {
        const marks = pictureOf(textOf(family), { order: 'irredundant', spacing }).draw(FRAME);
        const bars = withClass(withClass(marks, 'chosen'), 'stroke').map(({ attributes }) => attributes);
        const guides = withClass(marks, 'guide').map(({ attributes }) => attributes.x1);
        assert.equal(guides.length, bars.length);
        guides.forEach((x, i) =>
          assert.equal(
            bars.findIndex(({ x1, x2 }) => x1 <= x && x < x2),
            i,
          ),
        );
      });
    }
  });

  it('counts the irredundant order through all tracks, as the hovers do', () => {
    const text = 'z:1-5\na:2-9\nz:3-8\nm:1-2\na:1-4';
    const explainer = explainerOf(withIndex(analyse('intervals', text)));
    const hovered = (line) => {
      const hover = JSON.stringify(explainer.explain(6 * line + 3, line));
      const [, place, witness] = /comes (\w+ of 5) .*? the point (\d+)/.exec(hover);
      return `line ${line + 1}: chosen, witness ${witness} · ${place}`;
    };
    const labels = [0, 1, 2]
      .flatMap((track) => withClass(pictureOf(text, { track }).draw(FRAME), 'chosen'))
      .flatMap(({ attributes }) => attributes['aria-label']?.match(/line .*/) ?? []);
    assert.deepEqual(labels.sort(), [0, 1, 2, 3, 4].map(hovered));
  });

  it('spaces far-apart ends by rank unless told otherwise', () => {
    const shortest = (spacing) => {
      const marks = pictureOf('[0..1) [1..3) [2..9000000000000)', { spacing }).draw(FRAME);
      return Math.min(...withClass(marks, 'stroke').map(({ attributes }) => attributes.x2 - attributes.x1));
    };
    assert.ok(shortest('auto') > 50 && shortest('true') <= 1);
  });

  it('zooms about the pointer, and back out to the whole', () => {
    const picture = pictureOf(generatedText('short', 5000), { order: 'left' });
    const under = (camera) => {
      const { horizontal, lanes } = picture.layout({ ...FRAME, camera });
      return [horizontal.coordinateAt(300), lanes.rowAt(200)].map(Math.round);
    };
    const camera = zoomed(picture, FRAME, { x: 300, y: 200, axis: 8, rows: 8 });
    assert.deepEqual(under(camera), under({}));
    assert.equal(Math.round(picture.layout({ ...FRAME, camera }).horizontal.magnification), 8);
    assert.equal(zoomed(picture, { ...FRAME, camera }, { x: 0, y: 0, axis: 1 / 8, rows: 1 / 8 }).window, undefined);
  });

  it('draws a bounded number of marks for 100,000 intervals, at every zoom [slow]', () => {
    const text = generatedText('uniform', 100_000);
    for (const tab of ['overview', 'tree']) {
      const picture = pictureOf(text, { tab });
      for (const rowHeight of [undefined, 0.1, 1, 20]) {
        const count = flat(picture.draw({ ...FRAME, camera: { rowHeight, scroll: 4000 } })).length;
        assert.ok(count > 30 && count < 5000, `${tab} has ${count} marks at ${rowHeight}`);
      }
    }
    const overview = pictureOf(text, { order: 'file' });
    const camera = revealing(
      overview,
      { ...FRAME, camera: opened(overview, FRAME, 100) },
      { lane: 'family', index: 99_999 },
    );
    assert.ok(flat(overview.draw({ ...FRAME, camera })).some(({ attributes }) => attributes.id === 'family-99999'));
  });

  it('keeps a label on every row in view for 30 and for 300 intervals, and for 40 arcs', () => {
    for (const text of [
      generatedText('uniform', 30),
      generatedText('uniform', 300),
      `@circle 41\n${generatedText('uniform', 40)}`,
    ]) {
      const rows = withClass(pictureOf(text).draw(FRAME), 'bar');
      assert.ok(rows.length > 25 && rows.every((row) => flat([row]).some(({ text }) => /^\[\d+\.\.\d+\)$/.test(text))));
    }
  });

  it('tells genomic rows apart in a narrow panel', () => {
    const text = [1, 2, 3].map((i) => `chr17:43,044,${i}00-43,045,${i}50`).join('\n');
    const labels = withClass(pictureOf(text).draw({ ...FRAME, width: 260 }), 'chosen').map(
      (row) => flat([row]).find((mark) => mark.text).text,
    );
    assert.equal(new Set(labels).size, 3);
  });

  it('leaves the open end in sight beside a witness, and a witness’s label inside the tree', () => {
    const marks = pictureOf('[0..1000) [500..2251)').draw(FRAME);
    const diamonds = withClass(marks, 'witness').map(({ attributes }) => parseFloat(attributes.d.slice(1)));
    withClass(withClass(marks, 'chosen'), 'open').forEach(({ attributes }, i) =>
      assert.ok(attributes.cx - diamonds[i] > 8),
    );
    const { attributes } = flat(pictureOf('[0..1000) [500..2251)', { tab: 'tree' }).draw(FRAME)).find(
      ({ text }) => text === '2250',
    );
    assert.equal(attributes['text-anchor'], 'end');
  });

  it('lets no label of the tree touch another, or leave the frame', () => {
    const stamp = (hours) => `${new Date(Date.UTC(2031, 0, 1, hours)).toISOString().slice(0, 16)}Z`;
    let labelled = 0;
    forAll([familyOf(8, 40, 1), familyOf(40, 60, 1)], (family) => {
      const text = family.map((ends) => ends.map(stamp).join('/')).join('\n');
      const labels = flat(pictureOf(text, { tab: 'tree' }).draw(FRAME)).filter(
        (mark) => /^2031.*Z$/.test(mark.text) && !mark.attributes.class?.includes('tick'),
      );
      labelled += labels.length;
      for (const { left, right } of labels.map(extentOf)) assert.ok(left >= 0 && right <= FRAME.width, text);
      assert.deepEqual(touching(labels), [], text);
    });
    assert.ok(labelled > (1000 / 300) * cases(300), `only ${labelled} labels`);
  });

  it('names each bar of the tree, and gives each row its ends however narrow the panel', () => {
    const texts = (picture, width) => flat(picture.draw({ ...FRAME, width })).map(({ text }) => text);
    const tree = texts(pictureOf(example('knuth.intervals'), { tab: 'tree' }), 600);
    assert.ok(['f1', 'f2', 'f3', 'f4', 'f5'].every((name) => tree.includes(name)));
    const windows = pictureOf(example('reporting-windows.csv'));
    for (const width of [440, 660, 1000]) {
      for (const index of windows.subjects.order.family)
        assert.ok(texts(windows, width).includes(windows.subjects.label({ lane: 'family', index })));
    }
  });

  it('gives each reporting window its dates in a low panel too', () => {
    const windows = pictureOf(example('reporting-windows.csv'));
    for (const width of [440, 660]) {
      const rows = withClass(windows.draw({ ...FRAME, width, height: 330 }), 'bar');
      assert.ok(rows.length > 6);
      for (const row of rows)
        assert.match(
          flat([row])
            .map(({ text }) => text)
            .join(),
          /\d \w{3}–\d+ \w{3}/,
        );
    }
  });

  it('keeps both families in view, and can reach and reveal every row of each', () => {
    const picture = pictureOf(example('ward-week.csv'));
    const frame = { ...FRAME, height: 330 };
    const shown = (camera) =>
      withClass(picture.draw({ ...frame, camera }), 'bar').map(({ attributes }) => attributes.id);
    for (let position = 0, camera = {}; position < picture.subjects.count; position++) {
      const ref = picture.subjects.at(position);
      camera = revealing(picture, { ...frame, camera }, ref);
      assert.ok(shown(camera).includes(`${ref.lane}-${ref.index}`));
      assert.equal(new Set(shown(camera).map((id) => id.split('-')[0])).size, 2);
      const { lanes } = picture.layout({ ...frame, camera });
      assert.equal(Math.floor(lanes.rowAt(lanes.yOfRow(position) + lanes.rowHeight / 2)), position);
    }
  });

  it('draws no row of a step outside the window of its lane', () => {
    const analysis = analyse('csv', example('ward-week.csv'), { goal: 'shortest' });
    const figure = buildFigure(analysis);
    for (let step = 0; step < 25; step++) {
      const picture = compose(
        figure,
        { ...DEFAULT_CHOICES, tab: 'steps', step },
        stepAt(analysis.reading, { track: 0, index: step }),
      );
      const frame = { ...FRAME, height: 380, camera: { scroll: 40 } };
      const { lanes } = picture.layout(frame);
      const inView = lanes.lanes.map((_, lane) => lanes.visible(lane)).map(([first, end]) => end - first);
      const isWitness = lanes.lanes.length === 4;
      const expected = isWitness ? inView[1] + inView[2] : step === 24 ? inView[0] + inView[1] : inView[1];
      assert.equal(withClass(picture.draw(frame), 'bar').length, expected, `step ${step}`);
    }
  });

  it('gives each generator on a ring its ends, and takes the list away when the ring is zoomed', () => {
    const picture = pictureOf(example('rota.intervals'));
    const frame = { ...FRAME, width: 800, height: 640 };
    for (const generator of withClass(picture.draw(frame), 'generator'))
      assert.match(
        flat([generator])
          .map(({ text }) => text)
          .join(),
        /\d\d:00–\d\d:00/,
      );
    const camera = zoomed(picture, frame, { x: 300, y: 100, axis: 2, rows: 2 });
    assert.deepEqual(withClass(picture.draw({ ...frame, camera }), 'number'), []);
  });

  it('numbers the arcs of a small ring, lists them, and lets no number cover another', () => {
    for (const goal of ['published', 'disjoint']) {
      const figure = buildFigure(analyse('intervals', example('rota.intervals'), { goal }));
      const frame = { ...FRAME, width: 640, height: 370 };
      const marks = compose(figure, DEFAULT_CHOICES, undefined, frame).draw(frame);
      const numbers = withClass(withClass(marks, 'number'), 'fine');
      assert.equal(numbers.length, withClass(marks, 'bar').length);
      const covers = (a, b) =>
        Math.abs(a.attributes.y - b.attributes.y) < 9 &&
        2 * Math.abs(a.attributes.x - b.attributes.x) < 6 * (a.text + b.text).length;
      for (const number of numbers) assert.equal(numbers.filter((other) => covers(number, other)).length, 1);
      assert.match(
        flat(marks)
          .map(({ text }) => text)
          .join(),
        /6,Night,20:00–06:00/,
      );
    }
  });

  it('speaks of a table’s rows, and not in the words of the paper', () => {
    for (const [format, name] of [
      ['csv', 'ward-staff.csv'],
      ['csv', 'ward-week.csv'],
      ['bed', 'gene-panel.bed'],
    ]) {
      for (const goal of ['published', 'additive', 'disjoint']) {
        const words = exportSvg(analyse(format, example(name), { goal }), name).replace(
          /<style[^]*<\/style>|<[^>]*>/g,
          ' ',
        );
        assert.doesNotMatch(words, /\b(?:[FG]|arcs?|intervals?|right ends)\b/);
        assert.match(words, /\brows?\b/);
      }
    }
  });

  it('shortens a timestamp by whole fields, so that no part of one passes for another', () => {
    const cuts = new Set(Array.from({ length: 60 }, (_, i) => fitPoint('2031-01-06T22:30Z', 55 + i)));
    assert.deepEqual([...cuts], ['…22:30Z', '…06T22:30Z', '…01-06T22:30Z', '2031-01-06T22:30Z']);
  });

  it('zooms a ring about its arcs, not its empty middle', () => {
    const picture = pictureOf(example('rota.intervals'));
    let camera = {};
    for (let i = 0; i < 3; i++)
      camera = zoomed(picture, { ...FRAME, camera }, { ...picture.zoomCentre({ ...FRAME, camera }), axis: 2, rows: 2 });
    const [{ attributes: rim }] = withClass(picture.draw({ ...FRAME, camera }), 'rim');
    assert.ok(rim.r > 2000 && rim.cy - rim.r < FRAME.height / 2 && rim.cy - rim.r > 0, JSON.stringify(rim));
  });

  it('uses all its colours to tell rectangles apart', () => {
    const figure = buildFigure(analyse('polyomino', example('mask.polyomino')));
    const boxes = withClass(compose(figure, DEFAULT_CHOICES).draw(FRAME), 'box').map(
      ({ attributes }) => attributes.class,
    );
    assert.equal(new Set(boxes).size, 5);
  });

  it('shows a lone outlier in the density view', () => {
    const [envelope] = withClass(
      pictureOf(`${'[0..10)\n'.repeat(5001)}[0..1000)\n${'[0..10)\n'.repeat(5000)}`, {
        spacing: 'true',
        order: 'file',
      }).draw(FRAME),
      'envelope',
    );
    assert.equal(envelope.attributes.d.match(/h\d{3}/g).length, 1);
  });
});

describe('the SVG export', () => {
  it('keeps a name as text', () => {
    const svg = exportSvg(analyse('intervals', '"<b>&amp;</b>\u001b": [0..2)'), '</title><script>');
    assert.ok(svg.includes('>&lt;b&gt;&amp;amp;&lt;/b&gt;\ufffd</text>'));
    assert.doesNotMatch(svg, /<b>|<script|var\(/);
  });

  it('draws every track, every arc and every rectangle', () => {
    const bars = (name, format = 'intervals') =>
      exportSvg(analyse(format, example(name)), name).match(/class="bar /g).length;
    assert.deepEqual(
      [bars('gene-panel.bed', 'bed'), bars('rota.intervals'), bars('mask.polyomino', 'polyomino')],
      [9 + 6, 8 + 6, 10 + 10],
    );
  });

  it('follows the chosen track, the ninth too', () => {
    const analysis = analyse('bed', Array.from({ length: 9 }, (_, i) => `t${i + 1} 1 5`).join('\n'));
    for (const tab of ['overview', 'steps', 'tree'])
      assert.deepEqual(exportSvg(analysis, '', { ...DEFAULT_CHOICES, tab, track: 8 }).match(/>t\d</g), ['>t9<']);
  });

  it('is a bounded summary of anything huge [slow]', () => {
    const huge = [
      ['intervals', generatedText('uniform', 100_000)],
      ['intervals', `@circle 200000\n${generatedText('uniform', 20_000)}`],
      ['intervals', Array.from({ length: 5000 }, (_, i) => `t${i}:1-9`).join('\n')],
      ['polyomino', `${'#.'.repeat(500)}\n${'.#'.repeat(500)}\n`.repeat(300)],
    ];
    for (const [format, text] of huge) {
      const { length } = exportSvg(analyse(format, text), 'huge');
      assert.ok(length > 5000 && length < 1_000_000, `${length} characters`);
    }
  });
});
