import { inFirstTurn } from '../axis/notation';
import { axisOf } from '../axis/axes';
import { EntryList, type Entries } from '../formats/entries';
import { withoutText } from '../formats/findings';
import { MAX_CIRCLE, MAX_INTERVALS, TOO_MANY_INTERVALS } from '../formats/limits';
import { arcOf } from '../formats/rows/meaning';
import type { Family, FamilyReading, WeightRules } from '../formats/types';
import type { Answer } from '../analysis/check/answer';
import { decimalOf, decimalText, grouped } from '../text';
import type { ReadyRequest } from '../request/analyse';
import { type GivenOptions, checkedOptions } from './texts';
import { AmountList } from '../formats/amounts';

// The intervals that the library is given as numbers, checked and made into a problem or an answer.

/** An interval as a caller may give it: `[from, to]`, perhaps with a third number, or an object. */
interface Given {
  readonly from?: unknown;
  readonly to?: unknown;
  readonly track?: unknown;
  readonly name?: unknown;
  readonly amount?: unknown;
  readonly copies?: unknown;
  readonly weight?: unknown;
  readonly witness?: unknown;
}

/** How the numbers of one list are to be taken. */
interface Rules {
  readonly list: 'intervals' | 'weights' | 'answer';
  readonly circle?: number;
  /** What is added to the right end of a pair, where those are included. An object is always half-open. */
  readonly closing?: number;
  /** Whether a circle's points may have fractions, as times of day may. */
  readonly hasFractions?: boolean;
}

const FORMS = {
  intervals: 'a pair of numbers, [from, to], or an object with those two keys',
  answer: 'a pair of numbers, [from, to], or an object with those two keys',
  weights: 'a number, or three: [from, to, weight]',
};

export function pairsRequest(intervals: unknown, given: GivenOptions & Space): ReadyRequest {
  return {
    reading: readPairs(intervals, given),
    options: checkedOptions({ goal: given.goal, shortest: given.shortest, align: given.align }),
  };
}

/** The options that say where pairs lie, and how their ends are meant. */
interface Space {
  readonly circle?: unknown;
  readonly weights?: unknown;
  readonly ends?: unknown;
}

function readPairs(intervals: unknown, { circle, weights, ends }: Space): FamilyReading {
  if (!Array.isArray(intervals))
    throw new TypeError('solve takes an array of [from, to] pairs, such as [[0, 8], [1, 5]].');
  if (circle !== undefined && typeof circle !== 'number') throw new TypeError('circle must be a number.');
  if (circle !== undefined && !(Number.isInteger(circle) && circle >= 2 && circle <= MAX_CIRCLE)) {
    throw new RangeError(`A circle has a whole number of points, from 2 to ${grouped(MAX_CIRCLE)}.`);
  }
  const tracks: string[] = [];
  const entries = entriesOf(intervals, { list: 'intervals', circle, closing: closingOf(ends, 1) }, tracks);
  const rules = weights === undefined ? undefined : checkedWeights(weights, circle);
  const areIntegers = [entries, ...(rules ? [rules.ranges] : [])].every(
    ({ from, to }) => from.every(Number.isInteger) && to.every(Number.isInteger),
  );
  const problem: Family = {
    kind: 'family',
    entries: { ...entries, names: namesOf(intervals) },
    axis: { kind: areIntegers ? 'integers' : 'decimals' },
    tracks: tracks.length > 0 ? tracks : undefined,
    circle,
    weights: rules,
    amounts: amountsOf(intervals),
  };
  return withoutText(problem, 'pairs');
}

/** Once one interval has a number for its amount, one that has none counts as 0. */
function amountsOf(intervals: readonly unknown[]): Family['amounts'] {
  if (!intervals.some((each) => typeof (each as Given).amount === 'number')) return undefined;
  const list = new AmountList();
  intervals.forEach((each, i) => {
    const amount = (each as Given).amount ?? 0;
    if (typeof amount !== 'number' || !Number.isFinite(amount))
      throw new TypeError(`intervals[${i}]: an amount is a finite number.`);
    list.add(Number.isInteger(amount) ? amount : decimalOf(amount));
  });
  return { ...list.finish(), title: 'amount' };
}

function namesOf(intervals: readonly unknown[]): Entries['names'] {
  const nameOf = (each: unknown) => {
    const { name } = each as Given;
    return typeof name === 'string' ? name : undefined;
  };
  return intervals.some(nameOf) ? intervals.map(nameOf) : undefined;
}

/** Its numbers are those of the family's JSON, whatever the family's axis is. */
export function pairsAsAnswer(given: unknown, family: Family, ends: unknown): Answer {
  if (!Array.isArray(given)) throw new TypeError('The answer must be a text, or an array of [from, to] pairs.');
  const { circle, axis, weights } = family;
  const closing = closingOf(ends, axisOf(axis).unit);
  const tracks = [...(family.tracks ?? [])];
  const { from, to, track } = entriesOf(
    given,
    { list: 'answer', circle, closing, hasFractions: axis.kind !== 'integers' },
    tracks,
  );
  if (track && !family.tracks) throw new RangeError('The answer has tracks, and the family has none.');
  if (!track && tracks.length > 1 && from.length > 0)
    throw new RangeError('The family has tracks, so each interval of the answer needs one: { from, to, track }.');
  const records = Array.from(given, (each: unknown) => recordOf(each, 'copies'));
  const copies = records.map(({ copies = 1 }, i) => {
    if (!(Number.isFinite(copies) && Number(copies) > 0))
      throw new RangeError(`answer[${i}]: copies are finite and positive.`);
    return decimalText(decimalOf(Number(copies)));
  });
  const witnesses = Float64Array.from(records, ({ witness }, i) => {
    if (witness !== undefined && !Number.isFinite(witness)) throw new TypeError(`answer[${i}]: a witness is a number.`);
    return witness === undefined ? NaN : inFirstTurn(Number(witness), circle);
  });
  const onTracks = family.tracks && { tracks, track: track ?? new Int32Array(from.length) };
  return { from, to, ...onTracks, copies: weights && copies, witnesses };
}

function closingOf(ends: unknown, unit: number): number | undefined {
  if (ends !== undefined && ends !== 'closed' && ends !== 'open') throw new TypeError('ends takes closed or open.');
  return ends === 'closed' ? unit : undefined;
}

/** `third` is what a third number means, where one may be given. */
function recordOf(given: unknown, third?: 'copies' | 'weight'): Given {
  if (!Array.isArray(given)) return Object(given) as Given;
  const [from, to, more] = given as unknown[];
  if (given.length === 2) return { from, to };
  return third && given.length === 3 ? { from, to, [third]: more } : {};
}

/** Tracks that are not yet among `tracks` are added to them. */
function entriesOf(intervals: readonly unknown[], rules: Rules, tracks: string[]): Entries {
  if (intervals.length > MAX_INTERVALS) throw new RangeError(TOO_MANY_INTERVALS);
  const ids = new Map(tracks.map((name, id) => [name, id]));
  const hasTracks = recordOf(intervals[0]).track !== undefined;
  const list = new EntryList();
  for (let i = 0; i < intervals.length; i++) {
    const record = recordOf(intervals[i], rules.list === 'answer' ? 'copies' : undefined);
    const { track } = record;
    list.add(...checkedEnds(record, i, Array.isArray(intervals[i]) ? rules : { ...rules, closing: undefined }));
    if (typeof track !== (hasTracks ? 'string' : 'undefined'))
      throw new TypeError(`${rules.list}[${i}]: give a track, as a string, to all intervals or to none.`);
    if (typeof track !== 'string') continue;
    if (!ids.has(track)) ids.set(track, tracks.push(track) - 1);
    list.setTrack(ids.get(track) ?? 0);
  }
  return list.finish();
}

function checkedEnds(
  { from, to: last }: Given,
  index: number,
  { list, circle, closing, hasFractions }: Rules,
): [number, number] {
  if (typeof from !== 'number' || typeof last !== 'number')
    throw new TypeError(`${list}[${index}] must be ${FORMS[list]}.`);
  const to = last + (closing ?? 0);
  const wrong = (cause: string) => new RangeError(`${list}[${index}] = [${from}, ${last}]: ${cause}.`);
  const areIntegers = Number.isInteger(from) && Number.isInteger(to);
  if (closing !== undefined && (closing === 0 || !areIntegers)) throw wrong('closed ends need integer points');
  if (!(Math.max(Math.abs(from), Math.abs(to)) <= Number.MAX_SAFE_INTEGER)) {
    throw wrong(`ends must be finite and within ±${Number.MAX_SAFE_INTEGER}`);
  }
  if (from === to) throw wrong('the interval is empty');
  if (!circle && from > to) throw wrong('the left end is after the right end');
  // Adding 0 turns -0 into 0.
  if (!circle) return [from + 0, to + 0];
  if (!areIntegers && !hasFractions) throw wrong('the points of a circle are integers');
  const arc = arcOf(from + 0, to, circle, list === 'weights');
  if (!arc) throw wrong('an arc must be shorter than the circle');
  return arc;
}

function checkedWeights(weights: unknown, circle?: number): WeightRules {
  if (!Array.isArray(weights)) throw new TypeError('weights must be an array of numbers, or of [from, to, weight].');
  const ranges = new EntryList();
  const amounts = Array.from(weights, (rule: unknown, i) => {
    const record = typeof rule === 'number' ? { from: i, to: i + 1, weight: rule } : recordOf(rule, 'weight');
    const { weight } = record;
    ranges.add(...checkedEnds(typeof weight === 'number' ? record : {}, i, { list: 'weights', circle }));
    if (!(Number.isFinite(weight) && Number(weight) >= 0))
      throw new RangeError(`weights[${i}]: a weight is finite and not negative.`);
    return decimalOf(Number(weight));
  });
  return { ranges: ranges.finish(), amounts };
}
