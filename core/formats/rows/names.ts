import { quoted, textAt, type Span } from '../../text';
import { isWritten, Written } from '../entries';
import type { Family } from '../types';
import type { Collector } from './collector';
import { firstOtherDay } from './days';

// Names of rows that may mean more than a name.

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|somme|suma)$/i;
const LONGEST_TOTAL = 'grand totals'.length;

const TOTAL_DOUBT = 'This row is read as an interval. If it only sums the others, remove it.';

export function doubtTotals({ entries }: Family, collector: Collector): void {
  const { text } = collector.source;
  for (let entry = 0; entries.hasLabels && entry < entries.count; entry++) {
    const [start, end] = [entries.nameStart[entry], entries.nameEnd[entry]];
    const couldBe = end > start && end - start <= LONGEST_TOTAL && 'gstGST'.includes(text[start]);
    if (couldBe && isWritten(entries, entry, Written.Row) && TOTAL.test(text.slice(start, end)))
      collector.doubt('title-or-row', { start, end }, TOTAL_DOUBT);
  }
}

/** Where no title says what a text is, as in `Mon 09:00-17:00`, a day is read as a name, or is among the `skipped`. */
export function doubtDays({ axis }: Family, collector: Collector, names: Span[], skipped: Span[][] = []): void {
  if (axis.kind !== 'clock') return;
  const textOf = (span: Span) => textAt(collector.source.text, span);
  for (const all of [names, ...skipped]) {
    const spans = all.filter(({ start, end }) => end > start);
    const at = spans[firstOtherDay(spans.map(textOf))] as Span | undefined;
    if (!at) continue;
    const message = `${quoted(textOf(at))} is ${all === names ? 'read as a name' : 'skipped'}, so all rows are times of one day. To keep the days apart, give each row its day under the title Day.`;
    return collector.doubt('ignored-column', at, message);
  }
}
