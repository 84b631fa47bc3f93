import { LISTS, NO_SUBFAMILY, type Which } from '../core/analysis/summary';
import { FORMATS } from '../core/formats/dialects';
import { checkRandom, type RandomRequest } from '../core/formats/graphbase/random';
import { OPTION_NAMES, type ReadOptions } from '../core/formats/options';
import { eitherOf, quoted } from '../core/text';
import { GOALS, type Goal, chosenGoal, whyUnchecked, PUBLISHED } from '../core/analysis/goals';
import type { Part } from '../core/formats/sections';
import { MAX_EXERCISE_SEED } from '../core/formats/limits';
import { optionsFrom } from '../core/formats/read';

const PRINTED = [...LISTS, 'moves'] as const;

export const USAGE = `Usage:
  irredundant FILE | -gFILE | -   [options]   solve a file, a GraphBase file, or standard input
  irredundant M N [SEED]          [options]   solve M random intervals on N points
  irredundant --exercise N                    print exercise N; given an exercise, FILE is marked and not solved
  irredundant --stdio                         run the language server

Output:
  --goal GOAL      which generators to give:
${GOALS.map(({ name, benefit }) => `                     ${name.padEnd(11)}${benefit}`).join('\n')}
  --shortest       the same as --goal shortest
  --json           print the result as JSON
  --recipes        with --json, add the generators that make each interval
  --moves          with --json, add each interval's smallest move of one end that saves a generator
  --within AMOUNT  how far an end may move, as in 2, 90min or 3d; by default a quarter of its interval
  --print WHAT     print only ${eitherOf(PRINTED)}, in the input's own format
  --out FILE       write to FILE in place of standard output; a list keeps the input's encoding and sep= line
  --svg OUT        also write the diagram to OUT; with "-", print only the diagram

Checking an answer of your own (status 0: optimal; 5: holds, but there is a better one; 4: does not hold):
  --check-generators ANSWER    whether its intervals make every interval of the family
  --check-irredundant ANSWER   whether it is an irredundant subfamily

Reading:
  --sheet NAME     which sheet of an .xlsx workbook to read
  --format NAME    ${FORMATS.join(', ')}
  --columns ROLES  by title or number, as in start=Date+In,end=Out,name=Shift,track=Ward+Room,ignore=Zone
  --ends HOW       closed or open: whether right ends are included
  --dates ORDER    day-first or month-first
  --points KIND    numbers, times or dates: what bare digits such as 0630 stand for
  --until POINT    the end of each row that has none: a blank, null, inf, present, or 65+
  --since POINT    likewise the start
  --mirror         solve the mirror image (so does a negative M or N)

  --help           print this
  --version        print the version
`;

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
  readonly options: ReadOptions;
  readonly mirror: boolean;
  readonly goal: Goal;
  readonly output: 'text' | 'json' | Which | 'moves';
  readonly recipes: boolean;
  readonly moves: boolean;
  readonly within?: string;
  readonly svg?: string;
  readonly out?: string;
  readonly check?: { readonly part: Part; readonly answer: FileInput };
}

export type Call =
  | SolveCall
  | { readonly kind: 'exercise'; readonly seed: number }
  | { readonly kind: 'help' | 'version' | 'serve' }
  | { readonly kind: 'wrong'; readonly message: string };

const INTEGER = /^[-+]?\d+$/;
const FLAGS = ['--json', '--recipes', '--moves', '--mirror', '--shortest', '--stdio', '--help', '-h', '--version'];
const CHECKS = ['generators', 'irredundant'] as const;
const VALUED = [
  'sheet',
  'exercise',
  'goal',
  'within',
  'svg',
  'out',
  'print',
  'check-generators',
  'check-irredundant',
  ...OPTION_NAMES,
];

const wrong = (message: string): Call => ({ kind: 'wrong', message });

/** By hand, since `-10` and `-gFILE` are the published program's, and option parsers take them for flags. */
export function parseArguments(args: readonly string[]): Call {
  const flags = new Set<string>();
  const values = new Map<string, string>();
  const numbers: number[] = [];
  const inputs: Input[] = [];
  for (const rest = [...args]; rest.length > 0;) {
    const arg = rest.shift() ?? '';
    const name = VALUED.find((each) => arg === `--${each}` || arg.startsWith(`--${each}=`));
    if (arg === '--') inputs.push(...rest.splice(0).map((path): Input => ({ kind: 'file', path, isGraph: false })));
    else if (FLAGS.includes(arg)) flags.add(arg);
    else if (name) {
      const value = arg === `--${name}` ? rest.shift() : arg.slice(`--${name}=`.length);
      if (!value || value.startsWith('--'))
        return wrong(
          `--${name} needs ${name === 'svg' || name === 'out' ? 'the name of a file to write' : 'a value'}.`,
        );
      values.set(name, value);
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

  if (flags.has('--help') || flags.has('-h')) return { kind: 'help' };
  if (flags.has('--version')) return { kind: 'version' };
  if (flags.has('--stdio')) {
    return inputs.length === 0 && flags.size === 1 && values.size === 0
      ? { kind: 'serve' }
      : wrong('--stdio takes no other arguments.');
  }
  const seed = values.get('exercise');
  if (seed !== undefined) {
    if (inputs.length + numbers.length + flags.size > 0 || values.size > 1)
      return wrong('--exercise takes no other arguments.');
    const isValid = /^\d+$/.test(seed) && Number(seed) <= MAX_EXERCISE_SEED;
    return isValid
      ? { kind: 'exercise', seed: Number(seed) }
      : wrong(`--exercise takes a number from 0 to ${MAX_EXERCISE_SEED}.`);
  }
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
  return solveCall(inputs[0], flags, values);
}

function solveCall(input: Input, flags: ReadonlySet<string>, values: ReadonlyMap<string, string>): Call {
  const given = OPTION_NAMES.filter((name) => values.has(name));
  const options = optionsFrom(given.map((name) => [name, values.get(name) ?? '']));
  if (typeof options === 'string') return wrong(`--${options}`);
  if (input.kind === 'random' && given.length > 0) return wrong(`--${given[0]} is for reading a file.`);
  const [svg, print] = [values.get('svg'), values.get('print')];
  const out = values.get('out') === '-' ? undefined : values.get('out');
  if (out !== undefined && out === svg) return wrong('--out and --svg cannot write the same file.');
  const list = PRINTED.find((each) => each === print);
  if (print !== undefined && !list) return wrong(`--print takes ${eitherOf(PRINTED)}.`);
  const goal = chosenGoal(values.get('goal'), flags.has('--shortest'));
  if (typeof goal === 'string') return wrong(`--${goal}`);
  if (list === 'irredundant' && !goal.hasSubfamily) return wrong(NO_SUBFAMILY);
  const claims = [flags.has('--json') && '--json', list && '--print', svg === '-' && '--svg -'].filter(Boolean);
  if (claims.length > 1) return wrong(`${claims[0]} and ${claims[1]} cannot both have standard output.`);
  const recipes = flags.has('--recipes');
  const extra = ['recipes', 'moves'].find((name) => flags.has(`--${name}`));
  if (extra && !flags.has('--json')) return wrong(`--${extra} goes with --json. For a table, use --print ${extra}.`);
  const [moves, within] = [flags.has('--moves') || list === 'moves', values.get('within')];
  if (within !== undefined && !moves) return wrong('--within goes with --print moves, or with --json --moves.');
  const [what, second] = CHECKS.filter((each) => values.has(`check-${each}`));
  const path = values.get(`check-${what}`);
  const unchecked = what && whyUnchecked(goal);
  if (unchecked) return wrong(unchecked);
  if (what && (second || list || svg || out || extra || goal !== PUBLISHED))
    return wrong(`--check-${what} prints only its verdict. Of the other outputs, it takes --json alone.`);
  if (path === '-' && input.kind === 'file' && input.path === undefined)
    return wrong('The family and the answer cannot both come from standard input.');
  const check = what && {
    part: what === 'generators' ? what : ('subfamily' as const),
    answer: { kind: 'file', path: path === '-' ? undefined : path, isGraph: false } as const,
  };
  const output = list ?? (flags.has('--json') ? 'json' : 'text');
  return {
    kind: 'solve',
    input: input.kind === 'file' ? { ...input, sheet: values.get('sheet') } : input,
    options,
    mirror: flags.has('--mirror'),
    goal,
    output,
    recipes,
    moves,
    within,
    svg,
    out,
    check,
  };
}
