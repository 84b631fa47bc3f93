import type { Numeral } from '../../axis/numerals';
import type { AxisSpec } from '../../axis/types';
import { exactSum } from '../../text/decimal';
import { Fault } from '../../text/excerpt';
import type { Span } from '../../text/span';
import type { Findings } from '../findings';
import { CHECKED_ENTRIES } from '../limits';
import type { Item } from './item';
import { arcOf, EmptyInterval, reversedEnds, type FileFacts, type Meaning } from './meaning';

/** As in 1.000, which is a thousand where the comma marks decimals. */
function dotCouldGroup(text: string): boolean {
  return /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(text);
}

/** Gives the meaning of items whose ends are numbers, and gathers what they say about the file. */
export class NumberScale {
  private fractional = false;
  private decimalCommas = false;
  /** Whether any item's meaning hung on that fact. */
  private readonly hungOn = { fractional: false, decimalCommas: false };
  private doubtfulDot?: Span;
  private plainDot = false;
  /** Both ends of each item that was refused for their order. */
  readonly reversed: Span[] = [];

  constructor(
    private readonly text: string,
    private readonly assumed: FileFacts,
  ) {}

  /** The facts to read the file again with, if those assumed were wrong in a way that mattered. */
  revised(): FileFacts | undefined {
    const { assumed, hungOn } = this;
    if (this.decimalCommas && hungOn.decimalCommas && !assumed.decimalCommas)
      return { ...assumed, decimalCommas: true };
    if (this.fractional && hungOn.fractional && !assumed.fractional) return { ...assumed, fractional: true };
    return undefined;
  }

  /** For a reader that adds closed integer ranges by itself. */
  noteClosedEnd(): void {
    this.hungOn.fractional = true;
  }

  meaning(item: Item, left: Numeral, right: Numeral, mayFillCircle: boolean): Meaning {
    for (const end of [left, right]) this.noteMarks(end, left);
    this.hungOn.fractional ||= item.openLeft || item.closedRight === true;
    const meaning = this.ends(item, left, right, mayFillCircle);
    if (!(meaning instanceof Fault)) this.fractional ||= !meaning.every(Number.isInteger);
    return meaning;
  }

  finish(findings: Findings): AxisSpec {
    if (this.doubtfulDot && !this.plainDot && !this.decimalCommas) {
      const message = `The point in ${this.written(this.doubtfulDot)} is read as a decimal point. If it marks thousands, remove it.`;
      findings.add('warning', this.doubtfulDot, message);
    }
    return { kind: this.fractional ? 'decimals' : 'integers' };
  }

  private noteMarks(end: Numeral, left: Numeral): void {
    this.decimalCommas ||= end.decimalComma;
    if (end.decimalComma || !end.digits.includes('.')) return;
    if (!dotCouldGroup(this.written(end))) {
      this.plainDot = true;
      return;
    }
    this.hungOn.decimalCommas = true;
    // A spreadsheet of a country where the point groups thousands parts its cells so.
    if (/[;\t]/.test(this.text.charAt(left.end))) this.doubtfulDot ??= end;
  }

  private ends(item: Item, left: Numeral, right: Numeral, mayFillCircle: boolean): Meaning {
    const { openLeft, closedRight = false } = item;
    const facts = item.form === 'region' ? {} : this.assumed;
    const dotted = facts.decimalCommas && [left, right].find((end) => dotCouldGroup(this.written(end)));
    if (dotted)
      return new Fault(
        dotted,
        `This file has decimal commas, so the point in ${this.written(dotted)} could be a thousands mark.`,
      );
    const isFractional = !Number.isInteger(left.value) || !Number.isInteger(right.value);
    if (facts.circle && isFractional) return new Fault(item, 'The points of a circle are integers.');
    if ((openLeft || closedRight) && (facts.fractional || isFractional)) {
      const form = left === right ? 'Single points' : closedRight ? 'Closed ends' : 'Open left ends';
      return new Fault(item, `${form} need integer points, and this file has fractional endpoints. Write [a..b).`);
    }
    if (item.length && right.value < 0) return new Fault(right, 'A length cannot be negative.');
    const from = left.value + Number(openLeft);
    const to = item.length ? exactSum(left.value, right.value) : right.value + Number(closedRight);
    if (!(Math.max(from, to) <= Number.MAX_SAFE_INTEGER)) {
      return new Fault(item, 'As a half-open interval this has too many digits to hold exactly.');
    }
    const reversed = !item.length && left.value > right.value;
    if (!reversed && from >= to) return new EmptyInterval(item);
    if (reversed && !facts.circle && this.reversed.length < 2 * CHECKED_ENTRIES)
      this.reversed.push(...[left, right].map(({ start, end }) => ({ start, end })));
    if (!facts.circle) return reversed ? reversedEnds(item, left, right, this.text) : [from, to];
    const tooLong = `An arc must be shorter than the circle, which has ${facts.circle} points.`;
    return arcOf(from, to, facts.circle, mayFillCircle) ?? new Fault(item, tooLong);
  }

  private written({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}
