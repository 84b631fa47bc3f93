import { DIALECTS } from './dialects';
import { refusal } from './findings';
import { intervals } from './intervals/dialect';
import type { Reading, Source } from './types';

export function read(source: Source): Reading {
  const dialect = DIALECTS.find((each) => each.recognises(source)) ?? intervals;
  const kind = foreignKind(source.text);
  if (!kind) return dialect.read(source);
  return refusal(
    dialect.format,
    source.text,
    'note',
    `This seems to be ${kind}, so there are no intervals to read in it.`,
  );
}

/** For a `Source`. A name without one has the empty extension. */
export function extensionOf(fileName: string): string {
  return /\.([^./\\]*)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

function foreignKind(text: string): string | undefined {
  const head = text.slice(0, 1024);
  if (/^\s*LOCUS {2,}\S+ +\d+ (bp|aa)\b/.test(head) || /^LOCUS\s.*\r?\nDEFINITION\s/m.test(head)) {
    return 'a GenBank record';
  }
  if (head.startsWith('PK\u0003\u0004')) return 'a zip archive or a workbook (save a sheet as CSV)';
  const controls = head.match(/[^\P{Cc}\s]|\ufffd/gu)?.length ?? 0;
  const nulls = head.split('\0').length - 1;
  if (nulls > 2 || controls > 8 + head.length / 10) return 'a binary file, such as a program or a game ROM';
  return undefined;
}
