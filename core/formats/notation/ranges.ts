import { readPoint } from '../../axis/moments';
import type { Excerpt } from '../../text';
import { pairOf, type Parsed } from '../rows/item';

const LONGEST_RANGE = 400;
const NUMBER = String.raw`[-+]?(?:\d+(?:[.'_\u00a0]\d+)*|\.\d+)(?:[eE][-+]?\d+)?`;
/** In `3 -9` the dash is a sign. It parts a range when it touches the left end, or neither. */
const BETWEEN = String.raw`(?: *(?:\.\.\.?|…) *|- *| +- +| +to +)`;
const RANGE = new RegExp(String.raw`(?<=^|[\s:=])(${NUMBER})${BETWEEN}(${NUMBER})$`, 'd');
const INEQUALITY = new RegExp(String.raw`(?<=^|[\s:=])(${NUMBER}) *(<=?|≤) *\p{L} *(<=?|≤) *(${NUMBER})$`, 'du');

const LISTED = /(\d+) ?(?:-|\.\.) ?(\d+) *(?:[,;] *|$)/dy;

/** The `a..b`, `a-b` or `a ≤ x < b` at the end of a text, if there is one, with the text before it. */
export function readRange(source: Excerpt): { before: Excerpt; item: Parsed } | undefined {
  if (source.text.length > LONGEST_RANGE) return undefined;
  const range = RANGE.exec(source.text);
  const match = range ?? INEQUALITY.exec(source.text);
  if (!match) return undefined;
  const [left, right] = [1, range ? 2 : 4].map((index) => readPoint(source.group(match, index)));
  const signs = range ? {} : { openLeft: match[2] === '<', closedRight: match[3] !== '<', isStated: true };
  return { before: source.trimmed(source.start, source.start + match.index), item: pairOf('row', left, right, signs) };
}

/** The ranges of a line such as `1-3,7-9`. There are none unless it holds two or more, and nothing else. */
export function* readRangeList(line: Excerpt): Generator<Parsed> {
  if (!/[,;] *\d/.test(line.text)) return;
  for (const match of line.filledBy(LISTED))
    yield pairOf('row', readPoint(line.group(match, 1)), readPoint(line.group(match, 2)));
}
