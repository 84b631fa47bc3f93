import { normalise, type Span } from '../../text';
import type { LengthUnit } from '../rows/item';
import type { Message } from '../types';
import type { EndPair } from './ends';
import { MixedScanner } from './mixed-scan';
import { Scanner, type Syntax } from './scan';

/** What each column of a table, or each key of a record, is for. */
export interface Roles extends EndPair {
  /** Set when `end` holds a length. */
  readonly length?: LengthUnit;
  readonly openLeft?: boolean;
  /** Whether the right end is included. If this is absent, the axis decides. */
  readonly closedRight?: boolean;
  /** The column of the amounts that are added up. */
  readonly amount?: number;
  /** The column of names, or -1. */
  readonly name: number;
  /** There is a track for each combination of these columns' values. */
  readonly track: readonly number[];
  /** The column that the format lets no row leave blank, as BED does its chromosome. */
  readonly neededTrack?: number;
  /** A column that gives the length as well, and so shows whether the ends are closed. */
  readonly size?: LengthUnit & { readonly column: number };
  /** A column that names the weekday of the start's date. */
  readonly weekday?: number;
  /** The columns of days that are not read with the ends, though they would give the day of the start and of the end. */
  readonly looseDays?: { readonly start?: number; readonly end?: number };
  /** Whether the start's day is left out of the ends if all rows lie within one day. */
  readonly mayBeOneDay?: boolean;
  /** What a message calls an end, where most are times or dates. */
  readonly pointNoun?: string;
  /** Whether bare digits in the ends are dates, because their titles say so. */
  readonly areDates?: boolean;
  /** The other columns that raise no doubt, since the user has given them a role or another doubt speaks of them. */
  readonly settled: readonly number[];
  /** The roles that neither the user, nor a preset, nor a whole title has given. */
  readonly guessed?: readonly GuessedRole[];
  readonly doubts?: readonly Message[];
}

export type GuessedRole = 'start' | 'end' | 'day' | 'track';

export function isQuestion(found: object | undefined): found is Message {
  return found !== undefined && 'message' in found;
}

/** All that is decided about a table, once, before its rows are read. The writer and the edits follow it too. */
export interface TableLayout {
  readonly syntax: Syntax;
  /** Whether its delimiters or quotes are a word processor's, so that the text is scanned after `normalise`. */
  readonly isTypeset?: boolean;
  /** The row of titles, without a comment after it. */
  readonly header?: Span;
  /** Numbers from 1 where there is no header. The first is empty where rows begin with a name that has no title. */
  readonly titles: readonly string[];
  readonly titleSpans?: readonly Span[];
  readonly hasRowNames?: boolean;
  /** Whether most rows have a cell for every title. */
  readonly isRegular: boolean;
  readonly roles: Roles;
}

export function scannerFor(text: string, { isTypeset, syntax }: Omit<TableLayout, 'roles'>): Scanner {
  if (syntax.locus) return new MixedScanner(text, syntax, syntax.locus);
  return new Scanner(isTypeset ? normalise(text) : text, syntax);
}
