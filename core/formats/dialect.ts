import type { Stretch } from '../axis/notation';
import type { Edit, Span, Splice } from '../text';
import type { Delimiter, NewRow, NewRows } from './new-rows';
import type { Roles } from './table/layout';
import type { Titles } from './table/titles';
import type { Family, FamilyReading, Format, Reading, Source } from './types';

export type { Delimiter, NewRow, NewRows };

/** One way of writing a problem down. */
export interface Dialect<Details = unknown> {
  /** The dialect's name for `--format`. */
  readonly format: Format;
  /** What to tell the user about a file that holds nothing yet. */
  readonly whenEmpty: string;
  /** Whether a file with one of our own extensions is ours when it is in this format. */
  readonly isOwn?: boolean;
  /** Whether its cells or keys have roles, which the Columns view can change. */
  readonly hasColumns?: boolean;
  /** Whether a standard fixes its columns, so that its ends are positions on a genome. */
  readonly isGenomic?: boolean;
  /** Whether its hints lead with the witness, as Knuth's paper does, and not with a row's generators. */
  readonly leadsWithWitness?: boolean;
  /** Whether it is only ever written as a whole, so that no interval can be moved or deleted where it stands. */
  readonly isWrittenWhole?: boolean;
  /** Whether other programs keep files in this format under our extension, so that we must write no directive there. */
  readonly borrowsExtension?: boolean;
  /** Whether a track can stand in any column, and not only before the ends. */
  readonly hasTrackAnywhere?: boolean;
  /** The number of a genome's first base in a family that was read in this dialect, if that is known. */
  firstPosition?(family: Family): number | undefined;
  read(source: Source): Reading;
  /** The first rows, cut into cells. `source` has the options that the reading was made with. */
  preview?(source: Source, reading: Reading): Preview | undefined;
  /** Finds each entry's cell in the column with such a title. It gives undefined if there is no such column. */
  cellsUnder?(reading: FamilyReading<Details>, title: RegExp): ((entry: number) => string | undefined) | undefined;
  /** Makes a writer in the style of one file. Only a dialect that holds families has one. */
  writer?(reading: FamilyReading<Details>): Writer;
}

export interface PreviewRow {
  readonly cells: readonly string[];
  /** The places in the text that belong to it. */
  readonly spans: readonly Span[];
}

/** The first rows of a text, cut as its reader cuts them. A text that has no columns has no titles either. */
export interface Preview {
  readonly titles?: Titles;
  readonly titleSpans?: readonly (Span | undefined)[];
  readonly roles?: Roles;
  readonly rows: readonly PreviewRow[];
}

export type NamesOf = (entry: number) => readonly string[];

/** Writes whole files in the style of one, piece by piece. */
export interface Writer {
  readonly generators: (rows: NewRows, hasCounts: boolean) => Iterable<string>;
  /** Set if no row could show its count and stay valid. */
  readonly lacksCounts?: boolean;
  /** What to tell the user, if the generators cannot be written in the file's own format. */
  readonly note?: string;
  /** Whether new rows must come by track and then by left end. */
  readonly sortsByStart?: boolean;
  /** Writes the given entries, which ascend, as the file has them and under its header. */
  readonly chosen: (entries: Iterable<number>) => Iterable<string>;
  /** The style of the tables that are made about the file, such as its recipes. */
  readonly tableStyle?: TableStyle;
  /** For a dialect that has rows: the edits, in order, that add the names of its generators to each. */
  readonly annotations?: (namesOf: NamesOf) => Iterable<Edit>;
  /** For a dialect whose intervals can be changed where they stand. */
  readonly editor?: RowEditor;
}

/** The new ends of an entry. `edits` write them where the old ones stand, which is enough in a plain row. */
export interface EndChange extends Stretch {
  readonly entry: number;
  readonly isMirror: boolean;
  readonly edits: readonly Edit[];
}

/** A string that either method returns is the reason why it cannot make the change. */
export interface RowEditor {
  /** Deletes the entries that are not kept, and adds rows after the last. All else stays. */
  readonly replaceRows: (kept: Uint8Array, added: readonly NewRow[], splice: Splice) => string | void;
  /** All the edits of a change, where other cells go with the ends: a day, a length, the blocks of BED. */
  readonly endEdits?: (change: EndChange) => readonly Edit[] | string;
}

/** Whatever a dialect leaves out is as for a list: tabs, plain titles, and the ends as the axis spells them. */
export interface TableStyle {
  readonly separator?: Delimiter;
  /** A table with no title for its track has no such column. */
  readonly titles?: { readonly name: string; readonly track?: string; readonly ends: readonly string[] };
  /** The cells of an entry's ends, where the file's own text is to be repeated. */
  readonly endCells?: (entry: number) => string[] | undefined;
  /** Whether numbers keep the file's marks for decimals and thousands, as the cells of `endCells` do. */
  readonly hasOwnNumberStyle?: boolean;
  /** Whether the table is like BED: there is no header, the name follows the ends, and no cell holds a space. */
  readonly isGenomic?: boolean;
}
