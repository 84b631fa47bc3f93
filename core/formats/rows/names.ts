import { momentAt } from '../../axis/moments';
import { weekdayOf } from '../../axis/week';
import { quoted } from '../../text/words';
import { isWritten, spanOfName, Written } from '../entries';
import { CHECKED_ENTRIES } from '../limits';
import type { Family } from '../types';
import type { Collector } from './collector';

// Names of rows that may mean more than a name.

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|somme|suma)$/i;
const LONGEST_TOTAL = 'grand totals'.length;

export function doubtTotals({ entries }: Family, collector: Collector): void {
  const { text } = collector.source;
  for (let entry = 0; entries.hasLabels && entry < entries.count; entry++) {
    const [start, end] = [entries.nameStart[entry], entries.nameEnd[entry]];
    const couldBe = end > start && end - start <= LONGEST_TOTAL && 'gstGST'.includes(text[start]);
    if (couldBe && isWritten(entries, entry, Written.Row) && TOTAL.test(text.slice(start, end)))
      collector.doubt(
        'title-or-row',
        { start, end },
        'This row is read as an interval. If it only sums the others, remove it.',
      );
  }
}

/** Where no title says what a cell is, as in `Mon 09:00-17:00`, a day is read as a name. */
export function doubtDaysAsNames({ entries, axis }: Family, collector: Collector): void {
  const { text } = collector.source;
  const days = new Set<number>();
  for (let entry = 0; axis.kind === 'clock' && entry < Math.min(entries.count, CHECKED_ENTRIES); entry++) {
    const at = spanOfName(entries, entry);
    const name = text.slice(at.start, at.end);
    const day = weekdayOf(name.split(/[-\s,]/)[0]) ?? momentAt(text, at.start, at.end)?.value;
    if (day === undefined || days.add(day).size < 2) continue;
    const message = `${quoted(name)} is read as a name, so all rows are times of one day. To keep the days apart, put them in a column under the title Day.`;
    return collector.doubt('ignored-column', at, message);
  }
}
