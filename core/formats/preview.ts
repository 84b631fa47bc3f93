import { Lines, textAt, type Span } from '../text';
import { Written } from './entries';
import { firstRecords } from './json/records';
import type { JsonDetails } from './json/read';
import { isFrame } from './notation/frames';
import { isQuestion, scannerFor, type TableLayout } from './table/layout';
import type { TableDetails } from './table/read';
import { Scanner } from './table/scan';
import { numberedSample, sniff } from './table/sniff';
import { Titles } from './table/titles';
import { isFamily, type Problem, type Reading, type Source } from './types';
import { presetLayout } from './table/choose-preset';
import type { Preview, PreviewRow } from './dialect';
import type { Preset } from './table/preset';

const ROWS = 12;

/** The first lines, each as one cell. */
export function previewOfLines(text: string): Preview {
  return { rows: rowsFrom(text, 0) };
}

export function previewOfTable(source: Source, reading: Reading, preset?: Preset): Preview | undefined {
  const { text } = source;
  const own = 'layout' in Object(reading.details) ? (reading.details as TableDetails) : undefined;
  const found = preset && !own ? presetLayout(source, preset) : undefined;
  if (isQuestion(found)) return { rows: [] };
  const layout = own?.earlier?.[0] ?? own?.layout ?? found ?? sniff(source);
  if (isQuestion(layout)) return ofLayout(text, layout.table);
  return layout ? { ...ofLayout(text, layout, own?.head?.at(-1)), roles: layout.roles } : withoutHeader(source);
}

/** A list of bare cells, or one that cannot be read, may be meant as a table with no header. */
export function previewOfBareCells(source: Source, reading: Reading): Preview | undefined {
  const isBare = isFamily(reading) && (reading.problem.entries.written[0] ?? Written.Row) & Written.Row;
  return isBare ? withoutHeader(source) : undefined;
}

function withoutHeader(source: Source): Preview | undefined {
  const { text } = source;
  const { sample, syntax } = numberedSample(source);
  const { titles } = sample;
  return titles.texts.length > 2 ? { titles, rows: rowsFrom(text, 0, new Scanner(text, syntax)) } : undefined;
}

function ofLayout(text: string, layout: Omit<TableLayout, 'roles'>, head?: Span): Preview {
  const scanner = scannerFor(text, layout);
  const rows = rowsFrom(scanner.text, Math.max(layout.header?.end ?? 0, head?.end ?? 0), scanner);
  return { titles: new Titles(layout.titles), titleSpans: layout.titleSpans, rows };
}

function rowsFrom(text: string, from: number, scanner?: Scanner): PreviewRow[] {
  const rows: PreviewRow[] = [];
  for (const lines = Lines.from(text, from); rows.length < ROWS && lines.advance();) {
    const { start, end, content } = lines;
    if (start < (rows.at(-1)?.spans[0].end ?? 0) || /^\s*(?:#|\/\/|@|$)/.test(content) || isFrame(content)) continue;
    scanner?.scan(start);
    const cells = scanner ? Array.from({ length: scanner.count }, (_, column) => scanner.value(column)) : [content];
    rows.push({ cells, spans: [{ start, end: scanner?.rowEnd ?? end }] });
  }
  return rows;
}

export function previewOfJson(reading: Reading): Preview | undefined {
  const { text, details } = reading as Reading<Problem, JsonDetails | undefined>;
  const entries = isFamily(reading) ? reading.problem.entries : undefined;
  const known = entries?.start[0] ?? reading.findings[0]?.start ?? 0;
  const byColumn = details?.byColumn[0];
  if (entries?.count && byColumn === undefined && text[known] !== '{') {
    const spans = Array.from(entries.start.subarray(0, ROWS), (start, i) => ({ start, end: entries.end[i] }));
    return { rows: spans.map((span) => ({ cells: [textAt(text, span)], spans: [span] })) };
  }
  const records = firstRecords(text, byColumn ?? text.lastIndexOf('{', known), ROWS);
  if (records.length === 0) return undefined;
  const { titles, keys } = records[0].fields;
  const rows = records.map(({ fields, spans }) => ({ cells: titles.map((title) => fields.under(title)), spans }));
  return { titles: new Titles(titles), titleSpans: keys, roles: details?.roles.get(records[0].fields.shape), rows };
}
