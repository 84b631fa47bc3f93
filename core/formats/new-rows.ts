// What every dialect writes its new rows from.
import type { Stretch } from '../axis/notation';
import type { Amounts } from './amounts';

export type Delimiter = '\t' | ';' | '|' | ',' | ' ';

/** An interval to be written anew. */
export interface NewRow extends Stretch {
  readonly track?: number;
  readonly name: string;
  readonly copies?: string;
  /** How many of the file's rows use it. */
  readonly count?: number | string;
  /** The sum of those rows' amounts. */
  readonly amount?: string;
  /** What to write for its two ends, in place of spelling them. */
  readonly spelledEnds?: readonly [string, string];
}

/** New rows one by one, and the same as columns. */
export interface NewRows extends Iterable<NewRow> {
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly track?: Int32Array;
  readonly copies?: readonly string[];
  readonly counts?: Int32Array;
  readonly sums?: Amounts;
  /** The order in which the rows are written. It is absent if they come in the order of the columns. */
  readonly order?: Int32Array;
  /** The name of a row, given its place in the columns from 1. */
  nameOf(number: string): string;
}
