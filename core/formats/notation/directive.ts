import { readPoint } from '../../axis/moments';
import { readEndpoint, readNumeral } from '../../axis/numerals';
import { namesIn } from '../../options';
import { Fault, grouped, parseDecimal, quoted, type Decimal, type Excerpt } from '../../text';
import { MAX_CIRCLE } from '../limits';
import { isOptionLine } from '../option-lines';
import type { Collector } from '../rows/collector';
import { pairOf, type Item, type Parsed } from '../rows/item';
import { readBrackets } from './brackets';
import { readRange } from './ranges';
import { readTimedRow } from './timed';

/** Whether a trimmed line is a directive, and not a row whose first cell starts with `@`. */
export function isDirective(line: string): boolean {
  return line.startsWith('@') && (!/^@[^\s,;]*[,;\t]/.test(line) || isOptionLine(line));
}

/** Tells the collector what a trimmed line says. Options have been read before all else. */
export function readDirective(line: Excerpt, collector: Collector): void {
  const word = line.trimmed(line.start, line.start + (/^@\p{L}*/u.exec(line.text)?.[0].length ?? 1));
  const rest = line.trimmed(word.end);
  const name = word.text.toLowerCase();
  if (name === '@circle') {
    const size = readCircle(rest.text === '' ? line : rest);
    if (size instanceof Fault) return collector.fault(size);
    collector.setCircle(size, line);
  } else if (name === '@weight') {
    const rule = readWeight(rest, line);
    if (rule instanceof Fault) return collector.fault(rule);
    collector.addWeight(rule.points, rule.weight, line);
  } else if (!isOptionLine(line.text)) {
    const known = ['circle', 'weight', 'answer', ...namesIn('directive')].map((each) => `@${each}`).join(', ');
    return collector.fault(new Fault(word, `Unknown directive ${quoted(word.text)}. The directives are ${known}.`));
  }
  collector.directives[name === '@weight' ? 'weights' : 'head'].push({ start: line.start, end: line.end });
}

function readCircle(argument: Excerpt): number | Fault {
  if (argument.text === '24:00') return 24;
  const size = readEndpoint(argument);
  if (size instanceof Fault || !Number.isInteger(size.value) || size.value < 2 || size.value > MAX_CIRCLE) {
    return new Fault(argument, `A circle has from 2 to ${grouped(MAX_CIRCLE)} points, as in @circle 24.`);
  }
  return size.value;
}

function readWeight(rest: Excerpt, line: Excerpt): { points: Item; weight: Decimal } | Fault {
  const equals = rest.start + rest.text.lastIndexOf('=');
  if (equals <= rest.start)
    return new Fault(line, 'Write a weight as @weight 4 = 2 or @weight [2..5) = 0.5.', 'unfinished');
  const points = readPoints(rest.trimmed(rest.start, equals));
  if (points instanceof Fault) return points;
  const written = rest.trimmed(equals + 1);
  const weight = readNumeral(written, 'decimal');
  if (weight instanceof Fault)
    return written.text === '' ? new Fault(line, 'The weight is missing after =.', 'unfinished') : weight;
  if (weight.value < 0) return new Fault(weight, 'A weight cannot be negative.');
  return { points, weight: parseDecimal(weight.digits) };
}

function readPoints(source: Excerpt): Parsed {
  const point = readPoint(source);
  if (!(point instanceof Fault)) return pairOf('row', point, point, { closedRight: true });
  const bare = readRange(source);
  const unbracketed = readTimedRow(source) ?? (bare && /^(?:from)?$/i.test(bare.before.text) ? bare.item : point);
  const [range = unbracketed, extra] = readBrackets(source);
  const tooMuch = !(range instanceof Fault) && (extra !== undefined || range.name !== undefined);
  return tooMuch ? new Fault(source, 'Give one point or one interval on each @weight line.') : range;
}
