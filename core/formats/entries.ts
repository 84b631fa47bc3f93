import type { Entries, Reading, Span } from './types';

/** Collects entries in columns that double as they fill. */
export class EntryList {
  count = 0;
  private from = new Float64Array(256);
  private to = new Float64Array(256);
  private track = new Int32Array(256);
  private line = new Int32Array(256);
  private start = new Int32Array(256);
  private end = new Int32Array(256);
  private nameStart = new Int32Array(256);
  private nameEnd = new Int32Array(256);
  /** Columns that hold only zeros are never touched, so that they take no memory. */
  private named = false;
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

  nameLast(name: Span): void {
    this.named = true;
    this.nameStart[this.count - 1] = name.start;
    this.nameEnd[this.count - 1] = name.end;
  }

  placeLast(track: number): void {
    this.tracked = true;
    this.track[this.count - 1] = track;
  }

  reserve(capacity: number): void {
    if (capacity <= this.from.length) return;
    const grow = <T extends Int32Array | Float64Array>(column: T, larger: T, used = true) => {
      if (used) larger.set(column);
      return larger;
    };
    this.from = grow(this.from, new Float64Array(capacity));
    this.to = grow(this.to, new Float64Array(capacity));
    this.line = grow(this.line, new Int32Array(capacity));
    this.start = grow(this.start, new Int32Array(capacity));
    this.end = grow(this.end, new Int32Array(capacity));
    this.track = grow(this.track, new Int32Array(capacity), this.tracked);
    this.nameStart = grow(this.nameStart, new Int32Array(capacity), this.named);
    this.nameEnd = grow(this.nameEnd, new Int32Array(capacity), this.named);
  }

  finish(): Entries {
    const { count } = this;
    return {
      count,
      from: this.from.subarray(0, count),
      to: this.to.subarray(0, count),
      track: this.tracked ? this.track.subarray(0, count) : undefined,
      line: this.line.subarray(0, count),
      start: this.start.subarray(0, count),
      end: this.end.subarray(0, count),
      nameStart: this.nameStart.subarray(0, count),
      nameEnd: this.nameEnd.subarray(0, count),
    };
  }
}

export function spanOf(entries: Entries, index: number): Span {
  return { start: entries.start[index], end: entries.end[index] };
}

export function nameOf({ text, entries }: Reading, index: number): string | undefined {
  const start = entries.nameStart[index];
  if (start === entries.nameEnd[index]) return undefined;
  const name = text.slice(start, entries.nameEnd[index]);
  return text[start - 1] === '"' ? name.replaceAll('""', '"') : name;
}
