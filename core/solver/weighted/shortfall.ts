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
  /** By how much the whole family, whatever its left ends, exceeds w(x) + 1 where it does so least. Below 0, no u serves. */
  slack: T;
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

  /** Takes in point u and the intervals that start there. */
  extendTo(u: number): void {
    const { math, step, skip, family } = this;
    this.coverage = math.add(this.coverage, family.change[u + 1]);
    const excess = math.subtract(this.coverage, this.needed[u]);
    if (excess < this.slack) this.slack = excess;

    if (this.needed[u] > this.worst) {
      step[u] = math.subtract(this.needed[u], this.worst);
      this.worst = this.needed[u];
      skip[u] = u;
      this.steps++;
    } else skip[u] = u - 1;

    for (let cell = family.first[u]; cell !== END_OF_LIST; cell = family.next[cell]) {
      const right = family.right[cell];
      if (right === this.v) this.worst = math.subtract(this.worst, family.count[cell]);
      else if (this.steps > 0) this.lowerSteps(u, right, family.count[cell]);
    }
  }

  /** Every point is covered `amount` times less. */
  uncover(amount: T): void {
    this.worst = this.math.add(this.worst, amount);
    this.slack = this.math.subtract(this.slack, amount);
    this.coverage = this.math.subtract(this.coverage, amount);
  }

  private lowerSteps(u: number, right: number, copies: T): void {
    const { math, step, skip } = this;
    for (let x = right - 1; x >= u;) {
      const next = skip[x];
      if (next !== x) {
        x = next >= u ? (skip[x] = skip[next]) : next;
      } else if (step[x] > copies) {
        step[x] = math.subtract(step[x], copies);
        this.worst = math.subtract(this.worst, copies);
        return;
      } else {
        copies = math.subtract(copies, step[x]);
        this.worst = math.subtract(this.worst, step[x]);
        skip[x] = x - 1;
        if (--this.steps === 0) return;
      }
    }
  }
}
