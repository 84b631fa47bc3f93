import type { Edit } from './span';

/** An editor applies one large edit much faster than this many small ones. */
const MAX_EDITS = 1000;
const PIECES_IN_A_CHUNK = 4096;

/** Builds an edited text from replacements that come in order of place. It keeps no object for each of many. */
export class Splice {
  private readonly few: Edit[] = [];
  private readonly chunks: string[] = [];
  private pieces: string[] = [];
  private done = 0;

  constructor(private readonly original: string) {}

  replace(start: number, end: number, text: string): void {
    if (start < this.done) throw new Error('two edits overlap');
    if (text.length === end - start && this.original.startsWith(text, start)) return;
    if (this.few.length <= MAX_EDITS) this.few.push({ start, end, text });
    this.pieces.push(this.original.slice(this.done, start), text);
    this.done = end;
    if (this.pieces.length < PIECES_IN_A_CHUNK) return;
    this.chunks.push(this.pieces.join(''));
    this.pieces = [];
  }

  /** The edits may come in any order. */
  replaceAll(edits: readonly Edit[]): this {
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      this.replace(start, end, text);
    }
    return this;
  }

  finish(): { text: string; edits: Edit[] } {
    const tail = this.original.slice(this.done);
    const text = [...this.chunks, ...this.pieces, tail].join('');
    if (this.few.length <= MAX_EDITS) return { text, edits: this.few };
    const { start } = this.few[0];
    return { text, edits: [{ start, end: this.done, text: text.slice(start, text.length - tail.length) }] };
  }
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return new Splice(text).replaceAll(edits).finish().text;
}

/** An edited text, piece by piece. The edits must come in order. */
export function* editedPieces(text: string, edits: Iterable<Edit>): Generator<string> {
  let at = 0;
  for (const edit of edits) {
    yield text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  yield text.slice(at);
}
