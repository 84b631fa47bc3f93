import { quoted } from '../../text/words';
import { isSinglePoint, isWritten, spanOf, Written, type Entries } from '../entries';
import type { Findings } from '../findings';
import { CHECKED_ENTRIES } from '../limits';
import { forEachRepeatedName, spanOfName, warnOfTotals } from '../rows/names';
import { GENOMIC_SCALE, isChromosome, mayBeChromosomes } from '../rows/tracks';
import { roleFixes } from '../table/groups';
import type { Header } from '../table/header';
import { Titles } from '../table/titles';
import type { Family, Source } from '../types';

// Readings of a list that are kept, since files rely on them, though the writer may have meant something else.

const AS_NAMES = { title: 'Read these as named intervals', options: { format: 'intervals' } };
const AS_REGIONS = { title: 'Read these as regions on tracks', options: { format: 'regions' } };
const AS_BED = { title: 'Read these as BED rows on tracks', options: { format: 'bed' } };

export function raiseDoubts(source: Source, family: Family, header: Header | undefined, findings: Findings): void {
  const { text, options = {} } = source;
  warnOfTotals(text, family.entries, findings);
  if (!family.tracks) doubtRepeatedNames(source, family.entries, header, findings);
  if (!header) doubtRangeInName(text, family.entries, findings);
  if (options.format || header || family.entries.count === 0) return;
  if (family.tracks) doubtTracks(family, family.tracks, findings);
  else if (looksLikeBed(text, family)) {
    const at = spanOfName(family.entries, 0);
    const message = `${quoted(text.slice(at.start, at.end))} is read as a name, so all intervals share one line. If it is a track, read the file as BED.`;
    findings.doubt('warning', at, message, AS_BED, AS_NAMES);
  } else doubtNames(text, family.entries, findings);
}

function doubtRepeatedNames(source: Source, entries: Entries, header: Header | undefined, findings: Findings): void {
  if (source.options?.columns?.name !== undefined || header?.doubts.some(({ column }) => column === header.name))
    return;
  if (header && header.name >= 0)
    return doubtRepeatedName(source, entries, new Titles(header.titles).choiceFor(header.name), findings);
  forEachRepeatedName(source.text, entries, (at, sentence) => {
    findings.add('warning', at, `${sentence} If it means a track, write track:first-last.`);
    return true;
  });
}

/** A column of names in which one comes twice may tell tracks apart. */
export function doubtRepeatedName(
  { text, options }: Source,
  entries: Entries,
  title: string,
  findings: Findings,
): void {
  forEachRepeatedName(text, entries, (at, sentence) => {
    findings.doubt(
      'warning',
      at,
      `${sentence} All rows are solved together, as one line.`,
      ...roleFixes(title, options?.columns),
    );
    return false;
  });
}

/** `Early:5-13` is a closed range on a track, and `0:5` a position on one. */
function doubtTracks({ entries }: Family, tracks: readonly string[], findings: Findings): void {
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
    return findings.doubt(
      'warning',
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
  findings.doubt('warning', spanOf(entries, entries.track?.indexOf(track) ?? 0), message, AS_NAMES, AS_REGIONS);
}

/** `ctgP:1..300` and `chr2: [1..300)` are named intervals on one line. */
function doubtNames(text: string, entries: Entries, findings: Findings): void {
  for (let entry = 0; entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    const at = spanOfName(entries, entry);
    const name = text.slice(at.start, at.end);
    const isTight = at.end > 0 && /^:\d+\.\.\d/.test(text.slice(at.end, at.end + 24));
    if (!isTight && !isChromosome(name.split(/\s/).at(-1) ?? '')) continue;
    const message = `${quoted(name)} is read as a name, so all intervals share one line. For a track, write it as in chr1:101-200.`;
    return findings.doubt('warning', at, message, ...(isTight ? [AS_REGIONS] : []), AS_NAMES);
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
function doubtRangeInName(text: string, entries: Entries, findings: Findings): void {
  if (!entries.hasLabels) return;
  for (let entry = 0; entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    const { start, end } = spanOfName(entries, entry);
    const range = /\d+(?:-|–|\.\.)\d+$/.exec(text.slice(Math.max(start, end - 40), end))?.[0];
    if (!range || !/^[\s,;]+\d+(?:-|–|\.\.)\d+$/.test(text.slice(end, entries.end[entry]))) continue;
    const message = `${quoted(range)} is read as part of a name. Give each interval a line of its own, or put a colon after the name.`;
    findings.add('warning', { start: end - range.length, end }, message);
  }
}
