import type { Task } from '../core/analysis/practice/new-exercise';
import { NO_SUBFAMILY } from '../core/analysis/summary';
import { checkRandom, type RandomRequest } from '../core/formats/limits';
import { quoted } from '../core/text';
import { chosenGoal, whyUnchecked, PUBLISHED } from '../core/analysis/goals';
import type { Part } from '../core/formats/sections';
import {
  type RequestOptions,
  type ValueOf,
  type OptionName,
  namesIn,
  optionNamed,
  optionsFrom,
  type OptionsIn,
  optionsIn,
} from '../core/options';

/** Standard input has no path. */
export interface FileInput {
  readonly kind: 'file';
  readonly path?: string;
  readonly isGraph: boolean;
  readonly sheet?: string;
}

export type Input = FileInput | { readonly kind: 'random'; readonly request: RandomRequest };

export interface SolveCall {
  readonly kind: 'solve';
  readonly input: Input;
  readonly options: RequestOptions;
  readonly output: 'text' | 'json' | ValueOf<'print'>;
  readonly recipes: boolean;
  readonly moves: boolean;
  readonly within?: string | number;
  readonly steps: boolean;
  readonly svg?: string;
  readonly tikz?: string;
  readonly title?: string;
  readonly out?: string;
  readonly check?: { readonly part: Part; readonly answer: FileInput };
}

export interface ExerciseCall {
  readonly kind: 'exercise';
  readonly task: Task;
  readonly isSolved: boolean;
}

export interface MarkCall {
  readonly kind: 'mark';
  readonly inputs: readonly FileInput[];
  readonly against?: FileInput;
  readonly out?: string;
}

export type Call =
  | SolveCall
  | ExerciseCall
  | MarkCall
  | { readonly kind: 'help' | 'version' | 'serve' }
  | { readonly kind: 'wrong'; readonly message: string };

const INTEGER = /^[-+]?\d+$/;
const CHECKS = ['generators', 'irredundant'] as const;

const wrong = (message: string): Call => ({ kind: 'wrong', message });

/** By hand, since `-10` and `-gFILE` are the published program's, and option parsers take them for flags. */
export function parseArguments(args: readonly string[]): Call {
  const texts = new Map<OptionName, string>();
  const numbers: number[] = [];
  const inputs: Input[] = [];
  for (const rest = [...args]; rest.length > 0;) {
    const arg = rest.shift() ?? '';
    const name = arg === '-h' ? 'help' : namesIn('flag').find((each) => arg.split('=')[0] === `--${each}`);
    const values = name && optionNamed(name).values;
    if (arg === '--') inputs.push(...rest.splice(0).map((path): Input => ({ kind: 'file', path, isGraph: false })));
    else if (name && !values?.placeholder && !arg.includes('=')) texts.set(name, '');
    else if (name && values?.placeholder) {
      const value = arg === `--${name}` ? rest.shift() : arg.slice(`--${name}=`.length);
      if (value === undefined || (value === '' && name !== 'title') || value.startsWith('--'))
        return wrong(`--${name} needs ${values.takes}.`);
      texts.set(name, value);
    } else if (arg.startsWith('-g')) {
      const path = arg.slice(2) || rest.shift();
      if (!path) return wrong('-g needs the name of a GraphBase file.');
      inputs.push({ kind: 'file', path: path === '-' ? undefined : path, isGraph: true });
    } else if (INTEGER.test(arg)) numbers.push(Number(arg));
    else if (arg === '-' || !arg.startsWith('-'))
      inputs.push({ kind: 'file', path: arg === '-' ? undefined : arg, isGraph: false });
    // LSP lets a client add this one.
    else if (!arg.startsWith('--clientProcessId')) return wrong(`Unknown option ${quoted(arg)}.`);
  }

  if (texts.has('help')) return { kind: 'help' };
  if (texts.has('version')) return { kind: 'version' };
  if (texts.has('stdio'))
    return inputs.length === 0 && texts.size === 1 ? { kind: 'serve' } : wrong('--stdio takes no other arguments.');

  if (namesIn('flag').some((name) => texts.has(name) && optionNamed(name).section === 'class'))
    return numbers.length > 0
      ? wrong('A random family is no exercise. Write a file named 7 as ./7.')
      : classCall(texts, inputs);
  if (numbers.length > 0) {
    if (numbers.length < 2 || numbers.length > 3)
      return wrong('A random family takes the integers M and N, and perhaps a seed.');
    const request = { m: numbers[0], n: numbers[1], seed: numbers[2] ?? 0 };
    const impossible = checkRandom(request);
    if (impossible) return wrong(impossible);
    inputs.push({ kind: 'random', request });
  }
  if (inputs.length !== 1)
    return wrong(inputs.length === 0 ? 'Name a file, or give M and N.' : 'Give one input at a time.');
  const flags = optionsFrom(texts);
  return typeof flags === 'string' ? wrong(`--${flags}`) : solveCall(inputs[0], flags);
}

function classCall(texts: ReadonlyMap<OptionName, string>, inputs: readonly Input[]): Call {
  const hasOnly = (...names: OptionName[]) => [...texts.keys()].every((name) => names.includes(name));
  const [id, task, out] = [texts.get('exercise'), texts.get('against'), texts.get('out')];
  if (texts.has('mark')) {
    if (inputs.length === 0 || !hasOnly('mark', 'against', 'out'))
      return wrong('--mark takes files, and perhaps --against and --out.');
    const against = task === undefined ? undefined : ({ kind: 'file', path: task, isGraph: false } as const);
    return {
      kind: 'mark',
      inputs: inputs.filter((input) => input.kind === 'file'),
      against,
      out: out === '-' ? undefined : out,
    };
  }
  if (id === undefined)
    return wrong('--size, --savings and --solution go with --exercise, and --against goes with --mark.');
  if (inputs.length > 0 || !hasOnly('exercise', 'size', 'savings', 'solution'))
    return wrong('--exercise takes no other arguments than --size, --savings and --solution.');
  const [size, savings] = (['size', 'savings'] as const).map((name) =>
    texts.has(name) ? Number(texts.get(name)) : undefined,
  );
  return { kind: 'exercise', task: { id, size, savings }, isSolved: texts.has('solution') };
}

function solveCall(input: Input, flags: OptionsIn<'flag'>): Call {
  const [forReading] = Object.keys(optionsIn('directive', flags));
  if (input.kind === 'random' && forReading) return wrong(`--${forReading} is for reading a file.`);

  const { svg, tikz, title, steps = false, print: list, json, recipes = false, within } = flags;
  const out = flags.out === '-' ? undefined : flags.out;
  if (out !== undefined && out === svg) return wrong('--out and --svg cannot write the same file.');
  const goal = chosenGoal(flags.goal, flags.shortest);
  if (typeof goal === 'string') return wrong(`--${goal}`);
  if (list === 'irredundant' && !goal.hasSubfamily) return wrong(NO_SUBFAMILY);
  const claims = [json && '--json', list && '--print', svg === '-' && '--svg -', tikz === '-' && '--tikz -'].filter(
    Boolean,
  );
  if (claims.length > 1) return wrong(`${claims[0]} and ${claims[1]} cannot both have standard output.`);
  const extra = (['recipes', 'moves'] as const).find((name) => flags[name]);
  if (extra && !json) return wrong(`--${extra} goes with --json. For a table, use --print ${extra}.`);
  const isDrawn = svg !== undefined || tikz !== undefined;
  if (steps && !json && !isDrawn)
    return wrong('--steps goes with --json, --svg or --tikz. For words, use --print steps.');
  if (steps && svg === '-') return wrong('With --steps, --svg writes a file for each step. Give it a name.');
  if (title !== undefined && !isDrawn) return wrong('--title goes with --svg or --tikz.');
  const moves = flags.moves === true || list === 'moves';
  if (within !== undefined && !moves) return wrong('--within goes with --print moves, or with --json --moves.');
  if (list === 'aligned' && flags.align === undefined)
    return wrong('--print aligned goes with --align, as in --align 5min.');
  const [what, second] = CHECKS.filter((each) => flags[`check-${each}`] !== undefined);
  const path = flags[`check-${what}`];
  const unchecked = what && whyUnchecked(goal);
  if (unchecked) return wrong(unchecked);
  if (what && (second || list || isDrawn || steps || out || extra || goal !== PUBLISHED))
    return wrong(`--check-${what} prints only its verdict. Of the other outputs, it takes --json alone.`);
  if (path === '-' && input.kind === 'file' && input.path === undefined)
    return wrong('The family and the answer cannot both come from standard input.');
  const check = what && {
    part: what === 'generators' ? what : ('subfamily' as const),
    answer: { kind: 'file', path: path === '-' ? undefined : path, isGraph: false } as const,
  };
  const output = list ?? (json ? 'json' : 'text');
  return {
    kind: 'solve',
    input: input.kind === 'file' ? { ...input, sheet: flags.sheet } : input,
    options: { ...optionsIn('request', flags), goal: goal.name },
    output,
    recipes,
    moves,
    within,
    svg,
    tikz,
    title,
    steps,
    out,
    check,
  };
}
