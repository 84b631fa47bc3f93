import { searchTree, type SearchTree } from '../../solver/search-tree';
import { lowerBound, orderBy, startsOf } from '../../solver/sort';
import { plural, shorten } from '../../text';
import type { FamilySubjects } from '../family-subjects';
import { Lanes, type Lane } from '../lanes';
import type { LegendItem } from '../legend';
import { subjectAttributes, type Frame, type PictureLayout, type Picture, type Ref } from '../picture';
import { box, label, line, mark, marks, type Mark } from '../scene';
import type { Plot } from './plot';
import { drawRow, LABELLED_ROW } from './row';
import { TreeLabels, type Place } from './tree-labels';

const TALLEST = 64;
/** The most nodes in one frame. Past that, each level is sampled evenly across the window. */
const BUDGET = 1500;
const LABELLED_NODES = 60;

/** The binary search tree of witnesses, one level a row, each node on its interval. */
export class TreeView implements Picture {
  readonly caption =
    'Each witness splits its range in two, and the intervals of each part give a subtree. So no interval holds a witness above it, and children before parents is an irredundant order.';
  readonly naturalHeight: number;
  private readonly tree: SearchTree;
  private readonly lanes: Lane[];
  /** The nodes by level and then from left to right, with their witnesses, and where each level starts. */
  private readonly byLevel: Int32Array;
  private readonly witnesses: Float64Array;
  private readonly levelStart: Int32Array;

  constructor(
    readonly subjects: FamilySubjects,
    private readonly plot: Plot,
  ) {
    const { witness } = subjects.portion.chosen;
    this.tree = searchTree(witness);
    const levels = this.tree.depth.reduce((most, depth) => Math.max(most, depth + 1), 0);
    // Postorder meets the nodes of one level from left to right.
    this.byLevel = orderBy(this.tree.depth, levels);
    this.witnesses = Float64Array.from(this.byLevel, (node) => witness[node]);
    this.levelStart = startsOf(this.tree.depth, levels);
    this.lanes = [
      {
        rows: levels,
        heading: `Search tree: ${plural(witness.length, 'witness', 'witnesses')} on ${plural(levels, 'level')}`,
      },
    ];
    this.naturalHeight = plot.top + Math.min(1200, Lanes.heightOf(this.lanes, 44));
  }

  legend(): LegendItem[] {
    return [
      { sign: 'witness', text: 'witness' },
      { sign: 'chosen', text: 'its interval' },
    ];
  }

  layout(frame: Frame): PictureLayout {
    return this.plot.layout(frame, this.lanes, { tallest: TALLEST, narrow: true });
  }

  locate(ref: Ref) {
    const witness = this.subjects.witness(ref);
    if (witness === undefined) return undefined;
    return { row: this.tree.depth[this.subjects.place[ref.index] - 1], from: witness, to: witness };
  }

  draw(frame: Frame): Mark[] {
    const layout = this.layout(frame);
    const { horizontal, lanes } = layout;
    const [first, end] = lanes.visible(0);
    const stride = Math.ceil(2 / lanes.rowHeight);
    const perLevel = Math.max(2, Math.floor((BUDGET * stride) / Math.max(1, end - first)));
    const nodes: number[] = [];
    const depths: Mark[] = [];
    for (let level = first - (first % stride); level < end; level += stride) {
      const [low, high] = [horizontal.left - 1, horizontal.right + 1].map((x) =>
        lowerBound(this.witnesses, horizontal.coordinateAt(x), this.levelStart[level], this.levelStart[level + 1]),
      );
      for (let at = low, step = Math.ceil((high - low) / perLevel); at < high; at += step) nodes.push(this.byLevel[at]);
      if (level % (stride * Math.ceil((2 * LABELLED_ROW) / (stride * lanes.rowHeight))) === 0) {
        // A thin first row would leave its label half under the heading.
        const y = Math.max(lanes.middle(0, level), lanes.yOfRow(0) + LABELLED_ROW / 2);
        depths.push(label('muted', 8, y, level === 0 ? 'root' : String(level)));
      }
    }
    const room = Math.min(lanes.rowHeight * stride, nodes.length > 300 ? 5 : 22);
    const edges = mark('g', { 'aria-hidden': 'true' }, depths, ...nodes.map((node) => this.edge(layout, node)));
    const labels = nodes.length <= LABELLED_NODES ? this.labels(frame, layout, nodes) : [];
    return this.plot.around(frame, layout, [
      edges,
      ...nodes.map((node, i) => this.node(frame, layout, node, room, labels[i])),
    ]);
  }

  private labels(frame: Frame, layout: PictureLayout, nodes: readonly number[]): Mark[][] {
    const { rowHeight } = layout.lanes;
    if (rowHeight < LABELLED_ROW) return [];
    const labels = new TreeLabels(frame.width);
    for (const node of nodes) labels.take(this.position(layout, node)[1], ...this.extent(layout, node));
    const points = nodes.map((node) => {
      const [x, y] = this.position(layout, node);
      const [x1, x2] = this.extent(layout, node);
      const beside: Place[] = [
        { x: x2 + 8, y },
        { x: x1 - 8, y, anchor: 'end' },
      ];
      const above: Place[] = [
        { x: x + 5, y: y - 13 },
        { x: x - 5, y: y - 13, anchor: 'end' },
      ];
      // The side away from the edge to the parent comes first.
      const parent = this.tree.parent[node];
      if (parent >= 0 && this.position(layout, parent)[0] > x) above.reverse();
      const text = this.subjects.notation.point(this.subjects.portion.chosen.witness[node]);
      return labels.place(text, rowHeight >= 24 ? [...above, ...beside] : beside);
    });
    // The names get the room that the witnesses leave.
    return nodes.map((node, i) => {
      const ref = { lane: 'family', index: this.subjects.portion.chosen.bar[node] } as const;
      const [, y] = this.position(layout, node);
      const [x1, x2] = this.extent(layout, node);
      const below: Place[] =
        rowHeight >= 40
          ? [
              { x: x1, y: y + 13 },
              { x: x2, y: y + 13, anchor: 'end' },
            ]
          : [];
      const name = shorten(this.subjects.name(ref), 24) || this.subjects.label(ref);
      return marks(
        points[i],
        labels.place(name, [{ x: x1 - 8, y, anchor: 'end' }, ...below, { x: x2 + 8, y }], 'muted halo-text'),
      );
    });
  }

  /** The left and right ends of a node's bar, in pixels. */
  private extent({ horizontal }: PictureLayout, node: number): [number, number] {
    const { family, chosen } = this.subjects.portion;
    return [horizontal.confinedX(family.from[chosen.bar[node]]), horizontal.confinedX(family.to[chosen.bar[node]])];
  }

  private position({ horizontal, lanes }: PictureLayout, node: number): [number, number] {
    return [
      this.plot.witnessX(horizontal, this.subjects.portion.chosen.witness[node]),
      lanes.middle(0, this.tree.depth[node]),
    ];
  }

  private edge(layout: PictureLayout, node: number): Mark | undefined {
    const parent = this.tree.parent[node];
    if (parent < 0) return undefined;
    const [[x, y], [parentX, parentY]] = [this.position(layout, node), this.position(layout, parent)];
    const endX = layout.horizontal.confine(parentX);
    return line('edge', x, y, endX, endX === parentX ? parentY : y + ((parentY - y) * (endX - x)) / (parentX - x));
  }

  private node(frame: Frame, layout: PictureLayout, node: number, room: number, text?: Mark[]): Mark {
    const { subjects } = this;
    const { horizontal } = layout;
    const ref: Ref = { lane: 'family', index: subjects.portion.chosen.bar[node] };
    const { from, to } = subjects.ends(ref);
    const [x, y] = this.position(layout, node);
    const [x1, x2] = this.extent(layout, node);
    const pointed = (each: Ref) => each.index === frame.pointed?.index;
    return mark(
      'g',
      subjectAttributes(frame, ref, 'chosen', pointed, () => subjects.summary(ref)),
      marks(
        frame.interactive && box('hit', x1 - 8, y - room / 2, x2 - x1 + 16, room),
        drawRow(horizontal, { kind: 'chosen', from, to, y, room: Math.min(room, 14), witness: x }),
        text,
      ),
    );
  }
}
