// The kinds of value that an option can take. Each reads a flag's or a directive's text, and spells a value as one.
import { readPoint } from '../axis/moments';
import { eitherOf, Excerpt, Fault } from '../text';

export interface Values<V> {
  /** What stands for the value in `--help`. A switch has none. */
  readonly placeholder?: string;
  /** Completes the sentence "This option takes …". */
  readonly takes: string;
  /** Where only some words will do: each of them, with what a menu calls it. */
  readonly choices?: Readonly<Record<string, string>>;
  /** What completion puts after the directive, in the syntax of a snippet. */
  readonly snippet?: string;
  /** Gives undefined for a text that is no such value. */
  parse(text: string): V | undefined;
  spell(value: V): string;
  /** Whether a value that came in a message has the right type. */
  isOfType(value: unknown): boolean;
}

const isString = (value: unknown) => typeof value === 'string';

export const SWITCH: Values<boolean> = {
  takes: 'no value',
  snippet: '',
  parse: (text) => (text === '' ? true : undefined),
  spell: () => '',
  isOfType: (value) => typeof value === 'boolean',
};

export function anyText(placeholder: string, takes = 'a value'): Values<string> {
  return { placeholder, takes, parse: (text) => text, spell: String, isOfType: isString };
}

export function oneOf<const Choice extends string>(
  placeholder: string,
  choices: Readonly<Record<Choice, string>>,
): Values<Choice> {
  const names = Object.keys(choices) as Choice[];
  return {
    placeholder,
    choices,
    takes: eitherOf(names),
    snippet: `\${1|${names.join(',')}|}`,
    parse: (text) => names.find((name) => name === text.toLowerCase()),
    spell: String,
    isOfType: (value) => names.some((name) => name === value),
  };
}

export function aPoint(example: string): Values<string> {
  return {
    ...anyText('POINT', 'a number, a time or a date'),
    snippet: `\${1:${example}}`,
    parse: (text) => (readPoint(new Excerpt(text, 0)) instanceof Fault ? undefined : text),
  };
}

/** How far an end may move. The library may give it as a number, in the numbers of the axis. */
export const DISTANCE: Values<string | number> = { ...anyText('AMOUNT'), snippet: '${1:2}' };

export const ROLES = ['start', 'end', 'length', 'name', 'track', 'amount', 'ignore'] as const;

/** Each column goes by its title, or by its number from 1. A `+` joins several. */
export type ColumnChoice = { readonly [Role in (typeof ROLES)[number]]?: string };

const isRole = (word: string) => ROLES.some((role) => role === word);

export const COLUMN_CHOICE: Values<ColumnChoice> = {
  placeholder: 'ROLES',
  takes: 'titles or numbers for start, end (or length), name, track, amount and ignore, as in start=in,end=out',
  snippet: 'start=${1:Start},end=${2:End}',
  parse(text) {
    const pairs = text.split(/,\s*(?=\w+\s*=)/).map((pair) => /^(\w+)\s*=\s*(\S.*)$/.exec(pair.trim())?.slice(1) ?? []);
    const roles = pairs.map(([role = '']) => role.toLowerCase());
    const areDistinctRoles = roles.every((role, i) => isRole(role) && roles.indexOf(role) === i);
    if (!areDistinctRoles || (roles.includes('end') && roles.includes('length'))) return undefined;
    return Object.fromEntries(pairs.map(([, title], i) => [roles[i], title]));
  },
  spell: (choice) => ROLES.flatMap((role) => (choice[role] === undefined ? [] : `${role}=${choice[role]}`)).join(','),
  isOfType: (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(value).every(([role, title]) => isRole(role) && (title === undefined || isString(title))),
};
