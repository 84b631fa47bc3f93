import type { Excerpt } from '../../../text/excerpt';

const POSITION = String.raw`\d+(?:,\d{3})*`;
/** A track's name may hold colons, as HLA contigs do. */
const REGION = new RegExp(
  String.raw`(?:(\d+)@)?([^\s,;"]{1,200}):(${POSITION})(?: ?- ?(${POSITION})|(\+))?(?:[\s,;]+|$)`,
  'dy',
);

/** `chr1:101-200`, `chr1:101` or `chr1:101+`, perhaps after a printed witness. */
export interface Region {
  readonly witness?: Excerpt;
  readonly track: Excerpt;
  readonly first: Excerpt;
  readonly last?: Excerpt;
  readonly isEndless: boolean;
}

/** The regions of a text that holds nothing else. Otherwise there are none. */
export function scanRegions(source: Excerpt): Region[] {
  const found: Region[] = [];
  REGION.lastIndex = 0;
  while (REGION.lastIndex < source.text.length) {
    const match = REGION.exec(source.text);
    if (!match) return [];
    const part = (index: number) => (match[index] ? source.group(match, index) : undefined);
    const [track, first] = [source.group(match, 2), source.group(match, 3)];
    found.push({ witness: part(1), track, first, last: part(4), isEndless: match[5] !== undefined });
  }
  return found;
}
