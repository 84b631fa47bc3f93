import { quoted, textAt, type Span } from '../../text';
import { isWritten, spanOfEnd, Written } from '../entries';
import type { Family } from '../types';
import type { Collector } from './collector';
import { firstOtherDay } from './days';

// Names of rows that may mean more than a name.

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|somme|suma)$/i;
const LONGEST_TOTAL = 'grand totals'.length;

export const isTotal = (name: string) => TOTAL.test(name);

const TOTAL_DOUBT = 'This row is read as an interval. If it only sums the others, remove it.';

export function doubtTotals({ entries }: Family, collector: Collector): void {
  const { text } = collector.source;
  for (let entry = 0; entries.hasLabels && entry < entries.count; entry++) {
    const [start, end] = [entries.nameStart[entry], entries.nameEnd[entry]];
    const couldBe = end > start && end - start <= LONGEST_TOTAL && 'gstGST'.includes(text[start]);
    if (couldBe && isWritten(entries, entry, Written.Row) && isTotal(text.slice(start, end)))
      collector.doubt('title-or-row', { start, end }, TOTAL_DOUBT);
  }
}

/** Whether bare numbers may be hours, as in `Mon 9-17`. Numbers in brackets are meant as numbers. */
function mayBeHours({ axis, entries }: Family): boolean {
  const areBare = axis.kind === 'integers' || axis.kind === 'decimals';
  return areBare && entries.to.every((end, entry) => end <= 24 && isWritten(entries, entry, Written.Row));
}

/** Where no title says what a text is, as in `Mon 09:00-17:00`, a day is read as a name, or is among the `skipped`. */
export function doubtDays(family: Family, collector: Collector, names: Span[], skipped: Span[][] = []): void {
  if (family.axis.kind !== 'clock' && !mayBeHours(family)) return;
  const textOf = (span: Span) => textAt(collector.source.text, span);
  for (const all of [names, ...skipped]) {
    const spans = all.filter(({ start, end }) => end > start);
    const at = spans[firstOtherDay(spans.map(textOf))] as Span | undefined;
    if (!at) continue;
    const message = `${quoted(textOf(at))} is ${all === names ? 'read as a name' : 'skipped'}, so all rows are times of one day. To keep the days apart, give each row its day under the title Day.`;
    return collector.doubt('ignored-column', at, message);
  }
}

/** The latest time of day that bare digits can stand for. */
const LATEST_TIME = 2400;
const HOUR_BEFORE = /(?<![\p{L}\d_*:])(?:[01]?\d|2[0-4]):(?:[0-5]\d:)?$/u;

/**
 * In `Late 9:15-17` the hour is read as the end of a name, or as a track, and the minutes as the left end. Says whether
 * there is such a time. Numbered tracks are common, so among regions every row must have one.
 */
export function doubtSplitTime({ entries, tracks }: Family, collector: Collector): boolean {
  const { text } = collector.source;
  const timeIn = (entry: number): Span | undefined => {
    const minutes = spanOfEnd(entries, 2 * entry);
    if (text[minutes.start - 1] !== ':' || !/^[0-5]\d$/.test(textAt(text, minutes))) return undefined;
    const hour = HOUR_BEFORE.exec(text.slice(Math.max(0, minutes.start - 7), minutes.start))?.[0];
    const endsInTheDay = entries.to[entry] - 1 <= LATEST_TIME;
    return hour && endsInTheDay ? { start: minutes.start - hour.length, end: minutes.end } : undefined;
  };
  if (tracks ? !entries.from.every((_, entry) => timeIn(entry)) : !entries.hasLabels) return false;
  const first = entries.from.findIndex((_, entry) => timeIn(entry) !== undefined);
  const time = first < 0 ? undefined : timeIn(first);
  if (!time) return false;
  const message = `${quoted(textAt(text, time))} looks like a time, but all before its last colon is read as ${tracks ? 'a track' : 'a name'}. For times, write both ends with a colon.`;
  collector.doubt('number-or-time', time, message);
  return true;
}
