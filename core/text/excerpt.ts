import { normalise } from './characters';
import type { Span } from './span';

/** A part of the text, after `normalise`. Its offsets are those of the whole text. */
export class Excerpt {
  constructor(
    readonly text: string,
    readonly start: number,
  ) {}

  /** A whole line, as the readers look at it. */
  static ofLine({ content, start }: { content: string; start: number }): Excerpt {
    return new Excerpt(normalise(content), start).trimmed();
  }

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

  /** The matches of a sticky pattern, if they fill the text from end to end. Otherwise there are none. */
  *filledBy(pattern: RegExp): Generator<RegExpExecArray> {
    const { text } = this;
    for (pattern.lastIndex = 0; pattern.lastIndex < text.length;) if (!pattern.test(text)) return;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      // Others may use the pattern while this waits.
      const next = pattern.lastIndex;
      yield match;
      pattern.lastIndex = next;
    }
  }

  /** A group of a match that was made on `text` with the `d` flag. */
  group(match: RegExpExecArray, index: number): Excerpt {
    return new Excerpt(match[index] ?? '', this.start + (match.indices?.[index]?.[0] ?? 0));
  }
}

export type FaultCode =
  | 'unreadable'
  /** Something is missing from the line, which could yet be typed. */
  | 'unfinished'
  | 'bad-point'
  | 'mixed-points'
  | 'reversed-ends'
  | 'empty-interval'
  /** A row of a table has an empty cell where an end should be. */
  | 'missing-end'
  | 'whole-track';

/** What is wrong with a part of a line. */
export class Fault implements Span {
  readonly start: number;
  readonly end: number;

  constructor(
    at: Span,
    readonly message: string,
    readonly code: FaultCode = 'unreadable',
  ) {
    this.start = at.start;
    this.end = at.end;
  }
}
