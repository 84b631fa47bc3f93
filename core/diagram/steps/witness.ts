import type { StepInterval } from '../../analysis/steps/types';
import { searchTree, type SearchTree } from '../../solver/search-tree';
import { FamilySubjects } from '../family-subjects';
import { Lanes, type Lane } from '../lanes';
import type { LegendItem } from '../legend';
import { Plot } from '../line/plot';
import { band, LABELLED_ROW } from '../line/row';
import { TreeLabels } from '../line/tree-labels';
import type { Frame, PictureLayout, Picture } from '../picture';
import { diamond, line, mark, marks, textWidth, type Mark } from '../scene';
import { MOST_STEP_ROWS } from './reduction';
import { laneHeading, witnessSentence } from './sentences';
import { Subtraction } from './subtraction';

/** Of a deep tree, only so many levels down to the new node are drawn. */
const MOST_LEVELS = 8;
const MOST_NODES = 300;

/** One witness, as it splits its range and the tree grows. They come root first, then right, then left. */
export class WitnessView implements Picture {
  readonly caption: string;
  readonly naturalHeight: number;
  readonly interest: StepInterval;
  private readonly tree: SearchTree;
  private readonly lanes: Lane[];
  /** The new witness's place in the irredundant order, from 0. Those after it have been found already. */
  private readonly node: number;
  private readonly firstLevel: number;
  private readonly bars: readonly number[];
  private readonly subtraction?: Subtraction;
  /** The witnesses on either side of its range, where there are such. */
  private readonly bounds: [low?: number, high?: number] = [];

  constructor(
    private readonly family: FamilySubjects,
    private readonly plot: Plot,
    wanted: number,
    /** S, where the family is small enough for the server to have listed it. */
    bads?: readonly StepInterval[],
  ) {
    const { chosen, family: all } = family.portion;
    const { circle } = family.figure;
    const number = Math.min(wanted, chosen.bar.length);
    this.node = chosen.bar.length - number;
    this.tree = searchTree(circle ? [] : chosen.witness);
    for (let above = this.tree.parent[this.node]; above >= 0; above = this.tree.parent[above]) {
      this.bounds[Number(chosen.witness[above] > chosen.witness[this.node])] ??= chosen.witness[above];
    }

    const inRange = [...all.from.keys()].filter((bar) => this.isInRange(bar));
    const [first, last] = plot.spacing.extent.map((position) => plot.spacing.coordinate(position));
    this.interest = { from: this.bounds[0] ?? first, to: this.bounds[1] ?? last };
    const stride = Math.ceil(inRange.length / (MOST_STEP_ROWS / 2));
    const own = chosen.bar[this.node];
    this.bars =
      all.from.length <= MOST_STEP_ROWS
        ? [...all.from.keys()]
        : inRange.filter((bar, i) => i % stride === 0 || bar === own);

    const levels = this.tree.depth.reduce((most, depth) => Math.max(most, depth + 1), 0);
    this.firstLevel = Math.max(0, (this.tree.depth[this.node] ?? 0) + 1 - MOST_LEVELS);
    const hidden = all.from.length - this.bars.length;
    this.lanes = [
      { rows: Math.min(levels, MOST_LEVELS), heading: circle ? undefined : 'The tree so far' },
      { rows: this.bars.length, heading: laneHeading('Family F', hidden) },
    ];
    if (bads && !circle && all.from.length <= MOST_STEP_ROWS) {
      const among = bads.filter((bad) => this.isBetweenBounds(bad));
      this.subtraction = new Subtraction(family, inRange, among, chosen.witness[this.node]);
      this.lanes.push(
        { rows: among.length, heading: among.length > 0 ? 'Less the bad ranges among them' : undefined },
        { rows: 1, heading: 'The count at each point' },
      );
    }
    this.lanes = this.lanes.map((lane) => ({ ...lane, staysInView: true }));
    this.naturalHeight = plot.top + Lanes.heightOf(this.lanes, 22);
    this.caption = witnessSentence(family, number, own, this.bounds);
  }

  legend(): LegendItem[] {
    const items: LegendItem[] = [
      { sign: 'witness', text: 'witness' },
      { sign: 'chosen', text: 'chosen so far' },
      { sign: 'left-out', text: 'not chosen' },
    ];
    if (this.subtraction?.bads.length) items.push({ sign: 'maximal', text: 'bad range: subtracted' });
    return this.family.figure.circle ? items : [...items, { sign: 'range', text: 'the range that is split' }];
  }

  layout(frame: Frame): PictureLayout {
    return this.plot.layout(frame, this.lanes, { readable: LABELLED_ROW });
  }

  rowsOfInterest() {
    const row = this.lanes[0].rows + this.bars.indexOf(this.family.portion.chosen.bar[this.node]);
    return { first: row, last: row };
  }

  draw(frame: Frame): Mark[] {
    const layout = this.layout(frame);
    const { horizontal, lanes } = layout;
    const { family, plot } = this;
    const rows = this.bars.flatMap((index, row) => {
      if (!lanes.shows(1, row)) return [];
      const ref = { lane: 'family', index } as const;
      const witness = family.place[index] > this.node ? family.witness(ref) : undefined;
      const kind = witness === undefined ? 'left-out' : 'chosen';
      const isNew = family.place[index] === this.node + 1;
      return mark(
        'g',
        { class: `bar ${kind}${isNew ? ' lit' : this.isInRange(index) ? '' : ' dim'}` },
        plot.row(layout, lanes.middle(1, row), { ...family.bar(ref), kind, witness }),
      );
    });
    const [x, y] = this.position(layout, this.node);
    const isLine = !family.figure.circle;
    const split = line(
      'guide',
      x,
      isLine ? y : lanes.laneTop(1),
      x,
      this.subtraction ? lanes.laneTop(3) : lanes.middle(1, this.bars.length - 0.5),
    );
    const body = marks(
      isLine && band('range', layout, this.interest),
      horizontal.shows(x) && split,
      isLine && this.nodes(frame, layout),
      rows,
      this.subtraction?.draw(layout, plot, 2),
    );
    return plot.around(frame, layout, body);
  }

  private isInRange(bar: number): boolean {
    return this.isBetweenBounds(this.family.ends({ lane: 'family', index: bar }));
  }

  private isBetweenBounds({ from, to }: StepInterval): boolean {
    const [low = -Infinity, high = Infinity] = this.bounds;
    return from > low && to <= high;
  }

  private position({ horizontal, lanes }: PictureLayout, node: number): [number, number] {
    const x = this.plot.witnessX(horizontal, this.family.portion.chosen.witness[node]);
    return [x, lanes.middle(0, this.tree.depth[node] - this.firstLevel)];
  }

  private nodes(frame: Frame, layout: PictureLayout): Mark[] {
    const { parent, depth } = this.tree;
    const isDrawn = (node: number) =>
      layout.lanes.shows(0, depth[node] - this.firstLevel) && layout.horizontal.shows(this.position(layout, node)[0]);
    const found = new Set(
      Array.from({ length: Math.min(MOST_NODES, parent.length - this.node) }, (_, i) => this.node + i),
    );
    for (let above = parent[this.node]; depth[above] >= this.firstLevel; above = parent[above]) found.add(above);
    const drawn = [...found].filter(isDrawn);
    const edges = drawn
      .filter((node) => isDrawn(parent[node]))
      .map((node) => line('edge', ...this.position(layout, node), ...this.position(layout, parent[node])));
    const labels = new TreeLabels(frame.width);
    const lift = layout.lanes.rowHeight >= 20 ? 4 : 0;
    for (const [x, y] of drawn.map((node) => this.position(layout, node))) labels.take(y - lift, x - 2, x + 2);
    // The new witness comes first, and so has the first choice of room.
    const points = drawn.flatMap((node) => {
      const [x, y] = this.position(layout, node);
      const text = this.family.notation.point(this.family.portion.chosen.witness[node]);
      const isLabelled = node === this.node || drawn.length * textWidth(text) < 400;
      return marks(
        diamond(x, y, node === this.node ? 7 : 5),
        isLabelled &&
          labels.place(text, [
            { x: x + 9, y: y - lift },
            { x: x - 9, y: y - lift, anchor: 'end' },
          ]),
      );
    });
    return [mark('g', { class: 'tree' }, edges, points)];
  }
}
