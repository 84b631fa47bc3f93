import type { StepRow } from '../../analysis/steps/types';
import { DAY } from '../../axis/clock';
import { rank } from '../../solver/ranks';
import { lowerBound } from '../../solver/sort';
import type { FamilySubjects } from '../family-subjects';
import { Horizontal, isCrowded, Spacing } from '../horizontal';
import { Lanes, type Lane } from '../lanes';
import { LANES, type Frame, type PictureLayout, type SpacingMode } from '../picture';
import {
  box,
  CHARACTER,
  clamp,
  fit,
  label,
  line,
  mark,
  marks,
  round,
  textWidth,
  withAttributes,
  type Mark,
} from '../scene';
import { LevelChart } from './level-chart';
import { drawRow, LABELLED_ROW, READABLE_ROW, SHORTEST_NAME, TWO_LINE_ROW, type Row } from './row';
import { ticksOf } from './ticks';

const TICKS = 26;
const TALLEST_ROW = 26;
const RANK_NOTE = 14;
const LONGEST_SLANTED = 120;
const YEAR_ROOM = 70;
const SAMPLES = 64;
/** The widest left gutter, as a part of the whole width. */
const WIDEST_GUTTER = 0.46;
/** Where the axis has a tick for each day, the bars get at least this part of the width. */
const SCHEDULE_BARS = 0.68;
const NARROWEST_RIGHT = 24;
const MOST_WITH_TWO_LINES = 100;

/** What the views of a line have in common: the axis with its weights, the gutters, and a grid. */
export class Plot {
  readonly spacing: Spacing;
  readonly top: number;
  /** Where the axis of a circle ends. */
  readonly wrapAt?: number;
  private readonly slant: number;
  private readonly gutters: readonly [number, number];
  /** The least width of the left gutter at which a name and its interval share a line. */
  private readonly narrowestOneLine: number;
  private readonly charts: LevelChart[];

  constructor(
    private readonly subjects: FamilySubjects,
    mode: SpacingMode,
    /** Rows beside the figure's own. On a circle they may lie in later turns, and the axis then goes on. */
    rows: readonly StepRow[] = [],
    /** A chart to draw under the axis and the weights. */
    chart?: LevelChart,
  ) {
    const { portion, labels } = subjects;
    const { notation } = labels;
    const { coordinates } = rank(new Float64Array(portion.family.from), new Float64Array(portion.family.to));
    const { circle } = subjects.figure;
    const byRank = mode === 'auto' ? isCrowded(coordinates) && !labels.showsDays : mode === 'rank';
    const [first, last] = [coordinates[0], coordinates[coordinates.length - 1]];
    // The first day of several gets its tick too.
    const start = (labels.showsDays && last - first > 2 * DAY ? notation.axis.midnightOf?.(first) : undefined) ?? first;
    this.spacing = circle
      ? new Spacing([0, Math.max(circle, ...rows.map(({ to }) => to))])
      : new Spacing(byRank ? coordinates : [start, last], byRank);
    this.wrapAt = circle && this.spacing.ends[1];

    const widest = (count: number, text: (i: number) => string) =>
      Math.max(
        ...Array.from({ length: Math.min(count, SAMPLES) }, (_, i) =>
          textWidth(text(count <= SAMPLES ? i : Math.floor(((i + 1) * count) / SAMPLES) - 1)),
        ),
        0,
      );
    const longestEnd = widest(coordinates.length, (i) => notation.point(coordinates[i]));
    const hasShortTicks = labels.isSchedule && !this.spacing.byRank;
    this.slant =
      notation.axis.isWordy && !hasShortTicks && longestEnd > 5 * CHARACTER ? Math.min(LONGEST_SLANTED, longestEnd) : 0;
    const longestLabel = Math.max(
      ...LANES.map((lane) =>
        widest(subjects.order[lane].length, (index) =>
          `${subjects.name({ lane, index })} ${subjects.label({ lane, index })}`.trim(),
        ),
      ),
      ...rows.map(({ name, from, to, copies }) => textWidth(`${name} ${subjects.brief(from, to, copies)}`.trim())),
    );
    const shortened = (index: number) =>
      `${fit(subjects.name({ lane: 'family', index }), SHORTEST_NAME)} ${subjects.label({ lane: 'family', index })}`;
    this.narrowestOneLine = portion.family.names ? widest(portion.family.from.length, shortened) + 30 : 0;
    const { witness } = portion.chosen;
    const longestPoint = Math.max(
      longestEnd,
      widest(witness.length, (i) => notation.point(witness[i])),
    );
    this.gutters = [Math.max(72, longestLabel + 26), Math.min(longestPoint, LONGEST_SLANTED) + 40];
    this.charts = [portion.weights && new LevelChart(portion.weights, 'amount', 'weight'), chart].filter(
      (each) => each !== undefined,
    );
    this.top =
      TICKS +
      (this.spacing.byRank ? RANK_NOTE : 0) +
      Math.max(0, 0.82 * this.slant - 10) +
      this.charts.length * LevelChart.HEIGHT;
  }

  /** The gutters hold labels, and close when the rows are too thin for any. `narrow` keeps only a small left one. */
  layout(
    { width, height, camera }: Frame,
    rows: readonly Lane[],
    { tallest = TALLEST_ROW, narrow = false, readable = READABLE_ROW, leastRight = 0 } = {},
  ): PictureLayout {
    const { showsDays } = this.subjects.labels;
    const mostForGutters = (showsDays ? 1 - SCHEDULE_BARS : 0.55) * width;
    const widest = showsDays ? mostForGutters - NARROWEST_RIGHT : WIDEST_GUTTER * width;
    const hasTwoLines =
      !showsDays &&
      readable === READABLE_ROW &&
      this.narrowestOneLine > widest &&
      this.subjects.count <= MOST_WITH_TWO_LINES;
    const lanes = new Lanes(
      rows,
      this.top,
      height,
      tallest,
      camera,
      narrow ? 0 : hasTwoLines ? TWO_LINE_ROW : readable,
    );
    const labelled = lanes.rowHeight >= LABELLED_ROW && !narrow;
    const left = labelled ? Math.min(this.gutters[0], widest) : narrow || this.charts.length > 0 ? 64 : 24;
    // The right gutter, for the witnesses, gives way to a wide left one.
    const hasRight = labelled && width >= 420 && left + this.gutters[1] < mostForGutters;
    const wanted = Math.max(NARROWEST_RIGHT, 0.58 * this.slant, hasRight ? this.gutters[1] : 0);
    const right = width - Math.max(leastRight, Math.min(wanted, 0.18 * width));
    return { horizontal: new Horizontal(this.spacing, left, right, camera.window), lanes };
  }

  /** By rank a witness goes no further than the middle of its gap, where it cannot be taken for the next end. */
  witnessX(horizontal: Horizontal, witness: number): number {
    const position = this.spacing.position(witness);
    if (!this.spacing.byRank) return horizontal.scale(position);
    const gap = lowerBound(this.spacing.ends, witness);
    return horizontal.scale(this.spacing.ends[gap] === witness ? gap : Math.min(position, gap - 0.5));
  }

  /** A bar at a height on screen. Its witness is a point of the axis. */
  row({ horizontal, lanes }: PictureLayout, y: number, row: Omit<Row, 'y' | 'room'>, room = lanes.rowHeight): Mark[] {
    const witness = row.witness === undefined ? undefined : this.witnessX(horizontal, row.witness);
    return drawRow(horizontal, { ...row, y, room, wrapAt: this.wrapAt, witness });
  }

  /** Puts the grid behind a view's marks, and the headings and the axis in front. */
  around(frame: Frame, { horizontal, lanes }: PictureLayout, body: readonly Mark[]): Mark[] {
    const ticks = ticksOf(horizontal, this.subjects.labels, this.slant > 0, this.subjects.figure.circle);
    const baseline = this.top - this.charts.length * LevelChart.HEIGHT - 1;
    const foot = Math.min(frame.height, this.top + lanes.contentHeight - lanes.scroll);
    const { year } = this.subjects.labels;
    const axes = marks(
      lanes.headings(frame.width),
      box('paper', 0, 0, frame.width, this.top),
      this.spacing.byRank && label('prose fine muted', horizontal.right, 7, 'Spaced by rank, not to scale', 'end'),
      year !== undefined && horizontal.left > YEAR_ROOM && label('muted', 8, baseline - 13, year),
      line('axis', horizontal.left, baseline, horizontal.right, baseline),
      ticks.flatMap(({ at: x, text }) => [
        line('axis', x, baseline - 4, x, baseline),
        ...(text === '' ? [] : [this.tickLabel(x, baseline, text, frame.width)]),
      ]),
      this.charts.flatMap((chart, i) => chart.draw(horizontal, baseline + i * LevelChart.HEIGHT, frame)),
      lanes.scrollbar(frame.width),
    );
    return [
      mark(
        'g',
        { 'aria-hidden': 'true' },
        ticks.map(({ at: x }) => line('grid', x, this.top, x, foot)),
      ),
      mark('g', {}, body),
      mark('g', { class: 'axes', 'aria-hidden': 'true' }, axes),
    ];
  }

  private tickLabel(x: number, baseline: number, text: string, width: number): Mark {
    if (!this.slant)
      return label('tick', clamp(x, textWidth(text) / 2, width - textWidth(text) / 2), baseline - 13, text, 'middle');
    const shown = fit(text, Math.min(this.slant, (width - x) / 0.58 - 8));
    return withAttributes(label('tick', x + 4, baseline - 6, shown), {
      transform: `rotate(-55 ${round(x)} ${round(baseline - 6)})`,
    });
  }
}
