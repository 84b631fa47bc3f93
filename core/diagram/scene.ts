import { displayWidth } from '../text/width';
import { printable } from '../text';

/** An SVG element. The panel turns these into DOM nodes and the export into markup; in both, `text` is only text. */
export interface Mark {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children?: readonly Mark[];
  readonly text?: string;
}

export type Maybe<T> = T | false | undefined;

/** The advance of the 11px fixed-width font of labels. */
export const CHARACTER = 6.7;

export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

export function mark(tag: string, attributes: Mark['attributes'], ...children: Maybe<Mark | readonly Mark[]>[]): Mark {
  return { tag, attributes, children: marks(...children) };
}

export function marks(...some: Maybe<Mark | readonly Mark[]>[]): Mark[] {
  return some.flatMap((each) => each || []);
}

export function line(kind: string, x1: number, y1: number, x2: number, y2: number, weight?: number): Mark {
  const ends = { x1: round(x1), y1: round(y1), x2: round(x2), y2: round(y2) };
  return { tag: 'line', attributes: { class: kind, ...ends, 'stroke-width': weight && round(weight) } };
}

export function box(kind: string, x: number, y: number, width: number, height: number): Mark {
  const size = { width: round(Math.max(0, width)), height: round(Math.max(0, height)) };
  return { tag: 'rect', attributes: { class: kind, x: round(x), y: round(y), ...size } };
}

export function dot(kind: string, x: number, y: number, radius: number): Mark {
  return { tag: 'circle', attributes: { class: kind, cx: round(x), cy: round(y), r: round(radius) } };
}

export function path(kind: string, d: string): Mark {
  return { tag: 'path', attributes: { class: kind, d } };
}

export function diamond(x: number, y: number, radius: number): Mark {
  const r = round(radius);
  return path(r < 4 ? 'witness small' : 'witness', `M${round(x)} ${round(y - r)}l${r} ${r}l${-r} ${r}l${-r} ${-r}z`);
}

/** A text, whose middle is at the height `y`. */
export function label(kind: string, x: number, y: number, text: string, anchor?: 'middle' | 'end'): Mark {
  return {
    tag: 'text',
    attributes: { class: kind, x: round(x), y: round(y + 4), 'text-anchor': anchor },
    text: printable(text),
  };
}

export function withAttributes(base: Mark, attributes: Mark['attributes']): Mark {
  return { ...base, attributes: { ...base.attributes, ...attributes } };
}

export function textWidth(text: string): number {
  return displayWidth(printable(text)) * CHARACTER;
}

/** Cuts text to a width in pixels. */
export function fit(text: string, width: number): string {
  if (textWidth(text) <= width + 0.5) return text;
  const characters = Array.from(text.slice(0, 2 * Math.ceil(width / CHARACTER)));
  while (characters.length > 0 && textWidth(characters.join('')) + CHARACTER > width + 0.5) characters.pop();
  return `${characters.join('').replace(/[ ,]{1,2}$/, '')}…`;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
