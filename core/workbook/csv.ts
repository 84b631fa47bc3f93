export type Cell = string | number | boolean | Date | null;

/** The rows `[first..last]` of one column, counted from 0, which are one cell. */
export interface Merge {
  readonly column: number;
  readonly first: number;
  readonly last: number;
}

const DAY = 86_400;
/** A cell with a time but no date counts from the workbook's first day. Up to so many days, it is a time or a length. */
const LONGEST_LENGTH = 366 * DAY;

/** With ISO dates. A value that is merged over several rows stands in each of them. */
export function csvOf(rows: Cell[][], merges: readonly Merge[], is1904: boolean): string {
  for (const { column, first, last } of merges)
    for (const row of rows.slice(first + 1, last + 1)) row[column] = rows[first][column];
  const origin = (is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) / 1000;
  const secondsOf = (date: Date) => Math.round(date.getTime() / 1000);
  // Midnight is a time like any other in a column that has others.
  const timed = new Set<number>();
  for (const row of rows)
    row.forEach((cell, column) => cell instanceof Date && secondsOf(cell) % DAY !== 0 && timed.add(column));
  const textOf = (cell: Cell, column: number) => {
    if (!(cell instanceof Date)) return plainText(cell);
    const seconds = secondsOf(cell);
    if (Number.isNaN(seconds)) return plainText('#NUM!');
    if (seconds >= origin && seconds - origin < LONGEST_LENGTH) return clockText(seconds - origin);
    const day = new Date(seconds * 1000).toISOString().slice(0, 10);
    return timed.has(column) ? `${day} ${clockText(((seconds % DAY) + DAY) % DAY)}` : day;
  };
  return rows.map((row) => `${row.some((cell) => cell !== null) ? row.map(textOf).join() : ''}\n`).join('');
}

function plainText(cell: Exclude<Cell, Date>): string {
  // A spreadsheet shows 15 digits, and hides the double's noise after them.
  if (typeof cell === 'number') return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  const text = String(cell ?? '').replace(/[\r\n]+/g, ' ');
  return /[",;|\t]|^[#/@]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function clockText(seconds: number): string {
  const fields = [
    Math.floor(seconds / 3600),
    Math.floor(seconds / 60) % 60,
    ...(seconds % 60 === 0 ? [] : [seconds % 60]),
  ];
  return fields.map((field) => String(field).padStart(2, '0')).join(':');
}
