// How the test of pairs writes each dialect. A row has a `name`, a `track`, and its two ends spelled as `a` and `b`.
import { graphText } from '../support/families.mjs';

const value = (text) => (text === '' ? 'null' : /^[1-9]\d*(?:\.\d+)?$|^0$/.test(text) ? text : `"${text}"`);
const record = ({ name, a, b, amount }) =>
  `{"name": "${name}", "start": ${value(a)}, "end": ${value(b)}${amount === undefined ? '' : `, "Staff": ${amount}`}}`;

/** `gaps` are the rows that hold no interval. A table may also have rows that lack one end. */
function table(name, separator, titles, cells, more) {
  const line = (list) => (separator === '|' ? `| ${list.join(' | ')} |` : list.join(separator));
  const head = (all) => [line(all), ...(separator === '|' ? [line(all.map(() => '---'))] : [])];
  const blank = (first) => line(titles.map((_, column) => (column === 0 ? first : '')));
  return {
    name,
    format: 'table',
    head: head(titles),
    headWithAmounts: head([...titles, 'Staff']),
    takesAmounts: true,
    row: (row) => line(row.amount === undefined ? cells(row) : [...cells(row), row.amount]),
    gaps: [blank(''), blank('Notes')],
    takesMissingEnds: true,
    columns: { start: 'Start', end: 'End' },
    ...more,
  };
}

const plain = ({ name, a, b }) => [name, a, b];
/** A day and a time stand in cells of their own. */
const parts = (text) => (text.includes(' ') ? text.split(' ') : ['', text]);

function genomic(name, format, cells, more) {
  return {
    name,
    format,
    row: (row) => cells(row).join('\t'),
    axes: ['integers'],
    hasTracks: true,
    isClosed: true,
    ...more,
  };
}

const bed = ({ track, a, b, name }) => [track, a, b, name];
const feature = (attributes) => (row) => [row.track, '.', 'exon', row.a, row.b, '.', '+', '.', attributes(row.name)];

/** `statesEnds` is set where no option can say whether right ends are included. */
export const DIALECTS = {
  brackets: {
    name: 'a.intervals',
    format: 'intervals',
    row: ({ name, a, b }) => `${name}: [${a}..${b})`,
    gaps: ['', '# A remark'],
    statesEnds: true,
    isClosed: false,
  },
  ranges: {
    name: 'a.txt',
    format: 'intervals',
    row: ({ name, a, b }) => `${name}: ${a || 'null'} to ${b || 'present'}`,
    gaps: [''],
  },
  'bare cells': { name: 'a.csv', format: 'intervals', row: (row) => plain(row).join(), gaps: [',,'] },
  commas: table('a.csv', ',', ['Name', 'Start', 'End'], plain),
  semicolons: table('a.csv', ';', ['Name', 'End', 'Start'], ({ name, a, b }) => [name, b, a]),
  tracks: table('a.tsv', '\t', ['Name', 'Track', 'Start', 'End'], ({ name, track, a, b }) => [name, track, a, b], {
    hasTracks: true,
  }),
  markdown: table('a.md', '|', ['Name', 'Start', 'End'], plain),
  'a day and two times': table(
    'a.csv',
    ',',
    ['Name', 'Date', 'Start', 'End'],
    ({ name, a, b }) => [name, parts(a)[0] || parts(b)[0], parts(a)[1], parts(b)[1]],
    { isSplit: true, columns: { start: 'Date+Start', end: 'End' }, days: 'Date' },
  ),
  'two days and two times': table(
    'a.csv',
    ',',
    ['Name', 'Start Date', 'Start Time', 'End Date', 'End Time'],
    ({ name, a, b }) => [name, ...parts(a), ...parts(b)],
    {
      isSplit: true,
      takesMissingEnds: false,
      columns: { start: 'Start Date+Start Time', end: 'End Date+End Time' },
      days: 'Start Date+End Date',
    },
  ),
  'JSON Lines': {
    name: 'a.jsonl',
    format: 'json',
    row: record,
    gaps: ['', record({ name: 'Notes', a: '', b: '' })],
    takesMissingEnds: true,
    takesAmounts: true,
    columns: { start: 'start', end: 'end' },
  },
  'JSON pairs': {
    name: 'a.json',
    format: 'json',
    head: ['['],
    foot: [']'],
    row: ({ a, b }) => `  [${value(a)}, ${value(b)}],`,
    gaps: ['  [null, null],'],
    takesMissingEnds: true,
  },
  regions: genomic('a.intervals', 'regions', ({ track, a, b }) => [`${track}:${a}-${b}`]),
  BED: genomic('a.bed', 'bed', bed, { isClosed: false }),
  'BED with two track lines': genomic('a.bed', 'bed', bed, {
    isClosed: false,
    head: ['track name=first'],
    gaps: ['track name=second'],
  }),
  'interval list': genomic('a.interval_list', 'interval-list', ({ track, a, b, name }) => [track, a, b, '+', name], {
    head: ['@SQ\tSN:chr1\tLN:900', '@SQ\tSN:chrX\tLN:900'],
  }),
  GFF3: genomic(
    'a.gff3',
    'gff3',
    feature((name) => `ID=${name}`),
    { head: ['##gff-version 3'] },
  ),
  GTF: genomic(
    'a.gtf',
    'gtf',
    feature((name) => `gene_id "${name}"; transcript_id "${name}";`),
  ),
  SAF: genomic('a.saf', 'saf', ({ name, track, a, b }) => [name, track, a, b, '+'], {
    head: ['GeneID\tChr\tStart\tEnd\tStrand'],
  }),
  SEG: genomic('a.seg', 'seg', ({ name, track, a, b }) => [name, track, a, b, 7], {
    head: ['ID\tchrom\tloc.start\tloc.end\tnum.mark'],
  }),
  graph: { name: 'a.gb', format: 'graphbase', axes: ['integers'], statesEnds: true, isClosed: false, whole: graphOf },
};

export const VERTICES = 50;

/** Each interval is one arc, to an earlier vertex. The rows must come by their right ends. */
function graphOf(rows) {
  const ends = rows.map(({ b }) => Number(b));
  const vertices = Array.from({ length: VERTICES }, (_, v) => `"${v}",${ends.includes(v) ? `A${ends.indexOf(v)}` : 0}`);
  const arcs = rows.map(({ a }, i) => `V${a},${ends[i + 1] === ends[i] ? `A${i + 1}` : 0},1`);
  return graphText({ vertices, arcs });
}
