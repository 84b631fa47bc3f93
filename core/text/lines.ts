/** Steps through the lines of a text. They end as in LSP: at CR, LF or CRLF. */
export class Lines {
  /** From 0. */
  number = -1;
  start = 0;
  /** Before the line end. */
  end = 0;
  /** The start of the next line. */
  next: number;
  private nextReturn = -1;
  private nextFeed = -1;

  constructor(readonly text: string) {
    this.next = text.startsWith('\ufeff') ? 1 : 0;
  }

  /** Its numbers count from the line that starts at that offset. */
  static from(text: string, offset: number): Lines {
    const lines = new Lines(text);
    lines.next = Math.max(lines.next, offset);
    return lines;
  }

  advance(): boolean {
    const { text } = this;
    if (this.next >= text.length) return false;
    this.start = this.next;
    if (this.nextReturn < this.start) this.nextReturn = find(text, '\r', this.start);
    if (this.nextFeed < this.start) this.nextFeed = find(text, '\n', this.start);
    this.end = Math.min(this.nextReturn, this.nextFeed);
    this.next = Math.min(text.length, this.end + (this.nextFeed === this.end + 1 ? 2 : 1));
    this.number++;
    return true;
  }

  /** Passes over so many lines, after which the next starts at that offset. */
  skip(count: number, next: number): void {
    this.number += count;
    this.next = next;
  }

  get content(): string {
    return this.text.slice(this.start, this.end);
  }
}

function find(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}

/** The line end that a text uses. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** Gives the line and column, both from 1, of offsets that are asked for in increasing order. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  const lines = new Lines(text);
  lines.advance();
  return (offset) => {
    while (offset >= lines.next && lines.advance());
    const line = Math.max(0, lines.number) + 1;
    if (offset > lines.end && offset >= lines.next) return { line: line + 1, column: 1 };
    return { line, column: Math.max(0, offset - lines.start) + 1 };
  };
}
