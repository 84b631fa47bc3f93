import { readPoint, type Point } from '../../axis/moments';
import { looksNumeric, timeOrDate } from '../../axis/numerals';
import { Fault, quoted, type Excerpt } from '../../text';
import { pairOf, type Item, type Parsed } from '../rows/item';
import { delimiterOf, filled, splitCells, wholeOf, type Cell } from './cells';
import { readRange } from '../notation/ranges';
import type { Delimiter } from '../new-rows';
import { commaIn } from '../table/scan';

/** Reads a line of two numbers, and perhaps a name, that no header explains. */
export function readRow(whole: Excerpt): Parsed {
  const line = whole.trimmed(whole.start + (/^\s*(?:[•◦▪*]|-(?= +\p{L}))\s/u.exec(whole.text)?.[0].length ?? 0));
  const delimiter = delimiterOf(line);
  const split = splitCells(line, delimiter);
  if (split instanceof Fault) return split;
  const cells = filled(split);
  if (cells.length === 0) return new Fault(whole.trimmed(), 'An interval is missing here.', 'unfinished');
  if (delimiter === ' ' && cells.length > 1) return readNamedRange(line, [], line) ?? readCells(cells, delimiter, line);

  const last = cells[cells.length - 1];
  const range = cells.length <= 2 && !(cells.length === 2 && looksNumeric(cells[0].content.text));
  return (
    (range ? readNamedRange(last.content, cells.slice(0, -1), line) : undefined) ?? readCells(cells, delimiter, line)
  );
}

/** Reads `a..b`, `a-b` or `a ≤ x < b` at the end of `source`. */
function readNamedRange(source: Excerpt, before: readonly Cell[], line: Excerpt): Parsed | undefined {
  const range = readRange(source);
  if (!range) return undefined;
  const words = splitCells(range.before, ' ');
  if (words instanceof Fault) return words;
  if (words.length > 0 && before.length > 0) return undefined;
  const name = [...before, ...words].filter(({ outer }) => outer.text.toLowerCase() !== 'from');
  return (
    checkName(name, line) ?? (range.item instanceof Fault ? range.item : { ...range.item, ...labelOf(name, line) })
  );
}

function readCells(cells: readonly Cell[], delimiter: Delimiter, line: Excerpt): Parsed {
  const isNumber = (cell: Cell) => looksNumeric(cell.content.text);
  const pair = (left: Cell, right: Cell, name: readonly Cell[]) =>
    pairOf('row', unlessName(left, endpointIn(left, delimiter)), endpointIn(right, delimiter), labelOf(name, line));

  if (cells.length === 1) {
    const { content } = cells[0];
    const lone = isNumber(cells[0]) ? 'is only one number' : 'is not an interval';
    return (
      timeOrDate(content) ??
      new Fault(content, `${quoted(content.text)} ${lone}. Write two ends, as in [1..5).`, 'unfinished')
    );
  }
  const [first, second] = cells;
  if (cells.length === 2) return readLabelledPair(first, second, delimiter) ?? pair(first, second, []);
  if (cells.length === 3 && isNumber(first) && isNumber(second) && /^\p{L}./u.test(cells[2].content.text)) {
    return pair(first, second, [cells[2]]);
  }
  const name = cells.slice(0, -2);
  if (delimiter !== ' ' && name.length > 1) {
    const message = `This row has ${cells.length} cells, and no header to say which are the ends. ${ADD_HEADER}`;
    return new Fault(wholeOf(cells, line), message);
  }
  const item = pair(cells[cells.length - 2], cells[cells.length - 1], name);
  // Quotes mark a number as a name, unless the writer quotes every cell.
  const numberAsName = name.length === 1 && name[0].quoted && !cells[1].quoted;
  return item instanceof Fault || numberAsName ? item : (checkName(name, line, delimiter) ?? item);
}

/** A word in place of the left end may be a name, with one end yet to come. */
function unlessName({ content }: Cell, point: Point | Fault): Point | Fault {
  return point instanceof Fault && /^\D/.test(content.text) ? new Fault(point, point.message, 'unfinished') : point;
}

const ADD_HEADER = 'Add a first row such as Name,Start,End.';

/** Reads `name: 0, 8`, where the name shares a cell with the left end. */
function readLabelledPair(first: Cell, second: Cell, delimiter: Delimiter): Parsed | undefined {
  const { outer } = first;
  const label = /^[^:=]{1,200}[:=](?= )/.exec(outer.text);
  if (!label) return undefined;
  const words = splitCells(outer.trimmed(outer.start, outer.start + label[0].length), ' ');
  if (words instanceof Fault) return words;
  const left = { ...first, content: outer.trimmed(outer.start + label[0].length) };
  return pairOf('row', endpointIn(left, delimiter), endpointIn(second, delimiter), labelOf(words, outer));
}

/** Refuses a name that may well be a number, a sign or another interval. */
function checkName(name: readonly Cell[], line: Excerpt, delimiter: Delimiter = ' '): Fault | undefined {
  const last = name.at(-1);
  if (!last) return undefined;
  const { text } = last.content;
  const row = line.trimmed(name[0].outer.start);
  if (looksNumeric(text) && !(last.quoted && delimiter === ' ')) {
    return new Fault(row, `There are three numbers or more, and no header to say which are the ends. ${ADD_HEADER}`);
  }
  if (last.quoted) return undefined;
  if (text === '-') return new Fault(last.outer, 'This dash could be a minus sign. Remove it, or the space after it.');
  if (name.some((cell) => /^[-+]?[\d.]{1,40}(?:\.\.|…|-)[-+]?[\d.]{1,40}$/.test(cell.content.text))) {
    return new Fault(row, 'Write one such range on a line, or put each in brackets, as in [1..5) [3..9).');
  }
  return undefined;
}

function endpointIn(cell: Cell, delimiter: Delimiter): Point | Fault {
  return readPoint(cell.content, commaIn(delimiter, cell.quoted));
}

/** The name that these cells spell, without a closing `:` or `=`. */
function labelOf(cells: readonly Cell[], line: Excerpt): Partial<Item> {
  const words = cells.filter(({ outer }, i) => i < cells.length - 1 || !/^[:=]$/.test(outer.text));
  if (words.length === 0) return {};
  const whole = wholeOf(words, line);
  const bare = /[:=]$/.test(whole.text) ? whole.trimmed(whole.start, whole.end - 1) : whole;
  return { name: words.length === 1 && words[0].quoted ? words[0].content : bare, labelStart: whole.start };
}
