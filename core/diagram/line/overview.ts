import { grouped, plural } from '../../text';
import { cutMark } from '../bar';
import { coverageLegend } from '../coverage';
import type { FamilySubjects } from '../family-subjects';
import { Lanes, MOST_READABLE_ROWS, type Lane } from '../lanes';
import type { LegendItem } from '../legend';
import { LANES, sameRef, subjectAttributes, type Frame, type PictureLayout, type Picture, type Ref } from '../picture';
import { box, CHARACTER, diamond, label, line, mark, marks, path, round, withAttributes, type Mark } from '../scene';
import { Density } from './density';
import type { Plot } from './plot';
import { fitPoint, LABELLED_ROW } from './row';

const SPARE_HEIGHT = 90;
/** The height of a row in an exported picture. */
const NATURAL = 20;

/** F above G, one row for each interval. */
export class Overview implements Picture {
  readonly naturalHeight: number;
  private readonly lanes: Lane[];
  private readonly densities: Partial<Record<Ref['lane'], Density>> = {};

  constructor(
    readonly subjects: FamilySubjects,
    private readonly plot: Plot,
    /** Whether the rows are in irredundant order. */
    private readonly ordered: boolean,
  ) {
    const { family, generators, chosen } = subjects.portion;
    const { noun } = subjects.figure;
    const [rows, staysInView] = [family.from.length, subjects.count <= MOST_READABLE_ROWS];
    const counts = `${plural(rows, noun)}${generators.counts ? '' : `, ${grouped(chosen.bar.length)} chosen`}`;
    const headings =
      noun === 'row'
        ? [counts, plural(generators.from.length, 'generator')]
        : [`Family F: ${counts}`, `Generators G: ${plural(generators.from.length, noun)}`];
    this.lanes = [
      { rows, heading: headings[0], staysInView },
      { rows: generators.from.length, heading: headings[1], staysInView },
    ];
    this.naturalHeight = plot.top + (subjects.count > MOST_READABLE_ROWS ? 700 : Lanes.heightOf(this.lanes, NATURAL));
  }

  legend(frame: Frame): LegendItem[] {
    const legend = [...this.subjects.legend, ...coverageLegend(this.subjects.portion)];
    if (this.layout(frame).lanes.rowHeight >= 1) {
      return this.ordered
        ? legend.toSpliced(2, 0, { sign: 'guide', text: `clears every earlier ${this.subjects.figure.noun}` })
        : legend;
    }
    const rows: LegendItem[] = [
      { sign: 'density', kind: 'chosen', text: 'chosen' },
      { sign: 'density', kind: 'union', text: 'not chosen' },
    ];
    return [
      ...(this.subjects.portion.generators.counts ? [{ ...rows[0], text: `${this.subjects.figure.noun}s` }] : rows),
      { sign: 'density', kind: 'generator', text: 'generators; stronger where more overlap' },
    ];
  }

  layout(frame: Frame): PictureLayout {
    const layout = this.plot.layout(frame, this.lanes);
    const spare = this.spareHeight(layout);
    return spare > 0 ? this.plot.layout({ ...frame, height: frame.height - spare }, this.lanes) : layout;
  }

  locate(ref: Ref) {
    return { row: this.subjects.positionOf(ref), ...this.subjects.ends(ref) };
  }

  extentOfRows(first: number, end: number): [number, number] {
    const places = Array.from({ length: end - first }, (_, i) => this.locate(this.subjects.at(first + i)));
    return [Math.min(...places.map(({ from }) => from)), Math.max(...places.map(({ to }) => to))];
  }

  draw(frame: Frame): Mark[] {
    const layout = this.layout(frame);
    const body = layout.lanes.rowHeight < 1 ? this.dense(frame, layout) : this.rows(frame, layout);
    return this.plot.around(frame, layout, body);
  }

  /** Among very many rows, a few generators would get no height, so they are given this much more. */
  private spareHeight({ lanes }: PictureLayout): number {
    const [family, generators] = this.lanes;
    return lanes.rowHeight < 1 && generators.rows < family.rows / 4 ? SPARE_HEIGHT : 0;
  }

  /** Among very many rows, a sample would miss a few chosen ones, so each of those is drawn. */
  private fewChosen({ horizontal, lanes }: PictureLayout): Mark {
    const { chosen, family } = this.subjects.portion;
    const areFew = chosen.bar.length <= Math.min(MOST_READABLE_ROWS, family.from.length / 4);
    const strokes = (areFew ? chosen.bar : []).map((index) => {
      const [x1, x2] = [family.from[index], family.to[index]].map((end) => round(horizontal.confinedX(end)));
      return `M${x1} ${round(lanes.yOfRow(this.subjects.positionOf({ lane: 'family', index })))}H${Math.max(x2, x1 + 2)}`;
    });
    return mark(
      'g',
      { class: 'chosen', 'aria-hidden': 'true' },
      withAttributes(path('stroke', strokes.join('')), { 'stroke-width': 2 }),
    );
  }

  private dense(frame: Frame, layout: PictureLayout): Mark[] {
    const { subjects } = this;
    const { horizontal, lanes } = layout;
    const bands = LANES.map((lane, i) => {
      const kindOf = (index: number) =>
        lane === 'generator' ? lane : subjects.kind({ lane, index }) === 'chosen' ? 'chosen' : 'union';
      const density = this.densities[lane] ?? new Density(subjects.bars(lane), subjects.order[lane], kindOf);
      this.densities[lane] = density;
      const attributes = { class: `dense ${lane}`, 'aria-hidden': 'true' };
      const { rows } = this.lanes[i];
      const spare = lane === 'generator' ? this.spareHeight(layout) : 0;
      const visible: [number, number] = spare > 0 ? [0, rows] : lanes.visible(i);
      return mark('g', attributes, density.draw(horizontal, visible, lanes.laneTop(i), lanes.rowHeight + spare / rows));
    });
    // The selected bar is drawn at full size, on top.
    return marks(
      bands,
      this.fewChosen(layout),
      frame.selected && this.row(frame, layout, frame.selected, () => false, 14),
    );
  }

  private rows(frame: Frame, layout: PictureLayout): Mark[] {
    const lit = this.subjects.lighting(frame);
    const refs = this.subjects.visibleIn(layout.lanes);
    const guided = (ref: Ref) =>
      this.ordered && (layout.lanes.rowHeight >= 4 || sameRef(ref, frame.pointed ?? frame.selected));
    const guides = mark('g', { 'aria-hidden': 'true' }, ...refs.filter(guided).map((ref) => this.guide(layout, ref)));
    return [guides, ...refs.map((ref) => this.row(frame, layout, ref, lit, layout.lanes.rowHeight))];
  }

  /** A line up from a witness, through all the intervals before it, that meets none of them. */
  private guide({ horizontal, lanes }: PictureLayout, ref: Ref): Mark | undefined {
    const witness = this.subjects.witness(ref);
    const x = witness === undefined ? NaN : this.plot.witnessX(horizontal, witness);
    if (!horizontal.shows(x)) return undefined;
    return line(
      'guide',
      x,
      Math.max(lanes.top, lanes.laneTop(0) - 4),
      x,
      lanes.middle(0, this.subjects.positionOf(ref)),
    );
  }

  private row(frame: Frame, layout: PictureLayout, ref: Ref, lit: (ref: Ref) => boolean, room: number): Mark {
    const { subjects } = this;
    const { horizontal, lanes } = layout;
    const { row } = this.locate(ref);
    const y = lanes.yOfRow(row) + lanes.rowHeight / 2;
    const bar = subjects.bar(ref, frame.drag);
    const { kind, witness } = bar;
    const count = subjects.tally(ref);
    const { wrapAt } = this.plot;
    const xOf = (end: 'from' | 'to') => horizontal.x(wrapAt && bar[end] > wrapAt ? bar[end] - wrapAt : bar[end]);
    const spare = frame.width - horizontal.right - 36;
    const handles =
      frame.interactive && subjects.figure.editable && ref.lane === 'family' && room >= 6
        ? (['from', 'to'] as const)
        : [];
    return mark(
      'g',
      subjectAttributes(frame, ref, kind, lit, () => subjects.summary(ref)),
      frame.interactive && box('hit', 1, y - room / 2, frame.width - 8, room),
      this.plot.row(layout, y, bar, room),
      room >= 6 &&
        subjects
          .cuts(ref, frame.drag)
          .map((at) => horizontal.x(at))
          .filter((x) => horizontal.shows(x))
          .flatMap((x) => cutMark(x, y - Math.min(6, room / 2), x, y + Math.min(6, room / 2))),
      count !== undefined &&
        room >= LABELLED_ROW &&
        horizontal.shows(xOf('to')) &&
        label('halo-text', xOf('to') + 8, y, count),
      witness !== undefined &&
        room >= LABELLED_ROW &&
        spare > CHARACTER && [
          withAttributes(diamond(horizontal.right + 22, y, 3.5), { class: 'key' }),
          label('', horizontal.right + 30, y, fitPoint(subjects.labels.notation.point(witness), spare + 2)),
        ],
      handles
        .filter((end) => horizontal.shows(xOf(end)))
        .map((end) => withAttributes(box('handle', xOf(end) - 7, y - room / 2, 14, room), { 'data-end': end })),
    );
  }
}
