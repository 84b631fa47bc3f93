import { PRINTED_LABEL } from './brackets';
import { readEndpoint, timeOrDate } from './numerals';
import { Fault, pairOf, type Parsed, type Excerpt } from './syntax';

const POSITION = String.raw`\d+(?:,\d{3})*`;
/** A printed witness, the track, and one position or two. A track's name may hold colons, as HLA contigs do. */
const LOCUS = new RegExp(
  String.raw`(?:(\d+)@)?([^\s,;"]{1,200}):(${POSITION})(?: ?- ?(${POSITION})|(\+))?(?:[\s,;]+|$)`,
  'dy',
);
const CLOCK = /^\d\d?:\d\d(?::\d\d)?-\d\d?:\d\d|^\d\d?:0\d|^0\d:|^\d\d?:\d\d:\d\d/;

/** Reads a line that holds only ranges such as `chr1:101-200`. Returns nothing for any other line. */
export function readLoci(whole: Excerpt): Parsed[] {
  if (!whole.text.includes(':')) return [];
  let line = whole.trimmed(whole.start + (PRINTED_LABEL.exec(whole.text)?.[0].length ?? 0));
  if (/^"[^"]*"$/.test(line.text)) line = line.trimmed(line.start + 1, line.end - 1);
  const found: Parsed[] = [];
  for (LOCUS.lastIndex = 0; LOCUS.lastIndex < line.text.length;) {
    const match = LOCUS.exec(line.text);
    if (!match) return [];
    found.push(readLocus(line, match));
  }
  return found;
}

function readLocus(line: Excerpt, match: RegExpExecArray): Parsed {
  const [witness, track, first, last] = [1, 2, 3, 4].map((index) => line.group(match, index));
  const locus = line.trimmed(track.start, match[4] ? last.end : first.end);
  const clock = CLOCK.test(locus.text) && timeOrDate(locus);
  if (clock) return clock;
  if (match[5]) return new Fault(locus, 'The length of a track is not known here. Write the last position, not +.');
  const left = readEndpoint(first, 'thousands');
  return pairOf('track', left, match[4] ? readEndpoint(last, 'thousands') : left, {
    start: locus.start,
    end: locus.end,
    closedRight: true,
    track: track.text,
    ...(match[1] && { name: witness, labelStart: witness.start }),
  });
}

/** In a file of tracks, says what is wrong with a line that sets out to be a locus and is not one. */
export function faultyLocus(line: Excerpt): Fault | undefined {
  const match = /^([^\s:]{1,200}):(\S[^-]{0,200})(?:-(.{0,200}))?$/d.exec(line.text);
  if (!match) return undefined;
  const ends = (match[3] === undefined ? [2] : [2, 3]).map((index) => line.group(match, index).trimmed());
  return ends.map((end) => readEndpoint(end, 'thousands')).find((end) => end instanceof Fault);
}
