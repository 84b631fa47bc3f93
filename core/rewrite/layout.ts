import { commentStart, normalise } from '../formats/intervals/characters';
import type { Item } from '../formats/intervals/syntax';
import type { Reading, Span } from '../formats/types';
import { lowerBound } from '../solver/sort';

/** A line that holds intervals. The span stops before the line end. */
export interface ItemLine extends Span {
  /** The start of the next line. */
  readonly next: number;
  /** Where its comment starts, or its end. */
  readonly comment: number;
  /** Its entries are `[first..last)`. */
  readonly first: number;
  readonly last: number;
  /** Whether its entries are all that it says, with no part that could not be read. */
  readonly clean: boolean;
}

export function itemLines({ text, entries, findings, counts }: Reading, items: readonly Item[]): ItemLine[] {
  const errors = findings.filter((finding) => finding.severity === 'error').map((finding) => finding.start);
  const lineEnd = /\r\n?|\n|$/g;
  const lines: ItemLine[] = [];
  for (let first = 0; first < items.length;) {
    const last = lowerBound(entries.line, entries.line[first] + 1, first);
    let start = Math.min(items[first].labelStart, items[first].start);
    while (start > 0 && !'\r\n\ufeff'.includes(text[start - 1])) start--;
    const written = Math.max(items[last - 1].end, items[last - 1].name?.end ?? 0);
    lineEnd.lastIndex = written;
    const end = lineEnd.exec(text)?.index ?? text.length;
    const after = written + Number(text[written] === '"');
    const comment = after + commentStart(normalise(text.slice(after, end)));
    // Past the errors that were kept, any line may have one.
    const nextError = errors[lowerBound(errors, start)] ?? (counts.error > errors.length ? start : Infinity);
    lines.push({
      start,
      end,
      next: lineEnd.lastIndex,
      comment,
      first,
      last,
      clean: nextError > end || items[first].form === 'row',
    });
    first = last;
  }
  return lines;
}
