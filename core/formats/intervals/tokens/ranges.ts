import type { Excerpt } from '../../../text/excerpt';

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
