// The directives that give options, such as `@ends closed`.
import { namesIn, optionsFrom, type NameIn, type ReadOptions } from '../options';
import { Fault, type Span } from '../text';

/** A pattern for the start of such a directive. Its one group is the name, and it needs the flag `i`. */
export const OPTION_DIRECTIVE = String.raw`@(${namesIn('directive').join('|')})(?![^ \t\r\n])`;
const OPTION_LINE = new RegExp(String.raw`^[ \t\ufeff]*${OPTION_DIRECTIVE}[ \t]*(.*)`, 'gim');

export function isOptionLine(line: string): boolean {
  return line.search(OPTION_LINE) === 0;
}

/** Finds those lines wherever they stand. */
export function optionLines(text: string): (Span & { name: NameIn<'directive'>; value: string })[] {
  if (!text.includes('@')) return [];
  return Array.from(text.matchAll(OPTION_LINE), ({ 0: line, 1: name, 2: value, index }) => ({
    start: index + line.indexOf('@'),
    end: index + line.length,
    name: name.toLowerCase() as NameIn<'directive'>,
    value: value.replace(/\s(?:#\s|\/\/).*/, '').trim(),
  }));
}

/** The options that a text gives for itself. */
export function ownOptions(text: string): { options: ReadOptions; errors: Fault[] } {
  const options: ReadOptions = {};
  const errors: Fault[] = [];
  for (const line of optionLines(text)) {
    const parsed = optionsFrom([[line.name, line.value]]);
    if (typeof parsed === 'string') errors.push(new Fault(line, `@${parsed}`));
    else if (line.name in options)
      errors.push(new Fault(line, `There is an earlier @${line.name} line. Remove one of them.`));
    else Object.assign(options, parsed);
  }
  return { options, errors };
}
