// What follows from the table of options: their types, and how they are read, written and compared.
import { OPTIONS, type Option, type Place } from './table';
import type { Values } from './values';

export { OPTIONS, type Option, type Place };
export { ROLES, type ColumnChoice } from './values';

type Table = typeof OPTIONS;
export type OptionName = keyof Table;
export type ValueOf<Name extends OptionName> = Table[Name]['values'] extends Values<infer V> ? V : never;
export type NameIn<P extends Place> = {
  [Name in OptionName]: P extends Table[Name]['places'][number] ? Name : never;
}[OptionName];
export type OptionsIn<P extends Place> = { readonly [Name in NameIn<P>]?: ValueOf<Name> };

/** How the user overrules the reader. */
export type ReadOptions = OptionsIn<'directive'>;
/** What the user has chosen for one file in the editor. */
export type FileOptions = OptionsIn<'editor'>;
export type RequestOptions = OptionsIn<'request'>;
type AnyOptions = OptionsIn<'flag'>;

export const optionNamed = (name: OptionName): Option => OPTIONS[name];

export function namesIn<P extends Place>(place: P): NameIn<P>[] {
  const names = Object.keys(OPTIONS) as OptionName[];
  return names.filter((name) => optionNamed(name).places.includes(place)) as NameIn<P>[];
}

/** The options that are set and belong in a place, without whatever else the caller keeps beside them. */
export function optionsIn<P extends Place>(place: P, options: AnyOptions = {}): OptionsIn<P> {
  const set = namesIn(place).filter((name) => options[name] !== undefined && options[name] !== false);
  return Object.fromEntries(set.map((name) => [name, options[name]])) as OptionsIn<P>;
}

/** Those options, each with its value as a flag or a directive takes it. */
export function optionTexts(place: Place, options: AnyOptions = {}): [OptionName, string][] {
  const set = Object.entries(optionsIn(place, options)) as [OptionName, unknown][];
  return set.map(([name, value]) => [name, optionNamed(name).values.spell(value)]);
}

/** Reads the texts of flags or directives. If one is wrong, it gives the sentence that says what that option takes. */
export function optionsFrom(texts: Iterable<readonly [OptionName, string]>): AnyOptions | string {
  const options: Record<string, unknown> = {};
  for (const [name, text] of texts) {
    const { values } = optionNamed(name);
    options[name] = values.parse(text);
    if (options[name] === undefined) return `${name} takes ${values.takes}.`;
  }
  return options;
}

/** Whether a value from a message, or from the editor's storage, holds only options of a place, each of its type. */
export function areOptionsIn(place: Place, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).every(([key, each]) => {
    const name = namesIn(place).find((known) => known === key);
    return name !== undefined && (each === undefined || optionNamed(name).values.isOfType(each));
  });
}

export function sameOptions(a: RequestOptions, b: RequestOptions): boolean {
  return flagsOf(a) === flagsOf(b);
}

/** The same choices with another way of reading. */
export function withReading(chosen: FileOptions, reading: ReadOptions): FileOptions {
  const unread = Object.fromEntries(namesIn('directive').map((name) => [name, undefined]));
  return optionsIn('editor', { ...chosen, ...unread, ...optionsIn('directive', reading) });
}

export function flagsOf(options: AnyOptions): string {
  const flagOf = ([name, text]: [OptionName, string]) =>
    optionNamed(name).values.placeholder ? `--${name} ${forShell(text)}` : `--${name}`;
  return optionTexts('flag', options).map(flagOf).join(' ');
}

/** Puts a word in quotes, if a shell could take it apart or run it. Double quotes suit every shell, where the word lets them. */
export function forShell(word: string): string {
  if (/^[\w./+=,-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}
