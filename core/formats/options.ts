import { readPoint } from '../axis/moments';
import type { DateOrder } from '../axis/types';
import { eitherOf, Excerpt, Fault, type Span } from '../text';

/** Each column goes by its title, or by its number from 1. A `+` joins several. */
export interface ColumnChoice {
  readonly start?: string;
  readonly end?: string;
  readonly length?: string;
  readonly name?: string;
  readonly track?: string;
  readonly ignore?: string;
}

/** How the user overrules the reader. */
export interface ReadOptions {
  readonly format?: string;
  readonly columns?: ColumnChoice;
  readonly ends?: 'closed' | 'open';
  readonly dates?: DateOrder;
  /** What bare digits stand for, as in `0630` and `20310301`. */
  readonly points?: 'numbers' | 'times' | 'dates';
  /** The point that stands for each start, and for each end, that a row does not have. */
  readonly since?: string;
  readonly until?: string;
}

export const OPTION_NAMES = ['format', 'columns', 'ends', 'dates', 'points', 'since', 'until'] as const;
export type OptionName = (typeof OPTION_NAMES)[number];
const ROLES = ['start', 'end', 'length', 'name', 'track', 'ignore'] as const;

/** Reads the value of a flag or a directive. Gives what it should have been, if it is wrong. */
export function parseOption(name: OptionName, value: string, formats: readonly string[]): ReadOptions | string {
  if (name === 'columns') return parseColumns(value);
  if (name === 'since' || name === 'until')
    return readPoint(new Excerpt(value, 0)) instanceof Fault ? 'a number, a time or a date' : { [name]: value };
  const choices = {
    format: formats,
    ends: ['closed', 'open'],
    dates: ['day-first', 'month-first'],
    points: ['numbers', 'times', 'dates'],
  }[name];
  const choice = value.toLowerCase();
  return choices.includes(choice) ? { [name]: choice } : eitherOf(choices);
}

function parseColumns(value: string): ReadOptions | string {
  const pairs = value.split(/,\s*(?=\w+\s*=)/).map((pair) => /^(\w+)\s*=\s*(\S.*)$/.exec(pair.trim())?.slice(1) ?? []);
  const roles = pairs.map(([role = '']) => role.toLowerCase());
  const isValid = roles.every((role, i) => ROLES.some((known) => known === role) && roles.indexOf(role) === i);
  if (isValid && !(roles.includes('end') && roles.includes('length'))) {
    return { columns: Object.fromEntries(pairs.map(([, title], i) => [roles[i], title])) };
  }
  return 'titles or numbers for start, end (or length), name, track and ignore, as in start=in,end=out';
}

/** Each option that is set, with its value as a flag or a directive takes it. */
export function optionTexts({ columns, ...rest }: ReadOptions): [OptionName, string][] {
  const listed = columns && ROLES.flatMap((role) => (columns[role] === undefined ? [] : `${role}=${columns[role]}`));
  const values = { ...rest, columns: listed?.join(',') };
  return OPTION_NAMES.flatMap((name) => (values[name] === undefined ? [] : [[name, values[name]]]));
}

const DIRECTIVE = /^[ \t\ufeff]*@(format|columns|ends|dates|points|since|until)(?![^ \t\r\n])[ \t]*(.*)/gim;

export function isOptionLine(line: string): boolean {
  return line.search(DIRECTIVE) === 0;
}

/** The lines such as `@ends closed`, wherever they stand. */
export function optionLines(text: string): (Span & { name: OptionName; value: string })[] {
  if (!text.includes('@')) return [];
  return Array.from(text.matchAll(DIRECTIVE), ({ 0: line, 1: name, 2: value, index }) => ({
    start: index + line.indexOf('@'),
    end: index + line.length,
    name: name.toLowerCase() as OptionName,
    value: value.replace(/\s(?:#\s|\/\/).*/, '').trim(),
  }));
}

export function flagsOf(options: ReadOptions): string {
  return optionTexts(options)
    .map(([name, value]) => `--${name} ${forShell(value)}`)
    .join(' ');
}

/** In quotes, if a shell could take it apart or run it. Double quotes suit every shell, where the text lets them. */
export function forShell(word: string): string {
  if (/^[\w./+=,-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}
