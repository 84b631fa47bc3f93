import { gather, orderBy, startsOf } from '../../solver/sort';
import { add, decimalText, parseDecimal } from '../../text';
import type { IntervalList, Generators, FamilyProblem, WitnessedSolution } from '../types';

/** The entries of each track, in order. */
export function entriesByTrack(track: Int32Array, tracks: number): Int32Array[] {
  const [order, starts] = [orderBy(track, tracks), startsOf(track, tracks)];
  return Array.from({ length: tracks }, (_, id) => order.subarray(starts[id], starts[id + 1]));
}

/** Those entries as a problem of their own. */
export function trackOf(problem: FamilyProblem, entries: Int32Array): FamilyProblem {
  const { from, to } = problem.entries;
  return { ...problem, entries: columnsAt({ from, to }, entries) };
}

/** One solution from those of the tracks. */
export function joined(
  solutions: readonly WitnessedSolution[],
  entriesOf: readonly Int32Array[],
  count: number,
): WitnessedSolution {
  const all = <T>(column: (solution: WitnessedSolution, track: number) => Iterable<T> | undefined) =>
    solutions.flatMap((solution, track) => [...(column(solution, track) ?? [])]);
  const isWeighted = solutions.some(({ witnessWeights }) => witnessWeights);
  const joinedGenerators = (of: (solution: WitnessedSolution) => Generators) => ({
    from: Float64Array.from(all((solution) => of(solution).from)),
    to: Float64Array.from(all((solution) => of(solution).to)),
    track: Int32Array.from(all((solution, track) => of(solution).from.map(() => track))),
    copies: isWeighted ? all((solution) => of(solution).copies) : undefined,
  });
  const redundancy = new Uint8Array(count);
  solutions.forEach((solution, track) =>
    entriesOf[track].forEach((entry, i) => (redundancy[entry] = solution.redundancy[i])),
  );
  return {
    size: decimalText(solutions.map(({ size }) => parseDecimal(size)).reduce(add)),
    generators: joinedGenerators(({ generators }) => generators),
    members: Int32Array.from(all(({ members }, track) => gather(entriesOf[track], members))),
    witnesses: Float64Array.from(all(({ witnesses }) => witnesses)),
    witnessWeights: isWeighted ? all(({ witnessWeights }) => witnessWeights) : undefined,
    redundancy,
    shortening: solutions[0].shortening && {
      published: joinedGenerators(({ generators, shortening }) => shortening?.published ?? generators),
      isProved: solutions.every(({ shortening }) => shortening?.isProved),
    },
  };
}

export function columnsAt({ from, to, track }: IntervalList, entries: Int32Array): IntervalList {
  const pick = (column: Float64Array) => {
    const picked = new Float64Array(entries.length);
    for (let i = 0; i < entries.length; i++) picked[i] = column[entries[i]];
    return picked;
  };
  return { from: pick(from), to: pick(to), track: track && gather(track, entries) };
}

export function concatenated(given: readonly (IntervalList | undefined)[]): IntervalList {
  const lists = given.filter((list) => list !== undefined);
  const [first] = lists;
  if (lists.length === 1) return first;
  const count = lists.reduce((sum, { from }) => sum + from.length, 0);
  const all = {
    from: new Float64Array(count),
    to: new Float64Array(count),
    track: first.track && new Int32Array(count),
  };
  let at = 0;
  for (const { from, to, track } of lists) {
    all.from.set(from, at);
    all.to.set(to, at);
    if (track) all.track?.set(track, at);
    at += from.length;
  }
  return all;
}
