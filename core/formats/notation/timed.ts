import { CLOCK_TIMES } from '../../axis/clock';
import { durationIn } from '../../axis/durations';
import { onDayOf, scanMoments } from '../../axis/moments';
import { TIMESTAMPS } from '../../axis/timestamp';
import type { Moment } from '../../axis/types';
import { Fault, type Excerpt } from '../../text';
import { pairOf, type Item, type Parsed } from '../rows/item';

const BETWEEN = /^["']?\s*(?:(?:-{1,2}|\.{2,3}|…|->|→|[/,;|~]|to|until|till|through|bis)\s*)?["']?$/i;
const LONGEST_TIMED_LINE = 10_000;
/** What parts a name from the times, or frames the row. */
const EDGE = /[\s,;|:=]/;

/** Reads a line with two times or dates, and perhaps a name. Undefined if it has no such pair. */
export function readTimedRow(line: Excerpt): Parsed | undefined {
  const moments = line.text.length > LONGEST_TIMED_LINE ? [] : scanMoments(line, 3);
  const [left, right] = moments;
  // A month alone is all its days.
  const isMonth =
    moments.length === 1 &&
    /^\d{4}-\d\d$/.test(left.text) &&
    left.end === line.trimmed().end &&
    !/\d\W*$/.test(line.trimmed(line.start, left.start).text.replace(/[:=]$/, 'x'));
  if (isMonth) return pairOf('row', left, left, { closedRight: true, ...nameIn(line.trimmed(line.start, left.start)) });
  const duration = moments.length === 1 && line.at(left.end) === '/' && durationIn(line.trimmed(left.end + 1));
  if (duration) {
    const item = pairOf('row', left, duration, { isStated: true, ...nameIn(line.trimmed(line.start, left.start)) });
    return item instanceof Fault ? item : { ...item, length: {} };
  }
  if (moments.length !== 2 || !BETWEEN.test(line.trimmed(left.end, right.start).text)) return undefined;

  const [before, after] = [line.trimmed(line.start, left.start), line.trimmed(right.end)];
  // What touches the last time, as in 06:00+1, may change its meaning.
  if (!/^(?:$|["']?\s*(?:[,;|\t]|\.?$)| +["\p{L}])/u.test(line.text.slice(right.end - line.start))) return undefined;
  if (/\d ?(?:\.\.|…)|[[\]]/.test(before.text + after.text)) return undefined;
  if (continuesName(line, before, left, right)) return undefined;
  const label = nameIn(before);
  const isShortened = left.spelling === TIMESTAMPS && right.spelling === CLOCK_TIMES && line.at(left.end) === '/';
  return pairOf(
    'row',
    left,
    isShortened ? onDayOf(left, right) : right,
    label.name ? label : { name: nameIn(firstCell(after)).name },
  );
}

/** Whether the first time may be only the tail of one with a slip in it, as in `2O Feb 2031` or `9:1"5am`. */
function continuesName(line: Excerpt, before: Excerpt, left: Moment, right: Moment): boolean {
  const lead = line.text.slice(0, left.start - line.start);
  if (/^$|[,;|=\t] *["']?$|(?:\D:|: +)["']?$|^ *["']$/.test(lead)) return false;
  const isMonth = ({ lasts }: Moment) => lasts !== undefined;
  return !/ ["']?$/.test(lead) || /\d:\S*$/.test(before.text) || (isMonth(left) && !isMonth(right));
}

function firstCell(rest: Excerpt): Excerpt {
  const [lead, cell] = /^["']?[\s,;|]*("[^"]*"|[^,;|\t]*)/.exec(rest.text) ?? ['', ''];
  const end = rest.start + lead.length;
  return /^\p{L}|^"/u.test(cell) ? rest.trimmed(end - cell.length, end) : rest.trimmed(rest.end);
}

function nameIn(label: Excerpt): Partial<Item> {
  let start = label.start + (/^(?:[•◦▪*-](?=\s|$))?[\s|,;]*/.exec(label.text)?.[0].length ?? 0);
  // An odd quote at the end belongs to the first time.
  const isOdd = label.text.split('"').length % 2 === 0 && label.text.endsWith('"');
  let end = label.end - (isOdd ? 1 : (/\bfrom$/i.exec(label.text)?.[0].length ?? 0));
  while (end > start && EDGE.test(label.at(end - 1))) end--;
  const labelStart = start;
  if (end - start >= 2 && /^"[^"]*(?:""[^"]*)*"$/.test(label.trimmed(start, end).text))
    [start, end] = [start + 1, end - 1];
  return end > start ? { name: { start, end }, labelStart } : {};
}
