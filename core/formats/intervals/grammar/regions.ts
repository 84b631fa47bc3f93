import { readEndpoint, timeOrDate } from '../../../axis/numerals';
import { Fault, type Excerpt } from '../../../text/excerpt';
import { pairOf, type Parsed } from '../../rows/item';
import { scanRegions, type Region } from '../tokens/regions';
import { PRINTED_LABEL } from './brackets';

const CLOCK = /^\d\d?:\d\d(?::\d\d)?-\d\d?:\d\d|^\d\d?:0\d|^0\d:|^\d\d?:\d\d:\d\d/;

/** Reads a line that holds only ranges such as `chr1:101-200`. Returns nothing for any other line. */
export function readRegions(whole: Excerpt): Parsed[] {
  if (!whole.text.includes(':')) return [];
  let line = whole.trimmed(whole.start + (PRINTED_LABEL.exec(whole.text)?.[0].length ?? 0));
  if (/^"[^"]*"$/.test(line.text)) line = line.trimmed(line.start + 1, line.end - 1);
  return scanRegions(line).map((region) => readRegion(line, region));
}

function readRegion(line: Excerpt, { witness, track, first, last, isEndless }: Region): Parsed {
  const locus = line.trimmed(track.start, (last ?? first).end);
  const clock = CLOCK.test(locus.text) && timeOrDate(locus);
  if (clock) return clock;
  if (isEndless) return new Fault(locus, 'The length of a track is not known here. Write the last position, not +.');
  const left = readEndpoint(first, 'thousands');
  return pairOf('region', left, last ? readEndpoint(last, 'thousands') : left, {
    start: locus.start,
    end: locus.end,
    closedRight: true,
    track: track.text,
    ...(witness && { name: witness, labelStart: witness.start }),
  });
}

/** In a file of tracks, says what is wrong with a line that sets out to be a locus and is not one. */
export function faultyRegion(line: Excerpt): Fault | undefined {
  const match = /^([^\s:]{1,200}):(\S[^-]{0,200})(?:-(.{0,200}))?$/d.exec(line.text);
  if (!match) return undefined;
  const ends = (match[3] === undefined ? [2] : [2, 3]).map((index) => line.group(match, index).trimmed());
  return ends.map((end) => readEndpoint(end, 'thousands')).find((end) => end instanceof Fault);
}
