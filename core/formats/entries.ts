import { textAt, unescaped, type Span } from '../text';
import { CHECKED_ENTRIES, MAX_INTERVALS } from './limits';

/** The bits that say how an interval is written. */
export const Written = {
  /** With `OpenLeft` or `ClosedRight`, the written value is one unit below the stored end. */
  OpenLeft: 1,
  ClosedRight: 2,
  /** A comma in that end would be read as a decimal mark. */
  CommaLeft: 4,
  CommaRight: 8,
  /** An entry that has neither `Row` nor `Region` is written in brackets. */
  Row: 16,
  Region: 32,
  /** A length stands in place of the right end. */
  Length: 64,
  /** The entry's commas mark thousands, as they always do in a region. */
  Thousands: 128,
} as const;

/** What is known of each interval, with room for so many. */
function columnsFor(capacity: number) {
  return {
    /** Half-open. On a circle `from` is in `[0..n)`, and `to` is past n when the arc wraps. */
    from: new Float64Array(capacity),
    to: new Float64Array(capacity),
    track: new Int32Array(capacity),
    /** Where each entry is written, without its name. Lines count from 0, and `start` never decreases. */
    line: new Int32Array(capacity),
    start: new Int32Array(capacity),
    end: new Int32Array(capacity),
    /** Equal when it has no name. */
    nameStart: new Int32Array(capacity),
    nameEnd: new Int32Array(capacity),
    /** How far before `start` its label, or its row of a table, begins. */
    lead: new Int32Array(capacity),
    /** Where the two ends of entry i are written: the left one at 2i, and the right one, or the same again, at 2i + 1. */
    endStart: new Int32Array(2 * capacity),
    endLength: new Uint8Array(2 * capacity),
    written: new Uint8Array(capacity),
  };
}
type Columns = ReturnType<typeof columnsFor>;

/** The intervals of a file, in its order, as columns. */
export interface Entries extends Readonly<Omit<Columns, 'track'>> {
  readonly count: number;
  readonly track?: Int32Array;
  /** False if no entry has a name or a label. */
  readonly hasLabels: boolean;
  /** How a name writes its special characters, if not as in CSV: as JSON does, or with a backslash before each bar. */
  readonly escapes?: 'json' | 'markdown';
  /** The names of intervals that stand in no text. */
  readonly names?: readonly (string | undefined)[];
  /** Set if some row has no start or no end, and these points stand in for that. */
  readonly standIns?: { readonly since?: string; readonly until?: string };
}

/** Collects entries in columns that double as they fill. Each method but `add` describes the last one. */
export class EntryList {
  count = 0;
  private capacity = 64;
  private columns = columnsFor(this.capacity);
  private hasLabels = false;
  private hasTracks = false;

  /** An interval that stands in no text has no line or place. */
  add(from: number, to: number, line = 0, start = 0, end = 0): void {
    if (this.count === this.capacity) this.reserve(2 * this.count);
    const { columns } = this;
    const at = this.count++;
    columns.from[at] = from;
    columns.to[at] = to;
    columns.line[at] = line;
    columns.start[at] = start;
    columns.end[at] = end;
  }

  setEnds(left: Span, right: Span, written: number): void {
    const { columns } = this;
    const at = this.count - 1;
    columns.endStart[2 * at] = left.start;
    columns.endStart[2 * at + 1] = right.start;
    columns.endLength[2 * at] = left.end - left.start;
    columns.endLength[2 * at + 1] = right.end - right.start;
    columns.written[at] = written;
  }

  setLabel(labelStart: number, name?: Span): void {
    const { lead, start, nameStart, nameEnd } = this.columns;
    const at = this.count - 1;
    this.hasLabels = true;
    lead[at] = start[at] - labelStart;
    nameStart[at] = name?.start ?? 0;
    nameEnd[at] = name?.end ?? 0;
  }

  setTrack(track: number): void {
    this.hasTracks = true;
    this.columns.track[this.count - 1] = track;
  }

  /** The columns, for a caller that writes so many entries itself, and then says how many it has `filled`. */
  roomFor(more: number): Columns {
    if (this.count + more > this.capacity) this.reserve(2 * (this.count + more));
    return this.columns;
  }

  filled(count: number, hasLabels: boolean): void {
    this.count += count;
    this.hasLabels ||= hasLabels;
  }

  /** Makes room for a whole text at once, going by how many entries its first `offset` characters held. */
  reserveFor(text: string, offset: number): void {
    this.reserve(Math.min(MAX_INTERVALS + 1, Math.ceil((1.1 * this.count * text.length) / offset)));
  }

  reserve(capacity: number): void {
    if (capacity <= this.capacity) return;
    const larger = columnsFor(capacity);
    // A column that holds only zeros is never touched, so that it takes no memory.
    const unused = [this.hasTracks ? [] : 'track', this.hasLabels ? [] : ['nameStart', 'nameEnd', 'lead']].flat();
    for (const [name, column] of Object.entries(this.columns))
      if (!unused.includes(name)) larger[name as keyof Columns].set(column);
    this.columns = larger;
    this.capacity = capacity;
  }

  finish(): Entries {
    const { count, capacity, hasLabels } = this;
    const filled = Object.fromEntries(
      Object.entries(this.columns).map(([name, all]) => [name, all.subarray(0, count * (all.length / capacity))]),
    ) as Columns;
    return { ...filled, count, hasLabels, track: this.hasTracks ? filled.track : undefined };
  }
}

export function spanOf(entries: Entries, index: number): Span {
  return { start: entries.start[index], end: entries.end[index] };
}

/** The span of an entry with its label, or from the start of its row. */
export function labelledSpanOf({ start, lead, end }: Entries, entry: number): Span {
  return { start: start[entry] - Math.max(0, lead[entry]), end: end[entry] };
}

/** The span of the end at `2 * entry` or `2 * entry + 1`. */
export function spanOfEnd(entries: Entries, end: number): Span {
  return { start: entries.endStart[end], end: entries.endStart[end] + entries.endLength[end] };
}

export function isWritten(entries: Entries, index: number, bit: number): boolean {
  return (entries.written[index] & bit) !== 0;
}

/** Whether one point stands for both ends, as in `chr1:101`. */
export function isSinglePoint(entries: Entries, index: number): boolean {
  return entries.endStart[2 * index] === entries.endStart[2 * index + 1];
}

/** As much of a reading as holds the names of its entries. */
type Named = { readonly text: string; readonly problem: { readonly entries: Entries } };

export function nameOf({ text, problem: { entries } }: Named, index: number): string | undefined {
  if (entries.names) return entries.names[index];
  const start = entries.nameStart[index];
  if (start === entries.nameEnd[index]) return undefined;
  const name = text.slice(start, entries.nameEnd[index]);
  if (entries.escapes === 'json') return unescaped(name);
  if (text[start - 1] === '"') return name.replaceAll('""', '"');
  return entries.escapes === 'markdown' ? name.replaceAll('\\|', '|') : name;
}

/** The line of an entry, counted from 1. A family that was not read from a text counts its entries in place of lines. */
export function lineNumberOf({ text, problem }: Named, entry: number): number {
  return (text === '' ? entry : problem.entries.line[entry]) + 1;
}

/** An entry's name, or else the number of its line. */
export function labelOf(reading: Named, entry: number): string {
  return nameOf(reading, entry) ?? String(lineNumberOf(reading, entry));
}

export function spanOfName({ nameStart, nameEnd }: Entries, entry: number): Span {
  return { start: nameStart[entry], end: nameEnd[entry] };
}

/** The name of an entry, and its span. The name is empty for an entry that has none. */
export type Name = Span & { readonly entry: number; readonly name: string };

/** The names of the first entries, which are searched for signs that the file was meant otherwise. */
export function firstNames(text: string, entries: Entries): Name[] {
  return Array.from({ length: Math.min(entries.count, CHECKED_ENTRIES) }, (_, entry) => {
    const at = spanOfName(entries, entry);
    return { start: at.start, end: at.end, entry, name: textAt(text, at) };
  });
}
