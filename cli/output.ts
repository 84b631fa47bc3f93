// Where a result goes: to standard output, or to a file.
import type { Analysis } from '../core/analysis/types';
import { encode, PLAIN_UTF8, type Encoding } from '../core/formats/encoding';
import { printable } from '../core/text';
import type { SolveCall } from './arguments';
import { nameOfInput } from './load';
import { causeOf, codeOf, Exit, Stop, wrongCall, type System } from './system';

/** Stops before anything is solved if a file to write is the input or the other file, or would be taken for an archive. */
export function checkTargets({ input, svg, out }: SolveCall, system: System): void {
  for (const [what, path] of Object.entries({ diagram: svg, result: out })) {
    if (path === undefined || path === '-') continue;
    if (input.kind === 'file' && system.isSameFile(input.path, path))
      throw wrongCall(`the ${what} would overwrite ${nameOfInput(input)}.`);
    if (/\.xlsx$/i.test(path)) throw wrongCall(`${path} would be no workbook. Results are CSV.`);
    if (/\.b?gz$/i.test(path)) throw wrongCall(`${path} would not be compressed. Pipe the output to gzip.`);
  }
  if (out !== undefined && svg !== undefined && svg !== '-' && system.isSameTarget(out, svg))
    throw wrongCall('--out and --svg cannot write the same file.');
}

/** For text that is the program's own, and so is UTF-8 in a file too. */
export async function deliver({ out }: SolveCall, pieces: Iterable<string>, system: System): Promise<void> {
  if (out === undefined) printPieces(pieces, system);
  else await savePieces(out, pieces, PLAIN_UTF8, system);
}

/** Rows are given exactly as they are written, but not to a terminal, which would obey what they hold. */
export function printPieces(pieces: Iterable<string>, system: System): void {
  for (const piece of pieces) system.out(system.outIsTerminal ? piece.replace(/[^\t\r\n]+/g, printable) : piece);
}

export async function savePieces(
  path: string,
  pieces: Iterable<string>,
  encoding: Encoding,
  system: System,
): Promise<void> {
  function* encoded(): Generator<Uint8Array> {
    let isFirst = true;
    for (const piece of pieces) {
      yield encode(piece, encoding, isFirst);
      isFirst = false;
    }
  }
  try {
    await system.writeFile(path, encoded());
  } catch (error) {
    // The reader of a pipe has seen all that it wants. Any other output is still due.
    if (codeOf(error) === 'EPIPE') return;
    throw new Stop(Exit.Failed, `${path}: cannot be written: ${causeOf(error)}.`);
  }
}

/** The diagram's code is started only when it is asked for, since that takes longer than solving a small file. */
export async function svgOf(analysis: Analysis, title: string): Promise<string> {
  const { exportSvg } = await import('../core/diagram/export-svg');
  return exportSvg(analysis, title);
}
