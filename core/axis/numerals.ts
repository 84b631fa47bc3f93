import { decimalText, Fault, numberText, parseDecimal, quoted, type Excerpt, type Span } from '../text';
import type { WrittenEnd } from './types';

/** A double holds so many significant digits exactly. */
const MAX_DIGITS = 15;
/** Of any number as written, a weight included. */
const MAX_NUMERAL_LENGTH = 100;

/** A number as it is written. */
export interface Numeral extends Span {
  readonly value: number;
  readonly hasDecimals: boolean;
  /** Its digits, if it has more than a double holds. */
  readonly longDigits?: string;
  readonly decimalComma: boolean;
  /** What a comma would be read as in this place. */
  readonly comma: Comma;
  /** The thousands mark, if any. */
  readonly groupMark?: string;
}

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([,.'_ \u00a0])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const DECIMAL_COMMA = /^[+-]?\d+,\d+(?:e[+-]?\d{1,2})?$/i;
const NUMBER_LIKE = /^[+-]?\.?\d[\d.,'_\u00a0]*(?:e[+-]?\d+)?$/i;
const DOTTED_DATE = /^(?:\d\d?\.\d\d?\.(?:\d\d){1,2}|\d{4}\.\d\d?\.\d\d?)$/;
const TIME_OR_DATE = /\d:\d\d|\d[-/.]\d\d?[-/.]\d|\d ?[ap]\.?m\b|\d-[a-z]{3}\b|\b[a-z]{3}-\d\d$/i;

/** Whether a comma may be a decimal mark, or is known to group thousands. */
export type Comma = WrittenEnd['comma'];

/** Whether the writer meant a number here, readable or not. */
export function looksNumeric(text: string): boolean {
  return text.length <= MAX_NUMERAL_LENGTH && NUMBER_LIKE.test(text) && !DOTTED_DATE.test(text);
}

/** A number of any precision, such as a weight. `digits` are plain ones, with a point and any trailing zeros. */
export type ExactNumeral = Numeral & { readonly digits: string };

export function readNumeral(source: Excerpt, comma: Comma): ExactNumeral | Fault {
  const { text, start, end } = source;
  const numeral = (digits: string, decimalComma = false, groupMark?: string): ExactNumeral => {
    const plain = /e|^[+-]?\.|\.$/i.test(digits) ? decimalText(parseDecimal(digits)) : digits.replace('+', '');
    // Adding 0 turns -0 into 0.
    const value = Number(plain) + 0;
    return { start, end, value, hasDecimals: plain.includes('.'), digits: plain, decimalComma, comma, groupMark };
  };
  if (text.length > MAX_NUMERAL_LENGTH) {
    return new Fault(source, `${quoted(text)} ${/^[-+]?\d+$/.test(text) ? TOO_LONG : 'is not a number.'}`);
  }
  if (PLAIN.test(text)) return numeral(text);

  const groups = GROUPED.exec(text);
  // Plain spaces group digits only in a cell of their own; elsewhere they may part two numbers.
  if (groups && (groups[2] !== ' ' || comma === 'decimal')) {
    const [, whole, mark, point, fraction] = groups;
    const parts = whole.split(mark);
    if (mark === ',' && parts.length === 2 && !point && comma !== 'thousands') {
      const choices = `${parts.join('')} or ${parts.join('.')}`;
      return new Fault(
        source,
        `The comma in ${quoted(text)} could be a decimal or a thousands mark. Write ${choices}.`,
      );
    }
    return numeral(parts.join('') + (point ? `.${fraction}` : ''), point === ',' || mark === '.', mark);
  }
  if (DECIMAL_COMMA.test(text) && comma === 'decimal') return numeral(text.replace(',', '.'), true);
  return new Fault(source, whyNot(text), text === '' ? 'unfinished' : 'bad-point');
}

const TOO_LONG = 'has too many digits to hold exactly.';

/** The number that a part of a text is, if that is a few digits and perhaps a minus sign and a point. */
export function plainNumberAt(text: string, start: number, end: number, comma: Comma, offset = 0): Numeral | undefined {
  const first = text.charCodeAt(start) === 0x2d ? start + 1 : start;
  if (end <= first || end - first > MAX_DIGITS) return undefined;
  let units = 0;
  let scale = 0;
  for (let at = first; at < end; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) {
      units = 10 * units + digit;
      scale *= 10;
    } else if (digit === 0x2e - 0x30 && scale === 0 && at > first && at < end - 1) scale = 1;
    else return undefined;
  }
  // Both are exact, so their quotient is the nearest double.
  const size = scale === 0 ? units : units / scale;
  const value = first === start ? size : 0 - size;
  return { start: offset + start, end: offset + end, value, hasDecimals: scale > 0, decimalComma: false, comma };
}

/** An integer that a double holds exactly, or a decimal. */
export function readEndpoint(source: Excerpt, comma: Comma = 'none'): Numeral | Fault {
  const numeral = readNumeral(source, comma);
  if (numeral instanceof Fault || numeral.digits.length <= MAX_DIGITS) return numeral;
  if (Math.abs(numeral.value) > Number.MAX_SAFE_INTEGER)
    return new Fault(source, `${quoted(source.text)} ${TOO_LONG} Ends go up to ±9007199254740991.`);
  const digits = numeral.digits.replace(/^(-?)0+(?=\d)/, '$1').replace(/(\.\d*[1-9])0+$|\.0+$/, '$1');
  return numberText(numeral.value) === digits || numeral.value === 0 ? numeral : { ...numeral, longDigits: digits };
}

export function timeOrDate(source: Excerpt): Fault | undefined {
  return TIME_OR_DATE.test(source.text) ? new Fault(source, timesMessage(source.text), 'unfinished') : undefined;
}

function timesMessage(text: string): string {
  return `${quoted(text)} cannot be read here. Write a time as 06:30 and a date as 2031-03-01, and give an interval both its ends.`;
}

function whyNot(text: string): string {
  if (text === '') return 'A number is missing here.';
  if (TIME_OR_DATE.test(text)) return timesMessage(text);
  const notANumber = `${quoted(text)} is not a number.`;
  if (/^[+-]?(?:∞|\\?inf(?:ty|inity)?)$/i.test(text)) return `${notANumber} Ends must be finite.`;
  if (/^[+-]?\d+\/\d+$|[½¼¾⅓⅔]/.test(text))
    return `${notANumber} Write a fraction as a decimal, or scale all the ends.`;
  if (DECIMAL_COMMA.test(text)) return `${notANumber} A decimal comma is read only where ; or a tab parts the ends.`;
  return notANumber;
}
