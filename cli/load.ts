import type { SolveRequest } from '../core/analysis/types';
import { madeText } from '../core/binary-files';
import { CUT_BGZIP, isCutBgzip } from '../core/formats/bgzip';
import type { Code } from '../core/formats/codes';
import { decode, type Encoding, PLAIN_UTF8 } from '../core/text/encoding';
import { randomFamily } from '../core/formats/graphbase/random';
import { MAX_FILE_BYTES } from '../core/formats/limits';
import { extensionOf } from '../core/formats/read';
import { hasFailed, reportsOf } from '../core/formats/report';
import { type Reading, type Source } from '../core/formats/types';
import { flagsOf, type ReadOptions } from '../core/options';
import type { ReadyRequest } from '../core/request/analyse';
import { plural } from '../core/text';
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
    const { encoding, ...source } = await sourceOf(input, system, options);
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

export async function sourceOf(
  input: FileInput,
  system: System,
  options?: ReadOptions,
): Promise<Source & { encoding: Encoding }> {
  const name = nameOfInput(input);
  try {
    const bytes = bytesOf(input.path, name, system);
    const made = await madeText(bytes, input.sheet, options);
    if (!made) return { ...decode(bytes), extension: extensionOfInput(input) };
    const { notes, ...source } = made;
    for (const note of notes) tell(system, `${name}: note: ${note}`);
    return { ...source, encoding: source.extension === 'csv' ? UTF8_FOR_EXCEL : PLAIN_UTF8 };
  } catch (error) {
    throw unreadable(name, `${causeOf(error)}.`);
  }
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

/** The kinds of finding that show only once the goal is known, or the text has been solved. */
const LATER: readonly Code[] = ['no-optimiser', 'amounts', 'unclear-amount', 'aligned'];

/** Reports what solving has added to a reading that has been reported already. */
export function reportLaterFindings(reading: Reading, name: string, system: System): void {
  const findings = reading.findings.filter(({ code, severity }) => severity === 'error' || LATER.includes(code));
  const counts = { error: reading.counts.error, warning: 0, note: 0, hint: 0 };
  reportFindings({ ...reading, findings, counts }, name, system);
}

/** Prints the errors and stops; or, if there are none, prints the rest. */
function reportFindings(reading: Reading, name: string, system: System): void {
  const { counts } = reading;
  const findings = reading.findings.filter(({ isRepeat }) => !isRepeat);
  const failed = counts.error > 0;
  const shown = findings.filter(({ severity }) => !failed || severity === 'error').slice(0, MAX_REPORTED);
  for (const { severity, line, column, message, options } of reportsOf(reading, shown)) {
    const label = severity === 'error' ? '' : `${severity}: `;
    const flags = options.slice(0, MAX_ADVISED).map(flagsOf).filter(Boolean);
    const advice = flags.length > 0 ? ` Choose with ${flags.join(' or ')}` : '';
    tell(system, `${name}:${line}:${column}: ${label}${message}${advice}`);
  }
  const more = (failed ? counts.error : counts.warning + counts.note + counts.hint) - shown.length;
  if (more > 0) tell(system, `${name}: and ${plural(more, failed ? 'more error' : 'more warning')}.`);
  if (hasFailed(reading)) throw new Stop(Exit.Unreadable);
}
