import { mode } from 'd3-array';
import { looksNumeric } from '../../axis/numerals';
import { Lines, quoted, type Span } from '../../text';
import { TITLE_LINES } from '../limits';
import type { Delimiter } from '../new-rows';
import type { Message, Source } from '../types';
import { endsNamedBy } from './ends';
import { isQuestion, type TableLayout } from './layout';
import { delimiterOfRow } from './mixed-scan';
import type { Preset } from './preset';
import { hasPositions, PRESETS } from './presets';
import { amountColumn, chosenColumns } from './roles';
import { Scanner } from './scan';
import { sniff } from './sniff';
import { numbered, Titles } from './titles';
import { isOptionLine } from '../option-lines';

export const isPresetComment = (line: string) => /^\s*(?:"?#|\/\/)/.test(line) || isOptionLine(line);

/** The first lines that are neither comments nor in any format's head, each cut by its own delimiter. */
function firstRows(text: string): (Span & { cells: string[]; delimiter: Delimiter })[] {
  const rows = [];
  for (const lines = new Lines(text); rows.length < TITLE_LINES && lines.advance();) {
    const line = text.slice(lines.start, Math.min(lines.end, lines.start + 100_000));
    if (PRESETS.some(({ lastLine }) => lastLine?.test(line))) break;
    if (!/\w/.test(line) || isPresetComment(line) || PRESETS.some(({ headLine }) => headLine?.test(line))) continue;
    const delimiter = delimiterOfRow(line);
    const scanner = new Scanner(line, { delimiter, isGenomic: true }).scan(0);
    rows.push({ start: lines.start, end: lines.end, cells: scanner.texts().slice(0, scanner.used), delimiter });
  }
  return rows;
}

/** A line of a list or of JSON, which some files have under a preset's extension. */
const OTHER_FORM = /^\s*[[({@]|:\d|^\s*[-+]?[\d.]+[^\w.]+[\d.]+(?![\d.]|\s+\d)/;

/** The preset that a file's extension names, unless it is plainly something else; or else the one that it looks like. */
export function presetOf(source: Source): Preset | undefined {
  const { text, extension = '', options } = source;
  const lines = firstRows(text).filter(({ cells }) => cells.some((cell) => /\d/.test(cell)));
  const rows = lines.map(({ cells }) => cells);
  const head = text.slice(0, 4096);
  const [withDictionary] = PRESETS;
  if (withDictionary.looksLike([], head)) return withDictionary;
  if (options?.columns?.start !== undefined) return undefined;
  const named = PRESETS.find(({ extensions }) => extensions.test(extension));
  const preset = named ?? PRESETS.find((each) => each.looksLike(rows, head));
  if (
    !preset ||
    (!rows.some((row) => hasPositions(row, preset)) &&
      lines.some(({ start, end }) => OTHER_FORM.test(text.slice(start, end))))
  )
    return undefined;
  // Titles can put the columns in another order. Under another name, they make any table of chromosomes an ordinary one.
  const table = sniff({ text, extension });
  if (isQuestion(table)) return named || preset.isClosed ? preset : undefined;
  if (!table?.header) return preset;
  const isAlike = table.roles.start.column === preset.start && table.roles.end.column === preset.end;
  if (named) return isAlike || text[table.header.start] === '#' ? preset : undefined;
  return preset.isClosed && isAlike && table.roles.track[0] === preset.track ? preset : undefined;
}

/** Whether a row is the titles of a preset's columns. */
export function areTitles(cells: readonly string[], { start, end }: Preset): boolean {
  const pair = cells.some(looksNumeric) ? undefined : endsNamedBy(cells);
  return pair?.start.column === start && pair.end.column === end && !pair.isLength;
}

export function presetLayout({ text, extension, options }: Source, preset: Preset): TableLayout | Message {
  const lines = firstRows(text);
  const rows = lines.filter(({ cells }) => hasPositions(cells, preset));
  const above = lines.slice(0, rows.length > 0 ? lines.indexOf(rows[0]) : undefined);
  const header = above.find(({ cells }) => areTitles(cells, preset)) ?? (preset.hasTitles ? above.at(-1) : undefined);
  const width = mode(rows, ({ cells }) => cells.length) ?? preset.newRow('').length;
  const titles = header ? new Titles(header.cells) : numbered(width);
  const chosen = chosenColumns(titles, options?.columns);
  if (typeof chosen === 'string') return titles.message('question', undefined, `There is no column ${quoted(chosen)}.`);
  const hasValues = /^(?:bedgraph|bdg)$/.test(extension ?? '');
  const usualName =
    header && preset.name > preset.end
      ? (titles.with('name').find((column) => column > preset.end) ?? -1)
      : preset.name;
  const ends = [chosen.start?.[0] ?? preset.start, chosen.end?.[0] ?? preset.end];
  const amount = amountColumn(titles, chosen, [...ends, ...(chosen.track ?? [preset.track]), ...(chosen.name ?? [])]);
  if (typeof amount === 'object') return amount;
  const roles = {
    amount,
    start: { column: ends[0] },
    end: { column: ends[1] },
    track: chosen.track ?? [preset.track],
    neededTrack: preset.track,
    name: chosen.name?.[0] ?? (hasValues || usualName === amount ? -1 : usualName),
    closedRight: preset.isClosed,
    settled: titles.columns,
  };
  const locus = { track: preset.track, start: roles.start.column, end: roles.end.column };
  const syntax = { delimiter: (rows.at(0) ?? header)?.delimiter ?? '\t', isGenomic: true, locus, width };
  return {
    syntax,
    header: header && { start: header.start, end: header.end },
    titles: titles.texts,
    isRegular: true,
    roles,
  };
}
