// One tight loop for each kind of column. Each takes only the plain spelling, and marks any other row as not plain.
import { DAY, HOUR, MINUTE } from '../../axis/clock';
import { dayNumber } from '../../axis/dates';
import type { Cut } from './cut';

/** Fills `values`, row by row. */
export type Parser = (cut: Cut, values: Float64Array) => void;

const [ZERO, POINT] = [0x30, 0x2e];
/** A double holds any whole number of this many digits exactly. */
const MOST_DIGITS = 15;

/** Digits, and if `takesDecimals` says so a point among them. One such as 1.250 is left, since its point may mark thousands. */
export function numbersIn(column: number, takesDecimals: () => boolean): Parser {
  return ({ text, offsets, stride, isPlain, count }, values) => {
    const mayHavePoint = takesDecimals();
    for (let row = 0; row < count; row++) {
      if (isPlain[row] === 0) continue;
      const start = offsets[row * stride + column];
      const end = offsets[row * stride + column + 1] - 1;
      let units = 0;
      let point = -1;
      let isOdd = end === start || end - start > MOST_DIGITS;
      for (let at = start; at < end; at++) {
        const digit = text.charCodeAt(at) - ZERO;
        if (digit >= 0 && digit <= 9) units = 10 * units + digit;
        else if (digit === POINT - ZERO && point < 0) point = at;
        else isOdd = true;
      }
      if (point >= 0) {
        const places = end - point - 1;
        isOdd ||= !mayHavePoint || point === start || places === 0 || (places === 3 && point - start <= 3);
        units /= POWERS[places];
      }
      values[row] = units;
      if (isOdd) isPlain[row] = 0;
    }
  };
}

const POWERS = Array.from({ length: MOST_DIGITS + 1 }, (_, places) => Number(`1e${places}`));

const ISO_MOMENT = /^(?:\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d)?Z?)?|\d\d:\d\d(?::\d\d)?)$/;

/** ISO dates, timestamps or clock times that differ from `model` only in their digits. Undefined for another model. */
export function momentsIn(column: number, model: string): Parser | undefined {
  if (!ISO_MOMENT.test(model)) return undefined;
  const hasDate = model[4] === '-';
  const clock = model.indexOf(':') - 2;
  const hasSeconds = model[clock + 5] === ':';
  const marks = Int32Array.from(model.matchAll(/\D/g), ({ index }) => index);
  // A file has few days. Each is kept in a slot that its digits give.
  const [dates, days] = [new Int32Array(SLOTS).fill(-1), new Float64Array(SLOTS)];
  return ({ text, offsets, stride, isPlain, count }, values) => {
    for (let row = 0; row < count; row++) {
      if (isPlain[row] === 0) continue;
      const start = offsets[row * stride + column];
      let isAlike = offsets[row * stride + column + 1] - 1 - start === model.length;
      for (let i = 0; i < marks.length && isAlike; i++)
        isAlike = text.charCodeAt(start + marks[i]) === model.charCodeAt(marks[i]);
      let value = isAlike ? 0 : NaN;
      if (isAlike && hasDate) {
        const year = 100 * pairAt(text, start, 99) + pairAt(text, start + 2, 99);
        const month = pairAt(text, start + 5, 12);
        const day = pairAt(text, start + 8, 31);
        const date = (year * 13 + month) * 32 + day;
        const slot = date & (SLOTS - 1);
        if (year >= 1000 && date > 0 && dates[slot] !== date)
          [dates[slot], days[slot]] = [date, dayNumber(year, month, day)];
        value = dates[slot] === date ? days[slot] : NaN;
      }
      if (isAlike && clock >= 0) {
        const at = start + clock;
        const time =
          pairAt(text, at, 23) * HOUR + pairAt(text, at + 3, 59) * MINUTE + (hasSeconds ? pairAt(text, at + 6, 59) : 0);
        // On a clock, an included last minute would end the day.
        value = hasDate || time < DAY - MINUTE ? value * DAY + time : NaN;
      }
      values[row] = value;
      if (Number.isNaN(value)) isPlain[row] = 0;
    }
  };
}

/** The value of two digits, or NaN if they are none or more than `most`. */
function pairAt(text: string, at: number, most: number): number {
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >= 0 && ones >= 0 && ones <= 9 && 10 * tens + ones <= most ? 10 * tens + ones : NaN;
}

const SLOTS = 4096;

/** Words that have been met before, such as tracks. `numberOf` is asked only about one that is not in its slot. */
export function wordsIn(column: number, numberOf: (word: string) => number | undefined): Parser {
  const [starts, lengths, numbers] = [new Int32Array(SLOTS), new Int32Array(SLOTS).fill(-1), new Int32Array(SLOTS)];
  return ({ text, offsets, stride, isPlain, count }, values) => {
    for (let row = 0; row < count; row++) {
      if (isPlain[row] === 0) continue;
      const start = offsets[row * stride + column];
      const length = offsets[row * stride + column + 1] - 1 - start;
      let hash = 0;
      for (let i = 0; i < length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(start + i)) | 0;
      const slot = hash & (SLOTS - 1);
      let isKnown = lengths[slot] === length;
      for (let i = 0; i < length && isKnown; i++)
        isKnown = text.charCodeAt(start + i) === text.charCodeAt(starts[slot] + i);
      const number = isKnown ? numbers[slot] : numberOf(text.slice(start, start + length));
      if (number === undefined) isPlain[row] = 0;
      else values[row] = number;
      if (number !== undefined && !isKnown) [starts[slot], lengths[slot], numbers[slot]] = [start, length, number];
    }
  };
}
