import { decode } from '../core/formats/decode';
import { randomFamily } from '../core/formats/graphbase/random';
import { MAX_FILE_BYTES } from '../core/formats/limits';
import { extensionOf, read } from '../core/formats/read';
import { sizeOf, type Reading } from '../core/formats/types';
import { reflectedTitle } from '../core/rewrite/mirror-graph';
import { rewrite } from '../core/rewrite/rewrite';
import { locator } from '../core/text/lines';
import { applyEdits } from '../core/text/splice';
import { plural, printable } from '../core/text/words';
import type { Input } from './arguments';
import { causeOf, Exit, Stop, type System } from './system';

const MAX_REPORTED = 20;

export function nameOfInput(input: Input): string {
  return (input.kind === 'file' ? input.path : undefined) ?? 'standard input';
}

/** The family to solve, with its title. Its findings have been reported, and none is an error. */
export function load(input: Input, mirror: boolean, system: System): Reading {
  if (input.kind === 'random') {
    const { m, n, seed } = input.request;
    const sign = (m < 0 || n < 0) === mirror ? 1 : -1;
    return randomFamily({ m: sign * Math.abs(m), n: sign * Math.abs(n), seed });
  }
  const name = nameOfInput(input);
  const text = readText(input.path, name, system);
  const source = { text, extension: input.isGraph ? 'gb' : input.path && extensionOf(input.path) };
  const reading = read(source);
  reportFindings(reading, name, system);
  if (sizeOf(reading.problem) === 0) system.error(`${printable(name)}: note: There is nothing to solve in it.\n`);
  if (!mirror) return { title: name, ...reading };

  const outcome = rewrite(source, { kind: 'mirror' });
  if ('refused' in outcome) throw new Stop(Exit.Unreadable, `${name}: cannot be mirrored. ${outcome.refused}`);
  return { title: reflectedTitle(name), ...read({ ...source, text: applyEdits(text, outcome.edits) }) };
}

function readText(path: string | undefined, name: string, system: System): string {
  let bytes: Uint8Array | undefined;
  try {
    bytes = system.read(path, MAX_FILE_BYTES);
  } catch (error) {
    throw new Stop(Exit.Unreadable, `${name}: ${causeOf(error)}.`);
  }
  if (!bytes)
    throw new Stop(
      Exit.Unreadable,
      `${name}: this is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB, which is the limit.`,
    );
  return decode(bytes);
}

/** Prints the errors and stops; or, if there are none, prints the rest. */
export function reportFindings({ text, findings, counts, problem }: Reading, name: string, system: System): void {
  const refused = problem.kind === 'none';
  const failed = counts.error > 0;
  const shown = findings.filter(({ severity }) => !failed || severity === 'error').slice(0, MAX_REPORTED);
  const locate = locator(text);
  for (const { start, severity, message } of shown) {
    const { line, column } = locate(start);
    const label = { error: '', warning: 'warning: ', note: refused ? '' : 'note: ', hint: 'note: ' }[severity];
    system.error(`${printable(`${name}:${line}:${column}: ${label}${message}`)}\n`);
  }
  const more = (failed ? counts.error : counts.warning + counts.note + counts.hint) - shown.length;
  if (more > 0) system.error(`${printable(name)}: and ${plural(more, failed ? 'more error' : 'more warning')}.\n`);
  if (failed || refused) throw new Stop(Exit.Unreadable);
}
