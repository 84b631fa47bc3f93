import { box, clamp, fit, label, line, type Mark } from './scene';
import type { Camera } from './viewpoint';

export interface Lane {
  readonly rows: number;
  readonly heading?: string;
  /** Whether it stays in view. Lanes that all do share the height, and scroll side by side, each in its own window. */
  readonly staysInView?: boolean;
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
  /** The height of each lane's window, where the lanes share the height. */
  private readonly shares?: number[];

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
    if (this.contentHeight > bottom - top + 1 && lanes.every(({ staysInView }) => staysInView)) {
      const wanted = lanes.map((lane) => lane.rows * this.rowHeight);
      this.shares = fairShares(wanted, Math.max(40, bottom - top - fixed));
    }
  }

  static heightOf(lanes: readonly Lane[], rowHeight: number): number {
    return lanes.reduce((sum, lane) => sum + (lane.heading ? HEADING : 0) + lane.rows * rowHeight, FOOT);
  }

  /** The top of a lane's first row, on screen. */
  laneTop(lane: number): number {
    return this.unscrolledTop(lane) - this.scroll * this.speedOf(lane);
  }

  /** The heights on screen between which a lane's rows are in view. */
  windowOf(lane: number): { top: number; bottom: number } {
    const top = this.unscrolledTop(lane);
    return this.shares ? { top, bottom: top + this.shares[lane] } : { top: this.top, bottom: this.bottom };
  }

  /** The scroll that puts a row at a height on screen. */
  scrollFor(row: number, y: number): number {
    const speed = this.speedOf(this.laneOf(row).lane);
    return speed === 0 ? this.scroll : this.scroll + (this.yOfRow(row) - y) / speed;
  }

  laneOf(row: number): { lane: number; row: number } {
    let lane = 0;
    for (; lane < this.lanes.length - 1 && row >= this.lanes[lane].rows; lane++) row -= this.lanes[lane].rows;
    return { lane, row };
  }

  middle(lane: number, row: number): number {
    return this.laneTop(lane) + (row + 0.5) * this.rowHeight;
  }

  /** The rows `[first..end)` of a lane that are in view. */
  visible(lane: number): [first: number, end: number] {
    const { top, bottom } = this.windowOf(lane);
    return [Math.floor(this.rowIn(lane, top)), Math.ceil(this.rowIn(lane, bottom))];
  }

  shows(lane: number, row: number): boolean {
    const [first, end] = this.visible(lane);
    return first <= row && row < end;
  }

  /** The row at a height on screen, with its fraction. */
  rowAt(y: number): number {
    const isAbove = (lane: number) => this.shares && lane > 0 && y < this.windowOf(lane).top;
    const isBelow = (lane: number) => lane + 1 < this.lanes.length && this.shares && !isAbove(lane + 1);
    return this.lanes.reduce(
      (sum, { rows }, lane) => sum + (isAbove(lane) ? 0 : isBelow(lane) ? rows : this.rowIn(lane, y)),
      0,
    );
  }

  yOfRow(wanted: number): number {
    const { lane, row } = this.laneOf(wanted);
    return this.laneTop(lane) + row * this.rowHeight;
  }

  headings(width: number): Mark[] {
    return this.lanes.flatMap(({ heading }, lane) => {
      const y = (this.shares ? this.windowOf(lane).top : this.laneTop(lane)) - HEADING;
      if (!heading || y + HEADING < this.top || y > this.bottom) return [];
      const text = fit(heading, width * 1.08 - 16);
      const backdrop = this.shares ? box('paper', 0, y, width, HEADING) : box('paper', 0, y + 4, width, HEADING - 6);
      return [backdrop, ...(lane > 0 ? [line('grid', 0, y + 4, width, y + 4)] : []), label('heading', 8, y + 16, text)];
    });
  }

  /** One thumb for all the lanes, or one for each window. */
  scrollbar(width: number): Mark[] {
    const thumb = ({ top, bottom }: { top: number; bottom: number }, content: number) => {
      const room = bottom - top;
      if (content <= room + 1) return [];
      const length = Math.max(20, (room * room) / content);
      return [box('thumb', width - 5, top + (this.scroll / this.range) * (room - length), 4, length)];
    };
    if (!this.shares) return thumb(this, this.contentHeight);
    return this.lanes.flatMap(({ rows }, lane) => thumb(this.windowOf(lane), rows * this.rowHeight));
  }

  /** How far the lanes can scroll. */
  private get range(): number {
    return this.contentHeight - (this.bottom - this.top);
  }

  private unscrolledTop(lane: number): number {
    let y = this.top;
    for (let each = 0; each <= lane; each++) {
      if (this.lanes[each].heading) y += HEADING;
      if (each < lane) y += this.shares?.[each] ?? this.lanes[each].rows * this.rowHeight;
    }
    return y;
  }

  /** How many pixels a lane moves for each pixel of scroll. Lanes that share the height reach their ends together. */
  private speedOf(lane: number): number {
    return this.shares ? (this.lanes[lane].rows * this.rowHeight - this.shares[lane]) / this.range : 1;
  }

  private rowIn(lane: number, y: number): number {
    return clamp((y - this.laneTop(lane)) / this.rowHeight, 0, this.lanes[lane].rows);
  }
}

/** Parts a height equally, and passes on what one does not need. */
function fairShares(wanted: readonly number[], height: number): number[] {
  const shares = [...wanted];
  const smallestFirst = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  smallestFirst.forEach((lane, served) => {
    shares[lane] = Math.min(wanted[lane], height / (wanted.length - served));
    height -= shares[lane];
  });
  return shares;
}
