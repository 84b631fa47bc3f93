import { wholeTicks } from '../../axis/numbers';
import { lowerBound } from '../../solver/sort';
import { grouped } from '../../text';
import type { CoverFigure } from '../figure';
import { Horizontal, Spacing } from '../horizontal';
import { Lanes } from '../lanes';
import type { LegendItem } from '../legend';
import { subjectAttributes, type Frame, type PictureLayout, type Picture, type Ref } from '../picture';
import { box, clamp, diamond, label, line, mark, marks, path, round, withAttributes, type Mark } from '../scene';
import { byArea, huesOf } from './hues';
import { CoverSubjects } from './subjects';

const MARGIN = 12;
/** The room for the numbers of the columns and the rows. */
const AXIS = { top: 22, left: 36 };
const LARGEST_CELL = 56;
/** The most rectangles, and the most witnesses, in one frame. Past that they are sampled evenly. */
const BUDGET = 1200;
/** Cells smaller than this many pixels are sampled. */
const GRAIN = 3;

/** A shape with its rectangles and its witness cells. */
export class GridView implements Picture {
  readonly subjects: CoverSubjects;
  readonly naturalHeight: number;
  private readonly height: number;
  private readonly hues: number[];
  /** The rectangles with the largest first, so that each can be pointed at. */
  private readonly order: number[];

  constructor(private readonly figure: CoverFigure) {
    this.subjects = new CoverSubjects(figure);
    this.height = lowerBound(figure.runs.firstRun, figure.runs.from.length);
    this.order = byArea(figure.rectangles);
    this.hues = huesOf(figure.rectangles, this.order);
    this.naturalHeight = AXIS.top + MARGIN + Math.min(760, this.height * Math.min(LARGEST_CELL, 750 / figure.width));
  }

  legend(): LegendItem[] {
    const witness = this.figure.cells.weight ? 'witness cell, smaller where it weighs less than 1' : 'witness cell';
    return [
      { sign: 'cell', text: 'cell' },
      { sign: 'rectangle', text: 'rectangle, in another colour than its neighbours' },
      { sign: 'witness', text: this.figure.isPartition ? 'point where two chords meet' : witness },
    ];
  }

  layout({ width, height, camera }: Frame): PictureLayout {
    const columns = this.figure.width;
    const cell = Math.min(
      LARGEST_CELL,
      (width - AXIS.left - MARGIN) / columns,
      Math.max(1, height - AXIS.top - MARGIN) / this.height,
    );
    const left = (width + AXIS.left - MARGIN - cell * columns) / 2;
    const horizontal = new Horizontal(new Spacing([0, columns]), left, left + cell * columns, camera.window);
    const rowHeight = cell * horizontal.magnification;
    return {
      horizontal,
      lanes: new Lanes([{ rows: this.height }], AXIS.top, height, rowHeight, { ...camera, rowHeight }),
    };
  }

  locate({ lane, index }: Ref) {
    const { cells, rectangles } = this.figure;
    if (lane === 'family') return { row: cells.y[index], from: cells.x[index], to: cells.x[index] + 1 };
    return { row: rectangles.top[index], from: rectangles.left[index], to: rectangles.right[index] };
  }

  draw(frame: Frame): Mark[] {
    const layout = this.layout(frame);
    const { horizontal, lanes } = layout;
    const { rectangles, cells } = this.figure;
    const [x0, x1, y0, y1] = [horizontal.coordinateAt(0), horizontal.coordinateAt(frame.width), ...lanes.visible(0)];
    const lit = this.subjects.lighting(frame);
    const inView = (lane: Ref['lane'], indexes: number[], test: (i: number) => boolean) => {
      const all = indexes.filter(test);
      const stride = Math.ceil(all.length / BUDGET);
      return { all: all.length, shown: all.filter((index, i) => i % stride === 0 || lit({ lane, index })) };
    };
    const boxes = inView(
      'generator',
      this.order,
      (i) => rectangles.left[i] < x1 && rectangles.right[i] > x0 && rectangles.top[i] < y1 && rectangles.bottom[i] > y0,
    );
    const witnesses = inView(
      'family',
      [...cells.x.keys()],
      (i) => cells.x[i] + 1 > x0 && cells.x[i] < x1 && cells.y[i] >= y0 && cells.y[i] < y1,
    );
    const subject = (ref: Ref, kind: string, drawn: Mark[]) =>
      mark(
        'g',
        subjectAttributes(frame, ref, kind, lit, () => this.subjects.describe(ref)),
        drawn,
      );
    return marks(
      mark('g', { 'aria-hidden': 'true' }, this.cells(frame, layout)),
      boxes.shown.map((index) =>
        subject({ lane: 'generator', index }, `generator box hue-${this.hues[index]}`, this.rectangle(layout, index)),
      ),
      witnesses.shown.map((index) => {
        const inset = this.figure.isPartition ? 0 : 0.5;
        const [x, y] = [horizontal.x(cells.x[index] + inset), lanes.yOfRow(cells.y[index]) + inset * lanes.rowHeight];
        const size = clamp(0.22 * lanes.rowHeight, 1.5, 9) * Math.sqrt(cells.weight?.[index] ?? 1);
        return subject({ lane: 'family', index }, 'chosen cell', [
          diamond(x, y, lit({ lane: 'family', index }) ? Math.max(6, size) : size),
        ]);
      }),
      mark('g', { class: 'axes', 'aria-hidden': 'true' }, this.axes(frame, layout)),
      boxes.all > BUDGET &&
        label(
          'prose halo-text',
          AXIS.left + 4,
          frame.height - 10,
          `${boxes.shown.length} of ${grouped(boxes.all)} rectangles drawn; zoom in for the rest`,
        ),
      lanes.scrollbar(frame.width),
    );
  }

  private cells(frame: Frame, { horizontal, lanes }: PictureLayout): Mark[] {
    const { from, to, firstRun } = this.figure.runs;
    const cell = lanes.rowHeight;
    const stride = Math.ceil(GRAIN / cell);
    const [first, end] = lanes.visible(0);
    const [leftmost, rightmost] = [horizontal.coordinateAt(0), horizontal.coordinateAt(frame.width)];
    let [fill, seams] = ['', ''];
    for (let y = first - (first % stride); y < end; y += stride) {
      const [top, height] = [round(lanes.yOfRow(y)), round(cell * Math.min(stride, this.height - y))];
      const runPast = (x: number, run = firstRun[y]) => lowerBound(to, x, run, firstRun[y + 1]);
      for (
        let run = runPast(leftmost);
        run < firstRun[y + 1] && from[run] < rightmost;
        run = runPast(from[run] + 2 * stride, run + 1)
      ) {
        const [a, b] = [Math.max(from[run], Math.floor(leftmost)), Math.min(to[run], Math.ceil(rightmost))];
        const [x, width] = [round(horizontal.x(a)), round(Math.max(1, (b - a) * cell))];
        fill += `M${x} ${top}h${width}v${height}h${-width}z`;
        if (cell < 10) continue;
        seams += `M${x} ${top}h${width}`;
        for (let column = a + 1; column < b; column++) seams += `M${round(horizontal.x(column))} ${top}v${height}`;
      }
    }
    return [path('cells', fill), path('seam', seams)];
  }

  /** The numbers stand at the middles of their columns and rows. */
  private axes(frame: Frame, { horizontal, lanes }: PictureLayout): Mark[] {
    const edge = Math.max(AXIS.left, horizontal.x(0));
    const [first, end] = lanes.visible(0);
    const [low, high] = [
      Math.max(0, horizontal.coordinateAt(edge)),
      Math.min(this.figure.width, horizontal.coordinateAt(frame.width)),
    ];
    const within = (from: number, to: number, apart: number) =>
      wholeTicks(from, to, ((to - from) * lanes.rowHeight) / apart).filter((at) => at < to);
    return [
      box('paper', 0, 0, frame.width, AXIS.top),
      box('paper', 0, 0, edge, frame.height),
      ...within(low, high, 50).flatMap((column) => {
        const x = horizontal.x(column + 0.5);
        return [line('axis', x, AXIS.top - 4, x, AXIS.top), label('tick', x, AXIS.top - 12, String(column), 'middle')];
      }),
      ...within(first, end, 36).flatMap((row) => {
        const y = lanes.middle(0, row);
        return y < AXIS.top ? [] : [line('axis', edge - 4, y, edge, y), label('tick', edge - 7, y, String(row), 'end')];
      }),
    ];
  }

  /** In a cover each colour has an inset of its own, so that edges which coincide are both seen. */
  private rectangle({ horizontal, lanes }: PictureLayout, i: number): Mark[] {
    const { left, right, top, bottom } = this.figure.rectangles;
    const inset = Math.min(lanes.rowHeight, 60) * (0.06 + (this.figure.isPartition ? 0 : 0.05 * this.hues[i]));
    const [x, y] = [horizontal.x(left[i]) + inset, lanes.yOfRow(top[i]) + inset];
    const [width, height] = [right[i] - left[i], bottom[i] - top[i]].map(
      (cells) => cells * lanes.rowHeight - 2 * inset,
    );
    const outline = (kind: string) => withAttributes(box(kind, x, y, width, height), { rx: round(Math.min(4, inset)) });
    const weight = round(clamp(lanes.rowHeight / 10, 0.5, 1.75));
    return [outline('tint'), withAttributes(outline('stroke'), { 'stroke-width': weight })];
  }
}
