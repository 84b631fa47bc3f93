import { Printer } from '../text/printer';
import type { Span } from '../text/span';

/** One of the two families, as a list. */
export interface Listing {
  /** As printed: "Minimum generating family". */
  readonly title: string;
  /** As in a lens: "5 generators". */
  readonly headline: string;
  /** Its key in the JSON. */
  readonly key: string;
  readonly count: number;
  text(index: number): string;
  /** Prints that text, where there is a faster way than to make it. */
  readonly print?: (index: number, printer: Printer) => void;
  record(index: number): object;
  /** As a file in the format of the source, piece by piece. */
  file(): Iterable<string>;
  /** What to tell the user, if that file cannot be in the source's own format. */
  readonly note?: () => string | undefined;
  /** Where in the source it is written. */
  readonly place?: (index: number) => Span;
}

/** Which generators make each interval. */
export interface Recipes {
  records(): Iterable<object>;
  file(): Iterable<string>;
}

/** What can be had as a file of its own. */
export const LISTS = ['generators', 'irredundant', 'recipes', 'annotated'] as const;
export type Which = (typeof LISTS)[number];

/** A result in words, whatever kind of problem it answers. */
export interface ResultSummary {
  readonly size: string;
  /** Whether the two families prove each other optimal. If not, they are only bounds. */
  readonly isOptimal: boolean;
  /** One sentence on why the answer is optimal, or on how far that is known. */
  readonly proof: string;
  /** The keys of its JSON beside the lists. */
  fields(): Readonly<Record<string, number | string | boolean | undefined>>;
  /** What the shortest generators gain, where they were asked for. */
  readonly gain?: string;
  readonly generators: Listing;
  readonly irredundant: Listing;
  /** A shape has none. */
  readonly recipes?: Recipes;
  /** The source itself, with each row's generators added. */
  readonly annotated?: Pick<Recipes, 'file'>;
}

export const NO_RECIPES = 'A shape has no recipes: they belong to families of intervals.';

export const HIDDEN = 'The result is hidden while you practise. “Show the answer” brings it back.';
export const NO_SHORTEST = 'A shape has no shortest generators: they belong to families of intervals.';

/** An amount under `key` as a JSON number, and also as text under `exactKey` when that number is not exact. */
export function amountFields(key: string, amount: string): Record<string, number | string> {
  const value = Number(amount);
  const exact =
    amount.replace('.', '').replace(/^0+/, '').length <= 15 || (Number.isSafeInteger(value) && !amount.includes('.'));
  return exact ? { [key]: value } : { [key]: value, [`exact${key[0].toUpperCase()}${key.slice(1)}`]: amount };
}
