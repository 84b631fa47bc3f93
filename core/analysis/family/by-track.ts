import { gather, orderBy, startsOf } from '../../solver/sort';
import { add, decimalText, parseDecimal } from '../../text';
import type { IntervalList, Generators, FamilyProblem, WitnessedSolution } from '../types';

/** The entries of each track, in order. */
export function entriesByTrack({ entries, tracks }: FamilyProblem): Int32Array[] {
  const [track, count] = [entries.track ?? new Int32Array(entries.from.length), tracks?.length ?? 1];
  const [order, starts] = [orderBy(track, count), startsOf(track, count)];
  return Array.from({ length: count }, (_, id) => order.subarray(starts[id], starts[id + 1]));
}

/** Lines can be laid end to end and solved as one. Circles cannot, so each is solved alone. */
export function solveByTrack<S extends object>(
  problem: FamilyProblem,
  solve: (problem: FamilyProblem) => S | string,
  join: (solutions: readonly S[], entriesOf: readonly Int32Array[], count: number) => S,
): S | string {
  if (!problem.circle || !problem.entries.track) return solve(problem);
  const entriesOf = entriesByTrack(problem);
  const solutions: S[] = [];
  for (const own of entriesOf) {
    const solution = solve(trackOf(problem, own));
    if (typeof solution === 'string') return solution;
    solutions.push(solution);
  }
  return join(solutions, entriesOf, problem.entries.from.length);
}

/** The generators of all the tracks, from those of each. */
export function joinedGenerators(lists: readonly Generators[]): Generators {
  const onTracks = lists.map(({ from, to }, id) => ({ from, to, track: new Int32Array(from.length).fill(id) }));
  const hasCopies = lists.some(({ copies }) => copies);
  return { ...concatenated(onTracks), copies: hasCopies ? lists.flatMap(({ copies = [] }) => copies) : undefined };
}

/** Those entries as a problem of their own. */
export function trackOf(problem: FamilyProblem, entries: Int32Array): FamilyProblem {
  const { from, to } = problem.entries;
  const { amounts } = problem;
  const limbs = amounts?.limbs.map((limb) => Float64Array.from(entries, (entry) => limb[entry])) ?? [];
  return { ...problem, entries: columnsAt({ from, to }, entries), amounts: amounts && { ...amounts, limbs } };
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
  const redundancy = new Uint8Array(count);
  solutions.forEach((solution, track) =>
    entriesOf[track].forEach((entry, i) => (redundancy[entry] = solution.redundancy[i])),
  );
  return {
    kind: 'witnessed',
    size: decimalText(solutions.map(({ size }) => parseDecimal(size)).reduce(add)),
    generators: joinedGenerators(solutions.map(({ generators }) => generators)),
    members: Int32Array.from(all(({ members }, track) => gather(entriesOf[track], members))),
    witnesses: Float64Array.from(all(({ witnesses }) => witnesses)),
    witnessWeights: isWeighted ? all(({ witnessWeights }) => witnessWeights) : undefined,
    redundancy,
    shortening: solutions[0].shortening && {
      published: joinedGenerators(solutions.map(({ generators, shortening }) => shortening?.published ?? generators)),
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
