import { label, textWidth, type Mark } from '../scene';

const GAP = 6;
/** The numbers of the levels stand left of this. */
const MARGIN = 36;

/** Where a label may stand: it starts at x, or ends there. */
export interface Place {
  readonly x: number;
  readonly y: number;
  readonly anchor?: 'end';
}

/** Hands out room along the rows of a tree, so that no label covers another, or a bar. */
export class TreeLabels {
  private readonly taken = new Map<number, [left: number, right: number][]>();

  constructor(private readonly width: number) {}

  take(y: number, left: number, right: number): void {
    this.taken.set(y, [...(this.taken.get(y) ?? []), [left, right]]);
  }

  /** Puts a label at the first of the places that is free. If none is, the text shows only under the pointer. */
  place(text: string, places: readonly Place[], kind = ''): Mark | undefined {
    const length = textWidth(text);
    for (const { x, y, anchor } of places) {
      const left = anchor ? x - length : x;
      const right = left + length;
      const touches = this.taken.get(y)?.some(([from, to]) => from < right + GAP && left < to + GAP);
      if (touches || left < MARGIN || right > this.width - GAP) continue;
      this.take(y, left, right);
      return label(kind, x, y, text, anchor);
    }
    return undefined;
  }
}
