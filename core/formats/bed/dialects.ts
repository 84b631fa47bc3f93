import type { Span } from '../../text/span';
import { plural, quoted } from '../../text/words';
import type { Dialect } from '../dialect';
import { spanOf } from '../entries';
import { withFindings } from '../findings';
import { readLines } from '../intervals/read';
import { surveyLines } from '../intervals/survey';
import { MAX_FINDINGS } from '../limits';
import { isChromosome } from '../rows/tracks';
import { isFamily, sizeOf, type FamilyReading } from '../types';
import { hasPositions, readColumns, sampleRows, type ColumnSkeleton } from './columns';
import { columnWriter } from './write';

const BED_EXTENSION = /^(?:bed\d*|bedgraph|bdg|(?:narrow|broad|gapped)peak)$/;
const isBedHeader = (line: string) => /^"?(?:track|browser)(?![^\s,;])/.test(line) && !/^\S+\s+\d+\s+\d/.test(line);
const isSamHeader = (line: string) => /^"?@[A-Z]{2}(?![^\s,;])/.test(line);

export const bed: Dialect<ColumnSkeleton> = {
  format: 'bed',
  whenEmpty: 'There are no rows yet. Type a track, a start and an end.',
  recognises({ text, extension = '', options }) {
    if (options?.columns) return false;
    const rows = sampleRows(text, isBedHeader);
    // A file that has our own forms under that name stays one of ours.
    if (BED_EXTENSION.test(extension))
      return !isTableOtherwise(text) && (rows.some(hasPositions) || !holdsIntervals(text));
    const first = rows.findIndex(hasPositions);
    const positioned = rows.filter(hasPositions);
    const isNamed =
      positioned.some(([track]) => isChromosome(track)) ||
      (first >= 0 && /^(?:track|browser) \S*[= ]/m.test(text.slice(0, 4096)));
    return (
      isNamed &&
      2 * positioned.length >= rows.length - first &&
      surveyLines({ text }).kind === 'list' &&
      !rows.some(isOwnForm)
    );
  },
  read: (source) => {
    const hasValues = /^(?:bedgraph|bdg)$/.test(source.extension ?? '');
    return readColumns(source, {
      format: 'bed',
      words: 'BED',
      isClosed: false,
      nameColumn: hasValues ? -1 : 3,
      isHeader: isBedHeader,
    });
  },
  writer: (reading) => columnWriter(reading, (name) => [name]),
};

function isOwnForm([first]: readonly string[]): boolean {
  return /^[[(@]/.test(first);
}

function holdsIntervals(text: string): boolean {
  const reading = readLines({ text: text.slice(0, 100_000) }, 'intervals');
  return sizeOf(reading.problem) > reading.counts.error;
}

/** Whether a row of titles puts the columns in another order than BED's. */
function isTableOtherwise(text: string): boolean {
  const survey = surveyLines({ text: text.slice(0, 100_000) });
  const header = survey.kind === 'table' ? survey.header : undefined;
  return header !== undefined && text[header.start] !== '#' && (header.from !== 1 || header.to !== 2);
}

export const intervalList: Dialect<ColumnSkeleton> = {
  format: 'interval-list',
  whenEmpty: 'There are no rows yet. Type a track, a first and a last position.',
  recognises({ text, extension }) {
    if (/^\ufeff?"?@(?:HD|SQ)[\s,;]+"?[A-Z]{2}:/m.test(text.slice(0, 4096))) return true;
    const rows = sampleRows(text, isSamHeader).filter(hasPositions);
    // Without its header, the strand in the fourth of five columns gives it away.
    return (
      rows.length > 0 &&
      (extension === 'interval_list' ||
        (!BED_EXTENSION.test(extension ?? '') && rows.every((cells) => cells.length === 5 && /^[-+]$/.test(cells[3]))))
    );
  },
  read(source) {
    const reading = readColumns(source, {
      format: 'interval-list',
      words: 'interval list',
      isClosed: true,
      nameColumn: 4,
      isHeader: isSamHeader,
    });
    return isFamily(reading) ? withFindings(reading, 'warning', beyondDictionary(reading)) : reading;
  },
  writer: (reading) => columnWriter(reading, (name) => ['+', name]),
};

/** The rows that the `@SQ` lines have no room for. */
function beyondDictionary({ text, problem: { entries, tracks = [] } }: FamilyReading): (Span & { message: string })[] {
  const lengths = new Map<string, number>();
  for (const [line] of text.slice(0, entries.start[0]).matchAll(/^\ufeff?@SQ\s.*/gm)) {
    const [name, length] = [/\sSN:(\S+)/, /\sLN:(\d+)/].map((field) => field.exec(line)?.[1]);
    if (name !== undefined) lengths.set(name, Number(length ?? Infinity));
  }
  const limits = tracks.map((name) => lengths.get(name) ?? (lengths.size > 0 ? -1 : Infinity));
  const found = [];
  for (let entry = 0; entry < entries.count && found.length < MAX_FINDINGS; entry++) {
    const track = entries.track?.[entry] ?? 0;
    if (entries.to[entry] - 1 <= limits[track]) continue;
    const name = quoted(tracks[track]);
    const message =
      limits[track] < 0
        ? `No @SQ line names ${name}.`
        : `This goes past the end of ${name}, which has ${plural(limits[track], 'position')}.`;
    found.push({ ...spanOf(entries, entry), message });
  }
  return found;
}
