import { dayNumber } from '../../axis/dates';
import { MAX_DIGITS } from '../../axis/numerals';
import type { Lines } from '../../text/lines';
import { isWritten, Written } from '../entries';
import type { Collector } from '../rows/collector';
import type { Header } from './header';

const ZERO = 0x30;
const HYPHEN = 0x2d;
const SPACE = 0x20;
const ISO_DATE_LENGTH = 10;
/** Characters that could quote a cell, start a comment or a directive, or end a label. */
const SPECIAL = new Uint8Array(128).fill(1, 0, SPACE).fill(1, 127);
for (const character of `"'#/@:=`) SPECIAL[character.charCodeAt(0)] = 1;

/** Plain digits, or NaN. */
export function integerAt(text: string, start: number, end: number): number {
  if (end <= start || end - start > MAX_DIGITS) return NaN;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** The rows of a large table are mostly plain cells with integers or ISO dates. This reads those without allocating. */
export class PlainRows {
  private readonly starts: Int32Array;
  private readonly delimiter: number;
  private readonly written: number;
  /** The first day of each month that has been met, by 12 × year + month; or 0. */
  private readonly months: Int32Array;

  /** Undefined where the file needs more than this can do. It takes over once a row has been read the long way. */
  static for(header: Header, collector: Collector): PlainRows | undefined {
    const { points, assumed, entries } = collector;
    const isPlain = header.delimiter !== ' ' && header.from !== header.to && !header.length && !header.size;
    const isDated = points !== 'numbers' && points?.kind === 'calendar';
    if (!isPlain || header.openLeft || assumed.circle || assumed.fractional || !(points === 'numbers' || isDated))
      return undefined;
    const last = entries.finish();
    const isClosed = isWritten(last, last.count - 1, Written.ClosedRight);
    return new PlainRows(header, collector, isDated, isClosed);
  }

  private constructor(
    private readonly header: Header,
    private readonly collector: Collector,
    private readonly isDated: boolean,
    private readonly isClosed: boolean,
  ) {
    this.starts = new Int32Array(header.titles.length + 1);
    this.months = new Int32Array(isDated ? 12 * 10_001 : 0);
    this.delimiter = header.delimiter.charCodeAt(0);
    const commas = isDated || header.delimiter === ',' ? 0 : Written.CommaLeft + Written.CommaRight;
    this.written = Written.Row + commas + (isClosed ? Written.ClosedRight : 0);
  }

  /** Returns false for a line that is not plain. */
  add({ text, start, end, number }: Lines): boolean {
    const { starts, header, delimiter } = this;
    let cells = 1;
    starts[0] = start;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter) starts[cells++] = at + 1;
      else if (code > 127 || SPECIAL[code] === 1) return false;
    }
    if (cells !== starts.length - 1) return false;
    starts[cells] = end + 1;

    const from = this.valueIn(text, header.from);
    const to = this.valueIn(text, header.to);
    if (!(from < to) || !this.isTrimmed(text, header.name) || !this.isTrimmed(text, header.track)) return false;
    const { entries, tracks } = this.collector;
    const [first, last] = header.from < header.to ? [header.from, header.to] : [header.to, header.from];
    entries.add(from, to + Number(this.isClosed), number, starts[first], starts[last + 1] - 1);
    entries.setEnds(
      starts[header.from],
      starts[header.from + 1] - 1,
      starts[header.to],
      starts[header.to + 1] - 1,
      this.written,
    );
    if (header.name >= 0) entries.setLabel(start, starts[header.name], starts[header.name + 1] - 1);
    else if (first > 0) entries.setLabel(start, 0, 0);
    if (header.track >= 0) entries.setTrack(tracks.numberAt(text, starts[header.track], starts[header.track + 1] - 1));
    return true;
  }

  private isTrimmed(text: string, column: number): boolean {
    if (column < 0) return true;
    const [start, end] = [this.starts[column], this.starts[column + 1] - 1];
    return start < end && text.charCodeAt(start) !== SPACE && text.charCodeAt(end - 1) !== SPACE;
  }

  private valueIn(text: string, column: number): number {
    const start = this.starts[column];
    const end = this.starts[column + 1] - 1;
    if (!this.isDated) return integerAt(text, start, end);
    if (
      end - start !== ISO_DATE_LENGTH ||
      text.charCodeAt(start + 4) !== HYPHEN ||
      text.charCodeAt(start + 7) !== HYPHEN
    )
      return NaN;
    const year = integerAt(text, start, start + 4);
    const month = integerAt(text, start + 5, start + 7);
    const day = integerAt(text, start + 8, end);
    if (!(year >= 100 && month >= 1 && month <= 12 && day >= 1)) return NaN;
    if (day > 28) return dayNumber(year, month, day);
    this.months[12 * year + month] ||= dayNumber(year, month, 1);
    return this.months[12 * year + month] + day - 1;
  }
}
