import { normalise } from '../../text/characters';
import { Lines } from '../../text/lines';
import type { Edit } from '../../text/span';
import type { NamesOf } from '../dialect';
import { generatorsComment, insertion, quotedCell, unusedTitle } from '../rows/writing';
import type { FamilyReading } from '../types';
import type { Layout } from './layout';
import type { Preset } from './preset';
import { hasPositions } from './presets';
import type { TableDetails } from './read';
import { Scanner } from './scan';

/** One more column, for the generators. Rows that were skipped get it too, so that all stay equally wide. */
export function* tableAnnotations(
  reading: FamilyReading<TableDetails>,
  namesOf: NamesOf,
  preset?: Preset,
): Generator<Edit> {
  const { entries } = reading.problem;
  const { layout: last, earlier = [] } = reading.details;
  const waiting = [...earlier, last];
  let layout = waiting[0];
  const text = layout.isTypeset ? normalise(reading.text) : reading.text;
  let cells = new Scanner(text, layout.syntax);
  let entry = 0;
  for (const lines = new Lines(text); lines.advance();) {
    if (lines.start < cells.rowEnd) continue;
    if (lines.start === waiting[0]?.header?.start) {
      layout = waiting.shift() ?? layout;
      cells = new Scanner(text, layout.syntax);
    }
    const first = entry;
    while (entries.line[entry] === lines.number) entry++;
    const isHeader = lines.start === layout.header?.start;
    const isBeside = lines.start < (layout.header?.start ?? 0) || (!isHeader && /^\s*(?:#|\/\/|@)/.test(lines.content));
    if (isBeside && entry === first) continue;
    cells.scan(lines.start);

    if (entry === first) {
      const cell = preset?.attribute ? undefined : otherCell(cells, layout, isHeader, preset);
      if (cell !== undefined) yield withCell(cells, isHeader ? 0 : layout.titles.length, cell);
    } else if (preset?.attribute && cells.count > preset.name) {
      const old = cells.value(preset.name).replace(/^\.$/, '');
      yield { ...cells.span(preset.name), text: preset.attribute(old, namesOf(first).join(',')) };
    } else if (preset) yield presetCell(cells, namesOf(first));
    else if (cells.count < 2 || entry > first + 1)
      yield generatorsComment({ first, last: entry, end: lines.end }, namesOf);
    else {
      const isSpaced = layout.syntax.delimiter === ' ';
      yield withCell(cells, layout.titles.length, namesOf(first).join(isSpaced ? ',' : ' ') || (isSpaced ? 'NA' : ''));
    }
  }
}

/** For a line that holds no interval. It is undefined if that is no row of the table. */
function otherCell(cells: Scanner, { titles, syntax }: Layout, isHeader: boolean, preset?: Preset): string | undefined {
  const texts = cells.texts();
  if (isHeader || titles.every((title, column) => title === texts[column])) return unusedTitle('Generators', titles);
  if (preset) return hasPositions(texts, preset) ? (preset.filler ?? '.') : undefined;
  if (syntax.delimiter === ' ') return texts.length === titles.length ? 'NA' : undefined;
  if (texts.length < 2) return undefined;
  return syntax.delimiter === '|' && texts.every((each) => /^[-:]*$/.test(each)) ? '---' : '';
}

function presetCell({ rowEnd, syntax: { delimiter } }: Scanner, names: readonly string[]): Edit {
  return insertion(
    rowEnd,
    delimiter === ',' || delimiter === ';'
      ? delimiter + quotedCell(names.join(','), delimiter)
      : `\t${names.join(',')}`,
  );
}

/** The cell goes after `width` others, however many the row has written. */
function withCell(cells: Scanner, width: number, cell: string): Edit {
  const { text, count, syntax } = cells;
  const { delimiter } = syntax;
  let end = cells.comment;
  while (text[end - 1] === ' ') end--;
  if (delimiter === '|' && text[end - 1] === '|') return insertion(end, ` ${cell} |`);
  if (width > 0 && count > width && cells.used <= width && !cells.isQuoted(width))
    return insertion(cells.start[width], cell);
  return insertion(end, delimiter.repeat(Math.max(1, width + 1 - count)) + cell);
}
