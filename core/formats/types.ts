import type { Space } from '../axis/notation';
import type { ValueOf, ReadOptions } from '../options';
import type { Decimal, Edit, Span } from '../text';
import type { Amounts } from './amounts';
import type { Code, Severity } from './codes';
import type { Entries } from './entries';

export type Format = ValueOf<'format'>;

/** A text to read. */
export interface Source {
  readonly text: string;
  /** The extension of the file's name, in lower case and without its dot. It is absent for a text with no name. */
  readonly extension?: string;
  readonly options?: ReadOptions;
  /** The circle that it lies on, and whether its rows' days count even if all are one, where another file has said so. */
  readonly circle?: number;
  readonly hasDays?: boolean;
  /** Has the row reader read every row of a table. That is what a reading in batches must agree with. */
  readonly isUnbatched?: boolean;
}

export type { Severity };

/** A fix edits the text, or has it read otherwise. One that does neither writes the whole file anew. */
export interface Fix {
  readonly title: string;
  readonly edits?: readonly Edit[];
  readonly options?: ReadOptions;
}

/** Something that the user should know about a place in the text: a fault, a doubt or a question. */
export interface Message extends Span {
  readonly code: Code;
  readonly message: string;
  readonly fixes?: readonly Fix[];
  /** Rows that are skipped for one cause get one message between them. */
  readonly cause?: string;
}

/** A message as a reading holds it, with what its code says of it. */
export interface Finding extends Message {
  readonly severity: Severity;
  /** Whether it says that the reader chose between two likely meanings. */
  readonly isDoubt?: boolean;
  /** Whether an earlier finding speaks for this row too. It is then only a faint mark in the editor, and is not counted. */
  readonly isRepeat?: boolean;
  /** Another place that the message speaks of. */
  readonly related?: Span & { readonly message: string };
}

/** Later ranges override earlier ones. */
export interface WeightRules {
  readonly ranges: Entries;
  readonly amounts: readonly Decimal[];
}

/** Intervals on a line or a circle. */
export interface Family extends Space {
  readonly kind: 'family';
  readonly entries: Entries;
  readonly weights?: WeightRules;
  readonly amounts?: RowAmounts;
  readonly fold?: Fold;
  /** Set where the ends are times of a day or a week, and other columns hold dates that are not read with them. */
  readonly looseDays?: LooseDays;
}

/** An amount for each entry, with the title of their column. */
export interface RowAmounts extends Amounts {
  readonly title: string;
  readonly hasDecimalCommas?: boolean;
}

/** How a family was folded. `whole` has the same rows, each still on its own day. */
export interface Fold {
  readonly onto: ValueOf<'fold'>;
  /** On how many days, or in how many weeks, rows start. */
  readonly count: number;
  readonly whole: Family;
}

/** Which ends have such a date. */
export interface LooseDays {
  readonly start: boolean;
  readonly end: boolean;
  /** Whether each of those columns is a track, so that a new row gets its date all the same. */
  readonly areTracks: boolean;
}

/** Where the rows of a picture are. */
export interface Rows {
  /** The offset of each row's first cell. With `offsets`, it is an index into those. */
  readonly start: Int32Array;
  /** The offset of every cell and gap, where a row is not simply a stretch of the text. */
  readonly offsets?: Int32Array;
  /** Beside each of those offsets, 1 for a cell and 0 for a gap. */
  readonly filled?: Uint8Array;
  /** In a tile map, how many characters its longest number has. */
  readonly longestTile?: number;
  /** Whether short rows were filled up with cells that are not written. */
  readonly isPadded?: boolean;
  readonly width: Int32Array;
  readonly line: Int32Array;
  /** The index of each row's first run, followed by the number of runs. */
  readonly firstRun: Int32Array;
}

/** Cells of a grid, as their runs along each row. */
export interface Shape {
  readonly kind: 'shape';
  readonly runs: Entries;
  readonly rows: Rows;
  /** The characters that are cells in this picture. */
  readonly ink: string;
}

/** What there is to solve. There is none in a file of another kind or past a limit, and a finding says which. */
export type Problem = Family | Shape | { readonly kind: 'none' };

/** All that a reader found. Reading never fails: what cannot be read is left out and listed in `findings`. */
export interface Reading<P extends Problem = Problem, Details = unknown> {
  /** The name of its dialect. */
  readonly format: Format;
  readonly text: string;
  readonly problem: P;
  /** The first so many of each severity, in order of place. */
  readonly findings: readonly Finding[];
  readonly counts: Readonly<Record<Severity, number>>;
  /** How many lines were skipped without an error, and how many of those are rows rather than titles. */
  readonly skipped: number;
  readonly leftOut: number;
  /** How it was read, in a sentence. */
  readonly readAs: string;
  /** The directives that are written again above any result, and the weights, which only the chosen intervals need. */
  readonly directives?: { readonly head: readonly Span[]; readonly weights: readonly Span[] };
  /** The day within which all rows lie, and the title of its column. Their ends are then times of that day. */
  readonly onlyDay?: { readonly title: string; readonly text: string };
  /** What holds only under a goal whose generators are added up, and what holds only under another. */
  readonly byGoal?: { readonly ifSummed: readonly Message[]; readonly otherwise: readonly Message[] };
  /** A graph's id. */
  readonly title?: string;
  /** What its dialect knows about the text around the intervals, such as a header. */
  readonly details: Details;
}

export type FamilyReading<Details = unknown> = Reading<Family, Details>;

export function isFamily(reading: Reading): reading is FamilyReading {
  return reading.problem.kind === 'family';
}

/** How many intervals, or runs of cells, there are. */
export function sizeOf(problem: Problem): number {
  if (problem.kind === 'none') return 0;
  return problem.kind === 'family' ? problem.entries.count : problem.runs.count;
}
