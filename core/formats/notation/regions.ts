import { readEndpoint, timeOrDate } from '../../axis/numerals';
import { Fault, quoted, type Excerpt } from '../../text';
import { pairOf, partsOf, type Parsed, type Parts } from '../rows/item';
import { isChromosome } from '../rows/tracks';
import { mapped } from '../rows/writing';

import { PRINTED_LABEL } from './brackets';

const POSITION = String.raw`\d(?:\.\d+)?e\+?\d\d?|\d+(?:,\d{3})*`;
const STRAND = String.raw`(?::[-+.*]|\([-+.]\))?`;

/**
 * For `chr1:101-200`, `chr1:101` or `chr1:101+`, perhaps after a printed witness and before a strand. The groups are the
 * witness, the track, the two positions and the plus. A track's name may hold colons, as HLA contigs do.
 */
function patterns(between: string) {
  const region = String.raw`(?:(\d+)@)?([^\s,;"]{1,200}):(${POSITION})(?:(?:${between})(${POSITION})|(\+))?${STRAND}`;
  return {
    inList: new RegExp(String.raw`${region}(?:[\s,;]+|$)`, 'dy'),
    amongText: new RegExp(String.raw`(?<=(?:^|[\s,;])"?)${region}(?="?(?:[\s,;]|$))`, 'dg'),
  };
}
const USUAL = patterns(' ?- ?');
const WITH_DOTS = patterns(String.raw` ?- ?|\.\.`);
const LONGEST_LABELLED = 2000;
const ENDLESS = 'This is skipped: the length of a track is not known here. Write the last position, not +.';

const CLOCK = /^\d\d?:\d\d(?::\d\d)?-\d\d?:\d\d|^\d\d?:0\d|^0\d:|^\d\d?:\d\d:\d\d|:\d\d?:\d\d-\d\d?:\d\d$/;
/** An allele has up to four fields, and any further one is a position. */
const ALLELE = /^HLA-[^:]*\*\d+(?::\d\d){1,3}$/;

/** The fault of a line that names a whole track. Only the genome knows how long that is, so the line is skipped. */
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
  const matches = line.filledBy((isCertain ? WITH_DOTS : USUAL).inList);
  const regions = partsOf(mapped(matches, (match) => readRegion(line, match)));
  return regions.length > 0 || line.text.length > LONGEST_LABELLED ? regions : readLabelledRegion(line, isCertain);
}

function readRegion(line: Excerpt, match: RegExpExecArray): Parsed {
  const [track, first] = [line.group(match, 2), line.group(match, 3)];
  const [witness, last] = [1, 4].map((index) => (match[index] ? line.group(match, index) : undefined));
  const locus = line.trimmed(track.start, (last ?? first).end);
  const clock = CLOCK.test(locus.text) && timeOrDate(locus);
  if (clock) return clock;
  if (match[5]) return new Fault(locus, ENDLESS, 'whole-track');
  if (!last && (/^0\d/.test(first.text) || ALLELE.test(locus.text))) return wholeTrack(locus);
  const left = readEndpoint(first, 'thousands');
  const right = last ? readEndpoint(last, 'thousands') : left;
  const extras = {
    start: locus.start,
    closedRight: true,
    track: track.text,
    name: witness,
    labelStart: witness?.start,
  };
  return pairOf('region', left, right, extras);
}

function readLabelledRegion(line: Excerpt, isCertain: boolean): Parsed[] {
  const [match, another] = line.text.matchAll((isCertain ? WITH_DOTS : USUAL).amongText);
  if (!match) return [];
  const [, , track, first, last] = match;
  const region = line.group(match, 0);
  const [before, after] = [line.trimmed(line.start, region.start), line.trimmed(region.end)];
  const isGenomic = isCertain || isChromosome(track);
  // In `Early shift:5-13` the words are all one name.
  const isSetApart =
    before.text === '' || /[^\s,;][\s,;]*?(?:[,;\t"]|: ) *$|^\s*"$/.test(line.text.slice(0, match.index));
  // A numbered track with a short position could be a time of day.
  const isPlausible = /^\d+$/.test(track) ? first.length > 2 : !/^\W*\d/.test(after.text);
  if (!isGenomic && !(isSetApart && last && isPlausible)) return [];
  const withoutWords = `${before.text} ${after.text}`.replace(/(?<!\S)[^\s\p{L}]*\p{L}\S*/gu, '');
  if (another || /\d ?(?:\.\.|…|-) ?\d/.test(withoutWords))
    return [new Fault(line, 'A line with a label can hold only one region.')];
  const item = readRegion(line, match);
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
