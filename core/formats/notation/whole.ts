import { Fault, type Excerpt } from '../../text';
import type { Item } from '../rows/item';
import { readBrackets } from './brackets';
import { readRange } from './ranges';
import { readRegions } from './regions';
import { readTimedRow } from './timed';

/** The interval that a text is, if it is one and no more. */
export function readWholeInterval(cell: Excerpt): Item | undefined {
  const found = /[[\](]/.test(cell.text) ? readBrackets(cell) : [readTimedRow(cell) ?? readRegions(cell)].flat();
  const [item = readRange(cell)?.item, other] = found;
  if (!item || other || item instanceof Fault) return undefined;
  return item.start === cell.start && item.left !== item.right ? item : undefined;
}
