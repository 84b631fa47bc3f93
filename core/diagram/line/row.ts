import { bar, type BarKind } from '../bar';
import type { Horizontal } from '../horizontal';
import { fit, label, marks, textWidth, type Mark } from '../scene';

/** Rows at least this tall have labels. */
export const LABELLED_ROW = 11;

export interface Row {
  readonly kind: BarKind;
  readonly from: number;
  readonly to: number;
  readonly y: number;
  readonly room: number;
  readonly name?: string;
  /** Drawn in the left gutter. */
  readonly text?: string;
  /** In pixels. */
  readonly witness?: number;
}

/** An interval on the axis, cut to the window. */
export function drawRow(horizontal: Horizontal, { kind, from, to, y, room, name = '', text, witness }: Row): Mark[] {
  const [x1, x2] = [horizontal.x(from), horizontal.x(to)];
  const inView = x2 >= horizontal.left - 0.5 && x1 <= horizontal.right + 0.5;
  const shape = {
    x1: horizontal.confine(x1),
    x2: horizontal.confine(x2),
    ends: [horizontal.shows(x1), horizontal.shows(x2)] as const,
    witness: witness !== undefined && horizontal.shows(witness) ? witness : undefined,
  };
  const labelled = text !== undefined && room >= LABELLED_ROW;
  return marks(inView && bar({ kind, y, room, ...shape }), labelled && gutter(name, text, horizontal.left - 22, y));
}

function gutter(name: string, text: string, room: number, y: number): Mark[] {
  if (name === '') return [label('', room + 8, y, fitInterval(text, room), 'end')];
  const spare = room - textWidth(text) - 6;
  // Where both do not fit the name wins: the axis shows the ends.
  if (spare < Math.min(textWidth(name), 60)) return [label('', 8, y, fit(name, room))];
  return [label('', 8, y, fit(name, spare + 0.5)), label('muted', room + 8, y, text, 'end')];
}

/** Shortens the two ends alike. */
function fitInterval(text: string, room: number): string {
  const ends = textWidth(text) > room ? /^\[(.*?)\.\.(.*)\)$/.exec(text) : null;
  if (!ends) return fit(text, room);
  const both = room - textWidth('[..)');
  const left = fit(ends[1], Math.max(both / 2, both - textWidth(ends[2])));
  return `[${left}..${fit(ends[2], both - textWidth(left))})`;
}
