import type { Decimal } from '../text/decimal';
import type { Edit, Span } from '../text/span';

export type Format = 'intervals' | 'graphbase' | 'polyomino';

export type { Decimal, Edit, Span };

export type Severity = 'error' | 'warning' | 'note' | 'hint';

export interface Finding extends Span {
  readonly severity: Severity;
  readonly message: string;
  /** Without `edits`, the fix is to write the whole file anew. */
  readonly fix?: { readonly title: string; readonly edits?: readonly Edit[] };
  /** Another place that the message speaks of. */
  readonly related?: Span & { readonly message: string };
}

/** The intervals of a file, in its order, as columns. */
export interface Entries {
  readonly count: number;
  /** Half-open. On a circle `from` is in `[0..n)`, and `to` is past n when the arc wraps. */
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly track?: Int32Array;
  /** Where each is written. Lines count from 0, and `start` never decreases. */
  readonly line: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** Equal when it has no name. */
  readonly nameStart: Int32Array;
  readonly nameEnd: Int32Array;
}

/** What the numbers stand for. */
export type Points =
  | { readonly kind: 'integers' | 'reals' }
  | { readonly kind: 'tracks'; readonly names: readonly string[] }
  /** Without `names`, each vertex is named by its position, counted from the far end if `reversed`. */
  | {
      readonly kind: 'vertices';
      readonly count: number;
      readonly names?: readonly string[];
      readonly reversed?: boolean;
    };

export interface WeightRule {
  readonly from: number;
  readonly to: number;
  readonly weight: Decimal;
}

/** Where the rows of a picture are. Its entries are their runs of cells. */
export interface Rows {
  readonly start: Int32Array;
  readonly width: Int32Array;
  readonly line: Int32Array;
  /** Each row's first entry, and at the end their number. */
  readonly firstRun: Int32Array;
}

/** Where the parts of a GraphBase file are. */
export interface GraphMap {
  readonly utilityTypes: string;
  readonly header: Span;
  readonly sections: readonly GraphSection[];
  readonly checksum?: Span;
}

export interface GraphSection extends Span {
  readonly kind: 'graph' | 'vertex' | 'arc';
  readonly recordStart: Int32Array;
  readonly recordEnd: Int32Array;
}

/** All that a reader found. Reading never fails: what cannot be read is left out and listed in `findings`. */
export interface Reading {
  readonly format: Format;
  readonly text: string;
  readonly entries: Entries;
  readonly points: Points;
  /** The first so many of each severity, in order of place. */
  readonly findings: readonly Finding[];
  readonly counts: Readonly<Record<Severity, number>>;
  /** Set when there is nothing to solve, since the file is of another kind or past a limit. A finding says which. */
  readonly refused?: boolean;
  /** A graph's id. */
  readonly title?: string;
  readonly circle?: number;
  /** Later rules override earlier ones. */
  readonly weights?: readonly WeightRule[];
  readonly rows?: Rows;
  readonly graph?: GraphMap;
}
