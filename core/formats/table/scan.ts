import { momentAt } from '../../axis/moments';
import type { Comma } from '../../axis/numerals';
import type { Span } from '../../text';
import type { Delimiter } from '../new-rows';
import { Cells } from './cells';

/** A row with more cells than a spreadsheet has columns is not a row. */
export const MAX_CELLS = 16_384;
export const MAX_CELL_LENGTH = 32_767;
const [TAB, FEED, RETURN, SPACE, QUOTE, HASH, APOSTROPHE, SLASH] = [...'\t\n\r "#\'/'].map((each) =>
  each.charCodeAt(0),
);
/** Version 0.2 wrote a weighted generator's copies so, after the last cell. */
const COPIES = /# [\d,.]+ cop(?:y|ies)(?![^\r\n])/y;

export type Locus = Readonly<Record<'track' | 'start' | 'end', number>>;

/** How the rows of a file are cut into cells. */
export interface Syntax {
  readonly delimiter: Delimiter;
  /** The number of cells in a row. Where spaces part the cells, this tells that a date and its time are one. */
  readonly width?: number;
  /** Positions on a genome. Their commas mark thousands, a row is one line, and between tabs a quote protects nothing. */
  readonly isGenomic?: boolean;
  /** The columns that every row has, in a file whose rows need not all have its delimiter. */
  readonly locus?: Locus;
  /** Whether a comment may follow any cell, as in `.intervals`. */
  readonly hasComments?: boolean;
  /** Whether the table is Markdown, where `\|` is a bar that parts no cells, and marks of emphasis are not part of a cell. */
  readonly isMarkdown?: boolean;
  /** Set for a line of a list, whose grammar deals with its quotes and its comment itself. */
  readonly isRaw?: boolean;
  /** The last column that holds an end. In any file a comment may follow that, if it ends the row. */
  readonly lastEnd?: number;
}

/** The delimiters that a line holds, in order of preference. Spaces part the cells only where nothing else does. */
export function delimitersIn(line: string): Delimiter[] {
  const found = (['\t', ';', '|', ','] as const).filter((delimiter) => line.trim().includes(delimiter));
  return found.length > 0 ? found : [' '];
}

/** A comma can be a decimal mark only where it could not part two cells. */
export function commaIn(delimiter: Delimiter, isQuoted: boolean): Comma {
  return isQuoted || (delimiter !== ',' && delimiter !== ' ') ? 'decimal' : 'none';
}

/** The quote that closes the one at `open`, or -1. Inside, a quote is written twice. */
export function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

/** Cuts rows into cells as RFC 4180 does, and makes no objects. A quote that does not enclose a whole cell is text. */
export class Scanner extends Cells {
  /** Where the row ends, before its line break. A quoted cell can take it past a line break. */
  rowEnd = 0;
  /** Where the row's comment starts, or its end. */
  comment = 0;
  /** How many cells there are, without the empty ones at the end. */
  used = 0;
  /** The quoted cell of the row that was scanned last, if it runs over several lines and past the limit. It is read as text. */
  overlong?: Span;
  /** The delimiter of the row that was scanned last. */
  delimiter: Delimiter;

  constructor(
    text: string,
    readonly syntax: Syntax,
  ) {
    super(text);
    this.delimiter = syntax.delimiter;
  }

  scan(from: number, cutBy = this.syntax.delimiter): this {
    const { text } = this;
    const { isMarkdown } = this.syntax;
    const delimiter = cutBy.charCodeAt(0);
    this.delimiter = cutBy;
    this.count = this.used = 0;
    this.overlong = undefined;
    let at = from;
    for (; this.count <= MAX_CELLS; at++) {
      const start = at;
      let code = text.charCodeAt(at);
      while (code > APOSTROPHE && code !== delimiter && code !== SLASH) code = text.charCodeAt(++at);
      // Only a cell with a blank, a quote or a comment mark in it needs a second look.
      if (at > start && (code === delimiter || code === FEED) && !isMarkdown) {
        this.start[this.count] = start;
        this.end[this.count] = at;
        this.used = ++this.count;
      } else {
        const first = this.afterBlanks(start);
        at = this.quotedCell(first) ?? this.bareCell(first, isMarkdown ? first : Math.max(first, at));
        code = text.charCodeAt(at);
      }
      if (code !== delimiter && !(delimiter === SPACE && code === TAB)) break;
    }
    this.comment = at;
    while (at < text.length && text.charCodeAt(at) !== FEED && text.charCodeAt(at) !== RETURN) at++;
    this.rowEnd = at;
    if (delimiter === SPACE) this.joinMoments();
    return this;
  }

  /** Where the row's content ends, before any comment and the spaces in front of it. */
  get contentEnd(): number {
    let end = this.comment;
    while (this.text[end - 1] === ' ') end--;
    return end;
  }

  isQuoted(column: number): boolean {
    return this.start[column] > 0 && this.text.charCodeAt(this.start[column] - 1) === QUOTE;
  }

  value(column: number): string {
    if (column >= this.count) return '';
    const content = this.text.slice(this.start[column], this.end[column]);
    if (this.isQuoted(column)) return content.replaceAll('""', '"');
    return this.syntax.isMarkdown ? content.replaceAll('\\|', '|') : content;
  }

  protected commaIn(column: number): Comma {
    return this.syntax.isGenomic ? 'thousands' : commaIn(this.syntax.delimiter, this.isQuoted(column));
  }

  private isBlank(code: number): boolean {
    return code === SPACE || (code === TAB && this.delimiter !== '\t');
  }

  private afterBlanks(from: number): number {
    let at = from;
    while (this.isBlank(this.text.charCodeAt(at))) at++;
    return at;
  }

  /** This method and the next add the cell that starts at an offset, and give where it stops. */
  private quotedCell(open: number): number | undefined {
    const { text, delimiter, syntax } = this;
    if (text.charCodeAt(open) !== QUOTE || (syntax.isGenomic && delimiter === '\t')) return undefined;
    const close = closingQuote(text, open);
    if (syntax.isRaw) return this.bareCell(open, close < 0 ? text.length : close);

    if (close < 0 || (syntax.isGenomic && /[\r\n]/.test(text.slice(open, close)))) return undefined;
    const next = this.afterBlanks(close + 1);
    const code = text.charCodeAt(next);
    const isSpaced = delimiter === ' ' && next > close + 1;
    const isWhole = isSpaced || text[next] === delimiter || code === FEED || code === RETURN || next >= text.length;
    if (!isWhole && code !== HASH && !text.startsWith('//', next)) return undefined;
    if (close - open > MAX_CELL_LENGTH && /[\r\n]/.test(text.slice(open, close))) {
      this.overlong = { start: open, end: close + 1 };
      return undefined;
    }
    this.add(this.afterBlanks(open + 1), close);
    return isSpaced ? close + 1 : next;
  }

  private bareCell(start: number, scanned: number): number {
    const { text } = this;
    const delimiter = this.delimiter.charCodeAt(0);
    let at = scanned;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter && !(this.syntax.isMarkdown && text[at - 1] === '\\')) break;
      if (code > SLASH) continue;
      if (code === FEED || code === RETURN || (code === TAB && delimiter === SPACE)) break;
      const isMark = code === HASH || (code === SLASH && text.charCodeAt(at + 1) === SLASH);
      if (isMark && !this.syntax.isRaw && this.startsComment(start, at)) break;
    }
    const marks = this.wrapping(start, at);
    if (marks) this.add(start + marks.length, text.lastIndexOf(marks, at - marks.length));
    else if (at > start || delimiter !== SPACE) this.add(start, at);
    return at;
  }

  /** The quote, or the marks of emphasis, with which a cell both begins and ends. */
  private wrapping(start: number, end: number): string | undefined {
    const { text, syntax } = this;
    const first = text.charCodeAt(start);
    if (first === APOSTROPHE || first === QUOTE)
      return end - start > 1 && text.charCodeAt(end - 1) === first && !syntax.isRaw ? text[start] : undefined;
    return syntax.isMarkdown ? /^(\*{1,3}|_{1,3}|`)[^*_`]+\1$/.exec(text.slice(start, end).trimEnd())?.[1] : undefined;
  }

  private startsComment(cellStart: number, at: number): boolean {
    const { text, delimiter } = this;
    const { hasComments, lastEnd, width } = this.syntax;
    const isApart = text.charCodeAt(at - 1) <= SPACE;
    if ((hasComments || delimiter === ' ') && isApart && !/^#\d/.test(text.slice(at, at + 2))) return true;
    COPIES.lastIndex = at;
    if (isApart && COPIES.test(text)) return true;
    if (this.count !== lastEnd || at === cellStart) return false;
    return (
      lastEnd + 1 === width ||
      !text
        .slice(at, at + 1000)
        .split(/[\r\n]/, 1)[0]
        .includes(delimiter)
    );
  }

  private add(start: number, stop: number): void {
    let end = stop;
    while (end > start && this.isBlank(this.text.charCodeAt(end - 1))) end--;
    this.start[this.count] = start;
    this.end[this.count++] = end;
    if (end > start) this.used = this.count;
  }

  private joinMoments(): void {
    const { start, end } = this;
    for (let first = 0; first < this.count && this.count > (this.syntax.width ?? Infinity); first++) {
      const more = [5, 4, 3, 2, 1].find(
        (count) => first + count < this.count && momentAt(this.text, start[first], end[first + count]),
      );
      if (!more) continue;
      start.splice(first + 1, more);
      end.splice(first, more);
      this.used = this.count -= more;
    }
  }
}
