import type { Span } from '../types';

/** A line after `normalise`, without its comment. Every span in this folder is in offsets of the whole text. */
export class Excerpt {
  constructor(
    readonly text: string,
    readonly start: number,
  ) {}

  get end(): number {
    return this.start + this.text.length;
  }

  at(offset: number): string {
    return this.text.charAt(offset - this.start);
  }

  /** The part between two offsets, without the blanks around it. */
  trimmed(start = this.start, end = this.end): Excerpt {
    const part = this.text.slice(start - this.start, end - this.start);
    const text = part.trimStart();
    return new Excerpt(text.trimEnd(), start + part.length - text.length);
  }

  /** A group of a match that was made on `text` with the `d` flag. */
  group(match: RegExpExecArray, index: number): Excerpt {
    return new Excerpt(match[index] ?? '', this.start + (match.indices?.[index]?.[0] ?? 0));
  }
}

/** A number as it is written. */
export interface Numeral extends Span {
  readonly value: number;
  /** In plain digits, with a point and with any trailing zeros. */
  readonly digits: string;
  readonly decimalComma: boolean;
  /** Whether a decimal comma would be read in this place. */
  readonly commaAllowed: boolean;
  /** The thousands mark, if any. */
  readonly groupMark?: string;
}

/** An interval as it is written. The span is the interval's own, without its name. */
export interface Item extends Span {
  readonly form: 'bracket' | 'row' | 'track';
  /** One and the same for a single point. */
  readonly left: Numeral;
  readonly right: Numeral;
  /** Open on the left, closed on the right: each adds 1 to its end, and needs integer points. */
  readonly openLeft: boolean;
  readonly closedRight: boolean;
  readonly name?: Span;
  readonly track?: string;
  /** Where the name, with its quotes, or else the interval begins. */
  readonly labelStart: number;
}

/** What is wrong with a part of a line. */
export class Fault implements Span {
  readonly start: number;
  readonly end: number;

  constructor(
    at: Span,
    readonly message: string,
  ) {
    this.start = at.start;
    this.end = at.end;
  }
}

export type Parsed = Item | Fault;

export function pairOf(
  form: Item['form'],
  left: Numeral | Fault,
  right: Numeral | Fault,
  more: Partial<Item> = {},
): Parsed {
  if (left instanceof Fault) return left;
  if (right instanceof Fault) return right;
  const start = more.start ?? Math.min(left.start, right.start);
  const end = more.end ?? Math.max(left.end, right.end);
  const { openLeft = false, closedRight = false, name, track, labelStart = start } = more;
  return { form, left, right, start, end, openLeft, closedRight, name, track, labelStart };
}
