import { gather, orderBy, startsOf } from '../../solver/sort';
import { add, decimalText, parseDecimal } from '../../text';
import type { IntervalList, Generators, FamilyProblem, WitnessedSolution } from '../types';

/** The entries of each track, in order. */
export function entriesByTrack({ entries, tracks }: FamilyProblem): Int32Array[] {
  const [track, count] = [entries.track ?? new Int32Array(entries.from.length), tracks?.length ?? 1];
  const [order, starts] = [orderBy(track, count), startsOf(track, count)];
  return Array.from({ length: count }, (_, id) => order.subarray(starts[id], starts[id + 1]));
}

/** With so many entries in all, and on the average track, it pays that one track's arrays fit the processor's cache. */
const [LARGE_FAMILY, LARGE_TRACK] = [100_000, 2000];

/** Lines can be laid end to end and solved as one, with the same result. Circles cannot, so each is solved alone. */
export function solveByTrack<S extends object>(
  problem: FamilyProblem,
  solve: (problem: FamilyProblem) => S | string,
  join: (solutions: readonly S[], entriesOf: readonly Int32Array[], count: number) => S,
  { mayPartLines = true } = {},
): S | string {
  const { entries, tracks = [] } = problem;
  const isLarge = tracks.length > 1 && entries.from.length >= Math.max(LARGE_FAMILY, LARGE_TRACK * tracks.length);
  if (!entries.track || !(problem.circle || (isLarge && mayPartLines && !problem.weights))) return solve(problem);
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
  const { from, to } = concatenated(lists);
  const track = new Int32Array(from.length);
  lists.reduce((before, own, id) => (track.fill(id, before, before + own.from.length), before + own.from.length), 0);
  const hasCopies = lists.some(({ copies }) => copies);
  return { from, to, track, copies: hasCopies ? lists.flatMap(({ copies = [] }) => copies) : undefined };
}

/** Those entries as a problem of their own. */
export function trackOf(problem: FamilyProblem, entries: Int32Array): FamilyProblem {
  const { from, to } = problem.entries;
  const { amounts } = problem;
  const limbs = amounts?.limbs.map((limb) => picked(limb, entries)) ?? [];
  return { ...problem, entries: columnsAt({ from, to }, entries), amounts: amounts && { ...amounts, limbs } };
}

/** One solution from those of the tracks. */
export function joined(
  solutions: readonly WitnessedSolution[],
  entriesOf: readonly Int32Array[],
  count: number,
): WitnessedSolution {
  const redundancy = new Uint8Array(count);
  const size = solutions.reduce((sum, { members }) => sum + members.length, 0);
  const [members, witnesses] = [new Int32Array(size), new Float64Array(size)];
  let before = 0;
  for (const [track, own] of solutions.entries()) {
    const entries = entriesOf[track];
    for (let i = 0; i < entries.length; i++) redundancy[entries[i]] = own.redundancy[i];
    members.set(gather(entries, own.members), before);
    witnesses.set(own.witnesses, before);
    before += own.members.length;
  }
  const isWeighted = solutions.some(({ witnessWeights }) => witnessWeights);
  return {
    kind: 'witnessed',
    size: decimalText(solutions.map(({ size }) => parseDecimal(size)).reduce(add)),
    generators: joinedGenerators(solutions.map(({ generators }) => generators)),
    members,
    witnesses,
    witnessWeights: isWeighted ? solutions.flatMap(({ witnessWeights = [] }) => witnessWeights) : undefined,
    redundancy,
    shortening: solutions[0].shortening && {
      published: joinedGenerators(solutions.map(({ generators, shortening }) => shortening?.published ?? generators)),
      isProved: solutions.every(({ shortening }) => shortening?.isProved),
    },
  };
}

function picked(column: Float64Array, entries: Int32Array): Float64Array {
  const values = new Float64Array(entries.length);
  for (let i = 0; i < entries.length; i++) values[i] = column[entries[i]];
  return values;
}

export function columnsAt({ from, to, track }: IntervalList, entries: Int32Array): IntervalList {
  return { from: picked(from, entries), to: picked(to, entries), track: track && gather(track, entries) };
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
