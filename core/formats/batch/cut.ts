const [FEED, RETURN, SPACE, APOSTROPHE, SLASH, ZERO, AT_SIGN, TILDE] = Array.from("\n\r '/0@~", (each) =>
  each.charCodeAt(0),
);

/** So many rows and their offsets fit the processor's cache. */
const MOST_ROWS = 1024;
const MOST_OFFSETS = 1 << 16;

/**
 * Some lines of a table, cut into cells with no string or object for any. A line is plain if it has just so many cells,
 * and nothing that could be a quote, a comment, a directive or a blank around a cell. Each column's parser may object too.
 */
export class Cut {
  count = 0;
  readonly capacity: number;
  /** For each row, where each of its cells starts, and then one more than where the last ends. */
  readonly offsets: Int32Array;
  readonly stride: number;
  readonly isPlain: Uint8Array;

  constructor(
    readonly text: string,
    private readonly delimiter: number,
    width: number,
    private readonly takesSpaces: boolean,
  ) {
    this.stride = width + 1;
    this.capacity = Math.min(MOST_ROWS, Math.ceil(MOST_OFFSETS / this.stride));
    this.offsets = new Int32Array(this.stride * (this.capacity + 1));
    this.isPlain = new Uint8Array(this.capacity);
  }

  /** Where a row starts. That of the row after the last is known too. */
  startOf(row: number): number {
    return this.offsets[row * this.stride];
  }

  /** Cuts the lines from an offset on. A last line that has no line end is left. */
  take(from: number, most = this.capacity): void {
    const { text, delimiter, offsets, stride, isPlain, takesSpaces } = this;
    const { length } = text;
    let at = from;
    let row = 0;
    for (offsets[0] = at; row < most && at < length; offsets[++row * stride] = at) {
      const last = row * stride + stride - 1;
      let cell = row * stride + 1;
      let code = text.charCodeAt(at);
      let isOdd = code < ZERO || code === AT_SIGN || code > TILDE;
      for (; at < length; at++) {
        code = text.charCodeAt(at);
        if (code === delimiter) {
          if (cell < last) offsets[cell++] = at + 1;
          else isOdd = true;
        } else if (code > SLASH) continue;
        else if (code === FEED || code === RETURN) break;
        else if (code === SPACE) isOdd ||= !takesSpaces || !this.isWithinCell(at);
        else isOdd ||= code <= APOSTROPHE || (code === SLASH && text.charCodeAt(at - 1) === SLASH);
      }
      if (at === length) break;
      offsets[last] = ++at;
      isPlain[row] = isOdd || cell < last ? 0 : 1;
      if (code === RETURN && at < length && text.charCodeAt(at) === FEED) at++;
    }
    this.count = row;
  }

  private isWithinCell(at: number): boolean {
    const next = this.text.charCodeAt(at + 1);
    return next > SPACE && next !== this.delimiter && this.text.charCodeAt(at - 1) !== this.delimiter;
  }
}
