import type { Amount, Arithmetic } from './arithmetic';
import { CountedFamily, END_OF_LIST } from './counted-family';

/**
 * How far `[u..v)` is from being bad, as u moves left. A point's shortfall is w(x) + 1 less its coverage.
 *
 * The largest shortfall from x on is a staircase that rises leftwards, kept as the height of each step. A new interval
 * lowers all points before its right end, and so uses up the steps nearest that end. A reduction raises all alike.
 */
export class Shortfall<T extends Amount> {
  /** The largest shortfall. The interval is bad when this is 0 or less. */
  worst: T;
  /** The least, over the points x so far, of the whole family's coverage less w(x) + 1. If that is negative, no interval from there on is bad. */
  private slack: T;
  /** Its coverage of u. */
  private coverage: T;

  /** w(x) + 1. */
  private readonly needed: { [point: number]: T };
  private readonly step: { [point: number]: T };
  /** x at a point with a step; elsewhere, an earlier point with no step between. */
  private readonly skip: Int32Array;
  private steps = 0;
  private v = 0;

  constructor(
    weights: readonly T[],
    private readonly family: CountedFamily<T>,
    private readonly math: Arithmetic<T>,
  ) {
    this.worst = this.slack = this.coverage = math.zero;
    this.needed = math.zeros(weights.length);
    weights.forEach((weight, x) => (this.needed[x] = math.add(weight, math.one)));
    this.step = math.zeros(weights.length);
    this.skip = new Int32Array(weights.length);
  }

  begin(v: number): void {
    this.v = v;
    this.steps = 0;
    this.worst = this.needed[v - 1];
    this.coverage = this.math.zero;
    this.slack = this.math.subtract(this.family.change[v], this.needed[v - 1]);
  }

  /** Takes in the points from u leftwards, with the intervals that start at each. Gives the first u that is bad, or -1. */
  extendFrom(u: number): number {
    const { math, step, skip, needed, v } = this;
    const { first, next, right, count, change } = this.family;
    let { worst, slack, coverage } = this;
    const floor = slack >= math.zero ? this.family.firstCrowded(v) : v;
    for (; u >= floor && slack >= math.zero; u--) {
      coverage = math.add(coverage, change[u + 1]);
      const excess = math.subtract(coverage, needed[u]);
      if (excess < slack) slack = excess;

      if (needed[u] > worst) {
        step[u] = math.subtract(needed[u], worst);
        worst = needed[u];
        skip[u] = u;
        this.steps++;
      } else skip[u] = u - 1;

      for (let cell = first[u]; cell !== END_OF_LIST; cell = next[cell]) {
        worst = math.subtract(worst, right[cell] === v ? count[cell] : this.lowerSteps(u, right[cell], count[cell]));
      }
      if (worst > math.zero) continue;
      this.worst = worst;
      this.slack = slack;
      this.coverage = coverage;
      return u;
    }
    return -1;
  }

  /** Every point is covered `amount` times less. */
  uncover(amount: T): void {
    this.worst = this.math.add(this.worst, amount);
    this.slack = this.math.subtract(this.slack, amount);
    this.coverage = this.math.subtract(this.coverage, amount);
  }

  /** Gives how much the staircase has come down in all. */
  private lowerSteps(u: number, right: number, copies: T): T {
    const { math, step, skip } = this;
    let left = copies;
    for (let x = right - 1; x >= u && this.steps > 0;) {
      const next = skip[x];
      if (next !== x) {
        x = next >= u ? (skip[x] = skip[next]) : next;
      } else if (step[x] > left) {
        step[x] = math.subtract(step[x], left);
        return copies;
      } else {
        left = math.subtract(left, step[x]);
        skip[x] = x - 1;
        this.steps--;
      }
    }
    return math.subtract(copies, left);
  }
}
