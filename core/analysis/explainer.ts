import { grouped, type Span } from '../text';

/** A piece of a sentence. Only `strong`, `code` and `link` are markup: no text in any of them is ever markup itself. */
export type Phrase =
  | string
  | { readonly strong: string }
  | { readonly code: string }
  | { readonly link: string; readonly line: number }
  /** `page` is of the manual, and `url` is for an editor that does not have that. */
  | { readonly link: string; readonly page: string; readonly url: string };

export interface Explanation extends Span {
  readonly paragraphs: readonly (readonly Phrase[])[];
}

/** Something to say about an interval that is not in the subfamily. */
export interface Remark extends Span {
  readonly entry: number;
  readonly kind: 'duplicate' | 'union' | 'left-out';
  readonly message: string;
  readonly related: readonly (Span & { readonly message: string })[];
}

/** A few words for the end of a line. */
export interface LineHint {
  readonly line: number;
  readonly label: string;
}

/** Explains a result place by place, whatever kind of problem it answers. */
export interface Explainer {
  /** In the whole text. */
  readonly remarkCount: number;
  /** The first `limit` remarks within a span. */
  remarks(span: Span, limit: number): Remark[];
  /** For the lines `[first..last]`. */
  hints(first: number, last: number): LineHint[];
  explain(offset: number, line: number): Explanation | undefined;
  /** The places that share a generator with this one, itself included. */
  related(offset: number, line: number): Span[];
}

/** "a, b and 3 more", from the first few of `items`. */
export function fewOf<T>(items: readonly T[], limit: number, text: (item: T) => string, joiner: string): string {
  const shown = items.slice(0, limit).map(text).join(joiner);
  return items.length > limit ? `${shown}${joiner}… (${grouped(items.length - limit)} more)` : shown;
}
