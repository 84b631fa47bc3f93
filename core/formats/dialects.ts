import { Lines } from '../text';
import type { Dialect, Writer } from './dialect';
import { refusal } from './findings';
import { graphBase, looksLikeGraph } from './graphbase/dialect';
import { json, looksLikeJson } from './json/dialect';
import { TITLE_LINES } from './limits';
import { readAmongRows, readList, startsWithRegion, type ListDetails } from './list/read';
import { listWriter } from './list/write';
import { looksLikePicture, picture } from './picture/dialect';
import { previewOfBareCells, previewOfTable } from './preview';
import { presetOf, presetLayout } from './table/choose-preset';
import type { Preset } from './table/preset';
import { PRESETS } from './table/presets';
import { readTable, type TableDetails } from './table/read';
import { questionWithoutHeader, sniff, sniffHeader } from './table/sniff';
import { tableCellsUnder, tableWriter } from './table/write';
import { presetWriter } from './table/write-preset';
import { isFamily, sizeOf, type Family, type FamilyReading, type Format, type Reading, type Source } from './types';

/** A list that turns out to have a header further down is a table. */
function readListOrTable(source: Source, format: Format): Reading {
  const reading = readList(source, format);
  const suspects = reading.findings.filter(({ severity }) => severity === 'error').slice(0, TITLE_LINES);
  for (const { start } of suspects) {
    const { text } = source;
    const lines = Lines.from(text, Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)) + 1);
    const layout = lines.advance() && sniffHeader(source, lines, false);
    if (layout) return readTable(source, layout, readAmongRows);
  }
  // Our own files are typed line by line, and keep a message for each.
  const isUnread = suspects.length > 1 && sizeOf(reading.problem) === 0 && source.extension !== 'intervals';
  const question = isUnread && questionWithoutHeader(source);
  return question ? refusal('table', source.text, question) : reading;
}

/** A table where the text has a header, and else a list in this format. */
function readWithAnyHeader(source: Source, format: Format): Reading {
  const layout = sniff(source);
  return layout ? readTable(source, layout, readAmongRows) : readListOrTable(source, format);
}

const positionsFromOne = ({ axis }: Family) => (axis.kind === 'positions' ? 1 : undefined);

const list: Dialect<ListDetails> = {
  format: 'intervals',
  whenEmpty: 'There are no intervals yet. Type one, such as [1..5).',
  isOwn: true,
  leadsWithWitness: true,
  firstPosition: positionsFromOne,
  read: (source) => readWithAnyHeader(source, 'intervals'),
  preview: previewOfBareCells,
  writer: listWriter,
};

const regions: Dialect<ListDetails> = {
  ...list,
  format: 'regions',
  whenEmpty: 'There are no regions yet. Type one, such as chr1:101-200.',
  leadsWithWitness: false,
  read: (source) => readWithAnyHeader(source, 'regions'),
};

const table: Dialect<TableDetails> = {
  format: 'table',
  whenEmpty: 'The table has no rows yet.',
  isOwn: true,
  hasColumns: true,
  hasTrackAnywhere: true,
  read: (source) => readWithAnyHeader(source, 'intervals'),
  preview: (source, reading) => previewOfTable(source, reading),
  cellsUnder: tableCellsUnder,
  writer: tableWriter,
};

const presetDialect = (preset: Preset): Dialect<TableDetails> => ({
  format: preset.format,
  whenEmpty: 'There are no rows yet. Type a track and two positions.',
  hasColumns: true,
  isGenomic: true,
  borrowsExtension: preset.borrowsExtension,
  firstPosition: (family) => positionsFromOne(family) ?? (preset.isClosed ? undefined : 0),
  read: (source) => readTable(source, presetLayout(source, preset), readAmongRows, preset),
  preview: (source, reading) => previewOfTable(source, reading, preset),
  writer: (reading) => presetWriter(reading, preset),
});

export const DIALECTS: readonly Dialect[] = [
  list,
  regions,
  table,
  ...PRESETS.map(presetDialect),
  { ...json, firstPosition: positionsFromOne },
  graphBase,
  picture,
];

export function dialectOf({ format }: Pick<Reading, 'format'>): Dialect {
  return dialectNamed(format);
}

export function dialectNamed(format: Format): Dialect {
  return DIALECTS.find((dialect) => dialect.format === format) ?? DIALECTS[0];
}

/** The format of a file, by its name or else by its look. A list takes whatever no other dialect does. */
export function formatOf(source: Source): Format {
  if (looksLikeGraph(source)) return graphBase.format;
  const preset = presetOf(source);
  // A preset's extension goes before the look of the text, in which a few rows of BED can be a picture.
  if (preset?.extensions.test(source.extension ?? '')) return preset.format;
  if (looksLikePicture(source)) return picture.format;
  if (looksLikeJson(source)) return json.format;
  return preset?.format ?? (sniff(source) ? 'table' : startsWithRegion(source) ? 'regions' : 'intervals');
}

export function writerOf(reading: FamilyReading): Writer {
  const writer = dialectNamed(reading.format).writer?.(reading);
  if (!writer) throw new Error(`${reading.format} holds no families`);
  return writer;
}

/** Whether a file's intervals can be moved and deleted where they stand. */
export function isEditable(reading: Reading): boolean {
  return isFamily(reading) && !dialectOf(reading).isWrittenWhole;
}
