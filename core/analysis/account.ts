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
  record(index: number): object;
  /** A line of an `.intervals` document that lists this family. */
  line(index: number): string;
  /** Where in the source it is written. */
  readonly place?: (index: number) => Span;
}

export type Which = 'generators' | 'irredundant';

/** A result in words, whatever kind of problem it answers. */
export interface Account extends Readonly<Record<Which, Listing>> {
  readonly size: string;
  /** One sentence on why the answer is optimal. */
  readonly proof: string;
  /** Directives that a document which lists a family needs. */
  readonly preamble: readonly string[];
}

/** An amount under `key` as a JSON number, and also as text under `exactKey` when that number is not exact. */
export function amountFields(key: string, amount: string): Record<string, number | string> {
  const value = Number(amount);
  const exact =
    amount.replace('.', '').replace(/^0+/, '').length <= 15 || (Number.isSafeInteger(value) && !amount.includes('.'));
  return exact ? { [key]: value } : { [key]: value, [`exact${key[0].toUpperCase()}${key.slice(1)}`]: amount };
}
