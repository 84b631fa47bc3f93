import { checkRandom, type RandomRequest } from '../core/formats/graphbase/random';
import { quoted } from '../core/text/words';

export const USAGE = `Usage:
  irredundant FILE | -gFILE | -   [options]   solve a file, a GraphBase file, or standard input
  irredundant M N [SEED]          [options]   solve M random intervals on N points
  irredundant --stdio                         run the language server

Options:
  --json       print the result as JSON
  --mirror     solve the mirror image (so does a negative M or N)
  --svg OUT    also write the diagram to OUT; with "-", print only the diagram
  --help       print this
  --version    print the version
`;

export type Input =
  /** Standard input has no path. */
  | { readonly kind: 'file'; readonly path?: string; readonly isGraph: boolean }
  | { readonly kind: 'random'; readonly request: RandomRequest };

export interface SolveCall {
  readonly kind: 'solve';
  readonly input: Input;
  readonly json: boolean;
  readonly mirror: boolean;
  readonly svg?: string;
}

export type Call =
  SolveCall | { readonly kind: 'help' | 'version' | 'serve' } | { readonly kind: 'wrong'; readonly message: string };

const INTEGER = /^[-+]?\d+$/;

/** By hand, since `-10` and `-gFILE` are the published program's, and option parsers take them for flags. */
export function parseArguments(args: readonly string[]): Call {
  const wrong = (message: string): Call => ({ kind: 'wrong', message });
  const flags = new Set<string>();
  const numbers: number[] = [];
  const inputs: Input[] = [];
  let svg: string | undefined;
  for (const rest = [...args]; rest.length > 0;) {
    const arg = rest.shift() ?? '';
    if (arg === '--') inputs.push(...rest.splice(0).map((path): Input => ({ kind: 'file', path, isGraph: false })));
    else if (['--json', '--mirror', '--stdio', '--help', '-h', '--version'].includes(arg)) flags.add(arg);
    else if (arg === '--svg' || arg.startsWith('--svg=')) {
      svg = arg === '--svg' ? rest.shift() : arg.slice('--svg='.length);
      if (!svg || svg.startsWith('--')) return wrong('--svg needs the name of a file to write.');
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
  if (flags.has('--stdio'))
    return inputs.length === 0 && flags.size === 1 && !svg
      ? { kind: 'serve' }
      : wrong('--stdio takes no other arguments.');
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
  if (svg === '-' && flags.has('--json')) return wrong('--json and --svg - cannot both have standard output.');
  return { kind: 'solve', input: inputs[0], json: flags.has('--json'), mirror: flags.has('--mirror'), svg };
}
