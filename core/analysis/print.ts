import { plural, printable } from '../text/words';
import { amountFields, type Account, type Listing, type Which } from './account';

/** Output comes in pieces of this many items, so that a large result is never held as one string. */
const PIECE = 4096;

function* pieces(listing: Listing, item: (index: number) => string): Generator<string> {
  for (let first = 0; first < listing.count; first += PIECE) {
    let piece = '';
    for (let i = first; i < Math.min(first + PIECE, listing.count); i++) piece += item(i);
    yield piece;
  }
}

/** The three lines that the published program prints. */
export function* printText(account: Account, title: string): Generator<string> {
  yield `Applying Franzblau/Kleitman to ${printable(title)}:\n`;
  for (const listing of [account.generators, account.irredundant]) {
    yield `${listing.title}:`;
    for (const piece of pieces(listing, (i) => ` ${listing.text(i)}`)) yield printable(piece);
    yield '\n';
  }
}

/** JSON leaves these characters as they are, and a terminal would obey them. */
const UNSAFE = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export function* printJson(account: Account): Generator<string> {
  yield `{\n  ${JSON.stringify(amountFields('size', account.size)).slice(1, -1).replaceAll(':', ': ')}`;
  for (const listing of [account.generators, account.irredundant]) {
    yield `,\n  "${listing.key}": [`;
    for (const piece of pieces(listing, (i) => `${i > 0 ? ',' : ''}\n    ${JSON.stringify(listing.record(i))}`)) {
      yield piece.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
    }
    yield listing.count > 0 ? '\n  ]' : ']';
  }
  yield '\n}\n';
}

/** One family in full, as an `.intervals` document. */
export function* printDocument(account: Account, which: Which, title: string, errors: number): Generator<string> {
  const listing = account[which];
  yield `# ${listing.title} of ${printable(title)}: ${listing.headline}\n`;
  if (errors > 0) yield `# ${partialNote(errors)}\n`;
  for (const line of account.preamble) yield `${line}\n`;
  yield* pieces(listing, (i) => `${listing.line(i)}\n`);
}

export function partialNote(errors: number): string {
  return `Partial: what has ${errors === 1 ? 'an error' : plural(errors, 'error')} is left out.`;
}
