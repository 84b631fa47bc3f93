import { range } from 'd3-array';
import { answerText, notationOf, type Answer } from '../check/answer';
import { badIntervalOf, canTake, MOST_TRIED, type SubfamilyCheck } from '../check/subfamily';
import { entryText, type Verdict } from '../check/verdict';
import { columnsAt } from '../family/by-track';
import { badText } from '../family/vocabulary';
import type { IntervalList, Practice, WitnessedFamily } from '../types';
import type { Exercise } from './exercise';
import type { Family } from '../../formats/types';
import { GeneratorCheck } from '../check/generators';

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
  const named = (index: number) => answerText(notation, generators, index);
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
    const bad = badIn(generators);
    if (bad !== undefined)
      return `Inside ${bad}, your generators cover every point twice. Replace the longest of them, those inside no other, by their overlaps.`;
    const pair = replaceablePair(problem, generators);
    if (pair)
      return `One interval can take the place of both ${pair.map(named).join(' and ')}. Look at what the intervals that need them have in common.`;
    return 'No small change to these generators saves one. Start again from the family’s own intervals.';
  }
  if (picked.kind === 'outsider') return 'A subfamily holds only intervals that the family has.';
  if (picked.kind === 'false-witness') return `${verdicts[1].message} Choose another point, or state none.`;
  if (picked.kind === 'bad') return `${verdicts[1].message} Take one of those out.`;
  const chosen = picked.solution.members;
  if (!verdicts[1].optimal && chosen.length > 0 && !problem.weights && from.length <= MOST_TRIED) {
    const next = solution.members.find((entry) => canTake(problem, chosen, entry));
    if (next !== undefined) return `Your subfamily can also take ${entryText(reading, next)}.`;
    const astray = chosen.find((entry) => !solution.members.includes(entry)) ?? chosen[0];
    return `Take ${entryText(reading, astray)} out of your subfamily, to make room for others.`;
  }
  if (!verdicts[1].optimal)
    return 'Your generators are the fewest. To prove it, pick intervals so that each has a point that the earlier ones lack. Begin with the shortest.';
  return 'Both families hold, and their sizes meet.';
}

/** Each pair is tried, at every keystroke. */
const MOST_PAIRED = 16;

/** Two generators on a line that one can replace: all that is unmade without them lies in every interval that lacks some. */
function replaceablePair(problem: Family, generators: Answer): number[] | undefined {
  const all = Int32Array.from(generators.from.keys());
  const { from, to, track } = problem.entries;
  if (problem.circle || all.length > MOST_PAIRED || from.length > MOST_TRIED) return undefined;
  return pairsOf(all.length).find((pair) => {
    const check = new GeneratorCheck(
      problem,
      columnsAt(
        generators,
        all.filter((index) => !pair.includes(index)),
      ),
    );
    const needy = [...from.keys()].filter((entry) => check.unmadeIn(entry).length > 0);
    const lacking = needy.flatMap((entry) => check.unmadeIn(entry));
    const holdsAll = (entry: number) => lacking.every((each) => from[entry] <= each.from && each.to <= to[entry]);
    return needy.every((entry) => holdsAll(entry) && track?.[entry] === track?.[needy[0]]);
  });
}

function pairsOf(count: number): number[][] {
  return range(count).flatMap((second) => range(second).map((first) => [first, second]));
}
