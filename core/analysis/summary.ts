import { grouped, Printer, type Span } from '../text';
import type { Analysis } from './types';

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
  /** The recipes, the source with each row's generators added, and a row for each part of each recipe. */
  readonly files: Readonly<Record<'recipes' | 'annotated' | 'parts', () => Iterable<string>>>;
  /** How many parts all the recipes have, where that is known without listing them. */
  partCount(): number | undefined;
}

/** What can be had as a file of its own. */
export const LISTS = ['generators', 'irredundant', 'recipes', 'annotated', 'parts'] as const;
export type ListName = (typeof LISTS)[number];

/** A result in words, whatever kind of problem it answers. */
export interface ResultSummary {
  readonly size: string;
  /** What the first line of the printed result says is applied. */
  readonly method: string;
  /** Whether the two families prove each other optimal. If not, they are only bounds. */
  readonly isOptimal: boolean;
  /** One sentence on why the answer is optimal, or on how far that is known. */
  readonly proof: string;
  /** The keys of its JSON beside the lists. */
  fields(): Readonly<Record<string, number | string | boolean | undefined>>;
  /** What the shortest generators gain, where they were asked for. */
  readonly gain?: string;
  readonly generators: Listing;
  /** Absent where the proof needs no subfamily. */
  readonly irredundant?: Listing;
  /** A shape has none. */
  readonly recipes?: Recipes;
  /** A record for each row whose ends were aligned, if that was asked for. */
  readonly aligned?: () => Iterable<object>;
}

export const PUBLISHED_METHOD = 'Franzblau/Kleitman';
export const NO_RECIPES = 'A shape has no recipes: they belong to families of intervals.';
export const NO_SUBFAMILY = 'This goal has no irredundant subfamily: its count is proved without one.';
export const HIDDEN = 'This file is an exercise, so its result is hidden. “Show the answer” opens its family, solved.';
/** The one or two families of a result. */
export function listingsOf({ generators, irredundant }: ResultSummary): Listing[] {
  return irredundant ? [generators, irredundant] : [generators];
}

/** One list as a file, piece by piece, or why the result has no such list. */
export function fileOf(summary: ResultSummary, list: ListName): { pieces: Iterable<string> } | { refused: string } {
  const isListing = list === 'generators' || list === 'irredundant';
  const pieces = isListing ? summary[list]?.file() : summary.recipes?.files[list]();
  return pieces ? { pieces } : { refused: isListing ? NO_SUBFAMILY : NO_RECIPES };
}

/** Recipes can have quadratically many parts. They are streamed where they can be, and held only up to this many. */
const MAX_PARTS_HELD = 5_000_000;

export function whyTooManyParts({ recipes }: ResultSummary): string | undefined {
  const count = recipes?.partCount() ?? 0;
  if (count <= MAX_PARTS_HELD) return undefined;
  return `The recipes have ${grouped(count)} parts, and at most ${grouped(MAX_PARTS_HELD)} can be held. The command line prints any number.`;
}

/** An amount under `key` as a JSON number, and also as text under `exactKey` when that number is not exact. */
export function amountFields(key: string, amount: string): Record<string, number | string> {
  const value = Number(amount);
  const exact =
    amount.replace('.', '').replace(/^0+/, '').length <= 15 || (Number.isSafeInteger(value) && !amount.includes('.'));
  return exact ? { [key]: value } : { [key]: value, [`exact${key[0].toUpperCase()}${key.slice(1)}`]: amount };
}

/** What heads a result: a graph's own id, or else the file's name. It says so if the ends were aligned. */
export function titleOf(analysis: Analysis, fileName: string): string {
  const title = analysis.reading.title ?? fileName;
  return analysis.kind === 'family' && analysis.beforeAligning ? `align(${title})` : title;
}
