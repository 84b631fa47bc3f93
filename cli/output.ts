// Where a result goes: to standard output, or to a file.
import type { Analysis } from '../core/analysis/types';
import { encode, PLAIN_UTF8, type Encoding } from '../core/text/encoding';
import { numberedName, printable } from '../core/text';
import type { SolveCall } from './arguments';
import { nameOfInput } from './load';
import { causeOf, codeOf, Exit, Stop, wrongCall, type System } from './system';

/** Stops before anything is solved if a file to write is the input or the other file, or would be taken for an archive. */
export function checkTargets({ input, svg, tikz, out }: SolveCall, system: System): void {
  const targets = Object.entries({ out, svg, tikz }).filter(
    (target): target is [string, string] => (target[1] ?? '-') !== '-',
  );
  for (const [i, [flag, path]] of targets.entries()) {
    const what = flag === 'out' ? 'result' : 'diagram';
    if (what === 'diagram' && /\.(?:pdf|png|jpe?g|eps)$/i.test(path))
      throw wrongCall(`${path} would not be what its name says. Write SVG or TikZ, and convert that.`);
    if (input.kind === 'file' && system.isSameFile(input.path, path))
      throw wrongCall(`the ${what} would overwrite ${nameOfInput(input)}.`);
    checkName(path);
    const [earlier] = targets.slice(0, i).find(([, other]) => system.isSameTarget(other, path)) ?? [];
    if (earlier) throw wrongCall(`--${earlier} and --${flag} cannot write the same file.`);
  }
}

/** Refuses a name that promises a kind of file which we do not write. */
export function checkName(path: string): void {
  if (/\.xlsx$/i.test(path)) throw wrongCall(`${path} would be no workbook. Results are CSV.`);
  if (/\.b?gz$/i.test(path)) throw wrongCall(`${path} would not be compressed. Pipe the output to gzip.`);
}

/** For text that is the program's own, and so is UTF-8 in a file too. */
export async function deliver(
  { out }: Pick<SolveCall, 'out'>,
  pieces: Iterable<string>,
  system: System,
): Promise<void> {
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

/** Writes the diagrams that are asked for. Says whether one has taken the place of the result. */
export async function drawDiagrams(
  call: SolveCall,
  analysis: Analysis,
  name: string,
  system: System,
): Promise<boolean> {
  for (const format of ['svg', 'tikz'] as const) {
    const path = call[format];
    if (path === undefined) continue;
    const { exportDiagram } = await import('./diagrams');
    const texts = exportDiagram(analysis, { format, title: call.title ?? name, allSteps: call.steps });
    if ('refused' in texts) throw wrongCall(texts.refused);
    const paths = texts.map((_, i) => numberedName(path, i, texts.length));
    for (const each of paths) checkTargets({ ...call, [format]: each }, system);
    if (path === '-') await deliver(call, texts, system);
    else for (const [i, text] of texts.entries()) await savePieces(paths[i], [text], PLAIN_UTF8, system);
  }
  return call.svg === '-' || call.tikz === '-';
}

export async function stepsInWords(analysis: Analysis) {
  const { transcriptOf } = await import('./diagrams');
  return transcriptOf(analysis);
}
