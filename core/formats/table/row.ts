import { readPoint, scanMoments } from '../../axis/moments';
import { readEndpoint } from '../../axis/numerals';
import { Fault, type Excerpt } from '../../text/excerpt';
import type { Lines } from '../../text/lines';
import { plural, quoted } from '../../text/words';
import { readBrackets } from '../intervals/grammar/brackets';
import { readRegions } from '../intervals/grammar/regions';
import { commaIn, labelOf } from '../intervals/grammar/row';
import { readTimedRow } from '../intervals/grammar/timed';
import { closingQuote, filled, splitCells, type Cell, type Delimiter } from '../intervals/tokens/cells';
import { commentStart } from '../intervals/tokens/comment';
import { scanRange } from '../intervals/tokens/ranges';
import { pairOf, type Item, type Parsed } from '../rows/item';
import type { Header } from './header';

const MAX_CELL_LENGTH = 32_767;

/** Takes `lines` on to the end of a row in which a quoted cell holds line breaks. */
export function skipLineBreaksInQuotes(lines: Lines, delimiter: Delimiter): void {
  const { content, text } = lines;
  if (!content.includes('"') || delimiter === ' ' || commentStart(content) < content.length) return;
  for (let open = text.indexOf('"', lines.start); open >= 0 && open < lines.end;) {
    const close = closingQuote(text, open);
    const isCell = (open === lines.start || text[open - 1] === delimiter) && close >= 0;
    if (!isCell || close - open > MAX_CELL_LENGTH || !`${delimiter}\r\n`.includes(text.charAt(close + 1))) return;
    while (close >= lines.end && lines.advance());
    open = text.indexOf('"', close + 1);
  }
}

/** Where spaces part the cells and there would be `tooMany`, a time or date with a space in it is one cell. */
export function cellsOfRow(line: Excerpt, delimiter: Delimiter, tooMany: number): Cell[] | undefined {
  const cells = splitCells(line, delimiter);
  if (cells instanceof Fault) return undefined;
  if (delimiter !== ' ' || cells.length < tooMany) return cells;
  const moments = scanMoments(line, 8);
  return cells.flatMap((cell) => {
    const moment = moments.find(({ start, end }) => start <= cell.outer.start && cell.outer.end <= end);
    if (!moment) return cell;
    const content = line.trimmed(moment.start, moment.end);
    return moment.start === cell.outer.start ? { content, outer: content, quoted: false } : [];
  });
}

/** A cell that holds nothing but one interval. */
export function readWholeInterval(cell: Excerpt): Item | undefined {
  const regions = /[[\](]/.test(cell.text) ? readBrackets(cell) : [readTimedRow(cell) ?? readRegions(cell)].flat();
  const range = regions.length === 0 ? scanRange(cell) : undefined;
  const parts = range ? [pairOf('row', readEndpoint(range.left), readEndpoint(range.right), range.bounds)] : regions;
  const [item] = parts;
  const isAlone =
    parts.length === 1 && !(item instanceof Fault) && item.start === cell.start && item.left !== item.right;
  return isAlone ? item : undefined;
}

/** A row under a header, or undefined for a line that is not laid out like it. */
export function readTableRow(line: Excerpt, header: Header): Parsed | undefined {
  const { delimiter, from, to } = header;
  const width = header.titles.length;
  const cells = cellsOfRow(line, delimiter, width + 1);
  if (!cells) return splitCells(line, delimiter) as Fault;
  if (cells.length < 2) return undefined;
  const used = cells.findLastIndex((cell) => cell.content.text !== '') + 1;
  const tooFew = delimiter === ' ' ? used < width : cells.length <= Math.max(from, to);
  if (used > width || tooFew) {
    const advice = used > width ? ' Put a cell that holds the separator in quotes.' : '';
    return new Fault(line.trimmed(), `This row has ${plural(used, 'cell')} and the header has ${width}.${advice}`);
  }

  const track = header.track < 0 ? undefined : trackIn(cells.at(header.track));
  if (track === '') return new Fault(line.trimmed(), `This row has no ${quoted(header.titles[header.track])}.`);
  const named = header.name >= 0 && header.name < used ? filled([cells[header.name]]) : [];
  const isShort = header.isRegular && cells.length < width;
  const label = { name: labelOf(named, line).name, labelStart: line.start, isShort };
  if (from === to) {
    const { content } = cells[from];
    const item = readWholeInterval(content);
    if (!item)
      return new Fault(content.text === '' ? line.trimmed() : content, `${quoted(content.text)} is not an interval.`);
    return { ...item, ...label, track: track ?? item.track };
  }
  const end = (column: number) =>
    cells[column].content.text === ''
      ? new Fault(line.trimmed(), `This row has no ${column === from ? 'start' : header.length ? 'length' : 'end'}.`)
      : readPoint(cells[column].content, commaIn(cells[column], delimiter));
  const sizeCell = header.size && cells.at(header.size.column);
  const size = sizeCell && readPoint(sizeCell.content);
  return pairOf('row', end(from), end(to), {
    openLeft: header.openLeft,
    closedRight: header.length ? false : header.closedRight,
    length: header.length,
    size: size && !(size instanceof Fault) ? { ...size, seconds: header.size?.seconds } : undefined,
    track,
    ...label,
  });
}

function trackIn(cell?: Cell): string {
  const text = cell?.content.text ?? '';
  // The apostrophe that keeps a spreadsheet from taking a name for a formula is not part of it.
  return (cell?.quoted ? text.replaceAll('""', '"') : text).replace(/^'(?=[-=+@])/, '');
}
