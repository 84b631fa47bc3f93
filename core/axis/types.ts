import type { Printer } from '../text';

/** What the numbers of a problem stand for, and how its file spells them. Each axis adds its own plain data. */
export interface AxisSpec {
  readonly kind: string;
  /** How the file writes the points that have more digits than a double holds, by their values. */
  readonly longPoints?: Readonly<Record<number, string>>;
}

export interface Tick {
  readonly at: number;
  readonly text: string;
}

/** The places to which an end can be moved. */
export interface Grid {
  nearest(x: number): number;
  /** The first place past x, in a direction. */
  beyond(x: number, direction: 1 | -1): number;
}

/** The place of one end in a text. */
export interface WrittenEnd {
  /** What stands there now. */
  readonly old: string;
  /** Whether the point before the end is written, as for a closed right end or an open left one. */
  readonly shifted: boolean;
  readonly comma: 'none' | 'decimal' | 'thousands';
  /** Whether it stays where it is, and only lends its style to the end of a new row. */
  readonly isModel?: boolean;
}

/** All the ends that a file writes. */
export interface WrittenEnds {
  readonly count: number;
  at(index: number): WrittenEnd;
  /** A quick way to know that an end is only digits, with no leading zero. */
  isPlain?(index: number): boolean;
}

/** Writes new ends in the style of a file. Values are half-open ends. */
export interface EndFormatter {
  /** Set if it writes each integer as its bare digits. */
  readonly isPlain?: boolean;
  write(value: number, writtenEnd: WrittenEnd): string;
  /** Given the image of each of the file's ends, writes one of those. Doing so twice restores the text. */
  mirroring(image: (index: number) => number): (index: number, writtenEnd: WrittenEnd) => string;
}

/** Spells, steps and reflects points. Nothing else formats one. */
export interface Axis {
  /** The distance from a point to the next. It is 0 where there is a point between any two. */
  readonly unit: number;
  /** Whether a point's spelling says more than its number does. */
  readonly isNamed: boolean;
  /** Whether points are words, which need more room on an axis than digits. */
  readonly isWordy: boolean;
  /** What stands between a witness and its interval. */
  readonly witnessMark: string;
  point(x: number): string;
  /** Prints a point without making its text. Only an axis that spells intervals as `[a..b)` can have this. */
  readonly print?: (printer: Printer, x: number) => void;
  /** As `interval` shows it, which may be by its last point. */
  rightEnd(to: number): string;
  interval(from: number, to: number): string;
  /** About `count` round places in a range. */
  ticks(low: number, high: number, count: number): Tick[];
  /** At most so many ticks round a circle. */
  dial(size: number, most: number): Tick[];
  /** For a pointer that can tell apart places `resolution` apart. */
  grid(resolution: number): Grid;
  /** Exchanges two ends. The function gives NaN for an image that cannot be held exactly. */
  reflection(low: number, high: number): (x: number) => number;
  formatter(writtenEnds: WrittenEnds): EndFormatter;
  /** Where a point is a day and a time, spells each. The time counts from the midnight before `since`. */
  dayAndTime?(x: number, since?: number): [day: string, time: string];
  /** On such an axis, where the day of a point begins. */
  midnightOf?(x: number): number;
}

export type DateOrder = 'day-first' | 'month-first';

/** A time or a date in a text. */
export class Moment {
  /** In whole days or seconds, with the day first if that matters. NaN if there is no such time or day. */
  value = 0;
  /** The value with the month first, where that could be meant. */
  swapped?: number;
  /** The digits after the point of its seconds. */
  fraction = '';
  /** The coarsest unit of its axis on which it lies. */
  unit = 1;
  /** For a month, its days. Otherwise it lasts for one unit of the file. */
  lasts?: number;
  hasShortYear = false;
  hasZone?: boolean;
  /** How far its zone is ahead of UTC, in seconds. */
  offset = 0;
  /** Whether a time of day says am or pm, or needs to if its partner does. */
  meridiem?: 'given' | 'missing';
  /** Its day, where that stands in a cell of its own. */
  dayText?: string;

  constructor(
    readonly spelling: Spelling,
    readonly text: string,
    readonly start: number,
    readonly end: number,
  ) {}
}

/**
 * Fills in a moment from the values of the runs of digits in its text. Returns false if with these values the text is
 * no moment at all, as `2030-31` is no month.
 */
export type MomentReader = (runs: Float64Array, moment: Moment) => boolean;

/** What a whole file has settled about its times or dates. */
export interface Usage {
  readonly order: DateOrder;
  readonly unit: number;
  /** Whether its right ends are included. */
  readonly closed: boolean;
}

/** How the points of an axis that are not plain numbers are found and read. */
export interface Spelling {
  readonly kind: string;
  /** One point and many, as messages call them. */
  readonly noun: string;
  readonly nouns: string;
  /** A regular expression for the flags `iu`, with no capturing group. */
  readonly pattern: string;
  /** Whether a right end is included where nothing else says. */
  readonly isClosed: boolean;
  /** How many of its numbers make a second. */
  readonly perSecond: number;
  /** After how long it starts again, if it does, and what that circle is called. */
  readonly period?: number;
  readonly circleName?: string;
  /** The reader of all texts that differ from this one only in their digits. */
  readerOf(text: string): MomentReader;
  /** The axis of a file that writes its ends like these. */
  specOf(samples: readonly Pick<Moment, 'text' | 'dayText'>[], usage: Usage): AxisSpec;
}
