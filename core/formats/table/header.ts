import { looksNumeric } from '../../axis/numerals';
import { Fault, type Excerpt } from '../../text/excerpt';
import { plural, quoted } from '../../text/words';
import { endpointIn, labelOf } from '../intervals/grammar/row';
import { delimiterOf, filled, splitCells, type Cell, type Delimiter } from '../intervals/tokens/cells';
import { pairOf, type Parsed } from '../rows/item';

export interface Header {
  readonly delimiter: Delimiter;
  readonly width: number;
  readonly from: number;
  readonly to: number;
  /** -1 when there is none. */
  readonly name: number;
  readonly closedRight: boolean;
  /** A column that seems to name tracks. Like any other extra column, it is ignored. */
  readonly track?: Excerpt;
}

const FROM = /^(?:start|starts|from|begin|beginning|left|lo|low|lower|min|anfang|beginn|von|début|inicio)$/;
const TO = /^(?:end|ends|to|stop|finish|until|right|hi|high|upper|max|ende|bis|fin)$/;
const NAME = /^(?:name|label|id|title|interval)$/;
const LENGTH = /^(?:length|len|duration|width|size)$/;
const TRACK = /^(?:track|chr|chrom|chromosome|contig|seqname|seqnames)$/;
const LONGEST_HEADER = 100_000;

/** A header row, a fault in one, or undefined for any other line. */
export function readHeader(line: Excerpt): Header | Fault | undefined {
  if (line.text.length > LONGEST_HEADER || !/\p{L}/u.test(line.text)) return undefined;
  const delimiter = delimiterOf(line);
  const cells = splitCells(line, delimiter);
  if (cells instanceof Fault || cells.some(({ content }) => looksNumeric(content.text))) return undefined;
  const words = cells.map(({ content }) => wordsOf(content.text));
  const [from, to] = [columnsFor(FROM, words), columnsFor(TO, words)];
  const isProse =
    delimiter === ' ' &&
    (words.flat().some((word) => /^(?:and|of|the)$/.test(word)) || to.length > 1 || from.length > 1);
  if (from.length === 0 || isProse) return undefined;
  if (to.length === 0) {
    const [length] = columnsFor(LENGTH, words);
    if (length === undefined || length === from[0]) return undefined;
    return new Fault(cells[length].outer, 'An interval is given by its two ends, not its length. Add an End column.');
  }
  const rivals = from.length > 1 ? from : to;
  if (rivals.length > 1) {
    const [first, second] = rivals.map((column) => cells[column].content);
    return new Fault(second, `Both ${quoted(first.text)} and ${quoted(second.text)} could be this end. Rename one.`);
  }
  if (from[0] === to[0]) return undefined;

  const others = [...cells.keys()].filter((column) => column !== from[0] && column !== to[0]);
  const [track] = columnsFor(TRACK, words);
  return {
    delimiter,
    width: cells.length,
    from: from[0],
    to: to[0],
    name: columnsFor(NAME, words).find((column) => others.includes(column)) ?? -1,
    closedRight: /\bincl/i.test(cells[to[0]].content.text),
    track: cells[track]?.content,
  };
}

/** "chromStart" and "Start (h)" both have the word "start". */
function wordsOf(title: string): string[] {
  const spaced = title
    .slice(0, 200)
    .replace(/[([].*/, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

/** The columns called exactly so, or else those with such a word in their title. */
function columnsFor(pattern: RegExp, words: readonly string[][]): number[] {
  const matching = [...words.keys()].filter((column) => words[column].some((word) => pattern.test(word)));
  const exact = matching.filter((column) => words[column].length === 1);
  return exact.length > 0 ? exact : matching;
}

/** A row under a header, or undefined for a line that is not laid out like it. */
export function readTableRow(line: Excerpt, header: Header): Parsed | undefined {
  const cells = splitCells(line, header.delimiter);
  if (cells instanceof Fault) return cells;
  if (cells.length < 2) return undefined;
  const used = cells.findLastIndex((cell) => cell.content.text !== '') + 1;
  const tooFew = header.delimiter === ' ' ? used < header.width : cells.length <= Math.max(header.from, header.to);
  if (used > header.width || tooFew) {
    const advice = used > header.width ? ' Put a cell that holds the separator in quotes.' : '';
    return new Fault(
      line.trimmed(),
      `This row has ${plural(used, 'cell')} and the header has ${header.width}.${advice}`,
    );
  }
  const end = (column: number) =>
    cells[column].content.text === ''
      ? new Fault(line.trimmed(), `This row has no ${column === header.from ? 'start' : 'end'}.`)
      : endpointIn(cells[column], header.delimiter);
  const name: Cell[] = header.name >= 0 && header.name < used ? filled([cells[header.name]]) : [];
  return pairOf('row', end(header.from), end(header.to), { closedRight: header.closedRight, ...labelOf(name, line) });
}
