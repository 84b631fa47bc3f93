// Cuts a shape into the fewest rectangles that do not overlap. docs/proofs/rectangles.md explains the method.
import { maximumMatching, NONE } from './matching';
import type { Boxes, Places } from './outline';

/** A shape as the runs `[from..to)` of each row. */
export interface Runs {
  readonly width: number;
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  /** Each row's first run, and at the end their number. */
  readonly firstRun: Int32Array;
}

const CELL = 1;
/** Marks a cell whose left side is cut. */
const CUT = 2;

/**
 * The cells, with a gap all round. A point of the grid has the index of the cell above it and to its left, so the cell
 * (x, y) is `stride + 1` after the point (x, y).
 */
interface Grid {
  readonly cells: Uint8Array;
  readonly stride: number;
}

/** Each chord as its first point and its last, one chord after another. */
type Chords = Record<'across' | 'down', number[]>;

/** Gives the rectangles, and the points at which matched chords meet. */
export function partition(runs: Runs): { rectangles: Boxes; points: Places } {
  const grid = gridOf(runs);
  const { cells, stride } = grid;
  const { across, down } = chordsOf(grid, runs);
  const { mates, depths } = maximumMatching(meetings(grid, { across, down }));

  const points: Places = { x: [], y: [] };
  for (let chord = 0; chord < mates.length; chord++) {
    const mate = mates[chord];
    if (mate === NONE || depths[mate] === NONE)
      for (let point = down[2 * chord]; point < down[2 * chord + 1]; point += stride) cells[point + stride + 1] = CUT;
    if (mate === NONE) continue;
    points.x.push(down[2 * chord] % stride);
    points.y.push(Math.floor(across[2 * mate] / stride));
  }
  return { rectangles: joinedPieces(grid, runs), points };
}

function gridOf({ width, from, to, firstRun }: Runs): Grid {
  const stride = width + 2;
  const cells = new Uint8Array(stride * (firstRun.length + 1));
  for (let y = 0; y + 1 < firstRun.length; y++) {
    const row = (y + 1) * stride + 1;
    for (let run = firstRun[y]; run < firstRun[y + 1]; run++) cells.fill(CELL, row + from[run], row + to[run]);
  }
  return { cells, stride };
}

/** An inward corner is the end of a run that lies strictly within a run of the row above or below. So only those ends are visited. */
function chordsOf({ cells, stride }: Grid, { from, to, firstRun }: Runs): Chords {
  const chords: Chords = { across: [], down: [] };
  const follow = (corner: number, step: number, side: number, list: number[]) => {
    let end = corner + step;
    while (cells[end + step] + cells[end + step + side] === 2) end += step;
    if (cells[end + step] + cells[end + step + side] === 1) list.push(corner, end);
  };
  for (let y = 0; y + 1 < firstRun.length; y++) {
    for (let run = firstRun[y]; run < firstRun[y + 1]; run++) {
      // The points above the two ends of the run, and the point below its left end.
      const left = y * stride + from[run];
      const right = y * stride + to[run];
      const below = left + stride;
      if (cells[left] + cells[left + 1] === 2) follow(left, 1, stride, chords.across);
      if (cells[right + 2 * stride] + cells[right + 2 * stride + 1] === 2)
        follow(right + stride, stride, 1, chords.down);
      if (cells[below + stride] + cells[below + stride + 1] < 2) continue;
      follow(below, 1, stride, chords.across);
      follow(below, stride, 1, chords.down);
    }
  }
  return chords;
}

/** Joins each horizontal chord to the vertical ones that it meets. */
function meetings({ cells, stride }: Grid, { across, down }: Chords) {
  // One more than the number of the vertical chord at each point.
  const downAt = new Int32Array(cells.length);
  for (let i = 0; i < down.length; i += 2)
    for (let point = down[i]; point <= down[i + 1]; point += stride) downAt[point] = i / 2 + 1;
  const start = new Int32Array(across.length / 2 + 1);
  const targets: number[] = [];
  for (let i = 0; i < across.length; i += 2) {
    for (let point = across[i]; point <= across[i + 1]; point++) if (downAt[point] > 0) targets.push(downAt[point] - 1);
    start[i / 2 + 1] = targets.length;
  }
  return { start, targets: Int32Array.from(targets), others: down.length / 2 };
}

/** Cuts each run where it is marked, and lets each piece lengthen the rectangle above it if that is just as wide. */
function joinedPieces({ cells, stride }: Grid, { from, to, firstRun }: Runs): Boxes {
  const boxes: Boxes = { left: [], right: [], top: [], bottom: [] };
  const { left, right, top, bottom } = boxes;
  const latestAt = new Int32Array(stride).fill(NONE);
  for (let y = 0; y + 1 < firstRun.length; y++) {
    const row = (y + 1) * stride + 1;
    for (let run = firstRun[y]; run < firstRun[y + 1]; run++) {
      for (let x = from[run] | 0, end; x < to[run]; x = end) {
        for (end = x + 1; cells[row + end] === CELL;) end++;
        const above = latestAt[x];
        if (above !== NONE && bottom[above] === y && right[above] === end) bottom[above]++;
        else {
          latestAt[x] = left.push(x) - 1;
          right.push(end);
          top.push(y);
          bottom.push(y + 1);
        }
      }
    }
  }
  return boxes;
}
