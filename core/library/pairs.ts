import { EntryList } from '../formats/entries';
import { Findings } from '../formats/findings';
import { MAX_CIRCLE, MAX_INTERVALS, TOO_MANY_INTERVALS } from '../formats/limits';
import { arcOf } from '../formats/rows/meaning';
import type { Family, FamilyReading, WeightRules } from '../formats/types';
import { decimalOf, decimalText } from '../text/decimal';
import { grouped } from '../text/words';

// The arguments of the library's `solve`, checked and made into a problem.

export function readPairs(intervals: unknown, circle: unknown, weights: unknown): FamilyReading {
  if (!Array.isArray(intervals))
    throw new TypeError('solve takes an array of [from, to] pairs, such as [[0, 8], [1, 5]].');
  if (intervals.length > MAX_INTERVALS) throw new RangeError(TOO_MANY_INTERVALS);
  if (circle !== undefined && typeof circle !== 'number') throw new TypeError('circle must be a number.');
  if (circle !== undefined && !(Number.isInteger(circle) && circle >= 2 && circle <= MAX_CIRCLE)) {
    throw new RangeError(`A circle has a whole number of points, from 2 to ${grouped(MAX_CIRCLE)}.`);
  }
  const list = new EntryList();
  for (let i = 0; i < intervals.length; i++) list.add(...checkedPair(intervals[i], 'intervals', i, circle), 0, 0, 0);
  const entries = list.finish();
  const rules = weights === undefined ? undefined : checkedWeights(weights, circle);
  const areIntegers = [entries, ...(rules ? [rules.ranges] : [])].every(
    ({ from, to }) => from.every(Number.isInteger) && to.every(Number.isInteger),
  );
  const problem: Family = {
    kind: 'family',
    entries,
    axis: { kind: areIntegers ? 'integers' : 'decimals' },
    circle,
    weights: rules,
  };
  return {
    format: 'intervals',
    text: '',
    problem,
    details: { directives: [] },
    readAs: 'pairs',
    ...new Findings().finish(),
  };
}

function checkedPair(pair: unknown, list: 'intervals' | 'weights', index: number, circle?: number): [number, number] {
  const [from, to] = Array.isArray(pair) && pair.length === 2 ? (pair as unknown[]) : [];
  if (typeof from !== 'number' || typeof to !== 'number') {
    const form = list === 'intervals' ? 'a pair of numbers, [from, to]' : 'a number, or three: [from, to, weight]';
    throw new TypeError(`${list}[${index}] must be ${form}.`);
  }
  const wrong = (cause: string) => new RangeError(`${list}[${index}] = [${from}, ${to}]: ${cause}.`);
  if (!(Math.max(Math.abs(from), Math.abs(to)) <= Number.MAX_SAFE_INTEGER)) {
    throw wrong(`ends must be finite and within ±${Number.MAX_SAFE_INTEGER}`);
  }
  if (from === to) throw wrong('the interval is empty');
  if (!circle && from > to) throw wrong('the left end is after the right end');
  // Adding 0 turns -0 into 0.
  if (!circle) return [from + 0, to + 0];
  if (!Number.isInteger(from) || !Number.isInteger(to)) throw wrong('the points of a circle are integers');
  const arc = arcOf(from + 0, to, circle, list === 'weights');
  if (!arc) throw wrong('an arc must be shorter than the circle');
  return arc;
}

function checkedWeights(weights: unknown, circle?: number): WeightRules {
  if (!Array.isArray(weights)) throw new TypeError('weights must be an array of numbers, or of [from, to, weight].');
  const ranges = new EntryList();
  const amounts = Array.from(weights, (rule: unknown, i) => {
    const [from, to, weight] = Array.isArray(rule) && rule.length === 3 ? (rule as unknown[]) : [i, i + 1, rule];
    ranges.add(...checkedPair(typeof weight === 'number' && [from, to], 'weights', i, circle), 0, 0, 0);
    if (!(Number.isFinite(weight) && Number(weight) >= 0))
      throw new RangeError(`weights[${i}]: a weight is finite and not negative.`);
    return decimalOf(Number(weight));
  });
  return { ranges: ranges.finish(), amounts };
}

export function withoutCopies(pair: unknown): unknown {
  return Array.isArray(pair) && pair.length === 3 ? pair.slice(0, 2) : pair;
}

export function copiesOfPair([, , copies = 1]: readonly number[], index: number): string {
  if (!(Number.isFinite(copies) && copies > 0))
    throw new RangeError(`answer[${index}]: copies are finite and positive.`);
  return decimalText(decimalOf(copies));
}
