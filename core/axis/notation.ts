import { nearestSum, pieceOf, printable, type Piece, type Printer } from '../text';
import { axisOf } from './axes';
import type { Axis, AxisSpec } from './types';

/** Where the intervals of a problem lie. */
export interface Space {
  readonly axis: AxisSpec;
  /** The names of the separate lines, or circles, if there are such. */
  readonly tracks?: readonly string[];
  /** The length of the circle, if it is one. */
  readonly circle?: number;
}

/** The points from `from` up to `to`. On a circle `to` is past its length where that wraps. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

const [DOTS, CLOSING] = ['..', ')'].map(pieceOf);

/** Writes the points and intervals of a space the way the user's file does. */
export class Notation {
  readonly axis: Axis;
  /** For each track, what is printed before an interval's left end: without a witness, and after one. */
  private readonly openings: (readonly [Piece, Piece])[] = [];

  constructor(private readonly space: Space) {
    this.axis = axisOf(space.axis);
  }

  point(x: number): string {
    return this.axis.point(this.inFirstTurn(x));
  }

  rightEnd(to: number): string {
    return this.axis.rightEnd(this.inFirstTurn(to));
  }

  interval(from: number, to: number, track = 0): string {
    const text = this.axis.interval(this.inFirstTurn(from), this.inFirstTurn(to));
    return this.space.tracks ? `${trackLabel(this.space.tracks[track])}:${text}` : text;
  }

  /** One of a list of intervals. */
  intervalIn(list: Record<'from' | 'to', ArrayLike<number>> & { track?: ArrayLike<number> }, index: number): string {
    return this.interval(list.from[index], list.to[index], list.track?.[index]);
  }

  /** An interval with its witness in front. */
  chosen(witness: number, from: number, to: number, track = 0): string {
    return this.point(witness) + (this.space.tracks ? '@' : this.axis.witnessMark) + this.interval(from, to, track);
  }

  /** Prints what `interval` gives, or with a witness what `chosen` does. Some axes need no string for that. */
  print(printer: Printer, from: number, to: number, track = 0, witness?: number): void {
    const { print } = this.axis;
    if (!print || this.space.circle) {
      return printer.text(
        witness === undefined ? this.interval(from, to, track) : this.chosen(witness, from, to, track),
      );
    }
    const opening = (this.openings[track] ??= this.openingsOn(track));
    if (witness !== undefined) print(printer, witness);
    printer.piece(opening[witness === undefined ? 0 : 1]);
    print(printer, from);
    printer.piece(DOTS);
    print(printer, to);
    printer.piece(CLOSING);
  }

  private openingsOn(track: number): [Piece, Piece] {
    const { tracks } = this.space;
    const opening = tracks ? `${printable(trackLabel(tracks[track]))}:[` : '[';
    return [pieceOf(opening), pieceOf((tracks ? '@' : this.axis.witnessMark) + opening)];
  }

  /** The first keys of an interval in JSON. */
  ends(from: number, to: number): { from: number; to: number } {
    return { from, to: this.inFirstTurn(to) };
  }

  /** The keys that say where those numbers are, and how they are spelled. */
  context(from: number, to: number, track = 0): { track?: string; fromName?: string; toName?: string } {
    const { axis, space } = this;
    return {
      ...(space.tracks && { track: space.tracks[track] }),
      ...(axis.isNamed && { fromName: axis.point(from), toName: this.rightEnd(to) }),
    };
  }

  private inFirstTurn(x: number): number {
    return inFirstTurn(x, this.space.circle);
  }
}

/** A remainder would show the double's noise in a fraction of a second. */
export function inFirstTurn(x: number, circle?: number): number {
  return circle ? nearestSum(x, -circle * Math.floor(x / circle)) : x;
}

/** What a track is called on screen. The rows that leave their track blank are on one whose name is empty. */
export function trackLabel(name: string): string {
  return name === '' ? '(blank)' : name;
}

/** A generator with its number of copies, if it has one. */
export function withCopies(interval: string, copies?: string): string {
  return copies === undefined ? interval : `${copies}×${interval}`;
}
