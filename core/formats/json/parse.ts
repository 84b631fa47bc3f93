import { Fault, Lines, quoted, type Span } from '../../text';
import { OPTION_DIRECTIVE } from '../option-lines';

// JSON, JSON Lines and Python's literals. `JSON.parse` gives no places, and takes neither tuples nor calls.

export interface Scalar extends Span {
  readonly kind: 'scalar';
  readonly line: number;
  /** Whether the span includes quotes. */
  readonly isString: boolean;
}

/** A list, a tuple, a call or an object. */
export interface Compound extends Span {
  readonly kind: 'compound';
  readonly line: number;
  /** The name before the brackets of a call. */
  readonly callee: string;
  /**
   * The members of the compound. A large one keeps only its first few, so that millions need no tree. `membersOf` gives
   * them all.
   */
  readonly members: readonly Member[];
  readonly isCut: boolean;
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
/** The members that start within so many characters of their compound's start are kept. */
const KEPT_LENGTH = 1 << 18;
const BLANK = new RegExp(String.raw`[^\S\r\n]+|(?:#|//|\`{3}|${OPTION_DIRECTIVE})[^\r\n]*`, 'iy');
const WORD = /[^\s,:=[\](){}"'#]+/y;

/** The span of a value without its quotes. For a compound it is its first character. */
export function contentOf(value: Value): Span {
  const { start, end } = value;
  if (value.kind === 'compound') return { start, end: start + 1 };
  return value.isString ? { start: start + 1, end: end - 1 } : { start, end };
}

/** Whether a value has a list, a tuple, a call or an object among its members. */
export function holdsRecords({ value }: Pick<Member, 'value'>): boolean {
  return value.kind === 'compound' && value.members.some((member) => member.value.kind === 'compound');
}

export function membersOf(text: string, compound: Compound): Iterable<Member> {
  return compound.isCut
    ? new Parser(text, compound.start + compound.callee.length, compound.line).members()
    : compound.members;
}

export class Parser {
  constructor(
    private readonly text: string,
    public at = 0,
    public line = 0,
  ) {}

  /** The next character that is neither blank nor in a comment, or the empty string at the end. */
  peek(): string {
    const { text } = this;
    for (;;) {
      const character = text.charAt(this.at);
      if (character > '#' && character <= '}' && character !== '/' && character !== '@' && character !== '`')
        return character;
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

  /** A value, with its key if it has one. */
  member(depth = 0): Member {
    const first = this.value(depth);
    if (first.kind !== 'scalar' || (this.peek() !== ':' && this.peek() !== '=')) return { value: first };
    this.at++;
    return { key: first, value: this.value(depth) };
  }

  /** Yields the members of the compound whose opening bracket is next. */
  *members(depth = 0): Generator<Member> {
    const closer = CLOSERS[this.text.charAt(this.at)];
    if (!closer) throw this.unexpected('a value');
    if (depth === MAX_DEPTH) throw this.unexpected('fewer brackets inside one another');
    this.at++;
    while (this.peek() !== closer) {
      yield this.member(depth + 1);
      if (this.peek() === ',') this.at++;
      else if (this.peek() !== closer) throw this.unexpected(`a comma or ${closer}`);
    }
    this.at++;
  }

  private value(depth: number): Value {
    const { text } = this;
    const character = this.peek();
    const { at: start, line } = this;
    if (character === '"' || character === "'") return this.string(character);
    WORD.lastIndex = start;
    if (WORD.test(text)) this.at = WORD.lastIndex;
    const isCall = text[this.at] === '(' && /^[\w.]{1,40}$/.test(text.slice(start, this.at));
    if (this.at > start && !isCall) return { kind: 'scalar', start, end: this.at, line, isString: false };

    const callee = text.slice(start, this.at);
    const members: Member[] = [];
    let isCut = false;
    for (const member of this.members(depth)) {
      if (member.value.start - start < KEPT_LENGTH || members.length < 2) members.push(member);
      else isCut = true;
    }
    return { kind: 'compound', start, end: this.at, line, callee, members, isCut };
  }

  private string(quote: string): Scalar {
    const { text, at: start, line } = this;
    let end = start + 1;
    while (end < text.length && text[end] !== quote && text[end] !== '\n' && text[end] !== '\r')
      end += text[end] === '\\' ? 2 : 1;
    if (text[end] !== quote)
      throw new Malformed(
        new Fault({ start, end: Math.min(end, text.length) }, 'This quote is not closed.', 'unfinished'),
      );
    this.at = end + 1;
    return { kind: 'scalar', start, end: this.at, line, isString: true };
  }

  private unexpected(wanted: string): Malformed {
    const end = Math.min(this.at + 1, this.text.length);
    const found = this.at < end ? quoted(this.text.slice(this.at, end)) : 'the end of the file';
    const at = { start: Math.min(this.at, end), end };
    return new Malformed(
      new Fault(at, `Expected ${wanted} here, not ${found}.`, this.at < end ? 'unreadable' : 'unfinished'),
    );
  }
}
