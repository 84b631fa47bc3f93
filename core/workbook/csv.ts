import { clockText, DAY, type Cell } from './cells';
import { lettersOf, type Grid } from './grid';
import { showsTime, type Shown } from './styles';

/** What the dates of one column have in common. */
interface DateColumn {
  /** Whether some date has a time of day. Midnight is then a time like any other. */
  isTimed: boolean;
  areMonths: boolean;
  /** What the format of the last date shows, and its row. */
  shown: Shown;
  row: number;
  /** The first time of day that its cell's format does not show. */
  hidden?: { readonly row: number; readonly time: string };
}

const timeOfDay = (seconds: number) => clockText(((seconds % DAY) + DAY) % DAY);
const addressOf = (row: number, column: number) => `${lettersOf(column)}${row + 1}`;

/** A sheet that has been read. Line n of its text is row n. */
export class SheetText {
  readonly hiddenRows: number;
  private readonly dated = new Map<number, DateColumn>();
  /** Comments that follow the rows, on ends that are not read as they are shown. The reader makes warnings of them. */
  private readonly remarks: string[] = [];

  constructor(private readonly grid: Grid) {
    this.hiddenRows = grid.hiddenRows;
    grid.rows.forEach((cells, row) =>
      cells?.forEach((cell, column) => {
        if (typeof cell !== 'object') return;
        const { seconds, shown } = cell;
        const dates = this.dated.get(column) ?? { isTimed: false, areMonths: true, shown, row };
        this.dated.set(column, dates);
        dates.shown = shown;
        dates.row = row;
        dates.areMonths &&= shown === 'month' && new Date(seconds * 1000).getUTCDate() === 1;
        if (seconds % DAY === 0) return;
        dates.isTimed = true;
        if (!showsTime(shown)) dates.hidden ??= { row, time: timeOfDay(seconds) };
      }),
    );
  }

  get isEmpty(): boolean {
    return this.grid.width === 0;
  }

  /** Whether some column holds or shows only midnights, beside times that it or another holds or shows. */
  get hasDoubtfulTimes(): boolean {
    const columns = [...this.dated.values()];
    const hasTimes = columns.some(({ isTimed }) => isTimed);
    return columns.some(({ isTimed, shown, hidden }) => (isTimed ? hidden : hasTimes || showsTime(shown)));
  }

  /** Settles whether the columns of the two ends are written with their midnights. */
  matchTimes(startColumn: number, endColumn: number): void {
    for (const column of [startColumn, endColumn]) {
      const { row = 0, time } = this.dated.get(column)?.hidden ?? {};
      if (time) this.remarks.push(`# Cell ${addressOf(row, column)} hides the time ${time}`);
    }
    const [start, end] = [this.dated.get(startColumn), this.dated.get(endColumn)];
    if (!start || !end) return;
    if (end.isTimed) start.isTimed = true;
    // An end that shows only a date may mean the whole of that day.
    else if (!showsTime(end.shown)) return;
    else if (start.isTimed || end.shown === 'time') start.isTimed = end.isTimed = true;
    // Programs give a format with seconds to any date, so that one proves nothing.
    else this.remarks.push(`# Cell ${addressOf(end.row, endColumn)} shows midnight`);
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
    return `${lines.concat(this.remarks).join('\n')}\n`;
  }

  private textOf(cell: Cell | undefined, column: number): string {
    if (cell === undefined) return '';
    if (typeof cell === 'string') return quoted(cell);
    const day = new Date(cell.seconds * 1000).toISOString().slice(0, 10);
    const dates = this.dated.get(column);
    if (dates?.isTimed) return `${day} ${timeOfDay(cell.seconds)}`;
    return dates?.areMonths ? day.slice(0, 7) : day;
  }
}

function quoted(cell: string): string {
  if (!/[",;|\t\r\n]|^[#/@]/.test(cell)) return cell;
  const text = cell.replace(/[\r\n]+/g, ' ');
  return /[",;|\t]|^[#/@]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
