import { bar, cutMark, type BarKind } from './bar';
import { box, diamond, label, line, mark, type Mark } from './scene';

export interface LegendItem {
  readonly sign:
    | BarKind
    | 'witness'
    | 'guide'
    | 'cut'
    | 'rectangle'
    | 'cell'
    | 'amount'
    | 'covered'
    | 'saved'
    | 'unmade'
    | 'band'
    | 'threshold'
    | 'density'
    | 'range';
  /** The colour of a density. */
  readonly kind?: BarKind;
  readonly text: string;
}

const ROW = 20;
const SIGN = 28;
/** A generous mean advance of the 12px proportional font. */
export const PROSE_CHARACTER = 6.4;

export function drawLegend(items: readonly LegendItem[], width: number): { marks: Mark[]; height: number } {
  let [x, y] = [8, ROW / 2];
  const marks = items.flatMap((item) => {
    const { text } = item;
    const length = SIGN + 8 + text.length * PROSE_CHARACTER;
    if (x > 8 && x + length > width) [x, y] = [8, y + ROW];
    const drawn = [signAt(item, x, y), label('prose', x + SIGN + 8, y, text)];
    x += length + 18;
    return drawn;
  });
  return { marks, height: y + ROW / 2 };
}

function signAt({ sign, kind }: LegendItem, x: number, y: number): Mark {
  const patch = (kind: string) => box(kind, x + 4, y - 6, SIGN - 4, 12);
  switch (sign) {
    case 'witness':
      return diamond(x + SIGN - 7, y, 6);
    case 'guide':
      return line(sign, x + SIGN - 7, y - 8, x + SIGN - 7, y + 8);
    case 'cut':
      return mark(
        'g',
        {},
        signAt({ sign: 'chosen', text: '' }, x, y),
        cutMark(x + SIGN / 2, y - 5, x + SIGN / 2, y + 5),
      );
    case 'threshold':
      return line(sign, x, y, x + SIGN, y);
    case 'amount':
    case 'covered':
    case 'saved':
    case 'unmade':
    case 'band':
    case 'range':
      return patch(sign);
    case 'cell':
      return box('cells', x + SIGN - 14, y - 7, 14, 14);
    case 'rectangle':
      return mark('g', { class: 'hue-0' }, patch('tint'), patch('stroke'));
    case 'density':
      return mark(
        'g',
        { class: kind },
        [0, 6, 12, 18].map((skip) => box(sign, x + 4 + skip, y - 6, SIGN - 4 - skip, 12)),
      );
    default:
      return mark('g', { class: sign }, bar({ kind: sign, x1: x + 4, x2: x + SIGN - 3, y, room: ROW }));
  }
}
