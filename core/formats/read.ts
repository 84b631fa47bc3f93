import type { Span } from '../text/span';
import { quoted } from '../text/words';
import { dialectNamed, DIALECTS, FORMATS } from './dialects';
import { refusal, withFindings } from './findings';
import { intervals } from './intervals/dialects';
import { optionLines, parseOption, type ReadOptions } from './options';
import type { Reading, Source } from './types';

/** Options that the caller gives go before the file's own directives. */
export function read(given: Source): Reading {
  const { options, errors } = ownOptions(given.text);
  const source = { ...given, options: { ...options, ...given.options } };
  const { format } = source.options;
  if (format && !FORMATS.includes(format))
    return refusal(format, source.text, 'error', `There is no format ${quoted(format)}.`);
  const dialect = format ? dialectNamed(format) : (DIALECTS.find((each) => each.recognises(source)) ?? intervals);
  const kind = foreignKind(source.text);
  if (kind)
    return refusal(
      dialect.format,
      source.text,
      'note',
      `This seems to be ${kind}, so there are no intervals to read in it.`,
    );
  return withFindings(dialect.read(source), 'error', errors);
}

function ownOptions(text: string): { options: ReadOptions; errors: (Span & { message: string })[] } {
  let options: ReadOptions = {};
  const errors = [];
  for (const { start, end, name, value } of optionLines(text)) {
    const parsed = parseOption(name, value, FORMATS);
    if (typeof parsed === 'string') errors.push({ start, end, message: `@${name} takes ${parsed}.` });
    else if (name in options)
      errors.push({ start, end, message: `There is an earlier @${name} line. Remove one of them.` });
    else options = { ...options, ...parsed };
  }
  return { options, errors };
}

/** For a `Source`. A name without one has the empty extension, and that of an archive is the one inside it. */
export function extensionOf(fileName: string): string {
  return /\.([^./\\]*)$/.exec(fileName.replace(/\.b?gz$/i, ''))?.[1].toLowerCase() ?? '';
}

function foreignKind(text: string): string | undefined {
  const head = text.slice(0, 1024);
  if (/^\s*LOCUS {2,}\S+ +\d+ (bp|aa)\b/.test(head) || /^LOCUS\s.*\r?\nDEFINITION\s/m.test(head)) {
    return 'a GenBank record';
  }
  if (head.startsWith('##fileformat=VCF')) return 'a VCF file of variants';
  if (head.startsWith('PK\u0003\u0004')) return 'a zip archive or a workbook (save a sheet as CSV)';
  const controls = head.match(/[^\P{Cc}\s]|\ufffd/gu)?.length ?? 0;
  const nulls = head.split('\0').length - 1;
  if (nulls > 2 || controls > 8 + head.length / 10) return 'a binary file, such as a program or a game ROM';
  return undefined;
}

/** Picard's interval lists, for one, are also called `.intervals`. */
export function isOwnFormat(extension = '', format = 'intervals'): boolean {
  return ['intervals', 'gb', 'polyomino'].includes(extension) && !['bed', 'interval-list', 'json'].includes(format);
}
