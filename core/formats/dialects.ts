import { Lines } from '../text';
import type { Dialect, Writer } from './dialect';
import { asking } from './findings';
import { graphBase } from './graphbase/dialect';
import { json } from './json/dialect';
import { TITLE_LINES } from './limits';
import { readAmongRows, readList, startsWithRegion, type ListDetails } from './list/read';
import { listWriter } from './list/write';
import { picture } from './picture/dialect';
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
  return question ? asking('table', source.text, question) : reading;
}

const table: Dialect<TableDetails> = {
  format: 'table',
  whenEmpty: 'The table has no rows yet.',
  recognises: (source) => sniff(source) !== undefined,
  read(source) {
    const layout = sniff(source);
    return layout ? readTable(source, layout, readAmongRows) : readListOrTable(source, 'intervals');
  },
  writer: tableWriter,
};

const listDialect = (format: string, whenEmpty: string, recognises: Dialect['recognises']): Dialect<ListDetails> => ({
  format,
  whenEmpty,
  recognises,
  read: (source) => (source.options?.format && sniff(source) ? table.read(source) : readListOrTable(source, format)),
  writer: listWriter,
});
const regions = listDialect('regions', 'There are no regions yet. Type one, such as chr1:101-200.', startsWithRegion);
/** It takes whatever no other dialect does. */
const intervals = listDialect('intervals', 'There are no intervals yet. Type one, such as [1..5).', () => true);

const presetDialect = (preset: Preset): Dialect<TableDetails> => ({
  format: preset.format,
  whenEmpty: 'There are no rows yet. Type a track and two positions.',
  recognises: (source) => presetOf(source) === preset,
  read: (source) => readTable(source, presetLayout(source, preset), readAmongRows, preset),
  writer: (reading) => presetWriter(reading, preset),
});

const DIALECTS: readonly Dialect[] = [
  intervals,
  regions,
  table,
  ...PRESETS.map(presetDialect),
  json,
  graphBase,
  picture,
];

export const FORMATS = DIALECTS.map(({ format }) => format);

export function dialectNamed(format: string): Dialect {
  return DIALECTS.find((dialect) => dialect.format === format) ?? intervals;
}

/** A preset's extension goes before the look of the text, in which a few rows of BED can be a picture. */
export function dialectOf(source: Source): Dialect {
  const preset = presetOf(source);
  const isNamed = preset?.extensions.test(source.extension ?? '');
  const marked = (isNamed ? [graphBase] : [graphBase, picture, json]).find((dialect) => dialect.recognises(source));
  if (marked || preset) return marked ?? dialectNamed(preset?.format ?? '');
  return [table, regions].find((dialect) => dialect.recognises(source)) ?? intervals;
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
