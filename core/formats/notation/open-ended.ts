// An interval that lacks an end is read by the usual grammar, with a point put into the gap.
import { Excerpt, Fault, type Span } from '../../text';
import type { Item, Parsed } from '../rows/item';
import { absentEnd, isNoEnd, NO_END_WORD, NoEnd, type StandIns } from '../rows/no-end';

/** A word such as "present", the plus of `65+`, and nothing at all after or before what parts two ends. */
const GAP = new RegExp(
  [
    String.raw`(?<![\p{L}\d#])(?:${NO_END_WORD})(?![\p{L}\d])`,
    String.raw`(?<=\S)\+(?= *$)`,
    String.raw`(?<=\.\.|[-…,;/\t])(?=[ )\]]*$)`,
    String.raw`(?=\.\.|[…,;\t])(?<=(?:^|[[(,;:\t]) *)`,
  ].join('|'),
  'giu',
);
/**
 * Points to try in place of a missing end. The month serves beside any time or date. It goes first, or `Mar 2004 -
 * present` would be a range named "Mar".
 */
const TRIAL_POINTS = ['Jan 2000', '0'];
const LONGEST = 400;
const MOST_GAPS = 4;

type Grammar = (text: Excerpt) => Item | undefined;

/** Reads a text that the grammar has refused, if all that it lacks is one end. Otherwise gives undefined. */
export function readOpenEnded(source: Excerpt, grammar: Grammar, standIns?: StandIns): Parsed | undefined {
  const gaps = source.text.length > LONGEST ? [] : [...source.text.matchAll(GAP)].slice(0, MOST_GAPS);
  for (const { 0: written, index } of gaps) {
    for (const point of TRIAL_POINTS) {
      const item = readFilled(source, new Excerpt(written, source.start + index), point, grammar, standIns);
      if (item) return item;
    }
  }
  return undefined;
}

function readFilled(source: Excerpt, gap: Excerpt, point: string, grammar: Grammar, standIns?: StandIns) {
  const { text, start } = source;
  const filler = (gap.text === '+' ? '..' : ' ') + point;
  const item = grammar(new Excerpt(text.slice(0, gap.start - start) + filler + text.slice(gap.end - start), start));
  const fillerEnd = gap.start + filler.length;
  const isTrial = (end: Span) => end.start === fillerEnd - point.length && end.end === fillerEnd;
  if (!item || isTrial(item.left) === isTrial(item.right)) return undefined;

  const inSource = (offset: number) =>
    offset < fillerEnd ? Math.min(offset, gap.start) : offset - fillerEnd + gap.end;
  const placed = <T extends Span>(span: T) =>
    Object.assign(span, { start: inSource(span.start), end: inSource(span.end) });
  const hasStart = isTrial(item.right);
  if (!hasStart && !isNoEnd(gap.text, 'since')) return undefined;
  const other = placed(hasStart ? item.left : item.right);
  const lack = new Fault(placed(item), `This interval has no ${hasStart ? 'end' : 'start'}.`, 'missing-end');
  const standIn = absentEnd(new NoEnd(lack, hasStart ? 'until' : 'since', other), standIns, gap);
  if (standIn instanceof Fault) return standIn;
  const name = item.name && placed({ start: item.name.start, end: item.name.end });
  return { ...item, [hasStart ? 'right' : 'left']: standIn, name, labelStart: inSource(item.labelStart) };
}
