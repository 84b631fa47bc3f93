import type { Optimiser } from '../core/solver/optimiser';
import { printable, messageOf } from '../core/text';

/** All that the command line needs from the outside. File operations throw errors that have a `code`. */
export interface System {
  readonly version: string;
  /** Standard input when there is no path. Undefined if there are more than `limit` bytes. */
  read(path: string | undefined, limit: number): Uint8Array | undefined;
  /** Undefined if that would give more than `limit` bytes. */
  gunzip(bytes: Uint8Array, limit: number): Uint8Array | undefined;
  /** Writes all of the pieces, or else leaves the file as it was. A stream gets them as they come. */
  writeFile(path: string, pieces: Iterable<Uint8Array>): Promise<void>;
  /** The first is standard input when it has no path. */
  isSameFile(a: string | undefined, b: string): boolean;
  /** Whether writing to one would undo writing to the other. Neither need exist. */
  isSameTarget(a: string, b: string): boolean;
  out(text: string): void;
  error(text: string): void;
  readonly outIsTerminal: boolean;
  readonly errorIsTerminal: boolean;
  readonly loadOptimiser: () => Promise<Optimiser>;
  serve(): void;
}

export const Exit = { Done: 0, Failed: 1, WrongCall: 2, Unreadable: 3, DoesNotHold: 4, NotOptimal: 5 } as const;

/** Ends the run with a status. An empty message means that all has been said. */
export class Stop extends Error {
  constructor(
    readonly status: number,
    message = '',
  ) {
    super(message);
  }
}

export const wrongCall = (why: string) => new Stop(Exit.WrongCall, `irredundant: ${why}`);
export const unreadable = (name: string, why: string) => new Stop(Exit.Unreadable, `${name}: ${why}`);

/** One line on standard error. Whatever it quotes cannot steer the terminal. */
export function tell(system: System, line: string): void {
  system.error(`${printable(line)}\n`);
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links go round in a circle',
  Z_BUF_ERROR: 'this archive is cut short',
  Z_DATA_ERROR: 'this archive is damaged',
  ENOSPC: 'the disk is full',
};

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ''] ?? messageOf(error);
}
