import compileMesher from 'greedy-mesher';
import { analyseReading } from '../core/analysis/analyse';
import { goalNamed } from '../core/analysis/goals';
import { read } from '../core/formats/read';
import { comparisons, median, ms, sideBySide, table, time } from './measure.mjs';
import { caves, noise } from './pictures.mjs';

const SIDE = 1000;

/** The yardstick: from each cell that is left, as far right and then as far down as will go. */
function greedyMerge(picture) {
  const cells = picture.slice();
  const boxes = [];
  for (let at = 0; at < cells.length; at++) {
    if (cells[at] === 0) continue;
    const [x, y] = [at % SIDE, Math.floor(at / SIDE)];
    let [width, height] = [1, 0];
    while (x + width < SIDE && cells[at + width] === 1) width++;
    for (let row = at; y + height < SIDE; row += SIDE, height++) {
      let filled = 0;
      while (filled < width && cells[row + filled] === 1) filled++;
      if (filled < width) break;
      for (let i = 0; i < width; i++) cells[row + i] = 0;
    }
    boxes.push({ x, y, width, height });
  }
  return boxes.length;
}

const mesher = compileMesher({
  extraArgs: 1,
  order: [1, 0],
  append: (top, left, bottom, right, _, boxes) => boxes.push({ top, left, bottom, right }),
});

function meshed(data) {
  const boxes = [];
  mesher({ data, shape: [SIDE, SIDE], stride: [SIDE, 1], offset: 0, size: data.length }, boxes);
  return boxes.length;
}

function methodsFor(rows) {
  const reading = read({ extension: 'polyomino', text: rows.join('\n') });
  const cells = Uint8Array.from(rows.join(''), (cell) => Number(cell === '#'));
  return {
    ours: () => analyseReading(reading, undefined, undefined, goalNamed('disjoint')).cover.rectangles.left.length,
    greedy: () => greedyMerge(cells),
    mesher: () => meshed(cells),
  };
}

const pictures = { caves: methodsFor(caves(SIDE, SIDE)), 'noise, 90% full': methodsFor(noise(SIDE, SIDE, 90)) };
const [cave, noisy] = Object.values(pictures);
const compare = comparisons('Cutting up a picture of 1,000 × 1,000, with the certificate');
compare('caves', 'a greedy merge', sideBySide(15, cave.greedy, cave.ours), 5);
compare('noise, 90% full', 'the caves', sideBySide(9, cave.ours, noisy.ours), 10);

const row = table(
  'Beside the package greedy-mesher',
  'picture',
  'our rectangles',
  'its rectangles',
  'our time',
  'its time',
);
for (const [name, { ours, mesher }] of Object.entries(pictures)) {
  const counts = [ours, mesher].map((method) => method().toLocaleString('en'));
  row(name, ...counts, ...[ours, mesher].map((method) => ms(median([1, 2, 3, 4, 5].map(() => time(method))))));
}
