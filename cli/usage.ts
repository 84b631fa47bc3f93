import { namesIn, optionNamed, type Option, type OptionName } from '../core/options';

const CALLS = `Usage:
  irredundant FILE | -gFILE | -   [options]   solve a file, a GraphBase file, or standard input
  irredundant M N [SEED]          [options]   solve M random intervals on N points
`;

const HEADINGS: Readonly<Record<Option['section'], string>> = {
  output: 'Output',
  checking: 'Checking an answer of your own (status 0: optimal; 5: holds, but there is a better one; 4: does not hold)',
  reading: 'Reading',
  class: 'For a class',
  call: 'In place of solving',
};

/** What `--help` prints. */
export function usage(): string {
  const sections = Object.entries(HEADINGS).map(([section, heading]) => {
    const names = namesIn('flag').filter((name) => optionNamed(name).section === section);
    const width = Math.max(...names.map((name) => flagOf(name).length)) + 2;
    const lines = names.flatMap((name) => linesOf(name, width));
    return `${heading}:\n${lines.map((line) => `  ${line}\n`).join('')}`;
  });
  return [CALLS, ...sections].join('\n');
}

function flagOf(name: OptionName): string {
  return `--${name} ${optionNamed(name).values.placeholder ?? ''}`.trimEnd();
}

/** The choices of an option that has a menu speak for themselves. Any other's are explained, one to a line. */
function linesOf(name: OptionName, width: number): string[] {
  const { help, control, values } = optionNamed(name);
  const first = flagOf(name).padEnd(width) + help;
  if (!values.choices) return [first];
  const choices = control
    ? [values.takes]
    : Object.entries(values.choices).map(([choice, meaning]) => choice.padEnd(13) + meaning);
  return [`${first}:`, ...choices.map((line) => ' '.repeat(width + 2) + line)];
}
