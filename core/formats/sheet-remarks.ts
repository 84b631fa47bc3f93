// The text of a workbook's sheet may end with comments on cells that are not read as they are shown.
import { Lines } from '../text';
import { LAST_DAY_FIXES } from './rows/collector';
import type { Message, Source } from './types';

const REMARK = /^# Cell ([A-Z]{1,3}(\d+)) (?:hides the time ([\d:]+)|shows midnight)$/gm;
const LONGEST_REMARKS = 200;

/** A warning for each of them, on the row of its cell. */
export function doubtsOnCells({ text, options }: Source): Message[] {
  return [...text.slice(-LONGEST_REMARKS).matchAll(REMARK)].flatMap(([, cell, row, time]): Message[] => {
    const lines = new Lines(text);
    while (lines.advance() && lines.number < Number(row) - 1);
    const at = { code: 'number-or-time', start: lines.start, end: lines.end } as const;
    if (time) {
      const message = `Cell ${cell} shows only a date, but holds the time ${time}, so its whole column is read with times. Remove that time, or give the cell a format that shows it.`;
      return [{ ...at, message }];
    }
    const message = `Cell ${cell} shows a time, but all the ends are at midnight, so they are read as dates, with the last day included.`;
    return options?.ends ? [] : [{ ...at, message, fixes: LAST_DAY_FIXES }];
  });
}
