// How a file is read, for the panel's Columns view. It is plain data.

import type { ReadOptions } from '../../options';

/** `interval` is both ends in one cell. */
export type Role = 'start' | 'end' | 'length' | 'interval' | 'name' | 'track' | 'amount' | 'ignore';

/** A doubt or a question. Each answer has all the options to read the file with. */
export interface Query {
  readonly message: string;
  /** False where the usual meaning was taken, and another is only offered. */
  readonly isPressing: boolean;
  readonly answers: readonly { readonly title: string; readonly options: ReadOptions }[];
}

export interface Column {
  readonly title: string;
  /** How an option names it. */
  readonly choice: string;
  readonly role: Role;
  /** Whether it holds dates or weekdays, which another column's times can join. */
  readonly holdsDays: boolean;
  readonly queries: readonly Query[];
}

export interface ColumnsPage {
  /** The sentence on how the file was read. */
  readonly sentence: string;
  /** Says how much of the file is not counted, if some is not. */
  readonly uncounted?: string;
  /** Those in force, whether they were chosen or stand in the file. */
  readonly options: ReadOptions;
  /** The format that the file is read in, whether or not that was chosen. */
  readonly format: string;
  /** The command line that reads the file in the same way. */
  readonly command: string;
  /** Empty for a file whose lines have no cells. */
  readonly columns: readonly Column[];
  readonly rows: readonly { readonly cells: readonly string[]; readonly meaning: string; readonly isRead: boolean }[];
  /** Those that are about no one column. */
  readonly queries: readonly Query[];
}
