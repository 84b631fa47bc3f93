import type { VerticesSpec } from '../../axis/vertices';
import { EntryList } from '../entries';
import { withoutText } from '../findings';
import type { RandomRequest } from '../limits';
import type { FamilyReading } from '../types';

const MASK = 0x7fffffff;

/** GraphBase's subtractive generator, `gb_flip`. */
export class Flip {
  private readonly values = new Int32Array(56);
  private cursor = 54;

  constructor(seed: number) {
    let shifted = seed & MASK;
    let previous = (this.values[55] = shifted);
    let next = 1;
    for (let i = 21; i !== 0; i = (i + 21) % 55) {
      this.values[i] = next;
      shifted = (shifted >> 1) | ((shifted & 1) << 30);
      next = (previous - next - shifted) & MASK;
      previous = this.values[i];
    }
    for (let round = 0; round < 5; round++) this.refill();
  }

  next(): number {
    if (this.cursor === 0) {
      this.refill();
      this.cursor = 55;
    }
    return this.values[this.cursor--];
  }

  below(limit: number): number {
    const fair = 2 ** 31 - (2 ** 31 % limit);
    for (;;) {
      const value = this.next();
      if (value < fair) return value % limit;
    }
  }

  private refill(): void {
    const { values } = this;
    for (let i = 1; i <= 55; i++) values[i] = (values[i] - values[i <= 24 ? i + 31 : i - 24]) & MASK;
  }
}

/** The family of `random_graph(n+1,m,0,0,0,0,0,0,0,seed)`. The request must have passed `checkRandom`. */
export function randomFamily(request: RandomRequest): FamilyReading {
  const [m, n] = [Math.abs(request.m), Math.abs(request.n)];
  const reversed = request.m < 0 || request.n < 0;
  const flip = new Flip(request.seed);
  const entries = new EntryList();
  entries.reserve(m);
  const drawn = new PairSet(m);
  while (entries.count < m) {
    const [u, v] = [flip.below(n + 1), flip.below(n + 1)];
    const [a, b] = u < v ? [u, v] : [v, u];
    if (a !== b && drawn.add(a, b)) entries.add(reversed ? n - b : a, reversed ? n - a : b);
  }
  const id = `random_graph(${n + 1},${m},0,0,0,0,0,0,0,${request.seed})`;
  const axis: VerticesSpec = { kind: 'vertices', count: n + 1, reversed };
  const title = reversed ? `reflect(${id})` : id;
  return { ...withoutText({ kind: 'family', entries: entries.finish(), axis }, 'random family'), title };
}

/** Open addressing. A `Set` of ten million pairs would need about a gigabyte. */
class PairSet {
  private readonly table: Int32Array;
  private readonly bits: number;

  constructor(capacity: number) {
    this.bits = Math.ceil(Math.log2(2 * capacity + 2));
    this.table = new Int32Array(2 << this.bits);
  }

  /** Adds a pair, and gives false if it was there already. `b` is never 0. */
  add(a: number, b: number): boolean {
    const { table } = this;
    let at = 2 * (Math.imul(Math.imul(a, 0x85ebca6b) ^ b, 0x9e3779b1) >>> (32 - this.bits));
    for (; table[at + 1] !== 0; at = (at + 2) % table.length) if (table[at] === a && table[at + 1] === b) return false;
    table[at] = a;
    table[at + 1] = b;
    return true;
  }
}
