import { readPoint } from '../../axis/moments';
import type { Excerpt } from '../../text';
import { pairOf, type Item, type Parsed } from '../rows/item';

const LONGEST_RANGE = 400;
const NUMBER = String.raw`[-+]?(?:\d+(?:[.'_\u00a0]\d+)*|\.\d+)(?:[eE][-+]?\d+)?`;
/** In `3 -9` the dash is a sign. It parts a range when it touches the left end, or neither. */
const BETWEEN = String.raw`(?: *(?:\.\.\.?|…) *|- *| +- +| +to +)`;
const RANGE = new RegExp(String.raw`(?<=^|[\s:=])(${NUMBER})${BETWEEN}(${NUMBER})$`, 'd');
const INEQUALITY = new RegExp(String.raw`(?<=^|[\s:=])(${NUMBER}) *(<=?|≤) *\p{L} *(<=?|≤) *(${NUMBER})$`, 'du');

/** `a..b`, `a-b` or `a ≤ x < b`, with the text before it. */
export interface BareRange {
  readonly before: Excerpt;
  readonly left: Excerpt;
  readonly right: Excerpt;
  /** What the signs of an inequality say. */
  readonly bounds?: { readonly openLeft: boolean; readonly closedRight: boolean; readonly isStated: true };
}

/** The range at the end of a text, if there is one. */
export function scanRange(source: Excerpt): BareRange | undefined {
  if (source.text.length > LONGEST_RANGE) return undefined;
  const range = RANGE.exec(source.text);
  const match = range ?? INEQUALITY.exec(source.text);
  if (!match) return undefined;
  return {
    before: source.trimmed(source.start, source.start + match.index),
    left: source.group(match, 1),
    right: source.group(match, range ? 2 : 4),
    bounds: range ? undefined : { openLeft: match[2] === '<', closedRight: match[3] !== '<', isStated: true },
  };
}

export function readRange({ left, right, bounds }: BareRange, more?: Partial<Item>): Parsed {
  return pairOf('row', readPoint(left), readPoint(right), { ...bounds, ...more });
}

/** The ranges of a line such as `1-3,7-9`. There are none unless it holds two or more, and nothing else. */
export function* readRangeList(line: Excerpt): Generator<Parsed> {
  const listed = /(\d+) ?(?:-|\.\.) ?(\d+) *(?:[,;] *|$)/dy;
  let count = 0;
  for (; listed.lastIndex < line.text.length; count++) if (!listed.test(line.text)) return;
  listed.lastIndex = 0;
  for (let match = count > 1 && listed.exec(line.text); match; match = listed.exec(line.text))
    yield pairOf('row', readPoint(line.group(match, 1)), readPoint(line.group(match, 2)));
}
