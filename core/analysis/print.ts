import { pieceOf, printable, Printer } from '../text';
import type { Advice } from './moves/advice';
import type { StepData } from './steps/data';
import { type ResultSummary, type Listing, listingsOf } from './summary';

/** Output comes in pieces of about this many characters, so that a large result is never held as one string. */
const PIECE = 1 << 16;

export function* inPieces(texts: Iterable<string>): Generator<string> {
  let piece = '';
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/** The three lines that the published program prints. */
export function* printText(summary: ResultSummary, title: string): Generator<string> {
  yield `Applying ${summary.method} to ${printable(title)}:\n`;
  for (const listing of listingsOf(summary)) {
    const [printer, space] = [new Printer(), pieceOf(' ')];
    printer.text(`${listing.title}:`);
    for (let i = 0; i < listing.count; i++) {
      printer.piece(space);
      if (listing.print) listing.print(i, printer);
      else printer.text(listing.text(i));
      if (printer.isFull) yield printer.take();
    }
    yield `${printer.take()}\n`;
  }
}

/** JSON leaves these characters as they are, and a terminal would obey them. */
const UNSAFE = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** What the JSON holds only if it is asked for. */
export interface Extras {
  readonly recipes?: boolean;
  readonly advice?: Advice;
  readonly steps?: StepData;
}

export function fieldsOf(summary: ResultSummary, { advice }: Extras): object {
  return { ...summary.fields(), movesComplete: advice && advice.unsearched === 0 };
}

/** The lists of the JSON, each with its key. */
export function listsOf(
  summary: ResultSummary,
  { recipes, advice, steps }: Extras,
): [key: string, records: Iterable<object>][] {
  function* records(listing: Listing): Generator<object> {
    const parents = listing === summary.irredundant ? steps?.parents : undefined;
    for (let i = 0; i < listing.count; i++)
      yield parents ? { ...listing.record(i), parent: parents[i] } : listing.record(i);
  }
  const lists = listingsOf(summary).map((listing): [string, Iterable<object>] => [listing.key, records(listing)]);
  if (recipes && summary.recipes) lists.push(['recipes', summary.recipes.records()]);
  if (steps) lists.push(['reductions', steps.reductions]);
  if (summary.aligned) lists.push(['aligned', summary.aligned()]);
  if (advice) lists.push(['moves', advice.records()]);
  return lists;
}

export function* printJson(summary: ResultSummary, extras: Extras = {}): Generator<string> {
  function* texts(): Generator<string> {
    yield JSON.stringify(fieldsOf(summary, extras), undefined, 2).slice(0, -'\n}'.length);
    for (const [key, records] of listsOf(summary, extras)) {
      yield `,\n  "${key}": [`;
      let separator = '';
      for (const record of records) {
        yield `${separator}\n    ${JSON.stringify(record)}`;
        separator = ',';
      }
      yield separator === '' ? ']' : '\n  ]';
    }
    yield '\n}\n';
  }
  for (const piece of inPieces(texts())) yield safeJson(piece);
}

export function safeJson(json: string): string {
  return json.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * A list as a file to keep. It has its source's `sep=` line, without which Excel would not part its cells. Standard
 * output goes without, since other programs would take that line for the header.
 */
export function* withSeparatorLine(pieces: Iterable<string>, source: string): Generator<string> {
  const [line, separator] = /^"?sep=(.)"?(?:\r\n?|\n)/.exec(source.replace(/^\ufeff/, '')) ?? [];
  let isFirst = true;
  for (const piece of pieces) {
    if (isFirst && line && separator && !piece.startsWith(line) && piece.includes(separator)) yield line;
    isFirst = false;
    yield piece;
  }
}
