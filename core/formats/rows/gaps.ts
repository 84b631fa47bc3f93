import { group, range } from 'd3-array';
import { axisOf } from '../../axis/axes';
import { DAY, HOUR, MINUTE } from '../../axis/clock';
import { quoted, textAt } from '../../text';
import { isWritten, spanOfEnd, Written } from '../entries';
import type { Findings } from '../findings';
import { CHECKED_ENTRIES } from '../limits';
import type { Family, Fix } from '../types';

// Periods that are meant to follow one another, as 1-7 and 8-14 are, leave a gap if their right ends are left out.

export const END_FIXES = [
  { title: 'Include the right ends', options: { ends: 'closed' } },
  { title: 'Leave the right ends out', options: { ends: 'open' } },
] as const;

const MANY_ROWS = 20;

/** Points out the first such gap that another row spans. No other gap can change the count. */
export function doubtGaps(text: string, { entries, axis: spec, circle }: Family, findings: Findings): void {
  const { unit, isNamed: areTimes } = axisOf(spec);
  if (unit === 0) return;
  const { from, to, track } = entries;
  const checked = Math.min(entries.count, CHECKED_ENTRIES);
  const bare = range(checked).filter(
    (entry) =>
      isWritten(entries, entry, Written.Row) && !isWritten(entries, entry, Written.ClosedRight + Written.Length),
  );
  const starts = group(bare, (entry) => from[entry]);
  const onTrackOf = (entry: number) => (other: number) => track?.[other] === track?.[entry];
  const after = (entry: number, gap: number) =>
    starts.get((to[entry] + gap) % (circle ?? Infinity))?.find(onTrackOf(entry));
  const isSpanned = (entry: number) => {
    const x = to[entry] % (circle ?? Infinity);
    const next = x + (circle ?? Infinity);
    for (let other = 0; other < checked; other++) {
      if (((from[other] <= x && x < to[other]) || next < to[other]) && track?.[other] === track?.[entry]) return true;
    }
    return false;
  };
  const doubt = (gap: number, isTelling: (entry: number) => boolean, advice: string, ...fixes: Fix[]) => {
    const entry = bare.find((each) => isTelling(each) && after(each, gap) !== undefined && isSpanned(each));
    if (entry === undefined) return;
    const at = spanOfEnd(entries, 2 * entry + 1);
    const line = entries.line[after(entry, gap) ?? 0] + 1;
    const message = `${quoted(textAt(text, at))} is left out of this interval, which leaves a gap before line ${line}.`;
    findings.add(areTimes ? 'gap' : 'assumed', at, `${message} ${advice}`, ...fixes);
  };

  const endsTheHour = (entry: number) => (to[entry] + unit) % HOUR === 0;
  const isMidnight = (end: number) => /[ T]0?0:00/.test(textAt(text, spanOfEnd(entries, end)));
  // Among times as a clock records them, one that happens to end in 59 says nothing.
  const ragged = bare.filter((entry) => to[entry] % (5 * MINUTE) !== 0 && !endsTheHour(entry)).length;
  if (bare.some((entry) => after(entry, 0) !== undefined)) {
    // Rows that meet exactly show that right ends are meant to be left out.
    if (areTimes && ragged < Math.max(MANY_ROWS, bare.length / 2))
      doubt(unit, endsTheHour, 'If none is meant, end this one where that one starts.', END_FIXES[1]);
  } else if (areTimes && bare.every((entry) => isMidnight(2 * entry) && isMidnight(2 * entry + 1))) {
    doubt(DAY, () => true, 'If whole days are meant, write the dates without times.', END_FIXES[1]);
  } else {
    const isTelling = (entry: number) => !areTimes || (to[entry] + unit) % (HOUR / 4) === 0;
    doubt(unit, isTelling, 'If none is meant, include the right ends.', ...END_FIXES);
  }
}
