import type { Splice } from '../text/splice';
import type { FamilyReading, Reading, Source } from './types';

/** One way of writing a problem down. */
export interface Dialect<Skeleton = unknown> {
  readonly format: string;
  /** What to tell the user about a file that holds nothing yet. */
  readonly whenEmpty: string;
  /** Whether a file's name, or else its look, says that it is written so. The first dialect to say yes reads it. */
  recognises(source: Source): boolean;
  read(source: Source): Reading;
  /** For a dialect that holds families. */
  writer?(reading: FamilyReading<Skeleton>): Writer;
}

/** An interval to be written anew. On a circle `to` is past its length where the arc wraps. */
export interface NewRow {
  readonly from: number;
  readonly to: number;
  readonly track?: number;
  readonly name: string;
  readonly copies?: string;
}

/** Writes intervals in the style of one file. */
export interface Writer {
  /** For a dialect whose intervals can be changed where they stand. */
  readonly editor?: RowEditor;
}

export interface RowEditor {
  /** Deletes the entries that are not kept, and adds rows after the last. All else stays. */
  replaceRows(kept: Uint8Array, added: readonly NewRow[], splice: Splice): void;
}
