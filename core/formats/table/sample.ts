// Which rows are looked at to decide how a table is read. They are chosen by their text, so their order plays no part.
import { sort } from 'd3-array';
import { Lines, normalise } from '../../text';
import { isFrame, rowCountIn } from '../notation/frames';
import type { Source } from '../types';
import { endsNamedBy, Rank } from './ends';
import { closingQuote, delimitersIn, MAX_CELL_LENGTH, Scanner, type Syntax } from './scan';
import { isDigit } from '../../axis/moments';

export const SAMPLE_SIZE = 100;
export const LONGEST_ROW = 1_000_000;

/** Keeps the items whose texts have the least hashes. */
export class Sampler<T> {
  private kept: { hash: number; text: string; item: T }[] = [];
  private limit = Infinity;

  get items(): T[] {
    this.trim();
    return this.kept.map(({ item }) => item);
  }

  /** The hash looks at a few characters only, since every row of a large file is offered. */
  offer(text: string, item: T, start = 0, end = text.length): void {
    let hash = end - start;
    for (let at = start; at < end; at += 1 + ((end - start) >> 3))
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    if (hash <= this.limit && this.kept.push({ hash, text: text.slice(start, end), item }) > 4 * SAMPLE_SIZE)
      this.trim();
  }

  private trim(): void {
    this.kept = this.kept.sort((a, b) => a.hash - b.hash || (a.text < b.text ? -1 : 1)).slice(0, SAMPLE_SIZE);
    this.limit = this.kept.at(SAMPLE_SIZE - 1)?.hash ?? Infinity;
  }
}

/** Whether a line below some rows begins another table. Only the bare words for both ends do that. */
export function beginsTable(line: string): boolean {
  return endsNamedBy(line.slice(0, 10_000).split(delimitersIn(line)[0], 100), Rank.DateOrTime) !== undefined;
}

/** Where the sampled rows of a stretch of text start. Each header that is tried needs them, so they are found once. */
const known = new WeakMap<Source, { from: number; end: number; starts: number[] }>();

/** The cells of a sample of the rows that hold a digit, from an offset up to the next table. */
export function sampleRows(source: Source, from: number, syntax: Syntax, isTypeset = false): string[][] {
  const { text } = source;
  let stretch = known.get(source);
  if (!stretch || from < stretch.from || from >= stretch.end) known.set(source, (stretch = sampled(text, from)));
  const scanner = new Scanner(text, syntax);
  return stretch.starts.flatMap((start) => {
    const line = start < from ? '' : text.slice(start, scanner.scan(start).rowEnd);
    if (line === '' || isFrame(line) || rowCountIn(line) !== undefined) return [];
    return [(isTypeset ? new Scanner(normalise(line), syntax).scan(0) : scanner).texts()];
  });
}

/** The cells of the first rows, which a message quotes in place of the sampled ones. */
export function firstRows({ text }: Source, from: number, syntax: Syntax): string[][] {
  const lines = Lines.from(text, from);
  while (lines.number < SAMPLE_SIZE / 2 && lines.advance());
  return sampleRows({ text: text.slice(0, lines.next) }, from, syntax);
}

function sampled(text: string, from: number): { from: number; end: number; starts: number[] } {
  const sample = new Sampler<number>();
  const lines = Lines.from(text, from);
  let quote = text.indexOf('"', from);
  while (lines.advance() && lines.end - lines.start <= LONGEST_ROW) {
    const { start } = lines;
    // A quoted cell can take a row past its line's end.
    for (; quote >= 0 && quote < lines.end; quote = text.indexOf('"', quote + 1)) {
      const close = quote === start || ',;|\t '.includes(text[quote - 1]) ? closingQuote(text, quote) : -1;
      if (close < 0 || close - quote > MAX_CELL_LENGTH || !',;|\t \r\n'.includes(text.charAt(close + 1))) continue;
      while (lines.end < close && lines.advance());
      quote = close;
    }
    let digit = lines.end - 1;
    while (digit >= start && !isDigit(text.charCodeAt(digit))) digit--;
    if (digit < start && beginsTable(lines.content)) return { from, end: start, starts: sort(sample.items) };
    const isComment = '#/@ \t'.includes(text[start]) && /^\s*(?:#|\/\/|@\w+ )/.test(lines.content);
    if (digit >= start && !isComment) sample.offer(text, start, start, lines.end);
  }
  return { from, end: text.length, starts: sort(sample.items) };
}
