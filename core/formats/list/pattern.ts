import { isDigit, isMoment } from '../../axis/moments';
import { plainNumberAt } from '../../axis/numerals';
import { textAt, type Lines } from '../../text';
import { pairOf, type Item } from '../rows/item';

/** Reads a line, or gives undefined if it does not fit. */
export type LinePattern = (line: Lines) => Item | undefined;

/**
 * From the text around the two ends of a line that has been read. A later line that differs from it only in those two
 * whole numbers is the same interval but for them, so a large file goes through the grammar once and not once a line.
 * Undefined for a line with a name or with other digits, whose meaning could depend on the numbers.
 */
export function patternOf(model: Item, { text, start, end }: Lines): LinePattern | undefined {
  const { form, left, right, openLeft, closedRight, isStated } = model;
  if (isMoment(left) || isMoment(right) || model.name || form === 'region' || end - start > 100) return undefined;
  const [before, between, after] = [
    text.slice(start, left.start),
    text.slice(left.end, right.start),
    text.slice(right.end, end),
  ];
  const areWhole = /^\d+$/.test(textAt(text, left) + textAt(text, right));
  if (!areWhole || !/^[^\d:/]+$/.test(between) || /\d/.test(before + after)) return undefined;
  const [lead, tail] = [model.start - start, model.end - right.end];

  return (line) => {
    let leftEnd = line.start + before.length;
    while (isDigit(text.charCodeAt(leftEnd))) leftEnd++;
    const rightEnd = line.end - after.length;
    const fits = hasAt(text, line.start, before) && hasAt(text, leftEnd, between) && hasAt(text, rightEnd, after);
    const first = fits && plainNumberAt(text, line.start + before.length, leftEnd, left.comma);
    const last = first && plainNumberAt(text, leftEnd + between.length, rightEnd, right.comma);
    // A reversed pair may be something else, as the month 2031-03 is.
    if (!first || !last || last.hasDecimals || first.value >= last.value) return undefined;
    const extras = { start: line.start + lead, end: rightEnd + tail, openLeft, closedRight, isStated };
    return pairOf(form, first, last, extras) as Item;
  };
}

function hasAt(text: string, at: number, part: string): boolean {
  for (let i = 0; i < part.length; i++) if (text.charCodeAt(at + i) !== part.charCodeAt(i)) return false;
  return true;
}
