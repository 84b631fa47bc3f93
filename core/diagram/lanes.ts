import { box, clamp, fit, label, line, type Mark } from './scene';
import type { Camera } from './viewpoint';

export interface Lane {
  readonly rows: number;
  readonly heading?: string;
}

/** Up to this many rows stay readable by scrolling. More are drawn all at once. */
export const MOST_READABLE_ROWS = 700;
const HEADING = 28;
const FOOT = 6;

/** Stacks lanes of equal rows in a scrolling area. Rows are numbered straight through all the lanes. */
export class Lanes {
  readonly rowHeight: number;
  /** The row height at which everything fits. */
  readonly fitted: number;
  readonly scroll: number;
  readonly contentHeight: number;

  constructor(
    readonly lanes: readonly Lane[],
    readonly top: number,
    readonly bottom: number,
    /** Rows grow no taller than this. */
    readonly tallest: number,
    camera: Camera,
    /** Unless the camera says otherwise, rows are at least this tall, and scroll. */
    readable = 0,
  ) {
    const rows = lanes.reduce((sum, lane) => sum + lane.rows, 0);
    const fixed = Lanes.heightOf(lanes, 0);
    this.fitted = Math.min(tallest, Math.max(40, bottom - top - fixed) / Math.max(1, rows));
    this.rowHeight = clamp(camera.rowHeight ?? (rows <= MOST_READABLE_ROWS ? readable : 0), this.fitted, tallest);
    this.contentHeight = fixed + rows * this.rowHeight;
    this.scroll = clamp(camera.scroll ?? 0, 0, Math.max(0, this.contentHeight - (bottom - top)));
  }

  static heightOf(lanes: readonly Lane[], rowHeight: number): number {
    return lanes.reduce((sum, lane) => sum + (lane.heading ? HEADING : 0) + lane.rows * rowHeight, FOOT);
  }

  /** The top of a lane's first row, on screen. */
  laneTop(lane: number): number {
    const above = Lanes.heightOf(this.lanes.slice(0, lane), this.rowHeight) - FOOT;
    return this.top - this.scroll + above + (this.lanes[lane].heading ? HEADING : 0);
  }

  middle(lane: number, row: number): number {
    return this.laneTop(lane) + (row + 0.5) * this.rowHeight;
  }

  /** The rows `[first..end)` of a lane that are in view. */
  visible(lane: number): [first: number, end: number] {
    const rowAt = (y: number) => clamp((y - this.laneTop(lane)) / this.rowHeight, 0, this.lanes[lane].rows);
    return [Math.floor(rowAt(this.top)), Math.ceil(rowAt(this.bottom))];
  }

  /** The row at a height on screen, with its fraction. */
  rowAt(y: number): number {
    return this.lanes.reduce(
      (sum, { rows }, lane) => sum + clamp((y - this.laneTop(lane)) / this.rowHeight, 0, rows),
      0,
    );
  }

  yOfRow(row: number): number {
    let lane = 0;
    for (; lane < this.lanes.length - 1 && row >= this.lanes[lane].rows; lane++) row -= this.lanes[lane].rows;
    return this.laneTop(lane) + row * this.rowHeight;
  }

  headings(width: number): Mark[] {
    return this.lanes.flatMap(({ heading }, lane) => {
      const y = this.laneTop(lane) - HEADING;
      if (!heading || y + HEADING < this.top || y > this.bottom) return [];
      const text = fit(heading, width * 1.08 - 16);
      const backdrop = box('paper', 0, y + 4, width, HEADING - 6);
      return [backdrop, ...(lane > 0 ? [line('grid', 0, y + 4, width, y + 4)] : []), label('heading', 8, y + 16, text)];
    });
  }

  scrollbar(width: number): Mark[] {
    const room = this.bottom - this.top;
    if (this.contentHeight <= room + 1) return [];
    const length = Math.max(20, (room * room) / this.contentHeight);
    return [
      box('thumb', width - 5, this.top + (this.scroll / (this.contentHeight - room)) * (room - length), 4, length),
    ];
  }
}
