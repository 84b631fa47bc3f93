import { isMoment } from '../../axis/moments';
import { plainNumberAt, type Comma } from '../../axis/numerals';
import type { Lines } from '../../text';
import { pairOf, type Item } from '../rows/item';

/**
 * The text around the two ends of a line that has been read. A later line that differs from it only in those two whole
 * numbers is the same interval but for them, so a large file goes through the grammar once and not once a line.
 */
export class LinePattern {
  /** Undefined for a line with a name or with other digits, whose meaning could depend on the numbers. */
  static of(item: Item, { text, start, end }: Lines): LinePattern | undefined {
    const { left, right } = item;
    if (isMoment(left) || isMoment(right) || item.name || item.form === 'region' || end - start > 100) return undefined;
    const [before, first, between, last, after] = [start, left.start, left.end, right.start, right.end].map(
      (at, i, all) => text.slice(at, all[i + 1] ?? end),
    );
    const fits = /^\d+$/.test(first + last) && /^[^\d:/]+$/.test(between) && !/\d/.test(before + after);
    return fits && left.end < right.start
      ? new LinePattern(item, start, before, between, after, [left.comma, right.comma])
      : undefined;
  }

  private readonly lead: number;
  private readonly tail: number;

  private constructor(
    private readonly model: Item,
    lineStart: number,
    private readonly before: string,
    private readonly between: string,
    private readonly after: string,
    private readonly commas: readonly [Comma, Comma],
  ) {
    this.lead = model.start - lineStart;
    this.tail = model.end - model.right.end;
  }

  read({ text, start, end }: Lines): Item | undefined {
    const { model, before, between, after } = this;
    let leftEnd = start + before.length;
    while (isDigit(text.charCodeAt(leftEnd))) leftEnd++;
    const rightEnd = end - after.length;
    if (!hasAt(text, start, before) || !hasAt(text, leftEnd, between) || !hasAt(text, rightEnd, after))
      return undefined;
    const left = plainNumberAt(text, start + before.length, leftEnd, this.commas[0]);
    const right = plainNumberAt(text, leftEnd + between.length, rightEnd, this.commas[1]);
    // A reversed pair may be something else, as the month 2031-03 is.
    if (!left || !right || right.hasDecimals || left.value >= right.value) return undefined;
    const { openLeft, closedRight, isStated } = model;
    const span = { start: start + this.lead, end: rightEnd + this.tail, openLeft, closedRight, isStated };
    return pairOf(model.form, left, right, span) as Item;
  }
}

const isDigit = (code: number) => code >= 0x30 && code <= 0x39;

function hasAt(text: string, at: number, part: string): boolean {
  for (let i = 0; i < part.length; i++) if (text.charCodeAt(at + i) !== part.charCodeAt(i)) return false;
  return true;
}
