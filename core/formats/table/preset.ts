import type { Edit, Span } from '../../text';
import type { EndChange, NewRow } from '../dialect';
import type { Findings } from '../findings';
import type { Family, Format } from '../types';
import type { Scanner } from './scan';

/** A table whose layout is fixed by a standard. Columns count from 0. */
export interface Preset {
  /** The preset's name for `--format`, and in the sentence on how a file was read. */
  readonly format: Format;
  readonly words: string;
  readonly extensions: RegExp;
  /** Whether such files are also called `.intervals`. */
  readonly borrowsExtension?: boolean;
  /** Whether a file under another name is in this format, going by its first rows and its first few thousand characters. */
  looksLike(rows: readonly (readonly string[])[], head: string): boolean;
  readonly track: number;
  readonly start: number;
  readonly end: number;
  readonly name: number;
  /** Where a name is a part of its cell, this finds it, as its first group. */
  readonly namePattern?: RegExp;
  /** 1-based with both ends included, or else 0-based and half-open. */
  readonly isClosed: boolean;
  /** The lines above the rows that are not comments, and the line after which there are no more rows. */
  readonly headLine?: RegExp;
  readonly lastLine?: RegExp;
  /** A line that heads the rows below it, up to the next such line. */
  readonly groupLine?: RegExp;
  /** Whether a row of titles comes first, whatever its words. */
  readonly hasTitles?: boolean;
  /** The cells of a generator with this name. Its track and ends are filled in. */
  newRow(name: string): string[];
  /** What fills any further cell of a new row, if that is not a dot. */
  readonly filler?: string;
  /** Where rows can have no further cell: the cell of the name, with a value set for one more key. */
  readonly attribute?: (old: string, key: string, value: string) => string;
  /** Otherwise, the column in which a generator can have its count. */
  readonly countColumn?: number;
  /** What differs in a file that follows an older version of the format, going by a row and the lines above the rows. */
  variant?(row: readonly string[], head: string): Partial<Preset> | undefined;
  /** A row's reference to another, which is left out where that other may be missing. */
  readonly reference?: RegExp;
  readonly rules?: PresetRules;
}

/** The rules of a format whose other cells or lines depend on the ends. */
export interface PresetRules {
  /** Reports what only the format shows. `first` is its first row. */
  check?(family: Family, head: readonly Span[], first: Scanner, findings: Findings): void;
  /** What each row holds that a generator has no value for, such as "signal". */
  measurement?(row: readonly string[], extension: string, head: string): string | undefined;
  /** A new row with as many cells as this one. */
  rowLike?(model: readonly string[], row: NewRow): string[];
  /** The further edits of a row whose ends change, or why they cannot. */
  follow?(cells: Scanner, old: { from: number; to: number }, change: EndChange): Edit[] | string;
}
