import { looksNumeric } from '../../axis/numerals';
import { commentStart } from '../notation/comment';
import { isChromosome } from '../rows/tracks';
import { bedRules } from './bed';
import { checkDictionary } from './dictionary';
import type { Preset } from './preset';

export const hasPositions = (row: readonly string[], { start, end } = { start: 1, end: 2 }) =>
  looksNumeric(row[start] ?? '') && looksNumeric(row[end] ?? '');

const GFF = { track: 0, start: 3, end: 4, name: 8, isClosed: true, lastLine: /^##FASTA|^>/ };
const areFeatures = (rows: readonly (readonly string[])[]) =>
  rows.length > 0 &&
  rows.every((row) => row.length >= 8 && hasPositions(row, GFF) && /^[-+.?]$/.test(row[6]) && /^[.012]$/.test(row[7]));

/** Sets an attribute as GTF and GFF2 write it. Both let a comment follow the last. */
function withQuotedAttribute(old: string, key: string, value: string): string {
  const comment = commentStart(old, /["#]/g);
  const others = old
    .slice(0, comment)
    .replace(new RegExp(`(?<=^|;) ?${key} "[^"]*";?`, 'g'), '')
    .trim();
  const added = `${others.replace(/([^;])$/, '$1;')} ${key} "${value}"; ${old.slice(comment)}`;
  return added.trim();
}

const GFF2: Partial<Preset> = {
  newRow: (name) => ['', '.', 'region', '', '', '.', '.', '.', `Name "${name}"`],
  attribute: withQuotedAttribute,
};

/** The presets, in the order in which they are tried. */
export const PRESETS: readonly Preset[] = [
  {
    format: 'interval-list',
    words: 'interval list',
    extensions: /^interval_list$/,
    borrowsExtension: true,
    // Without its header, the strand in the fourth of five columns gives it away.
    looksLike: (rows, head) =>
      /^\ufeff?"?@(?:HD|SQ)[\s,;]+"?[A-Z]{2}:/m.test(head) ||
      (rows.some((row) => hasPositions(row)) &&
        rows.every((row) => !hasPositions(row) || (row.length === 5 && /^[-+]$/.test(row[3])))),
    ...{ track: 0, start: 1, end: 2, name: 4, isClosed: true },
    headLine: /^"?@[A-Z]{2}(?![^\s,;])/,
    newRow: (name) => ['', '', '', '+', name],
    // Picard takes exactly five cells, and itself joins names with a bar.
    attribute: (old, key, value) =>
      `${old.replace(new RegExp(`\\|?${key}=[^|]*$`), '')}|${key}=${value}`.replace(/^\|/, ''),
    rules: { check: checkDictionary },
  },
  {
    format: 'gtf',
    words: 'GTF',
    extensions: /^(?:gtf|gff2)$/,
    looksLike: (rows) => areFeatures(rows) && /\bgene_id "/.test(rows[0][8] ?? ''),
    ...GFF,
    namePattern: /\b(?:transcript_id|gene_id) "([^"]+)"/d,
    newRow: (name) => ['', '.', 'exon', '', '', '.', '.', '.', `gene_id "${name}"; transcript_id "${name}";`],
    attribute: withQuotedAttribute,
  },
  {
    format: 'gff3',
    words: 'GFF3',
    extensions: /^gff3?$/,
    looksLike: (rows, head) => /^\ufeff?##gff-version/.test(head) || areFeatures(rows),
    ...GFF,
    namePattern: /(?:^|;)(?:ID|Name)=([^;]+)/d,
    newRow: (name) => ['', '.', 'region', '', '', '.', '.', '.', `ID=${name}`],
    attribute: (old, key, value) =>
      `${old.replace(new RegExp(`(?<=^|;)${key}=[^;]*;?`, 'g'), '').replace(/([^;])$/, '$1;')}${key}=${value}`,
    variant(row, head) {
      const version = /^\ufeff?##gff-version\s+(\d)/m.exec(head)?.[1];
      return (version ? version < '3' : /^\w+ /.test(row[GFF.name] ?? '')) ? GFF2 : undefined;
    },
    reference: /(?<=\t|;)(?:Parent|Derives_from)=[^;\r\n]*;?/g,
  },
  {
    format: 'saf',
    words: 'SAF',
    extensions: /^saf$/,
    looksLike: (_, head) => /^\ufeff?GeneID\tChr\tStart\tEnd\tStrand\b/im.test(head),
    ...{ name: 0, track: 1, start: 2, end: 3, isClosed: true },
    newRow: (name) => [name, '', '', '', '.'],
  },
  {
    format: 'seg',
    words: 'SEG',
    extensions: /^seg$/,
    looksLike: (_, head) => /^\ufeff?"?\w+"?\t"?chrom"?\t"?loc\.start"?\t"?loc\.end\b/im.test(head),
    ...{ name: 0, track: 1, start: 2, end: 3, isClosed: true },
    hasTitles: true,
    newRow: (name) => [name, '', '', '', 'NA'],
    filler: 'NA',
  },
  {
    format: 'bed',
    words: 'BED',
    extensions: /^(?:bed\d*|bedgraph|bdg|(?:narrow|broad|gapped)peak)$/,
    looksLike(rows, head) {
      const positioned = rows.filter((row) => hasPositions(row));
      const isNamed = positioned.some(([track]) => isChromosome(track)) || /^(?:track|browser) \S*[= ]/m.test(head);
      const isMost = positioned.length > 0 && 2 * positioned.length >= rows.length - rows.indexOf(positioned[0]);
      return isNamed && isMost && !rows.some(([first]) => /^[[(@]/.test(first));
    },
    ...{ track: 0, start: 1, end: 2, name: 3, isClosed: false },
    headLine: /^"?(?:track|browser)(?![^\s,;])(?!\s+\d+\s+\d)/,
    newRow: (name) => ['', '', '', name],
    groupLine: /^"?track\b/,
    countColumn: 4,
    rules: bedRules,
  },
];
