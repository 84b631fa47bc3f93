import { decimalText, unitsAt } from '../text/decimal';
import type { Numeral } from '../formats/intervals/syntax';
import type { Decimal } from '../formats/types';

export function placesOf({ digits }: Numeral): number {
  return digits.includes('.') ? digits.length - digits.indexOf('.') - 1 : 0;
}

/** How a file writes its numbers, so that new ones can be written likewise. */
export class NumberStyle {
  private readonly minus: string;
  private readonly decimalComma: boolean;
  private readonly groupMark?: string;
  private readonly width: number;

  constructor(
    private readonly text: string,
    numerals: readonly Numeral[],
  ) {
    const negative = numerals.find((numeral) => numeral.value < 0);
    this.minus = negative ? text[negative.start] : '-';
    this.decimalComma = numerals.some((numeral) => numeral.decimalComma);
    this.groupMark = numerals.find((numeral) => numeral.groupMark)?.groupMark;
    this.width = numerals.reduce((most, { digits }) => Math.max(most, /^-?(0\d+)/.exec(digits)?.[1].length ?? 0), 0);
  }

  /** `value` with at least `places` decimals, to stand where `old` does. `onTrack` says that a comma groups digits. */
  write(value: Decimal, places: number, old: Numeral, onTrack = false): string {
    const shown = Math.max(places, value.places);
    const magnitude = { units: unitsAt(value, shown) * (value.units < 0n ? -1n : 1n), places: shown };
    const [whole, decimals] = decimalText(magnitude).split('.') as [string, string?];
    const sign = value.units < 0n ? this.minus : this.text[old.start] === '+' ? '+' : '';
    const mark = this.markFor(old, onTrack, whole.length > 6 || decimals !== undefined);
    const digits = whole.padStart(this.width, '0').replace(/\B(?=(?:\d{3})+$)/g, mark);
    if (decimals === undefined) return sign + digits;
    // Three decimals could pass for a group of thousands; four cannot.
    const padding = this.decimalComma && decimals.length === 3 && /^[1-9]\d{0,2}$/.test(digits) ? '0' : '';
    return `${sign}${digits}${this.decimalComma && old.commaAllowed ? ',' : '.'}${decimals}${padding}`;
  }

  /** The thousands mark, where it would be read back as one. */
  private markFor(old: Numeral, onTrack: boolean, unmistakable: boolean): string {
    const mark = this.groupMark ?? '';
    if (onTrack || !/[,. ]/.test(mark)) return mark;
    return (old.commaAllowed || old.groupMark) && (mark === ' ' || unmistakable) ? mark : '';
  }
}
