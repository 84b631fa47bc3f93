import type { Rectangles } from '../certificate/shape';
import type { WeightedCells } from '../certificate/weighted-cells';
import type { FamilyReading, Reading, Shape } from '../formats/types';

/** Intervals in the user's coordinates. On a circle `to` is past n where an arc wraps. */
export interface Columns {
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly track?: Int32Array;
}

/** The two families. Amounts are exact decimals, as text. */
export interface Solution {
  readonly size: string;
  /** By track, then right end, then left. */
  readonly generators: Columns & { readonly copies?: readonly string[] };
  /** Entries, in irredundant order. */
  readonly members: Int32Array;
  readonly witnesses: Float64Array;
  readonly witnessWeights?: readonly string[];
  /** A `Redundancy` for each entry. */
  readonly redundancy: Uint8Array;
  /** Present where `generators` are the shortest that were found, in place of the published algorithm's. */
  readonly shortening?: { readonly published: Solution['generators']; readonly isProved: boolean };
}

/** Rectangles that cover a shape, and cells of which no rectangle holds two, or more than 1 of their weight. */
export interface Cover {
  readonly rectangles: Rectangles;
  readonly cells: WeightedCells;
  /** How many rectangles the cells prove to be needed. The cover is optimal if it has no more. */
  readonly lowerBound: number;
}

export interface SolvedFamily {
  readonly kind: 'family';
  readonly reading: FamilyReading;
  readonly solution: Solution;
}

export interface SolvedShape {
  readonly kind: 'shape';
  readonly reading: Reading<Shape>;
  readonly cover: Cover;
}

/**
 * A problem with its checked answer, as plain data that can leave a worker. The reading has gained the findings that
 * only solving shows. Where there is no answer, one of them says why.
 */
export type Analysis = SolvedFamily | SolvedShape | { readonly kind: 'none'; readonly reading: Reading };

/** An answer that its certificate did not prove. It is a fault of this program, and is never shown as a result. */
export class CertificateError extends Error {
  constructor(flaw: string) {
    super(`the answer failed its check (${flaw})`);
  }
}

export function certify(flaw: string | undefined): void {
  if (flaw !== undefined) throw new CertificateError(flaw);
}

export type { LoadedOptimiser } from '../solver/optimiser';

export type Stage = 'Reading' | 'Solving' | 'Checking';
/** `fraction` is the part of the stage that is done. */
export type Progress = (stage: Stage, fraction: number) => void;
