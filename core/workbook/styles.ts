import { getFormatDateInfo, isDateFormat } from 'numfmt';
import { elementsIn } from './xml';

/** What a cell's format shows its number as. One that shows a time, or a time with seconds, may show a date as well. */
export type Shown = 'number' | 'month' | 'date' | 'time' | 'seconds';

export const showsTime = (shown: Shown) => shown === 'time' || shown === 'seconds';

/** The formats that a workbook need not spell out, as ranges of their ids (ECMA-376, part 1, section 18.8.30). */
const BUILT_IN: readonly (readonly [first: number, last: number, shown: Shown])[] = [
  [14, 16, 'date'],
  [17, 17, 'month'],
  [18, 22, 'time'],
  [45, 47, 'time'],
  // These differ between Chinese, Japanese and Korean.
  [27, 31, 'date'],
  [32, 35, 'time'],
  [36, 36, 'date'],
  [50, 58, 'date'],
  // These are Thai.
  [71, 74, 'date'],
  [75, 80, 'time'],
  [81, 81, 'date'],
];

function shownBy(code: string): Shown {
  if (!isDateFormat(code)) return 'number';
  const { year, month, day, hours, minutes, seconds } = getFormatDateInfo(code);
  if (seconds) return 'seconds';
  if (hours || minutes) return 'time';
  return year && month && !day ? 'month' : 'date';
}

/** What each style shows, by the number that a cell gives in its attribute `s`. */
export function stylesIn(xml: string): Shown[] {
  const elements = elementsIn(xml);
  const within = (wanted: string) => elements.filter(({ parent }) => parent === wanted).map((each) => each.attributes);
  const own = new Map(
    within('numFmts').map(({ numFmtId, formatCode = '' }) => [Number(numFmtId), shownBy(formatCode)]),
  );
  return within('cellXfs').map(({ numFmtId }) => {
    const id = Number(numFmtId);
    return own.get(id) ?? BUILT_IN.find(([first, last]) => first <= id && id <= last)?.[2] ?? 'number';
  });
}
