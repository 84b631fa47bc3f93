import type { Span } from '../types';
import { quoted } from '../../text/words';
import { readEndpoint } from './numerals';
import { Fault, pairOf, Excerpt, type Item, type Parsed } from './syntax';

const LONGEST_INTERVAL = 400;
/** In order of precedence. */
const SEPARATORS = [/\.\.\.|\. ?\.(?: \.)?|…|,? ?\\[lc]?dots\b,?/, /;/, /,/];
const LOOSE_SEPARATOR = /(?<=\d) ?-(?! ?$)|(?<=\d) +(?=[-+.\d])/;

/** The labels in front of the printed families, so that those can be pasted back in. */
export const PRINTED_LABEL = /^\s*(?:Minimum generating|Maximum irredundant) family:/;

/**
 * Reads the bracketed intervals of a line, with the names before them.
 * Returns nothing when the line does not even try to hold one.
 */
export function readBrackets(line: Excerpt): Parsed[] {
  const found: Parsed[] = [];
  const marks = /[[\]("]/g;
  let done = line.start + (PRINTED_LABEL.exec(line.text)?.[0].length ?? 0);
  for (let mark = marks.exec(line.text); mark; mark = marks.exec(line.text)) {
    const open = line.start + mark.index;
    if (mark[0] === '"') {
      marks.lastIndex = endOfQuotedName(line.text, mark.index);
      continue;
    }
    const close = closerAfter(line, open);
    const closed = isCloser(line, close);
    const interval = readInterval(line, open, close, closed);
    // Brackets that hold no interval, as in x[1] or (draft), are part of a name.
    if (interval || (closed && mark[0] !== ']')) marks.lastIndex = close - line.start + Number(closed);
    if (!interval) continue;

    const label = readLabel(line.trimmed(done, open));
    if (label instanceof Fault) found.push(label, interval);
    else found.push(interval instanceof Fault ? interval : { ...interval, ...label });
    done = line.start + marks.lastIndex;
  }
  if (found.length === 0) return found;
  const rest = line.trimmed(done);
  if (/[^\s,;.}$"|\\⌋&]/.test(rest.text.replace(/\\right\b/g, '')) && !(found.at(-1) instanceof Fault)) {
    found.push(
      new Fault(rest, `${quoted(rest.text)} is not an interval. A name goes in front, and a comment after #.`),
    );
  }
  return found;
}

/** A spreadsheet puts quotes around an interval that holds a comma. Other quotes hold a name. */
function endOfQuotedName(text: string, quote: number): number {
  const close = text.indexOf('"', quote + 1);
  const opens = !/[\p{L}\d)[\]]/u.test(text.charAt(quote - 1));
  if (!opens || close < 0) return quote + 1;
  const holdsInterval = /^ ?[[(\]] ?[-+.\d]/.test(text.slice(quote + 1, quote + 5));
  return holdsInterval && !/^ *[:=[]/.test(text.slice(close + 1, close + 9)) ? quote + 1 : close + 1;
}

function closerAfter(line: Excerpt, open: number): number {
  const brackets = /[[\]()]/g;
  brackets.lastIndex = open + 1 - line.start;
  return line.start + (brackets.exec(line.text)?.index ?? line.text.length);
}

/** `[` closes `[a..b[`, unless it plainly opens the next interval. */
function isCloser(line: Excerpt, at: number): boolean {
  const bracket = line.at(at);
  return bracket === ')' || bracket === ']' || (bracket === '[' && !/[-+\d]/.test(line.at(at + 1)));
}

function readInterval(line: Excerpt, open: number, close: number, closed: boolean): Parsed | undefined {
  let body = line.trimmed(open + 1, close);
  if (body.text.endsWith('\\right')) body = body.trimmed(body.start, body.end - '\\right'.length);
  const square = line.at(open) === '[';
  const head = body.text.slice(0, LONGEST_INTERVAL);
  const numeric = /^[-+]?\.?[\d∞]/.test(head);
  if (!numeric && !(square && /\.\.|…|[,;] ?[-+]?\d/.test(head))) return undefined;

  const span = { start: open, end: closed ? close + 1 : Math.max(body.end, open + 1) };
  const separator = [...SEPARATORS, ...(square ? [LOOSE_SEPARATOR] : [])]
    .map((pattern) => pattern.exec(head))
    .find((match) => match !== null);
  if (!closed && (square || separator)) return new Fault(span, 'This interval has no closing bracket.');
  if (!separator) {
    const meant = square && (/\d ?: ?\d/.test(head) || head !== body.text);
    return meant ? new Fault(span, 'Put .. between the two ends, as in [1..5).') : undefined;
  }

  const comma = separator[0] === ';' ? 'decimal' : 'none';
  const middle = body.start + separator.index;
  const right = body.trimmed(middle + separator[0].length);
  if (separator[0] === ',' && right.text.includes(',')) {
    return new Fault(span, 'There are more than two numbers here, or a comma inside one. Part the ends with .. or ;');
  }
  const ends = { ...span, openLeft: !square, closedRight: line.at(close) === ']' };
  return pairOf('bracket', readEndpoint(body.trimmed(body.start, middle), comma), readEndpoint(right, comma), ends);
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
  if (name === label && !isEnumerator && looksLikeData(label.text)) {
    return new Fault(label, `${quoted(label.text)} is not an interval. If it is a name, put it in quotes.`);
  }
  return { name: name.end > name.start ? name : undefined, labelStart: label.start };
}

function unquoted(label: Excerpt): Span {
  const isQuoted = label.text.length > 1 && /^["']/.test(label.text) && label.text.endsWith(label.text[0]);
  return isQuoted ? new Excerpt(label.text.slice(1, -1), label.start + 1) : label;
}

/** Taking such text for a name could swallow an interval that lacks a bracket. */
function looksLikeData(text: string): boolean {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/[[(]/g) !== count(/[\])]/g) || /\d ?(?:\.\.|…)|(?:^|[\s[(])-?\d{1,20}(?: ?[,;-] ?| )-?\d/.test(text);
}
