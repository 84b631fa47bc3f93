import { Redundancy } from '../../solver/types';
import { answerText, notationOf } from '../check/answer';
import { badIntervalOf, type SubfamilyCheck } from '../check/subfamily';
import { entryText, type Verdict } from '../check/verdict';
import { columnsAt } from '../family/by-track';
import { badText } from '../family/vocabulary';
import type { IntervalList, Practice, WitnessedFamily } from '../types';
import type { Exercise } from './exercise';

interface Findings {
  readonly unmade: NonNullable<Practice['drawing']>['unmade'];
  readonly unneeded: readonly number[];
  readonly picked: SubfamilyCheck;
  readonly verdicts: readonly [generators: Verdict, subfamily: Verdict];
}

/** One next step. It never names a generator of the solver's answer. */
export function hintFor(
  { reading, solution }: WitnessedFamily,
  { generators }: Exercise,
  { unmade, unneeded, picked, verdicts }: Findings,
): string {
  const { problem } = reading;
  const { from, to } = problem.entries;
  const notation = notationOf(reading, generators);
  const badIn = (entries: IntervalList) => {
    const bad = badIntervalOf({ ...problem, tracks: generators.tracks, entries });
    return bad && badText(notationOf(reading, { ...generators, tracks: undefined }), bad, problem.circle);
  };
  const [shortest] = [...unmade.keys()]
    .filter((entry) => unmade[entry].length > 0)
    .sort((a, b) => to[a] - from[a] - (to[b] - from[b]));
  if (shortest !== undefined) {
    const point = notation.point(unmade[shortest][0].from);
    return `Short intervals leave the least choice. ${entryText(reading, shortest)} needs a generator that lies inside it and holds ${point}.`;
  }
  if (unneeded.length > 0)
    return `Every interval is still made without ${answerText(notation, generators, unneeded[0])}.`;
  if (!verdicts[0].optimal) {
    if (problem.weights)
      return 'Two generators that overlap can often give way to their overlap, with as many copies as that needs.';
    const kept = Int32Array.from(from.keys()).filter((entry) => solution.redundancy[entry] === Redundancy.None);
    const [own, theirs] = [badIn(generators), badIn(columnsAt(problem.entries, kept))];
    if (own === undefined && theirs === undefined)
      return 'Start again from the family’s own intervals, and leave out those that are unions of others.';
    const whose = own === undefined ? 'the family’s intervals' : 'your generators';
    return `Inside ${own ?? theirs}, ${whose} cover every point twice. Replace the longest of them, those inside no other, by their overlaps.`;
  }
  if (picked.kind === 'outsider') return 'A subfamily holds only intervals that the family has.';
  if (picked.kind === 'false-witness') return `${verdicts[1].message} Choose another point, or state none.`;
  if (picked.kind === 'bad') return `${verdicts[1].message} Take one of those out.`;
  if (!verdicts[1].optimal)
    return 'Your generators are the fewest. To prove it, pick intervals so that each has a point that the earlier ones lack. Begin with the shortest.';
  return 'Both families hold, and their sizes meet.';
}
