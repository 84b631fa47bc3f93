// The texts on which this build is compared with the releases.
import { seeded } from '../../bench/families.mjs';
import { arbitrary, mutate } from '../support/mutate.mjs';
import { randomFile } from '../support/random-files.mjs';

const FORMS = [
  (a, b) => `[${a}..${b})`,
  (a, b) => `(${a}, ${b}]`,
  (a, b, name) => `${name}: [${a}; ${b}) # note`,
  (a, b) => `${a} ${b}`,
  (a, b) => `${a}-${b}`,
  (a, b) => `${a},5;${b},25`,
  (a, b, name) => `${name},${a},${b}`,
  (a, b, name) => `"${name} x"\t${a}.5\t${b}`,
  (a, b, name) => `${name} ${a} ≤ x < ${b}`,
  (a, b) => `chr${a % 3}:${a}-${b}`,
];
const OPENINGS = ['', '', '', 'A plan\n', 'Name,Start,End\n', 'id\tfrom\tto\n', '@circle 40\n', '@weight [3..9) = 2\n'];

function generated(random) {
  const form = random(FORMS.length);
  const lines = Array.from({ length: 1 + random(5) }, (_, i) => {
    const a = 1 + random(20);
    return FORMS[random(8) ? form : random(FORMS.length)](a, a + 1 + random(12), `n${i}`);
  });
  return {
    name: ['a.intervals', 'a.intervals', 'a.csv', undefined][random(4)],
    text: OPENINGS[random(OPENINGS.length)] + lines.join('\n'),
  };
}

const END_TITLES = ['Start,End', 'From,To', 'start_time,end_time', 'Begin (h),Finish (h)', 'min,max', 'left,right'];
/** Columns that a spreadsheet has beside its ends. Many have a word that means something else to the reader. */
const OTHER_COLUMNS = [
  ...['Seq No', 'seq', 'Sequence', 'ID', 'No', 'Track length', 'contig size'].map((title) => [title, (i) => i + 1]),
  ...['Size', 'Width', 'Hours', 'Days', 'Priority', 'First', 'Last', 'In', 'Out'].map((title) => [
    title,
    (i) => 97 - i,
  ]),
  ...['Name', 'Task', 'Note', 'Start by', 'Zone', 'Tag', 'Due', 'On'].map((title) => [
    title,
    (i) => `w${'xyz'[i % 3]}${i}`,
  ]),
  ['sequence', (i) => 'ACGT'.repeat(i + 1)],
  ['Closed', (i) => i % 2 === 0],
  ['Track', (i) => ['a', '', 'b'][i % 3]],
];

function spreadsheet(random) {
  const [front, back] = [0, 1].map(() =>
    Array.from({ length: random(3) }, () => OTHER_COLUMNS[random(OTHER_COLUMNS.length)]),
  );
  const row = (ends, cell) => [...front.map(cell), ends, ...back.map(cell)].join(',');
  const rows = Array.from({ length: 1 + random(5) }, (_, i) => {
    const a = 1 + random(20);
    return row(`${a},${a + 1 + random(12)}`, ([, cell]) => cell(i));
  });
  return { name: 'a.csv', text: [row(END_TITLES[random(END_TITLES.length)], ([title]) => title), ...rows].join('\n') };
}

export function* texts(count, examples) {
  for (let seed = 0; seed < count; seed++) {
    const random = seeded(seed);
    const mutated = (file) => ({ ...file, text: mutate(file.text, random) });
    const inAnyDialect = () => (({ extension, text }) => ({ name: `a.${extension}`, text }))(randomFile(random));
    const SOURCES = [
      () => generated(random),
      () => mutated(generated(random)),
      () => spreadsheet(random),
      () => mutated(examples[random(examples.length)]),
      () => ({ name: 'a.intervals', text: arbitrary(random) }),
      inAnyDialect,
    ];
    yield SOURCES[seed % SOURCES.length]();
  }
}
