// Writes random rows in each genomic format, with none of the product's code.

const DICTIONARY = ['@HD\tVN:1.6\tSO:unsorted', '@SQ\tSN:chr1\tLN:900', '@SQ\tSN:chrX\tLN:900'];
const feature = ({ track, from, to, strand }, attributes) => [
  track,
  'lab',
  'exon',
  from + 1,
  to,
  '.',
  strand,
  '.',
  attributes,
];

/** `roles` are the choices of columns that a user of the format may make. */
export const GENOMIC_FORMATS = {
  BED3: { name: 'a.bed', row: ({ track, from, to }) => [track, from, to] },
  BED6: {
    name: 'a.bed',
    roles: ['track=1+6', 'track=1+4', 'track=1+5+6', 'name=7'],
    row: ({ track, from, to, name, strand }) => [track, from, to, name, 7, strand, `gene-${name}`],
  },
  bedGraph: {
    name: 'a.bedGraph',
    head: ['track type=bedGraph name=depth'],
    row: ({ track, from, to }) => [track, from, to, 0.5],
  },
  narrowPeak: {
    name: 'a.narrowPeak',
    head: ['track name=peaks type=narrowPeak'],
    roles: ['track=1+6'],
    row: ({ track, from, to, name, strand }) => [track, from, to, name, 7, strand, 3.5, 2.5, -1, 0],
  },
  'interval list': {
    name: 'a.interval_list',
    head: DICTIONARY,
    roles: ['track=1+4'],
    row: ({ track, from, to, name, strand }) => [track, from + 1, to, strand, name],
  },
  GFF3: {
    name: 'a.gff3',
    head: ['##gff-version 3'],
    roles: ['track=1+7', 'track=1+3'],
    row: (row) => feature(row, `ID=${row.name}`),
  },
  GFF2: {
    name: 'a.gff',
    head: ['##gff-version 2'],
    roles: ['track=1+7'],
    row: (row) => feature(row, `Note "${row.name}"`),
  },
  GTF: {
    name: 'a.gtf',
    roles: ['track=1+7'],
    row: (row) => feature(row, `gene_id "${row.name}"; transcript_id "${row.name}"; # checked`),
  },
  SAF: {
    name: 'a.saf',
    head: ['GeneID\tChr\tStart\tEnd\tStrand'],
    roles: ['track=Chr+Strand'],
    row: ({ track, from, to, name, strand }) => [name, track, from + 1, to, strand],
  },
  SEG: {
    name: 'a.seg',
    head: ['ID\tchrom\tloc.start\tloc.end\tnum.mark\tseg.mean'],
    roles: ['track=ID+chrom'],
    row: ({ track, from, to, strand }) => [strand === '+' ? 'tumour' : 'normal', track, from + 1, to, 9, 0.25],
  },
};

export function genomicText({ head = [], row }, random) {
  const rows = Array.from({ length: 4 + random(9) }, (_, i) => {
    const from = 10 * random(12);
    const [track, strand] = [['chr1', 'chrX'][random(2)], '+-'[random(2)]];
    return row({ track, from, to: from + 10 + 10 * random(12), name: `r${i}`, strand }).join('\t');
  });
  return [...head, ...rows, ''].join('\n');
}
