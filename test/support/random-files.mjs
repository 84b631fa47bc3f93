// Writes random families as users would, with none of the product's code.

const two = (number) => String(number).padStart(2, '0');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
/** 2031-01-13: from there on some date shows which comes first, the day or the month. */
const FIRST_DAY = 22_292;

const clock = (s) => `${two(Math.floor(s / 3600))}:${two(Math.floor(s / 60) % 60)}`;
const dial = (s, am, pm) => `${Math.floor(s / 3600) % 12 || 12}:${clock(s).slice(3)}${s < 43_200 ? am : pm}`;
const iso = (s) => new Date(s * 1000).toISOString().slice(0, 19);

function dates(spell) {
  const text = (days) => {
    const date = new Date(days * 86_400_000);
    return spell(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
  };
  return { value: (k) => FIRST_DAY + 3 * k, text, isClosed: true };
}
const times = (text) => ({ value: (k) => 1800 * k + 900, text, wraps: true });
const stamps = (text) => ({ value: (k) => FIRST_DAY * 86_400 + 16_200 * k, text });

/** Each gives the value of its kth point, for k up to 40, and the text of a value. */
export const AXES = {
  integers: { value: (k) => 7 * k + 1, text: String },
  negatives: { value: (k) => k - 20, text: String },
  decimals: { value: (k) => k + 0.25, text: String },
  '06:30': times(clock),
  '6:30:00': times((s) => `${clock(s).replace(/^0/, '')}:00`),
  '6:30 PM': times((s) => dial(s, ' AM', ' PM')),
  '6:30pm': times((s) => dial(s, 'am', 'pm')),
  '2031-03-01': dates((y, m, d) => `${y}-${two(m)}-${two(d)}`),
  '2031/3/1': dates((y, m, d) => `${y}/${m}/${d}`),
  '01.03.2031': dates((y, m, d) => `${two(d)}.${two(m)}.${y}`),
  '3/1/2031': dates((y, m, d) => `${m}/${d}/${y}`),
  '1 Mar 2031': dates((y, m, d) => `${d} ${MONTHS[m - 1]} ${y}`),
  'Mar 1, 2031': dates((y, m, d) => `${MONTHS[m - 1]} ${d}, ${y}`),
  '2031-03-01T06:30:00Z': stamps((s) => `${iso(s)}Z`),
  '2031-03-01 06:30': stamps((s) => iso(s).replace('T', ' ').slice(0, 16)),
  '2031-03-01T06:30:00+05:30': stamps((s) => `${iso(s + 19_800)}+05:30`),
};

function table(extension, separator, titles, cells, more = {}) {
  const line = (list) => list.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator);
  return { extension, head: [line(titles)], row: (row) => line(cells(row)), ...more };
}
const value = (text) => (/^-?[\d]+(\.\d+)?$/.test(text) ? text : `"${text}"`);
const GENOMIC = { axes: ['integers'], hasTracks: true };

/** `closed` overrules the axis. */
export const DIALECTS = {
  brackets: { extension: 'intervals', row: ({ name, a, b }) => `${name}: [${a}..${b})`, closed: false },
  ranges: { extension: 'intervals', row: ({ name, a, b }) => `${name}: ${a} to ${b}` },
  commas: table('csv', ',', ['Name', 'Start', 'End'], ({ name, a, b }) => [name, a, b]),
  semicolons: table('csv', ';', ['Bis', 'Von', 'Name'], ({ name, a, b }) => [b, a, name]),
  tabs: table('tsv', '\t', ['track', 'begin', 'stop', 'note'], ({ track, a, b }) => [track, a, b, 'x'], {
    hasTracks: true,
  }),
  markdown: {
    extension: 'md',
    head: ['| Name | From | To |', '| --- | --- | --- |'],
    row: ({ name, a, b }) => `| ${name} | ${a} | ${b} |`,
  },
  'JSON Lines': {
    extension: 'jsonl',
    row: ({ name, a, b }) => `{"name": "${name}", "start": ${value(a)}, "end": ${value(b)}}`,
  },
  JSON: {
    extension: 'json',
    head: ['['],
    foot: [']'],
    row: ({ a, b }, isLast) => `  [${value(a)}, ${value(b)}]${isLast ? '' : ','}`,
  },
  BED: { ...GENOMIC, extension: 'bed', row: ({ track, a, b, name }) => [track, a, b, name, 0, '+'].join('\t') },
  'BED with spaces': {
    ...GENOMIC,
    extension: 'txt',
    head: ['track name=demo'],
    row: ({ track, a, b }) => `${track} ${a} ${b}`,
  },
  'interval list': {
    ...GENOMIC,
    extension: 'interval_list',
    head: ['@HD\tVN:1.6', '@SQ\tSN:chr1\tLN:900', '@SQ\tSN:chrX\tLN:900'],
    row: ({ track, a, b, name }) => [track, a, b, '+', name].join('\t'),
    closed: true,
  },
  regions: { ...GENOMIC, extension: 'intervals', row: ({ track, a, b }) => `${track}:${a}-${b}`, closed: true },
};

/** `family` is what the file means, as [from, to, track] in the numbers of the JSON. Row i is on line `head` + i. */
export function randomFile(random) {
  const pick = (list) => list[random(list.length)];
  const dialectName = pick(Object.keys(DIALECTS));
  const { extension, head = [], foot = [], row, closed, hasTracks, axes = Object.keys(AXES) } = DIALECTS[dialectName];
  const axisName = pick(axes);
  const axis = AXES[axisName];
  const family = Array.from({ length: 3 + random(8) }, (_, i) => {
    const from = i === 0 ? 0 : random(20);
    const ends = [from, from + 1 + random(20)].map(axis.value);
    return [
      ...(axis.wraps && random(12) === 0 ? ends.reverse() : ends),
      hasTracks ? pick(['chr1', 'chrX']) : undefined,
    ];
  });
  const shift = Number(closed ?? axis.isClosed ?? false);
  const rows = family.map(([from, to, track], i) =>
    row({ name: `item${i}`, a: axis.text(from), b: axis.text(to - shift), track }, i === family.length - 1),
  );
  const [lines, lineEnd] = [[...head, ...rows, ...foot], pick(['\n', '\r\n', '\r'])];
  return {
    kind: `${dialectName}, ${axisName}`,
    extension,
    family,
    lines,
    lineEnd,
    head: head.length,
    text: lines.join(lineEnd) + pick([lineEnd, '']),
  };
}
