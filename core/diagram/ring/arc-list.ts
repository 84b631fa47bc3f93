// Where the names of arcs do not fit along them, each arc gets a number, and a list beside the ring explains the numbers.
import type { Stretch } from '../../axis/notation';
import type { FamilySubjects } from '../family-subjects';
import { LANES, type Ref, type Size } from '../picture';
import { fit, label, textWidth, type Mark } from '../scene';
import type { Dial } from './geometry';

const LINE = 14;
const WIDEST_COLUMN = 220;
/** The least side of a ring whose numbers can be told apart. */
const SMALLEST_RING = 200;
/** The places along an arc where its number may stand, the best first. */
const ALONG = [0.5, 0.3, 0.7, 0.15, 0.85];
const NUMBER_HEIGHT = 10;

/** The room that is left for the ring, and the list's place in columns of `lines` lines. */
export interface ListPlace {
  readonly ring: Size;
  readonly x: number;
  readonly y: number;
  readonly lines: number;
}

export class ArcList {
  private readonly columnWidth: number;
  private readonly numberWidth: number;

  constructor(private readonly subjects: FamilySubjects) {
    const refs = LANES.flatMap((lane) => Array.from(subjects.order[lane], (index) => ({ lane, index })));
    this.numberWidth = Math.max(...refs.map((ref) => textWidth(this.numberOf(ref))));
    const widestText = Math.max(...refs.map((ref) => textWidth(this.partsOf(ref).join(' '))));
    this.columnWidth = Math.min(WIDEST_COLUMN, this.numberWidth + widestText + 14);
  }

  /** Puts the list beside the ring or under it, whichever leaves the larger ring. Undefined if neither leaves enough. */
  placeIn({ width, height }: Size): ListPlace | undefined {
    // An empty line parts the two families.
    const count = this.subjects.count + 1;
    const linesBeside = Math.min(count, Math.floor((height - 8) / LINE));
    const x = width - Math.ceil(count / linesBeside) * this.columnWidth;
    const beside = { ring: { width: x, height }, x, y: (height - linesBeside * LINE) / 2, lines: linesBeside };
    const linesUnder = Math.ceil(count / Math.floor((width - 8) / this.columnWidth));
    const y = height - linesUnder * LINE - 4;
    const under = { ring: { width, height: y }, x: 8, y, lines: linesUnder };
    const sideOf = ({ ring }: ListPlace) => Math.min(ring.width, ring.height);
    const best = sideOf(beside) >= sideOf(under) ? beside : under;
    return sideOf(best) >= SMALLEST_RING ? best : undefined;
  }

  /** Gives the function that draws an arc's number, clear of those drawn before it, and its line in the list. */
  labeller(dial: Dial, place: ListPlace): (ref: Ref, arc: Stretch, radius: number) => Mark[] {
    const taken: { x: number; y: number; half: number }[] = [];
    return (ref, { from, to }, radius) => {
      const number = this.numberOf(ref);
      const half = textWidth(number) / 2;
      const spots = [0, -NUMBER_HEIGHT, NUMBER_HEIGHT].flatMap((outwards) =>
        ALONG.map((part) => dial.point(from + part * (to - from), radius + outwards)),
      );
      const isFree = ([x, y]: [number, number]) =>
        taken.every((other) => Math.abs(other.x - x) >= other.half + half || Math.abs(other.y - y) >= NUMBER_HEIGHT);
      const spot = spots.find(isFree);
      if (!spot) return this.line(ref, place);
      taken.push({ x: spot[0], y: spot[1], half });
      return [label('fine halo-text number', ...spot, number, 'middle'), ...this.line(ref, place)];
    };
  }

  private line(ref: Ref, place: ListPlace): Mark[] {
    const position = this.subjects.positionOf(ref) + Number(ref.lane === 'generator');
    const x = place.x + Math.floor(position / place.lines) * this.columnWidth + this.numberWidth;
    const y = place.y + ((position % place.lines) + 0.5) * LINE;
    const [name, ends] = this.partsOf(ref);
    const room = this.columnWidth - this.numberWidth - 14;
    const [first, second] = ref.lane === 'family' ? [fit(name, room - textWidth(` ${ends}`)), ends] : [name, ends];
    return [
      label('halo-text number', x, y, this.numberOf(ref), 'end'),
      label('halo-text', x + 6, y, first),
      label('halo-text muted', x + 6 + room, y, second, 'end'),
    ];
  }

  private numberOf(ref: Ref): string {
    return ref.lane === 'family' ? String(this.subjects.positionOf(ref) + 1) : this.subjects.name(ref);
  }

  /** A row has its name and its ends, and a generator its ends and its count. */
  private partsOf(ref: Ref): [string, string] {
    const { subjects } = this;
    if (ref.lane === 'family') return [subjects.name(ref), subjects.label(ref)];
    const count = subjects.tally(ref);
    return [count === undefined ? '' : `(${count})`, subjects.label(ref)];
  }
}
