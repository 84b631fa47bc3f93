import { optionsIn } from '../options';
import { TOP } from '../text';
import { dialectNamed, formatOf } from './dialects';
import { refusal, withFindings } from './findings';
import { ownOptions } from './option-lines';
import { familyPart } from './sections';
import { doubtsOnCells } from './sheet-remarks';
import type { Format, Reading, Source } from './types';
import { whyUnavailable } from '../text/unavailable';

/** Reads a text in whichever format it has. Of an exercise, only the family is read. */
export function read(source: Source): Reading {
  const { text } = source;
  return { ...readWhole({ ...source, text: familyPart(text) }), text };
}

/** Options that the caller gives go before the file's own directives. */
function readWhole(given: Source): Reading {
  const { options, errors } = ownOptions(given.text);
  const source = { ...given, options: { ...options, ...optionsIn('directive', given.options) } };
  const { format } = source.options;
  const unavailable = whyUnavailable(source.text);
  if (unavailable) return refusal(format ?? 'intervals', source.text, { code: 'unavailable', message: unavailable });
  const foreign = whyForeign(source);
  if (foreign) return refusal(format ?? 'intervals', source.text, { code: 'other-kind', message: foreign });
  const reading = withFindings(dialectNamed(format ?? formatOf(source)).read(source), [
    ...errors,
    ...doubtsOnCells(source),
  ]);
  if (!source.options.invert || reading.format === 'picture') return reading;
  const message = 'Only a picture can be inverted, and this is not read as one.';
  return withFindings(reading, [{ ...TOP, code: 'unused-option', message }]);
}

/** The extension for a `Source`. A name without one has the empty extension, and that of an archive is the one inside it. */
export function extensionOf(fileName: string): string {
  return /\.([^./\\]*)$/.exec(fileName.replace(/\.b?gz$/i, ''))?.[1].toLowerCase() ?? '';
}

/** Kinds of file that are known and not read, each with its look and with what to do instead. */
const FOREIGN: readonly (readonly [kind: string, look: RegExp, advice?: string])[] = [
  ['a GenBank record', /^\s*LOCUS {2,}\S+ +\d+ (?:bp|aa)\b|(?:^|\n)LOCUS\s.*\r?\nDEFINITION\s/],
  ['a VCF file of variants', /^##fileformat=VCF/, 'Convert it to BED.'],
  [
    'a zip archive or a workbook',
    /^PK\p{Cc}{2}/u,
    'Give an .xlsx file to the command line, or choose “Solve this file as intervals” in the Explorer’s menu.',
  ],
  [
    'a PNG picture',
    /^.PNG\r?\n/,
    'Give the file to the command line, or choose “Solve this file as intervals” in the Explorer’s menu.',
  ],
  [
    'a picture of a kind that is not read',
    /^(?:GIF8[79]a|P[2356]\s+(?:#|\d+\s+\d+\s)|[^]{6}(?:JFIF|Exif)\0)/,
    'Convert it to PNG.',
  ],
  ['an iCalendar file', /^\s*BEGIN:VCALENDAR/i, 'Export the calendar as CSV, with a date and a time for each end.'],
  [
    'a subtitle file',
    /^\s*(?:WEBVTT|\[Script Info\]|\d+[ \t]*[\r\n]\s*\d+:\d\d:\d\d[,.]\d+ *-->)/,
    'Put its times in a table with the titles Start and End, written as 00:00:02.500.',
  ],
];

function whyForeign({ text }: Source): string | undefined {
  const head = text.slice(0, 1024).replace(/^\ufeff/, '');
  const controls = head.match(/[^\P{Cc}\s]|\ufffd/gu)?.length ?? 0;
  const isBinary = head.split('\0').length > 3 || controls > 8 + head.length / 10;
  const [kind, , advice] =
    FOREIGN.find(([, look]) => look.test(head)) ?? (isBinary ? ['a binary file, such as a program or a game ROM'] : []);
  return kind && `This seems to be ${kind}, so there are no intervals to read in it.${advice ? ` ${advice}` : ''}`;
}

/** Picard's interval lists, for one, are also called `.intervals`. */
export function isOwnFormat(extension = '', format: Format = 'intervals'): boolean {
  return dialectNamed(format).isOwn === true && ['intervals', 'gb', 'polyomino'].includes(extension);
}
