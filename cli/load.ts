import type { SolveRequest } from '../core/analysis/types';
import { CUT_BGZIP, isCutBgzip } from '../core/formats/bgzip';
import { decode, type Encoding, PLAIN_UTF8 } from '../core/formats/encoding';
import { randomFamily } from '../core/formats/graphbase/random';
import { MAX_FILE_BYTES } from '../core/formats/limits';
import { plainPbm } from '../core/formats/picture/raw-pbm';
import { extensionOf } from '../core/formats/read';
import { hasFailed, reportsOf } from '../core/formats/report';
import { type Reading, type Source } from '../core/formats/types';
import { mayBeWorkbook, sheetsOf } from '../core/load-workbook';
import { flagsOf } from '../core/options';
import type { ReadyRequest } from '../core/request/analyse';
import { plural, quoted } from '../core/text';
import type { FileInput, Input, SolveCall } from './arguments';
import { causeOf, Exit, Stop, tell, unreadable, type System } from './system';

const MAX_REPORTED = 20;
const MAX_ADVISED = 4;
/** Without the mark, Excel would open a CSV file in its own code page. */
const UTF8_FOR_EXCEL: Encoding = { name: 'utf-8', hasMark: true };

export function nameOfInput(input: Input): string {
  return (input.kind === 'file' ? input.path : undefined) ?? 'standard input';
}

/** What to hand to `analyse`, and the encoding in which to write its lists. */
export async function load(
  { input, options }: SolveCall,
  system: System,
): Promise<{ request: SolveRequest | ReadyRequest; encoding: Encoding }> {
  if (input.kind === 'file') {
    const { encoding, ...source } = await sourceOf(input, system);
    return { request: { ...source, options }, encoding };
  }
  const { m, n, seed } = input.request;
  const sign = (m < 0 || n < 0) === (options.mirror === true) ? 1 : -1;
  const reading = randomFamily({ m: sign * Math.abs(m), n: sign * Math.abs(n), seed });
  return { request: { reading, options }, encoding: PLAIN_UTF8 };
}

export function extensionOfInput(input: Input): string | undefined {
  return input.kind === 'random' ? undefined : input.isGraph ? 'gb' : input.path && extensionOf(input.path);
}

export async function sourceOf(input: FileInput, system: System): Promise<Source & { encoding: Encoding }> {
  const name = nameOfInput(input);
  try {
    const bytes = bytesOf(input.path, name, system);
    if (mayBeWorkbook(bytes))
      return { text: await sheetText(bytes, input, system), extension: 'csv', encoding: UTF8_FOR_EXCEL };
    if (input.sheet !== undefined) throw new Error('this is no workbook, so it has no sheets');
    const bitmap = plainPbm(bytes);
    return {
      ...(bitmap === undefined ? decode(bytes) : { text: bitmap, encoding: PLAIN_UTF8 }),
      extension: extensionOfInput(input),
    };
  } catch (error) {
    throw unreadable(name, `${causeOf(error)}.`);
  }
}

async function sheetText(bytes: Uint8Array, input: FileInput, system: System): Promise<string> {
  const sheets = await sheetsOf(bytes);
  const names = sheets.map(({ name }) => quoted(name)).join(', ');
  const sheet =
    input.sheet === undefined
      ? sheets.at(0)
      : sheets.find(({ name }) => name.toLowerCase() === input.sheet?.toLowerCase());
  if (!sheet)
    throw new Error(
      sheets.length === 0 ? 'no sheet holds any data' : `no sheet of that name holds data. These do: ${names}`,
    );
  const note = `${nameOfInput(input)}: note: The sheet ${quoted(sheet.name)} is read. Choose among ${names} with --sheet.`;
  if (sheets.length > 1 && input.sheet === undefined) tell(system, note);
  return sheet.text;
}

export function reportReading(reading: Reading, name: string, system: System): void {
  reportFindings(reading, name, system);
  if (reading.findings.some(({ isDoubt }) => isDoubt)) tell(system, `${name}: note: Read as: ${reading.readAs}.`);
}

function bytesOf(path: string | undefined, name: string, system: System): Uint8Array {
  const tooLarge = (what: string) =>
    new Error(`${what} larger than ${MAX_FILE_BYTES / 2 ** 20} MiB, which is the limit`);
  const stored = system.read(path, MAX_FILE_BYTES);
  if (!stored) throw tooLarge('this is');
  const isGzip = stored[0] === 0x1f && stored[1] === 0x8b;
  const bytes = isGzip ? system.gunzip(stored, MAX_FILE_BYTES) : stored;
  if (!bytes) throw tooLarge('unpacked, this is');
  if (isCutBgzip(stored)) tell(system, `${name}: warning: ${CUT_BGZIP}`);
  return bytes;
}

/** Prints the errors and stops; or, if there are none, prints the rest. The kinds that `reported` has are not printed again. */
export function reportFindings(reading: Reading, name: string, system: System, reported?: Reading): void {
  const { counts } = reading;
  const findings = reading.findings.filter(({ code }) => !reported?.findings.some((each) => each.code === code));
  const failed = counts.error > 0;
  const shown = findings.filter(({ severity }) => !failed || severity === 'error').slice(0, MAX_REPORTED);
  for (const { severity, line, column, message, options } of reportsOf(reading, shown)) {
    const label = severity === 'error' ? '' : `${severity}: `;
    const advice = options.length > 0 ? ` Choose with ${options.slice(0, MAX_ADVISED).map(flagsOf).join(' or ')}` : '';
    tell(system, `${name}:${line}:${column}: ${label}${message}${advice}`);
  }
  const more = (failed ? counts.error : counts.warning + counts.note + counts.hint) - shown.length;
  if (more > 0 && !reported) tell(system, `${name}: and ${plural(more, failed ? 'more error' : 'more warning')}.`);
  if (hasFailed(reading)) throw new Stop(Exit.Unreadable);
}
