// The witnesses that an answer states for its subfamily.
import { isMoment, readPoint } from '../../axis/moments';
import { inFirstTurn } from '../../axis/notation';
import type { AxisSpec, DateOrder } from '../../axis/types';
import { nameOf } from '../../formats/entries';
import { witnessesIn } from '../../formats/stated';
import type { FamilyReading } from '../../formats/types';
import { Excerpt, Fault } from '../../text';
import type { IntervalList } from '../types';

/** A stated witness lies outside its interval, or else that interval and `other` hold each other's witnesses. */
export interface FalseWitness {
  readonly index: number;
  readonly other?: number;
}

/** NaN for an interval that states none. `shift` is what turns the answer's numbers into the family's. */
export function statedWitnesses(family: FamilyReading, answer: FamilyReading, shift: number): Float64Array {
  const { axis, circle, entries } = family.problem;
  const stated = witnessesIn(answer);
  let names: Set<string | undefined> | undefined;
  return answer.problem.entries.from.map((_, entry) => {
    const text = stated(entry);
    if (text === undefined) return NaN;
    // In a family written as `1[0..8) 2[0..7)`, those numbers are names.
    names ??= new Set(Array.from(entries.from, (_, each) => nameOf(family, each)));
    if (text === nameOf(answer, entry) && names.has(text) && isNamedSo(family, answer, entry)) return NaN;
    const value = valueOf(text, axis);
    return Number.isNaN(value) ? NaN : inFirstTurn(value + shift, circle);
  });
}

function isNamedSo(family: FamilyReading, answer: FamilyReading, entry: number): boolean {
  const [own, { from, to }] = [answer.problem.entries, family.problem.entries];
  const isSame = (start: number, each: number) =>
    start === own.from[entry] && to[each] === own.to[entry] && nameOf(family, each) === nameOf(answer, entry);
  return from.some(isSame);
}

function valueOf(text: string, axis: AxisSpec & { order?: DateOrder }): number {
  const point = readPoint(new Excerpt(text, 0).trimmed());
  if (point instanceof Fault) return NaN;
  if (!isMoment(point)) return point.value;
  const whole = axis.order === 'month-first' ? (point.swapped ?? point.value) : point.value;
  return point.spelling.kind === axis.kind ? whole + Number(`0.${point.fraction}`) : NaN;
}

/**
 * Witnesses prove a subfamily irredundant if no two intervals hold each other's, in whatever order they are written.
 * On a circle that is within one piece of their overlap, so the points are followed round it twice.
 */
export function firstFalseWitness(
  { from, to, track }: IntervalList,
  witnesses: Float64Array,
  circle = 0,
): FalseWitness | undefined {
  const stated = [...witnesses.keys()].filter((index) => !Number.isNaN(witnesses[index]));
  const unwrapped = (index: number) => witnesses[index] + (witnesses[index] < from[index] ? circle : 0);
  const outside = stated.find((index) => !(from[index] <= unwrapped(index) && unwrapped(index) < to[index]));
  if (outside !== undefined) return { index: outside };
  const places = stated.flatMap((index) =>
    (circle ? [0, circle] : [0]).map((turn) => {
      const shift = witnesses[index] - unwrapped(index) + turn;
      return {
        index,
        track: track?.[index] ?? 0,
        at: witnesses[index] + turn,
        from: from[index] + shift,
        to: to[index] + shift,
      };
    }),
  );
  // Of the earlier witnesses whose intervals reach this one, the nearest is the likeliest to lie in its interval.
  const reaching: typeof places = [];
  for (const place of places.sort((a, b) => a.track - b.track || a.at - b.at)) {
    const reaches = (other: typeof place) => other.track === place.track && other.to > place.at;
    while (reaching.length > 0 && !reaches(reaching[reaching.length - 1])) reaching.pop();
    const nearest = reaching.at(-1);
    if (nearest && nearest.at >= place.from) return { index: place.index, other: nearest.index };
    reaching.push(place);
  }
  return undefined;
}
