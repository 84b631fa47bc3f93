import { scanMoments } from '../../axis/moments';
import type { Comma } from '../../axis/numerals';
import { Fault, type Excerpt, type Span } from '../../text';

/** A pair of brackets that sets out to hold an interval, with the text since the one before. */
export interface Group extends Span {
  readonly before: Excerpt;
  /** Where the text after it starts. */
  readonly next: number;
  readonly content: Ends | Fault;
}

/** The two ends between the brackets, not yet read as points. */
export interface Ends {
  readonly left: Excerpt;
  readonly right: Excerpt;
  readonly comma: Comma;
  readonly openLeft: boolean;
  readonly closedRight: boolean;
}

const LONGEST_INTERVAL = 400;
/** What can stand between two ends, in order of precedence. */
const SEPARATORS = [/\.\.\.|\. ?\.(?: \.)?|…|,? ?\\[lc]?dots\b,?/, /;/, /,/];
const LOOSE_SEPARATOR = /(?<=\d) ?-(?! ?$)|(?<=\d) +(?=[-+.\d])/;

/** The groups of a line from an offset on. Brackets that hold no interval, as in x[1] or (draft), are only text. */
export function* scanGroups(line: Excerpt, from: number): Generator<Group> {
  const marks = /[[\]("]/g;
  let done = from;
  for (let mark = marks.exec(line.text); mark; mark = marks.exec(line.text)) {
    if (mark[0] === '"') {
      marks.lastIndex = endOfQuotedName(line.text, mark.index);
      continue;
    }
    const open = line.start + mark.index;
    const close = closerAfter(line, open);
    const closed = isCloser(line, close);
    let body = line.trimmed(open + 1, close);
    if (body.text.endsWith('\\right')) body = body.trimmed(body.start, body.end - '\\right'.length);
    const span = { start: open, end: closed ? close + 1 : Math.max(body.end, open + 1) };
    const content = splitEnds(body, span, mark[0], closed ? line.at(close) : undefined);
    const next = close + Number(closed);
    if (content || (closed && mark[0] !== ']')) marks.lastIndex = next - line.start;
    if (!content) continue;
    yield { start: span.start, end: span.end, before: line.trimmed(done, open), next, content };
    done = next;
  }
}

/** A spreadsheet puts quotes around an interval that holds a comma. Other quotes hold a name. */
function endOfQuotedName(text: string, quote: number): number {
  const close = text.indexOf('"', quote + 1);
  const opens = !/[\p{L}\d)[\]]/u.test(text.charAt(quote - 1));
  if (!opens || close < 0) return quote + 1;
  const holdsInterval = /^ ?[[(\]] ?(?:[-+.\d]|\p{L}{3,9}\.? \d)/u.test(text.slice(quote + 1, quote + 16));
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

/** Cuts what is between two brackets into its ends. Gives undefined when the brackets do not even try to hold an interval. */
function splitEnds(body: Excerpt, span: Span, opener: string, closer?: string): Ends | Fault | undefined {
  const square = opener === '[';
  const head = body.text.slice(0, LONGEST_INTERVAL);
  const timed = closer && head === body.text ? splitTimes(body) : undefined;
  if (timed) return { ...timed, comma: 'none', openLeft: !square, closedRight: closer === ']' };
  const numeric = /^[-+]?\.?[\d∞]/.test(head);
  if (!numeric && !(square && /\.\.|…|[,;] ?[-+]?\d/.test(head))) return undefined;

  const strict = SEPARATORS.find((pattern) => pattern.test(head));
  const separator = (strict ?? (square ? LOOSE_SEPARATOR : undefined))?.exec(head);
  if (!closer && (square || separator)) return new Fault(span, 'This interval has no closing bracket.', 'unfinished');
  if (!separator) {
    const meant = square && (/\d ?: ?\d/.test(head) || head !== body.text);
    return meant ? new Fault(span, 'Put .. between the two ends, as in [1..5).') : undefined;
  }

  const middle = body.start + separator.index;
  const right = body.trimmed(middle + separator[0].length);
  if (separator[0] === ',' && right.text.includes(',')) {
    return new Fault(span, 'There are more than two numbers here, or a comma inside one. Part the ends with .. or ;');
  }
  const comma = separator[0] === ';' ? 'decimal' : 'none';
  return { left: body.trimmed(body.start, middle), right, comma, openLeft: !square, closedRight: closer === ']' };
}

/** Times and dates hold dashes, dots and commas of their own, so they are found before the separator is. */
function splitTimes(body: Excerpt): { left: Excerpt; right: Excerpt } | undefined {
  const [left, right, more] = scanMoments(body, 3);
  if (
    !right ||
    more ||
    !/^"?$/.test(body.trimmed(body.start, left.start).text) ||
    !/^"?$/.test(body.trimmed(right.end).text)
  )
    return undefined;
  if (!/^"?\s*(?:(?:\.{2,3}|…|[-,;/]|to)\s*)?"?$/.test(body.trimmed(left.end, right.start).text)) return undefined;
  return { left: body.trimmed(left.start, left.end), right: body.trimmed(right.start, right.end) };
}
