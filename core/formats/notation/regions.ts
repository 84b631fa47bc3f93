import { readEndpoint, timeOrDate } from '../../axis/numerals';
import { Fault, quoted, type Excerpt } from '../../text';
import { pairOf, partsOf, type Parsed, type Parts } from '../rows/item';
import { isChromosome } from '../rows/tracks';
import { mapped } from '../rows/writing';
import { scanRegions, scanRegionsAmongText, type Region } from './region-tokens';
import { PRINTED_LABEL } from './brackets';

const CLOCK = /^\d\d?:\d\d(?::\d\d)?-\d\d?:\d\d|^\d\d?:0\d|^0\d:|^\d\d?:\d\d:\d\d|:\d\d?:\d\d-\d\d?:\d\d$/;
/** An allele has up to four fields, and any further one is a position. */
const ALLELE = /^HLA-[^:]*\*\d+(?::\d\d){1,3}$/;

/** It is skipped, since only the genome knows how long it is. */
export const wholeTrack = (at: Excerpt) =>
  new Fault(at, `${quoted(at.text)} is skipped: the length of a whole track is not known here.`, 'whole-track');

/**
 * Reads a line of ranges such as `chr1:101-200`, or of one with a label. Returns nothing for any other line.
 * `isCertain` says that the user has called the file one of regions.
 */
export function readRegions(whole: Excerpt, isCertain = false): Parts {
  if (!whole.text.includes(':')) return [];
  let line = whole.trimmed(whole.start + (PRINTED_LABEL.exec(whole.text)?.[0].length ?? 0));
  if (/^"[^"]*"$/.test(line.text)) line = line.trimmed(line.start + 1, line.end - 1);
  const regions = partsOf(mapped(scanRegions(line, isCertain), (region) => readRegion(line, region)));
  return regions.length > 0 ? regions : readLabelledRegion(line, isCertain);
}

function readRegion(line: Excerpt, { witness, track, first, last, isEndless }: Region): Parsed {
  const locus = line.trimmed(track.start, (last ?? first).end);
  const clock = CLOCK.test(locus.text) && timeOrDate(locus);
  if (clock) return clock;
  if (isEndless)
    return new Fault(
      locus,
      'This is skipped: the length of a track is not known here. Write the last position, not +.',
      'whole-track',
    );
  if (!last && (/^0\d/.test(first.text) || ALLELE.test(locus.text))) return wholeTrack(locus);
  const left = readEndpoint(first, 'thousands');
  return pairOf('region', left, last ? readEndpoint(last, 'thousands') : left, {
    start: locus.start,
    end: locus.end,
    closedRight: true,
    track: track.text,
    ...(witness && { name: witness, labelStart: witness.start }),
  });
}

function readLabelledRegion(line: Excerpt, isCertain: boolean): Parsed[] {
  const regions = scanRegionsAmongText(line, isCertain);
  if (regions.length === 0) return [];
  const [region] = regions;
  const [before, after] = [line.trimmed(line.start, region.start), line.trimmed(region.end)];
  const isGenomic = isCertain || isChromosome(region.track.text);
  // In `Early shift:5-13` the words are all one name.
  const isSetApart =
    before.text === '' || /[^\s,;][\s,;]*?(?:[,;\t"]|: ) *$|^\s*"$/.test(line.text.slice(0, region.start - line.start));
  // A numbered track with a short position could be a time of day.
  const isPlausible = /^\d+$/.test(region.track.text) ? region.first.text.length > 2 : !/^\W*\d/.test(after.text);
  if (!isGenomic && !(isSetApart && region.last && isPlausible)) return [];
  if (
    regions.length > 1 ||
    /\d ?(?:\.\.|…|-) ?\d/.test(`${before.text} ${after.text}`.replace(/(?<!\S)[^\s\p{L}]*\p{L}\S*/gu, ''))
  ) {
    return [new Fault(line, 'A line with a label can hold only one region.')];
  }
  const item = readRegion(line, region);
  if (item instanceof Fault) return [item];
  const label = [before, after].map(firstWordOrCell).find((part) => part !== undefined);
  return [{ ...item, name: label, labelStart: Math.min(item.start, before.text === '' ? item.start : before.start) }];
}

/** The first cell that is not a strand, without its quotes or a closing colon. */
function firstWordOrCell(part: Excerpt): Excerpt | undefined {
  const cell = /[^\s,;"+.*:=-](?:[^,;"\t]*[^\s,;":=])?/d.exec(part.text);
  return cell ? part.group(cell, 0) : undefined;
}

/** Whether a line is just a track's name. Outside a file of regions, only a chromosome's is taken for one. */
export function isWholeTrack({ text }: Excerpt, amongRegions: boolean): boolean {
  if (!amongRegions) return isChromosome(text);
  return /^[\w.*|-]+$/.test(text) && !/^\d+(?:-|\.\.)/.test(text);
}

/** In a file of regions, says what is wrong with a line that sets out to be one and is not. */
export function faultyRegion(line: Excerpt): Fault | undefined {
  const match = /^([^\s:]{1,200}):(\S[^-]{0,200})(?:-(.{0,200}))?$/d.exec(line.text);
  if (!match) return undefined;
  const ends = (match[3] === undefined ? [2] : [2, 3]).map((index) => line.group(match, index).trimmed());
  return ends.map((end) => readEndpoint(end, 'thousands')).find((end) => end instanceof Fault);
}
