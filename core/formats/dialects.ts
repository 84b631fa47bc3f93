import { Lines } from '../text';
import type { Dialect, Writer } from './dialect';
import { refusal } from './findings';
import { graphBase, looksLikeGraph } from './graphbase/dialect';
import { json, looksLikeJson } from './json/dialect';
import { TITLE_LINES } from './limits';
import { readAmongRows, readList, startsWithRegion } from './list/read';
import { listWriter } from './list/write';
import { looksLikePicture, picture } from './picture/dialect';
import { presetOf, presetLayout } from './table/choose-preset';
import type { Preset } from './table/preset';
import { PRESETS } from './table/presets';
import { readTable, type TableDetails } from './table/read';
import { questionWithoutHeader, sniff, sniffHeader } from './table/sniff';
import { tableWriter } from './table/write';
import { presetWriter } from './table/write-preset';
import { isFamily, sizeOf, type FamilyReading, type Reading, type Source } from './types';

/** A list that turns out to have a header further down is a table. */
function readListOrTable(source: Source, format: string): Reading {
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
function readWithAnyHeader(source: Source, format: string): Reading {
  const layout = sniff(source);
  return layout ? readTable(source, layout, readAmongRows) : readListOrTable(source, format);
}

const listOrTable = <Details>(
  format: string,
  whenEmpty: string,
  writer: Dialect<Details>['writer'],
): Dialect<Details> => ({
  format,
  whenEmpty,
  read: (source) => readWithAnyHeader(source, format === 'regions' ? format : 'intervals'),
  writer,
});

const presetDialect = (preset: Preset): Dialect<TableDetails> => ({
  format: preset.format,
  whenEmpty: 'There are no rows yet. Type a track and two positions.',
  read: (source) => readTable(source, presetLayout(source, preset), readAmongRows, preset),
  writer: (reading) => presetWriter(reading, preset),
});

const DIALECTS: readonly Dialect[] = [
  listOrTable('intervals', 'There are no intervals yet. Type one, such as [1..5).', listWriter),
  listOrTable('regions', 'There are no regions yet. Type one, such as chr1:101-200.', listWriter),
  listOrTable('table', 'The table has no rows yet.', tableWriter),
  ...PRESETS.map(presetDialect),
  json,
  graphBase,
  picture,
];

export const FORMATS = DIALECTS.map(({ format }) => format);

export function dialectNamed(format: string): Dialect {
  return DIALECTS.find((dialect) => dialect.format === format) ?? DIALECTS[0];
}

/** Going by a file's name, or else its look. A list takes whatever no other dialect does. */
export function formatOf(source: Source): string {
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

/** Whether its intervals can be moved and deleted where they stand. */
export function isEditable(reading: Reading): boolean {
  return isFamily(reading) && reading.format !== graphBase.format;
}
