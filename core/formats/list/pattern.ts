import { isMoment } from '../../axis/moments';
import type { Numeral } from '../../axis/numerals';
import { textAt, type Lines } from '../../text';
import type { Collector } from '../rows/collector';
import { pairOf, writtenOf, type Item } from '../rows/item';

const ZERO = 0x30;
/** A double holds any whole number of this many digits exactly. */
const MOST_DIGITS = 15;

/**
 * The text around the two ends of a line that has been read. A later line that differs from it only in those two
 * whole numbers is the same interval but for them, so a large file goes through the grammar once and not once a line.
 */
export class LinePattern {
  /** The text before the left end, between the ends, and after the right end. */
  private readonly before: string;
  private readonly between: string;
  private readonly after: string;
  /** How far the interval starts into its line, and how far it goes on past its right end. */
  private readonly lead: number;
  private readonly tail: number;
  private readonly written: number;
  /** The ends of the line that was matched last. */
  private readonly left = { start: 0, end: 0, value: 0 };
  private readonly right = { start: 0, end: 0, value: 0 };

  /**
   * Makes the pattern of a line. There is none for a line with a name or with other digits, whose meaning could depend
   * on the numbers.
   */
  static of(model: Item, line: Lines): LinePattern | undefined {
    const { left, right } = model;
    if (isMoment(left) || isMoment(right) || model.name || model.form === 'region' || line.end - line.start > 100)
      return undefined;
    const pattern = new LinePattern({ ...model, left, right }, line);
    const areWhole = /^\d+$/.test(textAt(line.text, left) + textAt(line.text, right));
    return areWhole && /^[^\d:/]+$/.test(pattern.between) && !/\d/.test(pattern.before + pattern.after)
      ? pattern
      : undefined;
  }

  private constructor(
    private readonly model: Item & Record<'left' | 'right', Numeral>,
    { text, start, end }: Lines,
  ) {
    const { left, right } = model;
    this.before = text.slice(start, left.start);
    this.between = text.slice(left.end, right.start);
    this.after = text.slice(right.end, end);
    [this.lead, this.tail] = [model.start - start, model.end - right.end];
    this.written = writtenOf(model);
  }

  /** Reads the line if it fits, and says whether it did. */
  read(line: Lines, collector: Collector): boolean {
    if (!this.matches(line)) return false;
    const { left, right, model } = this;
    const [start, end] = [line.start + this.lead, right.end + this.tail];
    const [from, to] = [left.value + Number(model.openLeft), right.value + Number(model.closedRight === true)];
    if (from < to && collector.takesPlainNumbers) {
      collector.entries.add(from, to, line.number, start, end);
      collector.entries.setEnds(left, right, this.written);
    } else {
      const { form, openLeft, closedRight, isStated } = model;
      const ends = [wholeNumber(left, model.left), wholeNumber(right, model.right)];
      collector.item(
        pairOf(form, ends[0], ends[1], { start, end, openLeft, closedRight, isStated }) as Item,
        line.number,
      );
    }
    return true;
  }

  private matches({ text, start, end }: Lines): boolean {
    const { before, between, after, left, right } = this;
    return (
      hasAt(text, start, before) &&
      readDigits(text, start + before.length, left) &&
      hasAt(text, left.end, between) &&
      readDigits(text, left.end + between.length, right) &&
      right.end + after.length === end &&
      hasAt(text, right.end, after) &&
      // A reversed pair may be something else, as the month 2031-03 is.
      left.value < right.value
    );
  }
}

/** Each key is written out, since spreading an object into a larger one takes longer than all the rest of a line. */
function wholeNumber({ start, end, value }: Record<'start' | 'end' | 'value', number>, { comma }: Numeral): Numeral {
  return { start, end, value, hasDecimals: false, decimalComma: false, comma };
}

/** Puts the digits from `start` on into `number`. Says whether there are some, and not too many. */
function readDigits(text: string, start: number, number: Record<'start' | 'end' | 'value', number>): boolean {
  let [at, value] = [start, 0];
  for (; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) break;
    value = 10 * value + digit;
  }
  number.start = start;
  number.end = at;
  number.value = value;
  return at > start && at - start <= MOST_DIGITS;
}

function hasAt(text: string, at: number, part: string): boolean {
  for (let i = 0; i < part.length; i++) if (text.charCodeAt(at + i) !== part.charCodeAt(i)) return false;
  return true;
}
