import { momentIn, readPoint } from '../../axis/moments';
import { Excerpt, Fault, quoted, type Span } from '../../text';
import { pairOf, type Item, type Parsed } from '../rows/item';
import { type StandIns, type Side, isNoEnd, absentEnd, NoEnd } from '../rows/no-end';
import { scanGroups, type Group } from './groups';

/** The labels in front of the printed families, so that those can be pasted back in. */
export const PRINTED_LABEL = /^\s*(?:Minimum generating|Maximum irredundant) family:/;

/** A call such as Python's `range(2, 7)`. Its brackets are round, but its left end is included. */
const CALL = /(?<![\w.])(?:\w+\.)?(?:range|Interval|slice)$/;
/** In a printed family, what stands before the brackets is a track, after its witness. */
const PRINTED_TRACK = /^(?:[^@]{1,80}@)?(.{1,200}):$/;

/** Reads the bracketed intervals of a line, with their labels. Returns nothing when it does not even try to hold one. */
export function* readBrackets(line: Excerpt, standIns: StandIns = {}): Generator<Parsed> {
  let last: Parsed | undefined;
  let done = line.start + (PRINTED_LABEL.exec(line.text)?.[0].length ?? 0);
  const isPrinted = done > line.start;
  for (const group of scanGroups(line, done)) {
    const { before, start } = group;
    const call = (line.at(start) === '(' && before.end === start && CALL.exec(before.text.slice(-40))?.[0]) || '';
    const track = isPrinted ? PRINTED_TRACK.exec(before.text)?.[1] : undefined;
    const interval = readGroup(group, call, standIns, track);
    const label = track ? {} : readLabel(before.trimmed(before.start, before.end - call.length));
    if (label instanceof Fault) yield label;
    yield (last = label instanceof Fault || interval instanceof Fault ? interval : { ...interval, ...label });
    done = group.next;
  }
  if (!last || last instanceof Fault) return;
  const rest = line.trimmed(done);
  if (/[^\s,;.}$"|\\⌋&]/.test(rest.text.replace(/\\right\b/g, ''))) {
    yield new Fault(rest, `${quoted(rest.text)} is not an interval. A name goes in front, and a comment after #.`);
  }
}

/** Reads one pair of brackets. `call` is the name before the brackets, if they are those of a call. */
function readGroup({ start, end, content }: Group, call: string, standIns: StandIns, track?: string): Parsed {
  if (content instanceof Fault) return content;
  const { left, right, comma, openLeft, closedRight } = content;
  const pointOf = (written: Excerpt, side: Side, other: Excerpt) => {
    const point = readPoint(written, comma);
    if (!(point instanceof Fault) || written.text === '' || !isNoEnd(written.text, side)) return point;
    return absentEnd(new NoEnd(point, side, readPoint(other, comma)), standIns);
  };
  const extras = { start: start - call.length, end, track, openLeft: openLeft && call === '', closedRight };
  return pairOf('bracket', pointOf(left, 'since', right), pointOf(right, 'until', left), extras);
}

/** What may stand between two intervals, or before the first, and mean nothing. */
const FILLER = /^(?:"(?=[,;\t])|[\s,;$|&\\∪•◦▪}]|[-*](?=\s|$)|\.(?!\d)|and\b|(?<=\\)(?:left|item|cup|q?quad)\b){0,200}/;

function readLabel(between: Excerpt): Partial<Item> | Fault {
  if (between.text === '') return {};
  // A name before a brace is the whole family's, as in F = {[0..8), [1..5)}.
  const brace = /^[^\d{]*(?:\d+ ?[=:][\s$]*(?:\\left)?\\?)?(?<![_^])\{/.exec(between.text.slice(0, 200))?.[0] ?? '';
  const rest = between.trimmed(between.start + brace.length);
  const start = rest.start + (FILLER.exec(rest.text)?.[0].length ?? 0);
  let end = rest.end - (rest.text.endsWith('\\left') ? '\\left'.length : 0);
  // An odd quote at the end belongs to the interval.
  if (rest.at(end - 1) === '"' && rest.trimmed(start).text.split('"').length % 2 === 0) end--;
  while (end > start && /[\s:=,;$|&]/.test(rest.at(end - 1))) end--;
  if (end <= start) return {};

  const label = rest.trimmed(start, end);
  const name = unquoted(label);
  const isEnumerator = /^\w{1,4}\)$/.test(label.text);
  const isWitness = label.text.endsWith('@') && momentIn(label.trimmed(start, end - 1)) !== undefined;
  if (name === label && !isEnumerator && !isWitness && looksLikeData(label.text)) {
    return new Fault(label, `${quoted(label.text)} is not an interval. If it is a name, put it in quotes.`);
  }
  return { name: name.end > name.start ? name : undefined, labelStart: label.start };
}

function unquoted(label: Excerpt): Span {
  const isQuoted = label.text.length > 1 && /^["']/.test(label.text) && label.text.endsWith(label.text[0]);
  return isQuoted ? new Excerpt(label.text.slice(1, -1), label.start + 1) : label;
}

/** Whether a text holds what may be ends. Taking it for a name could swallow an interval that lacks a bracket. */
function looksLikeData(text: string): boolean {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/[[(]/g) !== count(/[\])]/g) || /\d ?(?:\.\.|…)|(?:^|[\s[(])-?\d{1,20}(?: ?[,;-] ?| )-?\d/.test(text);
}
