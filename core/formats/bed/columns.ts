import { mode } from 'd3-array';
import { looksNumeric, readEndpoint, type Numeral } from '../../axis/numerals';
import { normalise } from '../../text/characters';
import { Excerpt, Fault } from '../../text/excerpt';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { plural, quoted } from '../../text/words';
import { EntryList, Written } from '../entries';
import { Findings, refusal } from '../findings';
import { skipTitle } from '../intervals/grammar/title';
import { delimiterOf, splitCells, type Cell, type Delimiter } from '../intervals/tokens/cells';
import { MAX_INTERVALS, TOO_MANY_INTERVALS } from '../limits';
import { isOptionLine } from '../options';
import { SKIPPED_AS_EMPTY } from '../rows/collector';
import { EmptyInterval, FixableFault, reversedEnds } from '../rows/meaning';
import { isChromosome, Tracks } from '../rows/tracks';
import { isFurniture } from '../table/furniture';
import { integerAt } from '../table/plain-row';
import { Titles } from '../table/titles';
import type { Family, Reading, Source } from '../types';

// BED and Picard's interval lists are both rows of a track and two positions, and then columns that play no part.

/** What differs between the two. */
export interface ColumnFormat {
  readonly format: string;
  readonly words: string;
  /** 1-based with both ends included, or else 0-based and half-open. */
  readonly isClosed: boolean;
  /** Counting from 0, or -1. */
  readonly nameColumn: number;
  readonly isHeader: (line: string) => boolean;
}

export interface ColumnSkeleton {
  /** The lines above the first row that belong to the format. */
  readonly head: readonly Span[];
  readonly delimiter: Delimiter;
  readonly titles?: readonly string[];
  readonly nameColumn: number;
}

const TAB = 0x09;
const SPACE = 0x20;
const SAMPLE_ROWS = 20;

/** The cells of a line. Tabs part them if there are enough, so that a name can hold spaces. */
function cellsOf(line: Excerpt): { cells: Cell[]; delimiter: Delimiter } | Fault {
  const isSpaced = /^\s*[^\s,;]+\s+\d+\s+\d+(?:\s|$)/.test(line.text) && !/^[^\t]+\t[^\t]+\t/.test(line.text);
  const delimiter = isSpaced ? ' ' : delimiterOf(line);
  const cells = splitCells(line, delimiter);
  if (cells instanceof Fault) return cells;
  return { cells: cells.slice(0, cells.findLastIndex(({ content }) => content.text !== '') + 1), delimiter };
}

/** The first lines that hold a digit and are neither comments nor headers, cell by cell. */
export function sampleRows(text: string, isHeader: ColumnFormat['isHeader']): string[][] {
  const rows: string[][] = [];
  for (const lines = new Lines(text); rows.length < SAMPLE_ROWS && lines.advance();) {
    const line = lines.text.slice(lines.start, Math.min(lines.end, lines.start + 100_000));
    if (!/\d/.test(line) || isComment(line) || isHeader(line)) continue;
    const split = cellsOf(new Excerpt(normalise(line), 0));
    rows.push(split instanceof Fault ? [line] : split.cells.map(({ content }) => content.text));
  }
  return rows;
}

export function hasPositions(cells: readonly string[]): boolean {
  return cells.length >= 3 && looksNumeric(cells[1]) && looksNumeric(cells[2]);
}

function isComment(line: string): boolean {
  return /^\s*(?:"?#|\/\/)/.test(line) || isOptionLine(line);
}

export function readColumns({ text, options }: Source, format: ColumnFormat): Reading {
  const isClosed = options?.ends ? options.ends === 'closed' : format.isClosed;
  const reader = new ColumnReader(text, format, isClosed);
  for (const lines = new Lines(text); lines.advance();) {
    if (lines.number === 1000) reader.entries.reserveFor(text, lines.start);
    if (!reader.addPlainRow(lines)) reader.readLine(lines);
    if (reader.entries.count > MAX_INTERVALS) return refusal(format.format, text, 'error', TOO_MANY_INTERVALS);
  }
  const { head, delimiter = '\t', titles, nameColumn, tracks, findings } = reader;
  const axis = { kind: isClosed ? 'positions' : 'integers' };
  const problem: Family = { kind: 'family', entries: reader.entries.finish(), axis, tracks: tracks.names };
  const skeleton: ColumnSkeleton = { head, delimiter, titles, nameColumn };
  const ends = isClosed ? '1-based, right ends included' : '0-based, right ends left out';
  const readAs = `${format.words}, ${plural(tracks.names.length, 'track')}, ${ends}`;
  return { format: format.format, text, problem, skeleton, readAs, ...findings.finish() };
}

class ColumnReader {
  readonly entries = new EntryList();
  readonly findings = new Findings();
  readonly tracks = new Tracks();
  readonly head: Span[] = [];
  /** That of the first row. */
  delimiter?: Delimiter;
  titles?: string[];
  nameColumn: number;
  /** How many cells most of the first rows have. */
  private readonly width: number;
  private readonly written: number;

  constructor(
    private readonly text: string,
    private readonly format: ColumnFormat,
    private readonly isClosed: boolean,
  ) {
    const widths = sampleRows(text, format.isHeader)
      .filter(hasPositions)
      .map((cells) => cells.length);
    this.width = mode(widths) ?? 3;
    this.nameColumn = format.nameColumn;
    this.written = Written.Row + (isClosed ? Written.ClosedRight : 0);
  }

  /** Reads a row of tabs, plain ASCII and plain digits without allocating. Returns false for any other. */
  addPlainRow({ start, end, number }: Lines): boolean {
    const { text, entries, nameColumn } = this;
    if (this.delimiter !== '\t') return false;
    let trackEnd = start;
    for (; trackEnd < end && text.charCodeAt(trackEnd) !== TAB; trackEnd++) {
      const code = text.charCodeAt(trackEnd);
      // Neither a blank, a quote, the mark of a comment or a header, nor anything that may be normalised.
      if (code <= 0x27 || code === 0x2f || code === 0x40 || code > 0x7e) return false;
    }
    const leftEnd = this.cellEnd(trackEnd + 1, end);
    const rightEnd = this.cellEnd(leftEnd + 1, end);
    const from = integerAt(text, trackEnd + 1, leftEnd);
    const to = integerAt(text, leftEnd + 1, rightEnd) + Number(this.isClosed);
    if (trackEnd === start || !(from < to)) return false;

    let cells = 3;
    let nameStart = 0;
    let nameEnd = 0;
    for (let at = rightEnd; at < end; cells++) {
      const next = this.cellEnd(at + 1, end);
      if (cells === nameColumn) {
        nameStart = at + 1;
        nameEnd = next;
      }
      at = next;
    }
    const isBare = (at: number) => text.charCodeAt(at) > 0x27;
    if (
      cells !== this.width ||
      text.charCodeAt(end - 1) <= SPACE ||
      (nameEnd > 0 && !(isBare(nameStart) && isBare(nameEnd - 1)))
    )
      return false;
    entries.add(from, to, number, start, rightEnd);
    entries.setEnds(trackEnd + 1, leftEnd, leftEnd + 1, rightEnd, this.written);
    entries.setTrack(this.tracks.numberAt(text, start, trackEnd));
    if (nameEnd > nameStart + 1 || (nameEnd > nameStart && text[nameStart] !== '.'))
      entries.setLabel(start, nameStart, nameEnd);
    return true;
  }

  readLine({ content, start, end, number }: Lines): void {
    const { findings } = this;
    const isFirst = this.delimiter === undefined;
    if (isComment(content) || this.format.isHeader(content)) {
      if (isFirst) this.head.push({ start, end });
      return;
    }
    const line = new Excerpt(normalise(content), start);
    if (isFurniture(line.trimmed().text)) return;
    const split = cellsOf(line);
    if (split instanceof Fault) return findings.add('error', split, split.message);
    const texts = split.cells.map((cell) => cell.content.text);
    if (isFirst && this.takeTitles(texts)) {
      this.head.push({ start, end });
      return;
    }
    if (
      isFirst &&
      !texts.slice(0, 3).some(looksNumeric) &&
      !isChromosome(texts[0]) &&
      /\s/.test(line.trimmed().text.replace(/\t/g, ''))
    ) {
      return skipTitle(line.trimmed(), line, findings);
    }
    const fault = this.addRow(line, split.cells, number);
    if (fault instanceof EmptyInterval) findings.skip('warning', fault, SKIPPED_AS_EMPTY);
    else if (fault) findings.add('error', fault, fault.message, ...(fault instanceof FixableFault ? fault.fixes : []));
    if (isFirst && !fault && hasPositions(texts.slice(3)) && (isChromosome(texts[3]) || texts[3] === texts[0])) {
      const message = 'These rows have a second interval, as in BEDPE. Only the first of each is read.';
      findings.add('warning', { start: split.cells[3].outer.start, end: split.cells[5].outer.end }, message);
    }
    if (!fault || fault instanceof EmptyInterval) this.delimiter ??= split.delimiter;
    if (!fault && split.delimiter !== ' ' && texts.length !== this.width) {
      findings.add(
        'warning',
        line.trimmed(),
        `This row has ${plural(texts.length, 'cell')} and most have ${this.width}. Its first three are used.`,
      );
    }
  }

  private cellEnd(from: number, lineEnd: number): number {
    let at = from;
    while (at < lineEnd && this.text.charCodeAt(at) !== TAB) at++;
    return Math.min(at, lineEnd);
  }

  /** A row of titles such as `CONTIG START END`. */
  private takeTitles(texts: string[]): boolean {
    const titles = new Titles(texts);
    const { taken } = titles.ends();
    if (taken?.from !== 1 || taken.to !== 2 || taken.isLength || texts.some(looksNumeric)) return false;
    this.titles = texts;
    this.nameColumn = titles.names().find((column) => column > 2) ?? -1;
    return true;
  }

  private addRow(line: Excerpt, cells: readonly Cell[], number: number): Fault | undefined {
    if (cells.length < 3 || cells.slice(0, 3).some(({ content }) => content.text === '')) {
      return new Fault(line.trimmed(), 'A row begins with a track, a start and an end, as in “chr1 100 200”.');
    }
    const [left, right] = [cells[1], cells[2]].map(({ content }) => readPosition(content));
    if (left instanceof Fault) return left;
    if (right instanceof Fault) return right;
    const span = { start: cells[0].outer.start, end: cells[2].outer.end };
    const to = right.value + Number(this.isClosed);
    if (to === left.value) return new EmptyInterval(span);
    if (to < left.value) return reversedEnds(span, left, right, this.text);

    const { entries } = this;
    entries.add(left.value, to, number, span.start, span.end);
    const thousands = left.groupMark === ',' || right.groupMark === ',' ? Written.Thousands : 0;
    entries.setEnds(left.start, left.end, right.start, right.end, this.written + thousands);
    entries.setTrack(this.tracks.numberOf(cells[0].content.text));
    const name = this.nameColumn < 0 ? undefined : cells.at(this.nameColumn)?.content;
    if (name && name.text !== '.') entries.setLabel(span.start, name.start, name.end);
    return undefined;
  }
}

function readPosition(cell: Excerpt): Numeral | Fault {
  const position = readEndpoint(cell, 'thousands');
  if (position instanceof Fault) return position;
  // In 1.000 the point may mark thousands.
  const isWhole = Number.isInteger(position.value) && !/\.\d{3}$/.test(cell.text);
  const isPosition = isWhole && position.value >= 0 && position.value < Number.MAX_SAFE_INTEGER;
  return isPosition
    ? position
    : new Fault(cell, `${quoted(cell.text)} is not a position, which is a whole number from 0 on.`);
}
