import type { Excerpt, Span } from '../../text';

const POSITION = String.raw`\d(?:\.\d+)?e\+?\d\d?|\d+(?:,\d{3})*`;
const STRAND = String.raw`(?::[-+.*]|\([-+.]\))?`;

/** A track's name may hold colons, as HLA contigs do. */
function regionPattern(between: string): string {
  return String.raw`(?:(\d+)@)?([^\s,;"]{1,200}):(${POSITION})(?:(?:${between})(${POSITION})|(\+))?${STRAND}`;
}

const patterns = (between: string) => ({
  inList: new RegExp(String.raw`${regionPattern(between)}(?:[\s,;]+|$)`, 'dy'),
  amongText: new RegExp(String.raw`(?<=(?:^|[\s,;])"?)${regionPattern(between)}(?="?(?:[\s,;]|$))`, 'dg'),
});
const USUAL = patterns(' ?- ?');
const WITH_DOTS = patterns(String.raw` ?- ?|\.\.`);
const LONGEST_LABELLED = 2000;

/** `chr1:101-200`, `chr1:101` or `chr1:101+`, perhaps after a printed witness and before a strand. */
export interface Region extends Span {
  readonly witness?: Excerpt;
  readonly track: Excerpt;
  readonly first: Excerpt;
  readonly last?: Excerpt;
  readonly isEndless: boolean;
}

function regionOf(source: Excerpt, match: RegExpExecArray): Region {
  const part = (index: number) => (match[index] ? source.group(match, index) : undefined);
  const { start, end } = source.group(match, 0);
  return {
    start,
    end,
    witness: part(1),
    track: source.group(match, 2),
    first: source.group(match, 3),
    last: part(4),
    isEndless: match[5] !== undefined,
  };
}

/** The regions of a text that holds nothing else. Otherwise there are none. */
export function* scanRegions(source: Excerpt, withDots: boolean): Generator<Region> {
  const pattern = (withDots ? WITH_DOTS : USUAL).inList;
  for (pattern.lastIndex = 0; pattern.lastIndex < source.text.length;) if (!pattern.test(source.text)) return;
  for (let at = 0; at < source.text.length;) {
    pattern.lastIndex = at;
    const match = pattern.exec(source.text);
    if (!match) return;
    at = pattern.lastIndex;
    yield regionOf(source, match);
  }
}

/** The regions that stand among other words or cells. */
export function scanRegionsAmongText(source: Excerpt, withDots: boolean): Region[] {
  if (source.text.length > LONGEST_LABELLED) return [];
  return Array.from(source.text.matchAll((withDots ? WITH_DOTS : USUAL).amongText), (match) => regionOf(source, match));
}
