import { readPoint } from '../../../axis/moments';
import { readEndpoint, readNumeral } from '../../../axis/numerals';
import { parseDecimal, type Decimal } from '../../../text/decimal';
import { Fault, type Excerpt } from '../../../text/excerpt';
import { grouped, quoted } from '../../../text/words';
import { MAX_CIRCLE } from '../../limits';
import { isOptionLine } from '../../options';
import { pairOf, type Item, type Parsed } from '../../rows/item';
import { readBrackets } from './brackets';
import { readRow } from './row';
import { readTimedRow } from './timed';

export type Directive =
  /** One of the options, which are read before all else. */
  | { readonly kind: 'option' }
  | { readonly kind: 'circle'; readonly size: number }
  | { readonly kind: 'weight'; readonly points: Item; readonly weight: Decimal };

/** `line` is trimmed, and starts with `@`. */
export function readDirective(line: Excerpt): Directive | Fault {
  const word = line.trimmed(line.start, line.start + (/^@\p{L}*/u.exec(line.text)?.[0].length ?? 1));
  const rest = line.trimmed(word.end);
  if (word.text.toLowerCase() === '@circle') return readCircle(rest.text === '' ? line : rest);
  if (word.text.toLowerCase() === '@weight') return readWeight(rest, line);
  if (isOptionLine(line.text)) return { kind: 'option' };
  const known = '@circle, @weight, @format, @columns, @ends and @dates';
  return new Fault(word, `Unknown directive ${quoted(word.text)}. The directives are ${known}.`);
}

function readCircle(argument: Excerpt): Directive | Fault {
  const size = readEndpoint(
    argument.text === '24:00' ? argument.trimmed(argument.start, argument.start + 2) : argument,
  );
  if (size instanceof Fault || !Number.isInteger(size.value) || size.value < 2 || size.value > MAX_CIRCLE) {
    return new Fault(argument, `A circle has from 2 to ${grouped(MAX_CIRCLE)} points, as in @circle 24.`);
  }
  return { kind: 'circle', size: size.value };
}

function readWeight(rest: Excerpt, line: Excerpt): Directive | Fault {
  const equals = rest.start + rest.text.lastIndexOf('=');
  if (equals <= rest.start) return new Fault(line, 'Write a weight as @weight 4 = 2 or @weight [2..5) = 0.5.');
  const points = readPoints(rest.trimmed(rest.start, equals));
  if (points instanceof Fault) return points;
  const written = rest.trimmed(equals + 1);
  const weight = readNumeral(written, 'decimal');
  if (weight instanceof Fault) return written.text === '' ? new Fault(line, 'The weight is missing after =.') : weight;
  if (weight.value < 0) return new Fault(weight, 'A weight cannot be negative.');
  return { kind: 'weight', points, weight: parseDecimal(weight.digits) };
}

function readPoints(source: Excerpt): Parsed {
  const point = readPoint(source);
  if (!(point instanceof Fault)) return pairOf('row', point, point, { closedRight: true });
  const [range = readTimedRow(source) ?? (/\.\.|…|\d ?-/.test(source.text) ? readRow(source) : point), extra] =
    readBrackets(source);
  const tooMuch = !(range instanceof Fault) && (extra !== undefined || range.name !== undefined);
  return tooMuch ? new Fault(source, 'Give one point or one interval on each @weight line.') : range;
}
