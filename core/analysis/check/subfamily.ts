import { max, min } from 'd3-array';
import type { Family, WeightRules } from '../../formats/types';
import { sevenTurns } from '../../solver/solve-circle';
import { replayReductions } from '../../solver/solve-line';
import { gather } from '../../solver/sort';
import { add, decimalOf, decimalText, parseDecimal, subtract } from '../../text';
import { columnsAt, entriesByTrack, trackOf } from '../family/by-track';
import { indexParts, Parts, intervalAt, type Interval } from '../family/parts';
import { Ranked } from '../family/ranked';
import { solveTracks } from '../family/solve';
import { unwatched, type FamilyProblem, type WitnessedSolution } from '../types';
import { Weights } from '../family/weights';
import type { Answer } from './answer';
import { type FalseWitness, firstFalseWitness } from './witnesses';

/** `entries` has the family's entry for each interval of the answer, or -1 where it has none. */
export type SubfamilyCheck = { readonly entries: Int32Array } & (
  | { readonly kind: 'outsider'; readonly index: number }
  | { readonly kind: 'bad'; readonly bad: Interval }
  | ({ readonly kind: 'false-witness' } & FalseWitness)
  /** Its `size` is what its witnesses can weigh, and its `members` are the family's entries. */
  | { readonly kind: 'irredundant'; readonly solution: WitnessedSolution }
);

export function checkSubfamily(family: Family, answer: Answer): SubfamilyCheck {
  const own = new Parts(indexParts(family.entries));
  const entries = Int32Array.from(answer.from, (_, i) => own.firstEqual(intervalAt(answer, i)));
  if (entries.includes(-1)) return { entries, kind: 'outsider', index: entries.indexOf(-1) };

  const subfamily = { ...family, entries: columnsAt(family.entries, entries) };
  const plain = solved({ ...subfamily, weights: undefined });
  const bad = plain.members.length < entries.length ? badIntervalOf(subfamily) : undefined;
  if (bad) return { entries, kind: 'bad', bad };
  if (plain.members.length < entries.length) throw new Error('a redundant subfamily has no bad interval');
  const falseWitness = answer.witnesses && firstFalseWitness(answer, answer.witnesses, family.circle);
  if (falseWitness) return { entries, kind: 'false-witness', ...falseWitness };
  const solution = family.weights && entries.length > 0 ? heaviestWithAll(subfamily, family.weights) : plain;
  const size = weightOfStated(family, answer) ?? solution.size;
  return { entries, kind: 'irredundant', solution: { ...solution, size, members: gather(entries, solution.members) } };
}

/** Each interval of the family is tried by solving, so that is done for only so many. */
export const MOST_TRIED = 200;

/** Whether an irredundant subfamily stays so with one more entry. */
export function canTake(family: Family, chosen: Int32Array, entry: number): boolean {
  const entries = columnsAt(family.entries, Int32Array.of(...chosen, entry));
  return solved({ ...family, entries, weights: undefined }).members.length > chosen.length;
}

/** With weights, an answer that states every witness is worth what those weigh, and not what better ones would. */
function weightOfStated(family: Family, { witnesses }: Answer): string | undefined {
  const weights = Weights.of(family);
  if (!weights || !witnesses || witnesses.some(Number.isNaN)) return undefined;
  return weights.text(witnesses.reduce((sum, point) => sum + weights.at(point), 0n));
}

/** Each point is made so much heavier that no interval is left without a witness, and that is then taken off again. */
function heaviestWithAll(subfamily: FamilyProblem, { ranges, amounts }: WeightRules): WitnessedSolution {
  const { entries, circle } = subfamily;
  const count = BigInt(entries.from.length);
  const extra = amounts.reduce((sum, { units, places }) => add(sum, { units: units * count, places }), {
    units: count + 1n,
    places: 0,
  });
  const everywhere = circle ? [0, circle] : [min(entries.from) ?? 0, max(entries.to) ?? 0];
  const weights = {
    ranges: {
      ...ranges,
      from: Float64Array.from([everywhere[0], ...ranges.from]),
      to: Float64Array.from([everywhere[1], ...ranges.to]),
    },
    amounts: [decimalOf(1), ...amounts].map((amount) => add(amount, extra)),
  };
  const solution = solved({ ...subfamily, weights });
  const size = subtract(parseDecimal(solution.size), { units: extra.units * count, places: extra.places });
  return { ...solution, size: decimalText(size), witnessWeights: undefined };
}

function solved(problem: FamilyProblem): WitnessedSolution {
  const solution = solveTracks(problem, unwatched);
  if (typeof solution === 'string') throw new RangeError(solution);
  return solution;
}

/** The first minimal one, whatever the weights. On a circle it may go round more than once. */
export function badIntervalOf(problem: FamilyProblem): Interval | undefined {
  const { entries, circle } = problem;
  for (const [track, own] of entriesByTrack(problem).entries()) {
    if (own.length < 2) continue;
    const ranked = new Ranked({ ...trackOf(problem, own), weights: undefined });
    let bad: Interval | undefined;
    replayReductions(
      circle ? sevenTurns({ ...ranked.family, circumference: circle }) : ranked.family,
      ({ left, right }) => {
        const turns = left - (left % ranked.family.coordinates.length);
        bad ??= {
          from: ranked.coordinate(left - turns),
          to: ranked.coordinate(right - turns),
          track: entries.track && track,
        };
      },
    );
    if (bad) return bad;
  }
  return undefined;
}
