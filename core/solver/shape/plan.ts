import { addStrip, findPieces, type Pieces, type Runs, type Strips } from './pieces';

export const Direction = {
  /** Its columns are unbroken, so its horizontal runs are the family. */
  Across: 0,
  /** Only its rows are unbroken, so it is transposed. */
  Down: 1,
  /** It has a broken row and a broken column, so it is no family of intervals. */
  Neither: 2,
} as const;

/** A row or column in which a piece has cells on both sides of the gap `[from..to)`. */
export interface Break {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

export interface Plan {
  readonly direction: Uint8Array;
  readonly pieceOfRun: Int32Array;
  /** The intervals to solve, with each piece as a track. */
  readonly family: Strips;
  /** A broken row of each piece that goes neither way. */
  readonly brokenRows: readonly Break[];
  /** How far a piece lets a rectangle over `[from..to)` extend the other way. */
  extent(piece: number, from: number, to: number): [number, number];
}

/** Turns a shape into one family of intervals for each of its pieces. */
export function planCover(runs: Runs): Plan {
  const pieces = findPieces(runs);
  const columns = new Profile(pieces.count, (visit) => {
    const { at, from, to, piece } = pieces.columns;
    for (let i = 0; i < at.length; i++) visit(piece[i], at[i], from[i], to[i]);
  });
  const direction = new Uint8Array(pieces.count);
  const brokenRows: Break[] = [];
  const rows = columns.breaks.size > 0 ? profileRows(runs, pieces) : columns;
  for (const piece of columns.breaks.keys()) {
    const row = rows.breaks.get(piece);
    direction[piece] = row ? Direction.Neither : Direction.Down;
    if (row) brokenRows.push(row);
  }

  const family: Strips = { at: [], from: [], to: [], piece: [] };
  const take = ({ at, from, to, piece }: Strips, wanted: number) =>
    piece.forEach((id, i) => direction[id] === wanted && addStrip(family, at[i], from[i], to[i], id));
  take(pieces.rows, Direction.Across);
  take(pieces.columns, Direction.Down);
  const extent: Plan['extent'] = (piece, from, to) =>
    (direction[piece] === Direction.Across ? columns : rows).common(piece, from, to);
  return { direction, pieceOfRun: pieces.ofRun, family, brokenRows, extent };
}

function profileRows({ left, right, firstRun }: Runs, { count, ofRun }: Pieces): Profile {
  return new Profile(count, (visit) => {
    for (let y = 0; y + 1 < firstRun.length; y++) {
      for (let run = firstRun[y]; run < firstRun[y + 1]; run++) visit(ofRun[run], y, left[run], right[run]);
    }
  });
}

type Visitor = (piece: number, at: number, from: number, to: number) => void;

/** For each piece, its one run in each column (or each row); or else the first place where it has two. */
class Profile {
  readonly breaks = new Map<number, Break>();
  /** A piece's columns are consecutive: column x is at `offset[piece] + x`. */
  private readonly offset: Int32Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;

  /** Within one column, `forEachRun` must go from top to bottom. */
  constructor(pieces: number, forEachRun: (visit: Visitor) => void) {
    const first = new Int32Array(pieces).fill(0x7fffffff);
    const last = new Int32Array(pieces);
    forEachRun((piece, at) => {
      first[piece] = Math.min(first[piece], at);
      last[piece] = Math.max(last[piece], at);
    });
    let total = 0;
    this.offset = new Int32Array(pieces);
    for (let piece = 0; piece < pieces; piece++) {
      this.offset[piece] = total - first[piece];
      total += last[piece] - first[piece] + 1;
    }
    this.from = new Int32Array(total);
    this.to = new Int32Array(total);
    forEachRun((piece, at, from, to) => {
      const i = this.offset[piece] + at;
      if (this.to[i] > 0 && !this.breaks.has(piece)) this.breaks.set(piece, { at, from: this.to[i], to: from });
      this.from[i] = from;
      this.to[i] = to;
    });
  }

  /** What the runs in the columns `[start..end)` have in common. */
  common(piece: number, start: number, end: number): [number, number] {
    let from = 0;
    let to = Infinity;
    for (let i = this.offset[piece] + start; i < this.offset[piece] + end; i++) {
      from = Math.max(from, this.from[i]);
      to = Math.min(to, this.to[i]);
    }
    return [from, to];
  }
}
