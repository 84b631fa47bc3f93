import { adviceOn, NO_MOVES } from '../../core/analysis/moves/advice';
import { HIDDEN } from '../../core/analysis/summary';
import type { LoadedOptimiser, Progress, SolveRequest } from '../../core/analysis/types';
import { nameOf, spanOf, spanOfEnd } from '../../core/formats/entries';
import { caveatOn, reasonOf } from '../../core/formats/findings';
import { analyse } from '../../core/request/analyse';
import type { Refusal, Rewrite } from '../../core/rewrite/types';
import { grouped, type Span } from '../../core/text';

/** A move that saves a generator, as the editor offers it. */
export interface OfferedMove {
  /** The move in words, such as "Handover: end at 21:00 · 7 instead of 8". */
  readonly label: string;
  readonly detail: string;
  /** Where the interval and the end that moves are written, and the new text of that end. */
  readonly interval: Span;
  readonly end: Span;
  readonly newEnd: string;
  readonly rewrite: Extract<Rewrite, { kind: 'moveEnd' }>;
}

export type OfferedMoves = { readonly moves: readonly OfferedMove[]; readonly note: string } | Refusal;

const MAX_OFFERED = 1000;

export function offeredMoves(
  source: SolveRequest & { within?: string },
  progress: Progress,
  optimiser?: LoadedOptimiser,
): OfferedMoves {
  const analysis = analyse(source, { progress, optimiser });
  if (analysis.kind === 'practice') return { refused: HIDDEN };
  if (analysis.kind === 'none') return { refused: reasonOf(analysis.reading) };
  if (analysis.kind === 'shape') return { refused: NO_MOVES };
  const advice = adviceOn(analysis, source.within, progress);
  if (typeof advice === 'string') return { refused: advice };
  const { reading, solution } = analysis;
  const { entries } = reading.problem;
  const moves = advice.moves.slice(0, MAX_OFFERED).map((move): OfferedMove => {
    const { entry, end, value, size } = move;
    const { what, before: oldEnd, after: newEnd } = advice.spell(move);
    const line = `Line ${entries.line[entry] + 1}`;
    const name = nameOf(reading, entry);
    return {
      label: `${name ?? line}: ${what === 'both' ? 'both ends' : what} at ${newEnd} · ${grouped(size)} instead of ${grouped(solution.size)}`,
      detail: `now ${oldEnd}${name === undefined ? '' : `, ${line.toLowerCase()}`}`,
      interval: spanOf(entries, entry),
      end: what === 'both' ? spanOf(entries, entry) : spanOfEnd(entries, 2 * entry + Number(end === 'to')),
      newEnd,
      rewrite: { kind: 'moveEnd', entry, end, value },
    };
  });
  const more = advice.moves.length > MAX_OFFERED && `These are the smallest of ${grouped(advice.moves.length)}.`;
  return { moves, note: [advice.note, more, caveatOn(reading)].filter(Boolean).join(' ') };
}
