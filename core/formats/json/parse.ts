import { Fault } from '../../text/excerpt';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { quoted } from '../../text/words';

// JSON, JSON Lines and Python's literals. `JSON.parse` gives no places, and takes neither tuples nor calls.

export interface Scalar extends Span {
  readonly kind: 'scalar';
  /** Without its quotes. */
  readonly content: Span;
  readonly isString: boolean;
}

/** A list, a tuple, a call or an object. */
export interface Compound extends Span {
  readonly kind: 'compound';
  readonly line: number;
  readonly opener: string;
  /** The name before the brackets of a call. */
  readonly callee?: string;
  readonly members: readonly Member[];
}

export interface Member {
  readonly key?: Scalar;
  readonly value: Value;
}

export type Value = Scalar | Compound;

/** The text is not well formed from here on. */
export class Malformed extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

const CLOSERS: Readonly<Partial<Record<string, string>>> = { '[': ']', '(': ')', '{': '}' };
const MAX_DEPTH = 32;
const BLANK = /(?:[^\S\r\n]+|(?:#|\/\/|@(?:format|columns|ends|dates) )[^\r\n]*)/y;
const WORD = /[^\s,:=[\](){}"'#]+/y;

export class Parser {
  at = 0;
  line = 0;

  constructor(private readonly text: string) {}

  /** The next character that is neither blank nor in a comment, or the empty string at the end. */
  peek(): string {
    const { text } = this;
    for (;;) {
      const character = text.charAt(this.at);
      if (character === '\n' || character === '\r') {
        this.line++;
        this.at += text.startsWith('\r\n', this.at) ? 2 : 1;
        continue;
      }
      BLANK.lastIndex = this.at;
      if (!BLANK.test(text)) return character;
      this.at = BLANK.lastIndex;
    }
  }

  /** Goes on with the line after an offset's. */
  resumeAfter(offset: number, line: number): void {
    const lines = Lines.from(this.text, offset);
    lines.advance();
    [this.at, this.line] = [Math.max(lines.next, offset + 1), line + 1];
  }

  /**
   * A value, with its key if it has one. Where `take` returns true for a member of the outermost compound, that is not
   * kept, so that a list of millions needs no tree.
   */
  member(take?: (member: Member, opener: string) => boolean, depth = 0): Member {
    const first = this.value(take, depth);
    if (first.kind !== 'scalar' || !/[:=]/.test(this.peek())) return { value: first };
    this.at++;
    return { key: first, value: this.value(take, depth) };
  }

  private value(take: ((member: Member, opener: string) => boolean) | undefined, depth: number): Value {
    const { text } = this;
    const character = this.peek();
    const start = this.at;
    if (character === '"' || character === "'") return this.string(character);
    WORD.lastIndex = start;
    if (WORD.test(text)) this.at = WORD.lastIndex;
    const word = { start, end: this.at };
    const opener = text.charAt(this.at);
    const isCall = opener === '(' && /^[\w.]{1,40}$/.test(text.slice(start, this.at));
    if (this.at > start && !isCall) return { kind: 'scalar', ...word, content: word, isString: false };
    const closer = CLOSERS[opener];
    if (!closer) throw this.unexpected('a value');
    if (depth === MAX_DEPTH) throw this.unexpected('fewer brackets inside one another');

    const { line } = this;
    const members: Member[] = [];
    this.at++;
    while (this.peek() !== closer) {
      const member = this.member(undefined, depth + 1);
      if (!take?.(member, opener)) members.push(member);
      if (this.peek() === ',') this.at++;
      else if (this.peek() !== closer) throw this.unexpected(`a comma or ${closer}`);
    }
    this.at++;
    return {
      kind: 'compound',
      start,
      end: this.at,
      line,
      opener,
      callee: isCall ? text.slice(start, word.end) : undefined,
      members,
    };
  }

  private string(quote: string): Scalar {
    const { text } = this;
    const start = this.at;
    let end = start + 1;
    while (end < text.length && text[end] !== quote && text[end] !== '\n' && text[end] !== '\r')
      end += text[end] === '\\' ? 2 : 1;
    if (text[end] !== quote)
      throw new Malformed(new Fault({ start, end: Math.min(end, text.length) }, 'This quote is not closed.'));
    this.at = end + 1;
    return { kind: 'scalar', start, end: this.at, content: { start: start + 1, end }, isString: true };
  }

  private unexpected(wanted: string): Malformed {
    const end = Math.min(this.at + 1, this.text.length);
    const found = this.at < end ? quoted(this.text.slice(this.at, end)) : 'the end of the file';
    return new Malformed(new Fault({ start: Math.min(this.at, end), end }, `Expected ${wanted} here, not ${found}.`));
  }
}
