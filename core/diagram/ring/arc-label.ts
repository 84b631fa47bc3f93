import type { Stretch } from '../../axis/notation';
import { fit, label, mark, textWidth, type Mark } from '../scene';
import type { Dial } from './geometry';

interface Arc extends Stretch {
  readonly id: string;
  readonly witness?: number;
  readonly radius: number;
}

/** In pixels: what stays free of text at each end of a stretch of arc, and the most that a label gets beside an arc. */
const MARGIN = 16;
const BESIDE = 76;

/**
 * A label runs along its arc and is never upside down. It sits in a `gap` of the arc, on the longer side of the witness,
 * where it cannot be taken for a neighbour's. An arc too short for that has it just outside.
 */
export function arcLabel(dial: Dial, text: string, arc: Arc): { marks: Mark[]; gap?: [number, number] } {
  const { from, to, radius } = arc;
  const { start, end, free, pointsPerPixel } = roomOn(dial, arc);
  // A label that must be cut anyway leaves half of the arc in sight.
  const room = textWidth(text) <= free ? free : Math.min(free, (to - from) / pointsPerPixel / 2);
  if (room < Math.min(textWidth(text), BESIDE)) {
    return { marks: along(dial, fit(text, BESIDE), arc.id, (from + to) / 2, radius + 10) };
  }
  const [shown, middle] = [fit(text, room), (start + end) / 2];
  const half = (textWidth(shown) / 2 + 3) * pointsPerPixel;
  return { marks: along(dial, shown, arc.id, middle, radius), gap: [middle - half, middle + half] };
}

/** Whether a label can sit in its arc without being cut. */
export function fitsAlong(dial: Dial, text: string, arc: Arc): boolean {
  return textWidth(text) <= roomOn(dial, arc).free;
}

/** The longer side of the witness, and how many pixels of it are free for text. */
function roomOn(dial: Dial, { from, to, witness = from, radius }: Arc) {
  const pointsPerPixel = dial.size / (2 * Math.PI * radius);
  const at = witness < from ? witness + dial.size : witness;
  const [start, end] = at - from > to - at ? [from, at] : [at, to];
  return { start, end, pointsPerPixel, free: (end - start) / pointsPerPixel - 2 * MARGIN };
}

function along(dial: Dial, text: string, arcId: string, middle: number, radius: number): Mark[] {
  const turn = dial.point(middle, radius)[1] > dial.y ? -1 : 1;
  const reach = (turn * dial.size) / 4;
  const id = `along-${arcId}`;
  const course = dial.arc(middle - reach, middle + reach, radius - 3.5 * turn);
  const onPath = { ...label('', 0, 0, text), tag: 'textPath', attributes: { href: `#${id}`, startOffset: '50%' } };
  return [
    mark('defs', {}, mark('path', { id, d: course })),
    mark('text', { class: 'fine', 'text-anchor': 'middle' }, onPath),
  ];
}
