import { quoted } from '../../text';
import { isSinglePoint, isWritten, spanOf, spanOfName, Written, type Entries } from '../entries';
import { CHECKED_ENTRIES } from '../limits';
import type { Collector } from '../rows/collector';
import { doubtDays, doubtTotals } from '../rows/names';
import { GENOMIC_SCALE, isChromosome, mayBeChromosomes } from '../rows/tracks';
import type { Family } from '../types';
import type { Preamble } from './preamble';

// Readings of a list that are kept, since files rely on them, though the writer may have meant something else.

const AS_NAMES = { title: 'Read these as named intervals', options: { format: 'intervals' } };
const AS_REGIONS = { title: 'Read these as regions on tracks', options: { format: 'regions' } };
const AS_BED = { title: 'Read these as BED rows on tracks', options: { format: 'bed' } };

export function doubtList(family: Family, preamble: Preamble | undefined, collector: Collector): void {
  const { text, extension, options = {} } = collector.source;
  const { entries, tracks } = family;
  doubtTotals(family, collector);
  doubtDays(family, collector);
  doubtRangeInName(text, entries, collector);
  collector.doubtEnds(family, false);
  if (preamble?.isDoubtful && extension !== 'intervals') {
    const edits = [{ start: preamble.count.start, end: preamble.count.start, text: '# ' }];
    const message = 'This line is read as an interval, but its first number is the count of the rows below it.';
    collector.doubt('title-or-row', preamble.count, message, { title: 'Make it a comment', edits });
  }
  if (options.columns && (entries.count > 0 || collector.findings.errors > 0)) {
    const message = 'The chosen columns are not in this file. Give both start and end, by title or by number.';
    collector.findings.add('unreadable', { start: 0, end: 0 }, message);
  }
  if (options.format || entries.count === 0) return;
  if (tracks) doubtTracks(family, tracks, collector);
  else if (looksLikeBed(text, family)) {
    const at = spanOfName(entries, 0);
    const message = `${quoted(text.slice(at.start, at.end))} is read as a name, so all intervals share one line. If it is a track, read the file as BED.`;
    collector.findings.add('name-or-track', at, message, AS_BED, AS_NAMES);
  } else {
    doubtNames(text, entries, collector);
    if (family.axis.kind === 'integers' && !/^[ct]sv$/.test(extension ?? ''))
      doubtRepeatedName(text, entries, collector);
  }
}

/** Rows of a word and two integers are also how BED writes a track. */
function doubtRepeatedName(text: string, entries: Entries, collector: Collector): void {
  const lines = new Map<string, number>();
  for (let entry = 0; entries.hasLabels && entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    const at = spanOfName(entries, entry);
    const name = text.slice(at.start, at.end);
    if (name === '' || !isWritten(entries, entry, Written.Row)) continue;
    const earlier = lines.get(name);
    lines.set(name, entries.line[entry] + 1);
    if (earlier === undefined) continue;
    const message = `The name ${quoted(name)} is also on line ${earlier}. If it means a track, write track:first-last.`;
    return collector.doubt('name-or-track', at, message);
  }
}

/** `Early:5-13` is a closed range on a track, and `0:5` a position on one. */
function doubtTracks({ entries }: Family, tracks: readonly string[], collector: Collector): void {
  if (
    !isWritten(entries, 0, Written.Region) ||
    entries.to.some((end) => end > GENOMIC_SCALE) ||
    tracks.some(isChromosome)
  )
    return;
  const all = (holds: (entry: number) => boolean) => entries.from.every((_, entry) => holds(entry));
  if (tracks.every((name) => /^\d+$/.test(name)) && all((entry) => isSinglePoint(entries, entry))) {
    const edits = Array.from(entries.from, (_, entry) => ({
      start: entries.endStart[2 * entry] - 1,
      end: entries.endStart[2 * entry],
      text: '..',
    }));
    const message = 'This is read as one position on a numbered track. For an interval, part its ends with two dots.';
    return collector.findings.add(
      'name-or-track',
      spanOf(entries, 0),
      message,
      { title: 'Write two dots for each colon', edits },
      AS_REGIONS,
    );
  }
  const isWord = (name: string) => /^(?!chr|contig|ctg|scaf|seq|mito|hla|[IVX]+$)\p{L}{3,}[\d_-]*$/iu.test(name);
  const eachAlone =
    tracks.length > 1 &&
    tracks.length === entries.count &&
    !tracks.some((name) => /^(?:\d+|[XYM]|MT)$|[#*]/.test(name));
  const track = eachAlone ? 0 : tracks.findIndex(isWord);
  if (track < 0) return;
  const message = `${quoted(tracks[track])} is read as a track of its own, with both ends included. If it is a name, put a space after the colon.`;
  collector.findings.add(
    'name-or-track',
    spanOf(entries, entries.track?.indexOf(track) ?? 0),
    message,
    AS_NAMES,
    AS_REGIONS,
  );
}

/** `ctgP:1..300` and `chr2: [1..300)` are named intervals on one line. */
function doubtNames(text: string, entries: Entries, collector: Collector): void {
  for (let entry = 0; entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    const at = spanOfName(entries, entry);
    const name = text.slice(at.start, at.end);
    const isTight = at.end > 0 && /^:\d+\.\.\d/.test(text.slice(at.end, at.end + 24));
    if (!isTight && !isChromosome(name.split(/\s/).at(-1) ?? '')) continue;
    const message = `${quoted(name)} is read as a name, so all intervals share one line. For a track, write it as in chr1:101-200.`;
    return collector.findings.add('name-or-track', at, message, ...(isTight ? [AS_REGIONS] : []), AS_NAMES);
  }
}

/** Rows of a word and two integers, with the names of chromosomes, or with tabs and the positions of a genome. */
function looksLikeBed(text: string, { entries, weights, circle }: Family): boolean {
  if (weights || circle) return false;
  const names = new Set<string>();
  let [hasTabs, isLarge] = [true, false];
  for (let entry = 0; entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    const row = /^([\w.-]+)(\s+)\d+\s+\d+$/.exec(
      text.slice(entries.start[entry] - entries.lead[entry], entries.end[entry]),
    );
    if (!row) return false;
    names.add(row[1]);
    hasTabs &&= row[2] === '\t';
    isLarge ||= entries.to[entry] > GENOMIC_SCALE;
  }
  return names.size > 1 && ((hasTabs && isLarge) || mayBeChromosomes([...names]));
}

/** In `pages 1-5, 7-9` only the last range is read. */
function doubtRangeInName(text: string, entries: Entries, collector: Collector): void {
  if (!entries.hasLabels) return;
  for (let entry = 0; entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    const { start, end } = spanOfName(entries, entry);
    const range = /(?<!\d)\d+(?:-|–|\.\.)\d+$/.exec(text.slice(Math.max(start, end - 40), end))?.[0];
    if (!range || !/^[\s,;]+\d+(?:-|–|\.\.)\d+$/.test(text.slice(end, entries.end[entry]))) continue;
    const message = `${quoted(range)} is read as part of a name. Give each interval a line of its own, or put a colon after the name.`;
    collector.doubt('ignored-intervals', { start: end - range.length, end }, message);
  }
}
