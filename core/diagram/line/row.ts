import type { Stretch } from '../../axis/notation';
import { bar, type BarKind } from '../bar';
import type { Horizontal } from '../horizontal';
import type { PictureLayout } from '../picture';
import { box, fit, label, marks, textWidth, type Mark } from '../scene';

/** Rows at least this tall have labels. */
export const LABELLED_ROW = 11;
export const READABLE_ROW = 15;
export const TWO_LINE_ROW = 24;
/** A name is not cut shorter than this many pixels to make room for its interval. */
export const SHORTEST_NAME = 90;
const NARROWEST_GUTTER = 48;

export interface Row extends Stretch {
  readonly kind: BarKind;
  readonly y: number;
  readonly room: number;
  readonly name?: string;
  /** The text for the left gutter. */
  readonly text?: string;
  /** The length of the circle, past which an arc goes on from the left. */
  readonly wrapAt?: number;
  /** In pixels. */
  readonly witness?: number;
}

/** An interval on the axis, cut to the window. */
export function drawRow(horizontal: Horizontal, row: Row): Mark[] {
  const { kind, from, to, y, room, name = '', text, witness, wrapAt = Infinity } = row;
  const piece = (start: number, end: number, hasLeft: boolean, hasRight: boolean) => {
    const [x1, x2] = [horizontal.x(start), horizontal.x(end)];
    if (x2 < horizontal.left - 0.5 || x1 > horizontal.right + 0.5) return [];
    const holdsWitness =
      witness !== undefined && horizontal.shows(witness) && witness >= x1 - 0.5 && witness <= x2 + 0.5;
    const ends = [hasLeft && horizontal.shows(x1), hasRight && horizontal.shows(x2)] as const;
    const [left, right] = [horizontal.confine(x1), horizontal.confine(x2)];
    return bar({ kind, y, room, x1: left, x2: right, ends, witness: holdsWitness ? witness : undefined });
  };
  const wraps = to > wrapAt;
  return marks(
    piece(from, Math.min(to, wrapAt), true, !wraps),
    wraps && piece(0, to - wrapAt, false, true),
    text !== undefined && room >= LABELLED_ROW && labels(horizontal, row, name, text),
  );
}

/** A row's labels go in the left gutter, on two lines if one is too short. With no gutter, they go beside the bar. */
function labels(horizontal: Horizontal, row: Row, name: string, text: string): Mark[] {
  const { y } = row;
  const room = horizontal.left - 22;
  if (room < NARROWEST_GUTTER) return [besideBar(horizontal, row, `${name} ${text}`.trim())];
  if (name === '') return [label('', room + 8, y, fitInterval(text, room), 'end')];
  const spare = room - textWidth(text) - 6;
  if (spare >= Math.min(textWidth(name), SHORTEST_NAME))
    return [label('', 8, y, fitBothEnds(name, spare + 0.5)), label('muted', room + 8, y, text, 'end')];
  // Where only one fits the name wins: the axis shows the ends.
  if (row.room < TWO_LINE_ROW) return [label('', 8, y, fitBothEnds(name, room))];
  return [
    label('', 8, y - 6, fitBothEnds(name, room)),
    label('muted', room + 8, y + 6, fitInterval(text, room), 'end'),
  ];
}

/** A label beside its bar, on the side that has more room. */
function besideBar(horizontal: Horizontal, { from, to, y }: Row, text: string): Mark {
  const [x1, x2] = [from, to].map((end) => horizontal.confinedX(end));
  const [before, after] = [x1 - 10, horizontal.right - x2 - 10];
  if (Math.max(before, after) < Math.min(textWidth(text), 150))
    return label('halo-text', x1, y - 11, fit(text, horizontal.right - x1));
  return after > before
    ? label('halo-text', x2 + 10, y, fit(text, after))
    : label('halo-text', before, y, fit(text, before), 'end');
}

/** Cuts the text of an interval to a width, and shortens its two ends alike. */
function fitInterval(text: string, room: number): string {
  const parts =
    textWidth(text) > room
      ? (/^([^[]*\[)(.{0,200}?)(\.\.)(.*)([)\]])$/.exec(text) ?? /^()(\d+)(-)(\d+)()$/.exec(text))
      : null;
  if (!parts) return fit(text, room);
  const [, opening, from, between, to, closing] = parts;
  const both = room - textWidth(opening + between + closing);
  const left = fitPoint(from, Math.max(both / 2, both - textWidth(to)));
  return opening + left + between + fitPoint(to, both - textWidth(left)) + closing;
}

/**
 * Cuts the text of a point to a width. Positions, dates and times that lie close together differ in their last digits,
 * so those stay.
 */
export function fitPoint(text: string, width: number): string {
  if (!/^\d[\d:TZ+ -]*$/.test(text)) return fit(text, width);
  const tail = fitTail(text, width);
  // What is left of a field would pass for a whole one, as the 31 of 2031 does for a day.
  const startsInField = tail !== text && /^\d/.test(text.slice(-tail.length));
  return startsInField ? tail.replace(/^…\d*\D(?=\d)/, '…') : tail;
}

function fitTail(text: string, width: number): string {
  const reversed = (forwards: string) => Array.from(forwards).reverse().join('');
  return reversed(fit(reversed(text), width));
}

/** Cuts the middle out of a name that ends in a digit, since such names often share their start. */
function fitBothEnds(name: string, width: number): string {
  if (textWidth(name) <= width + 0.5 || !/\d\W?$/.test(name)) return fit(name, width);
  const tail = fitTail(name, 0.6 * width).slice(1);
  return fit(name, width - textWidth(tail)) + tail;
}

/** Shades a range through all the lanes. */
export function band(kind: string, { horizontal, lanes }: PictureLayout, { from, to }: Stretch): Mark {
  const [x1, x2] = [from, to].map((end) => horizontal.confinedX(end));
  return box(kind, x1, lanes.top, x2 - x1, Math.min(lanes.bottom - lanes.top, lanes.contentHeight - lanes.scroll));
}
