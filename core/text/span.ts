/** A stretch of the text, in UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

/** For what is about a whole text, and no place in it. */
export const TOP: Span = { start: 0, end: 0 };

export function textAt(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}

/** The edit that puts a text in place of a span. */
export function replacement({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}
