import type { Amount, Arithmetic } from './arithmetic';

/**
 * How far `[u..v)` is from being bad, as u moves left. A point's shortfall is w(x) + 1 less its coverage.
 *
 * The largest shortfall from x on is a staircase that rises leftwards, kept as the height of each step. A new interval
 * lowers all points before its right end, and so uses up the steps nearest that end. A reduction raises all alike.
 */
export class Shortfall<T extends Amount> {
  /** The largest shortfall. The interval is bad when this is 0 or less. */
  worst: T;
  atLastPoint: T;

  private readonly needed: { [point: number]: T };
  private readonly step: { [point: number]: T };
  /** x at a point with a step; elsewhere, an earlier point with no step between. */
  private readonly skip: Int32Array;
  private v = 0;

  constructor(
    weights: readonly bigint[],
    private readonly math: Arithmetic<T>,
  ) {
    this.worst = this.atLastPoint = math.zero;
    this.needed = math.zeros(weights.length);
    weights.forEach((weight, x) => (this.needed[x] = math.of(weight + 1n)));
    this.step = math.zeros(weights.length);
    this.skip = new Int32Array(weights.length);
  }

  begin(v: number): void {
    this.v = v;
    this.worst = this.atLastPoint = this.needed[v - 1];
  }

  /** Takes in point u and the intervals that start there. */
  extendTo(u: number, rights: readonly number[], counts: readonly T[]): void {
    const { math, step, skip } = this;
    if (this.needed[u] > this.worst) {
      step[u] = math.subtract(this.needed[u], this.worst);
      this.worst = this.needed[u];
      skip[u] = u;
    } else skip[u] = u - 1;

    for (let i = 0; i < rights.length; i++) {
      if (rights[i] < this.v) this.lowerSteps(u, rights[i], counts[i]);
      else this.uncover(math.subtract(math.zero, counts[i]));
    }
  }

  /** Every point is covered `amount` times less. */
  uncover(amount: T): void {
    this.worst = this.math.add(this.worst, amount);
    this.atLastPoint = this.math.add(this.atLastPoint, amount);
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
      }
    }
  }
}
