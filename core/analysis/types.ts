import type { Rectangles } from '../certificate/shape';
import type { Reading } from '../formats/types';

/** Intervals in the user's coordinates. On a circle `to` is past n where an arc wraps. */
export interface Columns {
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly track?: Int32Array;
}

/** The two families. Amounts are exact decimals, as text. */
export interface Solution {
  readonly kind: 'family';
  readonly size: string;
  /** By track, then right end, then left. */
  readonly generators: Columns & { readonly copies?: readonly string[] };
  /** Entries, in irredundant order. */
  readonly members: Int32Array;
  readonly witnesses: Float64Array;
  readonly witnessWeights?: readonly string[];
  /** A `Redundancy` for each entry. */
  readonly redundancy: Uint8Array;
}

/** The fewest rectangles that cover a shape, and as many cells of which no rectangle holds two. */
export interface Cover {
  readonly kind: 'cover';
  readonly rectangles: Rectangles;
  readonly cells: { readonly x: Int32Array; readonly y: Int32Array };
}

/** Plain data, so that it can leave a worker. */
export interface Analysis {
  /** With the problems that only solving shows added to the reader's. */
  readonly reading: Reading;
  /** Always certified. Absent when the reading was refused, and then a problem says why. */
  readonly result?: Solution | Cover;
}

/** An answer that its certificate did not prove. It is a fault of this program, and is never shown as a result. */
export class CertificateError extends Error {
  constructor(flaw: string) {
    super(`the answer failed its check (${flaw})`);
  }
}

export function certify(flaw: string | undefined): void {
  if (flaw !== undefined) throw new CertificateError(flaw);
}

export type Stage = 'Reading' | 'Solving' | 'Checking';
/** `fraction` is the part of the stage that is done. */
export type Progress = (stage: Stage, fraction: number) => void;
