import { range } from 'd3-array';
import { generatorName } from '../family/vocabulary';
import type { RunSolution, SolvedFamily } from '../types';

/** A longer run is written by its first and last generator. */
const LONGEST_SPELLED = 3;

/** The generators `[start..end)` of an entry, from left to right. A run that goes round a ring has two such ranges. */
export function rangesOf(
  { reading, solution }: SolvedFamily<RunSolution>,
  entry: number,
): [start: number, end: number][] {
  const [first, last] = [solution.first[entry], solution.last[entry]];
  if (first <= last) return [[first, last + 1]];
  const [start, end] = solution.rings[reading.problem.entries.track?.[entry] ?? 0];
  return [
    [first, end],
    [start, last + 1],
  ];
}

export function partsOfRun(solved: SolvedFamily<RunSolution>, entry: number): number[] {
  return rangesOf(solved, entry).flatMap(([start, end]) => range(start, end));
}

/** As in `g1`, `g2`, or with `between` as in `g3-g17`. */
export function namesOfRun(solved: SolvedFamily<RunSolution>, entry: number, between = '-'): string[] {
  return rangesOf(solved, entry).flatMap(([start, end]) =>
    end - start > LONGEST_SPELLED
      ? generatorName(start) + between + generatorName(end - 1)
      : range(start, end).map(generatorName),
  );
}
