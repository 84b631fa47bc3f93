import { decimalOf, decimalText, Excerpt, Fault, normalise, numberText, unitsAt } from '../text';
import { readNumeral, type Comma, type ExactNumeral } from './numerals';
import type { EndFormatter, WrittenEnd, WrittenEnds } from './types';

const PLAIN_INTEGER = /^(?:0|[1-9]\d*)$/;

/** Reads again a number that the reader has accepted. */
function numeralIn(text: string, comma: Comma = 'decimal'): ExactNumeral {
  const numeral = readNumeral(new Excerpt(normalise(text), 0), comma);
  if (numeral instanceof Fault) throw new Error(numeral.message);
  return numeral;
}

function placesIn({ old, comma }: WrittenEnd): number {
  if (PLAIN_INTEGER.test(old)) return 0;
  const [, decimals = ''] = numeralIn(old, comma).digits.split('.');
  return decimals.length;
}

/** Writes numbers with a file's own minus sign, decimal mark, thousands mark and leading zeros. */
export class NumberFormatter implements EndFormatter {
  isPlain = true;
  private minus?: string;
  private decimalComma = false;
  private groupMark?: string;
  private width = 0;

  constructor(private readonly writtenEnds: WrittenEnds) {
    for (let i = 0; i < writtenEnds.count; i++) {
      if (writtenEnds.isPlain?.(i)) continue;
      const { old, comma } = writtenEnds.at(i);
      if (PLAIN_INTEGER.test(old)) continue;
      const numeral = numeralIn(old, comma);
      this.isPlain = false;
      if (numeral.value < 0) this.minus ??= old[0];
      this.decimalComma ||= numeral.decimalComma;
      this.groupMark ??= numeral.groupMark;
      this.width = Math.max(this.width, /^-?(0\d+)/.exec(numeral.digits)?.[1].length ?? 0);
    }
  }

  write(value: number, writtenEnd: WrittenEnd): string {
    return this.spell(value, writtenEnd.old.endsWith('0') ? placesIn(writtenEnd) : 0, writtenEnd);
  }

  mirroring(image: (index: number) => number): (index: number, writtenEnd: WrittenEnd) => string {
    const places = this.isPlain ? undefined : this.mirroredPlaces(image);
    return (index, writtenEnd) => this.spell(image(index), places?.[index] ?? 0, writtenEnd);
  }

  /**
   * How many decimals each image gets, such that mirroring twice restores every trailing zero. A file whose numbers all
   * have the same number of decimals keeps it; in any other, each number keeps its count of needless zeros. Where that
   * would happen to make the file uniform, the way back would take the wrong rule, so the image is mirrored twice more.
   */
  private mirroredPlaces(image: (index: number) => number): Int16Array {
    const { writtenEnds } = this;
    const isUniform = (places: Int16Array) => places.every((count) => count === places[0]);
    const written = Int16Array.from({ length: writtenEnds.count }, (_, i) => placesIn(writtenEnds.at(i)));
    if (isUniform(written)) return written;
    const gain = written.map((_, i) => {
      const { old, comma } = writtenEnds.at(i);
      return decimalOf(image(i)).places - decimalOf(numeralIn(old, comma).value).places;
    });
    let places = written;
    do places = places.map((count, i) => count + gain[i]);
    while (isUniform(places));
    return places;
  }

  /** With at least `places` decimals. */
  private spell(end: number, places: number, writtenEnd: WrittenEnd): string {
    const number = end - Number(writtenEnd.shifted);
    if (this.isPlain) return numberText(number);
    const value = decimalOf(number);
    const shown = Math.max(places, value.places);
    const magnitude = { units: unitsAt(value, shown) * (number < 0 ? -1n : 1n), places: shown };
    const [whole, decimals] = decimalText(magnitude).split('.') as [string, string?];
    const plus = writtenEnd.old.startsWith('+') ? '+' : '';
    const sign = number < 0 ? (this.minus ?? '-') : plus;
    const mark = this.markFor(writtenEnd, whole.length > 6 || decimals !== undefined);
    const digits = whole.padStart(this.width, '0').replace(/\B(?=(?:\d{3}){1,99}$)/g, mark);
    if (decimals === undefined) return sign + digits;
    // A fourth decimal is added where three could be read as a group of thousands.
    const padding = this.decimalComma && decimals.length === 3 && /^[1-9]\d{0,2}$/.test(digits) ? '0' : '';
    return `${sign}${digits}${this.decimalComma && writtenEnd.comma === 'decimal' ? ',' : '.'}${decimals}${padding}`;
  }

  /** The thousands mark, where it would be read back as one. */
  private markFor({ old, comma }: WrittenEnd, unmistakable: boolean): string {
    const mark = this.groupMark ?? '';
    if (comma === 'thousands' || !/[,. ]/.test(mark)) return mark;
    const isRead = comma === 'decimal' || numeralIn(old, comma).groupMark !== undefined;
    return isRead && (mark === ' ' || unmistakable) ? mark : '';
  }
}
