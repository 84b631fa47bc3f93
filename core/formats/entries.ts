import { unescaped, type Span } from '../text';
import { MAX_INTERVALS } from './limits';

/** The bits that say how an interval is written. */
export const Written = {
  /** Each of these two writes the point before the half-open end. */
  OpenLeft: 1,
  ClosedRight: 2,
  /** A comma in that end would be read as a decimal mark. */
  CommaLeft: 4,
  CommaRight: 8,
  /** Without either of these two, it is in brackets. */
  Row: 16,
  Region: 32,
  /** A length stands in place of the right end. */
  Length: 64,
  /** Its commas mark thousands, as they always do in a region. */
  Thousands: 128,
} as const;

/** The intervals of a file, in its order, as columns. */
export interface Entries {
  readonly count: number;
  /** Half-open. On a circle `from` is in `[0..n)`, and `to` is past n when the arc wraps. */
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly track?: Int32Array;
  /** Where each is written, without its name. Lines count from 0, and `start` never decreases. */
  readonly line: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** False if none has a name or a label. */
  readonly hasLabels: boolean;
  /** Equal when it has no name. */
  readonly nameStart: Int32Array;
  readonly nameEnd: Int32Array;
  /** How far before `start` its label, or its row of a table, begins. */
  readonly lead: Int32Array;
  /** Where its two ends are written: the left one at 2i, and the right one, or the same again, at 2i + 1. */
  readonly endStart: Int32Array;
  readonly endLength: Uint8Array;
  readonly written: Uint8Array;
  /** Set if some row has no start or no end, and these points stand in for that. */
  readonly standIns?: { readonly since?: string; readonly until?: string };
}

const CAPACITY = 64;

/** Collects entries in columns that double as they fill. Each method but `add` describes the last one. */
export class EntryList {
  count = 0;
  private from = new Float64Array(CAPACITY);
  private to = new Float64Array(CAPACITY);
  private track = new Int32Array(CAPACITY);
  private line = new Int32Array(CAPACITY);
  private start = new Int32Array(CAPACITY);
  private end = new Int32Array(CAPACITY);
  private nameStart = new Int32Array(CAPACITY);
  private nameEnd = new Int32Array(CAPACITY);
  private lead = new Int32Array(CAPACITY);
  private endStart = new Int32Array(2 * CAPACITY);
  private endLength = new Uint8Array(2 * CAPACITY);
  private written = new Uint8Array(CAPACITY);
  /** Columns that hold only zeros are never touched, so that they take no memory. */
  private labelled = false;
  private tracked = false;

  add(from: number, to: number, line: number, start: number, end: number): void {
    if (this.count === this.from.length) this.reserve(2 * this.count);
    const at = this.count++;
    this.from[at] = from;
    this.to[at] = to;
    this.line[at] = line;
    this.start[at] = start;
    this.end[at] = end;
  }

  setEnds(leftStart: number, leftEnd: number, rightStart: number, rightEnd: number, written: number): void {
    const at = this.count - 1;
    this.endStart[2 * at] = leftStart;
    this.endStart[2 * at + 1] = rightStart;
    this.endLength[2 * at] = leftEnd - leftStart;
    this.endLength[2 * at + 1] = rightEnd - rightStart;
    this.written[at] = written;
  }

  setLabel(labelStart: number, nameStart: number, nameEnd: number): void {
    const at = this.count - 1;
    this.labelled = true;
    this.lead[at] = this.start[at] - labelStart;
    this.nameStart[at] = nameStart;
    this.nameEnd[at] = nameEnd;
  }

  setTrack(track: number): void {
    this.tracked = true;
    this.track[this.count - 1] = track;
  }

  /** Makes room for a whole text at once, going by how many entries its first `offset` characters held. */
  reserveFor(text: string, offset: number): void {
    this.reserve(Math.min(MAX_INTERVALS + 1, Math.ceil((1.1 * this.count * text.length) / offset)));
  }

  reserve(capacity: number): void {
    if (capacity <= this.from.length) return;
    const grow = <T extends Uint8Array | Int32Array | Float64Array>(column: T, larger: T, used = true) => {
      if (used) larger.set(column);
      return larger;
    };
    this.from = grow(this.from, new Float64Array(capacity));
    this.to = grow(this.to, new Float64Array(capacity));
    this.line = grow(this.line, new Int32Array(capacity));
    this.start = grow(this.start, new Int32Array(capacity));
    this.end = grow(this.end, new Int32Array(capacity));
    this.endStart = grow(this.endStart, new Int32Array(2 * capacity));
    this.endLength = grow(this.endLength, new Uint8Array(2 * capacity));
    this.written = grow(this.written, new Uint8Array(capacity));
    this.track = grow(this.track, new Int32Array(capacity), this.tracked);
    this.nameStart = grow(this.nameStart, new Int32Array(capacity), this.labelled);
    this.nameEnd = grow(this.nameEnd, new Int32Array(capacity), this.labelled);
    this.lead = grow(this.lead, new Int32Array(capacity), this.labelled);
  }

  finish(): Entries {
    const { count } = this;
    return {
      count,
      hasLabels: this.labelled,
      from: this.from.subarray(0, count),
      to: this.to.subarray(0, count),
      track: this.tracked ? this.track.subarray(0, count) : undefined,
      line: this.line.subarray(0, count),
      start: this.start.subarray(0, count),
      end: this.end.subarray(0, count),
      nameStart: this.nameStart.subarray(0, count),
      nameEnd: this.nameEnd.subarray(0, count),
      lead: this.lead.subarray(0, count),
      endStart: this.endStart.subarray(0, 2 * count),
      endLength: this.endLength.subarray(0, 2 * count),
      written: this.written.subarray(0, count),
    };
  }
}

export function spanOf(entries: Entries, index: number): Span {
  return { start: entries.start[index], end: entries.end[index] };
}

/** Of the end at `2 * entry` or `2 * entry + 1`. */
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

export function nameOf(
  {
    format,
    text,
    problem: { entries },
  }: { readonly format: string; readonly text: string; readonly problem: { readonly entries: Entries } },
  index: number,
): string | undefined {
  const start = entries.nameStart[index];
  if (start === entries.nameEnd[index]) return undefined;
  const name = text.slice(start, entries.nameEnd[index]);
  if (format === 'json') return unescaped(name);
  return text[start - 1] === '"' ? name.replaceAll('""', '"') : name.replaceAll('\\|', '|');
}

/** From 1. A family that was not read from a text counts its entries in place of lines. */
export function lineNumberOf(text: string, entries: Entries, entry: number): number {
  return (text === '' ? entry : entries.line[entry]) + 1;
}

export function spanOfName({ nameStart, nameEnd }: Entries, entry: number): Span {
  return { start: nameStart[entry], end: nameEnd[entry] };
}
