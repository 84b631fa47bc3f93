import { HOUR, MINUTE } from '../../axis/clock';
import type { Numeral } from '../../axis/numerals';
import { Fault, nearestSum, textAt, type Span } from '../../text';
import { CHECKED_ENTRIES } from '../limits';
import type { Item } from './item';
import type { LongPoints } from './long-points';
import { arcOf, emptyInterval, reversedEnds, type FileFacts, type Meaning } from './meaning';

const NO_FACTS: FileFacts = {};

/** Whether a dot could mark thousands, as in 1.000, which is a thousand where the comma marks decimals. */
export function dotCouldGroup(text: string): boolean {
  return /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(text);
}

const isFractional = ({ value, longDigits }: Numeral) => !Number.isInteger(value) || longDigits !== undefined;

/** Gives the meaning of items whose ends are numbers, and gathers what they say about the file. */
export class NumberScale {
  fractional = false;
  private decimalCommas = false;
  /** For each assumed fact, whether any item's meaning depended on it. */
  private readonly usedFact = { fractional: false, decimalCommas: false };
  private doubtfulDot?: Span;
  private plainDot = false;
  /** Both ends of each item that was refused for their order. */
  readonly reversed: Span[] = [];
  /** Whether lengths are in hours or minutes, though the starts have no unit. */
  hasTimedLengths = false;

  constructor(
    private readonly text: string,
    private readonly assumed: FileFacts,
    private readonly long: LongPoints,
  ) {}

  /** The facts to read the file again with, if those assumed were wrong in a way that mattered. */
  revised(): FileFacts | undefined {
    const { assumed, usedFact } = this;
    if (this.decimalCommas && usedFact.decimalCommas && !assumed.decimalCommas)
      return { ...assumed, decimalCommas: true };
    if (this.fractional && usedFact.fractional && !assumed.fractional) return { ...assumed, fractional: true };
    return undefined;
  }

  meaning(item: Item, left: Numeral, written: Numeral, mayFillCircle: boolean): Meaning {
    // In `90--100` the two hyphens are one dash, as TeX has it. With a minus sign the ends would be reversed.
    const isDoubleDash =
      written.value < -left.value &&
      left.value >= 0 &&
      !this.assumed.circle &&
      this.text.slice(left.end, written.start + 1) === '--';
    const right = isDoubleDash ? { ...written, start: written.start + 1, value: -written.value } : written;
    item.right = right;
    this.noteMarks(left, left);
    this.noteMarks(right, left);
    this.hasTimedLengths ||= item.length?.seconds === HOUR || item.length?.seconds === MINUTE;
    this.usedFact.fractional ||= item.openLeft || item.closedRight === true;
    const meaning = this.ends(item, left, right, mayFillCircle);
    if (meaning instanceof Fault) return meaning;
    this.fractional ||= isFractional(left) || isFractional(right);
    if (left.longDigits) this.long.note(left.value, left.longDigits, left.longDigits, left);
    if (right.longDigits && !item.length) this.long.note(right.value, right.longDigits, right.longDigits, right);
    return meaning;
  }

  /** Whether one more number with a decimal point would show nothing new. */
  get knowsDecimals(): boolean {
    return this.fractional && this.plainDot;
  }

  /** A number such as 1.000, if nothing in the file shows what its point means. */
  get doubtfulPoint(): Span | undefined {
    return this.plainDot || this.decimalCommas ? undefined : this.doubtfulDot;
  }

  private noteMarks(end: Numeral, left: Numeral): void {
    this.decimalCommas ||= end.decimalComma;
    if (end.decimalComma || !end.hasDecimals) return;
    if (this.text[end.end - 4] !== '.' || !dotCouldGroup(textAt(this.text, end))) {
      this.plainDot = true;
      return;
    }
    this.usedFact.decimalCommas = true;
    // A spreadsheet of a country where the point groups thousands parts its cells so.
    if (/[;\t]/.test(this.text.charAt(left.end))) this.doubtfulDot ??= end;
  }

  private ends(item: Item, left: Numeral, right: Numeral, mayFillCircle: boolean): Meaning {
    const { openLeft, closedRight = false } = item;
    const facts = item.form === 'region' ? NO_FACTS : this.assumed;
    const dotted = facts.decimalCommas && [left, right].find((end) => dotCouldGroup(textAt(this.text, end)));
    if (dotted)
      return new Fault(
        dotted,
        `This file has decimal commas, so the point in ${textAt(this.text, dotted)} could be a thousands mark.`,
      );
    const hasFraction = isFractional(left) || isFractional(right);
    if (facts.circle && hasFraction) return new Fault(item, 'The points of a circle are integers.');
    if ((openLeft || closedRight) && (facts.fractional || hasFraction)) {
      const form = left === right ? 'Single points' : closedRight ? 'Closed ends' : 'Open left ends';
      return new Fault(item, `${form} need integer points, and this file has fractional endpoints. Write [a..b).`);
    }
    if (item.length && right.value < 0) return new Fault(right, 'A length cannot be negative.');
    const from = left.value + Number(openLeft);
    const to = item.length ? nearestSum(left.value, right.value) : right.value + Number(closedRight);
    if (!(Math.max(from, to) <= Number.MAX_SAFE_INTEGER)) {
      return new Fault(item, 'As a half-open interval this has too many digits to hold exactly.');
    }
    const reversed = !item.length && left.value > right.value;
    if (!reversed && from >= to) return emptyInterval(item);
    if (reversed && !facts.circle && this.reversed.length < 2 * CHECKED_ENTRIES) this.reversed.push(left, right);
    if (!facts.circle) return reversed ? reversedEnds(item, this.text) : [from, to];
    const tooLong = `An arc must be shorter than the circle, which has ${facts.circle} points.`;
    return arcOf(from, to, facts.circle, mayFillCircle) ?? new Fault(item, tooLong);
  }
}
