// Lengths of time as ISO 8601 writes them, such as `PT1H30M`. Months and years have no fixed length, and are not read.
import type { Excerpt } from '../text';
import { CLOCK_TIMES, DAY, HOUR, MINUTE, unitOf } from './clock';
import { Moment } from './types';

const AMOUNT = String.raw`(\d{1,9}(?:[.,]\d{1,9})?)`;
const DURATION = new RegExp(
  `^P(?!$)(?:${AMOUNT}W)?(?:${AMOUNT}D)?(?:T(?!$)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
);
const SECONDS = [7 * DAY, DAY, HOUR, MINUTE, 1];

/** Gives the length as a time since midnight, which is how `1:30` is a length too. */
export function durationIn({ text, start, end }: Excerpt): Moment | undefined {
  const amounts = DURATION.exec(text)?.slice(1) as (string | undefined)[] | undefined;
  if (!amounts) return undefined;
  const seconds = amounts.reduce((sum, amount = '0', i) => sum + Number(amount.replace(',', '.')) * SECONDS[i], 0);
  const moment = new Moment(CLOCK_TIMES, text, start, end);
  moment.value = Number(seconds.toFixed(6));
  moment.unit = unitOf(moment.value);
  return moment;
}

export function durationText(seconds: number): string {
  if (seconds % DAY === 0) return `P${seconds / DAY}D`;
  const amounts = {
    H: Math.floor(seconds / HOUR),
    M: Math.floor(seconds / MINUTE) % 60,
    S: Number((seconds % MINUTE).toFixed(6)),
  };
  return `PT${Object.entries(amounts)
    .map(([unit, amount]) => (amount > 0 ? amount + unit : ''))
    .join('')}`;
}
