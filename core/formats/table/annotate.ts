import { insertion, Lines, replacement, type Edit } from '../../text';
import type { NamesOf } from '../dialect';
import { generatorsComment } from '../rows/line-editor';
import { quotedCell, unusedTitle } from '../rows/writing';
import type { FamilyReading } from '../types';
import { scannerFor, type TableLayout } from './layout';
import type { Preset } from './preset';
import { hasPositions } from './presets';
import type { TableDetails } from './read';
import type { Scanner } from './scan';

/** The edits that add one more column, for the generators. Rows that were skipped get it too, so that all stay equally wide. */
export function* tableAnnotations(
  reading: FamilyReading<TableDetails>,
  namesOf: NamesOf,
  preset?: Preset,
): Generator<Edit> {
  const { entries } = reading.problem;
  const { layout: last, earlier = [] } = reading.details;
  const waiting = [...earlier, last];
  let layout = waiting[0];
  let cells = scannerFor(reading.text, layout);
  const { text } = cells;
  let entry = 0;
  for (const lines = new Lines(text); lines.advance();) {
    if (lines.start < cells.rowEnd) continue;
    if (lines.start === waiting[0]?.header?.start) {
      layout = waiting.shift() ?? layout;
      cells = scannerFor(reading.text, layout);
    }
    const first = entry;
    while (entries.line[entry] === lines.number) entry++;
    const isHeader = lines.start === layout.header?.start;
    const isBeside = lines.start < (layout.header?.start ?? 0) || (!isHeader && /^\s*(?:#|\/\/|@)/.test(lines.content));
    if (isBeside && entry === first) continue;
    if (preset?.headLine?.test(lines.content) && entry === first) yield* withoutTrackType(lines);
    cells.scan(lines.start);

    if (entry === first) {
      const cell = preset?.attribute ? undefined : otherCell(cells, layout, isHeader, preset);
      if (cell !== undefined) yield withCell(cells, layout.titles, cell, isHeader);
    } else if (preset?.attribute) yield withAttribute(cells, preset, namesOf(first));
    else if (preset) yield presetCell(cells, namesOf(first));
    else if (cells.count < 2 || entry > first + 1)
      yield generatorsComment({ first, last: entry, end: lines.end }, namesOf);
    else {
      const isSpaced = layout.syntax.delimiter === ' ';
      yield withCell(cells, layout.titles, namesOf(first).join(isSpaced ? ',' : ' ') || (isSpaced ? 'NA' : ''));
    }
  }
}

/** The added cell of a line that holds no interval. It is undefined if the line is no row of the table. */
function otherCell(
  cells: Scanner,
  { titles, syntax }: TableLayout,
  isHeader: boolean,
  preset?: Preset,
): string | undefined {
  const texts = cells.texts();
  if (isHeader || titles.every((title, column) => title === texts[column])) return unusedTitle('Generators', titles);
  if (preset) return hasPositions(texts, preset) ? (preset.filler ?? '.') : undefined;
  if (syntax.delimiter === ' ') return texts.length === titles.length ? 'NA' : undefined;
  // A sentence beside a Markdown table may hold a bar, and is no row for that.
  const isFramed = titles[0] === '' && syntax.delimiter === '|';
  if (
    texts.length < 2 ||
    (syntax.delimiter === '|' && texts.length !== titles.length && !(isFramed && texts[0] === ''))
  )
    return undefined;
  return syntax.delimiter === '|' && texts.every((each) => /^[-:]*$/.test(each)) ? '---' : '';
}

/**
 * The edits that take the type from a track line. With one more column, the rows are no longer of the type that their
 * track line names, such as bedGraph.
 */
function withoutTrackType({ content, start }: Lines): Edit[] {
  const type = /(?<=^"?track\b.{0,9999})[ \t]type=(?:"\w+"|\w+)/.exec(content.slice(0, 10_000));
  return type ? [{ start: start + type.index, end: start + type.index + type[0].length, text: '' }] : [];
}

/** A row that stops before the cell of its attributes gets the cells that it lacks. */
function withAttribute(cells: Scanner, preset: Preset, names: readonly string[]): Edit {
  const text = preset.attribute?.(cells.value(preset.name).replace(/^\.$/, ''), 'generators', names.join(',')) ?? '';
  if (cells.count > preset.name) return replacement(cells.span(preset.name), text);
  const lacking = preset.newRow('').slice(cells.count, preset.name);
  return insertion(cells.comment, ['', ...lacking, text].join(cells.delimiter));
}

function presetCell({ rowEnd, delimiter }: Scanner, names: readonly string[]): Edit {
  return insertion(
    rowEnd,
    delimiter === ',' || delimiter === ';'
      ? delimiter + quotedCell(names.join(','), delimiter)
      : `\t${names.join(',')}`,
  );
}

/** The cell goes after as many others as there are titles, however many the row has written. */
function withCell(cells: Scanner, titles: readonly string[], cell: string, isHeader = false): Edit {
  const { text, count, delimiter } = cells;
  const width = isHeader ? 0 : titles.length;
  const end = cells.contentEnd;
  // Markdown's last bar closes the row, and parts no cells.
  if (delimiter === '|' && titles.at(-1) === '') {
    const closing = text[end - 1] === '|' ? '' : ' |';
    return insertion(end, `${closing}${' |'.repeat(Math.max(0, width - count - Number(closing !== '')))} ${cell} |`);
  }
  if (width > 0 && count > width && cells.used <= width && !cells.isQuoted(width))
    return insertion(cells.start[width], cell);
  return insertion(end, delimiter.repeat(Math.max(1, width + 1 - count)) + cell);
}
