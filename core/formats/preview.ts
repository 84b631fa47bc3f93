import { Lines, normalise, type Span } from '../text';
import { Written } from './entries';
import { firstRecords } from './json/records';
import type { JsonDetails } from './json/read';
import { isFrame } from './notation/frames';
import { Sample } from './table/cell-types';
import { isQuestion, type Layout, type Roles } from './table/layout';
import { PRESETS } from './table/presets';
import type { TableDetails } from './table/read';
import { rolesOf } from './table/roles';
import { Scanner, type Syntax } from './table/scan';
import { numberedSample, sniff } from './table/sniff';
import { Titles } from './table/titles';
import { isFamily, type Reading, type Source } from './types';
import { presetLayout } from './table/choose-preset';

const ROWS = 12;

export interface PreviewRow {
  readonly cells: readonly string[];
  /** The places in the text that belong to it. */
  readonly spans: readonly Span[];
}

/** The first rows of a text, cut as its reader cuts them. A text that has no columns has no titles either. */
export interface Preview {
  readonly titles?: Titles;
  readonly titleSpans?: readonly (Span | undefined)[];
  readonly roles?: Roles;
  readonly rows: readonly PreviewRow[];
}

/** `source` has the options that `reading` was made with, those of its directives too. */
export function previewOf(source: Source, reading: Reading): Preview {
  const columns = reading.format === 'json' ? ofJson(source, reading) : ofTable(source, reading);
  return columns ?? { rows: rowsFrom(source.text, 0) };
}

function ofTable(source: Source, reading: Reading): Preview | undefined {
  const { text } = source;
  const preset = PRESETS.find(({ format }) => format === reading.format);
  const isTable = preset !== undefined || reading.format === 'table';
  const own = isTable ? (reading.details as TableDetails | undefined) : undefined;
  const layout = own?.earlier?.[0] ?? own?.layout ?? (preset ? presetLayout(source, preset) : isTable && sniff(source));
  if (layout && isQuestion(layout)) {
    const sample = 'sample' in layout ? (layout.sample as Sample) : undefined;
    return { titles: sample?.titles, rows: sample?.rows.slice(0, ROWS).map((cells) => ({ cells, spans: [] })) ?? [] };
  }
  if (layout) return ofLayout(text, layout, own?.head?.at(-1));

  // A list of bare cells, or one that cannot be read, may be meant as a table with no header.
  const isBare = isFamily(reading) && (reading.problem.entries.written[0] ?? Written.Row) & Written.Row;
  if (!isBare && !isTable) return undefined;
  const { sample, syntax } = numberedSample(source);
  return sample.titles.texts.length > 2 ? { titles: sample.titles, rows: rowsFrom(text, 0, syntax) } : undefined;
}

function ofLayout(
  text: string,
  { titles, titleSpans, roles, header, syntax, isTypeset }: Layout,
  head?: Span,
): Preview {
  const scanned = isTypeset ? normalise(text) : text;
  const rows = rowsFrom(scanned, Math.max(header?.end ?? 0, head?.end ?? 0), syntax);
  return { titles: new Titles(titles), titleSpans, roles, rows };
}

function rowsFrom(text: string, from: number, syntax?: Syntax): PreviewRow[] {
  const scanner = syntax && new Scanner(text, syntax);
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

function ofJson({ text, options = {} }: Source, reading: Reading): Preview | undefined {
  const entries = isFamily(reading) ? reading.problem.entries : undefined;
  const known = entries?.start[0] ?? reading.findings[0]?.start ?? 0;
  const byColumn = (reading.details as JsonDetails | undefined)?.byColumn[0];
  if (entries?.count && byColumn === undefined && text[known] !== '{') {
    const spans = Array.from(entries.start.subarray(0, ROWS), (start, i) => ({ start, end: entries.end[i] }));
    return { rows: spans.map((span) => ({ cells: [text.slice(span.start, span.end)], spans: [span] })) };
  }
  const records = firstRecords(text, byColumn ?? text.lastIndexOf('{', known), ROWS);
  if (records.length === 0) return undefined;
  const titles = new Titles(records[0].fields.titles);
  const rows = records.map(({ fields, spans }) => ({
    cells: titles.texts.map((title) =>
      fields.titles.includes(title) ? fields.value(fields.titles.indexOf(title)) : '',
    ),
    spans,
  }));
  const roles = rolesOf(
    new Sample(
      titles,
      rows.map(({ cells }) => cells),
      options.points,
    ),
    options,
    true,
  );
  return { titles, titleSpans: records[0].fields.keys, roles: isQuestion(roles) ? undefined : roles, rows };
}
