/**
 * A block of slots whose bubble passes are put off.
 *
 * A pass takes a carry into the block and brings out the block's largest value, so a heap can answer it without
 * moving anything. Passes through one block commute, so all of them can be applied later in a single scan, in which
 * each slot trades with the smallest waiting carry.
 *
 * The block is held as two heaps, cut at the slot where its summary's best start lies (see `SlotSummaries`), because the
 * summary needs the two largest values from that slot on as well as the two largest of all.
 */
export class DeferredBlock {
  readonly head: MaxHeap;
  readonly tail: MaxHeap;
  /** Negated, so that a max-heap gives the smallest. */
  private readonly carries: number[] = [];

  constructor(
    private readonly slots: Int32Array,
    cut: number,
    readonly bestLeft: number,
  ) {
    this.head = new MaxHeap(slots.slice(0, cut));
    this.tail = new MaxHeap(slots.slice(cut));
  }

  /** Past this point, waiting longer would cost memory and save no time. */
  get full(): boolean {
    return this.carries.length >= this.slots.length;
  }

  pass(carry: number): number {
    this.carries.push(-carry);
    return this.tail.trade(this.head.trade(carry));
  }

  /** Applies the waiting passes to the slots. The heaps need no change. */
  flush(): void {
    const { slots } = this;
    const waiting = new MaxHeap(Int32Array.from(this.carries));
    for (let i = 0; i < slots.length; i++) slots[i] = -waiting.trade(-slots[i]);
    this.carries.length = 0;
  }
}

class MaxHeap {
  constructor(private readonly values: Int32Array) {
    for (let i = (values.length >> 1) - 1; i >= 0; i--) this.sink(i, values[i]);
  }

  get first(): number {
    return this.values.length > 0 ? this.values[0] : 0;
  }

  get second(): number {
    const { values } = this;
    return values.length > 2 ? Math.max(values[1], values[2]) : values.length > 1 ? values[1] : 0;
  }

  /** Adds `value`, then removes and returns the largest. */
  trade(value: number): number {
    if (this.values.length === 0 || this.values[0] <= value) return value;
    const largest = this.values[0];
    this.sink(0, value);
    return largest;
  }

  private sink(hole: number, value: number): void {
    const { values } = this;
    for (let child = 2 * hole + 1; child < values.length; child = 2 * hole + 1) {
      if (child + 1 < values.length) child += Number(values[child + 1] > values[child]);
      if (values[child] <= value) break;
      values[hole] = values[child];
      hole = child;
    }
    values[hole] = value;
  }
}
