import { clockText, DAY, type Cell } from './cells';
import type { Grid } from './grid';

/** A sheet that has been read. Line n of its text is row n. */
export class SheetText {
  readonly hiddenRows: number;
  /** The columns in which some date has a time of day. Midnight is a time like any other in those. */
  private readonly timed = new Set<number>();
  /** The columns that have dates, each with whether its format shows a time. */
  private readonly dated = new Map<number, boolean>();

  constructor(private readonly grid: Grid) {
    this.hiddenRows = grid.hiddenRows;
    for (const row of grid.rows) {
      row?.forEach((cell, column) => {
        if (typeof cell !== 'object') return;
        this.dated.set(column, cell.showsTime);
        if (cell.seconds % DAY !== 0) this.timed.add(column);
      });
    }
  }

  get isEmpty(): boolean {
    return this.grid.width === 0;
  }

  /** Whether one column has only midnights, and another has other times. */
  get hasMidnightsBesideTimes(): boolean {
    return this.timed.size > 0 && this.dated.size > this.timed.size;
  }

  /** Has the dates of one of two columns written with their midnights, if the other has times. */
  matchTimes(start: number, end: number): void {
    if (this.timed.has(end)) this.timed.add(start);
    // An end that shows only a date may mean the whole of that day.
    else if (this.timed.has(start) && this.dated.get(end)) this.timed.add(end);
  }

  /** The first so many rows as CSV, with ISO dates. */
  csv(limit = Infinity): string {
    const { rows, width } = this.grid;
    const lines: string[] = [];
    for (let y = 0; y < Math.min(rows.length, limit); y++) {
      const row = rows[y];
      let line = row ? this.textOf(row[0], 0) : '';
      for (let x = 1; row && x < width; x++) line += `,${this.textOf(row[x], x)}`;
      lines.push(line);
    }
    return `${lines.join('\n')}\n`;
  }

  private textOf(cell: Cell | undefined, column: number): string {
    if (cell === undefined) return '';
    if (typeof cell === 'string') return quoted(cell);
    const day = new Date(cell.seconds * 1000).toISOString().slice(0, 10);
    return this.timed.has(column) ? `${day} ${clockText(((cell.seconds % DAY) + DAY) % DAY)}` : day;
  }
}

function quoted(cell: string): string {
  if (!/[",;|\t\r\n]|^[#/@]/.test(cell)) return cell;
  const text = cell.replace(/[\r\n]+/g, ' ');
  return /[",;|\t]|^[#/@]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
