import loadHighs from 'highs';
import { analyse } from '../core/request/analyse';
import { read } from '../core/formats/read';
import { maximalRectangles } from '../core/solver/shape/outline';
import { seeded } from './families.mjs';
import { comparisons, median, ms, sideBySide, table, time } from './measure.mjs';
import { caves, draw, lettering, noise, ring } from './pictures.mjs';

const highs = await loadHighs();
const source = (rows) => ({ extension: 'polyomino', text: rows.join('\n') });
const cover = (rows) => analyse(source(rows), { optimiser: highs }).cover;

/** The yardstick: one integer program, with a row for each cell and a column for each maximal rectangle. */
function wholeSetCover(rows) {
  const [width, height] = [rows[0].length, rows.length];
  const cells = Uint8Array.from(rows.join(''), (cell) => Number(cell === '#'));
  const { left, right, top, bottom } = maximalRectangles({ width, height, cells });
  let numRows = 0;
  const rowOf = Int32Array.from(cells, (cell) => (cell ? numRows++ : -1));
  const [starts, indices, numCols] = [[0], [], left.length];
  for (let box = 0; box < numCols; box++) {
    for (let y = top[box]; y < bottom[box]; y++)
      for (let x = left[box]; x < right[box]; x++) indices.push(rowOf[y * width + x]);
    starts.push(indices.length);
  }
  const all = (count, value) => new Float64Array(count).fill(value);
  const program = {
    numCols,
    numRows,
    colCost: all(numCols, 1),
    colLower: all(numCols, 0),
    colUpper: all(numCols, 1),
    rowLower: all(numRows, 1),
    rowUpper: all(numRows, highs.infinity),
    integrality: new Int32Array(numCols).fill(highs.constants.variableType.integer),
    matrix: { format: 'csc', numRows, numCols, starts, indices, values: all(indices.length, 1) },
  };
  return highs.withModel(program, (model) => {
    model.options.set({ output_flag: false });
    model.run();
    return Math.round(model.getObjectiveValue());
  });
}

const compare = comparisons('Shapes: reading, covering and checking');
cover(ring(100));
for (const [name, rows] of Object.entries({
  'a ring, 160 × 160': ring(160),
  'a line of lettering, 407 × 48': lettering(11, 48),
})) {
  let fewest;
  const times = sideBySide(
    1,
    () => (fewest = wholeSetCover(rows)),
    () => cover(rows),
  );
  if (cover(rows).lowerBound !== fewest) throw new Error(`${name}: the two disagree`);
  compare(name, 'HiGHS on the whole set cover', times, 1 / 3);
}

const random = seeded(2);
const heights = Array.from({ length: 2000 }, () => random(2000));
const SIMPLE = { disc: (x, y) => Math.hypot(x - 1000, y - 1000) < 1000, 'random skyline': (x, y) => y >= heights[x] };
for (const [name, has] of Object.entries(SIMPLE)) {
  const given = source(draw(2000, 2000, has));
  compare(
    `a ${name}, 2,000 × 2,000`,
    'reading it',
    sideBySide(
      3,
      () => read(given),
      () => analyse(given),
    ),
  );
}

const row = table('Shapes that are broken both ways', 'picture', 'rectangles', 'lower bound', 'time');
const PICTURES = {
  'caves, 60 × 40': caves(60, 40),
  'noise, 60 × 40': noise(60, 40, 80),
  'caves, 640 × 480': caves(640, 480),
  'a ring, 480 × 480': ring(480),
};
for (const [name, rows] of Object.entries(PICTURES)) {
  const { rectangles, lowerBound } = cover(rows);
  const counts = [rectangles.left.length, lowerBound].map((count) => count.toLocaleString('en'));
  row(name, ...counts, ms(median([1, 2, 3].map(() => time(() => cover(rows))))));
}
