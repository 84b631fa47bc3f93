import { decimalOf } from '../text/decimal';
import { readSyntax } from '../formats/intervals/read';
import type { Numeral } from '../formats/intervals/syntax';
import { guarded } from './guard';
import { NumberStyle, placesOf } from '../axis/number-pen';
import type { Outcome, Rewrite } from './types';

export function moveEnd(text: string, { entry, end, value }: Extract<Rewrite, { kind: 'moveEnd' }>): Outcome {
  const { reading, items } = readSyntax(text);
  const item = items.at(entry);
  if (!item || !Number.isFinite(value)) return { refused: 'That interval is no longer there.' };
  const { left, right } = item;
  const style = new NumberStyle(
    text,
    items.flatMap((each) => [each.left, each.right]),
  );
  const write = (old: Numeral, shifted: boolean) =>
    style.write(
      decimalOf(value - Number(shifted)),
      old.digits.endsWith('0') ? placesOf(old) : 0,
      old,
      item.form === 'track',
    );

  const target = end === 'from' ? left : right;
  let written = write(target, end === 'from' ? item.openLeft : item.closedRight);
  // A single point, chr1:101, becomes a range.
  const old = text.slice(left.start, left.end);
  if (left === right && written !== old) written = end === 'from' ? `${written}-${old}` : `${old}-${written}`;
  const intended = { ...reading.entries, [end]: reading.entries[end].with(entry, value), weights: reading.weights };
  return guarded(reading, [{ start: target.start, end: target.end, text: written }], intended);
}
