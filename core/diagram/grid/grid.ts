import { lowerBound } from '../../solver/sort';
import type { CoverFigure } from '../figure';
import { Horizontal, Spacing } from '../horizontal';
import { Lanes } from '../lanes';
import type { LegendItem } from '../legend';
import { subjectAttributes, type Frame, type Layout, type Picture, type Ref } from '../picture';
import { box, clamp, diamond, label, mark, marks, path, round, withAttributes, type Mark } from '../scene';
import { CoverSubjects } from './subjects';

const MARGIN = 12;
const LARGEST_CELL = 56;
/** Rectangles in one frame, and likewise witnesses. Past that they are sampled evenly. */
const BUDGET = 600;
/** So few rectangles are worth telling apart one by one. */
const FEW = 100;
/** Cells smaller than this many pixels are sampled. */
const GRAIN = 3;

/** A shape with its rectangles and its witness cells. */
export class GridView implements Picture {
  readonly legend: LegendItem[] = [
    { sign: 'cell', text: 'cell' },
    { sign: 'rectangle', text: 'rectangle' },
    { sign: 'witness', text: 'witness cell' },
  ];
  readonly subjects: CoverSubjects;
  readonly naturalHeight: number;
  private readonly height: number;
  private readonly insets: number[];

  constructor(private readonly figure: CoverFigure) {
    this.subjects = new CoverSubjects(figure);
    this.height = lowerBound(figure.runs.firstRun, figure.runs.from.length);
    this.insets = insetsOf(figure.rectangles);
    this.naturalHeight = 2 * MARGIN + Math.min(760, this.height * Math.min(LARGEST_CELL, 760 / figure.width));
  }

  layout({ width, height, camera }: Frame): Layout {
    const columns = this.figure.width;
    const cell = Math.min(LARGEST_CELL, (width - 2 * MARGIN) / columns, Math.max(1, height - 2 * MARGIN) / this.height);
    const left = (width - cell * columns) / 2;
    const horizontal = new Horizontal(new Spacing([0, columns]), left, width - left, camera.window);
    const rowHeight = cell * horizontal.magnification;
    return {
      horizontal,
      lanes: new Lanes([{ rows: this.height }], MARGIN, height, rowHeight, { ...camera, rowHeight }),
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
    const inView = (test: (i: number) => boolean) => {
      const all = Array.from(cells.x.keys()).filter(test);
      return { all: all.length, shown: all.filter((_, i) => i % Math.ceil(all.length / BUDGET) === 0) };
    };
    const boxes = inView(
      (i) => rectangles.left[i] < x1 && rectangles.right[i] > x0 && rectangles.top[i] < y1 && rectangles.bottom[i] > y0,
    );
    const witnesses = inView((i) => cells.x[i] + 1 > x0 && cells.x[i] < x1 && cells.y[i] >= y0 && cells.y[i] < y1);
    const lit = this.subjects.lighting(frame);
    const subject = (ref: Ref, kind: string, drawn: Mark[]) =>
      mark(
        'g',
        subjectAttributes(frame, ref, kind, lit, () => this.subjects.describe(ref)),
        drawn,
      );
    return marks(
      mark('g', { 'aria-hidden': 'true' }, this.cells(frame, layout)),
      boxes.shown.map((index) =>
        subject({ lane: 'generator', index }, 'generator', this.rectangle(layout, index, boxes.all)),
      ),
      witnesses.shown.map((index) => {
        const [x, y] = [horizontal.x(cells.x[index] + 0.5), lanes.middle(0, cells.y[index])];
        return subject({ lane: 'family', index }, 'chosen', [diamond(x, y, clamp(0.22 * lanes.rowHeight, 2, 9))]);
      }),
      boxes.all > BUDGET &&
        label('prose muted', 8, 6, `${boxes.shown.length} of ${boxes.all.toLocaleString('en')} rectangles drawn`),
      lanes.scrollbar(frame.width),
    );
  }

  private cells(frame: Frame, { horizontal, lanes }: Layout): Mark[] {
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

  private rectangle({ horizontal, lanes }: Layout, i: number, crowd: number): Mark[] {
    const { left, right, top, bottom } = this.figure.rectangles;
    const inset = Math.min(lanes.rowHeight, 60) * this.insets[i % this.insets.length];
    const [x, y] = [horizontal.x(left[i]) + inset, lanes.yOfRow(top[i]) + inset];
    const [width, height] = [right[i] - left[i], bottom[i] - top[i]].map(
      (cells) => cells * lanes.rowHeight - 2 * inset,
    );
    const outline = (kind: string) => withAttributes(box(kind, x, y, width, height), { rx: round(Math.min(4, inset)) });
    const weight = round(clamp(lanes.rowHeight / 14, 0.3, 1.75));
    return marks(crowd <= FEW && outline('tint'), withAttributes(outline('stroke'), { 'stroke-width': weight }));
  }
}

/** How far into its cells each rectangle is drawn. Two whose edges coincide get different insets, the larger outermost. */
function insetsOf({ left, right, top, bottom }: CoverFigure['rectangles']): number[] {
  if (left.length > FEW) return [0.08, 0.16, 0.24];
  const area = (i: number) => (right[i] - left[i]) * (bottom[i] - top[i]);
  const clash = (i: number, j: number) =>
    left[i] < right[j] &&
    left[j] < right[i] &&
    top[i] < bottom[j] &&
    top[j] < bottom[i] &&
    [left, right, top, bottom].some((edge) => edge[i] === edge[j]);
  const levels = left.map(() => -1);
  for (const i of Array.from(left.keys()).sort((a, b) => area(b) - area(a))) {
    const taken = levels.filter((_, j) => clash(i, j));
    for (levels[i] = 0; taken.includes(levels[i]);) levels[i]++;
  }
  const step = Math.min(0.1, 0.24 / Math.max(...levels));
  return levels.map((level) => 0.07 + level * step);
}
