import { analyseReading } from './analysis/analyse';
import { accountOf } from './analysis/describe';
import { EntryList } from './formats/entries';
import { Findings } from './formats/findings';
import { MAX_INTERVALS, TOO_MANY_INTERVALS } from './formats/limits';
import type { Family } from './formats/types';

/** The points x with `from` ≤ x < `to`. */
export interface Interval {
  from: number;
  to: number;
}

export interface ChosenInterval extends Interval {
  /** A point of this interval that lies in none of those before it. */
  witness: number;
}

export interface Result {
  /** The length of both lists. */
  size: number;
  /** The fewest intervals whose unions give all the input's, by right end and then left. */
  generators: Interval[];
  /** A largest irredundant subfamily, in irredundant order. It proves that no fewer generators will do. */
  irredundant: ChosenInterval[];
}

/**
 * Finds a minimum generating family and a maximum irredundant subfamily, and checks that each proves the other optimal.
 *
 * @param intervals Half-open intervals, each as `[from, to]`.
 * @throws TypeError if that is not an array of pairs of numbers.
 * @throws RangeError if an interval is empty or reversed, or an end is beyond ±(2⁵³ − 1).
 */
export function solve(intervals: readonly (readonly number[])[]): Result {
  if (!Array.isArray(intervals))
    throw new TypeError('solve takes an array of [from, to] pairs, such as [[0, 8], [1, 5]].');
  if (intervals.length > MAX_INTERVALS) throw new RangeError(TOO_MANY_INTERVALS);
  const entries = new EntryList();
  let fractional = false;
  for (let i = 0; i < intervals.length; i++) {
    const [from, to] = checked(intervals[i], i);
    fractional ||= !Number.isInteger(from) || !Number.isInteger(to);
    entries.add(from, to, 0, 0, 0);
  }
  const problem: Family = {
    kind: 'family',
    entries: entries.finish(),
    axis: { kind: fractional ? 'decimals' : 'integers' },
  };
  const reading = { format: 'intervals', text: '', problem, skeleton: undefined, ...new Findings().finish() };
  const account = accountOf(analyseReading(reading));
  const records = <T>(which: 'generators' | 'irredundant') =>
    Array.from({ length: account?.[which].count ?? 0 }, (_, i) => account?.[which].record(i) as T);
  return { size: Number(account?.size), generators: records('generators'), irredundant: records('irredundant') };
}

function checked(pair: unknown, index: number): [number, number] {
  const [from, to] = Array.isArray(pair) && pair.length === 2 ? (pair as unknown[]) : [];
  if (typeof from !== 'number' || typeof to !== 'number') {
    throw new TypeError(`intervals[${index}] must be a pair of numbers, [from, to].`);
  }
  const shown = `intervals[${index}] = [${from}, ${to}]`;
  if (!(Math.max(Math.abs(from), Math.abs(to)) <= Number.MAX_SAFE_INTEGER)) {
    throw new RangeError(`${shown}: ends must be finite and within ±${Number.MAX_SAFE_INTEGER}.`);
  }
  if (from >= to)
    throw new RangeError(`${shown}: ${from === to ? 'the interval is empty' : 'the left end is after the right end'}.`);
  // Adding 0 turns -0 into 0.
  return [from + 0, to + 0];
}
