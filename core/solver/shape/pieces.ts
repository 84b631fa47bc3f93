import type { Intervals } from '../types';

/** The maximal horizontal runs of cells, row by row and left to right. */
export interface Runs extends Intervals {
  /** Each row's first run, and at the end their number. */
  readonly firstRun: Int32Array;
}

/** Runs in some direction: each is `[from..to)` along row or column `at`. */
export interface Strips {
  readonly at: number[];
  readonly from: number[];
  readonly to: number[];
  readonly piece: number[];
}

export interface Pieces {
  readonly count: number;
  /** The piece of each horizontal run. Pieces are numbered in reading order. */
  readonly ofRun: Int32Array;
  /** The maximal vertical runs. */
  readonly columns: Strips;
  /** The horizontal runs, less each that only repeats the one above it. */
  readonly rows: Strips;
}

/** Finds the pieces whose cells join edge to edge, in time that follows the outline and not the area. */
export function findPieces(runs: Runs): Pieces {
  const { left, right, firstRun } = runs;
  const parent = new Int32Array(left.length);
  const root = (run: number) => {
    while (parent[run] !== run) run = parent[run] = parent[parent[run]];
    return run;
  };
  // Until the end, `piece` holds a run of the piece.
  const columns: Strips = { at: [], from: [], to: [], piece: [] };
  const rows: Strips = { at: [], from: [], to: [], piece: [] };
  const openedAt = new Int32Array(right.reduce((widest, end) => Math.max(widest, end), 0));
  const open = (start: number, end: number, y: number) => start < end && openedAt.fill(y, start, end);
  const close = (start: number, end: number, y: number, run: number) => {
    for (let x = start; x < end; x++) addStrip(columns, x, openedAt[x], y, run);
  };

  const height = firstRun.length - 1;
  for (let y = 0; y <= height; y++) {
    const [aboveEnd, hereEnd] = [firstRun[y], firstRun[Math.min(y + 1, height)]];
    for (let run = aboveEnd; run < hereEnd; run++) parent[run] = run;
    // The two rows are merged from left to right. All columns before `x` are dealt with.
    for (let above = y > 0 ? firstRun[y - 1] : 0, here = aboveEnd, x = 0; above < aboveEnd || here < hereEnd;) {
      if (here === hereEnd || (above < aboveEnd && right[above] <= left[here])) {
        close(Math.max(x, left[above]), right[above], y, above);
        above++;
      } else if (above === aboveEnd || right[here] <= left[above]) {
        open(Math.max(x, left[here]), right[here], y);
        addStrip(rows, y, left[here], right[here], here);
        here++;
      } else {
        const [a, b] = [root(above), root(here)];
        parent[Math.max(a, b)] = Math.min(a, b);
        close(Math.max(x, left[above]), left[here], y, above);
        open(Math.max(x, left[here]), left[above], y);
        x = Math.min(right[above], right[here]);
        const repeats = left[above] === left[here] && right[above] === right[here];
        if (right[here] === x && !repeats) addStrip(rows, y, left[here], right[here], here);
        if (right[above] === x) above++;
        if (right[here] === x) here++;
      }
    }
  }

  // A parent always comes before its child, and so has its piece already.
  const ofRun = new Int32Array(left.length);
  let count = 0;
  for (let run = 0; run < left.length; run++) ofRun[run] = parent[run] === run ? count++ : ofRun[parent[run]];
  for (const { piece } of [rows, columns]) piece.forEach((run, i) => (piece[i] = ofRun[run]));
  return { count, ofRun, rows, columns };
}

export function addStrip(strips: Strips, at: number, from: number, to: number, piece: number): void {
  strips.at.push(at);
  strips.from.push(from);
  strips.to.push(to);
  strips.piece.push(piece);
}
