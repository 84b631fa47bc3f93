import { insertion, quoted, textAt, TOP } from '../../text';
import {
  firstNames,
  isSinglePoint,
  isWritten,
  labelledSpanOf,
  spanOf,
  Written,
  type Entries,
  type Name,
} from '../entries';
import type { Findings } from '../findings';
import { CHECKED_ENTRIES } from '../limits';
import type { Collector } from '../rows/collector';
import { doubtDays, doubtSplitTime, doubtTotals } from '../rows/names';
import { GENOMIC_SCALE, isChromosome, mayBeChromosomes } from '../rows/tracks';
import type { Family, Fix } from '../types';
import type { Preamble } from './preamble';

// Readings of a list that are kept, since files rely on them, though the writer may have meant something else.

const AS_NAMES: Fix = { title: 'Read these as named intervals', options: { format: 'intervals' } };
const AS_REGIONS: Fix = { title: 'Read these as regions on tracks', options: { format: 'regions' } };
const AS_BED: Fix = { title: 'Read these as BED rows on tracks', options: { format: 'bed' } };

export function doubtList(family: Family, preamble: Preamble | undefined, collector: Collector): void {
  const { text, extension, options = {} } = collector.source;
  const { entries, tracks } = family;
  const { findings } = collector;
  doubtTotals(family, collector);
  const names = firstNames(text, entries);
  doubtDays(family, collector, names);
  doubtRangeInName(names, entries, collector);
  collector.doubtEnds(family, false);
  if (preamble?.isDoubtful && extension !== 'intervals') {
    const edits = [insertion(preamble.count.start, '# ')];
    const message = 'This line is read as an interval, but its first number is the count of the rows below it.';
    collector.doubt('title-or-row', preamble.count, message, { title: 'Make it a comment', edits });
  }
  if (options.columns && (entries.count > 0 || findings.errors > 0))
    findings.error(TOP, 'The chosen columns are not in this file. Give both start and end, by title or by number.');
  if (options.format || entries.count === 0) return;
  if (tracks) return doubtTracks(family, tracks, collector);
  if (doubtSplitTime(family, collector)) return;
  if (looksLikeBed(text, family))
    return findings.add(
      'name-or-track',
      names[0],
      onOneLine(names[0], 'If it is a track, read the file as BED.'),
      AS_BED,
      AS_NAMES,
    );
  doubtNames(text, names, findings);
  if (family.axis.kind === 'integers' && !/^[ct]sv$/.test(extension ?? ''))
    doubtRepeatedName(names, entries, collector);
}

const onOneLine = ({ name }: Name, advice: string) =>
  `${quoted(name)} is read as a name, so all intervals share one line. ${advice}`;

/** Rows of a word and two integers are also how BED writes a track. */
function doubtRepeatedName(names: readonly Name[], entries: Entries, collector: Collector): void {
  const lines = new Map<string, number>();
  for (const at of names.filter(({ name, entry }) => name !== '' && isWritten(entries, entry, Written.Row))) {
    const earlier = lines.get(at.name);
    if (earlier !== undefined) {
      const message = `The name ${quoted(at.name)} is also on line ${earlier}. If it means a track, write track:first-last.`;
      return collector.doubt('name-or-track', at, message);
    }
    lines.set(at.name, entries.line[at.entry] + 1);
  }
}

/** `Early:5-13` is a closed range on a track, and `0:5` a position on one. */
function doubtTracks(family: Family, tracks: readonly string[], collector: Collector): void {
  const { entries } = family;
  const { findings } = collector;
  if (!isWritten(entries, 0, Written.Region)) return;
  if (entries.to.some((end) => end > GENOMIC_SCALE) || tracks.some(isChromosome)) return;
  if (tracks.every((name) => /^\d+$/.test(name)) && entries.from.every((_, entry) => isSinglePoint(entries, entry))) {
    const positions = Array.from(entries.from, (_, entry) => entries.endStart[2 * entry]);
    const edits = positions.map((end) => ({ start: end - 1, end, text: '..' }));
    const fix = { title: 'Write two dots for each colon', edits };
    const message = 'This is read as one position on a numbered track. For an interval, part its ends with two dots.';
    return findings.add('name-or-track', spanOf(entries, 0), message, fix, AS_REGIONS);
  }
  if (doubtSplitTime(family, collector)) return;
  const isWord = (name: string) => /^(?!chr|contig|ctg|scaf|seq|mito|hla|[IVX]+$)\p{L}{3,}[\d_-]*$/iu.test(name);
  const eachAlone = tracks.length > 1 && tracks.length === entries.count;
  const track =
    eachAlone && !tracks.some((name) => /^(?:\d+|[XYM]|MT)$|[#*]/.test(name)) ? 0 : tracks.findIndex(isWord);
  if (track < 0) return;
  const message = `${quoted(tracks[track])} is read as a track of its own, with both ends included. If it is a name, put a space after the colon.`;
  findings.add('name-or-track', spanOf(entries, entries.track?.indexOf(track) ?? 0), message, AS_NAMES, AS_REGIONS);
}

/** `ctgP:1..300` and `chr2: [1..300)` are named intervals on one line. */
function doubtNames(text: string, names: readonly Name[], findings: Findings): void {
  const isTight = ({ end }: Name) => end > 0 && /^:\d+\.\.\d/.test(text.slice(end, end + 24));
  const at = names.find((each) => isTight(each) || isChromosome(each.name.split(/\s/).at(-1) ?? ''));
  if (!at) return;
  const message = onOneLine(at, 'For a track, write it as in chr1:101-200.');
  findings.add('name-or-track', at, message, ...(isTight(at) ? [AS_REGIONS] : []), AS_NAMES);
}

/** Rows of a word and two integers, with the names of chromosomes, or with tabs and the positions of a genome. */
function looksLikeBed(text: string, { entries, weights, circle }: Family): boolean {
  if (weights || circle) return false;
  const names = new Set<string>();
  let [hasTabs, isLarge] = [true, false];
  for (let entry = 0; entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    const row = /^([\w.-]+)(\s+)\d+\s+\d+$/.exec(textAt(text, labelledSpanOf(entries, entry)));
    if (!row) return false;
    names.add(row[1]);
    hasTabs &&= row[2] === '\t';
    isLarge ||= entries.to[entry] > GENOMIC_SCALE;
  }
  return names.size > 1 && ((hasTabs && isLarge) || mayBeChromosomes([...names]));
}

/** Warns of a range that is read as part of a name: in `pages 1-5, 7-9` only the last one counts. */
function doubtRangeInName(names: readonly Name[], entries: Entries, collector: Collector): void {
  const { text } = collector.source;
  for (const { entry, name, end } of names) {
    const range = /(?<!\d)\d+(?:-|–|\.\.)\d+$/.exec(name.slice(-40))?.[0];
    if (!range || !/^[\s,;]+\d+(?:-|–|\.\.)\d+$/.test(text.slice(end, entries.end[entry]))) continue;
    const message = `${quoted(range)} is read as part of a name. Give each interval a line of its own, or put a colon after the name.`;
    collector.doubt('ignored-intervals', { start: end - range.length, end }, message);
  }
}
