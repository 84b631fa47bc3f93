import type { Incidence } from './incidence';

/** A set cover that has no cell or rectangle in common with any other. */
export interface Part {
  /** Its cells and its rectangles, by their numbers in the whole shape. */
  readonly cells: readonly number[];
  readonly boxes: readonly number[];
  /** The cells of each rectangle, by their places in `cells`. */
  readonly holds: readonly Int32Array[];
}

/** Takes the forced rectangles, each with its witness, and drops what cannot matter. What is left falls into parts. */
export function shrink(incidence: Incidence): { forced: { box: number; cell: number }[]; parts: Part[] } {
  const shrinker = new Shrinker(incidence);
  shrinker.run();
  return { forced: shrinker.forced, parts: shrinker.parts() };
}

/** Cells, or rectangles: those that still count, and those to be looked at because a neighbour has gone. */
class Side {
  readonly isAlive: Uint8Array;
  private readonly isDue: Uint8Array;
  private due: number[];

  constructor(count: number) {
    this.isAlive = new Uint8Array(count).fill(1);
    this.isDue = new Uint8Array(count).fill(1);
    this.due = [...this.isDue.keys()];
  }

  get isSettled(): boolean {
    return this.due.length === 0;
  }

  wake(items: Int32Array): void {
    for (const item of items) {
      if (this.isDue[item] === 0) this.due.push(item);
      this.isDue[item] = 1;
    }
  }

  review(look: (item: number) => void): void {
    const { due } = this;
    this.due = [];
    for (const item of due) {
      this.isDue[item] = 0;
      if (this.isAlive[item] === 1) look(item);
    }
  }
}

class Shrinker {
  readonly forced: { box: number; cell: number }[] = [];
  private readonly cells: Side;
  private readonly boxes: Side;

  constructor(private readonly incidence: Incidence) {
    this.cells = new Side(incidence.places.x.length);
    this.boxes = new Side(incidence.boxes.left.length);
  }

  run(): void {
    while (!this.cells.isSettled || !this.boxes.isSettled) {
      this.cells.review((cell) => this.lookAtCell(cell));
      this.boxes.review((box) => this.lookAtBox(box));
    }
  }

  parts(): Part[] {
    const parts: Part[] = [];
    const place = new Int32Array(this.cells.isAlive.length).fill(-1);
    const isMet = new Uint8Array(this.boxes.isAlive.length);
    for (let first = 0; first < place.length; first++) {
      if (this.cells.isAlive[first] === 0 || place[first] >= 0) continue;
      const [cells, boxes]: number[][] = [[first], []];
      place[first] = 0;
      for (const cell of cells) {
        for (const box of this.boxesOver(cell)) {
          if (isMet[box] === 1) continue;
          isMet[box] = 1;
          boxes.push(box);
          for (const other of this.cellsIn(box)) if (place[other] < 0) place[other] = cells.push(other) - 1;
        }
      }
      parts.push({ cells, boxes, holds: boxes.map((box) => this.cellsIn(box).map((cell) => place[cell])) });
    }
    return parts;
  }

  /** Drops the cells that lie in every rectangle of this one, since covering it covers them. If it has only one rectangle, that is taken. */
  private lookAtCell(cell: number): void {
    const { boxes, places, cellsIn } = this.incidence;
    const over = this.boxesOver(cell);
    let [left, right, top, bottom] = [0, Infinity, 0, Infinity];
    let smallest = over[0];
    for (const box of over) {
      left = Math.max(left, boxes.left[box]);
      right = Math.min(right, boxes.right[box]);
      top = Math.max(top, boxes.top[box]);
      bottom = Math.min(bottom, boxes.bottom[box]);
      if (cellsIn.size(box) < cellsIn.size(smallest)) smallest = box;
    }
    for (const other of this.cellsIn(smallest)) {
      const [x, y] = [places.x[other], places.y[other]];
      if (other !== cell && left <= x && x < right && top <= y && y < bottom) this.dropCell(other);
    }
    if (over.length > 1) return;
    this.forced.push({ box: smallest, cell });
    this.dropCell(cell);
  }

  /** A rectangle is not needed if another holds all the cells that it still does. */
  private lookAtBox(box: number): void {
    const { boxes, places, boxesOver } = this.incidence;
    const held = this.cellsIn(box);
    let [left, right, top, bottom] = [Infinity, 0, Infinity, 0];
    let rarest = held[0];
    for (const cell of held) {
      left = Math.min(left, places.x[cell]);
      right = Math.max(right, places.x[cell]);
      top = Math.min(top, places.y[cell]);
      bottom = Math.max(bottom, places.y[cell]);
      if (boxesOver.size(cell) < boxesOver.size(rarest)) rarest = cell;
    }
    const replaces = (other: number) =>
      other !== box &&
      boxes.left[other] <= left &&
      right < boxes.right[other] &&
      boxes.top[other] <= top &&
      bottom < boxes.bottom[other];
    if (held.length > 0 && !this.boxesOver(rarest).some(replaces)) return;
    this.boxes.isAlive[box] = 0;
    this.cells.wake(held);
  }

  private dropCell(cell: number): void {
    this.cells.isAlive[cell] = 0;
    this.boxes.wake(this.boxesOver(cell));
  }

  private cellsIn(box: number): Int32Array {
    return this.incidence.cellsIn.living(box, this.cells.isAlive);
  }

  private boxesOver(cell: number): Int32Array {
    return this.incidence.boxesOver.living(cell, this.boxes.isAlive);
  }
}
