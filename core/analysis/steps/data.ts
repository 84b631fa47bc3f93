// The whole run of the algorithm, for the JSON.
import { Notation } from '../../axis/notation';
import { searchTree } from '../../solver/search-tree';
import { replayReductions } from '../../solver/solve-line';
import { grouped } from '../../text';
import { Ranked } from '../family/ranked';
import { isWitnessed, type Analysis, type WitnessedFamily } from '../types';
import { maximalIn, overlapAt, type NamedInterval, type RankedInterval } from './by-definition';

/** A reduction may replace most of the family, so what is held can grow with its square. */
const MOST_INTERVALS = 5000;

export interface StepData {
  /** In the published order. */
  readonly reductions: readonly object[];
  /** For each member of the subfamily, the index of its parent in the search tree. */
  readonly parents: readonly (number | null)[];
}

/** Or why they cannot be had. */
export function stepDataOf(analysis: Analysis): StepData | string {
  if (!isWitnessed(analysis) || analysis.goal !== 'published')
    return 'Steps as data belong to a family under the published goal.';
  const { problem } = analysis.reading;
  if (problem.circle || problem.weights)
    return 'Steps as data are for a line without weights. --print steps gives these in words.';
  if (problem.entries.count > MOST_INTERVALS)
    return `Steps as data are for up to ${grouped(MOST_INTERVALS)} intervals.`;
  const ranked = new Ranked(problem);
  const notation = new Notation(problem);
  const recordOf = ({ left, right }: RankedInterval) => {
    const [from, to] = [ranked.coordinate(left), ranked.coordinate(right)];
    return { from, to, ...notation.context(from, to, ranked.family.tracks?.[left]) };
  };
  const reductions: object[] = [];
  replayReductions(ranked.family, (bad) => {
    const { left, right } = bad.inside();
    const inside = Array.from(left, (start, i): NamedInterval => ({
      left: start,
      right: right[i],
      copies: 1n,
      names: ['', ''],
    }));
    const removed = maximalIn(inside, bad);
    const added = removed.flatMap((each) => overlapAt(removed, each, 1n));
    reductions.push({ ...recordOf(bad), removed: removed.map(recordOf), added: added.map(recordOf) });
  });
  return { reductions, parents: parentsOf(analysis) };
}

/** Each track has a tree of its own. */
function parentsOf({ reading, solution: { members, witnesses } }: WitnessedFamily): (number | null)[] {
  const trackOf = (member: number) => reading.problem.entries.track?.[members[member]];
  const parents: (number | null)[] = [];
  for (let first = 0, end = 0; first < members.length; first = end) {
    while (end < members.length && trackOf(end) === trackOf(first)) end++;
    for (const parent of searchTree(witnesses.subarray(first, end)).parent)
      parents.push(parent < 0 ? null : first + parent);
  }
  return parents;
}
