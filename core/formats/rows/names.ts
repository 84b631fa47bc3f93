import type { Span } from '../../text/span';
import { quoted } from '../../text/words';
import { isWritten, Written, type Entries } from '../entries';
import type { Findings } from '../findings';

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|somme|suma)$/i;
const LONGEST_TOTAL = 'grand totals'.length;

/** Visits each name that an earlier row has too, with a sentence that says so, until `visit` returns false. */
export function forEachRepeatedName(
  text: string,
  entries: Entries,
  visit: (at: Span, sentence: string) => boolean,
): void {
  const { count, nameStart, nameEnd } = entries;
  const length = (entry: number) => nameEnd[entry] - nameStart[entry];
  const areEqual = (a: number, b: number) =>
    length(a) === length(b) && text.startsWith(text.slice(nameStart[a], nameEnd[a]), nameStart[b]);
  if (!entries.hasLabels) return;
  // Open addressing, which needs no string for each of a million names. A place holds a hash, and an entry's number from 1.
  const places = 2 ** Math.ceil(Math.log2(2 * count + 2));
  const table = new Int32Array(2 * places);
  for (let entry = 0; entry < count; entry++) {
    if (length(entry) === 0 || !isWritten(entries, entry, Written.Row)) continue;
    let hash = 0;
    for (let at = nameStart[entry]; at < nameEnd[entry]; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    let place = Math.floor(((hash >>> 0) / 2 ** 32) * places);
    while (table[2 * place + 1] > 0 && !(table[2 * place] === hash && areEqual(table[2 * place + 1] - 1, entry))) {
      place = (place + 1) % places;
    }
    if (table[2 * place + 1] > 0) {
      const name = quoted(text.slice(nameStart[entry], nameEnd[entry]));
      const sentence = `The name ${name} is also on line ${entries.line[table[2 * place + 1] - 1] + 1}.`;
      if (!visit(spanOfName(entries, entry), sentence)) return;
      continue;
    }
    table[2 * place] = hash;
    table[2 * place + 1] = entry + 1;
  }
}

export function spanOfName({ nameStart, nameEnd }: Entries, entry: number): Span {
  return { start: nameStart[entry], end: nameEnd[entry] };
}

/** Warns of each row that is named like the sum of the others. */
export function warnOfTotals(text: string, entries: Entries, findings: Findings): void {
  if (!entries.hasLabels) return;
  for (let entry = 0; entry < entries.count; entry++) {
    const [start, end] = [entries.nameStart[entry], entries.nameEnd[entry]];
    const couldBe = end > start && end - start <= LONGEST_TOTAL && 'gstGST'.includes(text[start]);
    if (couldBe && isWritten(entries, entry, Written.Row) && TOTAL.test(text.slice(start, end))) {
      findings.add(
        'warning',
        { start, end },
        'This row is read as an interval. If it only sums the others, remove it.',
      );
    }
  }
}
