import { greatest, pairs } from 'd3-array';
import { upperBound } from '../../solver/sort';
import { grouped } from '../../text';
import { barSizes, cutMark, witnessSize } from '../bar';
import { coverageLegend, levelText, peakOf, type Levels } from '../coverage';
import type { FamilySubjects } from '../family-subjects';
import { Horizontal, Spacing } from '../horizontal';
import { Lanes } from '../lanes';
import type { LegendItem } from '../legend';
import {
  LANES,
  refId,
  subjectAttributes,
  type Drag,
  type Frame,
  type PictureLayout,
  type Picture,
  type Ref,
  type Size,
} from '../picture';
import {
  clamp,
  diamond,
  dot,
  label,
  line,
  mark,
  marks,
  path,
  round,
  textWidth,
  withAttributes,
  type Mark,
} from '../scene';
import { arcLabel, fitsAlong } from './arc-label';
import { ArcList, type ListPlace } from './arc-list';
import { coverageByBin, Dial, packRings } from './geometry';

const MOST_RINGS = 60;
/** Rings that are fewer pixels apart than this have no names. */
const LABELLED_RING = 12;
/** Rings that are fewer pixels apart than this are too crowded even for numbers. */
const NUMBERED_RING = 7;
const MOST_LISTED = 120;
const BINS = 180;
const LEVEL_BAND = 18;
/** The rings take this part of the radius; the rest is the hole. */
const DEPTH = 0.78;

/** An arc, and the radius of its ring. */
interface Placed {
  readonly ref: Ref;
  readonly radius: number;
}

/** Arcs on a circle: the family outside, its generators inside. Too many for rings of their own become two bands that show coverage. */
export class RingView implements Picture {
  readonly isRing = true;
  readonly naturalHeight = 640;
  private readonly packed: ReturnType<typeof packRings>[];
  private readonly covered: Levels;
  private readonly coverage?: number[][];
  private readonly list?: ArcList;

  constructor(
    readonly subjects: FamilySubjects,
    private readonly size: number,
  ) {
    this.covered = subjects.levels;
    this.packed = LANES.map((lane) => packRings(subjects.bars(lane), size, MOST_RINGS));
    if (this.packed.includes(undefined)) {
      this.coverage = LANES.map((lane) => coverageByBin(subjects.bars(lane), size, BINS));
    } else if (subjects.count <= MOST_LISTED) this.list = new ArcList(subjects);
  }

  /** Whether the arcs have room for their names, or for numbers and a list, in a picture of this size. */
  isLabelledIn(size: Size): boolean {
    const place = this.listPlaceIn(size);
    return this.ringRoom(this.radiiFor(sideIn(place?.ring ?? size)).outer) >= (place ? NUMBERED_RING : LABELLED_RING);
  }

  legend(): LegendItem[] {
    if (!this.coverage) return [...this.subjects.legend, ...coverageLegend(this.subjects.portion)];
    const [family, generators] = this.families;
    return [
      { sign: 'density', kind: 'chosen', text: `${family}, thicker where more overlap` },
      { sign: 'density', kind: 'generator', text: `${generators}, likewise` },
    ];
  }

  /** The middle is empty, so the zoom is about the selected arc, or else about the top of the rings. */
  zoomCentre(frame: Frame): { x: number; y: number } {
    const { dial } = this.face(frame);
    const { from, to } = frame.selected ? this.subjects.ends(frame.selected) : { from: 0, to: 0 };
    const [x, y] = dial.point((from + to) / 2, this.layout(frame).lanes.rowHeight / 2);
    return { x: clamp(x, 0, frame.width), y: clamp(y, 0, frame.height) };
  }

  pointAt(frame: Frame, x: number, y: number): number {
    const { dial } = this.face(frame);
    return ((Math.atan2(x - dial.x, dial.y - y) / (2 * Math.PI) + 1) % 1) * this.size;
  }

  /** The ring fills a square, which the camera treats as one row on an axis from 0 to 1. */
  layout(frame: Frame): PictureLayout {
    const { camera } = frame;
    const { width, height } = this.listPlaceIn(frame)?.ring ?? frame;
    const side = sideIn({ width, height });
    const horizontal = new Horizontal(new Spacing([0, 1]), (width - side) / 2, (width + side) / 2, camera.window);
    const rowHeight = side * horizontal.magnification;
    return { horizontal, lanes: new Lanes([{ rows: 1 }], 0, height, rowHeight, { ...camera, rowHeight }) };
  }

  private face(frame: Frame): { dial: Dial; rim: number; outer: number } {
    const { horizontal, lanes } = this.layout(frame);
    const radii = this.radiiFor(lanes.rowHeight);
    return { dial: new Dial(horizontal.x(0.5), lanes.middle(0, 0), this.size), ...radii };
  }

  /** What the two families are called. */
  private get families(): [string, string] {
    return this.subjects.figure.noun === 'row' ? ['rows', 'generators'] : ['F', 'G'];
  }

  private radiiFor(side: number): { rim: number; outer: number } {
    const rim = side / 2 - Math.max(26, 14 + textWidth(this.subjects.notation.axis.point(this.size)));
    return { rim, outer: rim - (this.subjects.portion.weights ? 2 : 1) * LEVEL_BAND };
  }

  /** Undefined if every name fits along its arc, or if there is no room for a list. */
  private listPlaceIn(size: Size): ListPlace | undefined {
    if (!this.list) return undefined;
    const { outer } = this.radiiFor(sideIn(size));
    const dial = new Dial(0, 0, this.size);
    const fits = (arc: Placed) => {
      const { text, isComplete, part } = this.labelOf(arc);
      return isComplete && fitsAlong(dial, text, part);
    };
    return this.ringRoom(outer) >= LABELLED_RING && this.arcsWithin(outer).every(fits)
      ? undefined
      : this.list.placeIn(size);
  }

  private radiusOf(outer: number, lane: number, ring: number): number {
    return outer - this.ringRoom(outer) * (0.75 + ring + lane * ((this.packed[0]?.rings ?? 0) + 0.5));
  }

  private arcsWithin(outer: number): Placed[] {
    return LANES.flatMap((lane, i) =>
      (this.packed[i]?.ring ?? []).map((ring, index) => ({
        ref: { lane, index },
        radius: this.radiusOf(outer, i, ring),
      })),
    );
  }

  /** An arc's label goes on its longest part, where no cut runs through it. */
  private labelOf({ ref, radius }: Placed, drag?: Drag) {
    const { subjects } = this;
    const { from, to } = subjects.ends(ref, drag);
    const count = subjects.tally(ref);
    const [name, ends] = [subjects.name(ref) + (count === undefined ? '' : ` (${count})`), subjects.label(ref)];
    const cuts = subjects.cuts(ref, drag).map((at) => (at < from ? at + this.size : at));
    const [start, end] = greatest(pairs([from, ...cuts, to]), ([a, b]) => b - a) ?? [from, to];
    const pixels = (2 * Math.PI * radius * (to - from)) / this.size;
    // A generator's name says nothing of its place, so its ends go with it where they leave half of the arc in sight.
    const hasEnds = ref.lane === 'generator' && 2 * textWidth(`${name} ${ends}`) < pixels;
    const text = hasEnds ? `${name} ${ends}` : name || ends;
    return {
      text,
      isComplete: hasEnds || ref.lane === 'family',
      cuts,
      part: { id: refId(ref), from: start, to: end, witness: subjects.witness(ref), radius },
    };
  }

  /** How far apart the rings are, inside this radius. */
  private ringRoom(outer: number): number {
    return Math.min(30, (outer * DEPTH) / this.packed.reduce((sum, packing) => sum + (packing?.rings ?? Infinity), 1));
  }

  draw(frame: Frame): Mark[] {
    const { dial, rim, outer } = this.face(frame);
    const { weights } = this.subjects.portion;
    const face = marks(
      this.ticks(dial, rim),
      dot('rim', dial.x, dial.y, rim),
      weights && this.levels(weights, 'amount', dial, rim),
      this.levels(this.covered, 'covered', dial, outer + LEVEL_BAND),
    );
    const body = this.coverage ? this.bands(dial, outer, this.coverage) : this.rings(frame, dial, outer);
    return [mark('g', { class: 'axes', 'aria-hidden': 'true' }, face), ...body];
  }

  private ticks(dial: Dial, rim: number): Mark[] {
    const { size } = this;
    const { axis } = this.subjects.notation;
    const most = Math.max(4, (2 * Math.PI * rim) / (textWidth(axis.point(size)) + 22));
    return axis.dial(size, most).flatMap(({ at, text }) => {
      const reach = 12 + (Math.abs(Math.sin((2 * Math.PI * at) / size)) * textWidth(text)) / 2;
      return [
        line('grid', ...dial.point(at, rim * (1 - DEPTH)), ...dial.point(at, rim)),
        line('axis', ...dial.point(at, rim), ...dial.point(at, rim + 4)),
        label('tick', ...dial.point(at, rim + reach), text, 'middle'),
      ];
    });
  }

  /** A band inside the radius `rim`. Stretches shorter than a bin are sampled. */
  private levels(levels: Levels, kind: 'amount' | 'covered', dial: Dial, rim: number): Mark[] {
    const drawn: Mark[] = [];
    const isOfRows = kind === 'covered' && this.subjects.portion.generators.counts !== undefined;
    const peak = isOfRows ? peakOf(levels) : -1;
    const labelAt = (at: number, text: string, kind = '') =>
      label(kind, ...dial.point(at, rim - LEVEL_BAND / 2), text, 'middle');
    const peakAt = (levels.from[peak] + levels.to[peak]) / 2;
    const perUnit = (2 * Math.PI * rim) / this.size;
    for (let at = levels.from[0], step = -1; at < this.size;) {
      step = Math.max(step + 1, upperBound(levels.to, at));
      if (step >= levels.to.length) break;
      const next = Math.min(this.size, Math.max(levels.to[step], at + this.size / BINS));
      const value = Number(levels.value[step]);
      const sector = dial.sector(at, next, rim - LEVEL_BAND, rim);
      if (kind === 'amount') drawn.push(path(value === 1 ? 'grid' : kind, sector));
      else {
        const opacity = round(Math.abs(value) / (Math.abs(value) + 1));
        drawn.push(withAttributes(path(kind, sector), { opacity, 'data-stretch': isOfRows ? step : undefined }));
      }
      if ((levels.before?.[step] ?? 0) > value) drawn.push(path('saved', sector));
      const middle = (at + next) / 2;
      const clearsPeak = (text: string) =>
        peak < 0 || 2 * Math.abs(middle - peakAt) * perUnit > textWidth(`${text} ${levels.value[peak]}`);
      const text = levelText(levels, step, (each) => textWidth(each) + 4 < (next - at) * perUnit && clearsPeak(each));
      if (text) drawn.push(labelAt(middle, text));
      at = next;
    }
    return peak < 0 ? drawn : [...drawn, labelAt(peakAt, String(levels.value[peak]), 'peak')];
  }

  private bands(dial: Dial, outer: number, coverage: number[][]): Mark[] {
    const thickness = (outer * DEPTH) / 2 - 6;
    const bands = coverage.map((depths, lane) => {
      const base = outer - 6 - lane * (thickness + 6);
      const unit = thickness / Math.max(1, ...depths);
      const sectors = depths.map((depth, bin) =>
        dial.sector((bin * this.size) / BINS, ((bin + 1) * this.size) / BINS, base - depth * unit, base),
      );
      const band = withAttributes(path('closed', sectors.join('')), { opacity: 0.6 });
      return mark('g', { class: `dense ${lane === 0 ? 'chosen' : 'generator'}` }, band);
    });
    const depths = coverage.map((each, lane) =>
      label(
        'prose',
        dial.x,
        dial.y + 16 * lane - 8,
        `${this.families[lane]}: up to ${grouped(Math.max(...each))}`,
        'middle',
      ),
    );
    return [...bands, ...depths];
  }

  private rings(frame: Frame, dial: Dial, outer: number): Mark[] {
    const [family, generators] = this.packed.map((packing) => packing?.rings ?? 0);
    const room = this.ringRoom(outer);
    const lit = this.subjects.lighting(frame);
    // A ring that is zoomed would run through the list.
    const place = frame.camera.window ? undefined : this.listPlaceIn(frame);
    const numbered = place && this.list?.labeller(dial, place);
    const arcs = this.arcsWithin(outer).map((arc) => this.arc(frame, dial, arc, { room, lit, numbered }));
    const border = mark(
      'g',
      { 'aria-hidden': 'true' },
      dot('rim', dial.x, dial.y, this.radiusOf(outer, 0, family - 0.35)),
    );
    const key = this.families.map((name, lane) => `${name} ${lane === 0 ? 'outside' : 'inside'}`);
    const hasKey = this.radiusOf(outer, 1, generators) > 2.8 * key[1].length + 6;
    return marks(
      withAttributes(border, { 'stroke-dasharray': '1 4' }),
      hasKey && key.map((text, i) => label('prose muted', dial.x, dial.y + 16 * i - 8, text, 'middle')),
      arcs,
    );
  }

  private arc(
    frame: Frame,
    dial: Dial,
    placed: Placed,
    { room, lit, numbered }: { room: number; lit: (ref: Ref) => boolean; numbered?: ReturnType<ArcList['labeller']> },
  ): Mark {
    const { subjects } = this;
    const { ref, radius } = placed;
    const { from, to } = subjects.ends(ref, frame.drag);
    const [kind, witness] = [subjects.kind(ref), subjects.witness(ref)];
    const sizes = barSizes(kind, room);
    const notch = Math.min(6, room / 2);
    const { text, cuts, part } = this.labelOf(placed, frame.drag);
    const named = !numbered && room >= LABELLED_RING ? arcLabel(dial, text, part) : undefined;
    const pieces = named?.gap
      ? [
          [from, named.gap[0]],
          [named.gap[1], to],
        ]
      : [[from, to]];
    const clearance = ((sizes.radius + witnessSize(room)) * this.size) / (2 * Math.PI * radius);
    const clearOfEnd = (at: number) => Math.max(from, Math.min(at < from ? at + this.size : at, to - clearance));
    const isEditable = frame.interactive && subjects.figure.editable && ref.lane === 'family' && room >= 6;
    const handle = (end: Drag['end'], at: number) =>
      withAttributes(dot('handle', ...dial.point(at, radius), 7), { 'data-end': end });
    const stroke = (name: string, weight: number, course: string) =>
      withAttributes(path(name, course), { 'stroke-width': round(weight) });
    return mark(
      'g',
      subjectAttributes(frame, ref, kind, lit, () => subjects.summary(ref)),
      frame.interactive && stroke('halo', Math.min(room, 14), dial.arc(from, to, radius)),
      stroke('stroke', sizes.weight, pieces.map(([a, b]) => dial.arc(a, b, radius)).join('')),
      dot('open', ...dial.point(to, radius), sizes.radius),
      dot('closed', ...dial.point(from, radius), sizes.radius),
      witness !== undefined && diamond(...dial.point(clearOfEnd(witness), radius), witnessSize(room)),
      cuts.flatMap((at) => cutMark(...dial.point(at, radius - notch), ...dial.point(at, radius + notch))),
      named?.marks ?? numbered?.(ref, part, radius),
      isEditable && [handle('from', from), handle('to', to)],
    );
  }
}

function sideIn({ width, height }: Size): number {
  return Math.max(120, Math.min(width, height - 8));
}
